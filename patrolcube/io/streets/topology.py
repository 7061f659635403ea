"""From lines as they were drawn to lines that share numbered points."""

from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np
import shapely
from scipy.sparse import csr_array

from patrolcube.io.network_check import pieces
from patrolcube.solver.arrays import Bools, Floats, Ints

GAP_M = 2.0
NEAR_MISS_M = 10.0
_SHORT_DETOUR_M = 50.0
_SAME_POINT_M = 0.02


class Drawing(NamedTuple):
    point_xy: Floats
    points: Ints
    line: Ints
    """These two are by vertex, line after line."""
    closed_gaps: Ints
    """The points at which a gap was closed."""


def connect(xy: Floats, line: Ints, level: Ints, vertex_level: Ints) -> Drawing:
    """Lines join at shared vertices and across small gaps, but never where they merely cross.

    `level` is by line, and the others by vertex.
    """
    points = _number_rows(np.round(xy / _SAME_POINT_M).astype(np.int64))
    points = _lift_bridges(points, line, vertex_level)
    point_xy = np.empty((points.max() + 1, 2))
    point_xy[points] = xy
    fresh = np.r_[True, (points[1:] != points[:-1]) | (line[1:] != line[:-1])]
    return _close_gaps(point_xy, points[fresh], line[fresh], level)


def _number_rows(pairs: Ints) -> Ints:
    first, second = (column - column.min() for column in pairs.T)
    return np.unique(first * (second.max() + 1) + second, return_inverse=True)[1]


def _distinct(links: Ints) -> Ints:
    return links[np.unique(_number_rows(links), return_index=True)[1]] if len(links) else links


def _steps_at(line: Ints) -> Ints:
    """By vertex: 2 in mid-line, and 1 at an end."""
    continues = (line[1:] == line[:-1]).astype(np.int64)
    return np.r_[0, continues] + np.r_[continues, 0]


def _lift_bridges(points: Ints, line: Ints, level: Ints) -> Ints:
    """Where roads at two levels both carry on through a point, each gets a point of its own."""
    steps, on_level = _steps_at(line), _number_rows(np.column_stack([points, level]))
    own, everyone = np.bincount(on_level, steps)[on_level], np.bincount(points, steps)[points]
    passes_over = (own >= 2) & (everyone - own >= 2)
    return _number_rows(np.column_stack([points, level * passes_over]))


def _close_gaps(point_xy: Floats, points: Ints, line: Ints, level: Ints) -> Drawing:
    """Join each loose end to the nearest other line within reach."""
    starts = np.flatnonzero(line[1:] == line[:-1])
    links = np.sort(np.column_stack([points[starts], points[starts + 1]]), axis=1)
    loose = _loose_ends(points, links)
    steps, ends = shapely.linestrings(point_xy[links]), shapely.points(point_xy[points[loose]])
    end, step = shapely.STRtree(steps).query(ends, "dwithin", GAP_M)
    nearest_first = np.argsort(shapely.distance(ends[end], steps[step]), kind="stable")
    line_points = np.split(points, np.searchsorted(line, np.arange(1, len(level))))

    merges, cuts, joined = [], [], set()
    for vertex, start in zip(loose[end[nearest_first]], starts[step[nearest_first]], strict=True):
        point, pair = points[vertex], points[start : start + 2]
        if point in joined or np.isin(pair, line_points[line[vertex]]).any():
            continue
        distances_m = np.hypot(*(point_xy[pair] - point_xy[point]).T)
        closest, target = pair[distances_m.argmin()], line_points[line[start]]
        same_level = level[line[start]] in (0, level[line[vertex]])
        if distances_m.min() <= GAP_M and (same_level or closest in (target[0], target[-1])):
            merges.append((point, closest))
        elif same_level:
            cuts.append((start + 1, distances_m[0], point))
        else:
            continue
        joined.add(point)

    at, _, inserted = np.array(sorted(cuts), dtype=np.int64).reshape(-1, 3).T
    points, line = np.insert(points, at, inserted), np.insert(line, at, line[at])
    group = pieces(np.array(merges, dtype=np.int64).reshape(-1, 2), len(point_xy))
    group_xy = np.empty((group.max() + 1, 2))
    group_xy[group] = point_xy
    return Drawing(group_xy, group[points], line, np.unique(group[sorted(joined)]))


def near_misses(drawing: Drawing, level: Ints, is_street: Bools) -> Ints:
    """The vertices at which a street ends just short of another. The arguments are by line."""
    point_xy, points, line, _ = drawing
    starts = np.flatnonzero((line[1:] == line[:-1]) & (points[1:] != points[:-1]))
    links = np.sort(np.column_stack([points[starts], points[starts + 1]]), axis=1)
    if not len(links):
        return starts
    loose = _loose_ends(points, links)
    loose = loose[is_street[line[loose]]]
    end, step = shapely.STRtree(shapely.linestrings(point_xy[links])).query(
        shapely.points(point_xy[points[loose]]), "dwithin", NEAR_MISS_M
    )
    own, other = line[loose[end]], line[starts[step]]
    possible = (own != other) & is_street[other] & (level[own] == level[other])
    end, step = end[possible], step[possible]

    # A stub, or the tip of a hook, is near a street that it is already joined to.
    links = _distinct(links)
    length_m = np.hypot(*(point_xy[links[:, 0]] - point_xy[links[:, 1]]).T)
    graph = csr_array((length_m, links.T), shape=(len(point_xy),) * 2)
    graph = graph + graph.T
    missed = []
    for one in np.unique(end):
        nearby = _within(graph, int(points[loose[one]]), _SHORT_DETOUR_M)
        ahead = starts[step[end == one]]
        if any({points[start], points[start + 1]}.isdisjoint(nearby) for start in ahead):
            missed.append(loose[one])
    return np.array(missed, np.int64)


def _within(graph: csr_array, origin: int, reach_m: float) -> set[int]:
    """The points that lie within reach along the lines."""
    reached, queue = set(), [(0.0, origin)]
    while queue and queue[0][0] <= reach_m:
        metres, point = heappop(queue)
        if point not in reached:
            reached.add(point)
            row = slice(graph.indptr[point], graph.indptr[point + 1])
            for neighbour, length_m in zip(graph.indices[row], graph.data[row], strict=True):
                heappush(queue, (metres + length_m, neighbour))
    return reached


def _loose_ends(points: Ints, links: Ints) -> Ints:
    """A vertex for each point with one neighbour. A street drawn twice has loose ends too."""
    neighbours = np.bincount(_distinct(links).ravel(), minlength=points.max() + 1)
    loose = np.flatnonzero(neighbours[points] == 1)
    return loose[np.unique(points[loose], return_index=True)[1]]
