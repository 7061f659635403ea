"""Travel from a post to every corner, worked out on demand and remembered within a budget."""

from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import dijkstra

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.town.network import Network
from patrolcube.solver.town.routing import quickest_routes
from patrolcube.solver.town.travellers import Traveller, build_graph

MEMORY_CAP_BYTES = 128 * 2**20


class Row(NamedTuple):
    """The time and length of the quickest route from one corner to each corner. Read-only."""

    minutes: Floats
    metres: Floats


class Travel:
    """Cached quickest routes on one network. Safe to share between threads."""

    def __init__(self, network: Network, *, memory_cap_bytes: int = MEMORY_CAP_BYTES) -> None:
        self._corner_count = network.corner_count
        row_bytes = 2 * np.float32().nbytes * network.corner_count
        self.graph = lru_cache(maxsize=16)(partial(build_graph, network))
        self.matrix = lru_cache(maxsize=4)(lambda traveller: self.graph(traveller).as_matrix())
        self.row = lru_cache(maxsize=max(1, memory_cap_bytes // row_bytes))(self._row)

    def from_nearest(self, traveller: Traveller, sources: Ints) -> tuple[Floats, Ints]:
        """For each corner: the minutes from the nearest of several corners, and which that is."""
        minutes, _, nearest = dijkstra(
            self.matrix(traveller), indices=sources, min_only=True, return_predecessors=True
        )
        nearest[sources] = sources
        return minutes[: self._corner_count] + traveller.start_min, nearest[: self._corner_count]

    def _row(self, traveller: Traveller, corner: int) -> Row:
        minutes, metres = quickest_routes(self.graph(traveller), int(corner))
        return Row(self._frozen(minutes + traveller.start_min), self._frozen(metres))

    def _frozen(self, by_node: Floats) -> Floats:
        by_corner = by_node[: self._corner_count].astype(np.float32)
        by_corner.flags.writeable = False
        return by_corner


@lru_cache(maxsize=1)
def travel_on(network: Network) -> Travel:
    """The shared route cache of a network. Only the latest network's is kept."""
    return Travel(network)
