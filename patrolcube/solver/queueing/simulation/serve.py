"""The simulation's kernels: serving the calls, and sampling who was busy at even intervals."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.dispatch import Zones

LOST = _NOBODY = -1
_ONE = np.uint64(1)


class CallStream(NamedTuple):
    """By call, in order of arrival."""

    arrival_min: Floats
    corner: Ints
    priority: Ints
    """0 is the most urgent."""
    on_scene_min: Floats


class Served(NamedTuple):
    """By call."""

    unit: Ints
    """Or LOST."""
    wait_min: Floats
    travel_min: Floats


@kernel
def serve(calls: CallStream, zones: Zones, minutes: Floats, calls_wait: bool) -> Served:
    """Send units to calls. One that waits goes, by priority then age, to the next unit free.

    `minutes` is by unit and corner. Each unit's next free moment stands in for an event list.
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


@kernel
def take_snapshots(
    calls: CallStream, served: Served, units: int, from_min: float, words: int
) -> Ints:
    """By unit: one bit for each of `64 * words` moments, set where the unit was busy."""
    busy, moments = np.zeros((units, words), np.uint64), 64 * words
    per_min = moments / (calls.arrival_min[-1] - from_min)
    for call, unit in enumerate(served.unit):
        if unit != LOST:
            start = calls.arrival_min[call] + served.wait_min[call] - from_min
            end = start + served.travel_min[call] + calls.on_scene_min[call]
            first, beyond = np.ceil(start * per_min), np.ceil(end * per_min)
            for moment in range(int(max(first, 0)), int(min(beyond, moments))):
                busy[unit, moment >> 6] |= _ONE << np.uint64(moment & 63)
    return busy


@kernel
def all_busy_shares(busy: Ints, orders: Ints) -> Floats:
    """By order and `k`: the share of moments at which its first `k` units were all busy."""
    shares, together = np.zeros((len(orders), orders.shape[1] + 1)), np.empty_like(busy[0])
    for index in range(len(orders)):
        together[:], shares[index, 0] = ~np.uint64(0), 1.0
        for rank in range(orders.shape[1]):
            unit_busy, count = busy[orders[index, rank]], np.uint64(0)
            for word in range(len(together)):
                together[word] &= unit_busy[word]
                count += _bit_count(together[word])
            shares[index, rank + 1] = count / (64 * len(together))
            if count == 0:
                break
    return shares


@kernel
def _bit_count(word: np.uint64) -> np.uint64:
    """The compiler knows this idiom, and makes it one instruction."""
    pairs, nibbles = np.uint64(0x3333333333333333), np.uint64(0x0F0F0F0F0F0F0F0F)
    word -= (word >> _ONE) & np.uint64(0x5555555555555555)
    word = (word & pairs) + ((word >> np.uint64(2)) & pairs)
    word = (word + (word >> np.uint64(4))) & nibbles
    return (word * np.uint64(0x0101010101010101)) >> np.uint64(56)
