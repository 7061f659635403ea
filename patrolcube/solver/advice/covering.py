"""The paper's covering model (section 4.1), in which nobody is ever busy, as an integer program.

Every feasible plan satisfies it, and so satisfies any relaxation of it. The program starts small:
only some corners must be close, and a group of corners is covered once any one of them is. It is
tightened wherever its own answer falls short, until it is infeasible or that answer holds.
"""

import time
from enum import Enum, auto

import numpy as np
from scipy import sparse
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import KDTree

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.progress import Stop, raise_on
from patrolcube.solver.search.best.data import UNPOSTED
from patrolcube.solver.search.task import Task
from patrolcube.solver.town.network import Network
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.town.travellers import Traveller

Posts = dict[str, Ints]
"""By unit type."""

_NEW_ROWS = 12
_FIRST_GROUPS = 128
_MOST_CELLS = 40_000_000
_MOST_NONZEROS = 600_000
_RIVAL_COLUMNS = 2000
_SHARE_SLACK = 1e-6
_HIGHS_INFEASIBLE = "(HiGHS Status 8:"  # SciPy's own status 2 also covers an error in the model
_SLACK = 1 + 1e-6  # evaluations round their times, and a proof must give them the benefit


class Obstacle(Enum):
    CLOSENESS = auto()
    COVERAGE = auto()
    """With the corners in `Covering.far` kept close."""


class Covering:
    def __init__(self, task: Task) -> None:
        problem = task.problem
        self._task, self._t_max_min = task, problem.targets.t_max_min
        types = dict.fromkeys(unit.type for unit in task.units)
        self._reach = {name: _Reach(problem.network, problem.traveller(name)) for name in types}
        self._required = problem.must_be_close & (problem.targets.beta > 0)
        self._needed_share = problem.share_in_reach
        self.far: list[int] = []
        """The corners that the program keeps close."""
        self._groups: list[Ints] = []

    def stranded(self, posts: Posts) -> Ints:
        """The corners that must be close, and that none of these posts reaches."""
        return np.flatnonzero(self._required & ~self._reached(posts, 2 * self._t_max_min))

    def share_reached(self, posts: Posts) -> float:
        return float(self._task.problem.shares[self._reached(posts, self._t_max_min)].sum())

    def covers(self, posts: Posts) -> bool:
        return self.share_reached(posts) >= self._needed_share - _SHARE_SLACK

    def obstacle(self, posts: Posts, *, seconds: float, stop: Stop) -> Obstacle | None:
        """What rules out every placement, if that can be shown, starting from a good one."""
        deadline = time.monotonic() + seconds
        while self._tighten(posts):
            columns = self._columns(stop)
            if columns is None or time.monotonic() >= deadline:
                return None
            infeasible, posts = self._solve(columns, deadline - time.monotonic())
            if infeasible:
                return Obstacle.COVERAGE if self._groups else Obstacle.CLOSENESS
            if not posts:
                return None
        return None

    def _reached(self, posts: Posts, limit_min: float) -> Bools:
        reached = [self._reach[name].from_any(posts[name], limit_min) for name in self._reach]
        return np.logical_or.reduce(reached)

    def _tighten(self, posts: Posts) -> bool:
        """Add what these posts overlook. False when there is nothing to add."""
        xy = self._task.problem.network.corner_xy
        stranded = np.setdiff1d(self.stranded(posts), self.far)
        self.far += stranded[_spread(xy[stranded], _NEW_ROWS)].tolist()
        if len(stranded) or self.covers(posts):
            return bool(len(stranded))
        calling = np.flatnonzero(self._task.problem.shares)
        count = max(_FIRST_GROUPS, 3 * len(self._groups))
        if count * len(xy) > _MOST_CELLS:
            return False
        if count >= len(calling):
            group = np.arange(len(calling))
        else:
            group = KDTree(xy[calling[_spread(xy[calling], count)]]).query(xy[calling])[1]
        before, self._groups = self._groups, [calling[group == g] for g in np.unique(group)]
        return len(self._groups) > len(before)

    def _columns(self, stop: Stop) -> list[tuple[str, Ints, Bools]] | None:
        """For each type: its useful posts and then its homes, and the rows that each reaches."""
        task = self._task
        rows = [(np.array([corner]), 2 * self._t_max_min) for corner in self.far]
        rows += [(group, self._t_max_min) for group in self._groups]
        if len(rows) * task.problem.network.corner_count > _MOST_CELLS:
            return None
        columns = []
        for name, reach in self._reach.items():
            reaches = np.empty((len(rows), task.problem.network.corner_count), dtype=bool)
            for row, (corners, limit_min) in enumerate(rows):
                raise_on(stop)
                reaches[row] = reach.to_any(corners, limit_min)
            allowed = task.posts_by_type[name]
            useful = allowed[_undominated(reaches.T[allowed], stop)]
            posts = np.concatenate([useful, task.homes[self._homed(name)]])
            columns.append((name, posts, reaches[:, posts]))
        small = sum(np.count_nonzero(reaches) for *_, reaches in columns) <= _MOST_NONZEROS
        return columns if small else None

    def _homed(self, type_name: str) -> Ints:
        of_type = [unit.type == type_name for unit in self._task.units]
        return np.flatnonzero((self._task.homes != UNPOSTED) & of_type)

    def _solve(self, columns: list[tuple[str, Ints, Bools]], seconds: float) -> tuple[bool, Posts]:
        """Whether the program is proved infeasible, and else the posts that it chose, if any.

        Variables: one for each column (a unit stands there), then for each group (covered).
        """
        from scipy.optimize import Bounds, LinearConstraint, milp  # slow to import

        task, groups, far = self._task, len(self._groups), len(self.far)
        types = np.concatenate([np.full(len(posts), name) for name, posts, _ in columns])
        posts = np.concatenate([posts for _, posts, _ in columns])
        owner = np.concatenate(
            [np.r_[np.full(len(p) - len(h := self._homed(n)), -1), h] for n, p, _ in columns]
        )
        pinned = np.array([unit >= 0 and task.units[unit].pinned for unit in owner])
        stays = np.count_nonzero(owner >= 0) - (task.max_moves or 0)
        shares = np.array([task.problem.shares[group].sum() for group in self._groups])

        def padded(by_column: Floats | Bools) -> Floats:
            return np.r_[by_column, np.zeros(groups)]

        reaches = sparse.hstack([sparse.csr_array(r, dtype=float) for *_, r in columns])
        claims = -sparse.eye_array(far + groups, format="csc")[:, far:]
        covered = np.r_[np.zeros(len(posts)), shares]
        constraints = [
            LinearConstraint(sparse.hstack([reaches, claims]), np.arange(far + groups) < far),
            LinearConstraint(padded(owner >= 0), stays),
            LinearConstraint(covered, self._needed_share - _SHARE_SLACK if groups else 0),
            *(LinearConstraint(padded(types == n), ub=task.roster[n]) for n in self._reach),
        ]
        answer = milp(
            -covered,
            constraints=constraints,
            integrality=padded(np.ones(len(posts))),
            bounds=Bounds(padded(pinned), 1),
            options={"time_limit": seconds, "mip_rel_gap": 0.05, "presolve": False},
        )
        if answer.x is None:
            return _HIGHS_INFEASIBLE in answer.message, {}
        chosen = answer.x[: len(posts)] > 0.5
        return False, {name: posts[chosen & (types == name)] for name in self._reach}


