"""Coordinates, and the coordinate system in which they fall on the town."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.calls.crossings import Crossings, split_crossing
from patrolcube.io.projection import LON_LAT, centre_of, to_plane
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import UNPLACED
from patrolcube.solver.town.network import Network
from patrolcube.spelling import number, plain_heading
from patrolcube.words import tr, tr_count

_DECIMAL = r"[-−]?\d+[.,]\d+"
_ANY = r"[-−]?\d+(?:\.\d+)?"
_PAIRS = (
    re.compile(rf"POINT\s*Z?\s*\(\s*({_ANY})\s+({_ANY})", re.IGNORECASE),
    re.compile(rf"[(\[]\s*({_DECIMAL})°?\s*[,; ]\s*({_DECIMAL})°?\s*[)\]]"),
    re.compile(rf"^({_DECIMAL}|\d{{5,}})°?\s*[,;/ ]\s*({_DECIMAL}|\d{{5,}})°?$"),
)
_POINTS_TRIED = 2000
_WEB_MERCATOR = "EPSG:3857"

OUTSIDE_TOWN = ("too far", "cut off")
"""The skip reasons that leave a row out of the call rate. The others count in it."""

Cells = Mapping[str, Sequence[str]]


def place_skip_labels() -> dict[str, str]:
    """By key of `Places.skipped`."""
    return {
        "too far": tr("Too far from any corner"),
        "cut off": tr("On streets that were left out"),
        "zero": tr("At 0, 0 (counted in the rate)"),
        "street only": tr("Only a long street's name (counted in the rate)"),
        "no place": tr("No place (counted in the rate)"),
    }


@dataclass(frozen=True, kw_only=True)
class Places:
    """Where each row of a log is."""

    corner: Ints
    """UNPLACED where the row is skipped."""
    xy: Floats
    """In the town's metres; NaN where the row is skipped."""
    skipped: dict[str, Bools]
    """By reason. Each unplaced row has exactly one."""
    readings: dict[str, str]
    """By role: how its column was read, for the user."""
    by_name: Bools

    def notes(self, rows: Bools) -> tuple[str, ...]:
        """What the user should know. Only these rows, one for each call, are counted."""
        count = int((self.by_name & rows).sum())
        note = tr_count(
            "{n} call with no coordinates was placed by its street names.",
            "{n:,} calls with no coordinates were placed by their street names.",
            count,
        )
        return (*self.frame_notes, *[note] * bool(count))

    frame_notes: tuple[str, ...]


def guess_place_columns(sample: Cells, network: Network | None) -> dict[str, str]:
    """Headings by role: x, y, point, crossing, cross_street, house_number. None without one."""

    def find(*patterns: str, fits: Callable[[str], object], share: float) -> str | None:
        for pattern in patterns:
            for heading, cells in sample.items():
                filled = [cell for cell in cells if cell]
                named = re.search(pattern, plain_heading(heading))
                if named and filled and sum(map(bool, map(fits, filled))) >= share * len(filled):
                    return heading
        return None

    def coordinate(degrees: str, axis: str, other: str) -> str | None:
        metres = rf"^(utm|point|geo|coord|coordenada|coordinate)?{axis}(utm|coord|coordinate)?$"
        return find(degrees, metres, other, fits=lambda c: math.isfinite(number(c)), share=0.3)

    def is_pair(cell: str) -> bool:
        return math.isfinite(read_pair(cell)[0]) and math.isnan(number(cell))

    found = {
        "x": coordinate(r"longitud|^(lon|long|lng)$|(lon|lng)$", "x", r"^(easting|leste|este)$"),
        "y": coordinate(r"latitud|^lat$|lat$", "y", r"^(northing|norte)$"),
        "point": find(r"geom|wkt|point|coord|loca|ubica", "", fits=is_pair, share=0.3),
        "crossing": find(
            r"intersec|cross|cruz|cruce|esquina",
            r"addr|loca|ender|logra|direcc",
            fits=split_crossing,
            share=0.02,
        ),
    }
    return {role: heading for role, heading in found.items() if heading}


class PlaceReader:
    """Reads a log's place columns, some rows at a time, and keeps no text of them."""

    def __init__(self, columns: Mapping[str, str], network: Network) -> None:
        self._columns, self._network = columns, network
        self._xy: list[Floats] = [np.empty((0, 2))]
        self._crossing: list[int] = []
        self._find = cache(Crossings(network).find)

    def read(self, chunk: Cells) -> None:
        blank = [""] * len(next(iter(chunk.values())))
        x, y, point, crossing = (
            chunk.get(self._columns.get(role) or "", blank)
            for role in ("x", "y", "point", "crossing")
        )
        xy = np.column_stack([list(map(number, x)), list(map(number, y))])
        for row in np.flatnonzero(~np.isfinite(xy).all(axis=1)):
            xy[row] = read_pair(point[row])
        self._xy.append(xy)
        self._crossing += [-1 if (at := self._find(text)) is None else at for text in crossing]

    def finish(self, crs: str | None, reach_m: float) -> Places:
        """`crs` is the declared coordinate system, and `reach_m` the farthest from a corner."""
        network, read, corner = self._network, np.concatenate(self._xy), np.array(self._crossing)
        zero = (read == 0).all(axis=1) & (network.crs is not None)
        located = np.isfinite(read).all(axis=1) & ~zero
        frame = fitting_frame(read[located], network, crs, reach_m)
        xy = network.corner_xy[corner]
        xy[located] = frame.to_town(read[located], network)
        corner[located] = snap(xy[located], network, reach_m)
        placed = corner != UNPLACED
        xy[~placed] = np.nan
        notes = []
        if frame.swapped and self._columns.get("x"):
            notes += [tr("The two coordinates fit the town only when swapped, and were read so.")]
        if frame.crs and frame.crs != LON_LAT and not crs:
            name = crs_name(frame.crs)
            notes += [tr("The coordinates fit the town as {crs}, and were read so.", crs=name)]
        return Places(
            corner=corner,
            xy=xy,
            skipped={
                "too far": located & ~placed,
                "zero": zero & ~placed,
                "no place": ~located & ~zero & ~placed,
            },
            readings={role: "" for role, heading in self._columns.items() if heading},
            by_name=placed & ~located,
            frame_notes=tuple(notes),
        )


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
