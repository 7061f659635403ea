"""What a station asks of its tours."""

from dataclasses import dataclass
from enum import StrEnum

from patrolcube.errors import InputError
from patrolcube.solver.settings import require_between, require_one_of
from patrolcube.solver.units import MAX_UNITS
from patrolcube.wording.words import tr


class Scope(StrEnum):
    """Over how long a target must hold."""

    HOUR = "hour"
    DAY = "day"
    WEEK = "week"

    @property
    def hours(self) -> int:
        return {Scope.HOUR: 1, Scope.DAY: 24, Scope.WEEK: 168}[self]


@dataclass(frozen=True, kw_only=True)
class StaffingRules:
    """Which tours a search for staffing may use, and what it is to find."""

    type_name: str = "car"
    """The unit type to staff. Posted units of other types keep their tours."""
    unit_hours: float | None = None
    """A week, to be placed for the quickest response. None finds the least that will do."""
    tour_hours: tuple[int, ...] = (8,)
    starts: int = 4
    """The most different times of day at which tours may begin."""
    start_hours: frozenset[int] = frozenset()
    """The hours of the day at which they may begin. With none named, any will do."""
    same_every_day: bool = False
    scope: Scope = Scope.HOUR
    max_busy: float = 1.0
    """A ceiling on the share of time on duty that goes on calls, within each `scope`."""
    min_on_duty: int = 1
    max_on_duty: int = MAX_UNITS
    """The cars available."""
    keep: frozenset[str] = frozenset()
    """The names of tours that stay as they are. Their hours count in `unit_hours`."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "tour_hours", tuple(sorted(set(self.tour_hours))))
        require_one_of(self.scope, list(Scope))
        object.__setattr__(self, "scope", Scope(self.scope))
        if not self.tour_hours or any(hours % 1 for hours in self.tour_hours):
            raise InputError(tr("Give the length of a tour in whole hours, such as 8 or 10."))
        for hours in self.tour_hours:
            require_between(tr("The length of a tour (hours)"), hours, 2, 24)
        for hour in self.start_hours:
            require_between(tr("The hour at which a tour begins"), hour, 0, 23)
        require_between(tr("The number of start times"), self.starts, 1, 24)
        require_between(tr("The ceiling on time spent on calls"), self.max_busy, 0.01, 1)
        require_between(tr("The number of units available"), self.max_on_duty, 1, MAX_UNITS)
        require_between(tr("The fewest units on duty"), self.min_on_duty, 0, self.max_on_duty)
        if self.unit_hours is not None:
            require_between(tr("The unit-hours a week"), self.unit_hours, 1, 168 * MAX_UNITS)
