"""A task as the kernels see it: calls come from *points*, and units stand at *sites*."""

from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.problem import Model
from patrolcube.solver.queueing.jarvis import Calls
from patrolcube.solver.search.best.crew import Crew
from patrolcube.solver.search.best.sampling import Sample
from patrolcube.solver.search.task import UNPOSTED, Task
from patrolcube.solver.town.routing import Graph, quickest_routes
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.town.travellers import Traveller

_NEARBY_SITES = 64
_NODES_PER_BATCH = 300_000
_MARGIN = 1e-5  # for the search's looser tolerance


class Goal(NamedTuple):
    calls: Calls
    paper_model: bool
    t_max_min: float
    coverage: float
    reached: float
    max_busy: float
    max_moves: int
    negligible: float
    """The share of calls that may be dropped from the far end of a dispatch order."""


class Board(NamedTuple):
    goal: Goal
    minutes: Floats
    """By kind of unit, site and point."""
    shares: Floats
    alpha: Floats
    beta: Floats
    """These three are by point. An exempt point's `beta` is 0."""
    inflation: Floats
    """By number of units in reach: how much likelier they are all to be busy than Jarvis says."""
    sites: Ints
    """The corner of each site, in rising order."""
    is_open: Bools
    """By kind and site."""
    open_sites: Ints
    open_count: Ints
    """By kind: its open sites are the first so many of its row."""
    nearby: Ints
    """By kind and site: the nearest open sites, nearest first."""
    kind: Ints
    metres_per_min: Floats
    home: Ints
    """These three are by unit. `home` is the site that costs no move, or UNPOSTED."""
    movable: Ints


def build_board(task: Task, points: Sample, corners: Ints, crew: Crew) -> Board:
    """The sites are `corners`, and wherever a unit has a right to stay."""
    problem, targets = task.problem, task.problem.targets
    homes = task.homes
    sites = np.union1d(corners, homes[homes != UNPOSTED])
    for posts in task.posts_by_type.values():
        if not np.isin(posts, sites).any():
            sites = np.union1d(sites, posts[:1])
    types = list(task.posts_by_type)
    kinds = [problem.traveller(name) for name in types]
    is_open = np.array([problem.posts_for(name)[sites] for name in types])
    fleet = [problem.traveller(unit.type) for unit in task.units]
    exact = len(points.corners) == problem.network.corner_count
    return Board(
        goal=Goal(
            Calls(problem.calls_per_hour / 60, float(problem.on_scene_min)),
            problem.model == Model.PAPER,
            float(targets.t_max_min),
            float(targets.coverage),
            _with_margin(targets.reached),
            float(targets.max_busy),
            len(fleet) if task.max_moves is None else task.max_moves,
            1e-6 if exact else 1e-2 * (1.001 - targets.alpha),
        ),
        minutes=_travel_table(task, kinds, sites, points.corners, crew),
        shares=points.shares,
        alpha=np.full(len(points.corners), _with_margin(targets.alpha)),
        beta=_with_margin(targets.beta)
        * (problem.must_be_close & _reachable(task))[points.corners],
        inflation=np.ones(len(fleet) + 1),
        sites=sites,
        is_open=is_open,
        open_sites=np.argsort(~is_open, axis=1, kind="stable"),
        open_count=is_open.sum(axis=1),
        nearby=_nearest_open_sites(problem.network.corner_xy[sites], is_open),
        kind=np.array([types.index(unit.type) for unit in task.units]),
        metres_per_min=np.array([traveller.speed_kph * 1000 / 60 for traveller in fleet]),
        home=np.where(homes == UNPOSTED, UNPOSTED, np.searchsorted(sites, homes)),
        movable=np.flatnonzero([not unit.pinned for unit in task.units]),
    )


@kernel
def open_to(board: Board, unit: int) -> Ints:
    """The sites where a unit may be posted."""
    return board.open_sites[board.kind[unit], : board.open_count[board.kind[unit]]]


def _nearest_open_sites(site_xy: Floats, is_open: Bools) -> Ints:
    """A kind with fewer open sites than the others repeats its farthest."""
    ranks = np.arange(1, min(_NEARBY_SITES, is_open.sum(axis=1).max()) + 1)
    return np.array(
        [
            sites[KDTree(site_xy[sites]).query(site_xy, ranks.clip(max=len(sites)))[1]]
            for sites in map(np.flatnonzero, is_open)
        ]
    )


def _with_margin(reliability: float) -> float:
    return min(reliability * (1 + _MARGIN), 1.0)


def _reachable(task: Task) -> Bools:
    """The corners that could be close. The rest would only make every plan look hopeless."""
    problem = task.problem
    homes, travel = task.homes[task.homes != UNPOSTED], travel_on(problem.network)
    minutes = [
        travel.from_nearest(problem.traveller(name), np.union1d(posts, homes))[0]
        for name, posts in task.posts_by_type.items()
    ]
    return np.min(minutes, axis=0) <= 2 * problem.targets.t_max_min * (1 + _MARGIN)


def _travel_table(
    task: Task, kinds: list[Traveller], sites: Ints, points: Ints, crew: Crew
) -> Floats:
    """Kinds that differ only in speed share their routes."""
    network = task.problem.network
    table = np.empty((len(kinds), len(sites), len(points)), dtype=np.float32)
    batch = max(1, _NODES_PER_BATCH // len(network.node_xy))

    def fill(job: tuple[Graph, Floats, int]) -> None:
        graph, scales, first = job
        _fill_rows(table, graph, scales, sites, points, first, min(first + batch, len(sites)))

    for routing in dict.fromkeys(kind.routing for kind in kinds):
        graph = travel_on(network).graph(routing)
        scales = np.array([routing.speed_kph / k.speed_kph * (k.routing == routing) for k in kinds])
        crew.map(fill, [(graph, scales, first) for first in range(0, len(sites), batch)])
    return table


@kernel
def _fill_rows(
    table: Floats, graph: Graph, scales: Floats, sites: Ints, points: Ints, first: int, end: int
) -> None:
    for site in range(first, end):
        minutes, _ = quickest_routes(graph, sites[site])
        for kind, scale in enumerate(scales):
            if scale:
                for point, corner in enumerate(points):
                    table[kind, site, point] = scale * minutes[corner]
