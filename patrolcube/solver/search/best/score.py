"""The cost of a placement: its objective, and its violation of each constraint."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats
from patrolcube.solver.compiled import kernel

TARGETS = 4
"""Coverage, closeness, workload, and the shares of calls to be reached in time."""
_ROUNDING = 1e-12


class Score(NamedTuple):
    objective: float
    shortfall: float
    """Of coverage; below zero where there is some to spare."""
    far: float
    """The sum of `beta_violation` over the points."""
    overwork: float
    """The sum of workloads beyond the ceiling."""
    late: float
    """How far the shares of calls reached in time are below their targets, added up."""


@kernel
def beta_violation(reliability: float, beta: float) -> float:
    """0 where `reliability` meets `beta`; else from a half to one, so that getting nearer pays."""
    return 1 - 0.5 * reliability / beta if reliability < beta else 0.0


@kernel
def violations(score: Score) -> tuple[float, float, float, float]:
    """By how much each target is missed, on like scales. The first far corner counts the most."""
    shortfall = score.shortfall if score.shortfall > _ROUNDING else 0.0
    return shortfall, 0.02 * np.sqrt(score.far), score.overwork, score.late


@kernel
def penalised(score: Score, weights: Floats) -> float:
    """The objective plus each violation times its penalty weight."""
    cost = score.objective
    for target, miss in enumerate(violations(score)):
        cost += weights[target] * miss
    return cost


@kernel
def sort_key(score: Score) -> tuple[float, float]:
    """Total violation, then objective: the lower of two placements is the better."""
    shortfall, far, overwork, late = violations(score)
    return shortfall + far + overwork + late, score.objective
