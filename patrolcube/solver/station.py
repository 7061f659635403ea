"""All that a station keeps: its town and rules, log, periods, tours and record."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Any

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Ints
from patrolcube.solver.beat_plan import BeatPlan, damaged_beats
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.call_options import CallOptions
from patrolcube.solver.demand import Demand, DemandSource
from patrolcube.solver.event import Event
from patrolcube.solver.from_calls.by_shift import logged_demand, logged_rate
from patrolcube.solver.from_calls.smoothing import Smoothing
from patrolcube.solver.hours import WEEK_MIN, HourlyRates
from patrolcube.solver.payroll_setup import PayrollSetup
from patrolcube.solver.problem import OF_THE_PERIOD, Problem
from patrolcube.solver.report_setup import ReportSetup
from patrolcube.solver.round_setup import RoundSetup
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.settings import Group, Measure, check_settings, require_between, setting
from patrolcube.solver.shift import DutyRules, InForce, Period, Shift, Tour
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.backdrop import Backdrop
from patrolcube.wording.words import Text, tr

_SOURCES_OF_A_PROBLEM = ("base", "calls", "smoothing", "hourly_rates")


@dataclass(frozen=True)
class Station:
    """Everything that is saved. Calls are kept by period and units by tour."""

    title: str
    base: Problem
    """The streets and rules that hold at all hours. Its demand, rate and speed are no period's."""
    _: KW_ONLY
    periods: tuple[Period, ...] = (Period(),)
    tours: tuple[Tour, ...] = (Tour(),)
    """At least one of each. A tour and a period of the same name make a shift."""
    record: tuple[InForce, ...] = ()
    """What was worked from which day on, the earliest first."""
    events: tuple[Event, ...] = ()
    """The earliest first. They reach no figure but those of a roll call."""
    hourly_rates: HourlyRates | None = None
    """From a table, or assumed. Without them the week follows the log, or else the periods."""
    duty_rules: DutyRules = field(default_factory=DutyRules)
    search: SearchChoice = setting(
        SearchChoice.BEST,
        Text("Search"),
        Text("The paper's own search is there to compare with. The other finds better posts."),
        Group.ADVANCED,
        choices={
            SearchChoice.BEST: Text("Best"),
            SearchChoice.PAPER_FROM_TABU: Text("The paper's, tabu start"),
            SearchChoice.PAPER_FROM_RANDOM: Text("The paper's, random start"),
        },
    )
    seed: int = setting(
        0,
        Text("Seed"),
        Text("The same seed gives the same plan."),
        Group.ADVANCED,
        option="--seed",
        limits=(0, 2**63 - 1),
        measure=Measure.WHOLE,
    )
    calls: CallLog | None = None
    call_options: CallOptions | None = None
    """How the last export was read, so that the next can be read the same way."""
    fitted_to: str = ""
    """A fingerprint of the log and the posts that the last fit went by. Empty before any fit."""
    smoothing: Smoothing = field(default_factory=Smoothing)
    districts: tuple[Area, ...] = ()
    today_beats: BeatPlan | None = None
    """Those by which today's posts are judged, whatever beats the project has since taken up."""
    backdrop: Backdrop = field(default_factory=Backdrop)
    report: ReportSetup = field(default_factory=ReportSetup)
    rounds: RoundSetup = field(default_factory=RoundSetup)
    payroll: PayrollSetup = field(default_factory=PayrollSetup)
    warnings: tuple[str, ...] = ()
    """What was repaired, assumed or left out when the files were read."""
    routine_warnings: frozenset[str] = frozenset()
    """Those of them that need nothing of the user."""

    def __post_init__(self) -> None:
        check_settings(self)
        corners = self.base.network.corner_count
        if self.calls and self.calls.corner.max(initial=0) >= corners:
            raise InputError(tr("The call log belongs to other streets. Import the calls again."))
        if self.today_beats and self.today_beats.zoning.of_corner.shape != (corners,):
            raise damaged_beats()
        for corner in self.rounds.added | self.rounds.struck:
            require_between(tr("A corner number"), corner, 0, corners - 1)
        _require_names([period.name for period in self.periods])
        _require_names([tour.name for tour in self.tours])
        if len(self.tours) > 1 and not all(tour.name for tour in self.tours):
            raise InputError(tr("Give every shift a name."))
        for period in self.periods:
            period.demand.require_size(corners)
        for event in self.events:
            event.check_against(self.base)
        for tour in (*self.tours, *(tour for entry in self.record for tour in entry.tours)):
            if any(tour.roster.values()):
                self.base.fleet(tour.roster)
            for plan in tour.plans:
                self.base.check_plan(plan)

    @classmethod
    def of(cls, title: str, problem: Problem) -> "Station":
        """A station with nobody on duty, and this problem all the week."""
        period = Period(
            demand=_source_of(problem),
            calls_per_hour=problem.calls_per_hour,
            speed_factor=problem.speed_factor,
        )
        station = cls(title, _at_all_hours(problem, None), periods=(period,))
        return station._keeping(period, problem)

    @cached_property
    def shifts(self) -> tuple[Shift, ...]:
        """Each tour, with the calls of its hours."""
        return tuple(Shift(self._period_of(tour), tour) for tour in self.tours)

    def problem(self, period: Period) -> Problem:
        """What a period is up against, with its demand and rate worked out from their sources."""
        if period not in self._problems:
            self._problems[period] = replace(
                self.base,
                demand=period.demand.painted(self.unpainted_demand(period)),
                calls_per_hour=self.rate(period),
                speed_factor=period.speed_factor,
                closures=self.base.closures + period.closures,
                shift_name=period.name,
            )
        return self._problems[period]

    def rate(self, period: Period) -> float:
        """Its calls per hour: as typed; else from a table or the log; else the default."""
        rate = period.calls_per_hour
        if rate is None and self.hourly_rates and not self.hourly_rates.assumed:
            rate = self.hourly_rates.mean_in(period.hours)
        if rate is None and self.calls:
            rate = logged_rate(self.calls, self.base, period.hours)
        return Problem.calls_per_hour if rate is None else rate

    def unpainted_demand(self, period: Period) -> Demand:
        """From the log, if the period takes it and it has any; else as given, or by streets."""
        logged = None
        if period.demand.from_log and self.calls:
            logged = logged_demand(self.calls, self.base, period.hours, self.smoothing)
        return logged or period.demand.given or self.base.street_demand()

    @cached_property
    def period_by_minute(self) -> Ints:
        """For each minute of the week: the shortest period that holds it, or the last before."""
        by_minute = np.full(WEEK_MIN, -1)
        for index in np.argsort([-p.hours.by_minute.sum() for p in self.periods], kind="stable"):
            by_minute[self.periods[index].hours.by_minute] = index
        held = np.flatnonzero(by_minute >= 0)
        return by_minute[held[np.searchsorted(held, np.arange(WEEK_MIN), side="right") - 1]]

    @property
    def has_handovers(self) -> bool:
        """Whether it has briefings, breaks or overlaps, none of which a steady shift can show."""
        rests = any(tour.briefing_min or any(tour.breaks.values()) for tour in self.tours)
        on_duty = np.sum([tour.hours.by_minute for tour in self.tours if tour.plan], axis=0)
        return rests or bool(self.duty_rules.wind_down_min) or bool(on_duty.max() > 1)

    @property
    def has_own_tours(self) -> bool:
        """Whether its tours are more than plain shifts, each with a period of its name."""
        periods = {period.name for period in self.periods}
        return self.has_handovers or any(tour.name not in periods for tour in self.tours)

    def tours_on(self, day: date) -> tuple[Tour, ...]:
        """Those that the record has in force on a day. Empty before its first entry."""
        return next((entry.tours for entry in reversed(self.record) if entry.since <= day), ())

    def edited(self, **changes: Any) -> "Station":
        """A copy with these fields changed. A problem that they leave alone stays the same."""
        new = replace(self, **changes)
        if all(getattr(new, name) is getattr(self, name) for name in _SOURCES_OF_A_PROBLEM):
            periods = {*new.periods, *(shift.period for shift in new.shifts)}
            new._problems.update({p: old for p, old in self._problems.items() if p in periods})
        return new

    def with_period(self, period: Period) -> "Station":
        """Put this in place of the period of its name, or add it."""
        by_name = {each.name: each for each in (*self.periods, period)}
        return self.edited(periods=tuple(by_name.values()))

    def with_tour(self, tour: Tour) -> "Station":
        """Put this in place of the tour of its name, or add it."""
        by_name = {each.name: each for each in (*self.tours, tour)}
        return self.edited(tours=tuple(by_name.values()))

    def with_each_period(self, change: Callable[[Period], Period], **changes: Any) -> "Station":
        """Change every period, and with them any other fields."""
        return self.edited(periods=tuple(map(change, self.periods)), **changes)

    def with_each_tour(self, change: Callable[[Tour], Tour], **changes: Any) -> "Station":
        """Change every tour, those in the record too, and with them any other fields."""
        record = tuple(replace(e, tours=tuple(map(change, e.tours))) for e in self.record)
        return self.edited(tours=tuple(map(change, self.tours)), record=record, **changes)

    def with_in_force(self, since: date, tours: tuple[Tour, ...]) -> "Station":
        """Record these tours as worked from a day on, in place of any entry of that day."""
        by_day = {entry.since: entry for entry in (*self.record, InForce(since, tours))}
        return self.edited(record=tuple(by_day[day] for day in sorted(by_day)))

    def with_problem(self, shift_index: int, problem: Problem) -> "Station":
        """Take a problem's streets and rules for all hours, and its calls for one shift's period.

        A demand, rate or speed counts as set by hand only where it differs from that of the shift
        whose problem it was.
        """
        period = self.shifts[shift_index].period
        source = next((s.period for s in self.shifts if s.name == problem.shift_name), period)
        was = self.problem(source)
        if problem is was and source is period:
            return self
        lifted = set(source.closures).difference(problem.closures)
        own = replace(period, closures=tuple(c for c in period.closures if c not in lifted))
        if not problem.demand.equals(was.demand):
            own = replace(own, demand=_source_of(problem))
        if problem.calls_per_hour != was.calls_per_hour:
            own = replace(own, calls_per_hour=problem.calls_per_hour)
        if problem.speed_factor != was.speed_factor:
            own = replace(own, speed_factor=problem.speed_factor)
        even = self.base.demand if problem.network is self.base.network else None
        closures = tuple(c for c in problem.closures if c not in source.closures)
        periods = self.periods if own == period else self.with_period(own).periods
        station = self.edited(base=_at_all_hours(problem, even, closures=closures), periods=periods)
        return station._keeping(own, problem)

    @cached_property
    def _problems(self) -> dict[Period, Problem]:
        return {}

    def _keeping(self, period: Period, problem: Problem) -> "Station":
        """Hand out this very problem for the period, if it is what would be worked out anyway."""
        derived = self.problem(period)
        plain = ("calls_per_hour", "speed_factor", "closures", "shift_name")
        alike = all(getattr(derived, name) == getattr(problem, name) for name in plain)
        if alike and derived.demand.equals(problem.demand):
            self._problems[period] = problem
        return self

    def _period_of(self, tour: Tour) -> Period:
        """The period of its name; else one like that which it overlaps most, in its own hours."""
        if own := next((period for period in self.periods if period.name == tour.name), None):
            return own
        minutes = np.bincount(self.period_by_minute[tour.hours.by_minute], None, len(self.periods))
        like, rate = self.periods[minutes.argmax()], None
        if like.calls_per_hour is not None:
            rate = float(np.average([self.rate(each) for each in self.periods], weights=minutes))
        return replace(like, name=tour.name, hours=tour.hours, calls_per_hour=rate)


def _at_all_hours(problem: Problem, even: Demand | None, **changes: Any) -> Problem:
    defaults: dict[str, Any] = {name: getattr(Problem, name) for name in OF_THE_PERIOD}
    return replace(problem, **{**defaults, "demand": even, **changes})


def _source_of(problem: Problem) -> DemandSource:
    by_streets = problem.demand.follows_streets and problem.demand.equals(problem.street_demand())
    return DemandSource(given=None if by_streets else problem.demand)


def _require_names(names: list[str]) -> None:
    if not names:
        raise InputError(tr("Give every shift a name."))
    if len({name.casefold() for name in names}) < len(names):
        raise InputError(tr("Two shifts have the same name. Rename one of them."))
