"""The figures of one plan."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

import numpy as np

from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.compiled import weighted_sum
from patrolcube.solver.problem import Model, Problem, Target
from patrolcube.solver.service import Spread
from patrolcube.solver.units import Plan
from patrolcube.wording.words import tr

IN_TIME_SHARE = 0.9
"""Of a priority's calls, the share that must meet its response target."""


class Method(StrEnum):
    """A way to work out the figures of a plan."""

    JARVIS = "jarvis"
    EXACT = "exact"
    SIMULATION = "simulation"


@dataclass(frozen=True, kw_only=True)
class Waiting:
    """The queue, where calls wait."""

    share: float
    """Of calls that find every unit busy."""
    mean_min: float | None
    """Over all calls; None when the queue grows without end."""

    @property
    def overloaded(self) -> bool:
        return self.mean_min is None


@dataclass(frozen=True, kw_only=True)
class Response:
    """What the answered calls of one priority got. Response runs to the first arrival."""

    priority: str
    """Empty where all calls are alike."""
    wait_min: float
    travel_min: float
    p90_min: float
    margin_min: float
    """Half the 95% confidence interval of the mean response."""
    handling_min: float = 0.0
    backup_min: float | None = None
    """The mean time from the call until a second unit is there. None if none was sent."""
    lost_share: float = 0.0
    target_min: float = 0.0
    """0 where the priority has no target of its own."""
    in_time_share: float = 1.0
    """Of all its calls, lost ones included: those that had a unit there within `target_min`."""

    @property
    def mean_min(self) -> float:
        return self.handling_min + self.wait_min + self.travel_min

    @property
    def meets_target(self) -> bool:
        return self.in_time_share >= IN_TIME_SHARE


