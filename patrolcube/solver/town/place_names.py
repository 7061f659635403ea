"""Corners as an officer would say them."""

import heapq
import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.town.segments import RoadClass, Segments
from patrolcube.wording.words import METRES_PER_FOOT, in_miles, length, tr

_ONE_CROSSING_M = 100  # the corners of a divided road's crossing lie within this, and share a name
_MOST_LETTERS_IN_A_LANDMARK = 44
_FAR_M = 800
_MUCH_NEARER = 0.25
_STRAIGHT_ENOUGH = 0.7  # of the distance by road; any less, and a compass word would mislead


class _Landmark(NamedTuple):
    corner: int
    distance_m: float


_NO_LANDMARK = _Landmark(-1, math.inf)


class _Landmarks:
    """Corners of one sort, to be searched as the crow flies."""

    def __init__(self, corners: Ints, corner_xy: Floats) -> None:
        self._corners, self._corner_xy = corners, corner_xy
        self._tree = KDTree(corner_xy[corners])

    def nearest(self, corner: int) -> _Landmark:
        if not len(self._corners):
            return _NO_LANDMARK
        distance_m, index = self._tree.query(self._corner_xy[corner])
        return _Landmark(int(self._corners[index]), float(distance_m))

    def instead_of(self, usual: _Landmark, corner: int) -> _Landmark:
        """The usual landmark, unless it is far from the corner and one of these is much nearer."""
        if usual.distance_m <= _FAR_M:
            return usual
        nearest = self.nearest(corner)
        return nearest if nearest.distance_m < _MUCH_NEARER * usual.distance_m else usual


