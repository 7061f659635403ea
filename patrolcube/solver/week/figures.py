"""The figures of a week: what its calls got, and where its units' time went, by the clock."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.evaluation import IN_TIME_SHARE, Response
from patrolcube.solver.hours import WEEK_HOURS, WEEK_MIN
from patrolcube.solver.priority import Priority
from patrolcube.solver.queueing.simulation.serve import BEGIN, BREAK, END, LOST
from patrolcube.solver.queueing.simulation.simulator import Run
from patrolcube.solver.queueing.simulation.tally import margin, responses
from patrolcube.solver.shift import Tour
from patrolcube.solver.station import Station
from patrolcube.solver.week.calls import WARM_UP_WEEKS, WeekCalls
from patrolcube.solver.week.rates import WeekRates

SLOT_MIN = 10
SLOTS = WEEK_MIN // SLOT_MIN
_DEVIATIONS_OF_NOISE = 3  # two would cry wolf in some of 168 hours
_MOST_BACKLOG_WEEKS = 0.25
"""A queue that ends with more than this share of a week's requests in it grows without end."""


class CallsByClock(NamedTuple):
    """By priority and slot of ten minutes: totals over all weeks, by when the call came in."""

    calls: Floats
    answered: Floats
    response_min: Floats
    """Of those that were answered."""
    in_time: Floats
    """Within the priority's target or, where it has none, the station's target time."""


class UnitsByClock(NamedTuple):
    """By slot of ten minutes: the mean number of units."""

    on_duty: Floats
    in_briefing: Floats
    on_break: Floats
    on_calls: Floats
    """Those on overtime included."""

    @property
    def on_street(self) -> Floats:
        return np.maximum(self.on_duty - self.in_briefing - self.on_break, 0)


@dataclass(frozen=True, eq=False, kw_only=True)
class Week:
    """How a duty table does over the week. Hour 0 begins Monday; NaN stands for no figure."""

    station: Station
    tours: tuple[Tour, ...]
    rates: WeekRates
    weeks: int
    """How many were simulated."""
    responses: tuple[Response, ...]
    """By priority, over the whole week."""
    margin_min: float
    """Half the 95% confidence interval of `mean_response_min`."""
    overloaded: bool
    """Whether calls pile up from week to week, so that waits have no limit."""
    by_clock: CallsByClock
    late_by_week: tuple[Floats, Floats]
    """By priority, week and hour: the calls, and those of them that were not in time."""
    units: UnitsByClock
    overtime_by_tour: Floats
    """Hours a week."""
    missed_breaks: float
    """A week."""

    @property
    def unit_hours(self) -> float:
        return sum(tour.unit_hours for tour in self.tours)

    @property
    def overtime_hours(self) -> float:
        return float(self.overtime_by_tour.sum())

    @property
    def mean_response_min(self) -> float:
        """Of all answered calls. Infinite where the week is overloaded."""
        mean_min = _ratio(self.by_clock.response_min.sum(), self.by_clock.answered.sum())
        return np.inf if self.overloaded else float(mean_min)

    @property
    def lost_share(self) -> float:
        """Of all calls, those that get no unit. None are lost where calls wait."""
        if self.station.base.service.calls_wait:
            return 0.0
        return float(1 - self.by_clock.answered.sum() / max(self.by_clock.calls.sum(), 1))

    @property
    def calls_per_hour(self) -> Floats:
        return self.rates.per_hour

    @property
    def on_duty(self) -> Floats:
        """By hour: the mean number of units, those in a briefing or on a break included."""
        return hourly(self.units.on_duty) * SLOT_MIN / 60

    @property
    def on_street(self) -> Floats:
        """By hour: the same without them."""
        return hourly(self.units.on_street) * SLOT_MIN / 60

    @property
    def busy(self) -> Floats:
        """By hour: the time spent on calls, as a share of the time on duty."""
        return np.minimum(_ratio(hourly(self.units.on_calls), hourly(self.units.on_duty)), 1)

    def response_by_hour(self, priority: str | None = None) -> Floats:
        """The mean minutes to the first arrival, for the calls of one priority or of all."""
        rows = self._rows(priority)
        totals = self.by_clock.response_min[rows], self.by_clock.answered[rows]
        return _ratio(*(hourly(each.sum(axis=0)) for each in totals))

    def in_time_by_hour(self, priority: str | None = None) -> Floats:
        """The share of calls in time: of one priority, else of those with a target, else of all."""
        aiming = [index for index, kind in enumerate(self._kinds) if kind.target_min]
        rows = aiming if aiming and priority is None else self._rows(priority)
        totals = self.by_clock.in_time[rows], self.by_clock.calls[rows]
        return _ratio(*(hourly(each.sum(axis=0)) for each in totals))

    def late_share(self, priority: int, hours: int = 1) -> tuple[Floats, Floats]:
        """By stretch of so many hours: a priority's share of late calls, and its variance."""
        calls, late = (
            each[priority].reshape(self.weeks, -1, hours).sum(axis=2) for each in self.late_by_week
        )
        share = _ratio(late.sum(axis=0), calls.sum(axis=0))
        return share, _ratio(((late - share * calls) ** 2).sum(axis=0), calls.sum(axis=0) ** 2)

    @cached_property
    def hours_missing_a_target(self) -> Ints:
        """Those in which some priority misses its target by more than the simulation's noise."""
        missed = np.zeros(WEEK_HOURS, bool)
        for priority in (index for index, kind in enumerate(self._kinds) if kind.target_min):
            share, variance = self.late_share(priority)
            missed |= share - _DEVIATIONS_OF_NOISE * np.sqrt(variance) > 1 - IN_TIME_SHARE
        return np.flatnonzero(missed)

    @property
    def _kinds(self) -> tuple[Priority, ...]:
        return self.station.base.service.kinds

    def _rows(self, priority: str | None) -> list[int]:
        return [index for index, kind in enumerate(self._kinds) if priority in (None, kind.name)]


