from dataclasses import replace

import numpy as np
import pytest

from patrolcube import Service, Targets, evaluate, solve
from patrolcube.solver.advice.remedies import find_remedies
from patrolcube.solver.queueing.methods import carried_on
from patrolcube.solver.search.task import Task
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on


@pytest.mark.parametrize("method", ["jarvis", "exact", "simulation"])
@pytest.mark.parametrize("model", ["response", "paper"])
def test_a_lone_unit_reaches_its_near_calls_while_it_is_free(method, model):
    problem = problem_on(grid(2, block_m=3000), [3, 1], calls_per_hour=2, model=model)
    load = 2 / 60 * (15 + 6 / 4)
    found = evaluate(problem, make_plan(["car"], [0]), method=method)
    assert found.reached_share == pytest.approx(0.75 / (1 + load), abs=0.003)
    assert found.coverage == 0


@pytest.mark.parametrize("method", ["exact", "simulation"])
def test_a_call_that_waits_briefly_is_still_reached(method):
    """In an M/M/1 queue, the chance of waiting longer than t is ρ exp(-(μ - λ) t)."""
    problem = problem_on(grid(2), [1, 0], calls_per_hour=2, service=Service(calls_wait=True))
    found = evaluate(problem, make_plan(["car"], [0]), method=method)
    assert found.reached_share == pytest.approx(1 - 0.5 * np.exp(-(4 - 2) / 60 * 4), abs=0.004)


def far_hamlet(reached):
    """The least mean travel posts both cars in town, and leaves the hamlet 6 min away."""
    weights = np.zeros(7)
    weights[[0, 1, 6]] = 46, 46, 8
    targets = Targets(coverage=0, beta=0, reached=reached, t_max_min=3.5)
    return problem_on(grid(7), weights, calls_per_hour=0.1, targets=targets)


def test_a_target_for_calls_reached_moves_a_unit():
    free = solve(far_hamlet(0), {"car": 2}).evaluation
    bound = solve(far_hamlet(0.98), {"car": 2}, method="checked")
    assert free.reached_share == pytest.approx(0.92, abs=0.01)
    assert bound.verdict == "feasible"
    assert bound.evaluation.reached_share >= 0.98


def test_a_target_beyond_reach_is_proved_so_and_has_a_remedy():
    problem = replace(far_hamlet(0.98), calls_per_hour=2)
    result = solve(problem, {"car": 2})
    assert result.verdict == "impossible"
    remedy = next(find_remedies(Task(problem, {"car": 2}), result.nearest))
    assert remedy.description.startswith("Lower the share of calls reached")
    assert remedy.evaluation.feasible


def test_estimates_continue_from_the_checked_figures():
    problem = problem_on(grid(9, 9, block_m=400), calls_per_hour=9)
    plan = make_plan(["car"] * 6, [10, 16, 31, 49, 64, 70])
    moved = (replace(plan[0], corner=11), *plan[1:])
    checked, estimate = evaluate(problem, plan, method="exact"), evaluate(problem, plan)
    still = carried_on(estimate, checked, estimate)
    for figure in ("coverage", "reached_share", "mean_travel_min", "all_busy_share"):
        assert getattr(still, figure) == pytest.approx(getattr(checked, figure))
    truth, quick = evaluate(problem, moved, method="exact"), evaluate(problem, moved)
    error = carried_on(quick, checked, estimate).mean_travel_min - truth.mean_travel_min
    assert abs(error) < abs(quick.mean_travel_min - truth.mean_travel_min) / 3
