"""All that a station keeps, with every shift stored alike. A project file holds one."""

from dataclasses import KW_ONLY, dataclass, field

from patrolcube.errors import InputError
from patrolcube.solver.beat_plan import BeatPlan, damaged_beats
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.call_options import CallOptions
from patrolcube.solver.demand import Demand
from patrolcube.solver.from_calls.by_shift import logged_demand, logged_rate
from patrolcube.solver.from_calls.smoothing import Smoothing
from patrolcube.solver.problem import BaseProblem, Problem
from patrolcube.solver.report_setup import ReportSetup
from patrolcube.solver.round_setup import RoundSetup
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.settings import Group, Measure, check_settings, require_between, setting
from patrolcube.solver.shift import Shift
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.backdrop import Backdrop
from patrolcube.words import Text, tr


@dataclass(frozen=True)
class BaseProject:
    """What a station and a project have in common: all that is neither problem nor shift."""

    title: str
    _: KW_ONLY
    search: SearchChoice = setting(
        SearchChoice.BEST,
        Text("Search"),
        Text("The paper's own search is there to compare with. The other finds better posts."),
        Group.ADVANCED,
        choices={
            SearchChoice.BEST: Text("Best"),
            SearchChoice.PAPER_FROM_TABU: Text("The paper's, tabu start"),
            SearchChoice.PAPER_FROM_RANDOM: Text("The paper's, random start"),
        },
    )
    seed: int = setting(
        0,
        Text("Seed"),
        Text("The same seed gives the same plan."),
        Group.ADVANCED,
        option="--seed",
        limits=(0, 2**63 - 1),
        measure=Measure.WHOLE,
    )
    calls: CallLog | None = None
    call_options: CallOptions | None = None
    """How the last export was read, so that the next can be read the same way."""
    fitted_to: str = ""
    """A fingerprint of the log and the posts that the last fit went by. Empty before any fit."""
    smoothing: Smoothing = field(default_factory=Smoothing)
    districts: tuple[Area, ...] = ()
    today_beats: BeatPlan | None = None
    """Those by which today's posts are judged, whatever beats the project has since taken up."""
    backdrop: Backdrop = field(default_factory=Backdrop)
    report: ReportSetup = field(default_factory=ReportSetup)
    rounds: RoundSetup = field(default_factory=RoundSetup)
    warnings: tuple[str, ...] = ()
    """What was repaired, assumed or left out when the files were read."""
    routine_warnings: frozenset[str] = frozenset()
    """Those of them that need nothing of the user."""


@dataclass(frozen=True, kw_only=True)
class Station(BaseProject):
    base: BaseProblem
    shifts: tuple[Shift, ...]
    """At least one."""

    def __post_init__(self) -> None:
        check_settings(self)
        if self.calls and self.calls.corner.max(initial=0) >= self.base.network.corner_count:
            raise InputError(tr("The call log belongs to other streets. Import the calls again."))
        corners = (self.base.network.corner_count,)
        if self.today_beats and self.today_beats.zoning.of_corner.shape != corners:
            raise damaged_beats()
        for corner in self.rounds.added | self.rounds.struck:
            require_between(tr("A corner number"), corner, 0, self.base.network.corner_count - 1)
        names = {shift.name.casefold() for shift in self.shifts}
        if not names or (len(self.shifts) > 1 and "" in names):
            raise InputError(tr("Give every shift a name."))
        if len(names) < len(self.shifts):
            raise InputError(tr("Two shifts have the same name. Rename one of them."))
        for shift in self.shifts:
            shift.demand.require_size(self.base.network.corner_count)
            if any(shift.roster.values()):
                self.base.fleet(shift.roster)
            for plan in (shift.plan, shift.suggested, *(kept.plan for kept in shift.kept)):
                self.base.check_plan(plan)

    def problem(self, shift: Shift) -> Problem:
        """What this shift is up against, with its demand and rate worked out from their sources."""
        rate = shift.calls_per_hour
        if rate is None and self.calls:
            rate = logged_rate(self.calls, self.base, shift.hours)
        return Problem.of(
            self.base,
            shift.demand.painted(self.unpainted_demand(shift)),
            calls_per_hour=Problem.calls_per_hour if rate is None else rate,
            speed_factor=shift.speed_factor,
        )

    def unpainted_demand(self, shift: Shift) -> Demand:
        """From the log if the shift takes it and it has any; else as given; else by the streets."""
        logged = None
        if shift.demand.from_log and self.calls:
            logged = logged_demand(self.calls, self.base, shift.hours, self.smoothing)
        return logged or shift.demand.given or self.base.street_demand()
