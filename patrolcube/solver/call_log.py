"""What a project keeps of a station's calls: no name, address, plate or narrative."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.words import tr

HOUR_S = 3600
DAY_S = 24 * HOUR_S
UNPLACED = NO_PRIORITY = -1
NO_TIME = int(np.iinfo(np.int64).min)
"""As `datetime64`, this is NaT."""


class Precision(StrEnum):
    """How finely the log tells the time."""

    NONE = "none"
    MONTH = "month"
    DAY = "day"
    MINUTE = "minute"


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

    def __post_init__(self) -> None:
        columns = (self.corner, self.time_s, self.priority, self.on_scene_min)
        in_step = {column.shape for column in columns} == {(len(self.corner),)}
        known = (self.priority >= NO_PRIORITY) & (self.priority < len(self.priorities))
        if not (in_step and known.all() and (self.corner >= UNPLACED).all()):
            raise InputError(tr("The call log is damaged. Import the calls again."))

    @property
    def used(self) -> int:
        return int(np.count_nonzero(self.corner != UNPLACED))

    def not_outside(self, in_area: Bools) -> Bools:
        """By call: whether it is at one of these corners, or has no place."""
        return (self.corner == UNPLACED) | in_area[self.corner]
