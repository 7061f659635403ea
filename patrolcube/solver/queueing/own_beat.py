"""What fixed beats do to the order in which units are sent."""

import numpy as np

from patrolcube.solver.arrays import Ints
from patrolcube.solver.beat_plan import NOBODY, DispatchRule
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.dispatch import Dispatch
from patrolcube.solver.units import Plan


def under_dispatch_rule(problem: Problem, plan: Plan, nearest_first: Dispatch) -> Dispatch:
    """The orders by the problem's rule. A beat whose unit is off duty goes by travel time."""
    if not (problem.beat_plan and problem.dispatch == DispatchRule.OWN_BEAT):
        return nearest_first
    is_own = np.arange(len(plan))[:, None] == problem.beat_plan.own_unit(plan)
    rank = nearest_first.rank
    overtaken = rank < (rank * is_own).max(axis=0)
    return nearest_first._replace(rank=(rank + overtaken) * ~is_own)


def beat_units(problem: Problem, plan: Plan, first_due: Ints) -> Ints:
    """By corner: the unit of its fixed beat or, failing that, the one that is first due."""
    if not problem.beat_plan:
        return first_due
    own = problem.beat_plan.own_unit(plan)
    return np.where(own == NOBODY, first_due, own)
