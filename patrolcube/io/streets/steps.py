"""The builder's working form: lines cut into straight steps, and steps joined into chains.

A step can be walked two ways: walk `2 * s` goes from the first end of step `s` to its second, and
walk `2 * s + 1` comes back. So `walk ^ 1` is the opposite walk and `ends.ravel()[walk]` its start.
"""

from dataclasses import dataclass, fields, replace
from itertools import chain

import numpy as np

from patrolcube.io.network_check import pieces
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
        """By step: whether it lies on another under the same rule. The largest road's is spared."""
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


def _lengths_m(source: Lines, ends: Ints, owner: Ints) -> Floats:
    """Measured on the plane, unless a line's length is given: that is shared among its steps."""
    measured = np.hypot(*(source.point_xy[ends[:, 0]] - source.point_xy[ends[:, 1]]).T)
    given = np.array([line.length_m for line in source.lines], np.float64)[owner]
    weight = np.maximum(measured, 1e-9)
    return np.where(np.isnan(given), measured, given * (weight / np.bincount(owner, weight)[owner]))


@dataclass(frozen=True, eq=False)
class Chains:
    steps: Steps
    """Chain after chain, each step turned to follow the one before."""
    first_step: Ints

    @property
    def step_counts(self) -> Ints:
        return np.diff(self.first_step, append=len(self.steps))

    @property
    def chain_of_step(self) -> Ints:
        return np.repeat(np.arange(len(self.first_step)), self.step_counts)

    @property
    def ends(self) -> Ints:
        last_step = self.first_step + self.step_counts - 1
        return np.column_stack([self.steps.ends[self.first_step, 0], self.steps.ends[last_step, 1]])

    @property
    def length_m(self) -> Floats:
        return np.add.reduceat(self.steps.length_m, self.first_step)

    @property
    def points(self) -> Ints:
        """Every chain's points in turn, both ends included."""
        return np.insert(self.steps.ends[:, 1], self.first_step, self.ends[:, 0])

    @property
    def middle_step(self) -> Ints:
        """The step that holds the point half way along each chain."""
        before_half = np.add.reduceat((self.past_half_m < 0).astype(int), self.first_step)
        return self.first_step + np.minimum(before_half, self.step_counts - 1)

    @property
    def past_half_m(self) -> Floats:
        """How far beyond the middle of its chain each step ends."""
        reached_m = np.cumsum(self.steps.length_m)
        half_m = (reached_m - self.steps.length_m)[self.first_step] + self.length_m / 2
        return reached_m - half_m[self.chain_of_step]


def natural_ends(steps: Steps, point_count: int) -> Bools:
    """Junctions, dead ends, changes of name or one-way rule, and one point on each bare ring."""
    degrees = steps.degrees(point_count)
    is_end = (degrees > 0) & (degrees != 2)
    starts = steps.ends.ravel()
    one, other = _walks_from(degrees == 2, starts)
    a, b = one // 2, other // 2
    head_on = steps.one_way[a] & (one % 2 == other % 2)
    changes = (steps.name[a] != steps.name[b]) | (steps.one_way[a] != steps.one_way[b]) | head_on
    is_end[starts[one[changes]]] = True

    piece = pieces(steps.ends, point_count)
    on_bare_ring = np.flatnonzero((degrees > 0) & (np.bincount(piece, is_end)[piece] == 0))
    is_end[on_bare_ring[np.unique(piece[on_bare_ring], return_index=True)[1]]] = True
    return is_end


def far_ends_of_loops(chains: Chains) -> Ints:
    """The point nearest to half way round each chain that ends where it began."""
    start, end = chains.ends.T
    middle = chains.middle_step[start == end]
    tail, head = chains.steps.ends[middle].T
    return np.where(chains.past_half_m[middle] > chains.steps.length_m[middle] / 2, tail, head)


def join(steps: Steps, is_end: Bools) -> Chains:
    """The chains between the given points, which must include all the `natural_ends`."""
    starts = steps.ends.ravel()
    one, other = _walks_from(~is_end, starts)
    previous = np.arange(len(starts))
    previous[one], previous[other] = other ^ 1, one ^ 1
    first, position = _trace_back(previous)

    # Each chain was traced from both ends: keep the trace that sets off along its step, if only one
    # does, as on every one-way street.
    rank = first % 2 * len(starts) + first
    walks = np.flatnonzero(rank < rank[np.arange(len(starts)) ^ 1])
    walks = walks[np.lexsort((position[walks], first[walks]))]
    ordered = steps[walks // 2]
    ordered.ends[:] = np.column_stack([starts[walks], starts[walks ^ 1]])
    return Chains(ordered, np.flatnonzero(position[walks] == 0))


def _walks_from(is_chosen: Bools, starts: Ints) -> tuple[Ints, Ints]:
    """The two walks that leave each chosen point. None may have another number, except zero."""
    walks = np.flatnonzero(is_chosen[starts])
    walks = walks[np.argsort(starts[walks], kind="stable")]
    return walks[::2], walks[1::2]


def _trace_back(previous: Ints) -> tuple[Ints, Ints]:
    """The first walk of each walk's chain and how far back it lies, by doubling the stride."""
    distance = (previous != np.arange(len(previous))).astype(np.int64)
    while (further := distance[previous]).any():
        distance += further
        previous = previous[previous]
    return previous, distance
