"""Each unit's beat: the corners to which it is first due."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.erlang import correction_steps, erlang_loss
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.network import Network
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.units import Plan

_VERGE_M = 150
_TILE_M = 100
_LEAST_BACKUP_SHARE = 0.1
_MOST_BACKUPS = 3


@dataclass(frozen=True)
class Brief:
    calls_share: float
    """Of all calls, those that arise in its beat."""
    backups: tuple[int, ...]
    """The units that are second due for most of those calls, as positions in the plan."""
    outside_share: float
    """Of the calls that it answers, about how many are in other beats."""
    reach: Bools
    """By corner: whether it gets there within the target time."""


def first_due(problem: Problem, plan: Plan) -> Ints:
    """By corner: a position in the plan."""
    travel = travel_on(problem.network)
    return np.argmin(
        [travel.row(problem.traveller(u.type), u.corner).minutes for u in plan], axis=0
    )


def beat_areas(problem: Problem, plan: Plan) -> tuple[Area | None, ...]:
    """By unit; None for one that is first due nowhere. Borders pass midway between corners."""
    corners, cells, town = _cells(problem.network)
    owner = np.where(problem.in_area, first_due(problem, plan), -1)[corners] if plan else corners
    land = town.intersection(problem.area.shape) if problem.area else town
    areas = []
    for index, unit in enumerate(plan):
        beat = shapely.union_all(cells[owner == index]).intersection(land)
        parts = shapely.get_parts(shapely.get_parts(beat))
        rings = tuple(map(shapely.get_coordinates, shapely.get_rings(parts)))
        areas.append(Area(rings, unit.name) if rings else None)
    return tuple(areas)


def unit_briefs(evaluation: Evaluation) -> tuple[Brief, ...]:
    problem, evaluator = evaluation.problem, Evaluator(evaluation.problem)
    evaluator(evaluation.plan)
    minutes, _, rank = evaluator.dispatch
    first, second = rank.argmin(axis=0), (rank == 1).argmax(axis=0)
    answered = _answered(rank, evaluation.busy, problem.shares)
    briefs = []
    for unit in range(len(rank)):
        own = problem.shares * (first == unit)
        backing = np.bincount(second, own, len(rank)) * (np.arange(len(rank)) != unit)
        helpers = np.argsort(-backing, kind="stable")[:_MOST_BACKUPS].tolist()
        inside = own.sum() * (1 - evaluation.busy[unit])
        briefs.append(
            Brief(
                calls_share=float(own.sum()),
                backups=tuple(h for h in helpers if backing[h] > _LEAST_BACKUP_SHARE * own.sum()),
                outside_share=float(max(1 - inside / answered[unit], 0)) if answered[unit] else 0.0,
                reach=minutes[unit] <= np.float32(problem.targets.t_max_min),
            )
        )
    return tuple(briefs)


def _answered(rank: Ints, busy: Floats, shares: Floats) -> Floats:
    """By unit: its share of all calls, from Larson's corrected product of the busy shares ahead."""
    answered, asked = np.zeros(len(busy)), shares.copy()
    steps = correction_steps(len(busy), _offered_load(busy))
    for units, step in zip(np.argsort(rank, axis=0), steps, strict=True):
        answered += np.bincount(units, asked * (1 - busy[units]), len(busy))
        asked *= busy[units] * step
    return answered


def _offered_load(busy: Floats) -> float:
    """The load under which Erlang's loss system carries this much."""
    load = carried = float(busy.sum())
    for _ in range(50):
        load = carried / (1 - erlang_loss(len(busy), load))
    return load


@lru_cache(maxsize=1)
def _cells(network: Network) -> tuple[Ints, np.ndarray, shapely.Geometry]:
    """Corners at distinct places, the land nearest to each, and the land near any street."""
    _, corners = np.unique(network.corner_xy.round(1), axis=0, return_index=True)
    streets = shapely.linestrings(
        network.segments.shape_xy,
        indices=np.repeat(np.arange(len(network.segments)), np.diff(network.segments.shape_start)),
    )[network.segments.drivable]
    along = shapely.get_coordinates(shapely.segmentize(streets, _TILE_M))
    tiles = np.unique(np.floor(along / _TILE_M), axis=0) * _TILE_M
    tiled = shapely.coverage_union_all(shapely.box(*tiles.T, *(tiles + _TILE_M).T))
    town = tiled.buffer(0).buffer(2 * _VERGE_M).buffer(-1.5 * _VERGE_M).simplify(_TILE_M / 3)
    points = shapely.multipoints(network.corner_xy[corners].round(1))
    cells = shapely.get_parts(shapely.voronoi_polygons(points, extend_to=town, ordered=True))
    return corners, shapely.make_valid(cells), town
