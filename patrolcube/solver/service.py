"""How calls are handled, beyond what Jarvis's approximation can see."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats
from patrolcube.solver.settings import Group, Measure, check_settings, require_between, setting
from patrolcube.words import Text, tr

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
    calls_wait: bool = setting(
        False,
        Text("If all are busy, calls"),
        Text("Whether a call that finds every unit busy waits for one, or is lost."),
        Group.CALLS,
        option="--queue",
        choices={False: Text("are lost"), True: Text("wait")},
    )
    priorities: tuple[Priority, ...] = ()
    """The most urgent first. With none, all calls are alike."""
    spread: Spread = setting(
        Spread.EXPONENTIAL,
        Text("Spread of time on scene"),
        Text("How time on scene varies round its mean. Only checked figures allow for it."),
        Group.SERVICE,
        option="--on-scene-spread",
        choices={
            Spread.EXPONENTIAL: Text("Varies widely (exponential)"),
            Spread.FIXED: Text("Always the same"),
            Spread.LOGNORMAL: Text("Varies by a set amount (lognormal)"),
            Spread.RECORDS: Text("As in the station's records"),
        },
    )
    variation: float = setting(
        1.0,
        Text("Variation, if lognormal"),
        Text("The standard deviation, as a share of the mean."),
        Group.SERVICE,
        option="--on-scene-variation",
        limits=(0, 10),
        measure=Measure.SHARE,
        applies=lambda project: project.problem.service.spread == Spread.LOGNORMAL,
    )
    records: Durations | None = None

    def __post_init__(self) -> None:
        check_settings(self)
        require_between(tr("The number of priorities"), len(self.priorities), 0, MAX_PRIORITIES)
        if self.spread == Spread.RECORDS and self.records is None:
            raise InputError(tr("There are no recorded times on scene. Load some first."))


def usable_durations(minutes: Floats) -> Floats:
    """Without blanks, times of 0 or less, and times of over a day."""
    return minutes[(minutes > 0) & (minutes <= MAX_ON_SCENE_MIN)]


def priority_shares(priorities: Sequence[Priority]) -> list[tuple[str, float]]:
    """Each one's name, and its share of the calls."""
    total = sum(priority.weight for priority in priorities)
    return [(priority.name, priority.weight / total) for priority in priorities]
