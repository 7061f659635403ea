"""Coordinates, and the coordinate system in which they fall on the town."""

import math
import re
from typing import NamedTuple

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.projection import LON_LAT, centre_of, to_plane
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.town.network import Network
from patrolcube.spelling import number
from patrolcube.words import tr

_DECIMAL = r"[-−]?\d+[.,]\d+"
_ANY = r"[-−]?\d+(?:\.\d+)?"
_PAIRS = (
    re.compile(rf"POINT\s*Z?\s*\(\s*({_ANY})\s+({_ANY})", re.IGNORECASE),
    re.compile(rf"[(\[]\s*({_DECIMAL})°?\s*[,; ]\s*({_DECIMAL})°?\s*[)\]]"),
    re.compile(rf"^({_DECIMAL}|\d{{5,}})°?\s*[,;/ ]\s*({_DECIMAL}|\d{{5,}})°?$"),
)
_POINTS_TRIED = 2000
_WEB_MERCATOR = "EPSG:3857"


class Frame(NamedTuple):
    crs: str | None
    """None for the streets' own plain metres."""
    swapped: bool

    def to_town(self, xy: Floats, network: Network) -> Floats:
        xy = xy[:, ::-1] if self.swapped else xy
        return to_plane(xy, self.crs, network.crs) if self.crs and network.crs else xy


def read_pair(cell: str) -> tuple[float, float]:
    """From WKT, or two numbers in one cell, in the order written."""
    for pattern in _PAIRS:
        if found := pattern.search(cell):
            return number(found[1]), number(found[2])
    return math.nan, math.nan


def fitting_frame(xy: Floats, network: Network, crs: str | None, reach_m: float) -> Frame:
    """The reading that puts the most points near the streets; the plainest, where they tie."""
    if crs and not network.crs:
        raise InputError(
            tr("The streets have no place on Earth. Name their coordinate system with --crs.")
        )
    systems = (
        [crs] if crs or not network.crs else [LON_LAT, *_projected(network.crs, network.source_crs)]
    )
    sample = xy[:: 1 + len(xy) // _POINTS_TRIED]
    frames = (Frame(system, swapped) for system in systems for swapped in (False, True))
    return max(
        frames,
        key=lambda frame: (snap(frame.to_town(sample, network), network, reach_m) >= 0).sum(),
    )


def snap(xy: Floats, network: Network, reach_m: float) -> Ints:
    """Each point's nearest corner, or -1 if none is within reach."""
    corners, distance_m = network.nearest_corners(np.clip(np.nan_to_num(xy, nan=1e9), -1e9, 1e9))
    return np.where(distance_m <= reach_m, corners, -1)


def crs_name(crs: str) -> str:
    import pyproj

    return pyproj.CRS(crs).name


def _projected(plane: str, streets_own: str | None) -> list[str]:
    lon, lat = centre_of(plane)
    utm = f"EPSG:{(32601 if lat >= 0 else 32701) + int((lon + 180) // 6) % 60}"
    return [*filter(None, [streets_own]), utm, _WEB_MERCATOR]
