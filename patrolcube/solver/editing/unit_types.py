"""Changes to the kinds of unit, and to what units are called."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from patrolcube.errors import InputError
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Duty
from patrolcube.solver.units import Plan, UnitType
from patrolcube.words import tr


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


def with_unit_type(project: Project, kind: UnitType) -> Project:
    """In place of the type of that name, or else as one more."""
    types = {known.name: known for known in (*project.problem.unit_types, kind)}
    return replace(project, problem=replace(project.problem, unit_types=tuple(types.values())))


def with_call_signs(project: Project, type_name: str, call_signs: tuple[str, ...]) -> Project:
    """Posted units that bear none of these take them in turn, for as long as they last."""
    units = (*project.plan, *project.suggested)
    unsigned = dict.fromkeys(u.name for u in units if u.type == type_name)
    taken = {unit.name for unit in units}
    new_names = zip(
        (name for name in unsigned if name not in call_signs),
        (sign for sign in call_signs if sign not in taken),
        strict=False,
    )
    kind = replace(project.problem.unit_type(type_name), call_signs=call_signs)
    return _with_units_renamed(with_unit_type(project, kind), dict(new_names))


def with_unit_named(project: Project, index: int, name: str) -> Project:
    """The call sign is remembered, so that it outlasts a day when the unit is off duty."""
    unit, name = project.plan[index], " ".join(name.split())
    if name == unit.name:
        return project
    if name in (other.name for other in (*project.plan, *project.suggested)):
        raise InputError(tr("Two units are called “{name}”. Rename one.", name=name))
    kind = project.problem.unit_type(unit.type)
    signs = [name if sign == unit.name else sign for sign in kind.call_signs]
    kind = replace(kind, call_signs=tuple(dict.fromkeys([*signs, name])))
    return _with_units_renamed(with_unit_type(project, kind), {unit.name: name})


def _with_units_renamed(project: Project, new_names: Mapping[str, str]) -> Project:
    """The suggested plan follows, so that a name alone is no departure from it."""

    def renamed(plan: Plan) -> Plan:
        return tuple(replace(unit, name=new_names.get(unit.name, unit.name)) for unit in plan)

    return replace(project, plan=renamed(project.plan), suggested=renamed(project.suggested))
