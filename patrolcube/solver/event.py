"""Dated events, such as a parade or a match. Only the roll call for their date takes them up."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from datetime import date

from patrolcube.errors import InputError
from patrolcube.solver.hours import DAY_MIN, Hours
from patrolcube.solver.problem import Problem
from patrolcube.solver.service import MAX_CALLS_PER_HOUR
from patrolcube.solver.settings import require_between
from patrolcube.solver.town.travellers import Closure
from patrolcube.solver.units import Roster
from patrolcube.wording.words import tr


@dataclass(frozen=True)
class Event:
    """What changes for some hours of one date: streets, calls and units."""

    name: str
    day: date
    """On which it begins."""
    start_min: int
    end_min: int
    """Both are minutes after midnight. An end at or before the start falls on the next day."""
    _: KW_ONLY
    closures: tuple[Closure, ...] = ()
    corner: int | None = None
    """Around which its extra calls arise."""
    calls_per_hour: float = 0.0
    """On top of the shift's own."""
    tied_up: tuple[str, ...] = ()
    """The call signs of units that work the event, and so take no calls."""
    added: Roster = field(default_factory=dict)
    """Units that come on duty for its hours, and take calls like any other."""

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise InputError(tr("Give the event a name."))
        if not (0 <= self.start_min < DAY_MIN and 0 <= self.end_min <= DAY_MIN):
            raise InputError(tr("An event must start from 00:00 to 23:59, and end by 24:00."))
        require_between(tr("Extra calls per hour"), self.calls_per_hour, 0, MAX_CALLS_PER_HOUR)
        if self.calls_per_hour and self.corner is None:
            raise InputError(tr("Say where the extra calls of “{name}” arise.", name=self.name))

    def minutes_from(self, day: date) -> range:
        """The minutes in which it runs, counted from the midnight that begins `day`."""
        start = (self.day - day).days * DAY_MIN + self.start_min
        return range(start, start + Hours(self.start_min, self.end_min).length_min)

    def with_units_renamed(self, new_names: Mapping[str, str]) -> "Event":
        return replace(self, tied_up=tuple(new_names.get(name, name) for name in self.tied_up))

    def check_against(self, problem: Problem) -> None:
        """Refuse a corner, a street or a unit type that the town does not have."""
        network = problem.network
        require_between(tr("A corner number"), self.corner or 0, 0, network.corner_count - 1)
        for segment in (segment for closure in self.closures for segment in closure.segments):
            require_between(tr("A street number"), segment, 0, len(network.segments) - 1)
        if any(self.added.values()):
            problem.fleet(self.added)
