"""The demand that logged calls give, and whether they are enough for the fleet."""

import numpy as np

from patrolcube.solver.arrays import Ints
from patrolcube.solver.call_log import UNPLACED
from patrolcube.solver.demand import Demand, DemandOrigin
from patrolcube.solver.from_calls.cross_validation import best_distance_m
from patrolcube.solver.from_calls.smoothing import smoothed
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Shift
from patrolcube.words import tr

_FEWEST_CALLS_PER_UNIT = 20


def demand_from_calls(
    corner: Ints, time_s: Ints, problem: Problem, distance_m: float | None
) -> Demand | None:
    """Calls at each corner, smoothed over `distance_m`, or for None by the distance that suits.

    The weights add up to the number of placed calls. None if the area holds none of them.
    Strays count: their dates are odd, but their places are real.
    """
    placed = corner[corner != UNPLACED]
    if not problem.in_area[placed].any():
        return None
    if distance_m is None:
        distance_m = automatic_distance_m(corner, time_s, problem)
    counts = np.bincount(placed, minlength=problem.network.corner_count).astype(np.float64)
    return Demand(smoothed(counts, problem, distance_m), DemandOrigin.CALLS, float(distance_m))


def automatic_distance_m(corner: Ints, time_s: Ints, problem: Problem) -> float:
    """The smoothing that cross-validation chooses for those of these calls that are in the area."""
    inside = (corner != UNPLACED) & problem.in_area[corner]
    return best_distance_m(problem.network.corner_xy[corner[inside]], time_s[inside])


def thin_log_caveat(project: Project, shift: Shift | None = None) -> str:
    """A warning if a shift's demand rests on too few calls for its units on duty; else empty.

    By default it is about the shift on show. It reads the demand, not the log, so it is quick.
    """
    duty = shift.duty if shift else None
    demand, roster = (duty or project.problem).demand, (duty or project).roster
    if project.calls is None or demand.origin != DemandOrigin.CALLS:
        return ""
    calls = round(demand.weights[project.problem.in_area].sum())
    needed = _FEWEST_CALLS_PER_UNIT * sum(roster.values())
    if calls >= needed:
        return ""
    return tr(
        "The call log is too thin for this many units, so the figures may flatter the plan. "
        "Calls with a place: {calls:,}, where {needed:,} are needed. Import a longer log.",
        calls=calls,
        needed=needed,
    )
