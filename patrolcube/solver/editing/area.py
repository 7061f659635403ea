"""Changes to the area of responsibility, the outskirts, and the rules for corners."""

from dataclasses import replace
from typing import Any

from patrolcube.errors import InputError
from patrolcube.solver.editing.shifts import each_shift
from patrolcube.solver.from_calls.by_shift import placed_count
from patrolcube.solver.hours import Hours
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Period
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.built_up import find_built_up, off_motorways
from patrolcube.wording.words import tr


def with_area(project: Project, area: Area | None) -> Project:
    """With a call log, a rate that was typed changes in proportion to the logged calls inside.

    All of the user's own area counts as town, until they set its outskirts apart again.
    """
    old, log = project.station.base, project.calls
    new = replace(old, area=area, outskirts_apart=area is None)
    if log and log.used and not placed_count(log, new, Hours()):
        raise InputError(tr("No logged call lies in this area. Choose another area."))

    def scaled(period: Period) -> Period:
        if log is None or period.calls_per_hour is None:
            return period
        # Never 0, since a rate scaled to 0 could not come back.
        before, after = (max(placed_count(log, base, period.hours), 1) for base in (old, new))
        return replace(period, calls_per_hour=period.calls_per_hour * after / before)

    project = project.edited(station=project.station.with_each_period(scaled, base=new))
    if project.shift_names:
        each_shift(project, lambda _: None)  # refuses now an area that leaves any shift no calls
    return project


def area_notice(project: Project, *, log_follows: bool = False) -> str:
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


def with_built_up(project: Project, town: Area) -> Project:
    """Use this area as the built-up town, and treat the rest as outskirts."""
    problem = project.problem
    built_up = town.holds(problem.network.corner_xy) & off_motorways(problem.network)
    if not built_up[problem.in_area].any():
        raise InputError(tr("That outline holds no corner of the area. Draw it round the town."))
    return project.edited(problem=replace(problem, built_up=town, outskirts_apart=True))


def with_outskirts(project: Project, *, apart: bool) -> Project:
    """Set the outskirts apart, finding the town if need be, or else treat them like the town."""
    problem = project.problem
    if not apart:
        return project.edited(problem=replace(problem, outskirts_apart=False))
    if town := problem.built_up or find_built_up(problem.network):
        return with_built_up(project, town)
    raise InputError(
        tr("These streets show no clear town with outskirts. Outline the built-up town yourself.")
    )


def with_post_rules(project: Project, **changes: Any) -> Project:
    """Change fields of `PostRules`. Units stay where they are until the next search."""
    problem = project.problem
    return project.edited(problem=replace(problem, posts=replace(problem.posts, **changes)))


def with_exempt(project: Project, corners: frozenset[int]) -> Project:
    return project.edited(problem=replace(project.problem, exempt=corners))