@dataclass(frozen=True, kw_only=True)
class Simulated:
    calls: int
    seed: int
    margins: Mapping[str, float]
    """Half the 95% confidence interval, by the name of the figure."""
    responses: tuple[Response, ...]
    """By priority; empty when the queue is overloaded."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Evaluation:
    """The figures of one plan under one problem, as one method works them out."""

    problem: Problem
    plan: Plan
    method: Method
    converged: bool
    """False when the iteration hit its cap, so that the figures are rough."""
    lost_share: float
    """Calls that find every unit busy and do not wait."""
    busy: Floats
    """By unit: the share of time spent on calls."""
    travel_min: Floats
    """By corner: the mean travel time of its answered calls."""
    expected_m: Floats
    """By corner: its term of the paper's objective [17], before weighting."""
    reliability: Floats
    """By corner: how often a unit within the target time is free, and may be sent."""
    close_reliability: Floats
    """By corner: the same, within twice the target time."""
    reached: Floats
    """By corner: the chance that a call has a unit there within the target time."""
    waiting: Waiting | None = None
    """None where calls are lost, as they always are in Jarvis's approximation."""
    simulated: Simulated | None = None
    own_unit_share: float | None = None
    """Of answered calls: those taken by the unit of their fixed beat. Only a check gives it."""

    @cached_property
    def covered(self) -> Bools:
        return self.reliability >= self.problem.targets.alpha

    @cached_property
    def not_close(self) -> Bools:
        return (self.close_reliability < self.problem.targets.beta) & self.problem.must_be_close

    @cached_property
    def mean_travel_min(self) -> float:
        return self._over_calls(self.travel_min)

    @property
    def mean_response_min(self) -> float:
        """The mean minutes from call to first arrival. Infinite where the queue has no end."""
        wait_min = self.waiting.mean_min if self.waiting else 0.0
        handling_min = self.problem.service.mean(lambda kind: kind.handling_min)
        return np.inf if wait_min is None else handling_min + wait_min + self.mean_travel_min

    @cached_property
    def paper_objective_m(self) -> float:
        return self._over_calls(self.expected_m * self.covered)

    @cached_property
    def coverage(self) -> float:
        """The share of calls that come from covered corners."""
        return round(self._over_calls(self.covered), 12)  # so that all the shares make exactly 1

    @cached_property
    def reached_share(self) -> float:
        """The share of calls that have a unit there within the target time."""
        return min(self._over_calls(self.reached), 1.0)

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
        """What the problem's model minimises: minutes of response, or the paper's metres."""
        paper = self.problem.model == Model.PAPER
        return self.paper_objective_m if paper else self.mean_response_min

    @property
    def meets_coverage(self) -> bool:
        return self.coverage >= self.problem.targets.coverage

    @property
    def meets_reached(self) -> bool:
        return self.reached_share >= self.problem.targets.reached

    @property
    def meets_workload(self) -> bool:
        return bool(self.busy.max(initial=0) <= self.problem.targets.max_busy)

    @property
    def meets_responses(self) -> bool:
        """Whether each priority meets its own target. Only a simulation can tell that it fails."""
        return self.response_shortfall == 0

    @cached_property
    def response_shortfall(self) -> float:
        """The shares of their calls by which the priorities miss their targets, added up."""
        if not (self.simulated and self.simulated.calls):
            return 0.0
        aiming = (kind.name for kind in self.problem.service.kinds if kind.target_min)
        return sum(max(IN_TIME_SHARE - self.in_time_share(name), 0.0) for name in aiming)

    def in_time_share(self, priority: str) -> float:
        """The share of a priority's calls that met its target. 0 if none was answered."""
        responses = self.simulated.responses if self.simulated else ()
        return next((each.in_time_share for each in responses if each.priority == priority), 0.0)

    @property
    def other_duties(self) -> Floats:
        """By unit: the share of time spent on other duties. Little's law makes this exact."""
        return self.problem.service.other_duties * (1 - self.busy)

    @property
    def free(self) -> Floats:
        """By unit: the share of time spent on neither calls nor other duties."""
        return 1 - self.busy - self.other_duties

    @property
    def all_busy_share(self) -> float:
        """The share of calls that find no unit free, whether they wait or are lost."""
        return self.waiting.share if self.waiting else self.lost_share

    @property
    def overloaded(self) -> bool:
        return self.waiting is not None and self.waiting.overloaded

    @property
    def missed(self) -> tuple[Target, ...]:
        """The targets that the plan falls short of."""
        met = {
            Target.REACHED: self.meets_reached,
            Target.RESPONSES: self.meets_responses,
            Target.COVERAGE: self.meets_coverage,
            Target.CLOSENESS: self.corners_not_close == 0,
            Target.WORKLOAD: self.meets_workload,
        }
        return tuple(target for target, is_met in met.items() if not is_met)

    @property
    def feasible(self) -> bool:
        """Whether it meets every target, and leaves no priority unanswered or queueing for ever."""
        return not (self.missed or self.overloaded or self.unanswered)

    @cached_property
    def unanswered(self) -> tuple[str, ...]:
        """The names of the priorities to which no unit of the plan may ever go."""
        return self.problem.unanswered(self.plan)

    @property
    def left_out(self) -> tuple[str, ...]:
        """The rules in force that the method does not see, each in a few words."""
        service, rough = self.problem.service, self.method == Method.JARVIS
        rules = {
            tr("the queue"): rough and service.calls_wait,
            tr("who may answer"): rough and not self.problem.may_answer(self.plan).all(),
            tr("the reserve"): rough and any(kind.reserve for kind in service.kinds),
            tr("that backups go together"): rough and any(k.mean_units > 1 for k in service.kinds),
            tr("the priorities' targets"): rough and any(k.target_min for k in service.kinds),
            tr("the spread of time on scene"): service.spread != Spread.EXPONENTIAL
            and self.method != Method.SIMULATION,
        }
        return tuple(rule for rule, is_left_out in rules.items() if is_left_out)

    def within(self, plan: Plan) -> "Evaluation":
        """The same figures for a plan that adds, to these units, some that may answer nothing."""
        busy = np.zeros(len(plan))
        busy[self.problem.takes_calls(plan)] = self.busy
        return replace(self, plan=plan, busy=busy)

    def _over_calls(self, by_corner: Floats | Bools) -> float:
        return weighted_sum(self.problem.shares, by_corner)
