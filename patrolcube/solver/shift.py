"""A named part of the week, and what belongs to it alone."""

from dataclasses import dataclass, field, replace

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Ints
from patrolcube.solver.call_log import HOUR_S, NO_TIME
from patrolcube.solver.demand import Demand
from patrolcube.solver.problem import Problem
from patrolcube.solver.settings import require_between
from patrolcube.solver.units import NamedPlan, Plan, Roster
from patrolcube.words import tr

EVERY_DAY = frozenset(range(7))
WEEK_HOURS = 7 * 24
_FIRST_HOUR_OF_1970 = 3 * 24  # a Thursday


@dataclass(frozen=True)
class Hours:
    start: int
    end: int
    """At or before `start`, it falls on the next day."""
    days: frozenset[int] = EVERY_DAY
    """On which the shift begins. Monday is 0."""

    def __post_init__(self) -> None:
        require_between(tr("The hour at which a shift starts"), self.start, 0, 23)
        require_between(tr("The hour at which a shift ends"), self.end, 0, 24)
        if not self.days or not self.days <= EVERY_DAY:
            raise InputError(tr("A shift needs at least one day of the week. Choose one."))

    @property
    def of_week(self) -> Bools:
        """By hour, from the midnight that begins Monday."""
        length = (self.end - self.start) % 24 or 24
        hours = 24 * np.array(list(self.days))[:, None] + self.start + np.arange(length)
        return np.isin(np.arange(WEEK_HOURS), hours % WEEK_HOURS)

    @property
    def label(self) -> str:
        names = [day_names()[day] for day in sorted(self.days)]
        if self.days == EVERY_DAY:
            days = tr("every day")
        elif len(names) > 2 and max(self.days) - min(self.days) < len(names):
            days = f"{names[0]}–{names[-1]}"
        else:
            days = ", ".join(names)
        return tr("{days}, {start:02}:00–{end:02}:00", days=days, start=self.start, end=self.end)

    def hold(self, time_s: Ints) -> Bools:
        return self.of_week[hour_of_week(time_s)] & (time_s != NO_TIME)


@dataclass(frozen=True, kw_only=True)
class Duty:
    """The fields of `Problem` and `Project` that differ from shift to shift."""

    demand: Demand
    calls_per_hour: float
    speed_factor: float
    roster: Roster
    plan: Plan
    suggested: Plan
    kept: tuple[NamedPlan, ...] = ()

    def applied_to(self, problem: Problem) -> Problem:
        return replace(
            problem,
            demand=self.demand,
            calls_per_hour=self.calls_per_hour,
            speed_factor=self.speed_factor,
        )


@dataclass(frozen=True)
class Shift:
    name: str
    hours: Hours
    duty: Duty | None = field(default=None, kw_only=True)
    """None for the shift on show, whose duty is in the project's own fields."""

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise InputError(tr("Give every shift a name."))

    @property
    def label(self) -> str:
        return tr("{name} ({hours})", name=self.name, hours=self.hours.label)


def hour_of_week(time_s: Ints) -> Ints:
    return (time_s // HOUR_S + _FIRST_HOUR_OF_1970) % WEEK_HOURS


def day_names() -> tuple[str, ...]:
    return tr("Mon"), tr("Tue"), tr("Wed"), tr("Thu"), tr("Fri"), tr("Sat"), tr("Sun")
