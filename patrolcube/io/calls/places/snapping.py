"""The corner that a call at a given point is answered at."""

from functools import cached_property

import numpy as np
from scipy.spatial import KDTree

from patrolcube.io.network_check import pieces
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import UNPLACED
from patrolcube.solver.town.network import Network, RoadClass

_SPACING_M = 20  # of the points that stand for a street
_MOST_POINTS_A_STROKE = 500
_ON_MOTORWAY_M = 40
_ISLAND_GAP_M = 40  # streets left out that come nearer than this are within a short walk
_NOWHERE_M = 1e9


class Snapper:
    """Points are rows of x and y in the town's metres, and need not be finite."""

    def __init__(self, network: Network) -> None:
        self.network = network

    def snap(self, xy: Floats, reach_m: float) -> tuple[Ints, Bools]:
        """Each point's corner, or UNPLACED; and which are unplaced for being on an island."""
        xy = _finite(xy)
        corner, distance_m = self.network.nearest_corners(xy)
        near = distance_m <= reach_m
        rows = np.flatnonzero(near & self._motorway_only[corner])
        corner[rows] = self._off_motorway(xy[rows], corner[rows], reach_m)
        cut_off = near & (distance_m > _ISLAND_GAP_M)
        cut_off[cut_off] = self._on_island(xy[cut_off], distance_m[cut_off])
        return np.where(near & ~cut_off, corner, UNPLACED), cut_off

    def off_street_m(self, xy: Floats) -> Floats:
        """How far each point is from any street, to within a few metres."""
        return np.minimum(
            *(tree.query(_finite(xy))[0] for tree in (self._streets, self._motorways))
        )

    def _off_motorway(self, xy: Floats, corner: Ints, reach_m: float) -> Ints:
        """A motorway's corner is only for the calls on the motorway itself."""
        if not len(xy):
            return corner
        ordinary = np.flatnonzero(~self._motorway_only)
        distance_m, nearest = KDTree(self.network.corner_xy[ordinary]).query(xy)
        to_motorway_m, to_street_m = self._motorways.query(xy)[0], self._streets.query(xy)[0]
        moved = (to_motorway_m > np.minimum(to_street_m, _ON_MOTORWAY_M)) & (distance_m <= reach_m)
        corner[moved] = ordinary[nearest[moved]]
        return corner

    def _on_island(self, xy: Floats, to_corner_m: Floats) -> Bools:
        """Less than half as far from an island's street as from any of the town's."""
        if not len(xy):
            return np.zeros(0, dtype=bool)
        to_island_m = self._islands.query(xy, distance_upper_bound=to_corner_m.max() / 2)[0]
        found = to_island_m < to_corner_m / 2
        if found.any():
            found[found] = to_island_m[found] < self.off_street_m(xy[found]) / 2
        return found

    @cached_property
    def _motorway_only(self) -> Bools:
        """By corner."""
        only = np.ones(self.network.corner_count, dtype=bool)
        only[self.network.segments.ends[self.network.segments.ordinary]] = False
        return only

    @cached_property
    def _streets(self) -> KDTree:
        return self._tree_along(self.network.segments.ordinary)

    @cached_property
    def _motorways(self) -> KDTree:
        return self._tree_along(self.network.segments.road_class == RoadClass.MOTORWAY)

    @cached_property
    def _islands(self) -> KDTree:
        """The pieces left out that nowhere come near the town, as its drives and alleys do."""
        repairs = self.network.repairs
        if repairs is None or not len(strokes := repairs.left_out_strokes):
            return KDTree(np.empty((0, 2)))
        points, stroke = _points_along(strokes.astype(float))
        piece = _pieces(strokes)[stroke]
        attached = piece[self.off_street_m(points) <= _ISLAND_GAP_M]
        return KDTree(points[~np.isin(piece, attached)])

    def _tree_along(self, wanted: Bools) -> KDTree:
        segments = self.network.segments
        starts_stroke = np.repeat(wanted, np.diff(segments.shape_start))
        starts_stroke[segments.shape_start[1:] - 1] = False
        strokes = segments.shape_xy[np.flatnonzero(starts_stroke)[:, None] + (0, 1)]
        return KDTree(_points_along(strokes)[0], balanced_tree=False)


def _finite(xy: Floats) -> Floats:
    return np.clip(np.nan_to_num(xy, nan=_NOWHERE_M), -_NOWHERE_M, _NOWHERE_M)


def _points_along(strokes: Floats) -> tuple[Floats, Ints]:
    """Evenly spaced points, both ends included, and the stroke that each lies on."""
    start, span = strokes[:, 0], strokes[:, 1] - strokes[:, 0]
    counts = np.minimum(np.hypot(*span.T) // _SPACING_M + 2, _MOST_POINTS_A_STROKE).astype(int)
    stroke = np.repeat(np.arange(len(strokes)), counts)
    step = np.arange(len(stroke)) - (np.cumsum(counts) - counts)[stroke]
    return start[stroke] + span[stroke] * (step / (counts[stroke] - 1))[:, None], stroke


def _pieces(strokes: Floats) -> Ints:
    """By stroke: a number shared by those that are joined end to end."""
    distinct, point = np.unique(strokes[..., 0] + 1j * strokes[..., 1], return_inverse=True)
    links = point.reshape(-1, 2)
    return pieces(links, len(distinct))[links[:, 0]]
