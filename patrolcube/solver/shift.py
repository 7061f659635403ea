"""Periods, which hold the calls of a part of the week, and tours, which hold who works in it."""

from collections.abc import Callable, Iterator
from dataclasses import KW_ONLY, dataclass, field, replace
from datetime import date
from typing import NamedTuple

from patrolcube.solver.demand import DemandSource
from patrolcube.solver.hours import Hours
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.travellers import Closure
from patrolcube.solver.units import NamedPlan, Plan, Roster
from patrolcube.wording.words import tr


@dataclass(frozen=True)
class Period:
    """Some hours of the week: how many calls arise and where, and the state of the roads."""

    name: str = ""
    hours: Hours = field(default_factory=Hours)
    _: KW_ONLY
    demand: DemandSource = field(default_factory=DemandSource)
    calls_per_hour: float | None = Problem.calls_per_hour
    """None takes it from the call log."""
    speed_factor: float = Problem.speed_factor
    closures: tuple[Closure, ...] = ()
    """In these hours alone, besides those that the station has at all hours."""


@dataclass(frozen=True)
class Tour:
    """Who works in some hours of the week, and from which posts. Tours may overlap."""

    name: str = ""
    hours: Hours = field(default_factory=Hours)
    _: KW_ONLY
    roster: Roster = field(default_factory=dict)
    plan: Plan = ()
    """The posts as they stand."""
    suggested: Plan = ()
    """The posts that the last search found."""
    kept: tuple[NamedPlan, ...] = ()
    """Other plans, to compare with. Today's posts, if they are known, come first."""

    @property
    def today(self) -> Plan:
        """The posts that the station holds today. Empty if they are not known."""
        return next((kept.plan for kept in self.kept if kept.is_today), ())

    @property
    def plans(self) -> Iterator[Plan]:
        """Every plan that it holds."""
        yield from (self.plan, self.suggested, *(kept.plan for kept in self.kept))

    @property
    def label(self) -> str:
        """Its name and hours. Empty for the one that has no name."""
        return self.name and tr("{name} ({hours})", name=self.name, hours=self.hours.label)

    def with_each_plan(self, change: Callable[[Plan], Plan]) -> "Tour":
        """Change every plan alike. A kept plan that is left with no units goes."""
        kept = tuple(replace(each, plan=plan) for each in self.kept if (plan := change(each.plan)))
        return replace(self, plan=change(self.plan), suggested=change(self.suggested), kept=kept)


@dataclass(frozen=True)
class InForce:
    """An entry in the station's record: the tours and posts that were worked from some day on."""

    since: date
    tours: tuple[Tour, ...]


class Shift(NamedTuple):
    """A tour with the calls of its hours: what one plan is made for.

    A station with no shifts of its own has one with no name, for the whole week.
    """

    period: Period
    tour: Tour

    @property
    def name(self) -> str:
        return self.tour.name

    @property
    def hours(self) -> Hours:
        return self.tour.hours

    @property
    def label(self) -> str:
        return self.tour.label
