"""A placement of units on sites, its evaluation by Jarvis's approximation, and moves on it."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.dispatch import Dispatch, Zones, move_unit, rank_units
from patrolcube.solver.queueing.erlang import erlang_loss
from patrolcube.solver.queueing.jarvis import (
    Reach,
    Workload,
    dispatch_fractions,
    expected_trips,
    initial_workload,
    reach_within,
    solve_workload,
)
from patrolcube.solver.search.best.data import UNPOSTED, SearchData
from patrolcube.solver.search.best.score import Score, beta_violation

_TOLERANCE = 3e-5
_LEAST_SPARE = 0.05
"""Of the units' capacity. A queue beyond that is ranked as if it were there."""


class Placement(NamedTuple):
    """Changed in place, by `apply_move`."""

    sites: Ints
    dispatch: Dispatch


class State(NamedTuple):
    score: Score
    workload: Workload
    zones: Zones
    near: Reach
    close: Reach
    in_time: Floats
    """By deadline: the share of its calls that meet it."""
    pull: float
    """What a minute more of the units' mean trip to all calls adds to the objective."""


def place(data: SearchData, sites: Ints) -> tuple[Placement, State]:
    """Put each unit on its entry of `sites`, and evaluate that from a cold start."""
    metres = data.length_min[data.kind, sites] * data.metres_per_min[:, None].astype(np.float32)
    placement = Placement(sites.copy(), rank_units(data.minutes[data.kind, sites], metres))
    start = initial_workload(placement.dispatch, data.shares, data.model.calls)
    return placement, evaluate_state(data, placement, start)


@kernel
def evaluate_state(data: SearchData, placement: Placement, start: Workload) -> State:
    """Score a placement, starting Jarvis's iteration from `start`."""
    model, shares, dispatch = data.model, data.shares, placement.dispatch
    zones, workload = solve_workload(
        dispatch, shares, model.calls, start, _TOLERANCE, model.negligible
    )
    load = model.calls.per_min * workload.service_min
    answers = dispatch_fractions(zones, load, workload.busy, model.paper_model)
    near = reach_within(model.t_max_min, dispatch, zones, answers)
    close = reach_within(2 * model.t_max_min, dispatch, zones, answers)
    objective, pull = workload.service_min - model.calls.on_scene_min, 0.0
    at_once = 1 - erlang_loss(len(workload.busy), load)
    if data.queue.has_reserve or data.queue.calls_wait:
        held, objective, pull = _with_queue(data, placement.sites, load, objective)
        for point in range(len(shares)):
            near.reliability[point] *= (1 - held) / at_once
            close.reliability[point] *= (1 - held) / at_once
        at_once = 1 - held

    coverage, far, overwork, late = 0.0, 0.0, 0.0, 0.0
    for point, reliability in enumerate(mixed(near.reliability, data.group_shares)):
        coverage += shares[point] * (reliability >= data.alpha[point])
    coverage /= data.group_shares[0]  # those were the first group's shares
    for point, reliability in enumerate(mixed(close.reliability, data.group_shares)):
        far += beta_violation(reliability, data.beta[point])
    for busy in workload.busy:
        overwork += max(busy - model.max_busy, 0.0)
    if model.paper_model:
        objective = pull = 0.0
        _, expected_m = expected_trips(dispatch, zones, answers.by_unit, answers.total)
        for point in range(len(shares)):
            covered = near.reliability[point] >= data.alpha[point]
            objective += shares[point] * covered * expected_m[point]
    in_time = np.empty(len(data.deadlines.required))
    for target, required in enumerate(data.deadlines.required):
        in_time[target] = at_once * _share_in_time(data, target, dispatch, zones, answers.by_unit)
        late += max(required - in_time[target], 0.0)
    score = Score(objective, model.coverage - coverage, far, overwork, late)
    return State(score, workload, zones, near, close, in_time, pull)


