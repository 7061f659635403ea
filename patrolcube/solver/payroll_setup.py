"""What a station's officers are paid for, and the rules that its rota must keep."""

from dataclasses import dataclass, field
from typing import Any

from patrolcube.errors import InputError
from patrolcube.solver.settings import Group, Measure, check_settings, setting
from patrolcube.wording.words import Text, tr


def _setting(default: Any, label: Text, help_text: Text, **details: Any) -> Any:
    details["applies"] = lambda _: False  # to a plan's posts and figures: only staffing uses them
    return setting(default, label, help_text, Group.PAYROLL, **details)


@dataclass(frozen=True, kw_only=True)
class RotaRules:
    """What a rota may ask of a crew."""

    rest_hours: float = _setting(
        11.0,
        Text("Least hours of rest between tours"),
        Text("From the end of one tour to the start of the next."),
        option="--rest-hours",
        limits=(0, 24),
    )
    days_running: int = _setting(
        6,
        Text("Most days running"),
        Text("After this many working days in a row, a crew has a day off."),
        option="--days-running",
        limits=(1, 12),
        measure=Measure.WHOLE,
    )
    weekly_hours: float = _setting(
        40.0,
        Text("Most hours a week, on average"),
        Text("Over the whole rota. Some weeks are longer, and some shorter."),
        option="--weekly-hours",
        limits=(20, 72),
    )
    spare_lines: int = _setting(
        2,
        Text("Spare lines allowed"),
        Text("How many more lines the rota may have than its hours need."),
        option="--spare-lines",
        limits=(0, 500),
        measure=Measure.WHOLE,
    )

    def __post_init__(self) -> None:
        check_settings(self)


@dataclass(frozen=True, kw_only=True)
class PayrollSetup:
    """One officer's year, in hours. The defaults are assumed, and are no station's own."""

    paid_hours: float = _setting(
        2080.0,
        Text("Paid hours a year"),
        Text("Of one officer, without overtime. 40 hours a week make 2,080."),
        option="--paid-hours",
        limits=(1000, 4000),
    )
    leave_hours: float = _setting(
        200.0,
        Text("Hours of leave a year"),
        Text("Holidays and other paid leave, for the average officer. Not the rota's days off."),
        option="--leave-hours",
        limits=(0, 1000),
    )
    sick_hours: float = _setting(
        80.0,
        Text("Hours of sickness a year"),
        Text("Sickness, injury and light duties, for the average officer."),
        option="--sick-hours",
        limits=(0, 1000),
    )
    training_hours: float = _setting(
        60.0,
        Text("Hours of training a year"),
        Text("Training that takes an officer off patrol."),
        option="--training-hours",
        limits=(0, 1000),
    )
    court_hours: float = _setting(
        20.0,
        Text("Hours in court a year"),
        Text("Time in court that takes an officer off patrol."),
        option="--court-hours",
        limits=(0, 1000),
    )
    rota: RotaRules = field(default_factory=RotaRules)

    def __post_init__(self) -> None:
        check_settings(self)
        if self.patrol_hours <= 0:
            raise InputError(
                tr(
                    "Leave, sickness, training and court take up all the paid hours. "
                    "Lower them, or raise the paid hours."
                )
            )

    @property
    def patrol_hours(self) -> float:
        """What is left of the paid hours."""
        away = self.leave_hours + self.sick_hours + self.training_hours + self.court_hours
        return self.paid_hours - away

    @property
    def relief_factor(self) -> float:
        """How many officers it takes to keep one place on the rota filled."""
        return self.paid_hours / self.patrol_hours
