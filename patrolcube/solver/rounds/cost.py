"""What it costs in response time to have units away from their posts."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import compress

import numpy as np

from patrolcube.solver.arrays import Bools
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.units import Plan

_DRAWS = 100

Whereabouts = Mapping[int, float]
"""By corner: the share of a unit's free time that it spends there. They add up to 1."""


class AwayCost:
    """Minutes added to the mean trip to a call, by Jarvis's approximation of the moved plan.

    Each call counts only the units that may answer it.
    """

    def __init__(self, problem: Problem, plan: Plan, stop: Stop = never) -> None:
        # Small differences would drown in the paper's rough tolerance.
        problem = replace(problem, tolerance=min(problem.tolerance, Problem.tolerance))
        self._pools, self._plan, self._stop = _pools(problem, plan), plan, stop
        self._at_posts_min = self._travel_min(plan)
        self.alone = cache(self._alone)

    def together(self, whereabouts: Sequence[Whereabouts], seed: int) -> float:
        """The mean cost when every unit moves about, each without regard to the others.

        Each unit's own part is summed in full. Only what they add to one another is sampled.
        """
        rng = np.random.default_rng(seed)
        own = sum(
            share * self.alone(unit, corner)
            for unit, shares in enumerate(whereabouts)
            for corner, share in shares.items()
        )
        draws = np.transpose([_stratified(shares, rng) for shares in whereabouts]).tolist()
        mutual = [
            self._at(dict(enumerate(corners))) - sum(map(self.alone, range(len(corners)), corners))
            for corners in draws
        ]
        return round(float(own + np.mean(mutual)), 5) + 0.0  # finer is the iteration's noise

    def _alone(self, unit: int, corner: int) -> float:
        """The cost while one unit stands at a corner, and the others at their posts."""
        return 0.0 if corner == self._plan[unit].corner else self._at({unit: corner})

    def _at(self, corners: Mapping[int, int]) -> float:
        raise_on(self._stop)
        plan = tuple(
            replace(unit, corner=corners[index]) if index in corners else unit
            for index, unit in enumerate(self._plan)
        )
        return self._travel_min(plan) - self._at_posts_min

    def _travel_min(self, plan: Plan) -> float:
        return sum(
            share * evaluate(tuple(compress(plan, members))).mean_travel_min
            for share, members, evaluate in self._pools
        )


def _pools(problem: Problem, plan: Plan) -> list[tuple[float, Bools, Evaluator]]:
    """For each set of units that some calls go to: those calls' share, the set, and its model.

    A set's load is that of every priority, in the measure that it holds that priority's units.
    """
    may_answer, shares = problem.may_answer(plan), problem.service.shares
    pools = []
    for members in np.unique(may_answer[may_answer.any(axis=1)], axis=0):
        load = shares @ ((may_answer & members).sum(axis=1) / may_answer.sum(axis=1).clip(min=1))
        loaded = replace(problem, calls_per_hour=problem.calls_per_hour * min(float(load), 1))
        share = float(shares @ (may_answer == members).all(axis=1))
        pools.append((share, members, Evaluator(loaded)))
    return pools


def _stratified(shares: Whereabouts, rng: np.random.Generator) -> list[int]:
    """Corners in random order, each as often as its share says."""
    points = (rng.permutation(_DRAWS) + rng.random()) / _DRAWS
    corners = list(shares)
    return [corners[at] for at in np.cumsum(list(shares.values()))[:-1].searchsorted(points)]
