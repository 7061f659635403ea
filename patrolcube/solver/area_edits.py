"""Changes to the area of responsibility."""

from dataclasses import replace

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.areas import Area
from patrolcube.solver.call_log import UNPLACED
from patrolcube.solver.project import Project
from patrolcube.words import tr


def with_area(project: Project, area: Area | None) -> Project:
    """With a call log, the rate changes in proportion to the logged calls inside."""
    old = project.problem
    new = replace(old, area=area)
    if project.calls and project.calls.used:
        corners = project.calls.corner[project.calls.corner != UNPLACED]
        before, after = (np.count_nonzero(problem.in_area[corners]) for problem in (old, new))
        if not after:
            raise InputError(tr("No logged call lies in this area. Choose another area."))
        if before:
            new = replace(new, calls_per_hour=float(old.calls_per_hour * after / before))
    return replace(project, problem=new)


def area_news(project: Project) -> str:
    """What the area now holds, and what that means for the call rate."""
    problem = project.problem
    held = tr(
        "The area holds {inside:,} of {corners:,} corners.",
        inside=problem.in_area.sum(),
        corners=problem.network.corner_count,
    )
    if project.calls:
        rate = tr("Calls per hour counts only calls inside it, and follows the call log.")
    else:
        rate = tr("Calls per hour counts only calls inside it: check that figure.")
    return f"{held} {rate}"
