"""Street shapes, cut into the straight lines that a picture needs and no more."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from patrolcube.drawing.frame import Frame
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.town.network import Network, RoadClass

_TOLERANCE_PX = 0.6
_SHORTEST_HALVED_PX = 10
_CLIP_MARGIN_PX = 8


@dataclass(frozen=True, eq=False)
class Lines:
    """Straight pieces of street, one array element each."""

    ends: Floats
    """Shaped (lines, 2 ends, 2 coordinates)."""
    node: Ints
    """The nearer end of the piece's street, whose colour it takes."""
    road_class: Ints


class StreetGeometry:
    """Remembers each level of detail, so keep one for as long as its network is shown."""

    def __init__(self, network: Network) -> None:
        self.network = network
        segments = network.segments
        self._drawn = np.flatnonzero(segments.road_class != RoadClass.PAVEMENT)
        self._shapes = segments.shapes[self._drawn]
        self._levels: dict[int, Lines] = {}
        self._latest: tuple[Frame, Lines] | None = None

    @cached_property
    def extent(self) -> Floats:
        """The south-west and north-east points of the streets that cars use."""
        drivable = self.network.segments.drivable[self._drawn]
        return np.reshape(shapely.total_bounds(self._shapes[drivable]), (2, 2))

    @cached_property
    def block_m(self) -> float:
        """The length of a typical street between two corners."""
        segments = self.network.segments
        return max(1.0, float(np.median(segments.length_m[segments.drivable])))

    def lines_in(self, frame: Frame) -> Lines:
        """What shows in a frame, in its pixels."""
        if self._latest is None or self._latest[0] != frame:
            level = math.floor(math.log2(frame.metres_per_px))
            if level not in self._levels:
                self._levels[level] = self._simplified(2.0**level)
            self._latest = frame, _culled(self._levels[level], frame)
        return self._latest[1]

    def street_near(self, xy: Floats, within_m: float) -> int | None:
        """The nearest segment, if any is that near."""
        found = self._tree.query_nearest(shapely.Point(xy), max_distance=within_m)
        return int(self._drawn[found[0]]) if len(found) else None

    def named_streets(
        self, frame: Frame, inset_px: float, most: int
    ) -> list[tuple[str, shapely.Geometry]]:
        """Each name in the frame with its joined lines, the larger and longer streets first."""
        inner = frame.rect.adjusted(inset_px, inset_px, -inset_px, -inset_px)
        box = shapely.box(*frame.to_metres(inner.bottomLeft()), *frame.to_metres(inner.topRight()))
        segments, shown = self.network.segments, self._tree.query(box, "intersects")
        streets = self._drawn[shown]
        names, weight = segments.name[streets], RoadClass.PAVEMENT - segments.road_class[streets]
        prominence = np.bincount(names, segments.length_m[streets] * weight)
        return [
            (
                segments.names[name],
                shapely.line_merge(shapely.multilinestrings(self._shapes[shown[names == name]]))
                & box,
            )
            for name in np.argsort(-prominence)[:most]
            if prominence[name] and segments.names[name]
        ]

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree(self._shapes)

    def _simplified(self, metres_per_px: float) -> Lines:
        shapes = shapely.simplify(
            self._shapes, _TOLERANCE_PX * metres_per_px, preserve_topology=False
        )
        xy, owner = shapely.get_coordinates(shapes, return_index=True)
        first = np.flatnonzero(owner[:-1] == owner[1:])
        ends, owner = np.stack([xy[first], xy[first + 1]], axis=1), owner[first]
        ends, owner, side = _halved(ends, owner, _SHORTEST_HALVED_PX * metres_per_px)
        segments, street = self.network.segments, self._drawn[owner]
        return Lines(ends, segments.ends[street, side], segments.road_class[street])


def _halved(ends: Floats, street: Ints, shortest_m: float) -> tuple[Floats, Ints, Ints]:
    """Cut each long street at its middle, and say in which half (0 or 1) each line lies."""
    length_m = np.hypot(*(ends[:, 1] - ends[:, 0]).T)
    total_m = np.bincount(street, length_m)
    middle_m = (np.cumsum(total_m) - total_m / 2)[street]
    to_middle_m = middle_m - (np.cumsum(length_m) - length_m)
    cut = (to_middle_m > 0) & (to_middle_m < length_m) & (total_m[street] > shortest_m)
    share = (to_middle_m[cut] / length_m[cut])[:, None]
    first, second = ends.copy(), ends[cut]
    first[cut, 1] = second[:, 0] = second[:, 0] + share * (second[:, 1] - second[:, 0])
    side = np.concatenate([(to_middle_m < length_m / 2) & ~cut, np.ones(len(second), dtype=int)])
    return np.concatenate([first, second]), np.concatenate([street, street[cut]]), side


def _culled(lines: Lines, frame: Frame) -> Lines:
    ends = frame.to_pixels(lines.ends)
    low, high = np.minimum(ends[:, 0], ends[:, 1]), np.maximum(ends[:, 0], ends[:, 1])
    beyond = (frame.width + _CLIP_MARGIN_PX, frame.height + _CLIP_MARGIN_PX)
    overlaps = (high > -_CLIP_MARGIN_PX) & (low < beyond)
    shown = overlaps[:, 0] & overlaps[:, 1]
    return Lines(ends[shown], lines.node[shown], lines.road_class[shown])
