"""Where speed limits are posted in miles an hour."""

from collections.abc import Iterable
from functools import cache

import shapely

from patrolcube.io.projection import centre_of

# Longitude and latitude. The outlines run out to sea, and follow land borders to within about
# `_UNSURE_DEGREES`.
_UNITED_STATES = (
    "-127 48.5, -124.7 48.5, -123.5 48.23, -123.15 48.42, -123.25 48.7, -123 48.8, -123.3 49, "
    "-95.15 49, -94.6 48.72, -93.4 48.61, -91.4 48.06, -89.5 48, -88.4 48.3, -84.85 46.9, "
    "-84.55 46.47, -84.13 46.52, -84.1 46.2, -83.45 46, -83.6 45.82, -82.52 45.34, -82.13 43.58, "
    "-82.42 43, -82.52 42.6, -82.83 42.37, -83.07 42.31, -83.14 42.04, -82.68 41.68, -82.4 41.68, "
    "-80.08 42.39, -78.93 42.83, -79.06 43.08, -79.06 43.27, -79.2 43.45, -78.7 43.63, "
    "-76.8 43.63, -76.44 44.1, -75.9 44.37, -75.3 44.84, -74.75 45, -71.5 45.01, -70.85 45.3, "
    "-70.25 45.95, -70 46.7, -69.22 47.46, -68.9 47.19, -68.3 47.36, -67.79 47.07, -67.78 45.7, "
    "-67.43 45.58, -67.4 45.16, -67.15 45.16, -66.93 44.82, -67.3 44, -68 40, -79 31, -79.5 24, "
    "-83 24, -96 25.95, -97.15 25.95, -97.42 25.85, -97.7 26.03, -98.25 26.08, -99.1 26.42, "
    "-99.45 27.02, -99.51 27.55, -100.3 28.3, -100.51 28.71, -100.92 29.33, -101.4 29.77, "
    "-102.35 29.87, -102.7 29.73, -103.15 28.97, -104.4 29.56, -104.9 30.58, -106.2 31.47, "
    "-106.42 31.75, -106.53 31.78, -108.21 31.78, -108.21 31.33, -111.07 31.33, -114.81 32.49, "
    "-114.72 32.72, -117.12 32.53, -122 32, -127 40"
)
_ALASKA = (
    "-179.9 50, -133.5 54.5, -130.6 54.7, -130 55.9, -131.8 56.6, -133.4 58.4, -135.5 59.8, "
    "-137.5 58.9, -139.1 60.35, -141 60.3, -141 72, -167 72, -169 65.5, -173 63.5"
)
_UNITED_KINGDOM = (
    "-7.5 49.5, -3 49, -1.8 49, -1.95 49.6, -2.3 50, 0.9 50.4, 1.7 51.05, 3 53, 0 61.3, -9.5 58.5, "
    "-6.9 55.4, -6.95 55.2, -7.38 55.04, -7.5 54.8, -7.9 54.69, -7.75 54.6, -8.17 54.46, "
    "-7.85 54.22, -7.32 54.12, -7.03 54.42, -6.63 54.04, -6.28 54.1, -5.4 53.8, -5.6 52.2"
)
_SMALLER_PLACES = (  # west, south, east, north
    (-161, 18.5, -154, 22.7),  # Hawaii
    (-68.1, 17.4, -64, 19),  # Puerto Rico and the Virgin Islands
    (144, 13, 146.3, 15.6),  # Guam and the Northern Marianas
    (-79.4, 23.5, -74, 27.5),  # the Bahamas
    (-81.8, 19, -79.4, 20),  # the Cayman Islands
    (-89.2, 15.9, -87.3, 18.4),  # Belize
)
_UNSURE_DEGREES = 0.15


def posts_miles(plane: str) -> bool | None:
    """Whether the town on this plane has its limits in mph; None if it is too near a border."""
    centre, region = shapely.Point(centre_of(plane)), _region()
    return None if region.boundary.distance(centre) < _UNSURE_DEGREES else region.contains(centre)


def look_like_miles(limits: Iterable[str]) -> bool:
    """Limits in mph often end in 5. Those in km/h seldom do."""
    numbers = [int(limit) for limit in limits if limit.isdecimal() and 5 <= int(limit) <= 130]
    fives = sum(number % 10 == 5 for number in numbers)
    return bool(numbers) and fives >= 0.1 * len(numbers)


@cache
def _region() -> shapely.Geometry:
    outlines = (
        shapely.Polygon([tuple(map(float, pair.split())) for pair in outline.split(",")])
        for outline in (_UNITED_STATES, _ALASKA, _UNITED_KINGDOM)
    )
    return shapely.union_all([*outlines, *(shapely.box(*box) for box in _SMALLER_PLACES)])
