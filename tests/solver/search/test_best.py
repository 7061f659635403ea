import os
from dataclasses import replace
from itertools import combinations_with_replacement, count, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.instances import read_instances
from patrolcube import InputError, Model, Targets, Unit, evaluate, solve
from patrolcube.solver.problem import PostRules
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.search.best.sampling import Sample, centred, spread_sites
from patrolcube.solver.search.default import default_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.network import RoadClass
from patrolcube.solver.units import make_plan
from tests.towns import grid, network_of, problem_on

TOWN = problem_on(grid(6, 6, block_m=400, jitter=0.3), calls_per_hour=3)
HUDDLE = make_plan(["car"] * 4, [0, 1, 6, 7])


def every_placement(problem, roster):
    corners, evaluator = range(problem.network.corner_count), Evaluator(problem)
    types = [kind.name for kind in problem.fleet(roster)]
    for parts in product(*(combinations_with_replacement(corners, n) for n in roster.values())):
        yield evaluator(make_plan(types, sum(parts, ())))


@pytest.mark.usefixtures("full_search")
@settings(max_examples=12)
@given(
    st.integers(0, 99),
    st.sampled_from(Model),
    st.sampled_from([0.5, 2, 4]),
    st.sampled_from([0.3, 0.6]),
)
def test_a_town_small_enough_to_enumerate_gets_its_optimum(seed, model, rate, coverage):
    network = grid(3, 3, block_m=1000, jitter=0.35, seed=seed)
    weights, roster = np.random.default_rng(seed).exponential(size=9), {"foot": 1, "car": 2}
    targets = Targets(alpha=0.75, coverage=coverage)
    problem = problem_on(network, weights, model=model, calls_per_hour=rate, targets=targets)
    feasible = [plan.objective for plan in every_placement(problem, roster) if plan.feasible]
    found = default_search(Task(problem, roster, seed=seed))
    assert found.feasible == bool(feasible)
    assert not feasible or found.objective == pytest.approx(min(feasible), rel=1e-4)


def test_a_seed_gives_one_plan_on_any_number_of_cores(monkeypatch):
    task = Task(problem_on(grid(20, 20, block_m=200, jitter=0.3)), {"foot": 2, "car": 4})
    plans = set()
    for cores in (1, 2, 5):
        monkeypatch.setattr(os, "cpu_count", lambda cores=cores: cores)
        plans.add(default_search(task, effort=0.1).plan)
    assert len(plans) == 1


def test_a_large_fleet_finds_the_middle_of_every_block_of_five():
    ends = [(corner, corner + 1) for corner in range(149)]
    road = network_of([(100 * corner, 0) for corner in range(150)], ends)
    found = default_search(
        Task(problem_on(road, np.ones(150), calls_per_hour=0.01), {"car": 30}), effort=0.3
    )
    assert sorted(unit.corner for unit in found.plan) == list(range(2, 150, 5))


def test_a_time_limit_never_leaves_the_random_start():
    task = Task(problem_on(grid(20, 20, block_m=200, jitter=0.3)), {"car": 20})
    reported = []
    found = default_search(task, seconds=1e-6, on_best=reported.append)
    assert found.objective < 0.9 * reported[0].objective


def test_a_sample_of_sites_prefers_the_crossroads_to_the_dead_ends_round_it():
    star = network_of([(0, 0), (100, 0), (0, 100), (-100, 0)], [(0, 1), (0, 2), (0, 3)])
    one_dead_end = Sample(np.array([2]), np.ones(1))
    assert spread_sites(Task(problem_on(star), {"car": 1}), one_dead_end, 1).tolist() == [0]


def test_centring_moves_a_free_unit_to_the_middle_of_its_beat_and_no_pinned_one():
    current = (Unit("Kept", "car", 0, pinned=True),)
    task = Task(problem_on(grid(31, block_m=100)), {"car": 2}, current)
    pinned, free = centred(task, np.array([0, 25]), np.zeros(1, dtype=bool))
    assert pinned == 0
    assert abs(free - 20) <= 1


@pytest.mark.parametrize(("block_m", "posts"), [(101, 2), (1500, 1)])
def test_two_units_share_a_corner_only_where_that_saves_time(block_m, posts):
    """Nearly all calls are far up two roads, so both units do best at the fork between them."""
    xy = [(0, 0), (0, -block_m), (-60_000, 0), (60_000, 0)]
    fork = network_of(xy, [(0, 1), (0, 2), (0, 3)])
    problem = problem_on(fork, np.array([1, 1, 99, 99]), calls_per_hour=0.2)
    problem = replace(
        problem,
        posts=PostRules(only=frozenset({0, 1})),
        targets=Targets(t_max_min=240, coverage=0, beta=0),
    )
    together, apart = (evaluate(problem, make_plan(["car"] * 2, [0, other])) for other in (0, 1))
    assert together.objective < apart.objective
    assert len({unit.corner for unit in default_search(Task(problem, {"car": 2})).plan}) == posts


def test_the_tightest_benchmark_instance_is_solved(shared, full_search):
    instance = read_instances(shared)[22]
    assert solve(instance.problem, instance.roster).verdict == "feasible"


