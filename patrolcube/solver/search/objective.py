"""Which of two plans is the better. Every search, and every study that searches, asks here."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.search.best.score import Score, beta_violation, sort_key

NEXT_TO_NOTHING = 0.002
"""Of the objective: too little to move a unit for, or to crowd two on one corner."""
NEARLY_AS_QUICK = 0.02
"""Of the objective: what a plan may give up for targets that it misses all the same."""


class Rank(NamedTuple):
    """The lower of two is the better."""

    miss: float
    """By how much the plan falls short of its targets, all added up. 0 where it meets them."""
    cost: float
    """The objective; or, where the queue grows without end, the mean travel time."""


def ranking(evaluation: Evaluation) -> Rank:
    """A plan's place among others that were evaluated by the same method, on the same calls."""
    targets = evaluation.problem.targets
    failing = evaluation.close_reliability[evaluation.not_close]
    score = Score(
        evaluation.objective if np.isfinite(evaluation.objective) else evaluation.mean_travel_min,
        targets.coverage - evaluation.coverage,
        float(sum(beta_violation(reliability, float(targets.beta)) for reliability in failing)),
        float(np.maximum(evaluation.busy - targets.max_busy, 0).sum()) + evaluation.overloaded,
        max(targets.reached - evaluation.reached_share, 0) + evaluation.response_shortfall,
    )
    return Rank(*sort_key(score))


def is_about_as_good(
    plan: Evaluation, other: Evaluation, *, slack: float = NEXT_TO_NOTHING
) -> bool:
    """Whether a plan misses no more than another, and is slower by the share `slack` at most."""
    ours, theirs = ranking(plan), ranking(other)
    return ours.miss <= theirs.miss * (1 + 1e-9) and ours.cost <= theirs.cost * (1 + slack)


def best_of(found: Iterable[Evaluation], present: Evaluation | None) -> Evaluation:
    """The best plan found; or the present one, unless that is worse by enough to matter."""
    best = min(found, key=ranking)
    return present if present and is_about_as_good(present, best) else best


def best_short_of_targets(found: Sequence[Evaluation], present: Evaluation | None) -> Evaluation:
    """The plan that misses its targets least, among those that are nearly the quickest.

    A plan that chases a target in vain bunches its units, and is slower for nothing.
    """
    plans = [*filter(None, [present]), *found]
    if any(plan.feasible for plan in plans):
        return best_of(found, present)
    plans = [plan for plan in plans if not plan.overloaded] or plans
    most = min(ranking(plan).cost for plan in plans) * (1 + NEARLY_AS_QUICK)
    if present in plans:
        most = min(most, ranking(present).cost)
    return min((plan for plan in plans if ranking(plan).cost <= most), key=ranking)
