"""What every reader hands to the builder: a file's streets, and the values not understood."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from patrolcube.io.backdrop import Feature
from patrolcube.solver.arrays import Floats
from patrolcube.solver.town.house_numbers import HouseNumbers
from patrolcube.solver.town.network import RoadClass
from patrolcube.wording.words import tr_count

OSM_CREDIT = "© OpenStreetMap contributors (ODbL)"

CLOSED = max(RoadClass) + 1
"""In place of a `RoadClass`: a way that no unit may use."""
NOT_A_ROAD = CLOSED + 1
"""Likewise: a river, a railway or a boundary."""
_EXAMPLES = 5
_LONGEST_EXAMPLE = 30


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
    backdrop: Sequence[Feature] = ()
    credit: str = ""
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class UnknownValues:
    """How many of the file's lines have each value."""

    one_ways: Counter[str] = field(default_factory=Counter)
    speeds: Counter[str] = field(default_factory=Counter)
    driven_classes: Counter[str] = field(default_factory=Counter)
    left_out_classes: Counter[str] = field(default_factory=Counter)

    def warnings(self) -> Iterator[str]:
        if self.one_ways:
            yield tr_count(
                "{n} street has a one-way rule that was not understood ({values}). "
                "It was read as if it had none.",
                "{n:,} streets have a one-way rule that was not understood ({values}). "
                "They were read as if they had none.",
                self.one_ways.total(),
                values=examples(self.one_ways),
            )
        if self.speeds:
            yield tr_count(
                "{n} street has a speed limit that was not understood ({values}). "
                "It gets the usual speed for its kind of road.",
                "{n:,} streets have a speed limit that was not understood ({values}). "
                "They get the usual speed for their kind of road.",
                self.speeds.total(),
                values=examples(self.speeds),
            )
        if self.driven_classes:
            yield tr_count(
                "{n} line is of an unknown kind ({values}). It is driven as a local street: "
                "check that it is one.",
                "{n:,} lines are of an unknown kind ({values}). They are driven as local streets: "
                "check that they are.",
                self.driven_classes.total(),
                values=examples(self.driven_classes),
            )
        if self.left_out_classes:
            yield tr_count(
                "{n} line of an unknown kind ({values}) was left out.",
                "{n:,} lines of an unknown kind ({values}) were left out.",
                self.left_out_classes.total(),
                values=examples(self.left_out_classes),
            )


def examples(values: Counter[str]) -> str:
    """The commonest few."""
    shown = [value[:_LONGEST_EXAMPLE] for value, _ in values.most_common(_EXAMPLES)]
    return ", ".join(shown + ["…"] * (len(values) > _EXAMPLES))
