"""The calls that a simulation serves."""

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.simulation.serve import CallStream
from patrolcube.solver.service import Service, Spread

__all__ = ["CallStream", "draw_calls", "draw_durations"]


def draw_calls(problem: Problem, count: int, rng: np.random.Generator) -> CallStream:
    weights = np.array([priority.weight for priority in problem.service.priorities] or [1.0])
    return CallStream(
        arrival_min=np.cumsum(rng.exponential(60 / problem.calls_per_hour, count)),
        corner=_draw_by_share(problem.shares, count, rng),
        priority=_draw_by_share(weights / weights.sum(), count, rng),
        on_scene_min=problem.on_scene_min * draw_durations(problem.service, count, rng),
    )


def draw_durations(service: Service, count: int, rng: np.random.Generator) -> Floats:
    """`count` times on scene with the service's spread, scaled to a mean of one."""
    if service.spread == Spread.RECORDS and service.records:
        return rng.choice(service.records.minutes / service.records.minutes.mean(), count)
    if service.spread == Spread.LOGNORMAL:
        variance = np.log1p(service.variation**2)
        return rng.lognormal(-variance / 2, np.sqrt(variance), count)
    return np.ones(count) if service.spread == Spread.FIXED else rng.exponential(1, count)


def _draw_by_share(shares: Floats, count: int, rng: np.random.Generator) -> Ints:
    """Counting and then shuffling is several times quicker than drawing one by one."""
    drawn = np.repeat(np.arange(len(shares), dtype=np.int32), rng.multinomial(count, shares))
    return rng.permutation(drawn) if len(shares) > 1 else drawn
