"""A town's streets, on a flat local plane in metres."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import KDTree

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.town.house_numbers import HouseNumbers
from patrolcube.solver.town.place_names import PlaceNames
from patrolcube.solver.town.segments import RoadClass, Segments

__all__ = ["Network", "Repairs", "RoadClass", "Segments"]


@dataclass(frozen=True, eq=False)
class Repairs:
    """Where the network differs from its file. Strokes are pairs of points."""

    closed_gaps: Floats
    duplicate_strokes: Floats
    left_out_strokes: Floats
    near_misses: Floats | None = None
    """Dead ends that stop just short of another street, and were left so."""


@dataclass(frozen=True, eq=False)
class Network:
    """Nodes and the segments between them.

    The first `corner_count` nodes are corners: units stand there, calls come from there, and a car
    can drive from each to every other. Any further nodes only carry routes on foot.
    """

    node_xy: Floats
    corner_ids: tuple[str, ...]
    """What the source file calls each corner. An added corner is called after its block's ends."""
    segments: Segments
    crs: str | None = None
    """The local plane as a PROJ string, or None where its place on Earth is unknown."""
    credit: str = ""
    source_crs: str | None = None
    """The street file's own, which the station's other files may share."""
    repairs: Repairs | None = None
    added_corner_count: int = 0
    """How many of the corners, the last ones, were added along long blocks."""
    house_numbers: HouseNumbers | None = None

    @property
    def corner_count(self) -> int:
        return len(self.corner_ids)

    @property
    def original_corner_count(self) -> int:
        """Junctions, dead ends and the like: the corners that were not added."""
        return self.corner_count - self.added_corner_count

    @property
    def block_count(self) -> int:
        """Stretches of street from one original corner to the next."""
        return int(self._starts_block.sum())

    @property
    def one_way_block_count(self) -> int:
        return int(self.segments.one_way[self._starts_block].sum())

    @property
    def corner_xy(self) -> Floats:
        return self.node_xy[: self.corner_count]

    def nearest_corners(self, xy: Floats) -> tuple[Ints, Floats]:
        """The corner nearest to each point, and how many metres away it is."""
        distance_m, corners = self._corner_tree.query(np.reshape(xy, (-1, 2)))
        return corners, distance_m

    def neighbours(self, corner: int) -> Ints:
        """The corners one street away, whichever way the street runs."""
        ends = self.segments.ends[self.streets_at(corner)]
        return np.unique(ends[ends != corner])

    def streets_at(self, corner: int) -> Ints:
        """The drivable segments that touch a corner."""
        return self.segments.streets_at(corner)

    def place(self, corner: int) -> str:
        """A corner as an officer would say it: "Rua A × Av. B", "MG-050, 3.2 km west of Av. B"."""
        return self._place_names.of(int(corner))

    @property
    def is_crossing(self) -> Bools:
        """By corner: whether two named streets meet there, so that `place` needs no distance."""
        return self._place_names.is_crossing

    @property
    def _starts_block(self) -> Bools:
        return self.segments.drivable & (self.segments.ends[:, 0] < self.original_corner_count)

    @cached_property
    def _corner_tree(self) -> KDTree:
        return KDTree(self.corner_xy)

    @cached_property
    def _place_names(self) -> PlaceNames:
        original_ids = self.corner_ids[: self.original_corner_count]
        return PlaceNames(self.segments, self.corner_xy, original_ids, y_is_north=bool(self.crs))
