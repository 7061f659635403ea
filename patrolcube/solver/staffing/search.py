"""The search for tours: anneal on the week's queue, simulate, correct the queue, and go again."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from patrolcube.errors import CancelledError, InputError
from patrolcube.solver.arrays import Floats
from patrolcube.solver.demand import Demand
from patrolcube.solver.evaluation import IN_TIME_SHARE
from patrolcube.solver.hours import WEEK_HOURS
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.queueing.equivalent import away_share
from patrolcube.solver.search.best.pool import WorkerPool
from patrolcube.solver.search.warm_up import one_street
from patrolcube.solver.staffing.annealing import (
    STEPS_PER_HOUR,
    Cooling,
    Goal,
    Schedule,
    anneal,
    manning_of,
)
from patrolcube.solver.staffing.first_cover import first_cover, units_wanted
from patrolcube.solver.staffing.forward import (
    BUSY,
    FIRST_LATE,
    ON_DUTY,
    ON_STREET,
    RESPONSE,
    STEP_MIN,
    STEPS,
    Course,
)
from patrolcube.solver.staffing.rules import StaffingRules
from patrolcube.solver.staffing.schedule import Seat, TourMaker, unit_hours_of
from patrolcube.solver.staffing.tables import require_within_reach, week_queue
from patrolcube.solver.station import Station
from patrolcube.solver.week.calls import WeekCalls
from patrolcube.solver.week.figures import Week, hourly, week_of
from patrolcube.solver.week.rates import week_rates
from patrolcube.solver.week.sites import Sites
from patrolcube.wording.words import tr

_CHAINS = 2
_MOVES_PER_STINT = 1500
_WORK = 2e10
"""The most updates of one state's chance in a chain's longest run, for a usual station."""
_FIRST_CALLS, _CALLS, _MOST_CALLS = 150_000, 1_000_000, 3_000_000
_WEEKS_WANTED = 300
_LATE_ALLOWED = 1 - IN_TIME_SHARE
_AIM = 0.98
"""Of the late calls allowed: a search leaves many hours only just on target."""
_PASSES = 1.04
_MOST_REPAIRS = 3
_MOST_BUSY_FOR_POSTING = 0.9
_USUAL_TOUR_HOURS, _USUAL_STINTS = 8, 250
"""The temperatures and `_WORK` were tuned on a station of this size."""
_FEWEST_STINTS, _FEWEST_MOVES = 20, 50
_STEPS_REDONE_PER_MOVE = 130
"""About, before the queue has forgotten a move on one day."""


class Round(NamedTuple):
    """One run of the annealing. Temperatures are in units of what an hour on duty is worth."""

    share: float
    """Of the longest run's moves."""
    temperatures: tuple[float, float]
    miss_prices: tuple[float, float]
    daily: bool = False
    """Whether all days stay alike, which settles the start times far sooner."""


_FIRST = Round(0.01, (1.0, 0.1), (10.0, 300.0), daily=True)
_LATER = (
    Round(0.15, (2.5, 0.2), (5.0, 100.0), daily=True),
    Round(1.0, (1.6, 0.25), (6.0, 80.0)),
    Round(0.5, (0.9, 0.15), (15.0, 300.0)),
)
_REPAIR = Round(0.1, (0.3, 0.1), (100.0, 1000.0))


@dataclass(frozen=True, eq=False)
class Proposal:
    """A schedule with its posts, and how it did on simulated calls."""

    schedule: Schedule
    posts: dict[Seat, int]
    week: Week
    miss: float
    """How far its worst hour is beyond a target or a rule, as a share. 0 if all hold."""


