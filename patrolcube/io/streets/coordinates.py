"""From a street file's coordinates to the town's plane, whatever the file claims that they are."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.gis import MissingCrsError, missing_crs
from patrolcube.io.projection import LON_LAT, on_earth, to_local_plane
from patrolcube.solver.arrays import Floats
from patrolcube.wording.words import tr

_WIDEST_TOWN_DEGREES = 3


class Projected(NamedTuple):
    xy: Floats
    plane: str
    source_crs: str
    warnings: tuple[str, ...]


def project_streets(xy: Floats, crs: str | None, path: Path) -> Projected:
    """Raises `MissingCrsError` wherever naming the coordinate system would help."""
    warnings = []
    middle = np.median(xy, axis=0)
    could_be_degrees = on_earth(middle) or on_earth(middle[::-1])
    if not crs:
        if not could_be_degrees:
            raise missing_crs(path, "--crs")
        warnings.append(tr("The file names no coordinate system. It was read as degrees."))
    elif could_be_degrees and spans_a_town_in_degrees(xy) and _is_flat(crs):
        crs = None
        warnings.append(
            tr(
                "The coordinate system is said to be in metres or feet, but the numbers can only "
                "be degrees, and were read as such."
            )
        )
    crs = crs or LON_LAT
    if not _habitable(*middle) and _habitable(*middle[::-1]) and not _is_flat(crs):
        xy = xy[:, ::-1]
        warnings.append(tr("Latitude and longitude were swapped in the file, and were put right."))
    try:
        return Projected(*to_local_plane(xy, crs), crs, tuple(warnings))
    except InputError as error:
        raise MissingCrsError(str(error)) from error


def spans_a_town_in_degrees(xy: Floats) -> bool:
    return bool(np.ptp(xy, axis=0).max() < _WIDEST_TOWN_DEGREES)


def _habitable(lon: float, lat: float) -> bool:
    """Swapping sends a town off the globe, to a pole, or from Brazil to the South Atlantic."""
    in_south_atlantic = -45 < lon < 10 and lat < -30
    return abs(lon) <= 180 and -56 < lat < 79 and not in_south_atlantic


def _is_flat(crs: str) -> bool:
    import pyproj

    try:
        return crs != LON_LAT and pyproj.CRS(crs).is_projected
    except pyproj.exceptions.CRSError:
        return False
