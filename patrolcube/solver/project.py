"""A station's work: what the window shows and a project file holds."""

from dataclasses import dataclass, field, replace

from patrolcube.errors import InputError
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.call_options import CallOptions
from patrolcube.solver.problem import Problem
from patrolcube.solver.report_setup import ReportSetup
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.settings import require_between
from patrolcube.solver.shift import Shift
from patrolcube.solver.town.areas import Area
from patrolcube.solver.units import NamedPlan, Plan, Roster
from patrolcube.words import tr

MAX_SMOOTHING_M = 5000


@dataclass(frozen=True)
class Smoothing:
    """How far logged calls are spread along the streets."""

    distance_m: float | None = None
    """0 is off. None is automatic: each shift's distance is chosen from its own calls."""
    fewest_calls: int = 100
    """Automatic smoothing leaves a log with fewer placed calls as it is."""

    def __post_init__(self) -> None:
        if self.distance_m is not None:
            what = tr("The smoothing distance (metres)")
            require_between(what, self.distance_m, 0, MAX_SMOOTHING_M)

    @classmethod
    def of(cls, choice: str | float) -> "Smoothing":
        """From "auto", which holds for a log of any size, or from a distance in metres."""
        if choice == "auto":
            return cls(fewest_calls=0)
        try:
            distance_m = float(choice)
        except (TypeError, ValueError):
            raise InputError(tr("The smoothing must be “auto” or a distance in metres.")) from None
        return cls(distance_m)

    def distance_for(self, log: CallLog) -> float | None:
        """In metres, or None where it is to be chosen from the calls."""
        too_few = self.distance_m is None and log.used < self.fewest_calls
        return 0.0 if too_few else self.distance_m


@dataclass(frozen=True)
class Project:
    """Never changed in place: `dataclasses.replace` makes an edit, and the old one is its undo."""

    title: str
    problem: Problem
    roster: Roster = field(default_factory=lambda: {"foot": 7, "car": 7}, kw_only=True)
    plan: Plan = field(default=(), kw_only=True)
    """The posts as they stand."""
    suggested: Plan = field(default=(), kw_only=True)
    """The posts that the last search found."""
    kept: tuple[NamedPlan, ...] = field(default=(), kw_only=True)
    """Other plans, to compare with."""
    seed: int = field(default=0, kw_only=True)
    search: SearchChoice = field(default=SearchChoice.BEST, kw_only=True)
    calls: CallLog | None = field(default=None, kw_only=True)
    call_options: CallOptions | None = field(default=None, kw_only=True)
    """How the last export was read, so that the next can be read the same way."""
    smoothing: Smoothing | None = field(default=None, kw_only=True)
    """None until the first log is imported."""
    shifts: tuple[Shift, ...] = field(default=(), kw_only=True)
    """With any, the demand, rate, speed factor, roster and plans above are those of `shift`."""
    districts: tuple[Area, ...] = field(default=(), kw_only=True)
    report: ReportSetup = field(default=ReportSetup(), kw_only=True)
    warnings: tuple[str, ...] = field(default=(), kw_only=True)
    """What was repaired, assumed or left out when the files were read."""

    def __post_init__(self) -> None:
        _check_units(
            self.problem, self.roster, self.plan, self.suggested, *(k.plan for k in self.kept)
        )
        if self.calls and self.calls.corner.max(initial=0) >= self.problem.network.corner_count:
            raise InputError(tr("The call log belongs to other streets. Import the calls again."))
        if len({shift.name.casefold() for shift in self.shifts}) < len(self.shifts):
            raise InputError(tr("Two shifts have the same name. Rename one of them."))
        stored = [shift.duty for shift in self.shifts if shift.duty]
        if self.shifts and len(stored) != len(self.shifts) - 1:
            raise InputError(tr("Exactly one shift must be on show."))
        for duty in stored:
            problem = duty.applied_to(replace(self.problem, area=None))
            _check_units(
                problem, duty.roster, duty.plan, duty.suggested, *(k.plan for k in duty.kept)
            )
        if self.calls and self.smoothing is None:  # Format 1 records it only in each demand.
            demands = (self.problem.demand, *(duty.demand for duty in stored))
            object.__setattr__(self, "smoothing", Smoothing(max(d.smoothed_m for d in demands)))

    @property
    def shift(self) -> Shift | None:
        """The one on show."""
        return next((shift for shift in self.shifts if shift.duty is None), None)


def _check_units(problem: Problem, roster: Roster, *plans: Plan) -> None:
    if any(roster.values()):
        problem.fleet(roster)
    for plan in plans:
        problem.check_plan(plan)
