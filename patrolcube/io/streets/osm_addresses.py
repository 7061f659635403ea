"""House numbers from OpenStreetMap's address points, buildings and interpolation ways."""

import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import shapely

from patrolcube.io.projection import from_lon_lat
from patrolcube.io.streets.osm_tags import Tags
from patrolcube.solver.town.house_numbers import HouseNumbers

KEYS = ("addr:housenumber", "addr:interpolation")
_FIRST_NUMBER = re.compile(r"\D{0,4}(\d{1,6})(?!\d)")


class _House(NamedTuple):
    street: str
    number: int
    nodes: tuple[int, int]
    """It stands half way between them."""


class Addresses:
    """Gathers addresses by node id, to be placed once the nodes have been read."""

    def __init__(self) -> None:
        self._points: dict[int, _House] = {}
        self._buildings: list[_House] = []
        self._interpolations: list[tuple[str, list[int]]] = []

    def add_point(self, node: int, tags: Tags) -> None:
        if house := _house(tags, (node, node)):
            self._points[node] = house

    def add_building(self, opposite_corners: tuple[int, int], tags: Tags) -> None:
        if house := _house(tags, opposite_corners):
            self._buildings.append(house)

    def add_interpolation(self, nodes: list[int], tags: Tags) -> None:
        self._interpolations.append((tags.get("addr:street", ""), nodes))

    def nodes(self) -> set[int]:
        """Those whose places are needed."""
        corners = (node for house in self._buildings for node in house.nodes)
        return {*self._points, *corners, *(n for _, way in self._interpolations for n in way)}

    def placed(self, places: Mapping[int, tuple[float, float]], plane: str) -> HouseNumbers | None:
        """`places` holds longitude and latitude by node id."""
        found = [
            (street, number, *places[one], *places[other])
            for street, number, (one, other) in (*self._points.values(), *self._buildings)
            if street and one in places and other in places
        ]
        for street, nodes in self._interpolations:
            ends = [self._points[node] for node in (nodes[0], nodes[-1]) if node in self._points]
            if len(ends) < 2 or not all(node in places for node in nodes):
                continue
            first, last = ends[0].number, ends[1].number
            way = shapely.LineString([places[node] for node in nodes])
            for number, at in ((first, 0), (first + (last - first) // 4 * 2, 0.5), (last, 1)):
                if name := street or ends[0].street:
                    place = way.interpolate(at, normalized=True)
                    found.append((name, number, place.x, place.y, place.x, place.y))
        if not found:
            return None
        names, numbers, *lon_lat = zip(*dict.fromkeys(found), strict=True)
        pairs = from_lon_lat(np.transpose(lon_lat).reshape(-1, 2), plane).reshape(-1, 2, 2)
        return HouseNumbers.from_points(names, numbers, pairs.mean(axis=1))


def _house(tags: Tags, nodes: tuple[int, int]) -> _House | None:
    """Of "12-16" or "12;14", the first number."""
    found = _FIRST_NUMBER.match(tags.get("addr:housenumber", ""))
    return _House(tags.get("addr:street", ""), int(found[1]), nodes) if found else None
