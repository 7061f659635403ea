"""How a plan holds when the shift is not as planned. No unit changes its post."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import partial

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.analysis.briefs import spoken_name
from patrolcube.solver.evaluation import Evaluation, Method, Waiting
from patrolcube.solver.priority import MAX_ON_SCENE_MIN
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.queueing.methods import CHECKED, checking_method, default_method, evaluate
from patrolcube.solver.queueing.simulation.steady import simulate
from patrolcube.solver.service import MAX_CALLS_PER_HOUR
from patrolcube.solver.units import Plan
from patrolcube.wording.words import tr

_CHANGES = (-0.25, 0.25, 0.5)
_LARGEST_FLEET_CHECKED_IN_FULL = 16
_LOSSES_CHECKED_IN_A_LARGER_FLEET = 6
_CALLS_TO_RANK = 100_000

Judge = Callable[[Plan], Evaluation]


class Kind(StrEnum):
    CALLS = "calls"
    ON_SCENE = "on_scene"
    UNIT_OUT = "unit_out"


@dataclass(frozen=True)
class Scenario:
    label: str
    kind: Kind
    evaluation: Evaluation
    """With a lone unit out of service, its plan is empty and its travel times are NaN."""


def what_ifs(
    problem: Problem, plan: Plan, *, method: str = CHECKED, seed: int = 0, stop: Stop = never
) -> Iterator[Scenario]:
    """Other call rates, other times on scene, and then each unit out of service.

    Checking every loss in a large fleet would take minutes. There, Jarvis's approximation ranks
    the losses, or a short simulation if that would miss a rule, and `method` checks the worst.
    Each evaluation names the method that made it.
    Raises CancelledError once `stop` is true.
    """
    if not plan:
        raise InputError(tr("The plan has no units. Post at least one."))
    # Chosen once, so that a smaller fleet is not judged by another method than the whole.
    chosen = checking_method(problem, len(plan)) if method == CHECKED else method
    judge = partial(evaluate, method=chosen, seed=seed, stop=stop)
    for label, kind, changed in _other_shifts(problem):
        raise_on(stop)
        yield Scenario(label, kind, judge(changed, plan))
    if len(plan) == 1:
        yield _loss(plan, 0, _unattended(problem, Method(chosen)))
    else:
        quick: Judge = Evaluator(problem)  # each plan is much like the last
        is_ranked = _losses_checked(plan) < len(plan)
        if is_ranked and chosen != Method.JARVIS and default_method(problem) != Method.JARVIS:
            quick = partial(simulate, problem, seed=seed, stop=stop, calls=_CALLS_TO_RANK)
        yield from _losses(plan, quick, partial(judge, problem), stop)


def checked_count(plan: Plan) -> int:
    """How many scenarios take time to work out."""
    return 2 * len(_CHANGES) + _losses_checked(plan)


def severity(evaluation: Evaluation) -> tuple[float, ...]:
    """A sort key, greater for worse outcomes: missed targets first, then slower response."""
    targets = evaluation.problem.targets
    shortfall = max(0.0, targets.coverage - evaluation.coverage)
    shortfall += (
        max(0.0, targets.reached - evaluation.reached_share) + evaluation.response_shortfall
    )
    return (
        not evaluation.plan,
        len(evaluation.unanswered),
        evaluation.overloaded,
        not evaluation.feasible,
        shortfall + 1 - evaluation.closeness,
        evaluation.mean_response_min,
        evaluation.mean_travel_min,
    )


def _other_shifts(problem: Problem) -> Iterator[tuple[str, Kind, Problem]]:
    for change in _CHANGES:
        rate = min(problem.calls_per_hour * (1 + change), MAX_CALLS_PER_HOUR)
        values = {"share": abs(change), "rate": _rounded(rate)}
        label = (
            tr("{share:.0%} more calls ({rate:g} an hour)", **values)
            if change > 0
            else tr("{share:.0%} fewer calls ({rate:g} an hour)", **values)
        )
        yield label, Kind.CALLS, replace(problem, calls_per_hour=rate)
    for change in _CHANGES:
        minutes = min(problem.on_scene_min * (1 + change), MAX_ON_SCENE_MIN)
        kinds = tuple(kind.with_scenes_scaled(1 + change) for kind in problem.service.priorities)
        changed = replace(
            problem, on_scene_min=minutes, service=replace(problem.service, priorities=kinds)
        )
        values = {"share": abs(change), "minutes": _rounded(changed.request_on_scene_min)}
        label = (
            tr("{share:.0%} longer on scene ({minutes:g} min)", **values)
            if change > 0
            else tr("{share:.0%} shorter on scene ({minutes:g} min)", **values)
        )
        yield label, Kind.ON_SCENE, changed


def _losses(plan: Plan, quick: Judge, judge: Judge, stop: Stop) -> Iterator[Scenario]:
    rough = []
    for index in range(len(plan)):
        raise_on(stop)
        rough.append(_loss(plan, index, quick(plan[:index] + plan[index + 1 :])))
    rough.sort(key=lambda scenario: severity(scenario.evaluation), reverse=True)
    checked = _losses_checked(plan)
    for scenario in rough[:checked]:
        raise_on(stop)
        yield replace(scenario, evaluation=judge(scenario.evaluation.plan))
    yield from rough[checked:]


def _rounded(value: float) -> float:
    """To two figures, or to a whole number. A case is a supposition, and more would be noise."""
    return float(f"{value:.2g}") if value < 10 else round(value)


def _losses_checked(plan: Plan) -> int:
    in_full = len(plan) <= _LARGEST_FLEET_CHECKED_IN_FULL
    return len(plan) if in_full else _LOSSES_CHECKED_IN_A_LARGER_FLEET


def _loss(plan: Plan, index: int, evaluation: Evaluation) -> Scenario:
    return Scenario(
        tr("{unit} out of service", unit=spoken_name(plan[index])), Kind.UNIT_OUT, evaluation
    )


def _unattended(problem: Problem, method: Method) -> Evaluation:
    """With no unit, no call is answered, whichever the method."""
    corners = problem.network.corner_count
    calls_wait = problem.service.calls_wait and method != Method.JARVIS
    return Evaluation(
        problem=problem,
        plan=(),
        method=method,
        converged=True,
        lost_share=0.0 if calls_wait else 1.0,
        busy=np.zeros(0),
        travel_min=np.full(corners, np.nan),
        expected_m=np.zeros(corners),
        reliability=np.zeros(corners),
        close_reliability=np.zeros(corners),
        reached=np.zeros(corners),
        waiting=Waiting(share=1.0, mean_min=None) if calls_wait else None,
    )
