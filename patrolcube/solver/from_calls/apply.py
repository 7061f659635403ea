"""Edits that bring a call log into a project, or take it out."""

from collections.abc import Iterable
from dataclasses import replace

from patrolcube.errors import InputError
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.demand import Demand, DemandOrigin
from patrolcube.solver.from_calls.figures import LogFigures, log_demand, log_figures
from patrolcube.solver.from_calls.notes import figure_notes
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.service import Spread
from patrolcube.words import tr


def with_calls(
    project: Project, log: CallLog, notes: Iterable[str] = (), *, smooth_m: float = 0.0
) -> Project:
    """Store the log and take each figure that it can give. The warnings name the others."""
    figures = log_figures(log, project.problem)
    problem = _with_figures(project.problem, figures)
    said = [*notes, *figure_notes(figures)]
    if demand := log_demand(log, problem, smooth_m=smooth_m):
        problem = replace(problem, demand=demand)
    else:
        said.append(tr("No call has a place in the area, so the map of calls is unchanged."))
    warnings = (*_other_warnings(project), *map(_marked, said))
    return replace(project, problem=problem, calls=log, warnings=warnings)


def with_smoothing(project: Project, smooth_m: float) -> Project:
    """Draw the demand afresh from the stored log."""
    demand = project.calls and log_demand(project.calls, project.problem, smooth_m=smooth_m)
    if not demand:
        raise InputError(tr("There are no logged calls to smooth. Import a call log first."))
    return replace(project, problem=replace(project.problem, demand=demand))


def without_calls(project: Project) -> Project:
    """Drop the log, its places and its times on scene. The rate, mean and mix stay as settings."""
    problem = project.problem
    if problem.demand.origin == DemandOrigin.CALLS:
        problem = replace(problem, demand=Demand.from_street_length(problem.network))
    if project.calls and problem.service.records and log_figures(project.calls, problem).on_scene:
        spread = problem.service.spread
        spread = Spread.EXPONENTIAL if spread == Spread.RECORDS else spread
        problem = replace(problem, service=replace(problem.service, spread=spread, records=None))
    return replace(project, problem=problem, calls=None, warnings=_other_warnings(project))


def _with_figures(problem: Problem, figures: LogFigures) -> Problem:
    service = replace(problem.service, priorities=figures.priorities or problem.service.priorities)
    if figures.on_scene:
        service = replace(service, spread=Spread.RECORDS, records=figures.on_scene)
    return replace(
        problem,
        calls_per_hour=figures.per_hour or problem.calls_per_hour,
        on_scene_min=figures.on_scene_min or problem.on_scene_min,
        service=service,
    )


def _marked(note: str) -> str:
    """The mark lets a log's notes leave with it."""
    return tr("Call log: {note}", note=note)


def _other_warnings(project: Project) -> tuple[str, ...]:
    return tuple(warning for warning in project.warnings if not warning.startswith(_marked("")))
