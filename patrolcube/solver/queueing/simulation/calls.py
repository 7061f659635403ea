"""The calls that a simulation serves, and what becomes of each."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.priority import Priority
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.simulation.serve import (
    LOST,
    DispatchRules,
    Requests,
    Served,
    serve,
)
from patrolcube.solver.queueing.system import QueueingSystem
from patrolcube.solver.service import Service, Spread


class CallStream(NamedTuple):
    """By call, in the order in which they are ready for dispatch."""

    ready_min: Floats
    corner: Ints
    priority: Ints
    """An index into the priorities, of which 0 is the most urgent."""
    on_scene_min: Floats
    """Of the first unit sent."""
    handling_min: Floats
    units_needed: Ints


class Outcomes(NamedTuple):
    """By call. Response is handling, wait and travel."""

    unit: Ints
    """The first one sent, or LOST."""
    handling_min: Floats
    wait_min: Floats
    travel_min: Floats
    """From the first dispatch to the first arrival."""
    backup_min: Floats
    """From the call to the second arrival. Infinite if there was none."""
    units_sent: Ints

    @property
    def answered(self) -> Bools:
        return self.unit != LOST

    @property
    def response_min(self) -> Floats:
        return self.handling_min + self.wait_min + self.travel_min

    def of(self, chosen: Bools | Ints | slice) -> "Outcomes":
        return Outcomes._make(column[chosen] for column in self)


class Run(NamedTuple):
    outcomes: Outcomes
    requests: Requests
    served: Served
    away: Ints
    """By unit: a bit for each watched call, set if it found the unit on a call or another duty."""


def draw_calls(problem: Problem, count: int, rng: np.random.Generator) -> CallStream:
    """Handling leaves a Poisson stream Poisson, so it is drawn apart from the moments of call."""
    service = problem.service
    ready_min = np.cumsum(rng.exponential(60 / problem.calls_per_hour, count))
    corner = _draw_by_share(problem.shares, count, rng)
    priority = _draw_by_share(service.shares, count, rng)
    first_min = np.array([kind.scene_minutes(problem.on_scene_min)[0] for kind in service.kinds])
    return CallStream(
        ready_min,
        corner,
        priority,
        first_min[priority] * draw_durations(service, count, rng),
        draw_handling(service.kinds, priority, rng),
        draw_units_needed(service.kinds, priority, rng),
    )


def draw_durations(service: Service, count: int, rng: np.random.Generator) -> Floats:
    """`count` times on scene with the service's spread, scaled to a mean of one."""
    if service.spread == Spread.RECORDS and service.records:
        return rng.choice(service.records.minutes / service.records.minutes.mean(), count)
    if service.spread == Spread.LOGNORMAL:
        return _lognormal(service.variation, count, rng)
    return np.ones(count) if service.spread == Spread.FIXED else rng.exponential(1, count)


def draw_handling(kinds: Sequence[Priority], priority: Ints, rng: np.random.Generator) -> Floats:
    means = np.array([kind.handling_min for kind in kinds])
    if not means.any():
        return np.zeros(len(priority))
    return means[priority] * rng.exponential(1, len(priority))


def draw_units_needed(kinds: Sequence[Priority], priority: Ints, rng: np.random.Generator) -> Ints:
    needed = np.ones(len(priority), np.int32)
    for index, kind in enumerate(kinds):
        if kind.mean_units > 1:
            own = np.flatnonzero(priority == index)
            needed[own] += kind.unit_shares.cumsum()[:-1].searchsorted(rng.random(len(own)))
    return needed


def run_calls(
    system: QueueingSystem,
    calls: CallStream,
    kinds: Sequence[Priority],
    rng: np.random.Generator,
    watched: Ints | None = None,
) -> Run:
    """Serve calls whose priorities are `kinds`. `watched` lists calls, a multiple of 64."""
    requests = _requests(system.problem, calls, kinds, rng)
    first = np.cumsum(calls.units_needed) - calls.units_needed
    served, away = serve(
        requests,
        system.zones,
        system.dispatch.minutes,
        _rules(system, kinds, rng),
        first[:0] if watched is None else first[watched],
    )
    return Run(_outcomes(calls, served, first), requests, served, away)


