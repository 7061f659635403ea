"""From lines as they were drawn to lines that share numbered points."""

from typing import NamedTuple

import numpy as np
import shapely

from patrolcube.io.streets.steps import pieces
from patrolcube.solver.arrays import Floats, Ints

GAP_M = 2.0
_SAME_POINT_M = 0.02


class Drawing(NamedTuple):
    point_xy: Floats
    points: Ints
    line: Ints
    """These two are by vertex, line after line."""
    closed_gaps: Ints
    """The points at which a gap was closed."""


def connect(xy: Floats, line: Ints, level: Ints) -> Drawing:
    """Lines join at shared vertices and across small gaps, but never where they merely cross.

    `xy` and `line` are by vertex, and `level` by line.
    """
    points = _lift_bridges(_number_rows(np.round(xy / _SAME_POINT_M).astype(np.int64)), line, level)
    point_xy = np.empty((points.max() + 1, 2))
    point_xy[points] = xy
    fresh = np.r_[True, (points[1:] != points[:-1]) | (line[1:] != line[:-1])]
    return _close_gaps(point_xy, points[fresh], line[fresh], level)


def _number_rows(pairs: Ints) -> Ints:
    first, second = (column - column.min() for column in pairs.T)
    return np.unique(first * (second.max() + 1) + second, return_inverse=True)[1]


def _steps_at(line: Ints) -> Ints:
    """By vertex: 2 in mid-line, and 1 at an end."""
    continues = (line[1:] == line[:-1]).astype(np.int64)
    return np.r_[0, continues] + np.r_[continues, 0]


def _lift_bridges(points: Ints, line: Ints, level: Ints) -> Ints:
    """Where roads at two levels both carry on through a point, each gets a point of its own."""
    steps, on_level = _steps_at(line), _number_rows(np.column_stack([points, level[line]]))
    own, everyone = np.bincount(on_level, steps)[on_level], np.bincount(points, steps)[points]
    passes_over = (own >= 2) & (everyone - own >= 2)
    return _number_rows(np.column_stack([points, level[line] * passes_over]))


def _close_gaps(point_xy: Floats, points: Ints, line: Ints, level: Ints) -> Drawing:
    """Join each loose end to the nearest other line within reach."""
    # A street drawn twice has loose ends too, so count distinct neighbours.
    starts = np.flatnonzero(line[1:] == line[:-1])
    links = np.sort(np.column_stack([points[starts], points[starts + 1]]), axis=1)
    distinct = links[np.unique(_number_rows(links), return_index=True)[1]] if len(links) else links
    loose = np.flatnonzero(np.bincount(distinct.ravel(), minlength=len(point_xy))[points] == 1)
    loose = loose[np.unique(points[loose], return_index=True)[1]]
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