class TourSearch:
    """Finds tours for one station under one set of rules."""

    def __init__(
        self, station: Station, rules: StaffingRules, *, effort: float = 1.0, stop: Stop = never
    ) -> None:
        self.station, self.rules, self._effort, self._stop = station, rules, effort, stop
        self._per_hour = week_rates(station).per_hour
        problem = _mean_problem(station, self._per_hour)
        self._is_least = rules.unit_hours is None
        self._aiming = [
            index for index, kind in enumerate(problem.service.kinds) if kind.target_min
        ]
        self._aiming *= self._is_least
        sites = Sites(problem, rules.type_name)
        if self._is_least:
            _require_a_goal(self._aiming, rules)
            require_within_reach(problem, sites)
        else:
            problem = problem.without_targets()
        self.maker = TourMaker(station, rules, sites)
        self._make_queue = partial(week_queue, problem, sites, self._per_hour)
        self._queue, self._wanted = units_wanted(self._make_queue, self.maker.layout, rules)
        scopes = WEEK_HOURS // rules.scope.hours
        self._errors = np.ones((scopes, len(self._aiming)))
        """What the queue's late calls must be multiplied by, to be those of a simulation."""
        self._busy_error, self._rng = 1.0, np.random.default_rng(station.seed)

    def run(self, on_proposal: Callable[[Proposal, float], None]) -> Proposal:
        """The best proposal. Each is told with the share of the work done. Stop keeps the best."""
        found: list[Proposal] = []
        with suppress(CancelledError), WorkerPool(self._stop) as pool:
            for done, proposal in self._proposals(pool):
                found.append(proposal)
                on_proposal(min(found[1:] or found, key=self._rank), done)
        if not found:
            raise CancelledError
        return min(found[1:] or found, key=self._rank)

    def figures_of(self, schedule: Schedule) -> Floats:
        """The queue's figures under a schedule, by step."""
        course = self._blank_course()
        still = Cooling(0, (1.0, 1.0), (1.0, 1.0), False, 0)
        anneal(
            self._queue, self.maker.layout, self._goal(), schedule, course, still, np.zeros(1, bool)
        )
        return course.figures

    def response_min(self, schedule: Schedule) -> float:
        """The responses of a week's calls added up, as the queue has them."""
        return float(self.figures_of(schedule)[:, RESPONSE].sum())

    def posted(self, schedule: Schedule, known: dict[Seat, int], *, sweeps: int) -> dict[Seat, int]:
        """Sites for the schedule's seats."""
        return self._posted(schedule, self.figures_of(schedule), known, sweeps)

    def calls(self, seed: int) -> WeekCalls:
        """Enough for each hour's share in time to be known to about a point."""
        count = np.clip(_WEEKS_WANTED * self._per_hour.sum(), _CALLS, _MOST_CALLS)
        return WeekCalls(self.station, count=int(count * min(self._effort, 1)), seed=seed)

    def _posted(
        self, schedule: Schedule, figures: Floats, known: dict[Seat, int], sweeps: int
    ) -> dict[Seat, int]:
        street = manning_of(self.maker.layout, schedule)[ON_STREET].clip(min=1)
        away = away_share(self.station.base, figures[:, BUSY] / STEP_MIN / street)
        busy = np.minimum(away, _MOST_BUSY_FOR_POSTING)
        return self.maker.posts(schedule, busy, self._queue.calls_per_min, known, sweeps=sweeps)

    def _proposals(self, pool: WorkerPool) -> Iterator[tuple[float, Proposal]]:
        layout, seed = self.maker.layout, self.station.seed + 1  # the final figures see other calls
        covers = pool.map(partial(first_cover, self._wanted, layout), range(_CHAINS))
        chains = [self.maker.schedule(counts) for counts in covers]
        best = self._annealed(chains, _FIRST, pool)
        few = WeekCalls(self.station, count=int(_FIRST_CALLS * min(self._effort, 1)), seed=seed)
        yield 0.05, (last := pool.run(lambda: self._tried(best, {}, few, sweeps=0)))
        calls = pool.run(lambda: self.calls(seed))
        rounds, done = [*_LATER, *[_REPAIR] * _MOST_REPAIRS], 0.1
        for index, each in enumerate(rounds):
            if index >= len(_LATER) and not last.miss:
                return
            best = self._annealed(chains, each, pool)
            chains = [deepcopy(best) for _ in chains]
            sweeps = 2 if index < len(_LATER) else 0
            last = pool.run(partial(self._tried, best, last.posts, calls, sweeps=sweeps))
            done = min(done + 0.5 * each.share, 0.99)
            yield done, last

    def _annealed(self, chains: list[Schedule], each: Round, pool: WorkerPool) -> Schedule:
        """Run every chain on, and give a copy of the best."""
        goal, daily = self._goal(), each.daily or self.rules.same_every_day
        stints_moved = (7 if daily else 1) * np.mean(self.rules.tour_hours) / _USUAL_TOUR_HOURS
        scale = stints_moved * (1 if self._is_least else 0.1)  # a fixed budget only shifts hours
        first, last = (float(scale * value) for value in each.temperatures)
        moves = self._moves(chains[0], each.share, daily)

        def run(job: tuple[Schedule, int]) -> float:
            cooling = Cooling(moves, (first, last), each.miss_prices, daily, job[1])
            cost, miss = anneal(
                self._queue,
                self.maker.layout,
                goal,
                job[0],
                self._blank_course(),
                cooling,
                pool.cancelled,
            )
            return cost + each.miss_prices[1] * miss

        costs = pool.map(
            run, zip(chains, self._rng.integers(2**31, size=len(chains)).tolist(), strict=True)
        )
        return deepcopy(chains[int(np.argmin(costs))])

    def _moves(self, schedule: Schedule, share: float, daily: bool) -> int:
        queue, stints = self._queue, max(int(schedule.counts.sum()), _FEWEST_STINTS)
        states, street = queue.response_min.shape[1], self._wanted.mean()
        ticks = STEP_MIN * (queue.calls_per_min.mean() + street * queue.clears_per_min) + 6
        steps = STEPS if daily else _STEPS_REDONE_PER_MOVE
        work = steps * ticks * (states + 40) * (2 + len(queue.units_needed))
        affordable = _WORK * np.clip(stints / _USUAL_STINTS, 1, 5) / work
        wanted = _MOVES_PER_STINT * stints / (7 if daily else 1)
        return int(self._effort * share * min(wanted, affordable)) + _FEWEST_MOVES

    def _goal(self) -> Goal:
        steps = STEPS_PER_HOUR * self.rules.scope.hours
        calls = STEP_MIN * self._queue.calls_per_min.reshape(-1, steps).sum(axis=1)
        allowed = _AIM * _LATE_ALLOWED * calls[:, None] / self._errors
        max_busy = self.rules.max_busy / self._busy_error if self.rules.max_busy < 1 else np.inf
        # An hour on duty is about worth a seventh of the response of the calls that it takes.
        worth_min = self._queue.response_min[-1, 0] * calls.sum() / self._wanted.sum() / 7
        response_price = (0.002 if self._is_least else 1) / max(
            worth_min, 0.05 * calls.sum() / self._wanted.sum()
        )
        return Goal(float(self._is_least), float(response_price), steps, allowed, float(max_busy))

    def _blank_course(self) -> Course:
        chances = np.zeros((STEPS, self._queue.response_min.shape[1]), np.float32)
        chances[:, 0] = 1
        return Course(chances, np.zeros((STEPS, FIRST_LATE + len(self._aiming))))

    def _tried(
        self, schedule: Schedule, known: dict[Seat, int], calls: WeekCalls, *, sweeps: int
    ) -> Proposal:
        """Post and simulate a schedule, and learn from that how the queue errs."""
        figures = self.figures_of(schedule)
        posts = self._posted(schedule, figures, known, sweeps)
        raise_on(self._stop)
        week, rules = week_of(calls, self.maker.tours(schedule, posts)), self.rules

        def by_scope(by_hour: Floats) -> Floats:
            return np.asarray(by_hour.reshape(-1, rules.scope.hours).sum(axis=1))

        expected, worst = by_scope(self._per_hour).clip(min=1e-12), 0.0
        for target, priority in enumerate(self._aiming):
            believed = by_scope(hourly(figures[:, FIRST_LATE + target])) / expected
            seen, variance = week.late_share(priority, rules.scope.hours)
            self._errors[:, target] = _errors(believed, seen, variance)
            worst = max(
                worst, (believed * self._errors[:, target]).max() / _LATE_ALLOWED / _PASSES - 1
            )
        on_duty = manning_of(self.maker.layout, schedule)[ON_DUTY]
        if rules.max_busy < 1:
            on_calls = hourly(week.units.on_calls)
            believed = hourly(figures[:, BUSY]) / STEP_MIN
            busiest = (by_scope(on_calls) / by_scope(hourly(on_duty)).clip(min=1)).max()
            self._busy_error = busiest / max(
                (by_scope(believed) / by_scope(hourly(on_duty)).clip(min=1)).max(), 1e-9
            )
            worst = max(worst, busiest / rules.max_busy / 1.01 - 1)
        broken = not self.maker.keeps_limits(schedule)
        return Proposal(schedule, posts, week, float(max(worst, broken, week.overloaded)))

    def _rank(self, proposal: Proposal) -> tuple[float, float, float]:
        hours = unit_hours_of(proposal.week.tours, self.rules.type_name) if self._is_least else 0
        return proposal.miss, hours, proposal.week.mean_response_min


