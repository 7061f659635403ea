"""A quick estimate of one unit's worth at many sites, with every busy share frozen.

A unit that gets to a point before a rival takes a known share of the rival's calls there, and it
decides whether the point is covered or close only where the others just fail to. So each site
costs one vectorised pass over the points, where an evaluation costs hundreds of times as much.
"""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.erlang import crowding
from patrolcube.solver.queueing.jarvis import LEAST_DEPTH, Reach
from patrolcube.solver.search.best.board import Board
from patrolcube.solver.search.best.score import Score, lateness, penalised
from patrolcube.solver.search.best.state import Placement, State

RIVALS = LEAST_DEPTH - 1
"""The nearest other units at a point: the only ones that the screen reckons with."""


class Stakes(NamedTuple):
    """What the unit can change at each point."""

    rival_min: Floats
    """By rival and point: the time to beat."""
    rival_cost: Floats
    """What a call costs when that rival answers it, in the unit's own minutes."""
    taken: Floats
    """The share of all calls that beating it wins, times the cost of the unit's minute."""
    coverage: Floats
    """By point: the coverage gained by being within T."""
    covering_cost: Floats
    """What that adds to the paper's objective, less what it saves on a missed reached share."""
    closeness: Floats
    """The lateness saved by being within 2T."""


@kernel
def screen(
    board: Board, placement: Placement, state: State, prices: Floats, unit: int, sites: Ints
) -> Floats:
    """The estimated change in penalised cost from moving `unit` to each of `sites`."""
    stakes = _stakes(board, placement, state, prices, unit)
    rows, now = board.minutes[board.kind[unit]], state.score
    limit_min = np.float32(board.goal.t_max_min)
    cost_now, coverage_now, closeness_now = _sum_stakes(
        stakes, rows[placement.sites[unit]], limit_min
    )
    changes = np.empty(len(sites))
    for index, site in enumerate(sites):
        cost, coverage, closeness = _sum_stakes(stakes, rows[site], limit_min)
        moved = Score(
            now.objective + float(cost - cost_now),
            now.shortfall - float(coverage - coverage_now),
            max(now.far - float(closeness - closeness_now), 0.0),
            now.overwork,
            now.unreached,
        )
        changes[index] = penalised(moved, prices) - penalised(now, prices)
    return changes


@kernel
def _sum_stakes(
    stakes: Stakes, minutes: Floats, limit_min: np.float32
) -> tuple[np.float32, np.float32, np.float32]:
    """In single precision and without branches, so that it vectorises."""
    rival_min, rival_cost, taken, covers, covering_cost, closes = stakes
    cost = coverage = closeness = np.float32(0)
    for point in range(len(minutes)):
        own_min = minutes[point]
        near, close = np.float32(own_min <= limit_min), np.float32(own_min <= limit_min + limit_min)
        change = near * covering_cost[point]
        for rank in range(RIVALS):
            beats = np.float32(own_min < rival_min[rank, point])
            change += beats * taken[rank, point] * (own_min - rival_cost[rank, point])
        cost += change
        coverage += near * covers[point]
        closeness += close * closes[point]
    return cost, coverage, closeness


