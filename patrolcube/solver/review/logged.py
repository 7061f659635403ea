"""The days of the log that an entry of the record answers for, and their response times."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property

import numpy as np

from patrolcube.solver.arrays import Bools
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.fit.match import logged_response
from patrolcube.solver.fit.stamps import Stamps, calls_in_view
from patrolcube.solver.forecast import ALL_CALLS, ResponseTime
from patrolcube.solver.from_calls.span import Span, chosen_span, observed_span
from patrolcube.solver.hours import Hours, minute_of_week
from patrolcube.solver.service import Service
from patrolcube.solver.station import Station

_A_DAY = timedelta(days=1)


@dataclass(frozen=True, eq=False)
class LoggedDays:
    """Some days of a station's log."""

    station: Station
    span: Span
    hours: Bools
    """By hour of the week: whether its calls count."""

    @classmethod
    def between(
        cls, station: Station, hours: Bools, first: date = date.min, last: date = date.max
    ) -> "LoggedDays | None":
        """None unless the log has times of day, and covers some of these days."""
        log = station.calls
        if not (log and log.is_timed and (seen := observed_span(log))):
            return None
        first, last = max(first, seen.first), min(last, seen.last)
        if first > last or (span := chosen_span(log, first, last)).hours <= 0:
            return None
        return cls(station, span, hours)

    @classmethod
    def before(cls, station: Station, hours: Bools, day: date) -> "LoggedDays | None":
        """Those under the duties that were in force until this day."""
        first = max((e.since for e in station.record if e.since < day), default=date.min)
        return cls.between(station, hours, first, day - _A_DAY) if day > first else None

    @classmethod
    def since(cls, station: Station, hours: Bools, day: date) -> "LoggedDays | None":
        """Those from this day until the record's next entry."""
        ends = [entry.since - _A_DAY for entry in station.record if entry.since > day]
        return cls.between(station, hours, day, min(ends, default=date.max))

    @property
    def days(self) -> float:
        return self.span.hours / 24

    @cached_property
    def log(self) -> CallLog:
        """At all hours."""
        log = self.station.calls
        assert log, "logged days come from a log"
        return log.of(self.span.holds(log.time_s))

    @cached_property
    def counted(self) -> CallLog:
        """In the area, and in the hours that count."""
        log = calls_in_view(self.log, self.station.base.in_area, Hours())
        return log.of(self.hours[minute_of_week(log.time_s) // 60])

    @cached_property
    def stamps(self) -> Stamps:
        return Stamps(self.counted)

    @property
    def calls(self) -> int:
        """From the public."""
        return int(np.count_nonzero(~self.stamps.is_own))

    def responses(self, service: Service) -> tuple[ResponseTime, ...]:
        """Of all calls and then of each priority, where enough have an arrival time."""
        names = dict.fromkeys([ALL_CALLS, *(kind.name for kind in service.kinds)])
        return tuple(filter(None, (logged_response(self.stamps, name) for name in names)))

    def weeks(self, edge: date) -> list["LoggedDays"]:
        """Cut into weeks, of which one begins on `edge`. The first and last may be short."""
        edge_s, week_s = int(np.datetime64(edge, "s").astype(np.int64)), 7 * 24 * 3600
        first_s, end_s = self.span.start_s, self.span.end_s
        starts = range(first_s - (first_s - edge_s) % week_s, end_s, week_s)
        return [
            replace(
                self,
                span=replace(
                    self.span, start_s=max(at, first_s), end_s=min(at + week_s, end_s), gaps=()
                ),
            )
            for at in starts
        ]
