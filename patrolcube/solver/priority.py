"""A class of calls, and the rules by which the station answers it."""

from dataclasses import KW_ONLY, dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats
from patrolcube.solver.settings import (
    Group,
    Measure,
    check_settings,
    require_between,
    setting,
    settings_of,
)
from patrolcube.solver.units import MAX_UNITS
from patrolcube.wording.words import Text, tr

MAX_ON_SCENE_MIN = 1440
MAX_UNITS_PER_CALL = 10


def _minutes(label: Text, help_text: Text, option: str, **details: Any) -> float:
    described = partial(setting, 0.0, label, help_text, Group.PRIORITY, measure=Measure.MINUTES)
    return described(option=option, limits=(0, MAX_ON_SCENE_MIN), **details)


@dataclass(frozen=True)
class Priority:
    """A class of calls, with its share of them and the rules by which it is answered."""

    name: str
    """Empty for a lone priority that stands for all calls."""
    weight: float
    """Its share of the calls, on any scale."""
    _: KW_ONLY
    units_per_call: tuple[float, ...] = (1.0,)
    """The shares of its calls that need 1, 2, 3… units, on any scale."""
    types: frozenset[str] = frozenset()
    """The unit types that may answer. With none named, all may."""
    handling_min: float = _minutes(
        Text("Call handling"),
        Text("The mean time from the call until it is ready for dispatch."),
        "--handling",
    )
    start_min: float = _minutes(
        Text("Start delay"),
        Text("The time from dispatch until the unit sets off."),
        "--start-delay",
    )
    speed: float = setting(
        1.0,
        Text("Speed, against the usual"),
        Text("At 1.25, as with lights and siren, units go a quarter faster."),
        Group.PRIORITY,
        option="--priority-speed",
        limits=(0.1, 5),
    )
    on_scene_min: float = _minutes(
        Text("First unit's time on scene"),
        Text("The mean for the first unit sent. 0 takes the mean of all calls."),
        "--first-on-scene",
        off=Text("As for all"),
    )
    backup_on_scene_min: float = _minutes(
        Text("Backups' time on scene"),
        Text("The mean for each further unit. 0 takes that of the first."),
        "--backup-on-scene",
        off=Text("As the first"),
        applies=lambda kind: kind.mean_units > 1,
        why_not=Text("No such call needs a second unit."),
    )
    reserve: int = setting(
        0,
        Text("Units kept in reserve"),
        Text("A unit goes to such a call only while more than this many are free."),
        Group.PRIORITY,
        option="--reserve",
        limits=(0, MAX_UNITS),
        measure=Measure.WHOLE,
    )
    target_min: float = _minutes(
        Text("Response target"),
        Text("9 in 10 such calls should have a unit there this soon after the call. 0 sets none."),
        "--response-target",
        off=Text("No target"),
    )

    def __post_init__(self) -> None:
        check_settings(self)
        require_between(tr("The share of priority {name}", name=self.name), self.weight, 1e-9, 1e9)
        object.__setattr__(self, "units_per_call", tuple(map(float, self.units_per_call)))
        object.__setattr__(self, "types", frozenset(self.types))
        shares = self.units_per_call
        usable = all(0 <= share <= 1e9 for share in shares) and any(shares)
        if not usable or len(shares) > MAX_UNITS_PER_CALL:
            raise InputError(
                tr(
                    "Give the shares of calls that need 1, 2, 3… units, up to {most}, "
                    "as in 60,30,10.",
                    most=MAX_UNITS_PER_CALL,
                )
            )

    @property
    def unit_shares(self) -> Floats:
        """`units_per_call`, adding up to 1."""
        return np.array(self.units_per_call) / sum(self.units_per_call)

    @property
    def mean_units(self) -> float:
        return float(self.unit_shares @ np.arange(1, len(self.units_per_call) + 1))

    @property
    def is_plain(self) -> bool:
        """Whether it has no rule of its own."""
        as_default = all(rule.read(self) == rule.default for rule in PRIORITY_SETTINGS.values())
        return as_default and self.mean_units == 1 and not self.types

    def scene_minutes(self, common_min: float) -> tuple[float, float]:
        """The mean times on scene of the first unit and of a backup, given that of all calls."""
        first_min = self.on_scene_min or common_min
        return first_min, self.backup_on_scene_min or first_min

    def with_scenes_scaled(self, factor: float) -> "Priority":
        return replace(
            self,
            on_scene_min=min(self.on_scene_min * factor, MAX_ON_SCENE_MIN),
            backup_on_scene_min=min(self.backup_on_scene_min * factor, MAX_ON_SCENE_MIN),
        )

    def work_min(self, common_min: float) -> float:
        """The mean time on scene of one call, summed over its units."""
        first_min, backup_min = self.scene_minutes(common_min)
        return first_min + (self.mean_units - 1) * backup_min


PRIORITY_SETTINGS = {rule.path: rule for rule in settings_of(Priority)}
"""The numbers that each priority has of its own, by field."""
