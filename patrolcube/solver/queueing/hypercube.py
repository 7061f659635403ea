"""Kernels over the states of Larson's hypercube. A state's bits are its busy units."""

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel


@kernel
def add_subsets(table: Floats, bit: int, width: int) -> None:
    """One step of the subset-sum transform, on rows of `width` numbers laid end to end."""
    half = width << bit
    for start in range(0, len(table), 2 * half):
        without, with_bit = table[start : start + half], table[start + half : start + 2 * half]
        for index in range(half):
            with_bit[index] += without[index]


@kernel
def superset_sums(chances: Floats) -> Floats:
    """For each set of units: the chance that they, and perhaps others, are all busy."""
    sums, half = chances.copy(), 1
    while half < len(sums):
        for start in range(0, len(sums), 2 * half):
            for state in range(np.uint64(start), np.uint64(start + half)):
                sums[state] += sums[state + np.uint64(half)]
        half *= 2
    return sums


@kernel
def sweep(chances: Floats, dispatches: Floats, rates: Floats, layer: Ints) -> None:
    """One Gauss-Seidel pass over the loss system's balance equations, then one over its layers.

    `dispatches[state, unit]` is the share of calls that make `state` by going to `unit`. `rates`
    are of service, over the rate of calls. `layer` counts each state's busy units.
    """
    units = len(rates)
    mass, outflow = np.zeros(units + 1), np.zeros(units + 1)
    for state in range(len(chances)):
        entering, finishing = 0.0, 0.0
        for unit in range(units):
            is_busy = (state >> unit) & 1
            neighbour = chances[np.uint64(state ^ (1 << unit))]
            entering += neighbour * (dispatches[state, unit] + (1 - is_busy) * rates[unit])
            finishing += is_busy * rates[unit]
        chances[state] = entering / (finishing + (layer[state] < units))
        mass[layer[state]] += chances[state]
        outflow[layer[state]] += chances[state] * finishing
    # The number of busy units is a birth-death process. Solving it outright moves probability
    # between layers at once, which the pass above would take hundreds of rounds to do.
    wanted = np.ones(units + 1)
    for count in range(1, units + 1):
        wanted[count] = wanted[count - 1] * mass[count] / outflow[count]
    scales = wanted / wanted.sum() / mass
    for state in range(len(chances)):
        chances[state] *= scales[layer[state]]
