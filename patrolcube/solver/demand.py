"""Where calls come from."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.town.network import Network, RoadClass
from patrolcube.words import length, tr


class DemandOrigin(StrEnum):
    STREET_LENGTH = "street length"
    BUILT_UP = "built-up streets"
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
        return cls(_half_lengths_m(network, network.segments.drivable), DemandOrigin.STREET_LENGTH)

    @classmethod
    def from_built_up_streets(cls, network: Network, in_town: Bools) -> "Demand":
        """The same for the corners `in_town` alone, and without motorways."""
        streets = network.segments.drivable & (network.segments.road_class != RoadClass.MOTORWAY)
        return cls(_half_lengths_m(network, streets) * in_town, DemandOrigin.BUILT_UP)

    @property
    def follows_streets(self) -> bool:
        """Whether it rests on nothing but the length of the streets."""
        return self.origin in (DemandOrigin.STREET_LENGTH, DemandOrigin.BUILT_UP)

    @property
    def caveat(self) -> str:
        """What a reader of the figures must know about this demand."""
        match self.origin:
            case DemandOrigin.STREET_LENGTH:
                return tr("Calls are spread evenly along the streets. These are not real calls.")
            case DemandOrigin.BUILT_UP:
                return tr(
                    "Calls are spread evenly along the built-up streets. These are not real calls."
                )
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


def _half_lengths_m(network: Network, streets: Bools) -> Floats:
    halves = np.repeat(network.segments.length_m[streets] / 2, 2)
    corners = network.segments.ends[streets].ravel()
    return np.bincount(corners, halves, network.corner_count).astype(np.float64)
