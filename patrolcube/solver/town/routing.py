"""Quickest routes through the streets."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel

# A call behind a closure must still be answered. A closed street is entered only where there is no
# other way, by a toll that no detour equals and that is taken off again, and then at a crawl.
LAST_RESORT_MIN = 2.0**20


class Graph(NamedTuple):
    """The arcs that one unit type may take. Those from node `v` are `start[v]:start[v + 1]`."""

    start: Ints
    head: Ints
    minutes: Floats
    metres: Floats

    def as_matrix(self) -> csr_array:
        """For SciPy. Closed streets cost only their crawl, so no route here is too slow."""
        nodes, minutes = len(self.start) - 1, self.minutes % LAST_RESORT_MIN
        tail = np.repeat(np.arange(nodes), np.diff(self.start))
        # A sparse matrix would add up parallel streets, so keep only the quickest of them.
        by_time = np.argsort(minutes)
        arcs = by_time[np.unique((tail * nodes + self.head)[by_time], return_index=True)[1]]
        ends = tail[arcs].astype(np.int32), self.head[arcs].astype(np.int32)
        return csr_array((minutes[arcs], ends), shape=(nodes, nodes))


@kernel
def quickest_routes(graph: Graph, source: int) -> tuple[Floats, Floats]:
    """The minutes and metres from one node to every node."""
    return routes_within(graph, source, np.inf)


@kernel
def routes_within(graph: Graph, source: int, limit_min: float) -> tuple[Floats, Floats]:
    """Dijkstra's algorithm. The minutes and metres are infinite for nodes beyond the limit."""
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
            if onward < minutes[head] and onward <= limit_min:
                minutes[head] = onward
                metres[head] = metres[node] + graph.metres[arc]
                size = _push(heap_minutes, heap_node, size, onward, head)
    for node in range(len(minutes)):
        if LAST_RESORT_MIN <= minutes[node] < np.inf:
            minutes[node] %= LAST_RESORT_MIN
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