def week_of(calls: WeekCalls, tours: Sequence[Tour]) -> Week:
    """Serve the calls with these tours, and tally the weeks after the warm-up."""
    run, kinds = calls.run(tours), calls.calls.kinds
    counted = slice(
        int(np.searchsorted(run.calls.stream.ready_min, WARM_UP_WEEKS * WEEK_MIN)), None
    )
    outcomes, priority = run.outcomes.of(counted), run.calls.stream.priority[counted]
    changes, start_min = run.duties.changes, WARM_UP_WEEKS * WEEK_MIN
    is_counted = (changes.at_min >= start_min) & (
        changes.at_min < start_min + calls.weeks * WEEK_MIN
    )
    ends, breaks = (is_counted & (changes.kind == kind) for kind in (END, BREAK))
    tour_of_unit = np.repeat(np.arange(len(tours)), [len(tour.plan) for tour in tours])
    overtime_min = np.bincount(tour_of_unit[changes.unit[ends]], run.late_min[ends], len(tours))
    by_clock, late_by_week = _calls_by_clock(calls, run)
    return Week(
        station=calls.station,
        tours=tuple(tours),
        rates=calls.rates,
        weeks=calls.weeks,
        responses=responses(outcomes, priority, kinds),
        margin_min=margin(outcomes.response_min[outcomes.answered]),
        overloaded=_is_overloaded(run, calls.weeks),
        by_clock=by_clock,
        late_by_week=late_by_week,
        units=_units_by_clock(run, tours, is_counted, calls.weeks),
        overtime_by_tour=overtime_min / 60 / calls.weeks,
        missed_breaks=np.count_nonzero(np.isinf(run.late_min[breaks])) / calls.weeks,
    )


def _calls_by_clock(calls: WeekCalls, run: Run) -> tuple[CallsByClock, tuple[Floats, Floats]]:
    outcomes, kinds, priority = run.outcomes, calls.calls.kinds, run.calls.stream.priority
    limit_min = np.array(
        [kind.target_min or calls.station.base.targets.t_max_min for kind in kinds]
    )
    cell = priority * SLOTS + calls.called_min.astype(np.int64) % WEEK_MIN // SLOT_MIN
    counted, response_min = calls.called_min >= WARM_UP_WEEKS * WEEK_MIN, outcomes.response_min
    answered = counted & outcomes.answered
    in_time = answered & (response_min <= limit_min[priority])
    totals = (counted, answered, response_min * answered, in_time)
    by_slot = (np.bincount(cell, each, len(kinds) * SLOTS).reshape(-1, SLOTS) for each in totals)
    shape = len(kinds), WARM_UP_WEEKS + calls.weeks, WEEK_HOURS
    hour = (
        priority.astype(np.int64) * shape[1] * WEEK_HOURS + calls.called_min.astype(np.int64) // 60
    )
    came, late = (
        np.bincount(hour, each, np.prod(shape)).reshape(shape)[:, WARM_UP_WEEKS:].astype(np.float32)
        for each in (None, ~in_time)
    )
    return CallsByClock._make(by_slot), (came, late)


def hourly(by_slot: Floats) -> Floats:
    """Sums over the slots of each hour, along the last axis."""
    return np.asarray(by_slot.reshape(*by_slot.shape[:-1], WEEK_HOURS, -1).sum(axis=-1))


def _units_by_clock(run: Run, tours: Sequence[Tour], is_counted: Bools, weeks: int) -> UnitsByClock:
    changes, begun = run.duties.changes, np.isfinite(run.late_min)
    on_duty = np.sum([len(tour.plan) * tour.hours.by_minute for tour in tours], axis=0)

    def resting(kind: int) -> Floats:
        own = is_counted & begun & (changes.kind == kind)
        return _present(changes.at_min[own] + run.late_min[own], changes.length_min[own]) / weeks

    jobs = (run.served.unit != LOST) & (run.calls.requests.ready_min >= WARM_UP_WEEKS * WEEK_MIN)
    on_calls = _present(run.sent_min[jobs], run.work_min[jobs]) / weeks
    by_minute = (on_duty, resting(BEGIN), resting(BREAK), on_calls)
    return UnitsByClock._make(each.reshape(SLOTS, SLOT_MIN).mean(axis=1) for each in by_minute)


def _present(start_min: Floats, length_min: Floats) -> Floats:
    """By minute of the week: how many of these stretches, over all weeks, hold its middle."""
    first, beyond = (
        np.ceil(at - 0.5).astype(np.int64) for at in (start_min, start_min + length_min)
    )
    came, left = (np.bincount(at % WEEK_MIN, minlength=WEEK_MIN) for at in (first, beyond))
    return np.asarray(
        np.cumsum(came - left) + (beyond // WEEK_MIN - first // WEEK_MIN).sum(), float
    )


def _is_overloaded(run: Run, weeks: int) -> bool:
    if not run.calls.problem.service.calls_wait:
        return False
    left = (run.served.unit == LOST) | (run.sent_min > (WARM_UP_WEEKS + weeks) * WEEK_MIN)
    per_week = len(left) / (WARM_UP_WEEKS + weeks)
    # Calls that wait out a weekend with nobody on duty are as many after one week as after all.
    at_first = np.count_nonzero(
        (run.calls.requests.ready_min < WEEK_MIN) & (run.sent_min > WEEK_MIN)
    )
    return bool(np.count_nonzero(left) > 2 * at_first + _MOST_BACKLOG_WEEKS * per_week)


def _ratio(total: Floats, count: Floats) -> Floats:
    return np.asarray(total / np.where(count > 0, count, np.nan))
