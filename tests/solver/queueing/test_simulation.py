from math import log

import numpy as np
import pytest

from patrolcube import Priority, Service, evaluate
from patrolcube.solver.queueing.simulation.steady import simulate
from patrolcube.solver.service import Durations, Spread
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on

POINT = grid(4, 3, block_m=1e-3, jitter=0.3)  # nobody travels
RECORDS = Durations(np.array([1.0, 1.0, 4.0]))
SQUARED_VARIATION = {
    Spread.EXPONENTIAL: 1,
    Spread.FIXED: 0,
    Spread.LOGNORMAL: 0.49,
    Spread.RECORDS: 0.5,
}


def run(units, load, *, seed=0, calls=1_000_000, **service):
    service = Service(variation=0.7, records=RECORDS, **service)
    problem = problem_on(POINT, calls_per_hour=load * 6, on_scene_min=10, service=service)
    return simulate(problem, make_plan(["car"] * units, range(units)), seed=seed, calls=calls)


@pytest.mark.parametrize("spread", Spread)
def test_losses_are_erlang_b_whatever_the_spread(spread):
    assert run(3, 2, spread=spread).lost_share == pytest.approx(4 / 19, rel=0.02)


@pytest.mark.parametrize("spread", Spread)
def test_one_units_queue_obeys_pollaczek_and_khinchine(spread):
    waiting = run(1, 0.5, spread=spread, calls_wait=True).waiting
    assert waiting.mean_min == pytest.approx(5 * (1 + SQUARED_VARIATION[spread]), rel=0.02)


def test_waits_and_their_90th_percentile_are_erlang_c():
    figures = run(3, 2, calls_wait=True)
    assert figures.waiting.share == pytest.approx(4 / 9, rel=0.02)
    assert figures.simulated.responses[0].p90_min == pytest.approx(10 * log(40 / 9), rel=0.03)


def test_priorities_wait_as_cobham_says():
    kinds = (Priority("A", 1), Priority("B", 3))
    urgent, routine = run(3, 2, calls_wait=True, priorities=kinds).simulated.responses
    residual_min = 4 / 9 * 10 / 3
    assert urgent.wait_min == pytest.approx(residual_min / (5 / 6), rel=0.03)
    assert routine.wait_min == pytest.approx(residual_min / (5 / 6 * 1 / 3), rel=0.03)


def test_most_intervals_hold_the_true_wait():
    runs = [run(3, 2, calls_wait=True, seed=seed, calls=30_000) for seed in range(60)]
    held = [abs(r.waiting.mean_min - 40 / 9) <= r.simulated.margins["mean_wait_min"] for r in runs]
    assert 52 <= sum(held) < 60


def test_a_seed_fixes_the_figures():
    first, again, other = (run(3, 2, seed=seed, calls=9000).lost_share for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize("method", ["exact", "simulation"])
def test_an_overloaded_queue_has_no_mean_wait_and_never_passes(method):
    problem = problem_on(grid(5), calls_per_hour=7.5, service=Service(calls_wait=True))
    plan = make_plan(["car"] * 2, [0, 4])  # enough for the time on scene, but not for the travel
    figures = evaluate(problem, plan, method=method)
    assert (figures.overloaded, figures.waiting.mean_min, figures.feasible) == (True, None, False)


def test_a_queue_on_the_brink_is_flagged_as_unsettled():
    assert not run(1, 0.999, calls_wait=True).converged


def test_it_agrees_with_the_exact_model_where_service_is_all_on_scene():
    weights = np.r_[np.zeros(1), np.arange(1, 12)]  # corner 0 has no calls of its own
    problem = problem_on(
        grid(4, 3, block_m=900, jitter=0.3), weights, on_scene_min=1440, calls_per_hour=0.1
    )
    plan = make_plan(["car"] * 5, [0, 3, 5, 5, 11])
    exact, simulated = (evaluate(problem, plan, method=m) for m in ("exact", "simulation"))
    assert simulated.reliability == pytest.approx(exact.reliability, abs=0.005)
    assert simulated.busy == pytest.approx(exact.busy, abs=0.005)
    assert simulated.travel_min == pytest.approx(exact.travel_min, rel=0.01)
