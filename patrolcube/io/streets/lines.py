"""Streets as a file gives them: what every reader hands to the builder."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from patrolcube.solver.arrays import Floats
from patrolcube.solver.town.house_numbers import HouseNumbers
from patrolcube.solver.town.network import RoadClass

OSM_CREDIT = "© OpenStreetMap contributors (ODbL)"

CLOSED = max(RoadClass) + 1
"""In place of a `RoadClass`: a way that no unit may use."""
NOT_A_ROAD = CLOSED + 1
"""Likewise: a river, a railway or a boundary."""


class Line(NamedTuple):
    points: Sequence[int]
    """Two or more positions in `Lines.point_xy`, in the direction of travel if one-way."""
    road_class: int
    one_way: bool = False
    name: str = ""
    length_m: float | None = None
    """None to measure the shape."""
    speed_kph: float | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Lines:
    """Lines through numbered points. They join where they share a point, and nowhere else."""

    lines: Sequence[Line]
    point_xy: Floats
    """On the local plane, in metres."""
    point_ids: Sequence[object]
    """What the file calls each point."""
    crs: str | None
    source_crs: str | None = None
    point_demand: Floats | None = None
    given_corners: int = 0
    """If the file says what the corners are: they are this many of the first points."""
    closed_gaps: Sequence[int] = ()
    near_misses: Sequence[int] = ()
    """Dead ends that stop just short of another street."""
    house_numbers: HouseNumbers | None = None
    credit: str = ""
    warnings: tuple[str, ...] = ()
