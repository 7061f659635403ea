"""The kernel that fills the search's travel table, one neighbourhood of sites at a time."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.town.routing import Graph, quickest_routes, routes_within


class Hub(NamedTuple):
    """The middle site of a neighbourhood, through which the others' long trips are reckoned."""

    corner: int
    routes: tuple[Floats, Floats]
    """Its minutes and metres to every node."""
    horizon_min: float
    """The longest trip that the others route for themselves."""


@kernel
def fill_rows(
    table: Floats, graph: Graph, scales: Floats, sites: Ints, rows: Ints, points: Ints, hub: Hub
) -> None:
    """Write the routes to `points` into `rows` of the table, each from its corner in `sites`.

    `table` is by measure (time, length), kind, site and point. `scales`, by measure and kind,
    multiplies the minutes and metres; where it is 0, nothing is written.
    """
    trips = np.empty(len(points))
    for row in rows:
        routes = hub.routes
        if sites[row] != hub.corner:
            routes = routes_within(graph, sites[row], hub.horizon_min)
        if routes[0][hub.corner] == np.inf:  # near the hub only as the crow flies
            routes = quickest_routes(graph, sites[row])
        for measure in range(len(table)):
            own, onward = routes[measure], hub.routes[measure]
            for point, node in enumerate(points):
                trips[point] = own[node] if own[node] < np.inf else own[hub.corner] + onward[node]
            for kind, scale in enumerate(scales[measure]):
                for point in range(len(points) if scale else 0):
                    table[measure, kind, row, point] = scale * trips[point]
