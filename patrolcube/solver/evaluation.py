"""The figures of one plan."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.compiled import kernel
from patrolcube.solver.problem import Model, Problem
from patrolcube.solver.units import Plan


@dataclass(frozen=True, eq=False, kw_only=True)
class Evaluation:
    problem: Problem
    plan: Plan
    method: str
    converged: bool
    """False when the iteration hit its cap, so that the figures are rough."""
    lost_share: float
    """Calls that find every unit busy."""
    busy: Floats
    """By unit: the share of time spent on calls."""
    travel_min: Floats
    """By corner: the mean travel time of its answered calls."""
    expected_m: Floats
    """By corner: its term of the paper's objective [17], before weighting."""
    reliability: Floats
    """By corner: how often a unit within the target time is free."""
    close_reliability: Floats
    """By corner: how often a unit within twice the target time is free."""

    @cached_property
    def covered(self) -> Bools:
        return self.reliability >= self.problem.targets.alpha

    @cached_property
    def not_close(self) -> Bools:
        return (self.close_reliability < self.problem.targets.beta) & self.problem.must_be_close

    @cached_property
    def mean_travel_min(self) -> float:
        return self._over_calls(self.travel_min)

    @cached_property
    def paper_objective_m(self) -> float:
        return self._over_calls(self.expected_m * self.covered)

    @cached_property
    def coverage(self) -> float:
        """The share of calls that come from covered corners."""
        return round(self._over_calls(self.covered), 12)  # so that all the shares make exactly 1

    @property
    def corners_not_close(self) -> int:
        return int(np.count_nonzero(self.not_close))

    @property
    def closeness(self) -> float:
        """The share that are close, of the corners that must be."""
        required = int(np.count_nonzero(self.problem.must_be_close))
        return 1 - self.corners_not_close / max(required, 1)

    @property
    def objective(self) -> float:
        """What the problem's model minimises."""
        paper = self.problem.model == Model.PAPER
        return self.paper_objective_m if paper else self.mean_travel_min

    @property
    def meets_coverage(self) -> bool:
        return self.coverage >= self.problem.targets.coverage

    @property
    def meets_workload(self) -> bool:
        return bool(self.busy.max(initial=0) <= self.problem.targets.max_busy)

    @property
    def feasible(self) -> bool:
        return self.meets_coverage and self.corners_not_close == 0 and self.meets_workload

    def _over_calls(self, by_corner: Floats | Bools) -> float:
        return weighted_sum(self.problem.demand.shares, by_corner)


@kernel
def weighted_sum(weights: Floats, values: Floats | Bools) -> float:
    """Not NumPy's dot product, which rounds differently on each number of cores."""
    total = 0.0
    for index in range(len(weights)):
        total += weights[index] * values[index]
    return total
