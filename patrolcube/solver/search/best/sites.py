"""Which corners a stage considers as posts, and where its walkers begin."""

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from patrolcube.solver.arrays import Ints
from patrolcube.solver.search.best.sampling import Sample
from patrolcube.solver.search.task import UNPOSTED, Task
from patrolcube.solver.units import Plan

_ONE_BLOCK_M = 100


def spread_sites(task: Task, points: Sample, count: int, rng: np.random.Generator) -> Ints:
    """The open posts nearest to the points."""
    if count >= len(task.open_posts):
        return task.open_posts
    sites = np.unique(_nearest_open(task, points.corners))
    return rng.permutation(sites)[:count]


def sites_around(task: Task, corners: Ints, count: int, rng: np.random.Generator) -> Ints:
    """Open posts drawn thickly round `corners`, and ever more thinly away from them."""
    xy = task.problem.network.corner_xy
    distance_m, _ = KDTree(xy[corners]).query(xy[task.open_posts])
    keys = rng.exponential(size=len(distance_m)) * (distance_m + _ONE_BLOCK_M) ** 3
    return task.open_posts[np.argsort(keys)[:count]]


def random_start(task: Task, sites: Ints, rng: np.random.Generator, hint: Plan = ()) -> Ints:
    """Units that may stay at home do so. Others take the hint's posts, then any of `sites`."""
    corners = task.homes.copy()
    hinted = [
        unit
        for unit in hint
        if not unit.pinned and unit.type in task.posts_by_type and task.problem.allows(unit)
    ]
    for index in np.flatnonzero(corners == UNPOSTED):
        type_name = task.units[index].type
        if like := next((unit for unit in hinted if unit.type == type_name), None):
            corners[index] = hinted.pop(hinted.index(like)).corner
        else:
            own = sites[task.problem.posts_for(type_name)[sites]]
            corners[index] = rng.choice(own if len(own) else task.posts_by_type[type_name])
    return corners


def with_least_upheaval(task: Task, corners: Ints) -> Ints:
    """The same posts, dealt among like units so that each ends up near where it stood."""
    from scipy.optimize import linear_sum_assignment  # slow to import, and a start has no need

    xy, dealt = task.problem.network.corner_xy, corners.copy()
    stood = np.array([unit.corner for unit in task.units])
    for type_name in task.roster:
        like = np.flatnonzero(
            [unit.type == type_name for unit in task.units] & (task.homes == UNPOSTED)
        )
        distance_m = cdist(xy[stood[like]], xy[corners[like]]) * (stood[like, None] != UNPOSTED)
        dealt[like] = corners[like][linear_sum_assignment(distance_m)[1]]
    return dealt


def _nearest_open(task: Task, corners: Ints) -> Ints:
    xy = task.problem.network.corner_xy
    return task.open_posts[KDTree(xy[task.open_posts]).query(xy[corners])[1]]