def compile_staffing() -> None:
    """Weigh one car's week in the smallest town, so that the kernels are compiled ahead of need."""
    station = Station.of("", Problem(one_street(), Demand(np.ones(2))))
    search = TourSearch(station, StaffingRules(unit_hours=WEEK_HOURS))
    schedule = search.maker.schedule(np.zeros((7, 24, 1), np.int64))
    search.maker.keeps_limits(schedule)
    search.figures_of(schedule)


def _errors(believed: Floats, seen: Floats, variance: Floats) -> Floats:
    """By scope: the ratio of true to believed shares, trusting each as far as its noise allows."""
    floor = _LATE_ALLOWED / 20
    ratio, noise = (seen + floor) / (believed + floor), variance / (believed + floor) ** 2 + 1e-9
    known = np.isfinite(ratio)
    if not known.any():
        return np.ones(len(ratio))
    weights = believed[known] ** 2 + 1e-9
    mean = np.average(ratio[known], weights=weights)
    spread = max(np.average((ratio[known] - mean) ** 2 - noise[known], weights=weights), 1e-4)
    return np.where(known, mean + (ratio - mean) * spread / (spread + noise), mean).clip(min=0.2)


def _mean_problem(station: Station, per_hour: Floats) -> Problem:
    """The whole week as one problem: every period's calls, at the busiest period's speeds."""
    calls = np.bincount(station.period_by_minute, np.repeat(per_hour, 60), len(station.periods))
    problems = [station.problem(period) for period in station.periods]
    weights = np.average([each.shares for each in problems], axis=0, weights=calls + 1e-9)
    return replace(
        problems[calls.argmax()], demand=Demand(weights), calls_per_hour=float(per_hour.mean())
    )


def _require_a_goal(aiming: list[int], rules: StaffingRules) -> None:
    if not aiming and rules.max_busy == 1:
        raise InputError(
            tr(
                "To find the least staffing, set a response target (--response-target) or a "
                "ceiling on time spent on calls. Or give the unit-hours to place (--unit-hours)."
            )
        )