def test_a_sampled_town_is_judged_on_all_its_corners():
    city = problem_on(grid(70, 70, block_m=80, jitter=0.3), exempt=frozenset({0}))
    found = default_search(Task(city, {"car": 8}), effort=0.1)
    assert found.feasible
    assert found.mean_travel_min == pytest.approx(evaluate(city, found.plan).mean_travel_min)


def test_stop_keeps_the_last_plan_reported():
    seen, asked = [], count()
    result = solve(TOWN, {"car": 4}, stop=lambda: next(asked) > 9, on_progress=seen.append)
    assert result.plan == seen[-1].evaluation.plan


@pytest.mark.parametrize("search", ["best", "paper"])
def test_pinned_units_stay_and_the_rest_keep_off_forbidden_ground(search):
    north = Area((np.array([(-999, 600), (9999, 600), (9999, 9999), (-999, 9999)], float),))
    rules = PostRules(forbidden=frozenset(range(6)), forbidden_areas=(north,))
    pinned = Unit("Gate", "car", 35, pinned=True)
    plan = solve(replace(TOWN, posts=rules), {"car": 3}, current=(pinned,), search=search).plan
    assert plan[0] == pinned
    assert {unit.corner for unit in plan[1:]} <= set(range(6, 12))


def test_only_listed_posts_are_used():
    listed = replace(TOWN, posts=PostRules(only=frozenset({0, 35})))
    assert {unit.corner for unit in solve(listed, {"car": 3}).plan} == {0, 35}


def test_no_unit_stands_on_a_motorway_unless_that_is_allowed():
    classes = [RoadClass.LOCAL, RoadClass.MOTORWAY]
    road = problem_on(network_of([(0, 0), (99, 0), (500, 0)], [(0, 1), (1, 2)], road_class=classes))
    assert solve(road, {"car": 1}).plan[0].corner == 0
    assert solve(replace(road, posts=PostRules(on_motorways=True)), {"car": 1}).plan[0].corner == 1


def test_forbidding_everything_is_refused():
    with pytest.raises(InputError, match="Every corner is forbidden"):
        solve(replace(TOWN, posts=PostRules(forbidden=frozenset(range(36)))), {"car": 1})


def test_one_move_is_the_best_single_move():
    moves = [
        evaluate(TOWN, (*HUDDLE[:i], replace(HUDDLE[i], corner=corner), *HUDDLE[i + 1 :]))
        for i, corner in product(range(4), range(36))
    ]
    best = min(plan.mean_travel_min for plan in moves if plan.feasible)
    found = solve(TOWN, {"car": 4}, current=HUDDLE, max_moves=1).evaluation
    assert found.mean_travel_min == pytest.approx(best)


@pytest.mark.parametrize("most", [0, 2, 3])
def test_no_more_units_move_than_are_allowed(most):
    plan = solve(TOWN, {"car": 4}, current=HUDDLE, max_moves=most).plan
    assert sum(new != old for new, old in zip(plan, HUDDLE, strict=True)) == most


def test_optimising_again_leaves_each_name_at_its_post():
    first = solve(TOWN, {"car": 4}).plan
    assert solve(TOWN, {"car": 4}, current=first, seed=1).plan == first


def test_a_workload_ceiling_gets_the_best_plan_that_meets_it():
    roster = {"foot": 1, "car": 2}
    free = problem_on(grid(4, 3, block_m=400, jitter=0.3), calls_per_hour=1.9)
    capped = replace(free, targets=Targets(alpha=0.8, max_busy=0.2))
    best = min(plan.objective for plan in every_placement(capped, roster) if plan.feasible)
    found = solve(capped, roster).evaluation
    assert found.busy.max() <= 0.2
    assert found.objective == pytest.approx(best, rel=1e-4)
    assert found.objective > solve(free, roster).evaluation.objective


@pytest.mark.parametrize("seed", range(3))
def test_with_road_speeds_the_papers_objective_is_minimised_in_metres(seed):
    rng, town = np.random.default_rng(seed), grid(4, 3, block_m=300, jitter=0.3, seed=seed)
    speeds = rng.choice([10.0, 90.0], len(town.segments))
    town = replace(town, segments=replace(town.segments, speed_kph=speeds))
    problem = problem_on(town, model=Model.PAPER, targets=Targets(t_max_min=30, alpha=0.1))
    types = tuple(replace(kind, road_speeds=not kind.on_foot) for kind in problem.unit_types)
    problem = replace(problem, unit_types=types)
    best = min(plan.objective for plan in every_placement(problem, {"car": 2}))
    assert default_search(Task(problem, {"car": 2})).objective == pytest.approx(best, rel=1e-4)


def test_the_tightest_coverage_that_any_plan_meets_is_met():
    roster, town = {"foot": 1, "car": 2}, grid(4, 3, block_m=900, jitter=0.3)
    loose = problem_on(town, calls_per_hour=2, targets=Targets(alpha=0.85, coverage=0))
    most = max(plan.coverage for plan in every_placement(loose, roster) if plan.feasible)
    tight = replace(loose, targets=Targets(alpha=0.85, coverage=most - 1e-9))
    assert most > 0
    assert solve(tight, roster).verdict == "feasible"
