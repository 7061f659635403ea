"""What a project keeps of a station's calls: no name, address, plate or narrative."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.wording.words import tr

HOUR_S = 3600
DAY_S = 24 * HOUR_S
UNPLACED = NO_PRIORITY = NO_CALL_SIGN = NO_TYPE = -1
NO_TIME = int(np.iinfo(np.int64).min)
"""As `datetime64`, this is NaT."""


class Precision(StrEnum):
    """How finely the log tells the time."""

    NONE = "none"
    MONTH = "month"
    DAY = "day"
    MINUTE = "minute"


@dataclass(frozen=True, eq=False, kw_only=True)
class UnitsSent:
    """One array element for each unit sent to a call, in the order of the calls."""

    call: Ints
    """An index into the log's calls."""
    unit: Ints
    """An index into `call_signs`, or NO_CALL_SIGN."""
    call_signs: tuple[str, ...] = ()
    dispatch_s: Floats
    arrival_s: Floats
    clear_s: Floats
    """These three are seconds after the call's `time_s`, and NaN where they are not known."""

    def __post_init__(self) -> None:
        columns = (self.call, self.unit, self.dispatch_s, self.arrival_s, self.clear_s)
        in_step = {column.shape for column in columns} == {(len(self.call),)}
        known = (self.unit >= NO_CALL_SIGN) & (self.unit < len(self.call_signs))
        if not (in_step and known.all() and (self.call >= 0).all()):
            raise _damaged()


@dataclass(frozen=True, eq=False, kw_only=True)
class CallLog:
    """One array element for each call that counts towards the rate."""

    corner: Ints
    """Or UNPLACED, for a call that is taken to be in town but has no usable place."""
    time_s: Ints
    """Seconds since 1970 on the station's own clock, or NO_TIME."""
    precision: Precision
    priority: Ints
    """An index into `priorities`, or NO_PRIORITY."""
    priorities: tuple[str, ...] = ()
    """The most urgent first."""
    on_scene_min: Floats
    """NaN where it is not known."""
    rows: int
    """In the file. Each is either placed at a corner or counted in `skipped`."""
    skipped: Mapping[str, int] = field(default_factory=dict)
    """By reason: a fixed English key, for scripts."""
    notes: tuple[str, ...] = ()
    """Those of the project's warnings that came with this log, and leave with it."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """The heading that was read for each role of `CallColumns`."""
    units: UnitsSent | None = None
    """None where the log tells nothing of the units."""
    own_activity: Bools | None = None
    """Whether an officer began the call, as with a traffic stop. None if the log does not say."""
    call_type: Ints | None = None
    """An index into `call_types`, or NO_TYPE. None if the log does not say."""
    call_types: tuple[str, ...] = ()
    made_up: bool = False
    """True of the sample's log, which no station recorded."""

    def __post_init__(self) -> None:
        columns = (self.corner, self.time_s, self.priority, self.on_scene_min)
        marks = [column for column in (self.own_activity, self.call_type) if column is not None]
        in_step = {column.shape for column in (*columns, *marks)} == {(len(self.corner),)}
        known = (self.priority >= NO_PRIORITY) & (self.priority < len(self.priorities))
        if not (in_step and known.all() and (self.corner >= UNPLACED).all()):
            raise _damaged()
        if self.units and (self.units.call >= len(self.corner)).any():
            raise _damaged()
        if ((self.type_or_none < NO_TYPE) | (self.type_or_none >= len(self.call_types))).any():
            raise _damaged()

    @property
    def type_or_none(self) -> Ints:
        """`call_type`, with NO_TYPE throughout for a log that has none."""
        return np.full(len(self.corner), NO_TYPE) if self.call_type is None else self.call_type

    def type_counts(self, chosen: Bools | None = None) -> list[tuple[str, int]]:
        """Each type that the chosen calls have, and how many have it, the commonest first."""
        types = self.type_or_none if chosen is None else self.type_or_none[chosen]
        counts = np.bincount(types[types != NO_TYPE])
        order = np.argsort(-counts, kind="stable")[: np.count_nonzero(counts)]
        return [(self.call_types[index], int(counts[index])) for index in order]

    def has_type(self, names: Collection[str]) -> Bools:
        """By call."""
        return np.array([*(name in names for name in self.call_types), False])[self.type_or_none]

    @cached_property
    def used(self) -> int:
        return int(np.count_nonzero(self.corner != UNPLACED))

    @cached_property
    def is_timed(self) -> bool:
        """Whether it tells the time of day."""
        return self.precision == Precision.MINUTE and bool((self.time_s != NO_TIME).any())

    @property
    def units_per_call(self) -> float | None:
        """The mean over the calls to which any unit was sent. None if the log does not say."""
        if self.units is None or not len(self.units.call):
            return None
        sent = np.bincount(self.units.call)
        if not self.units.call_signs and sent.max() == 1:  # a row for each call, not for each unit
            return None
        return float(sent[sent > 0].mean())

    @cached_property
    def public(self) -> "CallLog":
        """The log less officers' own activity, which shows where units were, not calls."""
        own = self.own_activity
        return self if own is None or not own.any() else self.of(~own)

    def of(self, chosen: Bools) -> "CallLog":
        """A log of the chosen calls alone."""
        units, own = self.units, self.own_activity
        if units:
            kept = chosen[units.call]
            units = replace(
                units,
                call=(np.cumsum(chosen) - 1)[units.call[kept]],
                unit=units.unit[kept],
                dispatch_s=units.dispatch_s[kept],
                arrival_s=units.arrival_s[kept],
                clear_s=units.clear_s[kept],
            )
        return replace(
            self,
            corner=self.corner[chosen],
            time_s=self.time_s[chosen],
            priority=self.priority[chosen],
            on_scene_min=self.on_scene_min[chosen],
            units=units,
            own_activity=None if own is None else own[chosen],
            call_type=None if self.call_type is None else self.call_type[chosen],
        )

    def not_outside(self, in_area: Bools) -> Bools:
        """By call: whether it is at one of these corners, or has no place."""
        return (self.corner == UNPLACED) | in_area[self.corner]


def _damaged() -> InputError:
    return InputError(tr("The call log is damaged. Import the calls again."))
