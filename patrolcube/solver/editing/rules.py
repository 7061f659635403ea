"""Changes to where units may be posted, and to which corners must be close."""

from dataclasses import replace
from typing import Any

from patrolcube.errors import InputError
from patrolcube.solver.project import Project
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.built_up import find_built_up, off_motorways
from patrolcube.words import tr


def with_post_rules(project: Project, **changes: Any) -> Project:
    """Change fields of `PostRules`. Units stay where they are until the next search."""
    problem = project.problem
    return replace(project, problem=replace(problem, posts=replace(problem.posts, **changes)))


def with_exempt(project: Project, corners: frozenset[int]) -> Project:
    return replace(project, problem=replace(project.problem, exempt=corners))


def with_built_up(project: Project, town: Area) -> Project:
    """Take this for the built-up town, and set the rest apart as outskirts."""
    problem = project.problem
    if not (town.holds(problem.network.corner_xy) & off_motorways(problem.network))[
        problem.in_area
    ].any():
        raise InputError(tr("That outline holds no corner of the area. Draw it round the town."))
    problem = replace(problem, built_up=town, outskirts_apart=True)
    return with_street_demand_renewed(replace(project, problem=problem))


def with_outskirts(project: Project, *, apart: bool) -> Project:
    """Set the outskirts apart, finding the town if need be, or else treat them like the town."""
    problem = project.problem
    if not apart:
        problem = replace(problem, outskirts_apart=False)
        return with_street_demand_renewed(replace(project, problem=problem))
    if town := problem.built_up or find_built_up(problem.network):
        return with_built_up(project, town)
    raise InputError(
        tr("These streets show no clear town with outskirts. Outline the built-up town yourself.")
    )


def with_street_demand_renewed(project: Project) -> Project:
    """Wherever calls merely follow the streets, they follow the town as it now stands."""
    fresh = project.problem.street_demand()
    shifts = tuple(
        replace(shift, duty=replace(shift.duty, demand=fresh))
        if shift.duty and shift.duty.demand.follows_streets
        else shift
        for shift in project.shifts
    )
    demand = fresh if project.problem.demand.follows_streets else project.problem.demand
    return replace(project, problem=replace(project.problem, demand=demand), shifts=shifts)
