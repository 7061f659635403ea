"""What sending a beat's own unit first costs in time, and gains in calls that this unit answers."""

from dataclasses import dataclass, replace

import numpy as np

from patrolcube.solver.analysis.briefs import answering_shares
from patrolcube.solver.beat_plan import DispatchRule
from patrolcube.solver.districting.figures import stored_beats
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, never
from patrolcube.solver.queueing.evaluator import dispatch_of
from patrolcube.solver.queueing.methods import evaluate
from patrolcube.solver.units import Plan
from patrolcube.wording.words import tr


@dataclass(frozen=True, eq=False)
class DispatchTradeoff:
    """One plan under each dispatch rule."""

    nearest: Evaluation
    own_beat: Evaluation

    @property
    def figures(self) -> dict[str, dict[str, float | None]]:
        """By rule. The response is None where the queue grows without end."""
        return {
            rule: {
                "mean_travel_min": found.mean_travel_min,
                "mean_response_min": None if found.overloaded else found.mean_response_min,
                "own_unit_share": own_unit_share(found),
            }
            for rule, found in (("nearest", self.nearest), ("own_beat", self.own_beat))
        }

    @property
    def sentence(self) -> str:
        travel = tr(
            "Sending the beat's own unit first, mean travel is {own_min:.2f} min, and {own:.0%} of "
            "calls get their own unit. Sending the nearest, it is {nearest_min:.2f} min, and "
            "{nearest:.0%} do.",
            own=own_unit_share(self.own_beat),
            own_min=self.own_beat.mean_travel_min,
            nearest=own_unit_share(self.nearest),
            nearest_min=self.nearest.mean_travel_min,
        )
        if not self.nearest.waiting or self.nearest.overloaded or self.own_beat.overloaded:
            return travel
        response = tr(
            "With the wait, mean response is {own_min:.2f} min against {nearest_min:.2f} min.",
            own_min=self.own_beat.mean_response_min,
            nearest_min=self.nearest.mean_response_min,
        )
        return f"{travel} {response}"


def own_beat_tradeoff(
    problem: Problem,
    plan: Plan,
    *,
    method: str,
    seed: int = 0,
    stop: Stop = never,
    known: Evaluation | None = None,
) -> DispatchTradeoff:
    """`known` is the plan's evaluation under the problem's own rule, if that is at hand."""
    stored_beats(problem)  # refuses a problem that has none

    def under(rule: DispatchRule) -> Evaluation:
        if known and rule == problem.dispatch:
            return known
        return evaluate(replace(problem, dispatch=rule), plan, method=method, seed=seed, stop=stop)

    return DispatchTradeoff(under(DispatchRule.NEAREST), under(DispatchRule.OWN_BEAT))


def tradeoff_of(found: Evaluation, seed: int, stop: Stop = never) -> DispatchTradeoff | None:
    """By the method that gave these figures. None without fixed beats."""
    if not found.problem.beat_plan:
        return None
    return own_beat_tradeoff(
        found.problem, found.plan, method=found.method, seed=seed, stop=stop, known=found
    )


def own_unit_share(evaluation: Evaluation) -> float:
    """The share of answered calls to which the unit of their fixed beat is the first sent."""
    if evaluation.own_unit_share is not None:
        return evaluation.own_unit_share
    problem, plan = evaluation.problem, evaluation.plan
    answers = answering_shares(dispatch_of(problem, plan).rank, 1 - evaluation.free)
    is_own = np.arange(len(plan))[:, None] == stored_beats(problem).own_unit(plan)
    return float((answers * is_own).sum(axis=0) @ problem.shares)