@kernel
def _stakes(board: Board, placement: Placement, state: State, prices: Floats, unit: int) -> Stakes:
    goal, busy, minutes = board.goal, state.workload.busy, placement.dispatch.minutes
    points, paper = len(board.shares), goal.paper_model
    crowd = crowding(len(busy), goal.calls.per_min * state.workload.service_min)
    rivals, answers, takes = _rivals(state, crowd, unit)
    for others in range(len(crowd)):
        crowd[others] *= board.inflation[others + 1] / board.inflation[others]
    per_min = board.metres_per_min if paper else np.ones(len(busy))
    surcharge = _surcharges(board, state, prices)
    table = np.zeros((3, RIVALS, points + -points % 8), np.float32)  # padded, to align its rows
    rival_min, rival_cost, taken = table[0], table[1], table[2]
    gains = np.zeros((3, table.shape[2]), np.float32)
    coverage, covering_cost, closeness = gains[0], gains[1], gains[2]
    reached_price = prices[3] if state.score.unreached > 0 else 0.0
    just_late = np.nextafter(np.float32(goal.t_max_min), np.float32(np.inf))

    for point in range(points):
        zone, share, own_min = (
            state.zones.of_corner[point],
            board.shares[point],
            minutes[unit, point],
        )
        near, close = own_min <= goal.t_max_min, own_min <= 2 * goal.t_max_min
        without, within = _reliabilities(state.close, point, close, busy[unit], crowd)
        closeness[point] = lateness(without, board.beta[point]) - lateness(
            within, board.beta[point]
        )
        without, within = _reliabilities(state.near, point, near, busy[unit], crowd)
        decides = without < board.alpha[point] <= within
        coverage[point] = share * decides
        covering_cost[point] = -reached_price * share * (within - without)
        if paper and within < board.alpha[point]:
            continue
        for rank in range(min(RIVALS, len(busy))):
            rival, to_beat, cost = rivals[zone, rank], np.inf, -surcharge[unit]
            if rival != unit:
                to_beat = minutes[rival, point]
                cost += to_beat * per_min[rival] + surcharge[rival]
                if paper and decides:
                    covering_cost[point] += share * answers[zone, rank] * to_beat * per_min[rival]
            rival_min[rank, point] = min(to_beat, just_late) if paper and decides else to_beat
            rival_cost[rank, point] = cost / per_min[unit]
            taken[rank, point] = share * takes[zone, rank] * per_min[unit]
    return Stakes(rival_min, rival_cost, taken, coverage, covering_cost, closeness)


@kernel
def _rivals(state: State, crowd: Floats, unit: int) -> tuple[Ints, Floats, Floats]:
    """By zone and rank: the other units, the calls each answers, and those that `unit` could take.

    In a small fleet, `unit` itself follows the others, for the calls that none of them answers.
    """
    order, busy = state.zones.order, state.workload.busy
    rivals = np.full((len(order), RIVALS), unit, np.uint16)
    answers, takes = np.zeros(rivals.shape), np.zeros(rivals.shape)
    last = min(RIVALS, len(busy)) - 1
    for zone in range(len(order)):
        position, all_busy, unit_answers = 0, 1.0, 1 - busy[unit]
        for rank in range(last + 1):
            position += order[zone, position] == unit
            next_busy = next_answers = 0.0
            if position < len(busy):
                rivals[zone, rank] = order[zone, position]
            if rank < last:
                next_busy = all_busy * min(busy[order[zone, position]] * crowd[rank], 1.0)
                next_answers = next_busy * max(1 - busy[unit] * crowd[rank + 1], 0.0)
            answers[zone, rank], takes[zone, rank] = (
                all_busy - next_busy,
                unit_answers - next_answers,
            )
            position, all_busy, unit_answers = position + 1, next_busy, next_answers
    return rivals, answers, takes


@kernel
def _reliabilities(
    reach: Reach, point: int, in_reach: bool, busy: float, crowd: Floats
) -> tuple[float, float]:
    """A point's reliability with the unit out of reach, and with it in reach."""
    now, others = reach.reliability[point], max(reach.units[point] - in_reach, 0)
    also_busy = min(max(busy * crowd[min(others, len(crowd) - 1)], 1e-9), 1.0)
    if not in_reach:
        return now, 1 - (1 - now) * also_busy
    return (max(1 - (1 - now) / also_busy, 0.0) if others else 0.0), now


@kernel
def _surcharges(board: Board, state: State, prices: Floats) -> Floats:
    """By unit: what giving it all the calls would add to the penalty for overwork."""
    busy = state.workload.busy
    load = board.goal.calls.per_min * state.workload.service_min
    surcharge = np.zeros(len(busy))
    for unit in range(len(busy)):
        if busy[unit] > board.goal.max_busy:
            surcharge[unit] = prices[2] * load * (1 - busy[unit])
    return surcharge
