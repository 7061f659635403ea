"""A town's streets, on a flat local plane in metres."""

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
import shapely
from scipy.spatial import KDTree

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.words import tr

_CORNERS_ASKED_FOR_A_NAME = 40


class RoadClass(IntEnum):
    """Largest first. The numbers are stored in project files."""

    MOTORWAY = 0
    MAIN = 1
    COLLECTOR = 2
    LOCAL = 3
    SERVICE = 4
    PATH = 5
    """On foot only."""
    PAVEMENT = 6
    """On foot only, and not drawn: the part of a street that leads to a path in mid-block."""


@dataclass(frozen=True, eq=False)
class Segments:
    """Stretches of street or path between two nodes, one array element each."""

    ends: Ints
    """Pairs of node numbers. A one-way street runs from the first to the second."""
    length_m: Floats
    one_way: Bools
    road_class: Ints
    name: Ints
    """An index into `names`."""
    names: tuple[str, ...]
    """The empty string stands for no name."""
    shape_xy: Floats
    """Every segment's vertices, from its first end to its second, both included."""
    shape_start: Ints
    """Segment `s` owns `shape_xy[shape_start[s]:shape_start[s + 1]]`."""
    speed_kph: Floats | None = None
    """Posted speeds, with NaN where a street has none."""
    along: Ints | None = None
    """For a pavement, the street that it runs along; for other segments, their own number."""

    def __len__(self) -> int:
        return len(self.length_m)

    @cached_property
    def drivable(self) -> Bools:
        return self.road_class < RoadClass.PATH

    def closed_with(self, streets: frozenset[int]) -> Bools:
        """By segment: these, and the pavements along them."""
        return np.isin(np.arange(len(self)) if self.along is None else self.along, list(streets))

    @cached_property
    def shapes(self) -> np.ndarray:
        """A Shapely line for each."""
        owners = np.repeat(np.arange(len(self)), np.diff(self.shape_start))
        return shapely.linestrings(self.shape_xy, indices=owners)

    @property
    def street_count(self) -> int:
        return int(self.drivable.sum())

    @property
    def one_way_count(self) -> int:
        return int(self.one_way[self.drivable].sum())

    @property
    def street_km(self) -> float:
        return float(self.length_m[self.drivable].sum() / 1000)


@dataclass(frozen=True, eq=False)
class Repairs:
    """Where the network differs from its file. Strokes are pairs of points."""

    closed_gaps: Floats
    duplicate_strokes: Floats
    left_out_strokes: Floats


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
        start, streets = self._streets_by_corner
        return streets[start[corner] : start[corner + 1]]

    def place(self, corner: int) -> str:
        """A corner as an officer would say it: "Rua A × Av. B"."""
        own = self.street_names(corner)
        if len(own) >= 2:
            return f"{own[0]} × {own[1]}"
        nearby = self._nearest_other_name(corner, own)
        if own and nearby:
            return tr("{street}, near {other}", street=own[0], other=nearby)
        if own:
            return own[0]
        if nearby:
            return tr("Unnamed street near {other}", other=nearby)
        return tr("Corner {id}", id=self.corner_ids[corner])

    def street_names(self, corner: int) -> list[str]:
        """Distinct names at a corner, larger roads first."""
        segments = self.segments
        streets = sorted(self.streets_at(corner), key=lambda street: segments.road_class[street])
        names = (segments.names[segments.name[street]] for street in streets)
        return list(dict.fromkeys(name for name in names if name))

    def _nearest_other_name(self, corner: int, known: list[str]) -> str:
        if not any(self.segments.names):
            return ""
        count = min(_CORNERS_ASKED_FOR_A_NAME, self.corner_count)
        _, nearby = self._corner_tree.query(self.node_xy[corner], k=range(1, count + 1))
        names = (name for other in nearby for name in self.street_names(other))
        return next((name for name in names if name not in known), "")

    @property
    def _starts_block(self) -> Bools:
        return self.segments.drivable & (self.segments.ends[:, 0] < self.original_corner_count)

    @cached_property
    def _corner_tree(self) -> KDTree:
        return KDTree(self.corner_xy)

    @cached_property
    def _streets_by_corner(self) -> tuple[Ints, Ints]:
        streets = np.flatnonzero(self.segments.drivable)
        corners = self.segments.ends[streets].ravel()
        order = np.argsort(corners, kind="stable")
        start = np.searchsorted(corners[order], np.arange(self.corner_count + 1))
        return start, streets[order // 2]
