"""Numbers for the units that have no name of their own, in reading order across the map."""

from dataclasses import replace

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.evaluator import travel_minutes
from patrolcube.solver.units import Unit, type_label


def numbered_across_map(evaluation: Evaluation) -> Evaluation:
    """The same posts and figures, with each type's automatic names dealt out in reading order.

    The plan lists them in that order too, unless that would change which unit takes a call.
    """
    problem, plan = evaluation.problem, evaluation.plan
    renamed, order = list(plan), np.arange(len(plan))
    for kind in problem.unit_types:
        free = [i for i, unit in enumerate(plan) if unit.type == kind.name]
        free = [i for i in free if _is_unnamed(plan[i], problem)]
        if len(free) < 2:
            continue
        names = sorted((plan[i].name for i in free), key=lambda name: int(name.split()[-1]))
        posts_xy = problem.network.corner_xy[[plan[i].corner for i in free]]
        order[free] = np.array(free)[reading_order(posts_xy)]
        for index, name in zip(order[free], names, strict=True):
            renamed[index] = replace(plan[index], name=name)
    if evaluation.simulated or not _keeps_dispatch(evaluation, order):
        return replace(evaluation, plan=tuple(renamed))
    return replace(evaluation, plan=tuple(renamed[i] for i in order), busy=evaluation.busy[order])


def reading_order(xy: Floats) -> Ints:
    """North to south in bands about as high as the points are apart, and west to east in each."""
    width_m, height_m = np.ptp(xy, axis=0) + 1
    bands = np.clip(np.round(np.sqrt(len(xy) * height_m / width_m)), 1, len(xy))
    from_north_m = xy[:, 1].max() - xy[:, 1]
    return np.lexsort((from_north_m, xy[:, 0], bands * from_north_m // height_m))


def _is_unnamed(unit: Unit, problem: Problem) -> bool:
    """Whether its name is only such as "Car 3", and ties it to no post or beat."""
    label, _, number = unit.name.rpartition(" ")
    beat_owners = problem.beat_plan.units if problem.beat_plan else ()
    is_own = unit.name in (*problem.unit_type(unit.type).call_signs, *beat_owners)
    return label == type_label(unit.type) and number.isdecimal() and not (unit.pinned or is_own)


def _keeps_dispatch(evaluation: Evaluation, order: Ints) -> bool:
    """Of two units equally near, the earlier in the plan goes, so those must not trade places."""
    minutes = travel_minutes(evaluation.problem, evaluation.plan)
    return not any(
        (minutes[unit] == minutes[later]).any()
        for place, unit in enumerate(order)
        for later in order[place:][order[place:] < unit]
    )
