"""What it costs in response time to have units away from their posts."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.units import Plan

_DRAWS = 100

Whereabouts = Mapping[int, float]
"""By corner: the share of a unit's free time that it spends there. They add up to 1."""


class AwayCost:
    """Minutes added to the mean trip to a call, by Jarvis's approximation of the moved plan."""

    def __init__(self, problem: Problem, plan: Plan, stop: Stop = never) -> None:
        # Small differences would drown in the paper's rough tolerance.
        problem = replace(problem, tolerance=min(problem.tolerance, Problem.tolerance))
        self._evaluate, self._plan, self._stop = Evaluator(problem), plan, stop
        self._at_posts_min = self._evaluate(plan).mean_travel_min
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
        return self._evaluate(plan).mean_travel_min - self._at_posts_min


def _stratified(shares: Whereabouts, rng: np.random.Generator) -> list[int]:
    """Corners in random order, each as often as its share says."""
    points = (rng.permutation(_DRAWS) + rng.random()) / _DRAWS
    corners = list(shares)
    return [corners[at] for at in np.cumsum(list(shares.values()))[:-1].searchsorted(points)]
