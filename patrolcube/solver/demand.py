"""Where calls come from."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.town.network import Network, RoadClass
from patrolcube.wording.words import length, tr


class DemandOrigin(StrEnum):
    STREET_LENGTH = "street length"
    BUILT_UP = "built-up streets"
    POPULATION = "population"
    GIVEN = "given"
    CALLS = "calls"
    MADE_UP_CALLS = "made-up calls"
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

    def equals(self, other: "Demand") -> bool:
        same_basis = (self.origin, self.smoothed_m) == (other.origin, other.smoothed_m)
        return self is other or (same_basis and np.array_equal(self.weights, other.weights))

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
            case DemandOrigin.MADE_UP_CALLS:
                return tr("Calls follow a made-up call log. These are not real calls.")
            case DemandOrigin.AREAS:
                return tr("Calls follow a count for each district. Hot spots within one are lost.")
            case DemandOrigin.PAINTED:
                return tr("Calls follow hot spots painted by hand. These are not real calls.")


@dataclass(frozen=True, eq=False)
class Painting:
    """All the strokes of the brush on one shift's demand, by corner."""

    kept: Floats
    """The share of the demand beneath that has not been erased."""
    added: Floats
    """In multiples of the average corner's demand beneath."""


@dataclass(frozen=True, kw_only=True)
class DemandSource:
    """What a shift's demand is worked out from. By default it follows the streets."""

    from_log: bool = False
    given: Demand | None = None
    """Counts or population. The log comes first, if the shift takes it."""
    painting: Painting | None = None

    def painted(self, beneath: Demand) -> Demand:
        if not self.painting:
            return beneath
        added = self.painting.added * beneath.weights.mean()
        return Demand(beneath.weights * self.painting.kept + added, DemandOrigin.PAINTED)

    def require_size(self, corner_count: int) -> None:
        by_corner = [self.given.weights] if self.given else []
        by_corner += [self.painting.kept, self.painting.added] if self.painting else []
        if any(weights.shape != (corner_count,) for weights in by_corner):
            raise InputError(tr("Demand needs exactly one weight for each corner."))


def _half_lengths_m(network: Network, streets: Bools) -> Floats:
    halves = np.repeat(network.segments.length_m[streets] / 2, 2)
    corners = network.segments.ends[streets].ravel()
    return np.bincount(corners, halves, network.corner_count).astype(np.float64)
