"""Where calls come from."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats
from patrolcube.solver.town.network import Network
from patrolcube.words import length, tr


class DemandOrigin(StrEnum):
    STREET_LENGTH = "street length"
    POPULATION = "population"
    GIVEN = "given"
    CALLS = "calls"
    AREAS = "areas"
    PAINTED = "painted"


@dataclass(frozen=True, eq=False)
class Demand:
    """A weight for each corner, on any scale, and what the weights rest on."""

    weights: Floats
    origin: DemandOrigin = DemandOrigin.GIVEN
    smoothed_m: float = 0.0
    """How far logged calls were spread along the streets."""

    def __post_init__(self) -> None:
        weights = np.array(self.weights, dtype=np.float64)
        if not (np.isfinite(weights.sum()) and (weights >= 0).all() and weights.any()):
            raise InputError(
                tr("Demand must be a number of 0 or more at every corner, and above 0 at some.")
            )
        object.__setattr__(self, "weights", weights)

    @classmethod
    def from_street_length(cls, network: Network) -> "Demand":
        """Each corner takes half the length of every street that touches it."""
        streets = network.segments
        corners = streets.ends[streets.drivable].ravel()
        halves = np.repeat(streets.length_m[streets.drivable] / 2, 2)
        length_m = np.bincount(corners, halves, network.corner_count).astype(np.float64)
        return cls(length_m, DemandOrigin.STREET_LENGTH)

    @property
    def caveat(self) -> str:
        """What a reader of the figures must know about this demand."""
        match self.origin:
            case DemandOrigin.STREET_LENGTH:
                return tr("Calls are spread evenly along the streets. These are not real calls.")
            case DemandOrigin.POPULATION:
                return tr("Calls follow where people live. These are not real calls.")
            case DemandOrigin.GIVEN:
                return tr("Calls follow the demand that came with the streets.")
            case DemandOrigin.CALLS if self.smoothed_m:
                return tr(
                    "Calls follow the call log, each spread about {length} along the "
                    "streets. Future calls may fall elsewhere.",
                    length=length(self.smoothed_m),
                )
            case DemandOrigin.CALLS:
                return tr("Calls follow the call log. Future calls may fall elsewhere.")
            case DemandOrigin.AREAS:
                return tr("Calls follow a count for each district. Hot spots within one are lost.")
            case DemandOrigin.PAINTED:
                return tr("Calls follow hot spots painted by hand. These are not real calls.")
