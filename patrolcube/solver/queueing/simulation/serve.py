"""Sends units to calls."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.dispatch import Zones
from patrolcube.solver.queueing.simulation.calls import CallStream

LOST = _NOBODY = -1


class Served(NamedTuple):
    """By call."""

    unit: Ints
    """Or LOST."""
    wait_min: Floats
    travel_min: Floats


@kernel
def serve(calls: CallStream, zones: Zones, minutes: Floats, calls_wait: bool) -> Served:
    """A waiting call goes, by priority and then age, to the next unit to come free.

    A unit matters only when a call wants it, so its next free moment stands in for an event list.
    """
    count, priorities = len(calls.corner), calls.priority.max() + 1
    served = Served(np.full(count, LOST, np.int32), np.zeros(count), np.zeros(count))
    free_at = np.full(len(minutes), -np.inf)
    # One linked list of waiting calls for each priority.
    first, last = np.full(priorities, _NOBODY), np.full(priorities, _NOBODY)
    behind, waiting = np.full(count, _NOBODY, np.int32), 0

    for call in range(count + 1):
        now = calls.arrival_min[call] if call < count else np.inf
        while waiting:
            unit, priority = int(free_at.argmin()), 0
            if free_at[unit] > now:
                break
            while first[priority] == _NOBODY:
                priority += 1
            free_at[unit] = _send(calls, minutes, served, unit, first[priority], free_at[unit])
            first[priority], waiting = behind[first[priority]], waiting - 1
        if call == count:
            break
        zone = zones.of_corner[calls.corner[call]]
        for rank in range(0 if waiting else len(free_at)):
            unit = zones.order[zone, rank]
            if free_at[unit] <= now:
                free_at[unit] = _send(calls, minutes, served, unit, call, now)
                break
        if served.unit[call] == LOST and calls_wait:
            priority = calls.priority[call]
            if first[priority] == _NOBODY:
                first[priority] = call
            else:
                behind[last[priority]] = call
            last[priority], waiting = call, waiting + 1
    return served


@kernel
def _send(
    calls: CallStream, minutes: Floats, served: Served, unit: int, call: int, now: float
) -> float:
    """Returns when the unit will be free again."""
    served.unit[call], served.wait_min[call] = unit, now - calls.arrival_min[call]
    served.travel_min[call] = minutes[unit, calls.corner[call]]
    return now + served.travel_min[call] + calls.on_scene_min[call]
