"""A placement on a board, and its Jarvis evaluation."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.evaluation import weighted_sum
from patrolcube.solver.queueing.dispatch import Dispatch, Zones, move_unit, rank_units
from patrolcube.solver.queueing.erlang import erlang_loss
from patrolcube.solver.queueing.evaluator import cold_start
from patrolcube.solver.queueing.jarvis import (
    Reach,
    Workload,
    answered_within,
    balance,
    expected_trips,
    reach_within,
    who_answers,
)
from patrolcube.solver.search.best.board import Board
from patrolcube.solver.search.best.score import Score, lateness

_TOLERANCE = 3e-5


class Placement(NamedTuple):
    """Changed in place, by `put`."""

    sites: Ints
    dispatch: Dispatch


class State(NamedTuple):
    score: Score
    workload: Workload
    zones: Zones
    near: Reach
    close: Reach


def place(board: Board, sites: Ints) -> tuple[Placement, State]:
    minutes = board.minutes[board.kind, sites]
    dispatch = rank_units(minutes, minutes * board.metres_per_min[:, None].astype(np.float32))
    start = cold_start(dispatch, board.shares, board.goal.calls)
    return Placement(sites.copy(), dispatch), assess(board, dispatch, start)


@kernel
def put(board: Board, placement: Placement, unit: int, site: int) -> None:
    if placement.sites[unit] != site:
        minutes = board.minutes[board.kind[unit], site]
        metres = np.empty_like(minutes)
        for point in range(len(minutes)):
            metres[point] = minutes[point] * np.float32(board.metres_per_min[unit])
        move_unit(placement.dispatch, unit, minutes, metres)
        placement.sites[unit] = site


@kernel
def assess(board: Board, dispatch: Dispatch, start: Workload) -> State:
    goal, shares = board.goal, board.shares
    zones, workload = balance(dispatch, shares, goal.calls, start, _TOLERANCE, goal.negligible)
    answers = who_answers(zones, goal.calls, workload, goal.paper_model)
    if board.inflation.max() > board.inflation.min():
        _inflate(answers.reliability, board.inflation)
    near = reach_within(goal.t_max_min, dispatch, zones, answers)
    close = reach_within(2 * goal.t_max_min, dispatch, zones, answers)

    coverage, far, overwork = 0.0, 0.0, 0.0
    for point in range(len(shares)):
        coverage += shares[point] * (near.reliability[point] >= board.alpha[point])
        far += lateness(close.reliability[point], board.beta[point])
    for busy in workload.busy:
        overwork += max(busy - goal.max_busy, 0.0)
    objective = workload.service_min - goal.calls.on_scene_min
    if goal.paper_model:
        objective, expected_m = 0.0, expected_trips(dispatch, zones, answers)[1]
        for point in range(len(shares)):
            covered = near.reliability[point] >= board.alpha[point]
            objective += shares[point] * covered * expected_m[point]
    reached = 0.0
    if goal.reached > 0:
        not_lost = 1 - erlang_loss(len(workload.busy), goal.calls.per_min * workload.service_min)
        in_time = answered_within(goal.t_max_min, dispatch, zones, answers)
        reached = not_lost * weighted_sum(shares, in_time)
    score = Score(objective, goal.coverage - coverage, far, overwork, goal.reached - reached)
    return State(score, workload, zones, near, close)


@kernel
def _inflate(reliability: Floats, inflation: Floats) -> None:
    for zone in range(len(reliability)):
        for units in range(reliability.shape[1]):
            reliability[zone, units] = max(
                1 - (1 - reliability[zone, units]) * inflation[units], 0.0
            )
