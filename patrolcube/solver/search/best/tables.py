"""Builds the search kernels' data from a task: sites, travel tables and targets."""

from functools import partial

import numpy as np
from scipy.spatial import KDTree

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.problem import Model
from patrolcube.solver.queueing.equivalent import away_share, equivalent_calls
from patrolcube.solver.search.best.data import UNPOSTED, ModelParams, SearchData
from patrolcube.solver.search.best.pool import WorkerPool
from patrolcube.solver.search.best.rows import Hub, fill_rows
from patrolcube.solver.search.best.rules import (
    Group,
    call_groups,
    deadlines_of,
    queue_of,
    with_margin,
)
from patrolcube.solver.search.best.sampling import Sample
from patrolcube.solver.search.task import Task
from patrolcube.solver.town.routing import Graph, quickest_routes
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.town.travellers import Traveller

_NEARBY_SITES = 64
_NODES_PER_BATCH = 300_000
_UNITS_PER_HUB = 2
_MARGIN = 1e-5  # so that rounding never puts a corner out of reach


def build_search_data(
    task: Task, points: Sample, corners: Ints, pool: WorkerPool, *, horizon: float = 1.0
) -> SearchData:
    """Tabulate travel to `points` from `corners`, and from wherever a unit may stay.

    Trips are exact within 2T, and to about the nearest `horizon` share of the points. Longer ones
    go by way of a nearby site, so are never too short.
    """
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
    table = _travel_table(task, kinds, sites, points.corners, horizon, pool)
    any_call_min = np.einsum("ksp,p->ks", table[0], points.shares.astype(np.float32)).astype(float)
    groups, deadlines = call_groups(task), deadlines_of(task, points.shares)
    if len(groups) > 1:
        table = _by_group(table, groups, max([2 * targets.t_max_min, *deadlines.late_min]))
    group_shares = np.array([group.share for group in groups])
    must_be_close = (problem.must_be_close & _reachable(task))[points.corners]
    return SearchData(
        model=ModelParams(
            equivalent_calls(problem, len(fleet)),
            problem.model == Model.PAPER,
            float(targets.t_max_min),
            float(targets.coverage),
            float(away_share(problem, targets.max_busy)),
            len(fleet) if task.max_moves is None else task.max_moves,
            1e-6 if exact else 1e-2 * (1.001 - targets.alpha),
        ),
        queue=queue_of(task),
        deadlines=deadlines,
        group_shares=group_shares,
        minutes=table[0],
        any_call_min=any_call_min,
        length_min=table[-1],
        shares=np.outer(group_shares, points.shares).ravel(),
        alpha=np.full(table.shape[-1], with_margin(targets.alpha)),
        beta=np.tile(with_margin(targets.beta) * must_be_close, len(groups)),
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


def _nearest_open_sites(site_xy: Floats, is_open: Bools) -> Ints:
    """A kind with fewer open sites than the others repeats its farthest."""
    ranks = np.arange(1, min(_NEARBY_SITES, is_open.sum(axis=1).max()) + 1)
    return np.array(
        [
            sites[KDTree(site_xy[sites]).query(site_xy, ranks.clip(max=len(sites)))[1]]
            for sites in map(np.flatnonzero, is_open)
        ]
    )


def _by_group(table: Floats, groups: list[Group], late_min: float) -> Floats:
    """A copy of the points for each group, where those who may not answer come last, and late."""
    copies = []
    for group in groups:
        barred_min = np.maximum(table[:, group.may_answer].max(axis=(1, 2)), 1.5 * late_min) + 1
        copies.append(np.where(group.may_answer[:, None, None], table, barred_min[:, None, None]))
    return np.concatenate(copies, axis=-1, dtype=np.float32)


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
    task: Task, kinds: list[Traveller], sites: Ints, points: Ints, horizon: float, pool: WorkerPool
) -> Floats:
    """Times, then lengths if they are needed. Kinds that differ only in speed share routes."""
    network = task.problem.network
    table = np.empty((1 + task.needs_lengths, len(kinds), len(sites), len(points)), np.float32)
    speeds_kph = np.array([kind.speed_kph for kind in kinds])
    batches = len(sites) * len(network.node_xy) * horizon / _NODES_PER_BATCH
    count = max(batches, len(task.units) / _UNITS_PER_HUB)
    neighbourhoods = _neighbourhoods(network.corner_xy[sites], count)

    close_min = 2 * task.problem.targets.t_max_min * (1 + _MARGIN)

    def fill(graph: Graph, scales: Floats, rows: Ints) -> None:
        routes, fastest = quickest_routes(graph, sites[rows[0]]), scales[0, scales[0] > 0].min()
        horizon_min = max(np.quantile(routes[0][points], horizon), close_min / fastest)
        hub = Hub(sites[rows[0]], routes, float(horizon_min) if horizon < 1 else np.inf)
        fill_rows(table, graph, scales, sites, rows, points, hub)

    for routing in dict.fromkeys(kind.routing for kind in kinds):
        graph, own = travel_on(network).graph(routing), [k.routing == routing for k in kinds]
        scales = np.array([[routing.speed_kph], [60 / 1000]]) / speeds_kph * own
        pool.map(partial(fill, graph, scales), neighbourhoods)
    if start_min := task.problem.mean_start_min:
        table[0] += start_min
    return table


def _neighbourhoods(site_xy: Floats, count: float) -> list[Ints]:
    """At least `count` groups of sites, if there are so many. Each starts with its middle one."""
    halvings = int(np.ceil(np.log2(max(count, 1))))
    groups = np.array_split(KDTree(site_xy, leafsize=1).indices, min(2**halvings, len(site_xy)))
    offsets = (site_xy[group] - site_xy[group].mean(axis=0) for group in groups)
    return [group[np.hypot(*xy.T).argsort()] for group, xy in zip(groups, offsets, strict=True)]