class PlaceNames:
    """Names a crossing by its streets, and any other corner by where it lies from a crossing.

    `original_ids` are those of the first corners; the rest were added along long blocks.
    """

    def __init__(
        self,
        segments: Segments,
        corner_xy: Floats,
        original_ids: tuple[str, ...],
        *,
        y_is_north: bool,
    ) -> None:
        self._segments, self._xy = segments, corner_xy
        self._original_ids, self._y_is_north = original_ids, y_is_north
        self._numbers = {name: number for number, name in enumerate(segments.names)}
        self._street_of_pair, self._corner_of_pair = self._street_corner_pairs()
        self._name_counts = np.bincount(self._corner_of_pair, minlength=len(corner_xy))
        self.is_crossing = self._name_counts > 1
        self._crossings = _Landmarks(np.flatnonzero(self.is_crossing), corner_xy)
        self._named = _Landmarks(np.flatnonzero(self._name_counts), corner_xy)
        self._by_road: dict[str, dict[int, _Landmark]] = {}

    def of(self, corner: int) -> str:
        match self._segments.names_at(corner):
            case []:
                return self._on_unnamed_street(corner)
            case [street]:
                return self._on_street(corner, street)
            case names:
                return self._crossing(corner, *names[:2])

    def _crossing(self, corner: int, first: str, second: str) -> str:
        """Where two streets meet more than once, as a crescent does, it says on which side."""
        crossing = f"{first} × {second}"
        shared = np.intersect1d(self._corners_of(first), self._corners_of(second))
        if len(shared) < 2 or not self._y_is_north:
            return crossing
        low, high = self._xy[shared].min(axis=0), self._xy[shared].max(axis=0)
        axis = int(np.argmax(high - low))
        along = self._xy[corner, axis]
        at_low, at_high = (abs(along - end[axis]) < _ONE_CROSSING_M for end in (low, high))
        if at_low == at_high:
            return crossing
        if axis == 0:
            return tr("{at} (east)", at=crossing) if at_high else tr("{at} (west)", at=crossing)
        return tr("{at} (north)", at=crossing) if at_high else tr("{at} (south)", at=crossing)

    def _on_street(self, corner: int, street: str) -> str:
        if street not in self._by_road:
            self._by_road[street] = self._crossings_by_road(street)
        landmark = self._by_road[street].get(corner, _NO_LANDMARK)
        landmark = self._crossings.instead_of(landmark, corner)
        if landmark is not _NO_LANDMARK:
            other = next(n for n in self._segments.names_at(landmark.corner) if n != street)
            position = self._position(corner, landmark, other)
        elif corner < len(self._original_ids):
            return tr("{street}, corner {id}", street=street, id=self._original_ids[corner])
        else:
            position = self._from_end_of_block(corner)
        return tr("{street}, {position}", street=street, position=position)

    def _on_unnamed_street(self, corner: int) -> str:
        landmark = self._named.instead_of(self._crossings.nearest(corner), corner)
        if landmark is _NO_LANDMARK:
            if corner < len(self._original_ids):
                return tr("Corner {id}", id=self._original_ids[corner])
            return self._from_end_of_block(corner)
        names = self._segments.names_at(landmark.corner)
        crossing = " × ".join(names[:2])
        where = crossing if len(crossing) <= _MOST_LETTERS_IN_A_LANDMARK else names[0]
        position = self._position(corner, landmark, where)
        streets = self._segments.streets_at(corner)
        if len(streets) == 1:
            return tr("Dead end {position}", position=position)
        is_ramp = self._segments.road_class[streets] == RoadClass.MOTORWAY
        if (is_ramp & self._segments.one_way[streets]).all():
            return tr("Ramp {position}", position=position)
        return position

    def _from_end_of_block(self, added: int) -> str:
        """For an added corner with no name to go by."""
        queue, seen = [(0.0, added)], {added}
        while queue[0][1] >= len(self._original_ids):
            reached_m, corner = heapq.heappop(queue)
            for other, length_m, _ in self._exits(corner):
                if other not in seen:
                    seen.add(other)
                    heapq.heappush(queue, (reached_m + length_m, other))
        distance_m, end = queue[0]
        where = tr("corner {id}", id=self._original_ids[end])
        return self._position(added, _Landmark(end, distance_m), where)

    def _crossings_by_road(self, street: str) -> dict[int, _Landmark]:
        """For each corner of a street, the nearest crossing along it (Dijkstra's algorithm)."""
        corners = self._corners_of(street)
        crossings = corners[self.is_crossing[corners]].tolist()
        nearest: dict[int, _Landmark] = {}
        queue = [(0.0, crossing, crossing) for crossing in crossings]
        while queue:
            reached_m, corner, crossing = heapq.heappop(queue)
            if corner not in nearest:
                nearest[corner] = _Landmark(crossing, reached_m)
                for other, length_m, name in self._exits(corner):
                    if name == street and other not in nearest:
                        heapq.heappush(queue, (reached_m + length_m, other, crossing))
        return nearest

    def _exits(self, corner: int) -> Iterable[tuple[int, float, str]]:
        """The far end, the metres and the name of each street at a corner."""
        segments = self._segments
        for street in segments.streets_at(corner).tolist():
            far_end = sum(segments.ends[street].tolist()) - corner
            yield far_end, float(segments.length_m[street]), segments.names[segments.name[street]]

    def _street_corner_pairs(self) -> tuple[Ints, Ints]:
        """Each street name's number with each of its corners, in order."""
        segments, count = self._segments, len(self._xy)
        numbers = np.array([self._numbers[n] if n else -1 for n in segments.names])[segments.name]
        named = segments.drivable & (numbers >= 0)
        return np.divmod(np.unique(numbers[named, None] * count + segments.ends[named]), count)

    def _corners_of(self, street: str) -> Ints:
        number = self._numbers[street]
        return self._corner_of_pair[slice(*self._street_of_pair.searchsorted([number, number + 1]))]

    def _position(self, corner: int, landmark: _Landmark, where: str) -> str:
        east_m, north_m = (self._xy[corner] - self._xy[landmark.corner]).tolist()
        distance = _round_length(landmark.distance_m)
        is_straight = math.hypot(east_m, north_m) > _STRAIGHT_ENOUGH * landmark.distance_m
        if self._y_is_north and is_straight:
            return _with_compass(math.degrees(math.atan2(east_m, north_m)), distance, where)
        return tr("{distance} from {place}", distance=distance, place=where)


def _round_length(metres: float) -> str:
    step_m = 50 * METRES_PER_FOOT if in_miles() else 10
    return length(max(1, round(metres / step_m)) * step_m)


def _with_compass(bearing_deg: float, distance: str, place: str) -> str:
    match round(bearing_deg / 45) % 8:
        case 0:
            return tr("{distance} north of {place}", distance=distance, place=place)
        case 1:
            return tr("{distance} northeast of {place}", distance=distance, place=place)
        case 2:
            return tr("{distance} east of {place}", distance=distance, place=place)
        case 3:
            return tr("{distance} southeast of {place}", distance=distance, place=place)
        case 4:
            return tr("{distance} south of {place}", distance=distance, place=place)
        case 5:
            return tr("{distance} southwest of {place}", distance=distance, place=place)
        case 6:
            return tr("{distance} west of {place}", distance=distance, place=place)
        case _:
            return tr("{distance} northwest of {place}", distance=distance, place=place)
