"""The calls that a simulation serves: drawn from the settings, and split into requests."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.priority import Priority
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.simulation.serve import (
    Requests,
)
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


def draw_calls(problem: Problem, count: int, rng: np.random.Generator) -> CallStream:
    """Handling leaves a Poisson stream Poisson, so it is drawn apart from the moments of call."""
    ready_min = np.cumsum(rng.exponential(60 / problem.calls_per_hour, count))
    return drawn_at(problem, ready_min, draw_by_share(problem.shares, count, rng), rng)


def drawn_at(
    problem: Problem, ready_min: Floats, corner: Ints, rng: np.random.Generator
) -> CallStream:
    """Calls at these moments and corners, with all else about them drawn from the settings."""
    service, count = problem.service, len(corner)
    priority = draw_by_share(service.shares, count, rng)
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
        return lognormal(service.variation, count, rng)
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


def requests_of(
    problem: Problem, calls: CallStream, kinds: Sequence[Priority], rng: np.random.Generator
) -> Requests:
    """One for each unit that the calls need. `kinds` are the priorities that the calls index."""
    if calls.units_needed.max(initial=1) > 1:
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
        scatter = lognormal(problem.service.scatter, len(calls.corner), rng)
        trips = trips[0] * scatter, trips[1] * scatter
    return Requests(calls.ready_min, calls.corner, calls.priority, calls.on_scene_min, *trips)


def lognormal(deviation: float, count: int, rng: np.random.Generator) -> Floats:
    """With a mean of one."""
    variance = np.log1p(deviation**2)
    return rng.lognormal(-variance / 2, np.sqrt(variance), count)


def draw_by_share(shares: Floats, count: int, rng: np.random.Generator) -> Ints:
    """Counting and then shuffling is several times quicker than drawing one by one."""
    drawn = np.repeat(np.arange(len(shares), dtype=np.int32), rng.multinomial(count, shares))
    return rng.permutation(drawn) if len(shares) > 1 else drawn
