"""Routes on patrol. Unlike a trip to a call, they never enter a closed street."""

from dataclasses import dataclass, replace
from functools import cache
from itertools import groupby, pairwise

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.routing import LAST_RESORT_MIN
from patrolcube.solver.town.travellers import arcs_of, build_graph

_WALK_KPH = 5.0
"""A unit on foot may run to a call, but it walks its round."""


@dataclass(frozen=True, eq=False)
class Leg:
    """The way from one place to the next."""

    minutes: float
    metres: float
    nodes: tuple[int, ...]
    streets: tuple[str, ...]
    """The named ones, in order."""
    xy: Floats
    halfway: int
    """The corner on it that is nearest in time to its middle."""


class Router:
    """The quickest legal routes of one unit type, at its ordinary speed."""

    def __init__(self, problem: Problem, type_name: str) -> None:
        self._network, to_calls = problem.network, problem.traveller(type_name)
        speed_kph = to_calls.speed_kph * problem.mean_slowness
        traveller = replace(
            to_calls, speed_kph=min(speed_kph, _WALK_KPH) if to_calls.on_foot else speed_kph
        )
        minutes = build_graph(self._network, traveller).minutes
        segment, ends = arcs_of(self._network, traveller)
        nodes = len(self._network.node_xy)
        # A sparse matrix would add up parallel streets, so keep only the quickest of them.
        by_time = np.argsort(minutes)[: np.count_nonzero(minutes < LAST_RESORT_MIN)]
        keys = ends[by_time].astype(np.int64) @ (nodes, 1)
        self._keys, first = np.unique(keys, return_index=True)
        kept = by_time[first]
        self._segment = segment[kept]
        arcs = tuple(ends[kept].astype(np.int32).T)
        self._matrix = csr_array((minutes[kept], arcs), shape=(nodes, nodes))
        self._tree = cache(self._routes_from)

    def minutes_between(self, corners: list[int]) -> Floats:
        """The travel time from each corner to each. Infinite where there is no legal way."""
        return np.array([self._tree(corner)[0][corners] for corner in corners])

    def can_visit(self, post: int, corner: int) -> bool:
        return bool(np.isfinite(self.minutes_between([post, corner])).all())

    def leg(self, start: int, end: int) -> Leg:
        """There must be a legal way."""
        (minutes, before), network = self._tree(start), self._network
        segments, nodes = network.segments, [end]
        while nodes[-1] != start:
            nodes.append(int(before[nodes[-1]]))
        nodes.reverse()
        keys = [tail * len(before) + head for tail, head in pairwise(nodes)]
        taken = self._segment[self._keys.searchsorted(keys)]
        shapes = [network.node_xy[[start]]]
        for tail, street in zip(nodes, taken.tolist(), strict=False):
            shape = segments.shape_xy[slice(*segments.shape_start[street : street + 2])]
            shapes.append(shape[1:] if segments.ends[street, 0] == tail else shape[-2::-1])
        names = filter(None, (segments.names[name] for name in segments.name[taken]))
        corners = (node for node in nodes if node < network.corner_count)
        return Leg(
            minutes=float(minutes[end]),
            metres=float(segments.length_m[taken].sum()),
            nodes=tuple(nodes),
            streets=tuple(name for name, _ in groupby(names)),
            xy=np.vstack(shapes).astype(float),
            halfway=min(corners, key=lambda corner: abs(minutes[corner] - minutes[end] / 2)),
        )

    def _routes_from(self, corner: int) -> tuple[Floats, Ints]:
        minutes, before = dijkstra(self._matrix, indices=corner, return_predecessors=True)
        return minutes, before
