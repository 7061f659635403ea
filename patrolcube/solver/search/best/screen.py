"""A quick estimate of one unit's worth at many sites, with every busy share frozen.

A unit that gets to a point before a rival takes a known share of the rival's calls there, and it
decides whether the point is covered or close only where the others just fail to. So each site
costs one vectorised pass over the points, where an evaluation costs hundreds of times as much.
"""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.dispatch import dispatch_keys
from patrolcube.solver.queueing.erlang import busy_ratios
from patrolcube.solver.queueing.jarvis import LEAST_DEPTH, Reach
from patrolcube.solver.search.best.data import SearchData
from patrolcube.solver.search.best.score import Score, beta_violation, penalised
from patrolcube.solver.search.best.state import Placement, State

RIVALS = LEAST_DEPTH - 1
"""The nearest other units at a point: the only ones that the screen reckons with."""


class Gains(NamedTuple):
    """By point: what the screened unit would gain there from a better site."""

    rival_key: Floats
    """By rival and point: the dispatch key to beat."""
    rival_cost: Floats
    """What a call costs when that rival answers it, in the unit's own minutes."""
    taken: Floats
    """The share of all calls that beating it wins, times the cost of the unit's minute."""
    coverage: Floats
    """By point: the coverage gained by being within T."""
    covering_cost: Floats
    """What that adds to the paper's objective."""
    closeness: Floats
    """The violation of beta saved by being within 2T."""
    timely: Floats
    """The share of calls gained, for the deadline that is missed most, by being within..."""
    late_min: float
    """...this time. 0 where no deadline is missed."""


@kernel
def screen(
    data: SearchData, placement: Placement, state: State, weights: Floats, unit: int, sites: Ints
) -> Floats:
    """The estimated change in penalised cost from moving `unit` to each of `sites`."""
    gains = _gains(data, placement, state, weights, unit)
    now, here = state.score, placement.sites[unit]
    minutes, lengths = data.minutes[data.kind[unit]], data.length_min[data.kind[unit]]
    limit = np.float32(data.model.t_max_min)
    before = _sum_gains(gains, unit, minutes[here], lengths[here], limit)
    cost_now, coverage_now, closeness_now = before
    timely_now, any_call_min = _sum_timely(gains, minutes[here]), data.any_call_min[data.kind[unit]]
    changes, pull = np.empty(len(sites)), state.pull / len(placement.sites)
    for index, site in enumerate(sites):
        cost, coverage, closeness = _sum_gains(gains, unit, minutes[site], lengths[site], limit)
        moved = Score(
            now.objective
            + float(cost - cost_now)
            + pull * (any_call_min[site] - any_call_min[here]),
            now.shortfall - float(coverage - coverage_now),
            max(now.far - float(closeness - closeness_now), 0.0),
            now.overwork,
            now.late - float(_sum_timely(gains, minutes[site]) - timely_now),
        )
        changes[index] = penalised(moved, weights) - penalised(now, weights)
    return changes


@kernel
def _sum_gains(
    gains: Gains, unit: int, minutes: Floats, lengths: Floats, limit_min: np.float32
) -> tuple[np.float32, np.float32, np.float32]:
    """In single precision and without branches, so that it vectorises."""
    rival_key, rival_cost, taken, covers, covering_cost, closes, _, _ = gains
    keys = dispatch_keys(unit, minutes)
    cost = coverage = closeness = np.float32(0)
    for point in range(len(minutes)):
        own_min = minutes[point]
        near, close = np.float32(own_min <= limit_min), np.float32(own_min <= limit_min + limit_min)
        change = near * covering_cost[point]
        for rank in range(RIVALS):
            beats = np.float32(keys[point] < rival_key[rank, point])
            change += beats * taken[rank, point] * (lengths[point] - rival_cost[rank, point])
        cost += change
        coverage += near * covers[point]
        closeness += close * closes[point]
    return cost, coverage, closeness


@kernel
def _sum_timely(gains: Gains, minutes: Floats) -> np.float32:
    timely, late_min = np.float32(0), np.float32(gains.late_min)
    for point in range(len(minutes) if late_min else 0):
        timely += np.float32(minutes[point] <= late_min) * gains.timely[point]
    return timely


