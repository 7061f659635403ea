"""Changes to a project that keep its roster, plan and unit types in step."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from patrolcube.errors import InputError
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Duty
from patrolcube.solver.units import Plan, Roster, Unit, UnitType, unused_name, within_roster
from patrolcube.words import tr


def with_plan(project: Project, plan: Plan) -> Project:
    """Exactly these units are on duty, at these posts."""
    return replace(project, plan=plan, roster=dict(Counter(unit.type for unit in plan)))


def with_suggestion(project: Project, plan: Plan) -> Project:
    return replace(with_plan(project, plan), suggested=plan)


def with_roster(project: Project, roster: Roster) -> Project:
    """Where more units are posted than are now on duty, the last of them leave the map."""
    return replace(project, roster=dict(roster), plan=within_roster(roster, project.plan))


def with_unit_moved(project: Project, index: int, corner: int) -> Project:
    plan = project.plan
    return replace(
        project, plan=(*plan[:index], replace(plan[index], corner=corner), *plan[index + 1 :])
    )


def with_unit_named(project: Project, index: int, name: str) -> Project:
    """The suggested plan follows, so that a call sign alone is no departure from it."""
    old, name = project.plan[index].name, " ".join(name.split())
    if not name:
        raise InputError(tr("Give the unit a call sign."))
    if name != old and name in (unit.name for unit in (*project.plan, *project.suggested)):
        raise InputError(tr("Two units are called “{name}”. Rename one.", name=name))

    def renamed(plan: Plan) -> Plan:
        return tuple(replace(unit, name=name) if unit.name == old else unit for unit in plan)

    return replace(project, plan=renamed(project.plan), suggested=renamed(project.suggested))


def with_unit_added(project: Project, type_name: str, corner: int) -> Project:
    """Post a unit that is waiting on the roster or, if none is, one more."""
    plan = (*project.plan, Unit(unused_name(type_name, project.plan), type_name, corner))
    posted = sum(unit.type == type_name for unit in plan)
    roster = {**project.roster, type_name: max(posted, project.roster.get(type_name, 0))}
    return replace(project, roster=roster, plan=plan)


def with_unit_removed(project: Project, index: int) -> Project:
    """The unit leaves the map and stays on duty."""
    return replace(project, plan=project.plan[:index] + project.plan[index + 1 :])


def with_unit_types(
    project: Project, unit_types: tuple[UnitType, ...], new_names: Mapping[str, str]
) -> Project:
    """`new_names` says what each surviving type is now called. Units of other types go."""

    def renamed(plan: Plan) -> Plan:
        return tuple(replace(u, type=new_names[u.type]) for u in plan if u.type in new_names)

    def units_of(owner: Project | Duty) -> dict[str, Any]:
        roster = {new_names[name]: n for name, n in owner.roster.items() if name in new_names}
        return {
            "roster": roster,
            "plan": renamed(owner.plan),
            "suggested": renamed(owner.suggested),
            "kept": tuple(replace(k, plan=plan) for k in owner.kept if (plan := renamed(k.plan))),
        }

    # A closure that names no type bars them all, so it must go with the last of its types.
    closures = tuple(
        replace(closure, types=types)
        for closure in project.problem.closures
        if (types := frozenset(new_names[name] for name in closure.types if name in new_names))
        or not closure.types
    )
    shifts = tuple(
        replace(shift, duty=replace(shift.duty, **units_of(shift.duty))) if shift.duty else shift
        for shift in project.shifts
    )
    problem = replace(project.problem, unit_types=unit_types, closures=closures)
    return replace(project, problem=problem, shifts=shifts, **units_of(project))


def with_outcome(project: Project, evaluation: Evaluation) -> Project:
    """Take up a plan together with the settings and the roster under which it was found."""
    return with_suggestion(replace(project, problem=evaluation.problem), evaluation.plan)


def with_pins(project: Project, indices: Iterable[int], *, pinned: bool) -> Project:
    """The suggested plan follows, so that a pin alone is no departure from it."""
    chosen = {replace(project.plan[index], pinned=not pinned) for index in indices}

    def changed(plan: Plan) -> Plan:
        return tuple(replace(unit, pinned=pinned) if unit in chosen else unit for unit in plan)

    return replace(project, plan=changed(project.plan), suggested=changed(project.suggested))


def with_post_rules(project: Project, **changes: Any) -> Project:
    """Change fields of `PostRules`. Units stay where they are until the next search."""
    problem = project.problem
    return replace(project, problem=replace(problem, posts=replace(problem.posts, **changes)))


def with_exempt(project: Project, corners: frozenset[int]) -> Project:
    return replace(project, problem=replace(project.problem, exempt=corners))
