"""The staffing study: today's tours beside the proposal, and what more or fewer hours would do."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from patrolcube.errors import CancelledError
from patrolcube.solver.arrays import Floats
from patrolcube.solver.hours import Hours
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.shift import Tour
from patrolcube.solver.staffing.annealing import Schedule
from patrolcube.solver.staffing.rules import StaffingRules
from patrolcube.solver.staffing.schedule import Seat, unit_hours_of
from patrolcube.solver.staffing.search import Proposal, TourSearch
from patrolcube.solver.station import Station
from patrolcube.solver.week.calls import DEFAULT_CALLS, WeekCalls
from patrolcube.solver.week.figures import Week, week_of

_STEPS_EACH_WAY = 3
_TOURS_TRIED = 8
_CURVE_CALLS = 400_000
_HOURS_OF_A_LINE = 40


class Start(NamedTuple):
    """Some units that begin a tour together, once a week."""

    first_hour: int
    """Of the week, from the one that begins Monday."""
    hours: float
    units: int


@dataclass(frozen=True)
class CurvePoint:
    """The proposal with one more crew on a tour, or one fewer, than the point nearer to it."""

    unit_hours: float
    mean_response_min: float
    first_priority_min: float
    """The mean response of the most urgent priority."""
    changed: Hours | None = None
    """The tour and days that gain or lose a unit. None for the proposal itself."""


@dataclass(frozen=True, eq=False)
class Staffing:
    """Proposed tours with their posts, and their figures on calls that the search never saw."""

    rules: StaffingRules
    week: Week
    meets_rules: bool
    """False if no tours were found that meet every target and limit: these come nearest."""
    today: Week | None = None
    """The station's own tours on the same calls, if it has posted units of this type."""
    curve: tuple[CurvePoint, ...] = ()
    """In rising order of unit-hours, with the proposal among them."""
    is_rough: bool = False
    """Whether the search is still going, or was stopped."""

    @property
    def tours(self) -> tuple[Tour, ...]:
        return self.week.tours

    @property
    def unit_hours(self) -> float:
        """A week, of the staffed type."""
        return unit_hours_of(self.tours, self.rules.type_name)

    @property
    def starts(self) -> tuple[Start, ...]:
        """Those of the staffed type, in order through the week."""
        units = Counter[tuple[int, float]]()
        for tour in self.tours:
            for start_min in tour.hours.starts_min.tolist():
                count = sum(unit.type == self.rules.type_name for unit in tour.plan)
                units[start_min // 60, tour.hours.length_min / 60] += count
        return tuple(Start(*key, count) for key, count in sorted(units.items()) if count)


def staff(
    station: Station,
    rules: StaffingRules,
    *,
    effort: float = 1.0,
    with_curve: bool = True,
    stop: Stop = never,
    on_progress: Callable[[Staffing, float], None] = lambda *_: None,
) -> Staffing:
    """Find tours. `on_progress` is given each rough answer, and the share of the work done.

    Once `stop` is true the best so far is returned, or CancelledError raised if there is none.
    """

    def rough(proposal: Proposal) -> Staffing:
        return Staffing(rules, proposal.week, not proposal.miss, is_rough=True)

    search = TourSearch(station, rules, effort=effort, stop=stop)
    best = search.run(lambda proposal, done: on_progress(rough(proposal), 0.9 * done))
    found = rough(best)
    with suppress(CancelledError):
        raise_on(stop)
        # As many as any week is run on, so that the tours give the same figures there.
        calls = WeekCalls(station, count=int(DEFAULT_CALLS * min(effort, 1)), seed=station.seed)
        found = replace(found, week=week_of(calls, best.week.tours), is_rough=False)
        if (today := todays_tours(station)) and unit_hours_of(today, rules.type_name):
            found = replace(found, today=week_of(calls, today))
        if with_curve:
            found = replace(found, curve=_curve(search, best, found.week, effort, stop))
    return found


def todays_tours(station: Station) -> tuple[Tour, ...]:
    """Its tours at today's posts; else those last recorded; else its tours as planned."""
    if station.record and not all(tour.today for tour in station.tours):
        return station.record[-1].tours
    return tuple(replace(tour, plan=tour.today or tour.plan) for tour in station.tours)


def _curve(
    search: TourSearch, best: Proposal, week: Week, effort: float, stop: Stop
) -> tuple[CurvePoint, ...]:
    """Each point is simulated on the same calls, and shifted so that the proposal's is its own."""
    station = search.station
    calls = WeekCalls(station, count=int(_CURVE_CALLS * min(effort, 1)), seed=station.seed)

    def minutes(of: Week) -> Floats:
        return np.array(
            [of.mean_response_min, of.responses[0].mean_min if of.responses else np.inf]
        )

    def point(tours: tuple[Tour, ...], figures: Floats, changed: Hours | None) -> CurvePoint:
        mean_min, first_min = figures.tolist()
        return CurvePoint(
            unit_hours_of(tours, search.rules.type_name), mean_min, first_min, changed
        )

    if week.overloaded:
        return ()
    shift_min = minutes(week) - minutes(week_of(calls, week.tours))
    points = [point(week.tours, minutes(week), None)]
    for sign in (-1, 1):
        posts = best.posts
        for schedule, changed in _steps(search, best.schedule, sign):
            raise_on(stop)
            posts = search.posted(schedule, posts, sweeps=0)
            tours = search.maker.tours(schedule, posts)
            points.append(point(tours, minutes(week_of(calls, tours)) + shift_min, changed))
    return tuple(sorted(points, key=lambda point: point.unit_hours))


def _steps(search: TourSearch, schedule: Schedule, sign: int) -> Iterator[tuple[Schedule, Hours]]:
    """Add a crew's week to the tour that gains most, or take one from that which loses least."""
    for _ in range(_STEPS_EACH_WAY):
        worked = schedule.counts.sum(axis=0)
        largest_first = np.argsort(-worked[worked > 0], kind="stable")
        tours = np.argwhere(worked)[largest_first[:_TOURS_TRIED]].tolist()
        options = [
            _changed(search, schedule, Seat(hour, length, 0), sign) for hour, length in tours
        ]
        if not (lawful := [option for option in options if option and option[1].counts.any()]):
            return
        _, schedule, changed = min(lawful, key=lambda option: (_is_short(option[2]), option[0]))
        yield schedule, changed


def _is_short(hours: Hours) -> bool:
    """Whether it is much less than a crew's week."""
    return len(hours.days) * hours.length_min / 60 < 0.8 * _HOURS_OF_A_LINE


def _changed(
    search: TourSearch, schedule: Schedule, tour: Seat, sign: int
) -> tuple[float, Schedule, Hours] | None:
    """One tour with a unit more or fewer on the days that suit best, and the response an hour."""
    hours, rules = search.rules.tour_hours[tour.length], search.rules

    def on_days(days: list[int]) -> Schedule:
        changed = deepcopy(schedule)
        changed.counts[days, tour.hour, tour.length] += sign
        return changed

    days = np.flatnonzero(schedule.counts[:, tour.hour, tour.length] + sign >= 0).tolist()
    days = [day for day in days if search.maker.keeps_limits(on_days([day]))]
    if not rules.same_every_day:
        days.sort(key=lambda day: search.response_min(on_days([day])))
        days = days[: max(round(_HOURS_OF_A_LINE / hours), 1)]
    if len(days) < (7 if rules.same_every_day else 1) or not search.maker.keeps_limits(
        on_days(days)
    ):
        return None
    change_min = search.response_min(on_days(days)) - search.response_min(schedule)
    return (
        change_min / (hours * len(days)),
        on_days(days),
        search.maker.hours(tour, frozenset(days)),
    )
