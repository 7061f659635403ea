"""The stretches of street and path that a network is made of."""

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
import shapely

from patrolcube.solver.arrays import Bools, Floats, Ints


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

    @property
    def ordinary(self) -> Bools:
        """By segment: whether it is a street for cars, and not a motorway."""
        return self.drivable & (self.road_class != RoadClass.MOTORWAY)

    def closed_with(self, streets: frozenset[int]) -> Bools:
        """By segment: these, and the pavements along them."""
        return np.isin(np.arange(len(self)) if self.along is None else self.along, list(streets))

    @cached_property
    def shapes(self) -> np.ndarray:
        """A Shapely line for each."""
        owners = np.repeat(np.arange(len(self)), np.diff(self.shape_start))
        return shapely.linestrings(self.shape_xy, indices=owners)

    @property
    def street_km(self) -> float:
        return float(self.length_m[self.drivable].sum() / 1000)

    def streets_at(self, corner: int) -> Ints:
        """The drivable segments that touch a corner."""
        corners, streets = self._streets_by_corner
        return streets[corners.searchsorted(corner) : corners.searchsorted(corner, "right")]

    def names_at(self, corner: int) -> list[str]:
        """Distinct street names at a corner, larger roads first."""
        streets = sorted(self.streets_at(corner).tolist(), key=self.road_class.__getitem__)
        names = (self.names[self.name[street]] for street in streets)
        return list(dict.fromkeys(name for name in names if name))

    @cached_property
    def _streets_by_corner(self) -> tuple[Ints, Ints]:
        streets = np.flatnonzero(self.drivable)
        corners = self.ends[streets].ravel().astype(np.int64)
        order = np.argsort(corners, kind="stable")
        return corners[order], streets[order // 2]
