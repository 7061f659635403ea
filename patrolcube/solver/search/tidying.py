"""Makes a search's posts into orders that are easy to carry out, at next to no cost."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.spatial import KDTree

from patrolcube.solver.arrays import Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop
from patrolcube.solver.queueing.evaluator import Evaluator, approximate, routes_from
from patrolcube.solver.search.best.data import UNPOSTED
from patrolcube.solver.search.objective import best_of, is_about_as_good, ranking
from patrolcube.solver.search.task import Task
from patrolcube.solver.units import Plan, Unit

_ONE_BLOCK_M = 100
_SHORT_MOVE_M = 500
_POSTS_APART = 12
_CROSSINGS_TRIED = 10
_WORTH_A_NAME = 0.02
"""Of one unit's part in the objective: what it may give up for a post that can be named."""
_ANY_MOVE_M = 1e9  # outweighs all distances, so that the number of moves comes first


def tidied(task: Task, plan: Plan, stop: Stop) -> Plan:
    """Deal out the posts, take back short moves that gain nothing, and part units on one corner.

    All of it together costs next to nothing, by Jarvis's approximation.
    """
    plan, evaluator = dealt(task, plan), Evaluator(task.problem)
    start = None
    for index in range(len(plan)):
        for posts in _tidier_posts(task, plan, index):
            if stop():
                return plan
            start = start or evaluator(plan)
            if is_about_as_good(trial := _best_move(evaluator, plan, index, posts), start):
                plan = trial.plan
                break
    return plan


def at_crossings(task: Task, found: Evaluation, stop: Stop) -> Evaluation:
    """Post units at "A × B" rather than "480 m east of B", where that costs next to nothing.

    Jarvis's approximation picks the moves, and they are all taken back if the task's own check
    finds a target the worse for them. Raises CancelledError if that check is stopped.
    """
    plan, evaluator = found.plan, Evaluator(task.problem)
    for index in range(len(plan)):
        if len(posts := _crossings_near(task, plan, index)) and not stop():
            before, trial = evaluator(plan), _best_move(evaluator, plan, index, posts)
            if is_about_as_good(trial, before, slack=_WORTH_A_NAME / len(plan)):
                plan = trial.plan
    if plan == found.plan:
        return found
    named, current = task.check(plan, stop), task.lawful_current
    beats_present = best_of([named], task.check(current, stop) if current else None) is named
    return named if beats_present and is_about_as_good(named, found, slack=_WORTH_A_NAME) else found


def crossings_for(problem: Problem, candidates: Ints, posts: Ints) -> Ints:
    """Candidate posts, each replaced by the nearest crossing of `posts` within a block, if any."""
    xy, crossings = problem.network.corner_xy, _crossings_among(problem, posts)
    if not len(crossings):
        return candidates
    distance_m, nearest = KDTree(xy[crossings]).query(xy[candidates])
    return np.where(distance_m <= _ONE_BLOCK_M, crossings[nearest], candidates)


def dealt(task: Task, plan: Plan) -> Plan:
    """Give out the posts among units of one type so that the fewest move, and the least far."""
    from scipy.optimize import linear_sum_assignment  # slow to import, and a start has no need

    if not task.current:
        return plan
    corners, taken = np.array([unit.corner for unit in plan]), np.arange(len(plan))
    is_free = ~np.array([unit.pinned for unit in plan]) & ~task.beats_by_unit.any(axis=1)
    for type_name in task.posts_by_type:
        like = np.flatnonzero(is_free & [unit.type == type_name for unit in plan])
        if len(like) > 1:
            costs = [_move_costs(task, unit, corners[like]) for unit in like.tolist()]
            taken[like] = like[linear_sum_assignment(costs)[1]]
    in_order = task.plan_at(corners[taken])
    if in_order == plan or is_about_as_good(
        *(approximate(task.problem, p) for p in (in_order, plan))
    ):
        return in_order
    # Of two units equally near the earlier goes, and here that matters: the posts keep their order.
    return tuple(in_order[unit] for unit in np.argsort(taken))


def _best_move(evaluator: Evaluator, plan: Plan, index: int, posts: Ints) -> Evaluation:
    moves = (replace(plan[index], corner=int(post)) for post in posts)
    trials = (evaluator((*plan[:index], move, *plan[index + 1 :])) for move in moves)
    return min(trials, key=ranking)


def _crossings_among(problem: Problem, posts: Ints) -> Ints:
    """None where the station has listed its posts, as it knows each of those by name."""
    return posts[:0] if problem.posts.only else posts[problem.network.is_crossing[posts]]


def _crossings_near(task: Task, plan: Plan, index: int) -> Ints:
    """The nearest that are open to a unit, and clear of the others. None if it keeps its post."""
    unit, network = plan[index], task.problem.network
    own, xy = _place_in(task, unit), network.corner_xy
    posts = _crossings_among(task.problem, task.posts_by_unit[own])
    if network.is_crossing[unit.corner] or unit.corner == task.units[own].corner or not len(posts):
        return posts[:0]
    others = [each.corner for each in (*plan[:index], *plan[index + 1 :])]
    posts = posts[KDTree(xy[others]).query(xy[posts])[0] >= _ONE_BLOCK_M / 2]
    return posts[np.hypot(*(xy[posts] - xy[unit.corner]).T).argsort()[:_CROSSINGS_TRIED]]


def _place_in(task: Task, unit: Unit) -> int:
    return next(place for place, each in enumerate(task.units) if each.name == unit.name)


def _move_costs(task: Task, index: int, posts: Ints) -> Ints:
    """Posting a unit that had no post is no move."""
    unit = task.units[index]
    if unit.corner == UNPOSTED:
        return np.zeros_like(posts)
    route = routes_from(task.problem, unit)
    return np.asarray((posts != unit.corner) * (_ANY_MOVE_M + route.metres[posts].astype(float)))


def _tidier_posts(task: Task, plan: Plan, index: int) -> Iterator[Ints]:
    """The unit's old post, if near; then, if it shares a corner, the nearest free ones."""
    unit, xy = plan[index], task.problem.network.corner_xy
    own = _place_in(task, unit)
    old, posts = task.units[own].corner, task.posts_by_unit[own]
    corners = [each.corner for each in plan]
    if old in posts and old not in corners and np.hypot(*xy[old] - xy[unit.corner]) < _SHORT_MOVE_M:
        yield np.array([old])
    beside = np.hypot(*(xy[corners] - xy[unit.corner]).T) < _ONE_BLOCK_M / 2
    if beside.sum() > 1 and task.homes[own] == UNPOSTED:
        apart = posts[KDTree(xy[corners]).query(xy[posts])[0] >= _ONE_BLOCK_M]
        if len(apart):
            yield apart[np.hypot(*(xy[apart] - xy[unit.corner]).T).argsort()[:_POSTS_APART]]
