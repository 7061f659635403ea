"""All that a fit goes by: the log, and who was posted where while it was written."""

import zlib

import numpy as np

from patrolcube.solver.beat_plan import DispatchRule
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.demand import DemandSource
from patrolcube.solver.editing.calls import with_calls
from patrolcube.solver.from_calls.by_shift import once_for
from patrolcube.solver.problem import Problem, Targets
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Period, Tour
from patrolcube.solver.station import Station
from patrolcube.solver.units import posts_of


def from_log_alone(project: Project, log: CallLog) -> Project:
    """The town and the shift in view, with this log's calls and none of the typed settings."""
    own, shift = project.problem, project.shift
    todays_beats = project.today_beats if own.dispatch == DispatchRule.OWN_BEAT else None
    town = Problem(
        own.network,
        unit_types=own.unit_types,
        area=own.area,
        posts=own.posts,
        built_up=own.built_up,
        targets=Targets(coverage=0, beta=0),
        beat_plan=todays_beats,
        dispatch=own.dispatch if todays_beats else DispatchRule.NEAREST,
    )
    where_unplaced = DemandSource(given=shift.period.demand.given)
    period = Period(shift.name, shift.hours, demand=where_unplaced)
    tour = Tour(shift.name, shift.hours, roster=project.roster)
    bare = Station(project.title, town, periods=(period,), tours=(tour,))
    return with_calls(Project(station=bare), log)


def is_optimised(project: Project) -> bool:
    """Whether most posts of the plan in view are those that the last search found."""
    return 2 * (posts_of(project.plan) & posts_of(project.suggested)).total() > len(project.plan)


def fingerprint(station: Station) -> str:
    """Changes with the log, the area and today's posts: where it has not, a refit cannot help."""
    if (log := station.calls) is None:
        return ""

    def of_the_log() -> int:
        columns = [log.time_s, log.corner, log.priority]
        if jobs := log.units:
            columns += [np.nan_to_num(s) for s in (jobs.dispatch_s, jobs.arrival_s, jobs.clear_s)]
        return zlib.crc32(b"".join(column.astype("<i8").tobytes() for column in columns))

    posts = sorted({f"{u.name} {u.type} {u.corner}" for t in station.tours for u in t.today})
    rest = station.base.in_area.tobytes() + "\n".join(posts).encode(errors="replace")
    return f"{zlib.crc32(rest, once_for(log, 'fingerprint', of_the_log)):08x}"
