"""Made-up cities of any size."""

import numpy as np

from patrolcube import Demand, Problem
from patrolcube.solver.town.network import Network, RoadClass, Segments

_BLOCK_M = 80
_HOT_SPOTS = 12


def generated_city(corners: int) -> Problem:
    """A crooked grid with a third of its cross streets missing, and calls in hot spots."""
    rng, side = np.random.default_rng(0), round(corners**0.5)
    number = np.arange(side * side).reshape(side, side)
    xy = np.indices((side, side)).reshape(2, -1).T + rng.uniform(-0.3, 0.3, (side * side, 2))
    xy = (xy - side / 2) * _BLOCK_M
    along = np.column_stack([number[:, :-1].ravel(), number[:, 1:].ravel()])
    across = np.column_stack([number[:-1].ravel(), number[1:].ravel()])
    ends = np.concatenate([along, across[rng.random(len(across)) > 1 / 3]])
    streets = Segments(
        ends=ends,
        length_m=np.hypot(*(xy[ends[:, 0]] - xy[ends[:, 1]]).T),
        one_way=np.zeros(len(ends), dtype=bool),
        road_class=np.full(len(ends), RoadClass.LOCAL),
        name=np.zeros(len(ends), dtype=int),
        names=("",),
        shape_xy=xy[ends.ravel()],
        shape_start=np.arange(len(ends) + 1) * 2,
    )
    spread_m = side * _BLOCK_M / 12
    weights = np.full(len(xy), 0.2)
    for centre in rng.choice(xy, _HOT_SPOTS):
        weights += np.exp(-((xy - centre) ** 2).sum(axis=1) / (2 * spread_m**2))
    network = Network(xy, tuple(map(str, range(len(xy)))), streets)
    return Problem(network, Demand(weights * rng.exponential(size=len(xy))))
