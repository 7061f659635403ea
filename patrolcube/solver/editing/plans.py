"""Changes to a project that keep its roster and plan in step."""

from collections.abc import Iterable
from dataclasses import replace

from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.units import Plan, Roster, Unit, roster_of, type_label, within_roster


def with_plan(project: Project, plan: Plan) -> Project:
    """Set the plan, and make the roster match its units."""
    return _remembering_leavers(project, plan).edited(plan=plan, roster=roster_of(plan))


def with_suggestion(project: Project, plan: Plan) -> Project:
    """Take up a search's plan. Posting units that were only assumed does not make them real."""
    return with_plan(project, plan).edited(suggested=plan, roster_assumed=project.roster_assumed)


def with_roster(project: Project, roster: Roster) -> Project:
    """Set the roster. Posted units beyond it leave the map, the last first."""
    plan = within_roster(roster, project.plan)
    return _remembering_leavers(project, plan).edited(roster=dict(roster), plan=plan)


def with_unit_moved(project: Project, index: int, corner: int) -> Project:
    plan = project.plan
    return project.edited(
        plan=(*plan[:index], replace(plan[index], corner=corner), *plan[index + 1 :])
    )


def with_unit_added(project: Project, type_name: str, corner: int) -> Project:
    """Post a unit that is waiting on the roster or, if none is, one more."""
    plan = (
        *project.plan,
        Unit(project.problem.name_for(type_name, project.plan), type_name, corner),
    )
    posted = sum(unit.type == type_name for unit in plan)
    roster = {**project.roster, type_name: max(posted, project.roster.get(type_name, 0))}
    return project.edited(roster=roster, plan=plan)


def with_unit_removed(project: Project, index: int) -> Project:
    """Take a unit off the map. It stays on duty."""
    plan = project.plan[:index] + project.plan[index + 1 :]
    return _remembering_leavers(project, plan).edited(plan=plan)


def with_outcome(project: Project, evaluation: Evaluation) -> Project:
    """Take up a plan together with the settings and the roster under which it was found."""
    return with_suggestion(project.edited(problem=evaluation.problem), evaluation.plan)


def with_pins(project: Project, indices: Iterable[int], *, pinned: bool) -> Project:
    """Pin or unpin units, in the suggested plan too, so that the two still match."""
    chosen = {replace(project.plan[index], pinned=not pinned) for index in indices}

    def changed(plan: Plan) -> Plan:
        return tuple(replace(unit, pinned=pinned) if unit in chosen else unit for unit in plan)

    return project.edited(plan=changed(project.plan), suggested=changed(project.suggested))


def has_call_sign(unit: Unit) -> bool:
    """Whether its name is the station's own, and not an automatic one such as "Car 3"."""
    label, _, number = unit.name.rpartition(" ")
    return not (label == type_label(unit.type) and number.isdecimal())


def with_call_signs_of(project: Project, plan: Plan) -> Project:
    """Add the call signs of these units to their types', as the first to be given out."""
    kinds = []
    for kind in project.problem.unit_types:
        signs = (unit.name for unit in plan if unit.type == kind.name and has_call_sign(unit))
        new = [sign for sign in signs if sign.strip() and sign not in kind.call_signs]
        kinds.append(replace(kind, call_signs=(*new, *kind.call_signs)))
    if tuple(kinds) == project.problem.unit_types:
        return project
    return project.edited(problem=replace(project.problem, unit_types=tuple(kinds)))


def _remembering_leavers(project: Project, plan: Plan) -> Project:
    """A unit that leaves the map must get its call sign back when it returns."""
    all_stay = {unit.name for unit in project.plan} <= {unit.name for unit in plan}
    return project if all_stay else with_call_signs_of(project, project.plan)
