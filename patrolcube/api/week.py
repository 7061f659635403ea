"""The whole week, hour by hour: its tours, their posts, and how they do."""

import os
import warnings
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.duty_table import check_duties_path, read_duties, write_duties
from patrolcube.io.plan_table import OnNote
from patrolcube.io.rate_table import read_hourly_rates
from patrolcube.solver.editing.shifts import with_suggestions
from patrolcube.solver.editing.tours import (
    BreakKey,
    breaks_in,
    retimed,
    shifted,
    with_break_added,
    with_breaks_changed,
    with_breaks_staggered,
    with_hourly_rates,
    with_tour_added,
    with_tour_changed,
    with_tour_removed,
    with_tours,
)
from patrolcube.solver.fit.in_force import present_duties
from patrolcube.solver.fit.logged_posts import posted_tours
from patrolcube.solver.fit.logged_tours import LoggedTour, LoggedTours, tours_from_log
from patrolcube.solver.hours import HourlyRates
from patrolcube.solver.progress import OnProgress, Stop, never, quietly, raise_on
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import default_method, evaluate
from patrolcube.solver.shift import Tour
from patrolcube.solver.solve import Result, Verdict
from patrolcube.solver.units import roster_of
from patrolcube.solver.week.calls import DEFAULT_CALLS, WeekCalls
from patrolcube.solver.week.figures import SLOT_MIN, Week, week_of
from patrolcube.solver.week.posting import post_tours
from patrolcube.solver.week.rates import TYPICAL_RATES, RateOrigin, week_rates
from patrolcube.solver.week.stretches import Cause, Stretch, worst_stretches
from patrolcube.wording.of_edits import assumed_units_note
from patrolcube.wording.words import tr

__all__ = [
    "SLOT_MIN",
    "TYPICAL_RATES",
    "BreakKey",
    "Cause",
    "LoggedTour",
    "LoggedTours",
    "RateOrigin",
    "Stretch",
    "Week",
    "WeekCalls",
    "breaks_in",
    "check_duties_path",
    "optimise_week",
    "overlapping_tours",
    "post_together",
    "posted_tours",
    "present_duties",
    "read_duties",
    "read_hourly_rates",
    "require_units",
    "retimed",
    "set_hourly_rates",
    "set_tours",
    "shifted",
    "simulate_week",
    "tours_from_log",
    "week_of",
    "week_rates",
    "with_break_added",
    "with_breaks_changed",
    "with_breaks_staggered",
    "with_hourly_rates",
    "with_missing_posts",
    "with_tour_added",
    "with_tour_changed",
    "with_tour_removed",
    "with_tours",
    "worst_stretches",
    "write_duties",
]

_SHARED_HOURS = 0.25
"""The share of its hours that a tour must have company for, to be posted with an eye to it."""
_SECONDS_AT_FULL_EFFORT = 10


def set_tours(project: Project, tours: Iterable[Tour]) -> Project:
    """Put these tours, such as those of `read_duties`, in place of the project's."""
    return with_tours(project, tuple(tours))


def set_hourly_rates(
    project: Project, rates: str | Path | Iterable[float] | None, *, on_note: OnNote = warnings.warn
) -> Project:
    """Say how many calls come in each hour of the week, from the one that begins Monday.

    `rates` is a table of `hour,calls_per_hour`, or 168 numbers, or "typical" for an assumed shape
    at the project's own mean. None goes back to the log's rates, or else to each shift's one.
    """
    if rates is None:
        return with_hourly_rates(project, None)
    if not isinstance(rates, str | os.PathLike):
        return with_hourly_rates(project, HourlyRates(np.fromiter(rates, float)))
    if rates == RateOrigin.TYPICAL:
        return with_hourly_rates(project, TYPICAL_RATES)
    return with_hourly_rates(project, read_hourly_rates(rates, on_note=on_note))


def require_units(tours: Iterable[Tour]) -> None:
    """Refuse a tour whose units were never given."""
    for tour in tours:
        if tour.roster_assumed:
            raise InputError(assumed_units_note(tour))


def simulate_week(project: Project, *, calls: int = DEFAULT_CALLS, stop: Stop = never) -> Week:
    """Run the project's tours through about so many simulated calls, and tally them by the hour."""
    require_units(project.station.tours)
    for tour in project.station.tours:
        if any(tour.roster.values()) and not tour.plan:
            raise InputError(
                tr("“{tour}” has no posts yet. Optimise first.", tour=tour.name or project.title)
            )
    drawn = WeekCalls(project.station, count=calls, seed=project.seed)
    raise_on(stop)
    return week_of(drawn, project.station.tours)


def optimise_week(
    project: Project, *, stop: Stop = never, on_progress: OnProgress = quietly
) -> Project:
    """The project with posts found for all its tours together, each filling the others' gaps."""
    require_units(project.station.tours)
    tours = post_tours(project.station, project.station.tours, stop=stop, on_progress=on_progress)
    return with_tours(project, tours)


def with_missing_posts(
    project: Project, *, stop: Stop = never, on_progress: OnProgress = quietly
) -> Project:
    """Find posts for the tours that have units but no plan. The others stay as they are."""
    require_units(tours := project.station.tours)
    unposted = [tour.name for tour in tours if any(tour.roster.values()) and not tour.plan]
    return _with_posts_for(project, unposted, effort=1, stop=stop, on_progress=on_progress)


def overlapping_tours(project: Project) -> list[str]:
    """The names of those that share much of their time with others, and not just a handover."""
    tours = project.station.tours
    shared = np.sum([tour.hours.by_minute for tour in tours], axis=0) > 1
    return [tour.name for tour in tours if shared[tour.hours.by_minute].mean() >= _SHARED_HOURS]


def post_together(
    project: Project, results: Mapping[str, Result], *, method: str | None, seconds: float | None
) -> dict[str, Result]:
    """The results of `optimise_shifts`, with the overlapping tours moved into each other's gaps."""
    alone = with_suggestions(project, {name: result.plan for name, result in results.items()})
    effort = min(1, (seconds or _SECONDS_AT_FULL_EFFORT) / _SECONDS_AT_FULL_EFFORT)
    together = _with_posts_for(alone, overlapping_tours(project), effort=effort)

    def revised(view: Project, result: Result) -> Result:
        if view.plan == result.plan:
            return result
        by = method or default_method(view.problem)
        figures = evaluate(view.problem, view.plan, method=by, seed=view.seed)
        missed = Verdict.NOT_FOUND if result.evaluation.feasible else result.verdict
        verdict = Verdict.FEASIBLE if figures.feasible else missed
        return replace(result, evaluation=figures, verdict=verdict, nearest=None)

    return {name: revised(together.in_shift(name), result) for name, result in results.items()}


def _with_posts_for(
    project: Project,
    names: Collection[str],
    *,
    effort: float,
    stop: Stop = never,
    on_progress: OnProgress = quietly,
) -> Project:
    """Post the tours of these names, round the units of the others."""
    if not names:
        return project

    def pinned(tour: Tour) -> Tour:
        plan = tuple(replace(unit, pinned=True) for unit in tour.plan)
        return replace(tour, plan=plan, roster=roster_of(plan))

    tours = project.station.tours
    given = [t if t.name in names else pinned(t) for t in tours if t.name in names or t.plan]
    found = post_tours(project.station, given, effort=effort, stop=stop, on_progress=on_progress)
    return with_suggestions(project, {tour.name: tour.plan for tour in found if tour.name in names})
