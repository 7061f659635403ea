"""The station's model as the week's queue takes it: what a call meets in each state."""

import numpy as np
from scipy.special import bdtr, gammaincc

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats
from patrolcube.solver.evaluation import IN_TIME_SHARE
from patrolcube.solver.priority import Priority
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.simulation.calls import lognormal
from patrolcube.solver.staffing.forward import STEP_MIN, WeekQueue
from patrolcube.solver.week.sites import Sites
from patrolcube.wording.words import tr

_DRAWS = 4000
_SLACK_QUANTILES = (np.arange(12) + 0.5) / 12
_FREE_SHARE = 0.6
"""Free units are taken to stand at this share of a well spread set of posts."""
_LOST_CALL_MIN = 60.0
_LONGEST_WAIT_MIN = 240.0


def require_within_reach(problem: Problem, sites: Sites) -> None:
    """Refuse a target that would be missed even with a free unit at every post."""
    rng = np.random.default_rng(0)
    nearest_min = rng.choice(sites.least_min, 50 * _DRAWS, p=problem.shares)
    for kind in (kind for kind in problem.service.kinds if kind.target_min):
        values = {"name": kind.name or tr("All calls"), "minutes": kind.target_min}
        if kind.types and sites.type_name not in kind.types:
            continue
        for trip_min, message in (
            (
                np.full_like(nearest_min, problem.mean_start_min),
                tr(
                    "No staffing can reach 9 in 10 calls of “{name}” within {minutes:g} min: call "
                    "handling and the start delay alone take longer. Raise the target.",
                    **values,
                ),
            ),
            (
                nearest_min,
                tr(
                    "No staffing can reach 9 in 10 calls of “{name}” within {minutes:g} min, even "
                    "with a free unit at every allowed post. Raise the target, or allow "
                    "more posts.",
                    **values,
                ),
            ),
        ):
            if np.mean(_responses(problem, kind, trip_min, rng) <= kind.target_min) < IN_TIME_SHARE:
                raise InputError(message)


def week_queue(problem: Problem, sites: Sites, per_hour: Floats, most_units: int) -> WeekQueue:
    """For up to so many units on the street. More count as that many."""
    service, rng = problem.service, np.random.default_rng(0)
    states = most_units + 12 + int(4 * np.sqrt(most_units))
    street, state = np.ogrid[: most_units + 1, :states]
    free = np.maximum(street - state, 0)
    # By free units and by how many of them are not away on other duties.
    counts = np.arange(most_units + 1)
    at_most = bdtr(np.minimum(counts, counts[:, None]), counts[:, None], 1 - service.other_duties)
    at_hand = np.diff(at_most, prepend=0)  # binomial, without scipy.stats and its slow import
    trips_min = _trips_by_free_units(sites, most_units, rng)
    usual = int(np.clip(problem.requests_per_min * problem.request_on_scene_min / 2, 3, most_units))
    clears_per_min = 1 / max(problem.request_on_scene_min + trips_min[usual].mean(), 1.0)

    response_min, late, after_relief, relief_helps = np.zeros(free.shape), [], [], []
    for index, (kind, share) in enumerate(zip(service.kinds, service.shares, strict=True)):
        reserve = min(kind.reserve, most_units - 1)
        by_free = np.array([_responses(problem, kind, trips, rng) for trips in trips_min])
        goes, held = at_hand[:, reserve + 1 :], at_hand[:, : reserve + 1].sum(axis=1)[free]
        # A call that is held waits for units to clear, or come back, faster than graver calls come.
        graver = service.shares[:index].sum()
        turns = (
            1
            + np.maximum(reserve - free, 0)
            + (graver + share) ** 2 * np.maximum(state - street, 0)
        )
        freed = (
            np.minimum(state, street) * clears_per_min
            + (free > reserve) * free / service.other_duty_min
        )
        freed = freed * (1 - graver / 2) + 1 / _LONGEST_WAIT_MIN
        after_wait = by_free[reserve + 1]
        held_min = after_wait.mean() + (free > 0) * turns / freed
        response_min += share * (goes @ by_free[reserve + 1 :].mean(axis=1))[free]
        response_min += share * held * (held_min if service.calls_wait else _LOST_CALL_MIN)
        if kind.target_min:
            slack_min = np.quantile(kind.target_min - after_wait, _SLACK_QUANTILES).clip(min=0)
            waits_too_long = gammaincc(turns[..., None], freed[..., None] * slack_min).mean(axis=-1)
            at_once = goes @ (by_free[reserve + 1 :] > kind.target_min).mean(axis=1)
            late.append(at_once[free] + held * (waits_too_long if service.calls_wait else 1))
            after_relief.append(np.mean(slack_min == 0))
            relief_helps.append(service.calls_wait * np.minimum(slack_min / STEP_MIN, 1).mean())
    units_needed = np.zeros(max(len(kind.units_per_call) for kind in service.kinds))
    for kind, share in zip(service.kinds, service.shares, strict=True):
        units_needed[: len(kind.units_per_call)] += share * kind.unit_shares
    return WeekQueue(
        np.repeat(per_hour / 60, 60 // STEP_MIN),
        np.trim_zeros(units_needed, "b").astype(np.float32),
        float(clears_per_min),
        service.calls_wait,
        response_min.astype(np.float32),
        np.reshape(late, (-1, *free.shape)).astype(np.float32),
        np.array(after_relief, float),
        np.array(relief_helps, float),
    )


def _trips_by_free_units(sites: Sites, most_units: int, rng: np.random.Generator) -> Floats:
    """By the number of units at hand: drawn trips from the nearest of them to a call."""
    posts = sites.spread(int(most_units / _FREE_SHARE) + 1)
    minutes = sites.minutes[posts][:, rng.choice(len(sites.shares), _DRAWS, p=sites.shares)]
    luck, trips_min = rng.random(minutes.shape), np.empty((most_units + 1, _DRAWS))
    for free in range(1, most_units + 1):
        among = int(free / _FREE_SHARE) + 1
        chosen = np.argpartition(luck[:among], free - 1, axis=0)[:free]
        trips_min[free] = np.take_along_axis(minutes, chosen, axis=0).min(axis=0)
    trips_min[0] = trips_min[1]
    return trips_min


def _responses(
    problem: Problem, kind: Priority, trip_min: Floats, rng: np.random.Generator
) -> Floats:
    """Of a priority's calls that do not wait, from trips as the travel tables give them."""
    route_min = np.maximum(trip_min - problem.mean_start_min, 0) / problem.mean_slowness
    scatter = lognormal(problem.service.scatter, len(trip_min), rng)
    handling_min = rng.exponential(kind.handling_min, len(trip_min))
    return np.asarray(handling_min + (kind.start_min + route_min / kind.speed) * scatter)
