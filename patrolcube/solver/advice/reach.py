"""Who could reach whom in time if nobody were ever busy."""

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from patrolcube.solver.arrays import Bools, Ints
from patrolcube.solver.town.network import Network
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.town.travellers import Traveller

_SLACK = 1 + 1e-6  # evaluations round their times, and a proof must give them the benefit


class Reach:
    """For one type of unit."""

    def __init__(self, network: Network, traveller: Traveller) -> None:
        self._outward = travel_on(network).matrix(traveller)
        self._inward = self._outward.T.tocsr()
        self._corner_count = network.corner_count

    def from_any(self, posts: Ints, limit_min: float) -> Bools:
        """By corner: whether one of the posts reaches it."""
        return self._within(self._outward, posts, limit_min)

    def to_any(self, corners: Ints, limit_min: float) -> Bools:
        """By post: whether it reaches one of the corners."""
        return self._within(self._inward, corners, limit_min)

    def _within(self, graph: csr_array, sources: Ints, limit_min: float) -> Bools:
        if not len(sources):
            return np.zeros(self._corner_count, dtype=bool)
        minutes = dijkstra(graph, indices=sources, limit=limit_min * _SLACK, min_only=True)
        return np.isfinite(minutes[: self._corner_count])
