"""What a stage of the search works on: its demand points, candidate sites and first posts."""

import heapq
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.problem import Problem
from patrolcube.solver.search.best.data import UNPOSTED
from patrolcube.solver.search.task import Task
from patrolcube.solver.town.network import RoadClass
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.town.travellers import Traveller
from patrolcube.solver.units import Plan

_REMOTE_SHARE = 0.2
_REMOTE_BATCHES = 3
_ONE_BLOCK_M = 100
_ROAD_WEIGHTS = {
    RoadClass.MAIN: 6,
    RoadClass.COLLECTOR: 4,
    RoadClass.LOCAL: 2,
    RoadClass.SERVICE: 1,
}
_CENTRING_ROUNDS = 12
_OVERSHOOT = 2  # Weiszfeld's step is short, and still converges at up to twice its length


class Sample(NamedTuple):
    corners: Ints
    shares: Floats
    """The calls of all the corners that each one stands for."""


def sample_corners(problem: Problem, count: int, *, including: Ints) -> Sample:
    """About `count` demand points: most follow the calls, the rest are the remotest corners."""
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


def spread_sites(task: Task, points: Sample, count: int) -> Ints:
    """Up to `count` candidate sites: the best junction around each of an even pick of points."""
    if count >= len(task.open_posts):
        return task.open_posts
    corners = points.corners
    if count < len(corners):
        xy = task.problem.network.corner_xy[corners]
        corners = corners[_cell_centres(xy, points.shares, count)]
    return _best_junctions(task, corners)


def _best_junctions(task: Task, corners: Ints) -> Ints:
    """Of the open posts around each corner, the one where most and largest roads meet.

    A post in a cul-de-sac would make a good part of town look like a bad place for a unit.
    """
    network, posts = task.problem.network, task.open_posts
    xy, segments = network.corner_xy, network.segments
    weights = np.array([_ROAD_WEIGHTS.get(kind, 0) for kind in RoadClass])[segments.road_class]
    roads = np.bincount(segments.ends.ravel(), weights.repeat(2), len(network.node_xy))[posts]
    centres = np.unique(KDTree(xy[posts]).query(xy[corners])[1])
    distance_m, cell = KDTree(xy[posts[centres]]).query(xy[posts])
    best_first = np.lexsort((distance_m, -roads))
    return np.sort(posts[best_first[np.unique(cell[best_first], return_index=True)[1]]])


def sites_around(task: Task, corners: Ints, count: int, rng: np.random.Generator) -> Ints:
    """`count` open posts, drawn densely near `corners` and more sparsely farther off."""
    xy = task.problem.network.corner_xy
    distance_m, _ = KDTree(xy[corners]).query(xy[task.open_posts])
    keys = rng.exponential(size=len(distance_m)) * (distance_m + _ONE_BLOCK_M) ** 3
    return task.open_posts[np.argsort(keys)[:count]]


def centred(task: Task, corners: Ints, cancelled: Bools) -> Ints:
    """Move the free units towards the medians of their beats, as in Cooper's alternating method.

    A round routes once for each type of unit, where a candidate site takes a routing of its own.
    """
    xy, shares = task.problem.network.corner_xy, task.problem.shares
    types, free = np.array([unit.type for unit in task.units]), task.homes == UNPOSTED
    trees = {name: KDTree(xy[posts]) for name, posts in task.posts_by_type.items()}
    best, least_min = corners, np.inf
    for _ in range(_CENTRING_ROUNDS):
        if cancelled[0]:
            break
        minutes, beat = _beats(task, corners)
        if (mean_min := (shares * minutes).sum()) < least_min:
            best, least_min = corners, mean_min
        offsets = xy - xy[corners[beat]]
        pull = shares / np.maximum(np.hypot(*offsets.T), _ONE_BLOCK_M)
        total, *moments = (np.bincount(beat, pull * by, len(corners)) for by in (1, *offsets.T))
        steps = np.transpose(moments / np.where(total, total, 1))
        aims, corners = xy[corners] + _OVERSHOOT * steps, corners.copy()
        for name, posts in task.posts_by_type.items():
            movers = free & (types == name)
            corners[movers] = posts[trees[name].query(aims[movers])[1]]
    return best


def _beats(task: Task, corners: Ints) -> tuple[Floats, Ints]:
    """By corner: the minutes from its nearest unit, and which unit that is."""
    problem = task.problem
    types = np.array([unit.type for unit in task.units])
    least_min = np.full(problem.network.corner_count, np.inf)
    beat, unit_at = np.zeros((2, len(least_min)), dtype=int)
    for name in task.posts_by_type:
        units = np.flatnonzero(types == name)
        unit_at[corners[units]] = units
        traveller = problem.traveller(name)
        minutes, post = travel_on(problem.network).from_nearest(traveller, corners[units])
        beat = np.where(minutes < least_min, unit_at[post], beat)
        least_min = np.minimum(minutes, least_min)
    return least_min, beat


def random_start(task: Task, sites: Ints, rng: np.random.Generator, hint: Plan = ()) -> Ints:
    """A first corner for each unit: its home, else a post of `hint`, else one of `sites`."""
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
