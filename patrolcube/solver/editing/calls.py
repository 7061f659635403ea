"""Edits that bring a call log into a project, or take it out."""

from collections.abc import Iterable
from dataclasses import replace

from patrolcube.errors import InputError
from patrolcube.solver.call_log import UNPLACED, CallLog
from patrolcube.solver.demand import DemandOrigin
from patrolcube.solver.editing.shifts import logged_demand, with_each_demand, with_logged_rates
from patrolcube.solver.from_calls.figures import LogFigures, log_figures
from patrolcube.solver.from_calls.notes import figure_notes
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project, Smoothing
from patrolcube.solver.service import Spread
from patrolcube.words import tr


def with_calls(
    project: Project, log: CallLog, notes: Iterable[str] = (), *, smoothing: Smoothing | None = None
) -> Project:
    """Store the log and take each figure that it can give. The warnings name the others.

    Without `smoothing`, the project's setting stays, and a first log takes the default.
    """
    figures = log_figures(log, project.problem)
    said = [*notes, *figure_notes(figures)]
    if not _has_call_in_area(log, project.problem):
        said.append(tr("No call has a place in the area, so the map of calls is unchanged."))
    log = replace(log, notes=tuple(tr("Call log: {note}", note=note) for note in said))
    project = replace(
        project,
        problem=_with_figures(project.problem, figures),
        calls=log,
        smoothing=smoothing or project.smoothing or Smoothing(),
        warnings=(*_other_warnings(project), *log.notes),
    )
    return with_logged_rates(_with_logged_demands(project))


def with_smoothing(project: Project, smoothing: Smoothing) -> Project:
    """Store the setting, and draw every shift's demand afresh from the stored log."""
    if not (project.calls and _has_call_in_area(project.calls, project.problem)):
        raise InputError(tr("There are no logged calls to smooth. Import a call log first."))
    return _with_logged_demands(replace(project, smoothing=smoothing))


def without_calls(project: Project) -> Project:
    """Drop the log, its places and its times on scene. The rate, mean and mix stay as settings."""
    problem = project.problem
    if project.calls and log_figures(project.calls, problem).on_scene:
        spread = problem.service.spread
        spread = Spread.EXPONENTIAL if spread == Spread.RECORDS else spread
        problem = replace(problem, service=replace(problem.service, spread=spread, records=None))
    even = problem.street_demand()
    return with_each_demand(
        replace(project, problem=problem, calls=None, warnings=_other_warnings(project)),
        lambda _, demand: even if demand.origin == DemandOrigin.CALLS else demand,
    )


def _with_logged_demands(project: Project) -> Project:
    return with_each_demand(project, lambda shift, _: logged_demand(project, shift))


def _has_call_in_area(log: CallLog, problem: Problem) -> bool:
    return bool(problem.in_area[log.corner[log.corner != UNPLACED]].any())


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


def _other_warnings(project: Project) -> tuple[str, ...]:
    of_the_log = project.calls.notes if project.calls else ()
    return tuple(warning for warning in project.warnings if warning not in of_the_log)
