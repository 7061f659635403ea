"""The arithmetic from unit-hours to officers and cost, and back."""

import math
from dataclasses import dataclass

from patrolcube.solver.hours import WEEK_HOURS
from patrolcube.solver.payroll_setup import PayrollSetup
from patrolcube.solver.rota.rotating import lines_for_hours
from patrolcube.solver.units import UnitType

USUAL_WORKLOAD = 0.6
"""The consultants' rule: calls should take up at most this share of the time on duty."""
_DIGITS = 9  # rounding to these first keeps 55.00000000000001 officers from making 56


@dataclass(frozen=True)
class Payroll:
    """Each step, for one unit type. Hours are a week's."""

    unit_type: UnitType
    setup: PayrollSetup
    unit_hours: float
    lines: int
    """Of the rota or the pattern: one for each crew."""

    @property
    def officer_hours(self) -> float:
        return self.unit_hours * self.unit_type.crew

    @property
    def on_street(self) -> float:
        """Officers on duty at the average moment."""
        return self.officer_hours / WEEK_HOURS

    @property
    def on_rota(self) -> int:
        """The officers that would do if nobody were ever away."""
        return self.lines * self.unit_type.crew

    @property
    def relief_factor(self) -> float:
        return self.setup.relief_factor

    @property
    def officers(self) -> int:
        """On the payroll."""
        return math.ceil(round(self.on_rota * self.relief_factor, _DIGITS))

    @property
    def cost(self) -> float | None:
        """A year's, without overtime. None if the type has no cost."""
        each = self.unit_type.officer_cost
        return None if each is None else self.officers * each


@dataclass(frozen=True)
class Workload:
    """The consultants' figures, which know nothing of when or where calls come."""

    share: float
    """Time on calls over time on duty."""
    by_rule: Payroll
    """What would bring that share to `USUAL_WORKLOAD`."""


def payroll_for(
    unit_hours: float, unit_type: UnitType, setup: PayrollSetup, *, lines: int | None = None
) -> Payroll:
    """`lines` are those of a rota or a pattern. Without them, the fewest that the hours need."""
    if lines is None:
        lines = lines_for_hours(unit_hours, setup.rota.weekly_hours)
    return Payroll(unit_type, setup, unit_hours, lines)


def unit_hours_from(
    officers: int, unit_type: UnitType, setup: PayrollSetup, *, weekly_hours: float | None = None
) -> float:
    """The most that these officers can give in a week, at a pattern's hours or else the rota's."""
    lines = math.floor(round(officers / (unit_type.crew * setup.relief_factor), _DIGITS))
    return lines * (weekly_hours or setup.rota.weekly_hours)


def workload_of(payroll: Payroll, hours_on_calls: float) -> Workload:
    """`hours_on_calls` are a week's unit-hours, of the payroll's own unit type."""
    by_rule = payroll_for(hours_on_calls / USUAL_WORKLOAD, payroll.unit_type, payroll.setup)
    return Workload(hours_on_calls / payroll.unit_hours if payroll.unit_hours else 0.0, by_rule)
