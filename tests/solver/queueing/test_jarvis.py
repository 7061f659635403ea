from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from benchmarks import plain_numpy
from benchmarks.instances import read_instances
from patrolcube import InputError, Model, Targets, Unit, evaluate
from patrolcube.solver.queueing import jarvis
from patrolcube.solver.queueing.dispatch import rank_units
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.units import make_plan
from tests.towns import grid, network_of, problem_on

TOWN = grid(7, 6, jitter=0.3)
EVEN_TOWN = grid(5, 5)  # full of ties


def random_plan(network, units, seed):
    rng = np.random.default_rng(seed)
    types = rng.choice(["foot", "motorcycle", "car"], units).tolist()
    return make_plan(types, rng.integers(network.corner_count, size=units))


def test_workloads_match_larsons_example():
    ranks = np.array([[0, 1, 2], [2, 0, 1], [2, 1, 0]]).T * 1e-9
    dispatch, shares = rank_units(ranks, ranks), np.array([0.45, 0.30, 0.45]) / 1.2
    calls = jarvis.Calls(1.2, 1.0)
    start = jarvis.initial_workload(dispatch, shares, calls)
    _, workload = jarvis.solve_workload(dispatch, shares, calls, start, 1e-9, 1e-9)
    assert workload.busy == pytest.approx([0.351, 0.367, 0.374], abs=6e-4)


def test_one_unit_is_erlangs_one_server_system():
    problem = problem_on(grid(3), [0, 0, 1], calls_per_hour=3, on_scene_min=18)
    figures = evaluate(problem, (Unit("Car", "car", 0),))
    assert figures.mean_travel_min == pytest.approx(2)  # 1 km at 30 km/h; so the load is 1
    assert (figures.busy[0], figures.lost_share) == pytest.approx((0.5, 0.5))
    assert figures.reliability == pytest.approx(0.5)


def test_a_corner_exactly_at_the_target_time_is_in_reach():
    figures = evaluate(problem_on(grid(10), calls_per_hour=0), (Unit("Car", "car", 0),))
    assert figures.covered.tolist() == [True] * 5 + [False] * 5
    assert figures.not_close.tolist() == [False] * 9 + [True]


def test_of_two_units_on_one_corner_the_first_goes_first():
    first, second = evaluate(problem_on(TOWN), make_plan(["car", "car"], [3, 3])).busy
    assert first > second


def test_figures_match_the_benchmarks_separate_implementation(shared):
    for instance in read_instances(shared):
        figures = evaluate(instance.problem, instance.best_plan)
        assert figures.feasible == instance.known_feasible
        for name, value in instance.best_figures.items():
            assert getattr(figures, name) == pytest.approx(value, rel=1e-4)


@given(
    st.sampled_from([TOWN, EVEN_TOWN]),
    st.integers(1, 12),
    st.floats(0.5, 30),
    st.sampled_from(Model),
    st.integers(0, 99),
)
def test_kernels_match_the_equations_in_plain_numpy(town, units, rate, model, seed):
    problem = problem_on(town, calls_per_hour=rate, model=model, tolerance=1e-10)
    plan = random_plan(town, units, seed)
    rows = [travel_on(town).row(problem.traveller(unit.type), unit.corner) for unit in plan]
    expected = plain_numpy.evaluate(problem, *np.array(rows, float).T.swapaxes(0, 1))
    figures = evaluate(problem, plan)
    for name in set(expected._fields) - {"service_min"}:
        assert getattr(figures, name) == pytest.approx(getattr(expected, name), 1e-6, 1e-6), name


@given(
    st.integers(1, 500), st.sampled_from([0, 1e-6, 0.1, 0.5, 0.9, 3, 40]), st.sampled_from(Model)
)
@example(500, 0, Model.PAPER)
@example(500, 40, Model.RESPONSE)
@example(1, 40, Model.RESPONSE)
def test_figures_stay_sane_from_no_load_to_overload(units, load_per_unit, model):
    problem = problem_on(TOWN, calls_per_hour=4 * units * load_per_unit, model=model)
    figures = evaluate(problem, random_plan(TOWN, units, seed=units))
    for shares in (figures.busy, figures.reliability, figures.close_reliability):
        assert ((shares >= 0) & (shares <= 1 + 1e-12)).all()
    assert np.isfinite([figures.mean_travel_min, figures.paper_objective_m]).all()
    assert figures.converged
    service_h = (figures.mean_travel_min + problem.on_scene_min) / 60
    carried = problem.calls_per_hour * (1 - figures.lost_share) * service_h
    assert figures.busy.sum() == pytest.approx(carried, rel=1e-4)  # Little's law


@given(st.integers(1, 40), st.floats(0, 200))
def test_shares_answered_and_lost_sum_to_one(units, rate):
    problem = problem_on(TOWN, calls_per_hour=rate)
    problem = replace(problem, targets=replace(problem.targets, t_max_min=600))
    figures = evaluate(problem, random_plan(TOWN, units, seed=0))
    assert figures.reliability + figures.lost_share == pytest.approx(1)


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 24)), min_size=1, max_size=8))
def test_moving_units_one_by_one_gives_the_figures_of_a_fresh_start(moves):
    problem = problem_on(EVEN_TOWN, tolerance=1e-10)
    evaluator, plan = Evaluator(problem), list(random_plan(EVEN_TOWN, 6, seed=1))
    for index, corner in moves:
        evaluator(tuple(plan))
        plan[index] = replace(plan[index], corner=corner)
    assert evaluator(tuple(plan)).busy == pytest.approx(evaluate(problem, tuple(plan)).busy)


@pytest.mark.parametrize("plan", [(), (Unit("A", "car", 42),), (Unit("A", "horse", 0),)])
def test_a_plan_that_does_not_fit_is_refused(plan):
    with pytest.raises(InputError):
        evaluate(problem_on(TOWN), plan)


@pytest.mark.parametrize("model", Model)
@pytest.mark.parametrize("rate", [1, 6, 20])
def test_streets_to_verdict_match_networkx_and_plain_numpy(model, rate):
    ends, xy = TOWN.segments.ends, TOWN.corner_xy
    targets = Targets(t_max_min=3, alpha=0.8)
    problem = problem_on(network_of(xy, ends), calls_per_hour=rate, model=model, targets=targets)
    plan = make_plan(["foot", "motorcycle", "car", "car", "car"], [17, 8, 12, 29, 33])
    streets = nx.Graph([(a, b, {"weight": np.hypot(*(xy[a] - xy[b]))}) for a, b in ends.tolist()])
    routes = [nx.single_source_dijkstra_path_length(streets, unit.corner) for unit in plan]
    metres = np.array([[route[corner] for route in routes] for corner in range(len(xy))])
    expected = plain_numpy.evaluate(problem, 0.06 * metres / [12, 39, 30, 30, 30], metres)
    coverage = problem.shares @ (expected.reliability >= 0.8)
    figures = evaluate(problem, plan)
    assert figures.mean_travel_min == pytest.approx(expected.mean_travel_min, rel=1e-4)
    assert figures.paper_objective_m == pytest.approx(expected.paper_objective_m, rel=1e-4)
    assert figures.coverage == pytest.approx(coverage)
    assert figures.feasible == (coverage >= 0.6 and expected.close_reliability.min() >= 0.5)
