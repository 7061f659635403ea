"""Chooses among Jarvis's approximation, the exact model and the simulation."""

from dataclasses import replace
from typing import Any

import numpy as np

from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, never
from patrolcube.solver.queueing.evaluator import approximate
from patrolcube.solver.queueing.exact import evaluate_exactly
from patrolcube.solver.queueing.simulation.steady import simulate
from patrolcube.solver.service import Service, Spread
from patrolcube.solver.settings import require_one_of
from patrolcube.solver.units import Plan

CHECKED = "checked"
"""Stands for whichever method `checking_method` picks."""
METHODS = (*map(str, Method), CHECKED)
_MOST_UNITS_CHECKED_EXACTLY = 16


def evaluate(
    problem: Problem, plan: Plan, *, method: str = Method.JARVIS, seed: int = 0, stop: Stop = never
) -> Evaluation:
    """Evaluate a plan by `method`. `seed` is the simulation's. Raises CancelledError on `stop`.

    Where the exact model cannot hold the station's rules, it gives way to the simulation.
    """
    require_one_of(method, METHODS)
    match checking_method(problem, len(plan)) if method == CHECKED else method:
        case Method.JARVIS:
            return approximate(problem, plan)
        case Method.EXACT if _suits_exact_model(problem.service):
            return evaluate_exactly(problem, plan, stop=stop)
        case _:
            return simulate(problem, plan, seed=seed, stop=stop)


def default_method(problem: Problem) -> str:
    """Jarvis's approximation where there is no queue and no station rule for it to miss."""
    service = problem.service
    return Method.JARVIS if service.is_plain and not service.calls_wait else CHECKED


def report_method(method: str | None) -> str:
    """The method for a report: as asked, but a checked one in place of Jarvis's approximation."""
    return CHECKED if method in (None, Method.JARVIS) else str(method)


def checking_method(problem: Problem, units: int) -> Method:
    """The exact model where it is quick and leaves out nothing that the problem states."""
    service = problem.service
    plain = not service.calls_wait and service.spread == Spread.EXPONENTIAL and service.is_plain
    return Method.EXACT if plain and units <= _MOST_UNITS_CHECKED_EXACTLY else Method.SIMULATION


def _suits_exact_model(service: Service) -> bool:
    """It takes a start delay, a speed and a time on scene that all priorities share."""
    shared = {(kind.start_min, kind.speed, kind.on_scene_min) for kind in service.kinds}
    rest = service.with_rules(start_min=0, speed=1, on_scene_min=0)
    return len(shared) == 1 and rest.is_plain


def carried_on(estimate: Evaluation, checked: Evaluation, its_estimate: Evaluation) -> Evaluation:
    """A quick estimate, shifted by the error that the approximation made on a plan much like it.

    For the checked plan itself this gives the checked figures, so a drag starts with no jump.
    """

    def shifted(figure: str, most: float = 1.0) -> Any:
        error = getattr(checked, figure) - getattr(its_estimate, figure)
        quick = getattr(estimate, figure)
        return np.clip(quick + error * (quick > 0), 0, most)  # out of reach is out of reach

    all_busy = float(shifted("all_busy_share"))
    return replace(
        estimate,
        lost_share=0.0 if checked.waiting else all_busy,
        waiting=checked.waiting and replace(checked.waiting, share=all_busy),
        busy=shifted("busy") if len(estimate.plan) == len(checked.plan) else estimate.busy,
        travel_min=shifted("travel_min", np.inf),
        expected_m=shifted("expected_m", np.inf),
        reliability=shifted("reliability"),
        close_reliability=shifted("close_reliability"),
        reached=shifted("reached"),
    )
