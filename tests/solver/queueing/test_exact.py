from dataclasses import replace
from math import factorial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from patrolcube import InputError, Service
from patrolcube.errors import CancelledError
from patrolcube.solver.queueing.methods import evaluate
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.units import make_plan
from tests.towns import grid, network_of, problem_on

TOWN = grid(5, 4, jitter=0.3)


def textbook(calls_by_order, **service):
    """Three units with a service rate of one, a few millimetres from each kind of call."""
    links = [(unit - 1, 3 + kind) for kind, order in enumerate(calls_by_order) for unit in order]
    town = network_of(np.zeros((3 + len(calls_by_order), 2)), links)
    length_m = np.tile([0.0010, 0.0011, 0.0012], len(calls_by_order))
    town = replace(town, segments=replace(town.segments, length_m=length_m))
    rates = [0, 0, 0, *calls_by_order.values()]
    problem = problem_on(town, rates, calls_per_hour=sum(rates), on_scene_min=60)
    problem = replace(problem, service=Service(**service))
    return evaluate(problem, make_plan(["car"] * 3, range(3)), method="exact")


def test_workloads_match_larsons_loss_example():
    figures = textbook({(1, 2, 3): 0.45, (2, 3, 1): 0.30, (3, 2, 1): 0.45})
    assert figures.busy == pytest.approx([0.3548, 0.3650, 0.3724], abs=6e-5)


def test_workloads_and_waiting_match_larson_and_odonis_queue():
    rates = {(1, 2, 3): 0.50, (1, 3, 2): 0.25, (2, 1, 3): 0.35, (3, 1, 2): 0.40}
    figures = textbook(rates, calls_wait=True)
    assert figures.busy == pytest.approx([0.5574, 0.4734, 0.4693], abs=6e-5)
    assert figures.waiting.share == pytest.approx(0.23684, abs=6e-6)
    assert figures.waiting.mean_min == pytest.approx(60 * 0.23684 / 1.5, rel=1e-4)


def dense_hypercube(problem, plan):
    """Every state and corner in turn, and a dense solve."""
    travel = travel_on(problem.network)
    minutes = np.array([travel.row(problem.traveller(u.type), u.corner).minutes for u in plan])
    m, shares, rate = len(plan), problem.shares, problem.calls_per_hour / 60
    busy_in = (np.arange(2**m)[:, None] >> np.arange(m)) & 1
    goes = np.where(busy_in[:-1, :, None], np.inf, minutes).argmin(axis=1)
    sent = goes[:, None, :] == np.arange(m)[:, None]  # by state, unit and corner
    service_min = np.full(m, 15.0)
    for _ in range(60):
        flows = np.zeros((2**m, 2**m))
        for state, unit in np.ndindex(2**m, m):
            flow = (
                1 / service_min[unit] if busy_in[state, unit] else rate * sent[state, unit] @ shares
            )
            flows[state, state ^ 1 << unit] = flow
        balance = (flows - np.diag(flows.sum(axis=1))).T
        balance[0] = 1
        chances = np.linalg.solve(balance, np.eye(2**m)[0])
        answers = np.tensordot(chances[:-1], sent, 1)
        service_min = (answers * minutes) @ shares / (answers @ shares) + problem.on_scene_min
    travel_min = (answers * minutes).sum(axis=0) / (1 - chances[-1])
    return chances @ busy_in, travel_min, (answers * (minutes <= 4)).sum(axis=0)


@given(st.integers(1, 5), st.floats(0.5, 40), st.sampled_from([3, 15]), st.integers(0, 99))
def test_figures_match_a_dense_solve(units, rate, on_scene_min, seed):
    rng = np.random.default_rng(seed)
    plan = make_plan(rng.choice(["foot", "car"], units).tolist(), rng.integers(20, size=units))
    problem = problem_on(TOWN, calls_per_hour=rate, on_scene_min=on_scene_min)
    figures = evaluate(problem, plan, method="exact")
    found = (figures.busy, figures.travel_min, figures.reliability)
    for ours, theirs in zip(found, dense_hypercube(problem, plan), strict=True):
        assert ours == pytest.approx(theirs, rel=1e-4, abs=1e-6)


@pytest.mark.parametrize("calls_wait", [False, True])
@pytest.mark.parametrize("on_scene_min", [0, 15])
@pytest.mark.parametrize("rate", [0, 1e-4, 20, 60, 5000])
@pytest.mark.parametrize("method", ["exact", "simulation"])
def test_figures_stay_sane_at_the_extremes(method, rate, on_scene_min, calls_wait):
    weights = np.eye(20)[0] + np.eye(20)[7]  # one unit stands on half the calls
    problem = problem_on(TOWN, weights, calls_per_hour=rate, on_scene_min=on_scene_min)
    problem = replace(problem, service=Service(calls_wait=calls_wait))
    figures = evaluate(
        problem, make_plan(["car"] * 9, [0, 3, 3, 3, 8, 12, 19, 19, 19]), method=method
    )
    assert np.isfinite(figures.travel_min).all()
    assert figures.converged
    for shares in (figures.busy, figures.reliability):
        assert ((shares >= 0) & (shares <= 1 + 1e-9)).all()


@pytest.mark.parametrize("method", ["jarvis", "exact", "simulation"])
def test_with_no_travel_every_method_gives_erlang_b(method):
    problem = problem_on(grid(4, 3, block_m=1e-3, jitter=0.3), calls_per_hour=16)
    figures = evaluate(problem, make_plan(["car"] * 6, range(0, 12, 2)), method=method)
    terms = [4**n / factorial(n) for n in range(7)]
    assert figures.lost_share == pytest.approx(terms[-1] / sum(terms), rel=0.02)


@pytest.mark.parametrize("method", ["exact", "simulation"])
def test_with_no_travel_a_queue_is_erlang_c(method):
    town, service = grid(4, 3, block_m=1e-3, jitter=0.3), Service(calls_wait=True)
    problem = problem_on(town, calls_per_hour=8, service=service)
    waiting = evaluate(problem, make_plan(["car"] * 3, [0, 5, 9]), method=method).waiting
    assert (waiting.share, waiting.mean_min) == pytest.approx((4 / 9, 15 * 4 / 9), rel=0.03)


def test_past_twenty_units_it_refuses_and_names_simulation():
    with pytest.raises(InputError, match="simulation"):
        evaluate(problem_on(TOWN), make_plan(["car"] * 21, [0] * 21), method="exact")


@pytest.mark.parametrize("method", ["exact", "simulation"])
def test_stop_cancels_a_check(method):
    with pytest.raises(CancelledError):
        evaluate(problem_on(TOWN), make_plan(["car"], [0]), method=method, stop=lambda: True)
