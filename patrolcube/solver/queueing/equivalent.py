"""The station's model as Jarvis's approximation can take it.

Start delays and speeds are already in the travel tables. A reserve, and the limits on who may
answer, are left to the simulation.
"""

from typing import TypeVar

import numpy as np
from scipy.special import ndtri

from patrolcube.solver.arrays import Floats
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.dispatch import Dispatch
from patrolcube.solver.queueing.jarvis import Calls

_LEAST_CALLS_PER_MIN = 1e-5
_NORMAL_QUANTILES = ndtri((np.arange(9) + 0.5) / 9)
_CURVE_POINTS = 200
Share = TypeVar("Share", float, Floats)


def equivalent_calls(problem: Problem, units: int) -> Calls:
    """Each backup is one more call. Other duties turn a load of `a` into `(1 - d) a + d m`."""
    duty_share = float(problem.service.other_duties)
    if not duty_share:
        return Calls(problem.requests_per_min, float(problem.request_on_scene_min))
    per_min = max((1 - duty_share) * problem.requests_per_min, _LEAST_CALLS_PER_MIN)
    duty_min = duty_share * units / per_min
    return Calls(per_min, problem.request_on_scene_min + duty_min, duty_share, duty_min)


def away_share(problem: Problem, on_calls: Share) -> Share:
    """The share of its time that a unit is not free, from the share that it spends on calls."""
    duty_share = problem.service.other_duties
    return duty_share + (1 - duty_share) * on_calls


def on_calls_share(problem: Problem, away: Floats) -> Floats:
    """The inverse of `away_share`."""
    duty_share = problem.service.other_duties
    return np.maximum(away - duty_share, 0) / (1 - duty_share)


def reached_in_time(problem: Problem, dispatch: Dispatch, away: Floats, mean_min: Floats) -> Floats:
    """By corner: the chance that an answered call is reached in time, with handling and scatter.

    A call takes the first-due unit's trip if that is free, and otherwise the mean of the rest.
    """
    first = dispatch.rank.argmin(axis=0)
    first_min, passed_on = dispatch.minutes[first, np.arange(len(first))], away[first]
    others_min = first_min + (mean_min - first_min) / np.maximum(passed_on, 1e-6)
    trip_min = np.linspace(0, 4 * problem.targets.t_max_min + problem.mean_start_min, _CURVE_POINTS)
    curve = chance_in_time(problem, trip_min, problem.targets.t_max_min, problem.service.shares)
    own, others = (np.interp(minutes, trip_min, curve) for minutes in (first_min, others_min))
    return np.asarray((1 - passed_on) * own + passed_on * others)


def chance_in_time(problem: Problem, trip_min: Floats, limit_min: float, mix: Floats) -> Floats:
    """For each trip of the travel tables: the chance of a response within the limit, with no wait.

    `mix` is each priority's share of the calls in question.
    """
    service, chance = problem.service, np.zeros(len(trip_min))
    variance = np.log1p(service.scatter**2)
    scatter = np.exp(np.sqrt(variance) * _NORMAL_QUANTILES - variance / 2)[:, None]
    route_min = np.maximum(trip_min - problem.mean_start_min, 0) / problem.mean_slowness
    for kind, share in zip(service.kinds, mix, strict=True):
        spare_min = limit_min - (kind.start_min + route_min / kind.speed) * scatter
        handled = -np.expm1(-np.maximum(spare_min, 0) / max(kind.handling_min, 1e-9))
        chance += share * handled.mean(axis=0)
    return chance
