"""Changes to the kinds of unit, and to what units are called. Each reaches every shift."""

from collections import ChainMap
from collections.abc import Callable, Mapping
from dataclasses import replace

from patrolcube.errors import InputError
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Tour
from patrolcube.solver.town.travellers import Closure
from patrolcube.solver.units import Plan, Roster, UnitType
from patrolcube.wording.words import tr


def with_unit_types(
    project: Project, unit_types: tuple[UnitType, ...], new_names: Mapping[str, str]
) -> Project:
    """Replace the types. `new_names` maps old names to new; other types lose their units."""

    def renamed(plan: Plan) -> Plan:
        return tuple(replace(u, type=new_names[u.type]) for u in plan if u.type in new_names)

    def recounted(roster: Roster) -> Roster:
        return {new_names[name]: n for name, n in roster.items() if name in new_names}

    def retyped(tour: Tour) -> Tour:
        return replace(tour, roster=recounted(tour.roster)).with_each_plan(renamed)

    def still_closed(closures: tuple[Closure, ...]) -> tuple[Closure, ...]:
        """A closure that names no type bars them all, so it must go with the last of its types."""
        return tuple(
            replace(closure, types=types)
            for closure in closures
            if (types := frozenset(new_names[name] for name in closure.types if name in new_names))
            or not closure.types
        )

    station = project.station
    service = project.problem.service
    priorities = tuple(
        replace(kind, types=frozenset(new_names[name] for name in kind.types if name in new_names))
        for kind in service.priorities
    )
    service = replace(service, priorities=priorities)
    closures = still_closed(station.base.closures)
    base = replace(station.base, unit_types=unit_types, closures=closures, service=service)
    periods = tuple(replace(p, closures=still_closed(p.closures)) for p in station.periods)
    events = tuple(
        replace(event, closures=still_closed(event.closures), added=recounted(event.added))
        for event in station.events
    )
    station = station.with_each_tour(retyped, base=base, periods=periods, events=events)
    return project.edited(station=station)


def with_unit_type(project: Project, kind: UnitType) -> Project:
    """Add a unit type, or replace the one of the same name."""
    types = {known.name: known for known in (*project.problem.unit_types, kind)}
    return project.edited(problem=replace(project.problem, unit_types=tuple(types.values())))


def with_call_signs(project: Project, type_name: str, call_signs: tuple[str, ...]) -> Project:
    """Set a type's call signs, and give unused ones to its posted units that lack one."""

    def new_names(tour: Tour) -> dict[str, str]:
        units = (*tour.plan, *tour.suggested)
        names = dict.fromkeys(unit.name for unit in units if unit.type == type_name)
        unsigned = (name for name in names if name not in call_signs)
        free = (sign for sign in call_signs if sign not in _names_in(tour))
        return dict(zip(unsigned, free, strict=False))

    kind = replace(project.problem.unit_type(type_name), call_signs=call_signs)
    return _with_names(with_unit_type(project, kind), new_names)


def with_unit_named(project: Project, index: int, name: str) -> Project:
    """Rename a unit. Its type keeps the call sign for days when the unit is off duty."""
    unit, name = project.plan[index], " ".join(name.split())
    if name == unit.name:
        return project
    if name in _names_in(project.shift.tour):
        raise InputError(tr("Two units are called “{name}”. Rename one.", name=name))
    kind = project.problem.unit_type(unit.type)
    signs = [name if sign == unit.name else sign for sign in kind.call_signs]
    kind = replace(kind, call_signs=tuple(dict.fromkeys([*signs, name])))

    def new_names(tour: Tour) -> dict[str, str]:
        return {} if name in _names_in(tour) else {unit.name: name}

    return _with_names(with_unit_type(project, kind), new_names)


def _with_names(project: Project, new_names: Callable[[Tour], dict[str, str]]) -> Project:
    """Rename units in every shift. Beats follow their units, those of the present shift first."""
    base = project.station.base
    if beats := base.beat_plan:
        names: dict[str, str] = {}
        for tour in (project.shift.tour, *project.station.tours):
            for old, new in new_names(tour).items():
                if old in beats.units and old not in names and new not in names.values():
                    names[old] = new
        # A name taken from an off-duty unit is swapped, so that no unit has two beats.
        names = {new: old for old, new in names.items()} | names
        units = tuple(names.get(name, name) for name in beats.units)
        base = replace(base, beat_plan=replace(beats, units=units))
    tours = tuple(_with_units_renamed(tour, new_names(tour)) for tour in project.station.tours)
    in_any_tour = ChainMap(*map(new_names, (project.shift.tour, *project.station.tours)))
    events = tuple(event.with_units_renamed(in_any_tour) for event in project.station.events)
    return project.edited(tours=tours, base=base, events=events)


def _names_in(tour: Tour) -> set[str]:
    return {unit.name for unit in (*tour.plan, *tour.suggested)}


def _with_units_renamed(tour: Tour, new_names: Mapping[str, str]) -> Tour:
    """The suggested plan follows, so that a name alone is no departure from it."""

    def renamed(plan: Plan) -> Plan:
        return tuple(replace(unit, name=new_names.get(unit.name, unit.name)) for unit in plan)

    return replace(tour, plan=renamed(tour.plan), suggested=renamed(tour.suggested))
