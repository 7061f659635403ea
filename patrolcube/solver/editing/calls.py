"""Edits that bring a call log into a project, or take it out."""

from collections.abc import Iterable
from dataclasses import replace

from patrolcube.errors import InputError
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.demand import DemandOrigin, DemandSource
from patrolcube.solver.editing.shifts import following_log
from patrolcube.solver.from_calls.by_shift import placed_count
from patrolcube.solver.from_calls.figures import LogFigures, figure_notes, log_figures
from patrolcube.solver.from_calls.smoothing import Smoothing
from patrolcube.solver.from_calls.span import observed_span
from patrolcube.solver.hours import Hours
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.service import Spread
from patrolcube.solver.shift import Period, Tour
from patrolcube.wording.words import Routine, tr


def with_calls(
    project: Project, log: CallLog, notes: Iterable[str] = (), *, smoothing: Smoothing | None = None
) -> Project:
    """Store the log and take each figure that it can give. The warnings name the others.

    Without `smoothing`, the project's setting stays.
    """
    project = _without_made_up_record(project)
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

    def refitted(period: Period) -> Period:
        before = project.station.problem(period)
        new = following_log(station, replace(period, calls_per_hour=before.calls_per_hour))
        if not on_map:
            return replace(new, demand=DemandSource(given=before.demand))
        return replace(new, demand=_from_log(period.demand))

    return project.edited(station=station.with_each_period(refitted))


def with_smoothing(project: Project, smoothing: Smoothing) -> Project:
    """Store the setting, and take every shift's demand from the log."""
    if not (project.calls and placed_count(project.calls, project.problem, Hours())):
        raise InputError(tr("There are no logged calls to smooth. Import a call log first."))
    periods = tuple(replace(p, demand=_from_log(p.demand)) for p in project.station.periods)
    return project.edited(periods=periods, smoothing=smoothing)


def without_calls(project: Project) -> Project:
    """Drop the log, its places and its times on scene. The rate, mean and mix stay as settings."""
    project = _without_made_up_record(project)
    base = project.station.base
    if project.calls and log_figures(project.calls, base).on_scene:
        spread = base.service.spread
        spread = Spread.EXPONENTIAL if spread == Spread.RECORDS else spread
        base = replace(base, service=replace(base.service, spread=spread, records=None))

    def unlogged(period: Period) -> Period:
        given = period.demand.given
        given = None if given and given.origin == DemandOrigin.CALLS else given
        demand = replace(period.demand, from_log=False, given=given)
        return replace(period, calls_per_hour=project.station.rate(period), demand=demand)

    periods = tuple(map(unlogged, project.station.periods))
    return project.edited(periods=periods, base=base, calls=None, warnings=_other_warnings(project))


def _without_made_up_record(project: Project) -> Project:
    """The sample's record leaves with its log, and so does what the tours still have from it."""
    station, log = project.station, project.calls
    if not (log and log.made_up and (span := observed_span(log))):
        return project
    made_up = station.tours_on(span.last)

    def own(tour: Tour) -> Tour:
        kept = tuple(each for each in tour.kept if all(each.plan != t.plan for t in made_up))
        if any((tour.briefing_min, tour.breaks) == (t.briefing_min, t.breaks) for t in made_up):
            tour = replace(tour, briefing_min=0.0, breaks={})
        return replace(tour, kept=kept)

    return project.edited(tours=tuple(map(own, station.tours)), record=())


def _from_log(source: DemandSource) -> DemandSource:
    """Hot spots painted over an earlier log stay. Those that stood in for one give way to it."""
    return source if source.from_log else DemandSource(from_log=True, given=source.given)


def _with_figures(base: Problem, figures: LogFigures) -> Problem:
    service = base.service.with_mix(figures.priorities) if figures.priorities else base.service
    if not figures.on_scene_min or service.has_own_scenes:
        return replace(base, service=service)
    service = replace(service, spread=Spread.RECORDS, records=figures.on_scene)
    return replace(base, on_scene_min=figures.on_scene_min, service=service)


def _other_warnings(project: Project) -> tuple[str, ...]:
    of_the_log = project.calls.notes if project.calls else ()
    return tuple(warning for warning in project.warnings if warning not in of_the_log)
