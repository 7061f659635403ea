"""The week's clock: which minutes a period or a tour covers. Minute 0 begins Monday."""

import re
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import NO_TIME
from patrolcube.solver.service import MAX_CALLS_PER_HOUR
from patrolcube.wording.words import tr

EVERY_DAY = frozenset(range(7))
DAY_MIN = 24 * 60
WEEK_HOURS = 7 * 24
WEEK_MIN = 7 * DAY_MIN
_FIRST_MINUTE_OF_1970 = 3 * DAY_MIN  # a Thursday
_DAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_DAY_RANGE = "(?:{0})(?:-(?:{0}))?".format("|".join(_DAYS))
_CLOCK = r"(\d\d?)(?::([0-5]\d))?"
_HOURS = rf"({_DAY_RANGE}(?:, *{_DAY_RANGE})*)? *{_CLOCK}-{_CLOCK}"


@dataclass(frozen=True)
class Hours:
    """The same stretch of some days, in minutes after midnight. By default, all the week."""

    start_min: int = 0
    end_min: int = DAY_MIN
    """At or before `start_min`, it falls on the next day."""
    days: frozenset[int] = EVERY_DAY
    """On which the shift begins. Monday is 0."""

    def __post_init__(self) -> None:
        if not (0 <= self.start_min < DAY_MIN and 0 <= self.end_min <= DAY_MIN):
            raise InputError(tr("A shift must start from 00:00 to 23:59, and end by 24:00."))
        if not self.days or not self.days <= EVERY_DAY:
            raise InputError(tr("A shift needs at least one day of the week. Choose one."))
        object.__setattr__(self, "end_min", self.end_min or DAY_MIN)  # one midnight, not two

    @classmethod
    def parse(cls, text: str) -> "Hours":
        """From such as "6-14" or "Mon-Fri,Sun 22:30-6:15"."""
        if not (match := re.fullmatch(_HOURS, text.strip().lower())):
            raise InputError(tr("Give a shift's days and hours as in “Mon-Fri 22:30-6”."))
        days, *clocks = match.groups()
        start_hour, start_minute, end_hour, end_minute = (int(part or 0) for part in clocks)
        chosen = _parse_days(days) if days else EVERY_DAY
        return cls(60 * start_hour + start_minute, 60 * end_hour + end_minute, chosen)

    @cached_property
    def by_minute(self) -> Bools:
        """For each minute of the week, from the midnight that begins Monday: whether it runs."""
        minutes = self.starts_min[:, None] + np.arange(self.length_min)
        return np.isin(np.arange(WEEK_MIN), minutes % WEEK_MIN)

    @property
    def length_min(self) -> int:
        return (self.end_min - self.start_min) % DAY_MIN or DAY_MIN

    @property
    def starts_min(self) -> Ints:
        """The minutes of the week at which it begins, in order."""
        return DAY_MIN * np.array(sorted(self.days)) + self.start_min

    @property
    def label(self) -> str:
        names = [day_names()[day] for day in sorted(self.days)]
        if self.days == EVERY_DAY:
            days = tr("every day")
        elif len(names) > 2 and max(self.days) - min(self.days) < len(names):
            days = f"{names[0]}–{names[-1]}"
        else:
            days = ", ".join(names)
        start, end = (f"{at // 60:02}:{at % 60:02}" for at in (self.start_min, self.end_min))
        return f"{days}, {start}–{end}"

    def hold(self, time_s: Ints) -> Bools:
        """For each time, in seconds since 1970: whether it falls in these hours."""
        return self.by_minute[minute_of_week(time_s)] & (time_s != NO_TIME)

    def between(self, start_s: int, end_s: int) -> float:
        """How many of these hours lie between two times, in seconds since 1970."""
        return float(_minutes_between(start_s, end_s) @ self.by_minute) / 60


@dataclass(frozen=True, eq=False)
class HourlyRates:
    """Calls per hour for each hour of the week, from the one that begins Monday."""

    per_hour: Floats
    assumed: bool = False
    """Whether this is only a typical shape, to be scaled to each period's own rate."""

    def __post_init__(self) -> None:
        rates = np.array(self.per_hour, dtype=np.float64)
        in_range = ((rates >= 0) & (rates <= MAX_CALLS_PER_HOUR)).all()
        if rates.shape != (WEEK_HOURS,) or not (in_range and rates.any()):
            raise InputError(tr("Give 168 hourly rates, each of 0 or more, and some above 0."))
        object.__setattr__(self, "per_hour", rates)

    def mean_in(self, hours: Hours) -> float:
        return float(np.repeat(self.per_hour, 60)[hours.by_minute].mean())


def hours_between(start_s: int, end_s: int) -> Floats:
    """By hour of the week: how many such hours lie between two times, in seconds since 1970."""
    return np.asarray(_minutes_between(start_s, end_s).reshape(WEEK_HOURS, 60).mean(axis=1))


def _minutes_between(start_s: int, end_s: int) -> Floats:
    weeks, minute = np.divmod(np.array([[start_s], [end_s]]) / 60 + _FIRST_MINUTE_OF_1970, WEEK_MIN)
    so_far = weeks + np.clip(minute - np.arange(WEEK_MIN), 0, 1)
    return np.asarray(so_far[1] - so_far[0])


def minute_of_week(time_s: Ints) -> Ints:
    return (time_s // 60 + _FIRST_MINUTE_OF_1970) % WEEK_MIN


def day_names() -> tuple[str, ...]:
    return tr("Mon"), tr("Tue"), tr("Wed"), tr("Thu"), tr("Fri"), tr("Sat"), tr("Sun")


def _parse_days(text: str) -> frozenset[int]:
    days: set[int] = set()
    for part in text.split(","):
        ends = [_DAYS.index(day) for day in part.strip().split("-")]
        days.update((ends[0] + step) % 7 for step in range((ends[-1] - ends[0]) % 7 + 1))
    return frozenset(days)