@kernel
def mixed(by_point: Floats, group_shares: Floats) -> Floats:
    """For each distinct point: the mean over its copies, one for each group of calls."""
    if len(group_shares) == 1:
        return by_point
    mean = np.zeros(len(by_point) // len(group_shares))
    for point in range(len(by_point)):
        mean[point % len(mean)] += group_shares[point // len(mean)] * by_point[point]
    return mean


@kernel
def _with_queue(
    data: SearchData, sites: Ints, load: float, travel_min: float
) -> tuple[float, float, float]:
    """The share of calls that no unit goes to at once, the mean wait and travel, and the pull.

    The number of busy units is a birth-death process, to which a queue adds a geometric tail.
    """
    queue, units = data.queue, len(sites)
    chance, total, held = 1.0, 0.0, 0.0
    for busy in range(units + 1):
        total, held = total + chance, held + chance * (1 - queue.may_go[busy])
        chance *= load * queue.may_go[busy] / (busy + 1)
        chance, held, total = chance / total, held / total, 1.0  # so that nothing overflows
    if not queue.calls_wait:
        return held, travel_min, 0.0
    any_call_min = 0.0
    for unit in range(units):
        any_call_min += data.any_call_min[data.kind[unit], sites[unit]] / units
    service_min = queue.on_scene_min + any_call_min
    spare = max(1 - queue.requests_per_min * service_min / units, _LEAST_SPARE)
    held /= spare + held * (1 - spare)
    wait_min = held * service_min / (units * spare)
    pull = held * (1 + 1 / (units * spare**2))
    return held, (1 - held) * travel_min + held * any_call_min + wait_min, pull


@kernel
def _share_in_time(
    data: SearchData, target: int, dispatch: Dispatch, zones: Zones, by_unit: Floats
) -> float:
    """Of a deadline's calls that a unit goes to at once."""
    shares, chance = data.deadlines.shares[target], data.deadlines.chance[target]
    steps_per_min, in_time = data.deadlines.steps_per_min[target], 0.0
    for point, zone in enumerate(zones.of_corner):
        for unit in zones.order[zone]:
            step = min(np.ceil(dispatch.minutes[unit, point] * steps_per_min), len(chance) - 1)
            in_time += shares[point] * by_unit[unit, zone] * chance[int(step)]
    return in_time


class Move(NamedTuple):
    """To move one unit, name it twice."""

    unit: int
    site: int
    other: int
    other_site: int


@kernel
def apply_move(data: SearchData, placement: Placement, move: Move) -> Move:
    """Make a move, and return the move that takes it back."""
    back = Move(move.unit, placement.sites[move.unit], move.other, placement.sites[move.other])
    metres = np.empty(len(data.shares), np.float32)
    for unit, site in ((move.unit, move.site), (move.other, move.other_site)):
        if placement.sites[unit] != site:
            kind, per_min = data.kind[unit], np.float32(data.metres_per_min[unit])
            for point in range(len(metres)):
                metres[point] = data.length_min[kind, site, point] * per_min
            move_unit(placement.dispatch, unit, data.minutes[kind, site], metres)
            placement.sites[unit] = site
    return back


@kernel
def is_allowed(data: SearchData, sites: Ints, move: Move) -> bool:
    """Whether the move keeps to open sites and to the limit on the number of units moved."""
    away = 0
    for unit, home in enumerate(data.home):
        site = move.site if unit == move.unit else sites[unit]
        site = move.other_site if unit == move.other else site
        if site != home and not data.is_open[data.kind[unit], site]:
            return False
        away += site != home and home != UNPOSTED
    return away <= data.model.max_moves


@kernel
def move_within_limit(data: SearchData, sites: Ints, unit: int, site: int) -> Move:
    """Move one unit. If that is a move too many, another, chosen at random, goes home."""
    move = Move(unit, site, unit, site)
    if data.model.max_moves < len(sites) and not is_allowed(data, sites, move):
        first = int(np.random.random() * len(sites))
        for offset in range(len(sites)):
            other = (first + offset) % len(sites)
            if data.home[other] != UNPOSTED and sites[other] != data.home[other]:
                return Move(unit, site, other, data.home[other])
    return move
