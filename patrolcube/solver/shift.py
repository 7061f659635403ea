"""Periods, which hold the calls of a part of the week, and tours, which hold who works in it."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from datetime import date
from typing import NamedTuple

from patrolcube.errors import InputError
from patrolcube.solver.demand import DemandSource
from patrolcube.solver.forecast import Forecast
from patrolcube.solver.hours import Hours
from patrolcube.solver.problem import Problem
from patrolcube.solver.settings import require_between
from patrolcube.solver.town.travellers import Closure
from patrolcube.solver.units import NamedPlan, Plan, Roster
from patrolcube.wording.words import tr

PAPERS_ROSTER: Roster = {"foot": 7, "car": 7}
"""Stands in until a station says who is on duty."""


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
class Break:
    """A unit's meal or rest. It begins once it is due and the unit has no call to take."""

    after_min: float
    """When it is due, from the start of the tour."""
    length_min: float


@dataclass(frozen=True, kw_only=True)
class DutyRules:
    """What softens briefings, breaks and the end of a tour. By default, nothing does."""

    called_out_by: frozenset[str] = frozenset()
    """The priorities that may call a unit out of a briefing or a break."""
    wind_down_min: float = 0.0
    """The last minutes of a tour, in which a unit takes only those priorities."""

    def __post_init__(self) -> None:
        require_between(tr("The quiet end of a tour (min)"), self.wind_down_min, 0, 240)


@dataclass(frozen=True)
class Tour:
    """Who works in some hours of the week, and from which posts. Tours may overlap."""

    name: str = ""
    hours: Hours = field(default_factory=Hours)
    _: KW_ONLY
    roster: Roster = field(default_factory=dict)
    roster_assumed: bool = False
    """Whether its units were never given, and are only the paper's. Any other roster ends this."""
    plan: Plan = ()
    """The posts as they stand."""
    suggested: Plan = ()
    """The posts that the last search found."""
    kept: tuple[NamedPlan, ...] = ()
    """Other plans, to compare with. Today's posts, if they are known, come first."""
    briefing_min: float = 0.0
    """For its first minutes a unit takes nothing."""
    breaks: Mapping[str, tuple[Break, ...]] = field(default_factory=dict)
    """By call sign."""

    def __post_init__(self) -> None:
        if self.roster_assumed and +Counter(self.roster) != PAPERS_ROSTER:
            object.__setattr__(self, "roster_assumed", False)
        length_min = self.hours.length_min
        if not 0 <= self.briefing_min < length_min:
            raise InputError(tr("A briefing must be shorter than its tour. Shorten it."))
        for name, rests in self.breaks.items():
            for rest in rests:
                if not 0 <= rest.after_min < rest.after_min + rest.length_min <= length_min:
                    raise InputError(
                        tr("The break of {unit} lies outside its tour. Move it.", unit=name)
                    )

    def breaks_of(self, index: int) -> tuple[Break, ...]:
        """Of a unit of the plan. One that is not listed takes those of the unit in its place."""
        listed = list(self.breaks.values()) or [()]
        return self.breaks.get(self.plan[index].name, listed[index % len(listed)])

    @property
    def awaits_units(self) -> bool:
        """Whether it is a station's own shift with assumed units, and so can earn no verdict."""
        return self.roster_assumed and bool(self.name)

    @property
    def is_endless(self) -> bool:
        """Whether its units are on duty all the week, with no handover, briefing or break."""
        never_rests = not (self.briefing_min or any(self.breaks.values()))
        return never_rests and self.hours == Hours()

    @property
    def unit_hours(self) -> float:
        """Of its posted units in a week, briefings and breaks included."""
        return len(self.plan) * len(self.hours.days) * self.hours.length_min / 60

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
        """Its name and hours, or the hours alone if they name it. Empty if it has no name."""
        if ":" in self.name and self.hours.label.endswith(self.name):
            return self.hours.label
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
    forecast: Forecast | None = None
    """Made at their adoption. None for duties that were merely found in force."""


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
