"""A few corners that stand for all."""

import heapq
from functools import partial
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.town.travellers import Traveller

_REMOTE_SHARE = 0.2
_REMOTE_BATCHES = 3


class Sample(NamedTuple):
    corners: Ints
    shares: Floats
    """The calls of all the corners that each one stands for."""


def sample_corners(problem: Problem, count: int, *, including: Ints) -> Sample:
    """Most follow the calls. The rest are the remotest corners, which decide closeness."""
    network, shares = problem.network, problem.shares
    if count >= network.corner_count:
        return Sample(np.arange(network.corner_count), shares)
    from_nearest = partial(travel_on(network).from_nearest, Traveller(30))
    remote = int(count * _REMOTE_SHARE / _REMOTE_BATCHES)
    centres = _cell_centres(network.corner_xy, shares, count - remote * _REMOTE_BATCHES)
    corners = np.union1d(centres, including)
    for _ in range(_REMOTE_BATCHES):
        minutes, owner = from_nearest(corners)
        farthest_first = np.argsort(-minutes * problem.must_be_close, kind="stable")
        _, one_to_a_cell = np.unique(owner[farthest_first], return_index=True)
        corners = np.union1d(corners, farthest_first[np.sort(one_to_a_cell)[:remote]])
    _, owner = from_nearest(corners)
    return Sample(corners, np.bincount(owner, shares)[corners].astype(float))


def _cell_centres(xy: Floats, shares: Floats, count: int) -> Ints:
    """Halve the cell whose calls are most spread out until there are enough cells."""
    weights = shares + 0.1 / len(shares)  # so that quiet districts are not left bare

    def cell(corners: Ints) -> tuple[float, int, Ints, Floats]:
        offsets = xy[corners] - np.average(xy[corners], axis=0, weights=weights[corners])
        distances = np.hypot(*offsets.T)
        spread = (weights[corners] * distances).sum()
        along = offsets[:, np.ptp(offsets, axis=0).argmax()]
        return -spread, corners[distances.argmin()], corners, along

    cells = [cell(np.arange(len(xy)))]
    while len(cells) < count:
        _, _, corners, along = cells[0]
        if along.min() >= 0 or along.max() < 0:
            break  # all that is left is corners on top of one another
        heapq.heapreplace(cells, cell(corners[along < 0]))
        heapq.heappush(cells, cell(corners[along >= 0]))
    return np.array([centre for _, centre, _, _ in cells])
