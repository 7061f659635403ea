"""The paper's search: a tabu start on its covering model (section 4.1), then Algorithm 1's VND."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from patrolcube.solver.arrays import Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop
from patrolcube.solver.queueing.evaluator import Evaluator, routes_from
from patrolcube.solver.search.task import Task
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.units import Unit

_TINY = 1e-9
_NOISE = 1e-6  # the same plan, evaluated from another warm start, can differ by this much
_STEPS_PER_UNIT = 12
_UNITS_PER_STEP = 3
_POSTS_PER_SOURCE = 5


def paper_search(task: Task, *, stop: Stop, on_best: Callable[[Evaluation], None]) -> Evaluation:
    """Run Algorithm 1 and return its best plan. `on_best` is called with each improvement."""
    problem, units, rng = task.problem, len(task.units), np.random.default_rng(task.seed)
    movable = [index for index, unit in enumerate(task.units) if not unit.pinned]
    posts: Ints = np.array([unit.corner for unit in task.units])
    posts[movable] = [rng.choice(task.posts_by_type[task.units[index].type]) for index in movable]
    if task.search.start == "tabu":
        posts = covering_posts(task, posts, rng, stop)
    evaluate = Evaluator(problem)
    current = best = evaluate(task.plan_at(posts))
    on_best(best)
    fruitless = 0
    while movable and fruitless < 2 * units and not stop():
        fruitless += 1
        index = int(rng.choice(movable))
        before, unit, after = current.plan[:index], current.plan[index], current.plan[index + 1 :]
        trials = (
            evaluate((*before, replace(unit, corner=int(post)), *after))
            for post in neighbourhood(problem, unit, fruitless, units, rng)
            if not stop()
        )
        # The unit goes to the best post tried, even if that is worse than where it stood.
        current = min(trials, key=penalised, default=current)
        if penalised(current) < penalised(best) * (1 - _NOISE):
            best, fruitless = current, 0
            on_best(best)
    return best


def neighbourhood(
    problem: Problem, unit: Unit, fruitless: int, units: int, rng: np.random.Generator
) -> Ints:
    """The posts that Local Search One, Two or Three tries, by how long nothing has improved."""
    if 10 * fruitless < 8 * units:
        return _drawn_within(problem, unit, problem.targets.t_max_min, 10, rng)
    if 10 * fruitless <= 14 * units:
        adjacent = problem.network.neighbours(unit.corner)
        return adjacent[problem.posts_for(unit.type)[adjacent]]
    return _drawn_within(problem, unit, 2 * problem.targets.t_max_min, 15, rng)


def _drawn_within(
    problem: Problem, unit: Unit, limit_min: float, count: int, rng: np.random.Generator
) -> Ints:
    row = routes_from(problem, unit)
    in_reach = np.flatnonzero((row.minutes <= limit_min) & problem.posts_for(unit.type))
    others = in_reach[in_reach != unit.corner]
    return rng.choice(others, min(count, len(others)), replace=False)


def penalised(evaluation: Evaluation) -> float:
    """The objective under the paper's two penalties."""
    if evaluation.coverage == 0 and evaluation.objective == 0 and not evaluation.meets_coverage:
        return np.inf  # covering nothing costs nothing under [17], and no factor would mend that
    value = evaluation.objective
    if not evaluation.meets_coverage:
        value *= evaluation.problem.targets.coverage / max(evaluation.coverage, _TINY)
    if evaluation.corners_not_close:
        value *= len(evaluation.plan) / max(evaluation.closeness, _TINY)
    # Two constraints that the paper lacks are treated as coverage is.
    if not evaluation.meets_reached:
        value *= evaluation.problem.targets.reached / max(evaluation.reached_share, _TINY)
    if not evaluation.meets_workload:
        value *= evaluation.busy.max() / max(evaluation.problem.targets.max_busy, _TINY)
    return value


def covering_posts(task: Task, posts: Ints, rng: np.random.Generator, stop: Stop) -> Ints:
    """Tabu search from `posts`, with nobody busy: fewest corners beyond 2T, then calls beyond T.

    A unit that has moved must stay for a few steps, unless moving it sets a record.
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
