"""Quickest routes through the streets."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.town.network import Network, RoadClass, Segments
from patrolcube.solver.town.travellers import SPEED_BY_CLASS_KPH, Traveller

# A call behind a closure must still be answered. A closed street is entered only where there is no
# other way, by a toll that no detour equals and that is taken off again, and then at a crawl.
_LAST_RESORT_MIN = 2.0**20
_CLOSED_SPEED_SHARE = 0.25


class Graph(NamedTuple):
    """The arcs that one unit type may take. Those from node `v` are `start[v]:start[v + 1]`."""

    start: Ints
    head: Ints
    minutes: Floats
    metres: Floats

    def as_matrix(self) -> csr_array:
        """For SciPy. Closed streets cost only their crawl, so no route here is too slow."""
        nodes, minutes = len(self.start) - 1, self.minutes % _LAST_RESORT_MIN
        tail = np.repeat(np.arange(nodes), np.diff(self.start))
        # A sparse matrix would add up parallel streets, so keep only the quickest of them.
        by_time = np.argsort(minutes)
        arcs = by_time[np.unique((tail * nodes + self.head)[by_time], return_index=True)[1]]
        ends = tail[arcs].astype(np.int32), self.head[arcs].astype(np.int32)
        return csr_array((minutes[arcs], ends), shape=(nodes, nodes))


def build_graph(network: Network, traveller: Traveller) -> Graph:
    segments = network.segments
    everywhere = np.ones(len(segments), dtype=bool)
    forward = np.flatnonzero(everywhere if traveller.on_foot else segments.drivable)
    backward = np.flatnonzero(
        everywhere if traveller.on_foot else segments.drivable & ~segments.one_way
    )
    arcs = np.concatenate([segments.ends[forward], segments.ends[backward, ::-1]])
    order = np.argsort(arcs[:, 0], kind="stable")
    segment = np.concatenate([forward, backward])[order]
    metres = segments.length_m[segment].astype(float)
    closed = _barred(segments, traveller)[segment]
    speed_kph = _speeds_kph(segments, traveller)[segment]
    speed_kph[closed] = traveller.speed_kph * _CLOSED_SPEED_SHARE
    return Graph(
        start=np.searchsorted(arcs[order, 0], np.arange(len(network.node_xy) + 1)).astype(
            np.uint32
        ),
        head=arcs[order, 1].astype(np.uint32),
        minutes=metres * 60 / (speed_kph * 1000) + _LAST_RESORT_MIN * closed,
        metres=metres,
    )


def _barred(segments: Segments, traveller: Traveller) -> Bools:
    """By segment: whether this traveller takes it only as a last resort."""
    motorways = np.flatnonzero(segments.road_class == RoadClass.MOTORWAY).tolist()
    return segments.closed_with(
        traveller.closed.union(motorways) if traveller.avoids_motorways else traveller.closed
    )


def _speeds_kph(segments: Segments, traveller: Traveller) -> Floats:
    if not traveller.road_speeds:
        return np.full(len(segments), float(traveller.speed_kph))
    speeds = np.array([SPEED_BY_CLASS_KPH[kind] for kind in RoadClass], float)[segments.road_class]
    if segments.speed_kph is not None:
        speeds = np.where(segments.speed_kph > 0, segments.speed_kph, speeds)
    return speeds * traveller.speed_kph / SPEED_BY_CLASS_KPH[RoadClass.LOCAL]


@kernel
def quickest_routes(graph: Graph, source: int) -> tuple[Floats, Floats]:
    """Dijkstra's algorithm: the minutes and metres from one node to every node."""
    minutes = np.full(len(graph.start) - 1, np.inf)
    metres = np.full(len(graph.start) - 1, np.inf)
    heap_minutes = np.empty(len(graph.head) + 2)
    heap_node = np.empty(len(graph.head) + 2, np.uint32)
    minutes[source] = metres[source] = 0.0
    heap_minutes[1], heap_node[1], size = 0.0, source, 1
    while size:
        arrival, node = heap_minutes[1], heap_node[1]
        size = _pop(heap_minutes, heap_node, size)
        if arrival > minutes[node]:
            continue
        for arc in range(graph.start[node], graph.start[node + 1]):
            head, onward = graph.head[arc], arrival + graph.minutes[arc]
            if onward < minutes[head]:
                minutes[head] = onward
                metres[head] = metres[node] + graph.metres[arc]
                size = _push(heap_minutes, heap_node, size, onward, head)
    for node in range(len(minutes)):
        if _LAST_RESORT_MIN <= minutes[node] < np.inf:
            minutes[node] %= _LAST_RESORT_MIN
    return minutes, metres


# A binary heap in two arrays, counted from 1. Both functions return its new size.


@kernel
def _push(keys: Floats, values: Ints, size: int, key: float, value: int) -> int:
    slot = size + 1
    while slot > 1 and keys[slot >> 1] > key:
        keys[slot], values[slot] = keys[slot >> 1], values[slot >> 1]
        slot >>= 1
    keys[slot], values[slot] = key, value
    return size + 1


@kernel
def _pop(keys: Floats, values: Ints, size: int) -> int:
    key, value = keys[size], values[size]
    slot, child = 1, 2
    while child < size:
        child += keys[child + 1] < keys[child]
        if keys[child] >= key:
            break
        keys[slot], values[slot] = keys[child], values[child]
        slot, child = child, 2 * child
    keys[slot], values[slot] = key, value
    return size - 1
