"""Changes to the kinds of unit, and to what units are called. Each reaches every shift."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from patrolcube.errors import InputError
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Shift
from patrolcube.solver.units import Plan, UnitType
from patrolcube.words import tr


def with_unit_types(
    project: Project, unit_types: tuple[UnitType, ...], new_names: Mapping[str, str]
) -> Project:
    """Replace the types. `new_names` maps old names to new; other types lose their units."""

    def renamed(plan: Plan) -> Plan:
        return tuple(replace(u, type=new_names[u.type]) for u in plan if u.type in new_names)

    def retyped(shift: Shift) -> Shift:
        return replace(
            shift,
            roster={new_names[name]: n for name, n in shift.roster.items() if name in new_names},
            plan=renamed(shift.plan),
            suggested=renamed(shift.suggested),
            kept=tuple(replace(k, plan=plan) for k in shift.kept if (plan := renamed(k.plan))),
        )

    # A closure that names no type bars them all, so it must go with the last of its types.
    closures = tuple(
        replace(closure, types=types)
        for closure in project.problem.closures
        if (types := frozenset(new_names[name] for name in closure.types if name in new_names))
        or not closure.types
    )
    service = project.problem.service
    priorities = tuple(
        replace(kind, types=frozenset(new_names[name] for name in kind.types if name in new_names))
        for kind in service.priorities
    )
    service = replace(service, priorities=priorities)
    base = replace(project.station.base, unit_types=unit_types, closures=closures, service=service)
    return project.with_each_shift(retyped, base=base)


def with_unit_type(project: Project, kind: UnitType) -> Project:
    """Add a unit type, or replace the one of the same name."""
    types = {known.name: known for known in (*project.problem.unit_types, kind)}
    return replace(project, problem=replace(project.problem, unit_types=tuple(types.values())))


def with_call_signs(project: Project, type_name: str, call_signs: tuple[str, ...]) -> Project:
    """Set a type's call signs, and give unused ones to its posted units that lack one."""

    def new_names(shift: Shift) -> dict[str, str]:
        units = (*shift.plan, *shift.suggested)
        names = dict.fromkeys(unit.name for unit in units if unit.type == type_name)
        unsigned = (name for name in names if name not in call_signs)
        free = (sign for sign in call_signs if sign not in _names_in(shift))
        return dict(zip(unsigned, free, strict=False))

    kind = replace(project.problem.unit_type(type_name), call_signs=call_signs)
    return _with_names(with_unit_type(project, kind), new_names)


def with_unit_named(project: Project, index: int, name: str) -> Project:
    """Rename a unit. Its type keeps the call sign for days when the unit is off duty."""
    unit, name = project.plan[index], " ".join(name.split())
    if name == unit.name:
        return project
    if name in _names_in(project.shift):
        raise InputError(tr("Two units are called “{name}”. Rename one.", name=name))
    kind = project.problem.unit_type(unit.type)
    signs = [name if sign == unit.name else sign for sign in kind.call_signs]
    kind = replace(kind, call_signs=tuple(dict.fromkeys([*signs, name])))

    def new_names(shift: Shift) -> dict[str, str]:
        return {} if name in _names_in(shift) else {unit.name: name}

    return _with_names(with_unit_type(project, kind), new_names)


def _with_names(project: Project, new_names: Callable[[Shift], dict[str, str]]) -> Project:
    """Rename units in every shift. Beats follow their units, those of the present shift first."""
    base = project.station.base
    if beats := base.beat_plan:
        names: dict[str, str] = {}
        for shift in (project.shift, *project.station.shifts):
            for old, new in new_names(shift).items():
                if old in beats.units and old not in names and new not in names.values():
                    names[old] = new
        # A name taken from an off-duty unit is swapped, so that no unit has two beats.
        names = {new: old for old, new in names.items()} | names
        units = tuple(names.get(name, name) for name in beats.units)
        base = replace(base, beat_plan=replace(beats, units=units))
    return project.with_each_shift(
        lambda shift: _with_units_renamed(shift, new_names(shift)), base=base
    )


def _names_in(shift: Shift) -> set[str]:
    return {unit.name for unit in (*shift.plan, *shift.suggested)}


def _with_units_renamed(shift: Shift, new_names: Mapping[str, str]) -> Shift:
    """The suggested plan follows, so that a name alone is no departure from it."""

    def renamed(plan: Plan) -> Plan:
        return tuple(replace(unit, name=new_names.get(unit.name, unit.name)) for unit in plan)

    return replace(shift, plan=renamed(shift.plan), suggested=renamed(shift.suggested))
