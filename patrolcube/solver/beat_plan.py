"""Fixed beats: the zones of a town, and the unit to which each belongs."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.settings import require_between
from patrolcube.solver.town.areas import Area
from patrolcube.solver.units import Plan
from patrolcube.wording.words import tr

NOBODY = -1


class DispatchRule(StrEnum):
    NEAREST = "nearest"
    OWN_BEAT = "own-beat"
    """The beat's own unit if it is free, and otherwise the nearest."""


class Balance(StrEnum):
    """What beats are to have equal shares of."""

    CALLS = "calls"
    WORKLOAD = "workload"
    """Time on scene and travel."""


@dataclass(frozen=True, eq=False)
class Zoning:
    """The pieces of which beats are made: a station's reporting zones, or street blocks."""

    zones: tuple[Area, ...]
    """In the order of their file."""
    of_corner: Ints
    """By corner: its zone or, if none holds it, the nearest."""
    calls: Floats | None = None
    """By zone, where the station has counts of its own. Otherwise the demand gives them."""

    def __post_init__(self) -> None:
        known = (self.of_corner >= 0) & (self.of_corner < len(self.zones))
        counted = self.calls is None or (
            self.calls.shape == (len(self.zones),) and (self.calls >= 0).all() and self.calls.any()
        )
        if not (known.all() and counted):
            raise damaged_beats()


@dataclass(frozen=True)
class BeatPlan:
    zoning: Zoning
    units: tuple[str, ...]
    """By beat: the name of its unit."""
    beat_of_zone: tuple[int, ...]
    """Or NOBODY, for a zone outside the area."""
    tolerance: float = 0.05
    """How far a beat may be from an equal share, as a share of that."""
    balance: Balance = Balance.CALLS

    def __post_init__(self) -> None:
        require_between(tr("The balance"), self.tolerance, 0, 1)
        known = all(NOBODY <= beat < len(self.units) for beat in self.beat_of_zone)
        if not (known and len(self.beat_of_zone) == len(self.zoning.zones)):
            raise damaged_beats()

    @property
    def beat_of_corner(self) -> Ints:
        return np.array(self.beat_of_zone)[self.zoning.of_corner]

    def own_unit(self, plan: Plan) -> Ints:
        """By corner: the position in the plan of its beat's unit; NOBODY if that is off duty."""
        places = {unit.name: index for index, unit in enumerate(plan)}
        by_beat = [places.get(name, NOBODY) for name in self.units]
        return np.array([*by_beat, NOBODY])[self.beat_of_corner]


def damaged_beats() -> InputError:
    return InputError(tr("The beats do not fit their zones or these streets. Design them again."))
