"""Kinds of unit, who is on duty, and where each one stands."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import chain, count

from patrolcube.errors import InputError
from patrolcube.solver.settings import require_between, require_one_of
from patrolcube.wording.words import tr

MAX_UNITS = 500


class PostZone(StrEnum):
    """Where a search may post the units of one type."""

    ANYWHERE = "anywhere"
    TOWN = "town"
    BUSIEST = "busiest"
    """The third of the town's corners with most calls within a short walk."""

    @property
    def label(self) -> str:
        return {
            PostZone.ANYWHERE: tr("Anywhere"),
            PostZone.TOWN: tr("In the built-up town"),
            PostZone.BUSIEST: tr("In the busiest third of the town"),
        }[self]


@dataclass(frozen=True)
class UnitType:
    """A kind of unit, such as a car: how it travels, and where it may be posted."""

    name: str
    speed_kph: float
    on_foot: bool = field(default=False, kw_only=True)
    """Ignores one-way rules, and takes footways and steps."""
    road_speeds: bool = field(default=False, kw_only=True)
    """Goes at each street's posted or usual speed, in place of `speed_kph`."""
    call_signs: tuple[str, ...] = field(default=(), kw_only=True)
    """The station's own names for its units. A newly posted unit takes the first that is free."""
    posted: PostZone = field(default=PostZone.ANYWHERE, kw_only=True)
    avoids_motorways: bool = field(default=False, kw_only=True)
    """Takes a motorway only to a call that it can reach in no other way."""
    crew: int = field(default=1, kw_only=True)
    """Officers in one unit."""
    officer_cost: float | None = field(default=None, kw_only=True)
    """What one officer on the payroll costs in a year, all told, in the station's own money."""

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise InputError(tr("Give every unit type a name."))
        require_between(tr("The speed of {type} (km/h)", type=self.name), self.speed_kph, 1, 300)
        require_between(tr("The crew of {type}", type=self.name), self.crew, 1, 20)
        if self.officer_cost is not None:
            what = tr("The yearly cost of an officer of {type}", type=self.name)
            require_between(what, self.officer_cost, 0, 1e12)
        require_one_of(self.posted, list(PostZone))
        if self.on_foot and self.road_speeds:
            raise InputError(tr("A unit on foot cannot follow road speeds. Choose one of the two."))
        if not all(sign.strip() for sign in self.call_signs):
            raise InputError(tr("Give the unit a call sign."))


DEFAULT_UNIT_TYPES = (
    UnitType("foot", 12, on_foot=True),
    UnitType("motorcycle", 39),
    UnitType("car", 30),
)
"""The paper's. Node and edge tables get these."""
TOWN_UNIT_TYPES = (
    UnitType("foot", 12, on_foot=True, posted=PostZone.BUSIEST, avoids_motorways=True),
    *DEFAULT_UNIT_TYPES[1:],
)
"""For real streets, where foot patrol belongs among people."""


@dataclass(frozen=True)
class Unit:
    """A unit at its post."""

    name: str
    type: str
    corner: int
    """A position in `Network.corner_ids`."""
    pinned: bool = field(default=False, kw_only=True)
    """A search leaves it where it is."""


Plan = tuple[Unit, ...]
"""Of two units equally near to a call, the earlier in the plan goes."""


@dataclass(frozen=True)
class NamedPlan:
    name: str
    plan: Plan
    is_today: bool = field(default=False, kw_only=True)
    """Whether these are the posts that the station holds today, whatever they are called."""


Roster = Mapping[str, int]
"""How many units of each type are on duty."""


def type_label(type_name: str) -> str:
    """A type's name as users read it."""
    built_in = {"foot": tr("Foot"), "motorcycle": tr("Motorcycle"), "car": tr("Car")}
    return built_in.get(type_name, type_name)


def unused_name(type_name: str, plan: Iterable[Unit], call_signs: Iterable[str] = ()) -> str:
    """The first that no unit has, of the call signs and then of "Car 1", "Car 2", ..."""
    taken = {unit.name for unit in plan}
    numbered = (f"{type_label(type_name)} {number}" for number in count(1))
    return next(name for name in chain(call_signs, numbered) if name not in taken)


def split_call_signs(text: str) -> tuple[str, ...]:
    """The distinct call signs in a text that has commas between them."""
    return tuple(dict.fromkeys(filter(None, (" ".join(part.split()) for part in text.split(",")))))


def roster_of(plan: Plan) -> Roster:
    return dict(Counter(unit.type for unit in plan))


def within_roster(roster: Roster, plan: Plan) -> Plan:
    """Where more units are posted than are on duty, drop the last of them, unpinned ones first."""
    surplus = Counter(unit.type for unit in plan) - Counter(roster)
    dropped = set()
    for index in sorted(range(len(plan)), key=lambda index: (plan[index].pinned, -index)):
        if surplus[plan[index].type] > 0:
            surplus[plan[index].type] -= 1
            dropped.add(index)
    return tuple(unit for index, unit in enumerate(plan) if index not in dropped)


def make_plan(types: Iterable[str], corners: Iterable[int]) -> Plan:
    """Post one unit of each listed type at the matching corner, and name them."""
    plan: list[Unit] = []
    for type_name, corner in zip(types, corners, strict=True):
        plan.append(Unit(unused_name(type_name, plan), type_name, int(corner)))
    return tuple(plan)


def posts_of(plan: Plan) -> Counter[tuple[str, int]]:
    """How many units of each type stand at each corner, whatever they are called."""
    return Counter((unit.type, unit.corner) for unit in plan)
