"""The whole week, hour by hour: its tours, their posts, and how they do."""

from patrolcube.io.duty_table import check_duties_path, read_duties, write_duties
from patrolcube.io.rate_table import read_hourly_rates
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
from patrolcube.solver.fit.logged_posts import posted_tours
from patrolcube.solver.fit.logged_tours import LoggedTour, LoggedTours, tours_from_log
from patrolcube.solver.progress import OnProgress, Stop, never, quietly, raise_on
from patrolcube.solver.project import Project
from patrolcube.solver.week.calls import DEFAULT_CALLS, WeekCalls
from patrolcube.solver.week.figures import SLOT_MIN, Week, week_of
from patrolcube.solver.week.posting import post_tours
from patrolcube.solver.week.rates import RateOrigin, week_rates
from patrolcube.solver.week.stretches import Cause, Stretch, worst_stretches

__all__ = [
    "SLOT_MIN",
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
    "posted_tours",
    "read_duties",
    "read_hourly_rates",
    "retimed",
    "shifted",
    "simulate_week",
    "tours_from_log",
    "week_of",
    "week_rates",
    "with_break_added",
    "with_breaks_changed",
    "with_breaks_staggered",
    "with_hourly_rates",
    "with_tour_added",
    "with_tour_changed",
    "with_tour_removed",
    "with_tours",
    "worst_stretches",
    "write_duties",
]


def simulate_week(project: Project, *, calls: int = DEFAULT_CALLS, stop: Stop = never) -> Week:
    """Run the project's tours through about so many simulated calls, and tally them by the hour."""
    drawn = WeekCalls(project.station, count=calls, seed=project.seed)
    raise_on(stop)
    return week_of(drawn, project.station.tours)


def optimise_week(
    project: Project, *, stop: Stop = never, on_progress: OnProgress = quietly
) -> Project:
    """The project with posts found for all its tours together, each filling the others' gaps."""
    tours = post_tours(project.station, project.station.tours, stop=stop, on_progress=on_progress)
    return with_tours(project, tours)
