"""Simulated annealing that passes zones across borders, and keeps every beat in one piece."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel

_STAGES = 100
_SAME = 1e-10


class Districting(NamedTuple):
    """Zones to be shared among beats. Costs are in minutes of mean travel."""

    minutes_to: Floats
    """Row `z` holds the minutes to zone `z` from every zone."""
    calls: Floats
    load: Floats
    """By zone: what it adds to its beat's load, apart from travel."""
    travel_load: float
    """1 where travel counts as load, and else 0."""
    tolerance: float
    start: Ints
    neighbour: Ints
    """Those of zone `z` are `neighbour[start[z]:start[z + 1]]`."""
    today: Ints
    move_cost: float
    """For each zone that is not in its beat of today."""
    border_cost: Floats
    """For each entry of `neighbour`, where the two zones are in different beats. May be empty."""
    beat_count: int


class Cooling(NamedTuple):
    """The temperature, and the cost of imbalance, go geometrically from first to last."""

    steps: int
    first_temperature: float
    last_temperature: float
    first_penalty: float
    last_penalty: float


@kernel
def anneal(
    task: Districting, first: Ints, cooling: Cooling, seed: int
) -> tuple[float, float, Ints]:
    """The best beats met, by least excess imbalance and then least cost, after those two."""
    np.random.seed(seed)
    minutes_to, calls, load, today = task.minutes_to, task.calls, task.load, task.today
    start, neighbour, count = task.start, task.neighbour, len(first)
    border_cost, beat_of, best = task.border_cost, first.copy(), first.copy()
    members = np.zeros((task.beat_count, count), np.uint32)
    size = np.zeros(task.beat_count, np.int64)
    loads, travel = np.zeros(task.beat_count), np.full(task.beat_count, np.inf)
    as_centre = np.zeros(count)  # by zone: its beat's travel, if it were the centre
    tail = np.zeros(len(neighbour), np.uint32)
    cost = 0.0
    for zone in range(count):
        beat = beat_of[zone]
        members[beat, size[beat]] = zone
        size[beat] += 1
        loads[beat] += load[zone]
        for other in range(count):
            if beat_of[other] == beat:
                as_centre[zone] += calls[other] * minutes_to[other, zone]
        travel[beat] = min(travel[beat], as_centre[zone])
        cost += task.move_cost * (beat != today[zone])
        for arc in range(start[zone], start[zone + 1]):
            tail[arc] = zone
            if len(border_cost) and beat_of[neighbour[arc]] != beat:
                cost += border_cost[arc] / 2
    for beat in range(task.beat_count):
        cost += travel[beat]
        loads[beat] += task.travel_load * travel[beat]
    excess = _excess(loads, task.tolerance)
    best_excess, best_cost = excess, cost
    seen, queue, visit = np.zeros(count, np.int64), np.zeros(count, np.int64), 0

    for stage in range(_STAGES):
        done = stage / (_STAGES - 1)
        temperature = cooling.first_temperature ** (1 - done) * cooling.last_temperature**done
        penalty = cooling.first_penalty ** (1 - done) * cooling.last_penalty**done
        for _ in range(cooling.steps // _STAGES):
            arc = int(np.random.random() * len(neighbour))
            zone = tail[arc]
            old, new = beat_of[zone], beat_of[neighbour[arc]]
            if old == new or size[old] == 1:
                continue
            weight, old_travel, new_travel, own_travel = calls[zone], 1e300, 1e300, 0.0
            for slot in range(size[old]):
                other = members[old, slot]
                if other != zone:
                    without = as_centre[other] - weight * minutes_to[zone, other]
                    old_travel = min(old_travel, without)
            for slot in range(size[new]):
                other = members[new, slot]
                new_travel = min(new_travel, as_centre[other] + weight * minutes_to[zone, other])
                own_travel += calls[other] * minutes_to[other, zone]
            new_travel = min(new_travel, own_travel)
            change = old_travel - travel[old] + new_travel - travel[new]
            change += task.move_cost * (int(old == today[zone]) - int(new == today[zone]))
            if len(border_cost):
                for link in range(start[zone], start[zone + 1]):
                    beside = beat_of[neighbour[link]]
                    change += border_cost[link] * (int(beside == old) - int(beside == new))
            old_load, new_load = loads[old], loads[new]
            loads[old] += task.travel_load * (old_travel - travel[old]) - load[zone]
            loads[new] += task.travel_load * (new_travel - travel[new]) + load[zone]
            next_excess = _excess(loads, task.tolerance)
            rise = change + penalty * (next_excess - excess)
            visit += 1
            if (rise > 0 and rise > -temperature * np.log(np.random.random())) or _splits(
                start, neighbour, beat_of, zone, seen, queue, visit
            ):
                loads[old], loads[new] = old_load, new_load
                continue

            size[old] -= 1
            for slot in range(size[old]):
                if members[old, slot] == zone:
                    members[old, slot] = members[old, size[old]]
                other = members[old, slot]
                as_centre[other] -= weight * minutes_to[zone, other]
            for slot in range(size[new]):
                other = members[new, slot]
                as_centre[other] += weight * minutes_to[zone, other]
            members[new, size[new]] = zone
            size[new] += 1
            beat_of[zone], as_centre[zone] = new, own_travel
            travel[old], travel[new] = old_travel, new_travel
            excess, cost = next_excess, cost + change
            if excess < best_excess - _SAME or (excess <= best_excess + _SAME and cost < best_cost):
                best_excess, best_cost = excess, cost
                for other in range(count):
                    best[other] = beat_of[other]
    return best_excess, best_cost, best


@kernel
def _excess(loads: Floats, tolerance: float) -> float:
    """How far the beats lie beyond the tolerance in all, in equal shares.

    Wide misses count more.
    """
    total = 0.0
    for beat in range(len(loads)):
        total += loads[beat]
    scale, excess = len(loads) / max(total, 1e-300), 0.0
    for beat in range(len(loads)):
        beyond = max(abs(loads[beat] * scale - 1) - tolerance, 0.0)
        excess += beyond * (1 + beyond)
    return excess


@kernel
def _splits(
    start: Ints, neighbour: Ints, beat_of: Ints, zone: int, seen: Ints, queue: Ints, visit: int
) -> bool:
    """Whether the zone's beat would fall apart without it. `visit` must be new to `seen`."""
    beat, unreached = beat_of[zone], 0
    for arc in range(start[zone], start[zone + 1]):
        if beat_of[neighbour[arc]] == beat:
            seen[neighbour[arc]], queue[0] = -visit, neighbour[arc]
            unreached += 1
    seen[zone] = seen[queue[0]] = visit
    head, end = 0, 1
    while head < end and unreached > 1:
        here = queue[head]
        head += 1
        for arc in range(start[here], start[here + 1]):
            other = neighbour[arc]
            if beat_of[other] == beat and seen[other] != visit:
                unreached -= seen[other] == -visit
                seen[other], queue[end] = visit, other
                end += 1
    return unreached > 1
