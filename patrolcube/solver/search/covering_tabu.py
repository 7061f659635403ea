"""A tabu search on the paper's deterministic covering model (section 4.1), to start its VND from.

Nobody is ever busy here. Reaching every corner within 2T comes first, then the calls within T.
"""

from collections.abc import Sequence

import numpy as np

from patrolcube.solver.arrays import Ints
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop
from patrolcube.solver.search.task import Task
from patrolcube.solver.town.travel import travel_on

_STEPS_PER_UNIT = 12
_UNITS_PER_STEP = 3
_POSTS_PER_SOURCE = 5


def covering_posts(task: Task, posts: Ints, rng: np.random.Generator, stop: Stop) -> Ints:
    """Each step makes the best of a sample of moves, even for the worse.

    A unit that has moved must then stay for a few steps, unless moving it sets a record.
    """
    fleet = [unit.type for unit in task.units]
    movable = np.flatnonzero([not unit.pinned for unit in task.units])
    cover = _Cover(task.problem, fleet, posts)
    best_posts, best_cost = posts.copy(), cover.cost()
    free_from_step = np.zeros(len(fleet), dtype=int)
    for step in range(_STEPS_PER_UNIT * len(fleet)):
        allowed = []
        for unit in rng.permutation(movable)[:_UNITS_PER_STEP]:
            if stop():
                return best_posts
            for cost, post in cover.sample_moves(unit, rng):
                if step >= free_from_step[unit] or cost < best_cost:
                    allowed.append((cost, unit, post))
        if not allowed:
            continue
        cost, unit, post = min(allowed)
        cover.move(unit, post)
        free_from_step[unit] = step + 1 + rng.integers(1 + len(fleet) // 2)
        if cost < best_cost:
            best_posts, best_cost = cover.posts.copy(), cost
    return best_posts


class _Cover:
    """How many units reach each corner within T (first row) and 2T (second row)."""

    def __init__(self, problem: Problem, types: Sequence[str], posts: Ints) -> None:
        self.posts = posts.copy()
        self._fleet = [problem.traveller(name) for name in types]
        self._shares = problem.shares
        self._allowed = [problem.posts_for(name) for name in types]
        self._must_be_close = problem.must_be_close
        self._travel = travel_on(problem.network)
        self._limits_min = problem.targets.t_max_min * np.array([[1], [2]], dtype=np.float32)
        self._counts = np.sum([self._reach(*placed) for placed in enumerate(posts)], axis=0)

    def cost(self) -> float:
        return self._cost(self._counts)

    def move(self, unit: int, post: int) -> None:
        self._counts += self._reach(unit, post) - self._reach(unit, self.posts[unit])
        self.posts[unit] = post

    def sample_moves(self, unit: int, rng: np.random.Generator) -> list[tuple[float, int]]:
        """Costs of posts drawn near the unit, and among corners that nobody reaches."""
        own = self._reach(unit, self.posts[unit])
        others = self._counts - own
        sources = [
            np.flatnonzero(mask & self._allowed[unit]) for mask in (own[0], *(self._counts == 0))
        ]
        posts = {
            int(post)
            for source in sources
            if len(source)
            for post in rng.choice(source, _POSTS_PER_SOURCE)
        } - {self.posts[unit]}
        return [(self._cost(others + self._reach(unit, post)), post) for post in sorted(posts)]

    def _reach(self, unit: int, post: int) -> Ints:
        minutes = self._travel.row(self._fleet[unit], int(post)).minutes
        return (minutes <= self._limits_min).astype(np.int16)

    def _cost(self, counts: Ints) -> float:
        """One corner beyond 2T outweighs all the calls beyond T."""
        far = np.count_nonzero((counts[1] == 0) & self._must_be_close)
        return float(2 * far + self._shares[counts[0] == 0].sum())
