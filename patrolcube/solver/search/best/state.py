"""A placement of units on sites, its evaluation by Jarvis's approximation, and moves on it."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Ints
from patrolcube.solver.compiled import kernel, weighted_sum
from patrolcube.solver.queueing.dispatch import Dispatch, Zones, move_unit, rank_units
from patrolcube.solver.queueing.erlang import erlang_loss
from patrolcube.solver.queueing.jarvis import (
    Reach,
    Workload,
    answered_within,
    dispatch_fractions,
    expected_trips,
    initial_workload,
    reach_within,
    solve_workload,
)
from patrolcube.solver.search.best.data import UNPOSTED, SearchData
from patrolcube.solver.search.best.score import Score, beta_violation

_TOLERANCE = 3e-5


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


def place(data: SearchData, sites: Ints) -> tuple[Placement, State]:
    """Put each unit on its entry of `sites`, and evaluate that from a cold start."""
    metres = data.length_min[data.kind, sites] * data.metres_per_min[:, None].astype(np.float32)
    dispatch = rank_units(data.minutes[data.kind, sites], metres)
    start = initial_workload(dispatch, data.shares, data.model.calls)
    return Placement(sites.copy(), dispatch), evaluate_state(data, dispatch, start)


@kernel
def evaluate_state(data: SearchData, dispatch: Dispatch, start: Workload) -> State:
    """Score the orders in `dispatch`, starting Jarvis's iteration from `start`."""
    model, shares = data.model, data.shares
    zones, workload = solve_workload(
        dispatch, shares, model.calls, start, _TOLERANCE, model.negligible
    )
    load = model.calls.per_min * workload.service_min
    answers = dispatch_fractions(zones, load, workload.busy, model.paper_model)
    near = reach_within(model.t_max_min, dispatch, zones, answers)
    close = reach_within(2 * model.t_max_min, dispatch, zones, answers)
    inflated = False
    for factor in data.inflation:
        inflated |= factor != data.inflation[0]
    if inflated:
        for units, reliability in (near, close):
            for point in range(len(shares)):
                factor = data.inflation[min(np.int64(units[point]), zones.order.shape[1])]
                reliability[point] = max(1 - (1 - reliability[point]) * factor, 0.0)

    coverage, far, overwork = 0.0, 0.0, 0.0
    for point in range(len(shares)):
        coverage += shares[point] * (near.reliability[point] >= data.alpha[point])
        far += beta_violation(close.reliability[point], data.beta[point])
    for busy in workload.busy:
        overwork += max(busy - model.max_busy, 0.0)
    objective = workload.service_min - model.calls.on_scene_min
    if model.paper_model:
        objective = 0.0
        _, expected_m = expected_trips(dispatch, zones, answers.by_unit, answers.total)
        for point in range(len(shares)):
            covered = near.reliability[point] >= data.alpha[point]
            objective += shares[point] * covered * expected_m[point]
    reached = 0.0
    if model.reached > 0:
        in_time = answered_within(model.t_max_min, dispatch, zones, answers.by_unit)
        reached = (1 - erlang_loss(len(workload.busy), load)) * weighted_sum(shares, in_time)
    score = Score(objective, model.coverage - coverage, far, overwork, model.reached - reached)
    return State(score, workload, zones, near, close)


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
