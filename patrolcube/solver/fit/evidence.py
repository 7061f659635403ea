"""All that a fit goes by: the log, and who was posted where and when while it was written."""

import zlib
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from patrolcube.solver.arrays import Floats
from patrolcube.solver.beat_plan import DispatchRule
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.demand import DemandSource
from patrolcube.solver.editing.calls import with_calls
from patrolcube.solver.fit.stamps import Stamps, calls_in_view
from patrolcube.solver.fit.trips import Trips
from patrolcube.solver.from_calls.by_shift import once_for
from patrolcube.solver.from_calls.span import Span
from patrolcube.solver.hours import Hours
from patrolcube.solver.problem import Problem, Targets
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Period, Tour
from patrolcube.solver.station import Station
from patrolcube.solver.units import posts_of


@dataclass(frozen=True, eq=False)
class Evidence:
    """Some days of a project's log, and the duties under which they were written."""

    project: Project
    span: Span
    tours: tuple[Tour, ...]
    is_steady: bool = False
    """Whether only the hours of the one tour count, and are taken as one hour that never ends."""

    @cached_property
    def log(self) -> CallLog:
        log = self.project.calls
        assert log, "evidence is drawn from a log"
        return log.of(self.span.holds(log.time_s))

    @property
    def hours(self) -> Hours:
        """Those of the week whose calls count."""
        return self.tours[0].hours if self.is_steady else Hours()

    @cached_property
    def stamps(self) -> Stamps:
        return Stamps(calls_in_view(self.log, self.project.problem.in_area, self.hours))

    @cached_property
    def trips(self) -> Trips:
        town = _town_of(self.project)
        return Trips(self.stamps, town, self.tours, hands_over=not self.is_steady)

    @cached_property
    def station(self) -> Station:
        """With these duties and these days' calls, and none of the typed settings."""
        return self.with_duties(from_log_alone(self.project, self.log, self.hours))

    def with_duties(self, project: Project) -> Station:
        """A project's calls and rules, as the week's simulation takes them with these duties."""
        if not self.is_steady:
            return project.station.edited(tours=self.tours)
        endless = replace(self.tours[0], name="", hours=Hours())
        return Station.of(project.title, project.problem).edited(tours=(endless,))

    @property
    def on_duty_min(self) -> float:
        """Of all units, in the hours that were logged."""
        return sum(60 * self._hours_of(tour) * len(tour.plan) for tour in self.tours)

    @property
    def on_street_min(self) -> Floats:
        """By unit of each tour in turn: its time on duty, less briefings and breaks."""
        return np.array(
            [
                60 * hours * (1 - _rest_min(tour, index) / tour.hours.length_min)
                for tour, hours in zip(self.tours, map(self._hours_of, self.tours), strict=True)
                for index in range(len(tour.plan))
            ]
        )

    def _hours_of(self, tour: Tour) -> float:
        return max(self.span.hours_of(tour.hours), 1.0)


def _rest_min(tour: Tour, index: int) -> float:
    return tour.briefing_min + sum(rest.length_min for rest in tour.breaks_of(index))


def from_log_alone(project: Project, log: CallLog, hours: Hours) -> Project:
    """The town in some hours, with this log's calls and none of the typed settings."""
    shift = project.shift
    period = Period(shift.name, hours, demand=DemandSource(given=shift.period.demand.given))
    bare = Station(
        project.title,
        _town_of(project),
        periods=(period,),
        tours=(Tour(shift.name, hours, roster=project.roster),),
        duty_rules=project.station.duty_rules,
    )
    return with_calls(Project(station=bare), log)


def _town_of(project: Project) -> Problem:
    own = project.problem
    todays_beats = project.today_beats if own.dispatch == DispatchRule.OWN_BEAT else None
    return Problem(
        own.network,
        unit_types=own.unit_types,
        area=own.area,
        posts=own.posts,
        built_up=own.built_up,
        targets=Targets(coverage=0, beta=0),
        beat_plan=todays_beats,
        dispatch=own.dispatch if todays_beats else DispatchRule.NEAREST,
    )


def is_optimised(tour: Tour) -> bool:
    """Whether most posts of its plan are those that the last search found."""
    return 2 * (posts_of(tour.plan) & posts_of(tour.suggested)).total() > len(tour.plan)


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
