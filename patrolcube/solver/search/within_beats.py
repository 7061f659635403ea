"""The search for posts where beats are fixed: each beat's unit stays inside its beat.

The beats do the work of spreading the units, so a descent from their medians is enough.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.progress import Stop, never
from patrolcube.solver.queueing.evaluator import Evaluator, approximate
from patrolcube.solver.search.best.data import UNPOSTED
from patrolcube.solver.search.objective import Rank, ranking
from patrolcube.solver.search.task import OnBest, Task, ignore
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.units import Plan

_TRIES = 16
"""At full effort: the posts near a unit, and again those farther off, that one step tries."""
_LEAST_TRIES = 4
_MOST_ROUNDS = 8
_NOISE = 1e-6  # the same plan, evaluated from another warm start, can differ by this much

Ranking = Callable[[Evaluation], Rank]


def search_within_beats(
    task: Task,
    *,
    hint: Plan = (),
    effort: float = 1.0,
    stop: Stop = never,
    on_best: OnBest = ignore,
    rank: Ranking = ranking,
) -> Plan:
    """Move one unit at a time to the best of some posts, until a whole round gains nothing."""
    descent = _Descent(task, max(round(_TRIES * effort**0.5), _LEAST_TRIES), rank, stop)
    starts = filter(None, [task.lawful_current, descent.start(()), hint and descent.start(hint)])
    best = min((approximate(task.problem, plan) for plan in starts), key=rank)
    on_best(best)
    movable = [] if task.is_fixed else [i for i, unit in enumerate(task.units) if not unit.pinned]
    if task.max_moves:  # the few moves go to those who gain most by them
        movable.sort(key=lambda index: rank(descent.step(best, index)))
    for _ in range(_MOST_ROUNDS):
        before = best
        for index in movable:
            if (moved := descent.step(best, index)) is not best:
                best = moved
                on_best(best)
        if best is before:
            break
    return best.plan


class _Descent:
    def __init__(self, task: Task, tries: int, rank: Ranking, stop: Stop) -> None:
        self._task, self._tries, self._rank, self._stop = task, tries, rank, stop
        self._rng = np.random.default_rng(task.seed)
        self._evaluate = Evaluator(task.problem)

    def start(self, hint: Plan) -> Plan:
        """Units stand where they must, or as hinted. The rest go to the medians of their calls."""
        task, corners = self._task, self._task.homes.copy()
        hinted = {unit.name: unit.corner for unit in hint}
        for index, unit in enumerate(task.units):
            post = hinted.get(unit.name, UNPOSTED)
            if corners[index] == UNPOSTED and post in task.posts_by_unit[index]:
                corners[index] = post
        soonest = np.full(task.problem.network.corner_count, np.inf)
        for index in np.lexsort((~task.beats_by_unit.any(axis=1), corners == UNPOSTED)).tolist():
            if corners[index] == UNPOSTED:
                corners[index] = self._median(index, soonest)
            soonest = np.minimum(soonest, self._minutes(index, corners[index]))
        return task.plan_at(corners)

    def step(self, best: Evaluation, index: int) -> Evaluation:
        """The plan with this unit at a better post; `best` itself if none is found."""
        plan = best.plan
        if self._stop() or not self._may_move(plan, index):
            return best
        miss, objective = self._rank(best)
        for post in self._posts_to_try(best, index):
            if self._stop():
                break
            moved = replace(plan[index], corner=post)
            trial = self._evaluate((*plan[:index], moved, *plan[index + 1 :]))
            new_miss, new_objective = self._rank(trial)
            quicker = new_miss <= miss and new_objective < objective * (1 - _NOISE)
            if quicker or new_miss < miss * (1 - _NOISE):
                best, miss, objective = trial, new_miss, new_objective
        return best

    def _median(self, index: int, soonest: Floats) -> int:
        """Of the unit's beat. A unit without one goes where it saves the others most travel."""
        task, beat = self._task, self._task.beats_by_unit[index]
        shares, others = task.problem.shares, soonest
        if beat.any():
            shares, others = shares * beat, np.full_like(soonest, np.inf)
        posts = self._drawn(task.posts_by_unit[index], 1 if self._stop() else 2 * self._tries)
        return min(posts, key=lambda post: np.minimum(self._minutes(index, post), others) @ shares)

    def _may_move(self, plan: Plan, index: int) -> bool:
        most, homes = self._task.max_moves, self._task.homes
        if most is None or plan[index].corner != homes[index]:
            return True
        return bool(np.sum((homes != UNPOSTED) & (homes != [unit.corner for unit in plan])) < most)

    def _posts_to_try(self, best: Evaluation, index: int) -> Sequence[int]:
        """The nearest, some anywhere, and those next to corners that are too far from help."""
        posts, here = self._task.posts_by_unit[index], best.plan[index].corner
        xy = self._task.problem.network.corner_xy
        nearest = posts[np.argsort(self._minutes(index, here)[posts], kind="stable")]
        failing = self._rng.permutation(np.flatnonzero(best.not_close))[:_LEAST_TRIES]
        helping = [int(posts[np.linalg.norm(xy[posts] - xy[c], axis=1).argmin()]) for c in failing]
        near = nearest[: self._tries + 1].tolist()
        return sorted({*near, *self._drawn(posts, self._tries), *helping} - {here})

    def _drawn(self, posts: Ints, count: int) -> list[int]:
        """At random, with half of the weight on where the calls are."""
        shares = self._task.problem.shares[posts]
        weights = shares + (shares.mean() or 1.0)
        size, chances = min(count, len(posts)), weights / weights.sum()
        return [int(post) for post in self._rng.choice(posts, size, replace=False, p=chances)]

    def _minutes(self, index: int, post: int) -> Floats:
        problem = self._task.problem
        traveller = problem.traveller(self._task.units[index].type)
        return travel_on(problem.network).row(traveller, int(post)).minutes
