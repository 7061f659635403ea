"""Between places on Earth and a town's local plane, in metres.

pyproj is slow to import and a saved project does not need it, so it is imported at first use.
"""

from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats
from patrolcube.wording.words import tr

if TYPE_CHECKING:
    from pyproj import Transformer
    from pyproj.database import CRSInfo

LON_LAT = "EPSG:4326"
_WEB_MERCATOR = "EPSG:3857"
_MODERN_RADIUS_M = 6_378_137  # of the ellipsoid under WGS 84, NAD83, SIRGAS and ETRS89
_WIDEST_LOCAL_DEGREES = 60

Box = tuple[tuple[float, float], tuple[float, float]]
"""The least and greatest x, then the least and greatest y."""


def to_local_plane(xy: Floats, crs: str = LON_LAT) -> tuple[Floats, str]:
    """The points on a plane whose origin is their centre, and that plane as a PROJ string."""
    lon_lat = xy if crs == LON_LAT else to_lon_lat(xy, crs)
    if not on_earth(lon_lat):
        raise InputError(
            tr(
                "Some coordinates lie nowhere on Earth when read as “{crs}”. "
                "Name the coordinate system that the file uses.",
                crs=crs,
            )
        )
    # Not the mean, nor between two points: strays and the 180th meridian must not move it.
    lon, lat = np.quantile(lon_lat, 0.5, axis=0, method="lower")
    plane = f"+proj=aeqd +lat_0={lat:.6f} +lon_0={lon:.6f} +datum=WGS84 +units=m"
    return from_lon_lat(lon_lat, plane), plane


def from_lon_lat(lon_lat: Floats, crs: str) -> Floats:
    """Rows of longitude and latitude as rows of x and y in `crs`, such as `Network.crs`."""
    return _transform(lon_lat, LON_LAT, crs)


def to_lon_lat(xy: Floats, crs: str) -> Floats:
    """Rows of x and y in `crs`, such as `Network.crs`, as rows of longitude and latitude."""
    return _transform(xy, crs, LON_LAT)


def to_plane(xy: Floats, crs: str, plane: str) -> Floats:
    """Move points from any coordinate system to a town's plane. Those off Earth are not finite."""
    return from_lon_lat(xy if crs == LON_LAT else to_lon_lat(xy, crs), plane)


def require_plane(plane: str | None) -> str:
    """A network's `crs`, without which nothing from another file can be laid over its streets."""
    if not plane:
        raise InputError(
            tr("The streets have no place on Earth. Name their coordinate system with --crs.")
        )
    return plane


def centre_of(plane: str) -> tuple[float, float]:
    lon, lat = to_lon_lat(np.zeros((1, 2)), plane)[0]
    return lon, lat


def on_earth(lon_lat: Floats) -> bool:
    return bool((np.abs(lon_lat) <= (180, 90)).all())


def crs_name(crs: str) -> str:
    """A coordinate system's name, with any code: "NAD83 / Ohio South (ftUS), EPSG:3735"."""
    import pyproj

    name = pyproj.CRS(crs).name
    return f"{name}, {crs}" if crs.startswith(("EPSG:", "ESRI:")) else name


def is_in_degrees(crs: str) -> bool:
    import pyproj

    return bool(pyproj.CRS(crs).is_geographic)


def box_in(box: Box, plane: str, crs: str) -> Box:
    """A box on a town's plane, in another system. Across the 180th meridian, x runs backwards."""
    corners = to_lon_lat(_corners_of(box), plane)
    (west, east), south_north = _box_round(from_lon_lat(corners, crs))
    if east - west > 180 and is_in_degrees(crs):
        lon = corners[:, 0]
        west, east = float(lon[lon > 0].min()), float(lon[lon < 0].max())
    return (west, east), south_north


@lru_cache(4)
def projected_systems(box: Box, plane: str) -> list[tuple[str, Box]]:
    """The projected systems in use round a box on a town's plane, each with the box in it.

    They are those of PROJ's database whose area of use meets the box, and the UTM zones on either
    side, which a state often stretches over its edges. Modern datums come first. The boxes leave
    out the shift between datums, which is slow to look up and at most a few hundred metres.
    """
    import pyproj

    corners = to_lon_lat(_corners_of(box), plane)
    lon, lat = centre_of(plane)
    zones = ((int((lon + 180) // 6) + step) % 60 for step in (-1, 1))
    codes = [f"{info.auth_name}:{info.code}" for info in _systems_used_in(_box_round(corners))]
    codes += [_WEB_MERCATOR, *(f"EPSG:{(32601 if lat >= 0 else 32701) + zone}" for zone in zones)]
    modern: list[tuple[str, Box]] = []
    older: list[tuple[str, Box]] = []
    for code in dict.fromkeys(codes):
        system = pyproj.CRS(code)
        try:
            project = pyproj.Transformer.from_crs(system.geodetic_crs, system, always_xy=True)
        except pyproj.exceptions.ProjError:
            continue  # a family of zones, or a projection that PROJ does not implement
        is_modern = system.ellipsoid and system.ellipsoid.semi_major_metre == _MODERN_RADIUS_M
        town = _box_round(np.column_stack(project.transform(*corners.T)))
        if not is_modern:
            older.append((code, town))
        elif not any(np.allclose(town, other, rtol=0, atol=1) for _, other in modern):
            modern.append((code, town))  # the later versions of a datum add nothing
    return modern + older


def _systems_used_in(degrees: Box) -> "list[CRSInfo]":
    """Not those for a continent or the world. A datum's first version has the shortest name."""
    from pyproj.aoi import AreaOfInterest
    from pyproj.database import query_crs_info
    from pyproj.enums import PJType

    (west, east), (south, north) = degrees
    area = AreaOfInterest(west, south, east, north)
    local = [
        info
        for authority in ("EPSG", "ESRI")
        for info in query_crs_info(authority, PJType.PROJECTED_CRS, area)
        if (use := info.area_of_use) and 0 < (use.east - use.west) % 360 <= _WIDEST_LOCAL_DEGREES
    ]
    return sorted(local, key=lambda info: (info.auth_name, len(info.name)))


def _corners_of(box: Box) -> Floats:
    return np.array([(x, y) for x in box[0] for y in box[1]])


def _box_round(xy: Floats) -> Box:
    (left, bottom), (right, top) = xy.min(axis=0).tolist(), xy.max(axis=0).tolist()
    return (left, right), (bottom, top)


@lru_cache(maxsize=32)
def _transformer(source: str, target: str) -> "Transformer":
    import pyproj

    return pyproj.Transformer.from_crs(source, target, always_xy=True)


def _transform(xy: Floats, source: str, target: str) -> Floats:
    import pyproj

    pyproj.network.set_network_enabled(False)  # whatever the environment says
    try:
        transformer = _transformer(source, target)
    except pyproj.exceptions.ProjError as error:
        raise InputError(
            tr(
                "“{crs}” is not a known coordinate system. Give a code such as EPSG:31983.",
                crs=target if source == LON_LAT else source,
            )
        ) from error
    x, y = np.reshape(xy, (-1, 2)).T.tolist() if np.size(xy) == 2 else np.transpose(xy)
    return np.column_stack(transformer.transform(x, y))