def _spread(xy: Floats, count: int) -> list[int]:
    """Up to `count` points, each as far as can be from those before it."""
    chosen: list[int] = []
    gap = np.hypot(*(xy - xy.mean(axis=0)).T) + 1e9 if len(xy) else np.zeros(1)
    while len(chosen) < count and gap.max() > 0:
        chosen.append(int(gap.argmax()))
        gap = np.minimum(gap, np.hypot(*(xy - xy[chosen[-1]]).T))
    return chosen


def _undominated(reaches: Bools, stop: Stop) -> Ints:
    """Drop posts (here, rows) that reach nothing beyond what one other post does."""
    waiting = np.argsort(-reaches.sum(axis=1), kind="stable")
    kept = waiting[:0]
    for first in range(0, len(waiting), 256):
        raise_on(stop)
        batch, rivals = waiting[first : first + 256], kept[-_RIVAL_COLUMNS:]
        lacks = ~reaches[np.r_[rivals, batch]]
        within = reaches[batch].astype(np.float32) @ lacks.T.astype(np.float32) == 0
        earlier = np.tri(len(batch), len(lacks), len(rivals) - 1, dtype=bool)
        kept = np.r_[kept, batch[~(within & earlier).any(axis=1)]]
    return kept


class _Reach:
    """Which posts reach which corners in time, for one type of unit that is never busy."""

    def __init__(self, network: Network, traveller: Traveller) -> None:
        self._start_min = traveller.start_min
        self._outward = travel_on(network).matrix(traveller)
        self._inward = self._outward.T.tocsr()
        self._corner_count = network.corner_count

    def from_any(self, posts: Ints, limit_min: float) -> Bools:
        """By corner: whether one of the posts reaches it."""
        return self._within(self._outward, posts, limit_min)

    def to_any(self, corners: Ints, limit_min: float) -> Bools:
        """By post: whether it reaches one of the corners."""
        return self._within(self._inward, corners, limit_min)

    def _within(self, graph: csr_array, sources: Ints, limit_min: float) -> Bools:
        if not len(sources):
            return np.zeros(self._corner_count, dtype=bool)
        route_min = max(limit_min * _SLACK - self._start_min, 0)
        minutes = dijkstra(graph, indices=sources, limit=route_min, min_only=True)
        return np.isfinite(minutes[: self._corner_count])
