"""A station's work as seen from one of its shifts: what the window shows and the API hands out."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass, field, fields, replace
from typing import Any, NamedTuple

from patrolcube.errors import InputError
from patrolcube.solver.demand import DemandSource
from patrolcube.solver.from_calls.by_shift import log_caveat
from patrolcube.solver.problem import Problem
from patrolcube.solver.settings import settings_of
from patrolcube.solver.shift import Shift
from patrolcube.solver.station import BaseProject, Station
from patrolcube.solver.units import NamedPlan, Plan, Roster
from patrolcube.words import tr

_SHIFT_FIELDS = ("roster", "plan", "suggested", "kept")


class _Viewed(NamedTuple):
    station: Station
    shift_index: int
    problem: Problem
    """As last seen, to tell what `dataclasses.replace` has changed since."""


@dataclass(frozen=True)
class Project(BaseProject):
    """A view of one shift. `dataclasses.replace` makes an edit, which reaches the whole station.

    The demand, rate, speed factor, roster and plans are this shift's. All else is shared.
    """

    problem: Problem
    _: KW_ONLY
    roster: Roster = field(default_factory=lambda: {"foot": 7, "car": 7})
    plan: Plan = ()
    suggested: Plan = ()
    kept: tuple[NamedPlan, ...] = ()
    _viewed: _Viewed | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        """Write the fields back to the station, and bring the problem up to date with it."""
        last, index = self._viewed, self._viewed.shift_index if self._viewed else 0
        shifts = list(last.station.shifts) if last else [Shift()]
        shifts[index] = self._written_to(shifts[index], last.problem if last else None)
        same_problem = last is not None and last.problem is self.problem
        base = last.station.base if last and same_problem else self.problem.base
        station = Station(**_shared_fields(self), base=base, shifts=tuple(shifts))
        same_log = last and (last.station.calls, last.station.smoothing) == (
            self.calls,
            self.smoothing,
        )
        if not (same_problem and same_log):
            derived = station.problem(shifts[index])
            same_rate = derived.calls_per_hour == self.problem.calls_per_hour
            if not (same_rate and derived.demand.equals(self.problem.demand)):
                object.__setattr__(self, "problem", derived)
        object.__setattr__(self, "_viewed", _Viewed(station, index, self.problem))

    @classmethod
    def of(cls, station: Station, shift_index: int = 0) -> "Project":
        shift = station.shifts[shift_index]
        problem = station.problem(shift)
        return cls(
            **_shared_fields(station),
            **{name: getattr(shift, name) for name in _SHIFT_FIELDS},
            problem=problem,
            _viewed=_Viewed(station, shift_index, problem),
        )

    @property
    def station(self) -> Station:
        assert self._viewed, "set when the project is made"
        return self._viewed.station

    @property
    def shift_index(self) -> int:
        assert self._viewed, "set when the project is made"
        return self._viewed.shift_index

    @property
    def shift(self) -> Shift:
        return self.station.shifts[self.shift_index]

    @property
    def today(self) -> Plan:
        """The posts that the station holds today in this shift. Empty if they are not known."""
        return self.shift.today

    @property
    def shift_names(self) -> tuple[str, ...]:
        """Empty where one plan serves the whole week."""
        return tuple(shift.name for shift in self.station.shifts if shift.name)

    @property
    def log_caveat(self) -> str:
        """What the call log is too thin to tell about this shift; else empty."""
        return log_caveat(self.calls, self.problem, self.shift)

    def in_shift(self, name: str) -> "Project":
        """The same station, seen from the shift of this name, whatever its letter case."""
        names = [known.casefold() for known in self.shift_names]
        if not names:
            raise InputError(tr("This project has no shifts. Add one first."))
        if name.casefold() not in names:
            known = ", ".join(self.shift_names)
            raise InputError(
                tr("There is no shift “{name}”. Use one of: {known}.", name=name, known=known)
            )
        index = names.index(name.casefold())
        return self if index == self.shift_index else Project.of(self.station, index)

    def with_station(self, **changes: Any) -> "Project":
        """Change fields of the station, and go on looking at the same shift."""
        return Project.of(replace(self.station, **changes), self.shift_index)

    def with_each_shift(self, change: Callable[[Shift], Shift], **changes: Any) -> "Project":
        """Change every shift, and with them any other fields of the station."""
        return self.with_station(shifts=tuple(map(change, self.station.shifts)), **changes)

    def with_shift(self, **changes: Any) -> "Project":
        """Change fields of this shift alone."""
        changed = replace(self.shift, **changes)
        return self.with_each_shift(lambda shift: changed if shift is self.shift else shift)

    def _written_to(self, shift: Shift, before: Problem | None) -> Shift:
        """A demand or a rate that is not the one last derived has been set by hand."""
        problem, changes = self.problem, {name: getattr(self, name) for name in _SHIFT_FIELDS}
        if not before or problem.demand is not before.demand:
            by_streets = problem.demand.follows_streets and problem.demand.equals(
                problem.street_demand()
            )
            changes["demand"] = DemandSource(given=None if by_streets else problem.demand)
        if not before or problem.calls_per_hour != before.calls_per_hour:
            changes["calls_per_hour"] = problem.calls_per_hour
        return replace(shift, speed_factor=problem.speed_factor, **changes)


SETTINGS = {setting.path: setting for setting in settings_of(Project)}
"""Every setting, by its path from a project."""


def _shared_fields(owner: BaseProject) -> dict[str, Any]:
    return {each.name: getattr(owner, each.name) for each in fields(BaseProject)}
