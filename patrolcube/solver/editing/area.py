"""Changes to the area of responsibility."""

from dataclasses import replace
from functools import partial

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.call_log import UNPLACED, CallLog
from patrolcube.solver.demand import Demand, DemandOrigin
from patrolcube.solver.editing.rules import with_street_demand_renewed
from patrolcube.solver.editing.shifts import logged_demand, timed_log, with_each_demand
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Hours, Shift
from patrolcube.solver.town.areas import Area
from patrolcube.words import tr


def with_area(project: Project, area: Area | None) -> Project:
    """With a call log, each shift's rate changes in proportion to its logged calls inside.

    A demand that came from the log or from the streets is drawn again, to suit the area.
    All of the user's own area counts as town, until they set its outskirts apart again.
    """
    problem, log = project.problem, project.calls
    if problem.demand.follows_streets:  # The built-up streets alone may all lie outside the area.
        problem = replace(problem, demand=Demand.from_street_length(problem.network))
    problem = replace(problem, area=area, outskirts_apart=area is None)
    if log is None:
        return with_street_demand_renewed(replace(project, problem=problem))
    if log.used and not problem.in_area[log.corner[log.corner != UNPLACED]].any():
        raise InputError(tr("No logged call lies in this area. Choose another area."))

    def scaled(rate: float, shift: Shift | None) -> float:
        hours = shift.hours if shift and timed_log(project) else None
        before, after = (_count(log, each, hours) for each in (project.problem, problem))
        return rate * after / before

    shifts = tuple(
        replace(s, duty=replace(s.duty, calls_per_hour=scaled(s.duty.calls_per_hour, s)))
        if s.duty
        else s
        for s in project.shifts
    )
    rate = scaled(problem.calls_per_hour, project.shift)
    project = replace(project, problem=replace(problem, calls_per_hour=rate), shifts=shifts)
    return with_street_demand_renewed(with_each_demand(project, partial(_redrawn, project)))


def area_news(project: Project, *, log_follows: bool = False) -> str:
    """What the area now holds, and what that means for the call rate."""
    problem = project.problem
    held = tr(
        "The area holds {inside:,} of {corners:,} corners.",
        inside=problem.in_area.sum(),
        corners=problem.network.corner_count,
    )
    if project.calls or log_follows:
        rate = tr("Calls per hour counts only calls inside it, and follows the call log.")
    else:
        rate = tr("Calls per hour counts only calls inside it: check that figure.")
    return f"{held} {rate}"


def _redrawn(project: Project, shift: Shift | None, demand: Demand) -> Demand | None:
    return logged_demand(project, shift) if demand.origin == DemandOrigin.CALLS else None


def _count(log: CallLog, problem: Problem, hours: Hours | None) -> int:
    """Never 0, since a rate scaled to 0 could not come back."""
    counted = (log.corner != UNPLACED) & problem.in_area[log.corner]
    return max(1, int(np.count_nonzero(counted & hours.hold(log.time_s) if hours else counted)))
