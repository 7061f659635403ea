"""Between places on Earth and a town's local plane, in metres.

pyproj is slow to import and a saved project does not need it, so it is imported at first use.
"""

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats
from patrolcube.words import tr

LON_LAT = "EPSG:4326"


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
    """From any coordinate system to a town's plane. What lies nowhere on Earth is not finite."""
    return from_lon_lat(xy if crs == LON_LAT else to_lon_lat(xy, crs), plane)


def centre_of(plane: str) -> tuple[float, float]:
    lon, lat = to_lon_lat(np.zeros((1, 2)), plane)[0]
    return lon, lat


def drives_in_miles(plane: str) -> bool:
    """Roughly: in the United States or Britain. The user is told, and can correct it."""
    lon, lat = centre_of(plane)
    return (-125 < lon < -66 and 25 < lat < 49) or (-6 < lon < 2 and 50 < lat < 59)


def on_earth(lon_lat: Floats) -> bool:
    return bool((np.abs(lon_lat) <= (180, 90)).all())


def _transform(xy: Floats, source: str, target: str) -> Floats:
    import pyproj

    pyproj.network.set_network_enabled(False)  # whatever the environment says
    try:
        transformer = pyproj.Transformer.from_crs(source, target, always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise InputError(
            tr(
                "“{crs}” is not a known coordinate system. Give a code such as EPSG:31983.",
                crs=target if source == LON_LAT else source,
            )
        ) from error
    x, y = np.reshape(xy, (-1, 2)).T.tolist() if np.size(xy) == 2 else np.transpose(xy)
    return np.column_stack(transformer.transform(x, y))
