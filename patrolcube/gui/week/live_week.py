"""Keeps the week's figures in step with the tours, as `live_figures` does with the posts.

Moving tours get a short simulation, which is quick. Resting ones then get the full one.
"""

from collections import deque
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from patrolcube.api.week import Week, WeekCalls, week_of
from patrolcube.gui.worker import Job, Worker
from patrolcube.solver.station import Station

ROUGH_CALLS, FULL_CALLS = 60_000, 1_000_000
REST_S = 0.3
"""So that a run of key presses starts no full simulation, which cannot be stopped."""
_WEEKS_REMEMBERED = 8


class WeekFigures(NamedTuple):
    week: Week
    before: Week | None
    """The week before the last change of duties, on the same calls."""
    rough: bool


class LiveWeek(QObject):
    changed = Signal(object)
    """WeekFigures, or None while no unit is posted, or some were never given."""
    refused = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.current: WeekFigures | None = None
        self._station: Station | None = None
        self._before: Station | None = None
        self._rough, self._full = _Simulation(ROUGH_CALLS), _Simulation(FULL_CALLS)
        self._worker, self._checker = Worker(self), Worker(self)
        for worker in (self._worker, self._checker):
            worker.refused.connect(self._refuse)

    def follow(self, station: Station) -> None:
        """Show the week of a station at rest, against the last one that was."""
        if not (self._station and _have_the_same_calls(station, self._station)):
            self._before = None
        elif not _have_the_same_week(station, self._station):
            self._before = self._station
        self._station = station
        self._worker.cancel()  # or a drag's last figures would come after these
        self._request(station, self._before)

    def preview(self, station: Station) -> None:
        """Show the week of tours that are being dragged, against that of those at rest."""
        self._request(station, self._station)

    def sleep(self) -> None:
        """Stop, and let go of the calls, which take much memory."""
        self._worker.cancel()
        self._checker.cancel()
        self._station = None
        self._rough, self._full = _Simulation(ROUGH_CALLS), _Simulation(FULL_CALLS)
        self._publish(None)

    def _request(self, station: Station, before: Station | None) -> None:
        self._checker.cancel()
        before = before if before and _is_staffed(before) else None
        resting, full = station is self._station, self._full
        if not _is_staffed(station):
            self._publish(None)
        elif resting and (known := full.recall(station, before)):
            self._publish(known)
        else:

            def check(job: Job) -> WeekFigures:
                job.pause(REST_S)
                return full(station, before, job)

            def take(figures: WeekFigures) -> None:
                self._publish(figures._replace(rough=True))
                if resting and not self._worker.busy:
                    self._checker.submit(check, self._publish)

            self._worker.submit(partial(self._rough, station, before), take)

    def _refuse(self, message: str) -> None:
        self._publish(None)
        self.refused.emit(message)

    def _publish(self, figures: WeekFigures | None) -> None:
        self.current = figures
        self.changed.emit(figures)


class _Simulation:
    """Draws so many calls once, and remembers the latest weeks that it ran through them."""

    def __init__(self, count: int) -> None:
        self._count = count
        self._calls: WeekCalls | None = None
        self._latest: deque[tuple[Station, Week]] = deque(maxlen=_WEEKS_REMEMBERED)

    def __call__(self, station: Station, before: Station | None, job: Job) -> WeekFigures:
        earlier = self._week(before) if before else None
        job.raise_if_stopped()
        return WeekFigures(self._week(station), earlier, rough=False)

    def recall(self, station: Station, before: Station | None) -> WeekFigures | None:
        week, earlier = self._find(station), self._find(before) if before else None
        return WeekFigures(week, earlier, rough=False) if week and (earlier or not before) else None

    def _find(self, station: Station) -> Week | None:
        return next((w for of, w in list(self._latest) if _have_the_same_week(of, station)), None)

    def _week(self, station: Station) -> Week:
        if not (week := self._find(station)):
            calls = self._calls
            fits = calls and calls.station.duty_rules == station.duty_rules
            if not (calls and fits and _have_the_same_calls(calls.station, station)):
                calls = self._calls = WeekCalls(station, count=self._count, seed=station.seed)
            week = week_of(calls, station.tours)
        self._latest.append((station, week))
        return week


def _is_staffed(station: Station) -> bool:
    posted = [tour for tour in station.tours if tour.plan]
    return bool(posted) and not any(tour.roster_assumed for tour in posted)


def _have_the_same_calls(one: Station, other: Station) -> bool:
    def sources(station: Station) -> tuple[object, ...]:
        periods = [replace(period, name="") for period in station.periods]
        big = (station.base, station.calls, station.hourly_rates)
        return (*map(id, big), station.smoothing, station.seed, periods)

    return sources(one) == sources(other)


def _have_the_same_week(one: Station, other: Station) -> bool:
    same_duties = (one.tours, one.duty_rules) == (other.tours, other.duty_rules)
    return same_duties and _have_the_same_calls(one, other)
