"""From a week's tours to the officers who work them: payroll, rota, overtime and patterns."""

from dataclasses import dataclass, replace
from itertools import pairwise

from patrolcube.solver.hours import Hours
from patrolcube.solver.payroll_setup import PayrollSetup
from patrolcube.solver.rota.patterns import Pattern, PatternCover
from patrolcube.solver.rota.payroll import Payroll, Workload, payroll_for, workload_of
from patrolcube.solver.rota.rotating import NoRotaError, Rota, lines_for_hours, rota_for
from patrolcube.solver.staffing.schedule import unit_hours_of
from patrolcube.solver.staffing.study import CurvePoint, Staffing
from patrolcube.solver.units import UnitType
from patrolcube.solver.week.figures import SLOT_MIN, Week

_CLEARLY_MORE, _LEAST_MORE_MIN = 1.1, 1.0


@dataclass(frozen=True, eq=False)
class Establishment:
    """The officers of one unit type that a week's tours take."""

    week: Week
    payroll: Payroll
    rota: Rota | None = None
    """None where none was sought. The payroll then has the fewest lines that the hours need."""
    rota_obstacle: str = ""
    """The rule in the way, where `rota` has more lines than are allowed."""

    @property
    def officers(self) -> int:
        return self.payroll.officers

    @property
    def cost(self) -> float | None:
        """A year's, without overtime. None if the type has no cost."""
        return self.payroll.cost

    @property
    def overtime_hours(self) -> float:
        """Unit-hours a week, of all types."""
        return self.week.overtime_hours

    @property
    def overtime_min_per_tour(self) -> float:
        """For each tour that one unit works."""
        worked = sum(len(tour.plan) * len(tour.hours.days) for tour in self.week.tours)
        return 60 * self.overtime_hours / max(worked, 1)

    @property
    def workload(self) -> Workload:
        """Where there are several types, each is taken to be as busy as the others."""
        on_calls = float(self.week.units.on_calls.sum()) * SLOT_MIN / 60
        own_share = self.payroll.unit_hours / max(self.week.unit_hours, 1)
        return workload_of(self.payroll, on_calls * own_share)


@dataclass(frozen=True)
class OfficerStep:
    """A point of the curve, in officers."""

    point: CurvePoint
    payroll: Payroll
    more_officers: int
    """Than the proposal. Negative for fewer."""
    min_per_officer: float | None
    """The mean response that each officer of this step saves, or costs if lost."""

    @property
    def changed(self) -> Hours | None:
        """The tour and days that gain or lose a unit. None for the proposal itself."""
        return self.point.changed


@dataclass(frozen=True, eq=False)
class PatternTrial:
    """A pattern on the tours found for its length. Where there are none, `refusal` says why."""

    pattern: Pattern
    staffing: Staffing | None = None
    cover: PatternCover | None = None
    payroll: Payroll | None = None
    refusal: str = ""


@dataclass(frozen=True, eq=False)
class StaffingStudy:
    """Today beside the proposal, in tours, response, officers and cost."""

    staffing: Staffing
    proposal: Establishment
    today: Establishment | None = None
    """None if the station has no posted units of this type, or the search was stopped."""
    officers_allowed: int | None = None
    """The budget, where it was given in officers."""
    patterns: tuple[PatternTrial, ...] = ()
    """Any that were compared under the same rules."""

    @property
    def curve(self) -> tuple[OfficerStep, ...]:
        """In rising order of unit-hours, with the proposal among them."""
        own, points = self.proposal.payroll, self.staffing.curve
        weekly_hours = own.setup.rota.weekly_hours
        spare_lines = own.lines - lines_for_hours(own.unit_hours, weekly_hours)
        officers_per_hour = own.unit_type.crew * own.relief_factor / weekly_hours
        slopes: dict[CurvePoint, float] = {}
        for fewer, more in pairwise(points):
            officers = (more.unit_hours - fewer.unit_hours) * officers_per_hour
            outer = more if more.unit_hours > own.unit_hours else fewer
            slopes[outer] = (fewer.mean_response_min - more.mean_response_min) / officers

        def step(point: CurvePoint) -> OfficerStep:
            lines = lines_for_hours(point.unit_hours, weekly_hours) + spare_lines
            payroll = replace(own, unit_hours=point.unit_hours, lines=lines)
            return OfficerStep(point, payroll, payroll.officers - own.officers, slopes.get(point))

        return tuple(map(step, points))

    @property
    def has_more_overtime(self) -> bool:
        """Whether a tour of the proposal runs over clearly longer than one of today's."""
        if not self.today:
            return False
        was, now = self.today.overtime_min_per_tour, self.proposal.overtime_min_per_tour
        return now > max(_CLEARLY_MORE * was, was + _LEAST_MORE_MIN)

    @property
    def is_slower(self) -> bool:
        """Whether the mean response is above today's by more than the simulation's noise."""
        if not self.today or self.today.week.overloaded:
            return False
        was, now = self.today.week, self.proposal.week
        return now.overloaded or now.mean_response_min - was.mean_response_min > was.margin_min


def establishment_of(
    week: Week, kind: UnitType, setup: PayrollSetup, *, with_rota: bool = True
) -> Establishment:
    """Units that are on duty all the week have no tours to put in a rota."""
    own = [tour for tour in week.tours if any(unit.type == kind.name for unit in tour.plan)]
    rota, obstacle = None, ""
    if with_rota and own and not any(tour.is_endless for tour in own):
        try:
            rota = rota_for(own, kind.name, setup.rota)
        except NoRotaError as error:
            rota, obstacle = error.longer, str(error)
    lines = len(rota.duties) if rota else None
    payroll = payroll_for(unit_hours_of(own, kind.name), kind, setup, lines=lines)
    return Establishment(week, payroll, rota, obstacle)
