"""Who was busy at evenly spaced moments. These measure a quiet corner as well as any."""

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.simulation.calls import CallStream
from patrolcube.solver.queueing.simulation.serve import LOST, Served

_ONE = np.uint64(1)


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
