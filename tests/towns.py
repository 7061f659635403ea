"""Made-up towns whose right answers can be worked out by hand."""

import numpy as np

from patrolcube.solver.demand import Demand
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.network import Network, RoadClass, Segments


def network_of(xy, ends, *, one_way=False, road_class=RoadClass.LOCAL, names=None):
    """Straight streets between the given corners."""
    xy, ends = np.array(xy, dtype=float), np.array(ends, dtype=np.int32)
    distinct, name = np.unique(names or [""] * len(ends), return_inverse=True)
    segments = Segments(
        ends=ends,
        length_m=np.hypot(*(xy[ends[:, 0]] - xy[ends[:, 1]]).T),
        one_way=np.broadcast_to(one_way, len(ends)).copy(),
        road_class=np.broadcast_to(road_class, len(ends)).astype(np.uint8),
        name=name,
        names=tuple(map(str, distinct)),
        shape_xy=xy[ends.ravel()],
        shape_start=np.arange(len(ends) + 1) * 2,
    )
    return Network(xy, tuple(map(str, range(len(xy)))), segments)


def grid(columns, rows=1, *, block_m=500.0, jitter=0.0, seed=0):
    """Corners numbered row by row. Rows are "Street 0", ...; columns are "Avenue 0", ..."""
    xy = np.array([(x, y) for y in range(rows) for x in range(columns)], dtype=float)
    xy += np.random.default_rng(seed).uniform(-jitter, jitter, xy.shape)
    along = [(c, c + 1) for c in range(len(xy)) if c % columns < columns - 1]
    across = [(c, c + columns) for c in range(len(xy) - columns)]
    names = [f"Street {a // columns}" for a, _ in along]
    names += [f"Avenue {a % columns}" for a, _ in across]
    return network_of(xy * block_m, along + across, names=names)


def town_with_highway():
    """12 by 12 corners 100 m apart, and from the last of them 10 km of road to the east."""
    town = grid(12, 12, block_m=100)
    road_xy = [(1100 + 400 * step, 1100) for step in range(1, 26)]
    road = [(corner, corner + 1) for corner in range(143, 168)]
    return network_of([*town.node_xy, *road_xy], [*town.segments.ends, *road])


def problem_on(network, weights=None, **settings):
    demand = Demand.from_street_length(network) if weights is None else Demand(weights)
    return Problem(network, demand, **settings)
