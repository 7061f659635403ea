"""A station and a choice of shift: what the window shows and the API hands out."""

from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Any, Generic, TypeVar

from patrolcube.errors import InputError
from patrolcube.solver.beat_plan import BeatPlan
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.call_options import CallOptions
from patrolcube.solver.from_calls.by_shift import log_caveat
from patrolcube.solver.from_calls.smoothing import Smoothing
from patrolcube.solver.payroll_setup import PayrollSetup
from patrolcube.solver.problem import Problem
from patrolcube.solver.report_setup import ReportSetup
from patrolcube.solver.round_setup import RoundSetup
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.settings import settings_of
from patrolcube.solver.shift import PAPERS_ROSTER, Shift
from patrolcube.solver.station import Station
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.backdrop import Backdrop
from patrolcube.solver.units import NamedPlan, Plan, Roster
from patrolcube.wording.words import tr

Value = TypeVar("Value")
_OF_THE_TOUR = ("roster", "roster_assumed", "plan", "suggested", "kept")


class _From(Generic[Value]):
    """A read-only attribute that is the one of the same name in a part of the project."""

    def __init__(self, part: str) -> None:
        self._part = part

    def __set_name__(self, owner: type, name: str) -> None:
        self._read = attrgetter(f"{self._part}.{name}")

    def __get__(self, project: object, owner: type) -> Value:
        return self._read(project)


@dataclass(frozen=True, init=False)
class Project:
    """A station as seen from one of its shifts.

    `Project(title, problem, roster=...)` starts a new station. `edited`, or `dataclasses.replace`,
    gives a changed copy. The roster, the plans, and the problem's demand, rate and speed factor are
    this shift's own; all else is shared by every shift.
    """

    station: Station
    shift_index: int

    roster = _From[Roster]("shift.tour")
    roster_assumed = _From[bool]("shift.tour")
    plan = _From[Plan]("shift.tour")
    suggested = _From[Plan]("shift.tour")
    kept = _From[tuple[NamedPlan, ...]]("shift.tour")
    today = _From[Plan]("shift.tour")
    title = _From[str]("station")
    search = _From[SearchChoice]("station")
    seed = _From[int]("station")
    calls = _From[CallLog | None]("station")
    call_options = _From[CallOptions | None]("station")
    fitted_to = _From[str]("station")
    smoothing = _From[Smoothing]("station")
    districts = _From[tuple[Area, ...]]("station")
    today_beats = _From[BeatPlan | None]("station")
    backdrop = _From[Backdrop]("station")
    report = _From[ReportSetup]("station")
    rounds = _From[RoundSetup]("station")
    payroll = _From[PayrollSetup]("station")
    warnings = _From[tuple[str, ...]]("station")
    routine_warnings = _From[frozenset[str]]("station")

    def __init__(
        self,
        title: str | None = None,
        problem: Problem | None = None,
        *,
        roster: Roster | None = None,
        plan: Plan | None = None,
        suggested: Plan | None = None,
        seed: int | None = None,
        warnings: tuple[str, ...] | None = None,
        rounds: RoundSetup | None = None,
        station: Station | None = None,
        shift_index: int = 0,
        **edits: Any,
    ) -> None:
        """`dataclasses.replace` passes the two fields, and just what it was asked to change."""
        named: dict[str, Any] = {
            "title": title,
            "seed": seed,
            "warnings": warnings,
            "rounds": rounds,
        }
        named |= {"roster": roster, "plan": plan, "suggested": suggested}
        edits |= {name: value for name, value in named.items() if value is not None}
        if roster is not None:
            edits.setdefault("roster_assumed", False)
        if station is None:
            if title is None or problem is None:
                raise TypeError("A new project needs a title and a problem")
            station = Station.of(title, problem)
            edits = {"roster": dict(PAPERS_ROSTER), "roster_assumed": True} | edits
        elif problem is not None:
            station = station.with_problem(shift_index, problem)
        if of_the_tour := {name: edits.pop(name) for name in _OF_THE_TOUR if name in edits}:
            station = station.with_tour(replace(station.tours[shift_index], **of_the_tour))
        station = station.edited(**edits) if edits else station
        station.problem(station.shifts[shift_index].period)  # refuses now what it cannot work out
        object.__setattr__(self, "station", station)
        object.__setattr__(self, "shift_index", shift_index)

    @property
    def shift(self) -> Shift:
        return self.station.shifts[self.shift_index]

    @property
    def problem(self) -> Problem:
        """What this shift is up against. It stays the same object while only plans change."""
        return self.station.problem(self.shift.period)

    @property
    def shift_names(self) -> tuple[str, ...]:
        """Empty where one plan serves the whole week."""
        return tuple(tour.name for tour in self.station.tours if tour.name)

    @property
    def log_caveat(self) -> str:
        """What the call log is too thin to tell about this shift; else empty."""
        return log_caveat(self.calls, self.problem, self.shift.tour)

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
        return self if index == self.shift_index else replace(self, shift_index=index)

    def edited(self, **changes: Any) -> "Project":
        """Change the problem, this shift's roster or plans, or any field of the station."""
        return replace(self, **changes)

    def with_period(self, **changes: Any) -> "Project":
        """Change fields of this shift's period alone."""
        return self.edited(station=self.station.with_period(replace(self.shift.period, **changes)))


SETTINGS = {
    path: replace(setting, path=path)
    for setting in settings_of(Station)
    if (path := setting.path.replace("base.", "problem.", 1))
}
"""Every setting, by its path from a project."""
