"""Edits that bring a call log into a project, or take it out."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from patrolcube.errors import InputError
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.demand import Demand, DemandOrigin
from patrolcube.solver.editing.shifts import refresh_shifts
from patrolcube.solver.from_calls.figures import LogFigures, log_demand, log_figures
from patrolcube.solver.from_calls.notes import figure_notes
from patrolcube.solver.from_calls.smoothing import smoothed
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.service import Spread
from patrolcube.words import tr


def with_calls(project: Project, log: CallLog, notes: Iterable[str] = ()) -> Project:
    """Store the log and take each figure that it can give. The warnings name the others."""
    figures = log_figures(log, project.problem)
    said = [*notes, *figure_notes(figures)]
    project = replace(project, problem=_with_figures(project.problem, figures))
    if demand := log_demand(log, project.problem):
        project = _with_each_demand(project, lambda _: demand)
    else:
        said.append(tr("No call has a place in the area, so the map of calls is unchanged."))
    log = replace(log, notes=tuple(tr("Call log: {note}", note=note) for note in said))
    warnings = (*_other_warnings(project), *log.notes)
    return refresh_shifts(replace(project, calls=log, warnings=warnings))


def with_smoothing(project: Project, distance_m: float) -> Project:
    """Draw every shift's demand afresh from the stored log, and spread it along the streets."""
    problem = project.problem
    whole_week = project.calls and log_demand(project.calls, problem)
    if not whole_week:
        raise InputError(tr("There are no logged calls to smooth. Import a call log first."))
    fresh = refresh_shifts(_with_each_demand(project, lambda _: whole_week))
    counts = {shift.name: shift.duty.demand for shift in fresh.shifts if shift.duty}

    def spread(shift_name: str | None) -> Demand:
        demand = fresh.problem.demand if shift_name is None else counts[shift_name]
        weights = smoothed(demand.weights, problem, distance_m)
        return Demand(weights, DemandOrigin.CALLS, float(distance_m))

    return _with_each_demand(project, spread)


def without_calls(project: Project) -> Project:
    """Drop the log, its places and its times on scene. The rate, mean and mix stay as settings."""
    problem = project.problem
    if project.calls and log_figures(project.calls, problem).on_scene:
        spread = problem.service.spread
        spread = Spread.EXPONENTIAL if spread == Spread.RECORDS else spread
        problem = replace(problem, service=replace(problem.service, spread=spread, records=None))
    demands = {None: problem.demand} | {s.name: s.duty.demand for s in project.shifts if s.duty}
    even = Demand.from_street_length(problem.network)
    return _with_each_demand(
        replace(project, problem=problem, calls=None, warnings=_other_warnings(project)),
        lambda name: even if demands[name].origin == DemandOrigin.CALLS else demands[name],
    )


def _with_each_demand(project: Project, demand_of: Callable[[str | None], Demand]) -> Project:
    """`demand_of` is given a shift's name, or None for the demand on show."""
    shifts = tuple(
        replace(shift, duty=shift.duty and replace(shift.duty, demand=demand_of(shift.name)))
        for shift in project.shifts
    )
    return replace(project, problem=replace(project.problem, demand=demand_of(None)), shifts=shifts)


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
