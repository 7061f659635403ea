"""Where a search may post units."""

from dataclasses import dataclass

import numpy as np

from patrolcube.solver.arrays import Bools
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.network import Network, RoadClass


@dataclass(frozen=True, kw_only=True)
class PostRules:
    """These bind the search. The officer can still put, and pin, a unit anywhere."""

    forbidden: frozenset[int] = frozenset()
    forbidden_areas: tuple[Area, ...] = ()
    only: frozenset[int] = frozenset()
    """If any corners are listed, no others will do. A listed corner may be on a motorway."""
    on_motorways: bool = False

    def allowed(self, network: Network) -> Bools:
        allowed = np.full(network.corner_count, not self.only)
        if not self.on_motorways:
            segments = network.segments
            allowed[segments.ends[segments.road_class == RoadClass.MOTORWAY]] = False
        allowed[list(self.only)] = True
        allowed[list(self.forbidden)] = False
        for area in self.forbidden_areas:
            allowed &= ~area.holds(network.corner_xy)
        return allowed
