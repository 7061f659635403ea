"""How good a placement is, and how far from its targets."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats
from patrolcube.solver.compiled import kernel
from patrolcube.solver.evaluation import Evaluation

TARGETS = 4
"""Coverage, closeness, workload and the reached share."""
_ROUNDING = 1e-12


class Score(NamedTuple):
    objective: float
    shortfall: float
    """Of coverage; below zero where there is some to spare."""
    far: float
    """The sum of `lateness`."""
    overwork: float
    """The sum of workloads beyond the ceiling."""
    unreached: float
    """How far the reached share is below its target; below zero where it is above."""


def ranking(evaluation: Evaluation) -> tuple[float, float]:
    """`standing`, for a whole evaluation."""
    targets = evaluation.problem.targets
    failing = evaluation.close_reliability[evaluation.not_close]
    score = Score(
        evaluation.objective,
        targets.coverage - evaluation.coverage,
        float(sum(lateness(reliability, float(targets.beta)) for reliability in failing)),
        float(np.maximum(evaluation.busy - targets.max_busy, 0).sum()) + evaluation.overloaded,
        targets.reached - evaluation.reached_share,
    )
    return standing(score)


@kernel
def lateness(reliability: float, beta: float) -> float:
    """0 for a close corner; else from a half to one, so that getting nearer pays."""
    return 1 - 0.5 * reliability / beta if reliability < beta else 0.0


@kernel
def misses(score: Score) -> tuple[float, float, float, float]:
    """By how much each target is missed, on like scales. The first far corner counts the most."""
    shortfall = score.shortfall if score.shortfall > _ROUNDING else 0.0
    return shortfall, 0.02 * np.sqrt(score.far), score.overwork, max(score.unreached, 0.0)


@kernel
def penalised(score: Score, prices: Floats) -> float:
    """`prices` are for the misses, in the units of the objective."""
    cost = score.objective
    for target, miss in enumerate(misses(score)):
        cost += prices[target] * miss
    return cost


@kernel
def standing(score: Score) -> tuple[float, float]:
    """Lower is better: nearer to feasible first, then the objective."""
    shortfall, far, overwork, unreached = misses(score)
    return shortfall + far + overwork + unreached, score.objective