@kernel
def _gains(
    data: SearchData, placement: Placement, state: State, weights: Floats, unit: int
) -> Gains:
    model, busy, minutes = data.model, state.workload.busy, placement.dispatch.minutes
    points, paper, beta = len(data.shares), model.paper_model, data.beta
    ratios = busy_ratios(len(busy), model.calls.per_min * state.workload.service_min)
    rivals, answers, takes = _rivals(state, ratios, unit)
    per_min = data.metres_per_min if paper else np.ones(len(busy))
    surcharge = _overwork_costs(data, state, weights)
    table = np.zeros((3, RIVALS, points + -points % 8), np.float32)  # padded, to align its rows
    rival_key, rival_cost, taken = table[0], table[1], table[2]
    by_point = np.zeros((4, table.shape[2]), np.float32)
    coverage, covering_cost, closeness, timely = by_point[0], by_point[1], by_point[2], by_point[3]
    pressing, late_min, worst = 0, 0.0, 0.0
    for target, required in enumerate(data.deadlines.required):
        if required - state.in_time[target] > worst:
            pressing, worst = target, required - state.in_time[target]
            late_min = data.deadlines.late_min[target]
    just_late = np.nextafter(np.float32(model.t_max_min), np.float32(np.inf))

    for point in range(points):
        zone, share = state.zones.of_corner[point], data.shares[point]
        own_min = minutes[unit, point]
        near, close = own_min <= model.t_max_min, own_min <= 2 * model.t_max_min
        without, within = _reliabilities(state.close, point, close, busy[unit], ratios)
        closeness[point] = beta_violation(without, beta[point]) - beta_violation(
            within, beta[point]
        )
        without, within = _reliabilities(state.near, point, near, busy[unit], ratios)
        decides = without < data.alpha[point] <= within
        coverage[point] = share * decides
        for rank in range(min(RIVALS, len(busy)) if late_min else 0):
            if rivals[zone, rank] == unit or minutes[rivals[zone, rank], point] > late_min:
                timely[point] += data.deadlines.shares[pressing, point] * takes[zone, rank]
        if paper and within < data.alpha[point]:
            continue
        for rank in range(min(RIVALS, len(busy))):
            rival, to_beat, cost = rivals[zone, rank], np.inf, -surcharge[unit]
            if rival != unit:
                to_beat, trip = placement.dispatch.keys[rival, point], minutes[rival, point]
                if paper:
                    trip = data.length_min[data.kind[rival], placement.sites[rival], point]
                cost += trip * per_min[rival] + surcharge[rival]
                if paper and decides:
                    covering_cost[point] += share * answers[zone, rank] * trip * per_min[rival]
            rival_key[rank, point] = min(to_beat, just_late) if paper and decides else to_beat
            rival_cost[rank, point] = cost / per_min[unit]
            taken[rank, point] = share * takes[zone, rank] * per_min[unit]
    return Gains(rival_key, rival_cost, taken, coverage, covering_cost, closeness, timely, late_min)


@kernel
def _rivals(state: State, ratios: Floats, unit: int) -> tuple[Ints, Floats, Floats]:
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
                next_busy = all_busy * min(busy[order[zone, position]] * ratios[rank], 1.0)
                next_answers = next_busy * max(1 - busy[unit] * ratios[rank + 1], 0.0)
            answers[zone, rank] = all_busy - next_busy
            takes[zone, rank] = unit_answers - next_answers
            position, all_busy, unit_answers = position + 1, next_busy, next_answers
    return rivals, answers, takes


@kernel
def _reliabilities(
    reach: Reach, point: int, in_reach: bool, busy: float, ratios: Floats
) -> tuple[float, float]:
    """A point's reliability with the unit out of reach, and with it in reach."""
    now, others = reach.reliability[point], max(reach.units[point] - in_reach, 0)
    also_busy = min(max(busy * ratios[min(others, len(ratios) - 1)], 1e-9), 1.0)
    if not in_reach:
        return now, 1 - (1 - now) * also_busy
    return (max(1 - (1 - now) / also_busy, 0.0) if others else 0.0), now


@kernel
def _overwork_costs(data: SearchData, state: State, weights: Floats) -> Floats:
    """By unit: what giving it all the calls would add to the penalty for overwork."""
    busy = state.workload.busy
    load = data.model.calls.per_min * state.workload.service_min
    surcharge = np.zeros(len(busy))
    for unit in range(len(busy)):
        if busy[unit] > data.model.max_busy:
            surcharge[unit] = weights[2] * load * (1 - busy[unit])
    return surcharge
