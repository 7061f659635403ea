"""Simulated annealing on a draft of the model, in which a move costs only the points it affects.

The draft freezes the share of each point's calls that its nearest unit answers, its second
nearest, and so on. The cost is then a sum over the points, and a site is tried for every unit at
once, as in Resende and Werneck's swap search for the p-median.
"""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.compiled import kernel

_EXCHANGE_SHARE = 0.01
_NOBODY_MIN = 1e6  # stands in for the ranks that a small fleet lacks
_WORK_PER_RANK = 5  # to reckon one rank of a point, where looking at a point is 1


class Draft(NamedTuple):
    minutes: Floats
    """By kind of unit, site and point."""
    is_open: Bools
    """By kind and site."""
    kind: Ints
    """By unit."""
    movable: Ints
    weights: Floats
    """By point and rank: the share of all calls that the unit of that rank answers there."""
    far_cost: Floats
    """By point: the penalty for having no unit within `far_min`."""
    far_min: float


class Orders(NamedTuple):
    """By point: its nearest units, one more than the draft has ranks. Changed in place."""

    units: Ints
    minutes: Floats
    horizon_min: Floats
    """By point: the last of `minutes`. A unit beyond it changes nothing there."""
    losses: Floats
    """By point and rank: what losing that unit would cost there."""
    loss: Floats
    """By unit: the sum of its `losses`."""
    costs: Floats
    """By point."""


def blank_orders(draft: Draft) -> Orders:
    """Orders with nobody in them, which `anneal_draft` fills."""
    points, ranks = draft.weights.shape
    return Orders(
        np.zeros((points, ranks + 1), np.uint16),
        np.zeros((points, ranks + 1), np.float32),
        np.full(points, np.inf, np.float32),
        np.zeros((points, ranks)),
        np.zeros(len(draft.kind)),
        np.zeros(points),
    )


@kernel
def anneal_draft(
    draft: Draft,
    orders: Orders,
    sites: Ints,
    best_sites: Ints,
    temperature: float,
    work: int,
    seed: int,
    cancelled: Bools,
) -> float:
    """Move `sites` in place for so much `work`. Fills `best_sites`, and returns their cost."""
    np.random.seed(seed)
    changes, affected = np.empty(len(sites)), np.empty(len(orders.costs) + 1, np.uint32)
    first, best = draft.movable[0], np.inf
    cost, _ = _move(draft, orders, sites, first, sites[first], affected)
    while work > 0 and not cancelled[0]:
        if cost < best:
            best = cost
            for unit in range(len(sites)):
                best_sites[unit] = sites[unit]
        allowance = -temperature * np.log(1 - np.random.random())
        unit = draft.movable[int(np.random.random() * len(draft.movable))]
        other = draft.movable[int(np.random.random() * len(draft.movable))]
        kind, site = draft.kind[unit], int(np.random.random() * draft.is_open.shape[1])
        work -= len(sites)
        if kind != draft.kind[other] and np.random.random() < _EXCHANGE_SHARE:
            if draft.is_open[kind, sites[other]] and draft.is_open[draft.kind[other], sites[unit]]:
                before = cost
                for _ in range(2):  # a second exchange takes the first back
                    for mover, target in ((unit, sites[other]), (other, sites[unit])):
                        change, done = _move(draft, orders, sites, mover, target, affected)
                        cost, work = cost + change, work - done
                    if cost - before < allowance:
                        break
        elif draft.is_open[kind, site]:
            work -= swap_changes(draft, orders, draft.minutes[kind, site], changes, affected)
            willing = 0
            for mover in draft.movable:
                if changes[mover] < allowance and draft.kind[mover] == kind:
                    willing += 1
                    unit = mover if np.random.random() * willing < 1 else unit
            if willing and sites[unit] != site:
                change, done = _move(draft, orders, sites, unit, site, affected)
                cost, work = cost + change, work - done
    return best


@kernel
def swap_changes(
    draft: Draft, orders: Orders, trips_min: Floats, changes: Floats, affected: Ints
) -> int:
    """Fill `changes` with the cost of giving each unit these trips. Returns the work done."""
    weights, far_min = draft.weights, draft.far_min
    units, minutes, horizon_min, losses, loss, _ = orders
    count, ranks, gain = 0, weights.shape[1], 0.0
    for point in range(len(trips_min)):
        affected[np.uint64(count)] = point
        count += trips_min[point] < horizon_min[point]
    for unit in range(len(changes)):
        changes[unit] = loss[unit]
    for index in range(count):
        point, lost = affected[index], 0.0
        trip, far_cost = trips_min[point], draft.far_cost[point]
        for rank in range(ranks - 1, -1, -1):
            now, next_min = minutes[point, rank], minutes[point, rank + 1]
            newcomer = max(minutes[point, rank - 1], trip) if rank else trip
            # This rank's trip once the newcomer is there; and once the rank's own unit has left.
            joined, replaced = min(now, newcomer), min(next_min, newcomer)
            gain += weights[point, rank] * (joined - now)
            own = lost + weights[point, rank] * (replaced - joined)
            if rank == 0:
                gain -= far_cost * (joined <= far_min < now)
                own += far_cost * (joined <= far_min < replaced)
            changes[units[point, rank]] += own - losses[point, rank]
            lost += weights[point, rank] * (min(next_min, max(now, trip)) - joined)
    for unit in range(len(changes)):
        changes[unit] += gain
    return len(trips_min) + _WORK_PER_RANK * count * (ranks + 1)


@kernel
def _move(
    draft: Draft, orders: Orders, sites: Ints, unit: int, site: int, affected: Ints
) -> tuple[float, int]:
    """Move a unit and mend the orders that it leaves or joins. Returns the change and the work."""
    table, kind, weights, far_min = draft.minutes, draft.kind, draft.weights, draft.far_min
    units, minutes, horizon_min, losses, loss, costs = orders
    old, new = table[kind[unit], sites[unit]], table[kind[unit], site]
    sites[unit], count, ranks, change = site, 0, weights.shape[1], 0.0
    for point in range(len(costs)):
        affected[np.uint64(count)] = point
        count += min(old[point], new[point]) <= horizon_min[point]
    for index in range(count):
        point = affected[index]
        for rank in range(ranks):
            loss[units[point, rank]] -= losses[point, rank]
        for rank in range(ranks + 1):
            minutes[point, rank] = _NOBODY_MIN
        for other in range(len(sites)):
            trip, rank = table[kind[other], sites[other], point], ranks
            if trip < minutes[point, rank]:
                while rank and trip < minutes[point, rank - 1]:
                    minutes[point, rank] = minutes[point, rank - 1]
                    units[point, rank] = units[point, rank - 1]
                    rank -= 1
                minutes[point, rank], units[point, rank] = trip, other
        horizon_min[point] = minutes[point, ranks]
        cost, lost = draft.far_cost[point] * (minutes[point, 0] > far_min), 0.0
        for rank in range(ranks - 1, -1, -1):
            if rank == 0:
                lost += draft.far_cost[point] * (minutes[point, 0] <= far_min < minutes[point, 1])
            cost += weights[point, rank] * minutes[point, rank]
            lost += weights[point, rank] * (minutes[point, rank + 1] - minutes[point, rank])
            losses[point, rank] = lost
            loss[units[point, rank]] += lost
        change += cost - costs[point]
        costs[point] = cost
    return change, len(costs) + count * (2 * len(sites) + 4 * _WORK_PER_RANK * (ranks + 1))
