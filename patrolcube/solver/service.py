"""How calls are handled, beyond what Jarvis's approximation can see."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats
from patrolcube.solver.settings import require_between
from patrolcube.words import tr

MAX_PRIORITIES = 12
MAX_CALLS_PER_HOUR = 100_000
MAX_ON_SCENE_MIN = 1440


class Spread(StrEnum):
    """How time on scene varies round its mean."""

    EXPONENTIAL = "exponential"
    FIXED = "fixed"
    LOGNORMAL = "lognormal"
    RECORDS = "records"


@dataclass(frozen=True)
class Priority:
    name: str
    weight: float
    """Its share of the calls, on any scale."""

    def __post_init__(self) -> None:
        require_between(tr("The share of priority {name}", name=self.name), self.weight, 1e-9, 1e9)


@dataclass(frozen=True, eq=False)
class Durations:
    """The station's own times on scene. They are scaled to the problem's mean."""

    minutes: Floats

    def __post_init__(self) -> None:
        minutes = np.array(self.minutes, dtype=np.float64).ravel()
        if not (np.isfinite(minutes.sum()) and (minutes >= 0).all() and minutes.any()):
            raise InputError(tr("Times on scene must be 0 minutes or more, and some above 0."))
        object.__setattr__(self, "minutes", minutes)


@dataclass(frozen=True, kw_only=True)
class Service:
    calls_wait: bool = False
    """Whether a call that finds every unit busy waits for one, or is lost."""
    priorities: tuple[Priority, ...] = ()
    """The most urgent first. With none, all calls are alike."""
    spread: Spread = Spread.EXPONENTIAL
    variation: float = 1.0
    """For the lognormal spread: the standard deviation over the mean."""
    records: Durations | None = None

    def __post_init__(self) -> None:
        require_between(tr("The number of priorities"), len(self.priorities), 0, MAX_PRIORITIES)
        require_between(tr("The variation of time on scene"), self.variation, 0, 10)
        if self.spread not in list(Spread):
            raise InputError(tr("The spread must be one of: {known}.", known=", ".join(Spread)))
        if self.spread == Spread.RECORDS and self.records is None:
            raise InputError(tr("There are no recorded times on scene. Load some first."))


def usable_durations(minutes: Floats) -> Floats:
    """Without blanks, times of 0 or less, and times of over a day."""
    return minutes[(minutes > 0) & (minutes <= MAX_ON_SCENE_MIN)]


def priority_shares(priorities: Sequence[Priority]) -> list[tuple[str, float]]:
    """Each one's name, and its share of the calls."""
    total = sum(priority.weight for priority in priorities)
    return [(priority.name, priority.weight / total) for priority in priorities]