def _requests(
    problem: Problem, calls: CallStream, kinds: Sequence[Priority], rng: np.random.Generator
) -> Requests:
    if calls.units_needed.max() > 1:
        call = np.repeat(np.arange(len(calls.corner)), calls.units_needed)
        calls = CallStream._make(column[call] for column in calls)
        backups = 1 + np.flatnonzero(call[1:] == call[:-1])
        means = np.array([kind.scene_minutes(problem.on_scene_min)[1] for kind in kinds])
        spread = draw_durations(problem.service, len(backups), rng)
        calls.on_scene_min[backups] = means[calls.priority[backups]] * spread
    # The travel table holds the average call's trips, and each priority's are linear in those.
    factors = np.array([1 / (kind.speed * problem.mean_slowness) for kind in kinds])
    offsets = np.array([kind.start_min for kind in kinds]) - factors * problem.mean_start_min
    trips = offsets[calls.priority], factors[calls.priority]
    if problem.service.scatter:
        scatter = _lognormal(problem.service.scatter, len(calls.corner), rng)
        trips = trips[0] * scatter, trips[1] * scatter
    return Requests(calls.ready_min, calls.corner, calls.priority, calls.on_scene_min, *trips)


def _rules(
    system: QueueingSystem, kinds: Sequence[Priority], rng: np.random.Generator
) -> DispatchRules:
    service, plan = system.problem.service, system.approximate.plan
    may_answer = np.array([[not k.types or unit.type in k.types for unit in plan] for k in kinds])
    reserve = np.array([kind.reserve for kind in kinds], np.int64)
    takes_calls = may_answer.any(axis=0) & system.problem.takes_calls(plan)
    ever_answered = may_answer.any(axis=1) & (reserve < takes_calls.sum())
    return DispatchRules(
        may_answer & takes_calls,
        takes_calls,
        reserve,
        ever_answered & service.calls_wait,
        float(service.other_duties),
        float(service.other_duty_min),
        int(rng.integers(2**31)),
    )


def _outcomes(calls: CallStream, served: Served, first: Ints) -> Outcomes:
    """`first` is each call's first request. With scatter, a backup may be the first to arrive."""
    has_backups = len(first) < len(served.unit)
    firsts = Served._make(column[first] for column in served) if has_backups else served
    unit, wait_min, travel_min = firsts
    second_min, sent = np.full(len(first), np.inf), (unit != LOST).astype(np.int32)
    for place in range(1, calls.units_needed.max()):
        call = np.flatnonzero(calls.units_needed > place)
        call = call[served.unit[first[call] + place] != LOST]
        request = first[call] + place
        after_min = served.wait_min[request] - wait_min[call] + served.travel_min[request]
        second_min[call] = np.minimum(second_min[call], np.maximum(travel_min[call], after_min))
        travel_min[call] = np.minimum(travel_min[call], after_min)
        sent[call] += 1
    backup_min = calls.handling_min + wait_min + second_min
    return Outcomes(unit, calls.handling_min, wait_min, travel_min, backup_min, sent)


def _lognormal(deviation: float, count: int, rng: np.random.Generator) -> Floats:
    """With a mean of one."""
    variance = np.log1p(deviation**2)
    return rng.lognormal(-variance / 2, np.sqrt(variance), count)


def _draw_by_share(shares: Floats, count: int, rng: np.random.Generator) -> Ints:
    """Counting and then shuffling is several times quicker than drawing one by one."""
    drawn = np.repeat(np.arange(len(shares), dtype=np.int32), rng.multinomial(count, shares))
    return rng.permutation(drawn) if len(shares) > 1 else drawn
