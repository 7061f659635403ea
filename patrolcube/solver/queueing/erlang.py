"""Erlang's loss system and Larson's correction for units being busy together [1, 2].

`load` is the offered load: calls per minute times the mean service time.
"""

import numpy as np

from patrolcube.solver.arrays import Floats
from patrolcube.solver.compiled import kernel


@kernel
def erlang_loss(units: int, load: float) -> float:
    """Erlang B: the chance that every unit is busy, the paper's `P_m`."""
    lost = 1.0
    for n in range(1, units + 1):
        lost = load * lost / (n + load * lost)
    return lost


@kernel
def correction_steps(units: int, load: float) -> Floats:
    """`Q(k + 1) / Q(k)` for each rank `k`; `Q(0)` is 1, and the step past the last rank is 0.

    `Q` itself grows like `e^m`. Its steps stay small, and follow from one fact: given that `k`
    named units are busy, the rest behave as a loss system of `m - k` units under the same load.
    """
    scale = np.empty(units + 1)  # the load, over one unit's busy share
    free_share = np.empty(units + 1)
    lost, idle_units = 1.0, 0.0
    for n in range(1, units + 1):
        scale[n] = n + load * lost
        lost = load * lost / scale[n]
        free_share[n] = (1 + idle_units) / scale[n]
        idle_units = n * free_share[n]
    steps = np.zeros(units)
    for rank in range(units - 1):
        rest = units - rank
        steps[rank] = scale[units] / scale[rest] * free_share[rest - 1] / free_share[rest]
    return steps


@kernel
def busy_ratios(units: int, load: float) -> Floats:
    """For each `k`: how many times likelier a unit is to be busy, given that `k` others are."""
    scale, lost = np.empty(units), 1.0
    for n in range(1, units + 1):
        scale[units - n] = n + load * lost
        lost = load * lost / scale[units - n]
    for busy_others in range(units - 1, -1, -1):
        scale[busy_others] = scale[0] / scale[busy_others]
    return scale
