"""Where a town's named streets, their crossings and their house numbers are."""

import math
from bisect import bisect_left
from collections import defaultdict
from functools import cache
from typing import NamedTuple

import numpy as np
import shapely
from scipy.spatial import KDTree

from patrolcube.io.calls.places.street_names import StreetName, StreetNames, read_name
from patrolcube.io.network_check import pieces
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.town.network import Network

SHORT_STREET_M = 500
_ONE_PLACE_M = 300  # a divided road, or a staggered one, meets another at several corners
_NEAR_MISS_M = 60  # as at a roundabout, or under a bridge
_NUMBERING_GAP_M = 1000  # numbers farther apart than this may be on two streets of one name
_NUMBERS_PAST_END = 100

Point = tuple[float, float]
Streets = frozenset[StreetName]


class _Numbering(NamedTuple):
    """Known house numbers along one street, or one side of it, in rising order."""

    numbers: list[int]
    points: list[Point]

    def locate(self, number: int) -> tuple[int, Point]:
        """How far the number is outside the known ones (0 between two), and its place."""
        numbers, points = self
        above = bisect_left(numbers, number)
        below = max(above - 1, 0)
        above = min(above, len(numbers) - 1)
        low, high = numbers[below], numbers[above]
        if low < number < high and math.dist(points[below], points[above]) <= _NUMBERING_GAP_M:
            share = (number - low) / (high - low)
            (x0, y0), (x1, y1) = points[below], points[above]
            return 0, (x0 + share * (x1 - x0), y0 + share * (y1 - y0))
        return min((abs(number - low), points[below]), (abs(number - high), points[above]))


class Gazetteer:
    """Answers are in the town's metres, and None where there is no one such place."""

    def __init__(self, network: Network) -> None:
        self._network, houses = network, network.house_numbers
        self._segments = _rows_by_name(network.segments.names, network.segments.name)
        self._houses = _rows_by_name(houses.streets, houses.street) if houses else {}
        self.names = StreetNames([*self._segments, *self._houses])
        self._nodes, self._shape = cache(self._find_nodes), cache(self._find_shape)
        self._numberings = cache(self._find_numberings)
        self.crossing, self.middle = cache(self._crossing), cache(self._middle)
        self.near_miss = cache(self._near_miss)

    def house(self, streets: Streets, number: int) -> Point | None:
        """Between the nearest known numbers on its side of the street."""
        found = [sides[number % 2].locate(number) for sides in self._numberings(streets)]
        if not found:
            return None
        outside, point = min(found)
        rivals = (other for its_outside, other in found if its_outside == outside)
        in_doubt = len(found) > 1 and any(math.dist(point, p) > _ONE_PLACE_M for p in rivals)
        return None if in_doubt or outside > _NUMBERS_PAST_END else point

    def meet(self, first: Streets, second: Streets) -> bool:
        return not self._nodes(first).isdisjoint(self._nodes(second))

    def _crossing(self, first: Streets, second: Streets) -> Point | None:
        """The middle one of the corners that two streets share."""
        xy = self._network.node_xy[sorted(self._nodes(first) & self._nodes(second))]
        return _most_central(xy) if len(xy) and _extent_m(xy) <= _ONE_PLACE_M else None

    def _near_miss(self, first: Streets, second: Streets) -> Point | None:
        """Where two streets that share no corner pass close by."""
        one, other = self._shape(first), self._shape(second)
        if not shapely.dwithin(one, other, _NEAR_MISS_M):
            return None
        close = shapely.get_coordinates(one.intersection(other.buffer(1.1 * _NEAR_MISS_M, 2)))
        if not len(close) or _extent_m(close) > _ONE_PLACE_M:
            return None
        x, y = shapely.shortest_line(one, other).centroid.coords[0]
        return x, y

    def _middle(self, streets: Streets) -> Point | None:
        """The point of a short street that is nearest to its centre."""
        shape = self._shape(streets)
        if shape.is_empty or _extent_m(shapely.get_coordinates(shape)) > SHORT_STREET_M:
            return None
        x, y = shapely.shortest_line(shape, shape.centroid).coords[0]
        return x, y

    def _find_nodes(self, streets: Streets) -> set[int]:
        return set(self._network.segments.ends[_rows(self._segments, streets)].ravel().tolist())

    def _find_shape(self, streets: Streets) -> shapely.MultiLineString:
        lines = self._network.segments.shapes[_rows(self._segments, streets)]
        shape = shapely.MultiLineString(list(lines))
        shapely.prepare(shape)
        return shape

    def _find_numberings(self, streets: Streets) -> list[tuple[_Numbering, _Numbering]]:
        """The even and the odd side of each separate street among these."""
        houses, found = self._network.house_numbers, []
        for rows in filter(None, map(self._houses.get, streets)):
            assert houses is not None
            number, xy = houses.number[rows], houses.xy[rows].astype(float)
            piece = _pieces(xy)
            for on_piece in (piece == each for each in np.unique(piece)):
                found.append(_sides(number[on_piece], xy[on_piece]))
        return found


def _sides(number: Ints, xy: Floats) -> tuple[_Numbering, _Numbering]:
    """Where one side's numbers give out, the other's stand in."""
    order = np.argsort(number, kind="stable")
    number, xy = number[order], xy[order]

    def side(parity: int) -> _Numbering:
        used = number % 2 == parity
        own = number[used]
        used |= (number < own[0]) | (number > own[-1]) if len(own) else True
        return _Numbering(number[used].tolist(), [(x, y) for x, y in xy[used].tolist()])

    return side(0), side(1)


def _pieces(xy: Floats) -> Ints:
    """By point: a number shared by those with no long gap between them."""
    if _extent_m(xy) <= _NUMBERING_GAP_M:
        return np.zeros(len(xy), dtype=int)
    cell_m = _NUMBERING_GAP_M / 10  # a long avenue has too many pairs of houses to list
    cells, cell = np.unique((xy / cell_m).round() @ (1, 1j), return_inverse=True)
    centres = np.column_stack([cells.real, cells.imag]) * cell_m
    pairs = KDTree(centres).query_pairs(_NUMBERING_GAP_M, output_type="ndarray")
    return pieces(pairs, len(cells))[cell]


def _rows_by_name(names: tuple[str, ...], name_of_row: Ints) -> dict[StreetName, list[int]]:
    read, rows = list(map(read_name, names)), defaultdict(list)
    for row, name in enumerate(name_of_row.tolist()):
        rows[read[name]].append(row)
    return rows


def _rows(by_name: dict[StreetName, list[int]], streets: Streets) -> list[int]:
    return sorted(row for street in streets for row in by_name.get(street, ()))


def _extent_m(xy: Floats) -> float:
    return float(np.hypot(*np.ptp(xy, axis=0)))


def _most_central(xy: Floats) -> Point:
    x, y = xy[np.hypot(*(xy - xy.mean(axis=0)).T).argmin()].tolist()
    return x, y
