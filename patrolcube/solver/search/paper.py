"""The paper's variable neighbourhood descent: Algorithm 1, as published."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from patrolcube.solver.arrays import Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.search.covering_tabu import covering_posts
from patrolcube.solver.search.task import Task
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.units import Unit

_TINY = 1e-9
_NOISE = 1e-6  # the same plan, evaluated from another warm start, can differ by this much


def paper_search(task: Task, *, stop: Stop, on_best: Callable[[Evaluation], None]) -> Evaluation:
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
    row = travel_on(problem.network).row(problem.traveller(unit.type), unit.corner)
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
