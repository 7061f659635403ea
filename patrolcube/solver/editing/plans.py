"""Changes to a project that keep its roster and plan in step."""

from collections.abc import Iterable
from dataclasses import replace

from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.units import Plan, Roster, Unit, roster_of, within_roster


def with_plan(project: Project, plan: Plan) -> Project:
    """Set the plan, and make the roster match its units."""
    return replace(project, plan=plan, roster=roster_of(plan))


def with_suggestion(project: Project, plan: Plan) -> Project:
    return replace(with_plan(project, plan), suggested=plan)


def with_roster(project: Project, roster: Roster) -> Project:
    """Set the roster. Posted units beyond it leave the map, the last first."""
    return replace(project, roster=dict(roster), plan=within_roster(roster, project.plan))


def with_unit_moved(project: Project, index: int, corner: int) -> Project:
    plan = project.plan
    return replace(
        project, plan=(*plan[:index], replace(plan[index], corner=corner), *plan[index + 1 :])
    )


def with_unit_added(project: Project, type_name: str, corner: int) -> Project:
    """Post a unit that is waiting on the roster or, if none is, one more."""
    plan = (
        *project.plan,
        Unit(project.problem.name_for(type_name, project.plan), type_name, corner),
    )
    posted = sum(unit.type == type_name for unit in plan)
    roster = {**project.roster, type_name: max(posted, project.roster.get(type_name, 0))}
    return replace(project, roster=roster, plan=plan)


def with_unit_removed(project: Project, index: int) -> Project:
    """Take a unit off the map. It stays on duty."""
    return replace(project, plan=project.plan[:index] + project.plan[index + 1 :])


def with_outcome(project: Project, evaluation: Evaluation) -> Project:
    """Take up a plan together with the settings and the roster under which it was found."""
    return with_suggestion(replace(project, problem=evaluation.problem), evaluation.plan)


def with_pins(project: Project, indices: Iterable[int], *, pinned: bool) -> Project:
    """Pin or unpin units, in the suggested plan too, so that the two still match."""
    chosen = {replace(project.plan[index], pinned=not pinned) for index in indices}

    def changed(plan: Plan) -> Plan:
        return tuple(replace(unit, pinned=pinned) if unit in chosen else unit for unit in plan)

    return replace(project, plan=changed(project.plan), suggested=changed(project.suggested))
