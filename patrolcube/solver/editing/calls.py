"""Edits that bring a call log into a project, or take it out."""

from collections.abc import Iterable
from dataclasses import replace

from patrolcube.errors import InputError
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.demand import DemandOrigin, DemandSource
from patrolcube.solver.editing.shifts import fitted
from patrolcube.solver.from_calls.by_shift import placed_count
from patrolcube.solver.from_calls.figures import LogFigures, figure_notes, log_figures
from patrolcube.solver.from_calls.smoothing import Smoothing
from patrolcube.solver.problem import BaseProblem
from patrolcube.solver.project import Project
from patrolcube.solver.service import Spread
from patrolcube.solver.shift import Hours, Shift
from patrolcube.words import Routine, tr


def with_calls(
    project: Project, log: CallLog, notes: Iterable[str] = (), *, smoothing: Smoothing | None = None
) -> Project:
    """Store the log and take each figure that it can give. The warnings name the others.

    Without `smoothing`, the project's setting stays.
    """
    figures = log_figures(log, project.problem)
    said = [*notes, *figure_notes(figures)]
    if figures.priorities:
        said += project.problem.service.notes_on_mix(figures.priorities)
    if not (on_map := placed_count(log, project.problem, Hours())):
        said.append(tr("No call has a place in the area, so the map of calls is unchanged."))
    log = replace(log, notes=tuple(tr("Call log: {note}", note=note) for note in said))
    routine = {new for note, new in zip(said, log.notes, strict=True) if isinstance(note, Routine)}
    station = replace(
        project.station,
        routine_warnings=project.routine_warnings.intersection(project.warnings) | routine,
        base=_with_figures(project.station.base, figures),
        calls=log,
        smoothing=smoothing or project.smoothing,
        warnings=(*_other_warnings(project), *log.notes),
    )

    def refitted(shift: Shift) -> Shift:
        before = project.station.problem(shift)
        new = fitted(station, replace(shift, calls_per_hour=before.calls_per_hour))
        if not on_map:
            return replace(new, demand=DemandSource(given=before.demand))
        return replace(new, demand=_from_log(shift.demand))

    shifts = tuple(map(refitted, station.shifts))
    return Project.of(replace(station, shifts=shifts), project.shift_index)


def with_smoothing(project: Project, smoothing: Smoothing) -> Project:
    """Store the setting, and take every shift's demand from the log."""
    if not (project.calls and placed_count(project.calls, project.problem, Hours())):
        raise InputError(tr("There are no logged calls to smooth. Import a call log first."))
    return project.with_each_shift(
        lambda shift: replace(shift, demand=_from_log(shift.demand)), smoothing=smoothing
    )


def without_calls(project: Project) -> Project:
    """Drop the log, its places and its times on scene. The rate, mean and mix stay as settings."""
    base = project.station.base
    if project.calls and log_figures(project.calls, base).on_scene:
        spread = base.service.spread
        spread = Spread.EXPONENTIAL if spread == Spread.RECORDS else spread
        base = replace(base, service=replace(base.service, spread=spread, records=None))

    def unlogged(shift: Shift) -> Shift:
        given = shift.demand.given
        given = None if given and given.origin == DemandOrigin.CALLS else given
        rate = project.station.problem(shift).calls_per_hour
        return replace(
            shift, calls_per_hour=rate, demand=replace(shift.demand, from_log=False, given=given)
        )

    return project.with_each_shift(
        unlogged, base=base, calls=None, warnings=_other_warnings(project)
    )


def _from_log(source: DemandSource) -> DemandSource:
    """Hot spots painted over an earlier log stay. Those that stood in for one give way to it."""
    return source if source.from_log else DemandSource(from_log=True, given=source.given)


def _with_figures(base: BaseProblem, figures: LogFigures) -> BaseProblem:
    service = base.service.with_mix(figures.priorities) if figures.priorities else base.service
    if not figures.on_scene_min or service.has_own_scenes:
        return replace(base, service=service)
    service = replace(service, spread=Spread.RECORDS, records=figures.on_scene)
    return replace(base, on_scene_min=figures.on_scene_min, service=service)


def _other_warnings(project: Project) -> tuple[str, ...]:
    of_the_log = project.calls.notes if project.calls else ()
    return tuple(warning for warning in project.warnings if warning not in of_the_log)
