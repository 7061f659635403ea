"""Lines cut into straight steps from point to point: the builder's working form."""

from dataclasses import dataclass, fields, replace
from itertools import chain

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from patrolcube.io.streets.lines import Lines
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.town.network import RoadClass


@dataclass(frozen=True, eq=False)
class Steps:
    """One array element for each step."""

    ends: Ints
    length_m: Floats
    one_way: Bools
    road_class: Ints
    name: Ints
    line: Ints

    def __len__(self) -> int:
        return len(self.ends)

    def __getitem__(self, chosen: Bools | Ints) -> "Steps":
        return Steps(*(getattr(self, field.name)[chosen] for field in fields(self)))

    def on_foot(self, road_class: RoadClass) -> "Steps":
        return replace(
            self, road_class=np.full(len(self), road_class), one_way=np.zeros(len(self), bool)
        )

    def degrees(self, point_count: int) -> Ints:
        """How many steps touch each point."""
        return np.bincount(self.ends.ravel(), minlength=point_count)

    def repeats(self) -> Bools:
        """Of steps drawn on top of each other under one rule, all but the largest road's."""
        by_size = np.argsort(self.road_class, kind="stable")
        ends = np.where(self.one_way[:, None], self.ends, np.sort(self.ends, axis=1))
        key = (ends[:, 0] * (ends.max(initial=0) + 1) + ends[:, 1]) * 2 + self.one_way
        _, first = np.unique(key[by_size], return_index=True)
        return ~np.isin(np.arange(len(self)), by_size[first])


def cut_into_steps(source: Lines) -> tuple[Steps, tuple[str, ...]]:
    """The steps, and the street names that they index."""
    lines = source.lines
    points = np.fromiter(chain.from_iterable(line.points for line in lines), np.int64)
    owner = np.repeat(np.arange(len(lines)), [len(line.points) for line in lines])
    is_step = (owner[:-1] == owner[1:]) & (points[:-1] != points[1:])
    ends, owner = np.column_stack([points[:-1], points[1:]])[is_step], owner[1:][is_step]
    names = {"": 0}
    name = np.array([names.setdefault(line.name, len(names)) for line in lines], np.int64)
    one_way = np.array([line.one_way for line in lines], bool)
    road_class = np.array([line.road_class for line in lines], np.int64)
    length_m = _lengths_m(source, ends, owner)
    steps = Steps(ends, length_m, one_way[owner], road_class[owner], name[owner], owner)
    return steps, tuple(names)


def pieces(links: Ints, point_count: int, *, directed: bool = False) -> Ints:
    """A label for each point, shared by those that can both reach each other along the links."""
    graph = coo_array((np.ones(len(links), bool), links.T), shape=(point_count, point_count))
    return connected_components(graph, directed=directed, connection="strong")[1]


def _lengths_m(source: Lines, ends: Ints, owner: Ints) -> Floats:
    """Measured on the plane, unless a line's length is given: that is shared among its steps."""
    measured = np.hypot(*(source.point_xy[ends[:, 0]] - source.point_xy[ends[:, 1]]).T)
    given = np.array([line.length_m for line in source.lines], np.float64)[owner]
    weight = np.maximum(measured, 1e-9)
    return np.where(np.isnan(given), measured, given * (weight / np.bincount(owner, weight)[owner]))
