"""House numbers, from the address ranges of centre lines or from OpenStreetMap's addresses."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations
from typing import NamedTuple

import numpy as np
import shapely

from patrolcube.io.projection import from_lon_lat
from patrolcube.io.streets.osm_tags import Tags
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.town.house_numbers import HouseNumbers
from patrolcube.wording.spelling import plain_heading

_FROM_AND_TO = (
    ("from|frm|fr|f", "to|t"),
    ("low|lo|min", "high|hi|max"),
    ("start|begin|beg|first", "end|last"),
    ("inicial|inicio|inic|ini|i", "final|fim|fin|f"),
    ("desde|de", "hasta|ate|a"),
)
_OTHER_RANGES = re.compile(r"node|elev|level|meas|mile|km|year|date|zip|cep|speed|vel|width|lane")
_NUMBER = re.compile(r"(\d{1,6})(?:\.0*| ?[A-Za-z]| 1/2)?")
_PLACEHOLDER = re.compile(r"9{5,}")
_SIDES = 2
OSM_KEYS = ("addr:housenumber", "addr:interpolation")
_FIRST_NUMBER = re.compile(r"\D{0,4}(\d{1,6})(?!\d)")


def house_number(text: str) -> int:
    """The 12 of "12" or "12B"; 0 for anything else."""
    found = _NUMBER.fullmatch(text)
    return int(found[1]) if found and not _PLACEHOLDER.fullmatch(text) else 0


def numbers_from_ranges(
    columns: Mapping[str, list[str]], rows: Ints, shapes: np.ndarray, names: Sequence[str]
) -> HouseNumbers | None:
    """Each range's two ends and its middle. `rows`, `shapes` and `names` are by line."""
    # A feature in several parts has one range for them all, which no part can claim.
    usable = (np.bincount(rows)[rows] == 1) & np.array([bool(name) for name in names])
    rows, shapes, street = rows[usable], shapes[usable], np.array(names, object)[usable]
    candidates = list(_range_headings(columns))
    if not candidates:
        return None
    places = [shapely.line_interpolate_point(shapes, at, normalized=True) for at in (0, 0.5, 1)]
    xy = np.stack([shapely.get_coordinates(points) for points in places], axis=1)

    sides = []
    for headings in candidates:
        first, last = (np.array([house_number(columns[h][row]) for row in rows]) for h in headings)
        if _are_house_numbers(first, last, xy, street):
            middle = first + (last - first) // 4 * 2  # odd or even, as its side is
            sides.append(np.column_stack([first, middle, last]))
    if not sides:
        return None
    numbers = np.stack(sides[:_SIDES])
    known = (numbers > 0).all(axis=2, keepdims=True).repeat(3, axis=2)
    known[..., ::2] &= numbers[..., :1] != numbers[..., 2:]  # a lone house stands in mid-block
    _, line, place = np.nonzero(known)
    return HouseNumbers.from_points(street[line].tolist(), numbers[known], xy[line, place])


def _range_headings(columns: Mapping[str, list[str]]) -> Iterator[tuple[str, str]]:
    """Pairs of headings that differ as "from" does from "to", the shortest first."""
    plain = {
        heading: plain_heading(heading)
        for heading in sorted(columns, key=len)
        if not _OTHER_RANGES.search(plain_heading(heading))
        and any(map(house_number, columns[heading]))
    }
    for first, last in permutations(plain, 2):
        if _from_and_to(plain[first], plain[last]):
            yield first, last


def _from_and_to(first: str, last: str) -> bool:
    for starts, ends in _FROM_AND_TO:
        for start in re.finditer(starts, first):
            if end := re.match(f"{first[: start.start()]}(?:{ends})(.*)", last):
                shorter, longer = sorted((first[start.end() :], end[1]), key=len)
                if longer.startswith(shorter):  # a shapefile cuts headings at ten letters
                    return True
    return False


def _are_house_numbers(first: Ints, last: Ints, xy: Floats, street: np.ndarray) -> bool:
    """They come in pairs, and unlike node ids or heights they differ between crossing streets."""
    both = (first > 0) & (last > 0)
    if not (both & (first != last)).any() or both.sum() < 0.8 * ((first > 0) | (last > 0)).sum():
        return False
    meeting: dict[tuple[float, ...], dict[str, int]] = defaultdict(dict)
    for numbers, places in ((first, xy[:, 0]), (last, xy[:, -1])):
        for place, name, number in zip(
            places[both].round().tolist(), street[both], numbers[both].tolist(), strict=True
        ):
            meeting[tuple(place)][name] = number
    agree = [len(set(here.values())) == 1 for here in meeting.values() if len(here) > 1]
    return sum(agree) <= 0.8 * len(agree)


class _House(NamedTuple):
    street: str
    number: int
    nodes: tuple[int, int]
    """It stands half way between them."""


class OsmAddresses:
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
        """The nodes whose places are needed to locate the house numbers."""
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
