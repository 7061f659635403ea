"""Quickest routes through the streets."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.network import Network
from patrolcube.solver.units import UnitType


class Graph(NamedTuple):
    """The arcs that one unit type may take. Those from node `v` are `start[v]:start[v + 1]`."""

    start: Ints
    head: Ints
    minutes: Floats
    metres: Floats


def build_graph(network: Network, unit_type: UnitType) -> Graph:
    segments = network.segments
    everywhere = np.ones(len(segments), dtype=bool)
    forward = everywhere if unit_type.on_foot else segments.drivable
    backward = everywhere if unit_type.on_foot else segments.drivable & ~segments.one_way
    arcs = np.concatenate([segments.ends[forward], segments.ends[backward, ::-1]])
    metres = np.concatenate([segments.length_m[forward], segments.length_m[backward]], dtype=float)
    order = np.argsort(arcs[:, 0], kind="stable")
    return Graph(
        start=np.searchsorted(arcs[order, 0], np.arange(len(network.node_xy) + 1)).astype(
            np.uint32
        ),
        head=arcs[order, 1].astype(np.uint32),
        minutes=metres[order] * 60 / (unit_type.speed_kph * 1000),
        metres=metres[order],
    )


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
