"""What a log's stamps say of each call and each trip. NaN stands for missing or absurd."""

from functools import cached_property

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import NO_CALL_SIGN, NO_TIME, CallLog, UnitsSent
from patrolcube.solver.hours import Hours
from patrolcube.solver.priority import MAX_ON_SCENE_MIN
from patrolcube.solver.service import usable_durations

FEWEST_VALUES = 20
"""No figure is drawn from fewer."""
_FENCE = 1.5


def plausible(minutes: Floats) -> Floats:
    """The times that are left without blanks, those of 0 or less, and those far beyond the rest.

    The fence is Tukey's, on a logarithmic scale. For exponential times it lies at 15 means.
    """
    minutes = usable_durations(minutes)
    if len(minutes) < FEWEST_VALUES:
        return minutes[:0]
    lower, upper = np.quantile(minutes, [0.25, 0.75])
    return minutes[minutes <= upper * max((upper / lower) ** _FENCE, 3)]


def calls_in_view(log: CallLog, in_area: Bools, hours: Hours) -> CallLog:
    """The log's calls in an area and in some hours. Own activity counts wherever it was."""
    chosen = log.not_outside(in_area) | (False if log.own_activity is None else log.own_activity)
    return log.of(chosen & hours.hold(log.time_s) if log.is_timed else chosen)


class Stamps:
    """A *job* is one unit's part in one call, or in a piece of its own activity."""

    def __init__(self, log: CallLog) -> None:
        self.log, count = log, len(log.corner)
        blank = np.full(count, np.nan)
        self.jobs = jobs = log.units or UnitsSent(
            call=np.arange(count),
            unit=np.full(count, NO_CALL_SIGN),
            dispatch_s=blank,
            arrival_s=blank,
            clear_s=blank,
        )
        self.is_own = np.zeros(count, bool) if log.own_activity is None else log.own_activity
        self.sent_min = _within_a_day(jobs.dispatch_s / 60)
        self.trip_min = _within_a_day((jobs.arrival_s - jobs.dispatch_s) / 60)
        self.job_min = _within_a_day((jobs.clear_s - np.nan_to_num(jobs.dispatch_s)) / 60)
        """By job: from the call to its dispatch; from then to arrival; and to its clearing."""

    def calls_of(self, priority: str) -> Bools:
        """By call: whether it is from the public and of this priority. No name takes them all."""
        if not priority:
            return ~self.is_own
        named = [name.casefold() == priority.casefold() for name in self.log.priorities]
        return ~self.is_own & np.isin(self.log.priority, np.flatnonzero(named))

    @cached_property
    def sent_s(self) -> Ints:
        """By job: the time of its dispatch or, where that is not known, of its call."""
        called_s = self.log.time_s[self.jobs.call]
        after_s = np.round(60 * np.nan_to_num(self.sent_min)).astype(np.int64)
        return np.where(called_s == NO_TIME, NO_TIME, called_s + after_s)

    @cached_property
    def is_first(self) -> Bools:
        """By job: whether it is the first one sent to its call."""
        order = np.lexsort((self.sent_min, self.jobs.call))
        first = np.zeros(len(order), bool)
        first[order[np.diff(self.jobs.call[order], prepend=-1) > 0]] = True
        return first

    @cached_property
    def scene_min(self) -> Floats:
        """By job. Where the log has no stamps for it, a lone unit takes the call's own time."""
        stamped = (self.jobs.clear_s - self.jobs.arrival_s).astype(float) / 60
        alone = self.units_sent[self.jobs.call] == 1
        return np.where(np.isnan(stamped) & alone, self.log.on_scene_min[self.jobs.call], stamped)

    @cached_property
    def units_sent(self) -> Ints:
        return np.bincount(self.jobs.call, minlength=len(self.is_own))

    @cached_property
    def wait_min(self) -> Floats:
        """By call: until the first dispatch. A log cannot tell handling from queueing."""
        return self._earliest(self.sent_min)

    @cached_property
    def response_min(self) -> Floats:
        """By call. It is unknown if the first unit sent lacks a usable arrival."""
        arrival_min = _within_a_day(self.jobs.arrival_s / 60)
        arrival_min[(arrival_min == 0) | (arrival_min <= self.sent_min)] = np.nan
        earliest = self._earliest(arrival_min)
        earliest[self.jobs.call[self.is_first & np.isnan(arrival_min)]] = np.nan
        return earliest

    @property
    def travel_min(self) -> Floats:
        """By call: from the first dispatch to the first arrival."""
        return self.response_min - self.wait_min

    def _earliest(self, by_job: Floats) -> Floats:
        by_call = np.full(len(self.is_own), np.nan)
        np.fmin.at(by_call, self.jobs.call, by_job)
        return by_call


def _within_a_day(minutes: Floats) -> Floats:
    return np.where((minutes >= 0) & (minutes <= MAX_ON_SCENE_MIN), minutes, np.nan).astype(float)
