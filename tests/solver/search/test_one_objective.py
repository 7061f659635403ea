"""What must hold under any mix of the station's rules."""

from dataclasses import replace
from itertools import combinations, permutations

import numpy as np
import pytest

from patrolcube import (
    Priority,
    Project,
    Service,
    Targets,
    Unit,
    evaluate,
    fewest_units,
    find_remedies,
    optimise,
    solve,
)
from patrolcube.solver.queueing.simulation.steady import simulate
from patrolcube.solver.search.objective import ranking
from patrolcube.solver.search.task import Task
from patrolcube.solver.search.tidying import dealt
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on

pytestmark = pytest.mark.usefixtures("brief_simulation")

NO_TARGETS = Targets(coverage=0, beta=0)
TOWN = grid(6, 5, block_m=700, jitter=0.3)
CARS = frozenset({"car"})


def random_station(seed, *, types=((), ("car",), ("car", "motorcycle"))):
    rng = np.random.default_rng(seed)

    def pick(*choices):
        return choices[rng.integers(len(choices))]

    priorities = tuple(
        Priority(
            name,
            pick(1, 3),
            types=frozenset(pick(*types)),
            units_per_call=pick((1,), (70, 30)),
            handling_min=pick(0, 1),
            start_min=pick(0, 0.5),
            reserve=pick(0, 1) * (name == "B"),
            target_min=pick(0, 0, 7),
        )
        for name in "AB"
    )
    service = Service(calls_wait=pick(False, True), priorities=priorities, scatter=pick(0, 0.3))
    service = replace(service, other_duties=pick(0, 0.15))
    targets = pick(Targets(), NO_TARGETS, Targets(coverage=0.3, alpha=0.8, reached=0.5))
    weights = rng.exponential(size=TOWN.corner_count)
    problem = problem_on(TOWN, weights, calls_per_hour=2.5, service=service, targets=targets)
    return problem, make_plan(["motorcycle", *["car"] * 3], rng.choice(TOWN.corner_count, 4))


@pytest.mark.parametrize("seed", range(4))
def test_a_unit_that_may_answer_nothing_changes_no_figure(seed):
    problem, plan = random_station(seed, types=(("car",), ("car", "motorcycle")))
    alone = simulate(problem, plan, calls=20_000)
    joined = simulate(problem, (Unit("Walker", "foot", 14), *plan), calls=20_000)
    assert joined.simulated == alone.simulated
    assert joined.busy.tolist() == [0, *alone.busy]
    for figure in ("reliability", "close_reliability", "travel_min", "reached", "feasible"):
        assert np.array_equal(getattr(joined, figure), getattr(alone, figure))


@pytest.mark.parametrize("seed", range(4))
def test_optimising_never_worsens_and_the_verdict_agrees_with_the_figures(seed):
    problem, plan = random_station(seed)
    roster, given = {"motorcycle": 1, "car": 3}, evaluate(problem, plan, method="checked")
    result = solve(problem, roster, current=plan, method="checked")
    found = evaluate(problem, result.plan, method="checked")
    assert found.mean_response_min == result.evaluation.mean_response_min
    assert (result.verdict == "feasible") == found.feasible
    assert found.feasible >= given.feasible
    assert found.feasible > given.feasible or found.mean_response_min <= given.mean_response_min


def test_only_a_unit_that_may_be_sent_is_cover():
    """Two units at a corner, one minute's load each: the chain has four states, solved by hand."""
    plan = make_plan(["foot", "car"], [0, 0])

    def reliability(*priorities):
        service = Service(priorities=priorities)
        problem = problem_on(grid(2), np.array([1, 0]), calls_per_hour=4, service=service)
        return simulate(problem, plan, calls=200_000).reliability[0]

    assert reliability(Priority("", 1, types=CARS)) == pytest.approx(1 / 2, abs=0.01)
    assert reliability(Priority("", 1, reserve=1)) == pytest.approx(1 / 2, abs=0.01)
    assert reliability(Priority("", 1, start_min=1e-9)) == pytest.approx(4 / 5, abs=0.01)


@pytest.mark.parametrize("rule", [{"types": CARS}, {"reserve": 2}])
def test_a_plan_that_loses_every_call_is_not_feasible(rule):
    problem = problem_on(TOWN, service=Service(priorities=(Priority("", 1, **rule),)))
    for targets in (Targets(), NO_TARGETS):
        figures = simulate(
            replace(problem, targets=targets), make_plan(["foot"] * 2, [8, 20]), calls=5000
        )
        assert (figures.lost_share, figures.coverage, figures.feasible) == (1, 0, False)


def test_the_approximation_names_the_rules_that_it_leaves_out():
    service = Service(calls_wait=True, priorities=(Priority("", 1, types=CARS),))
    problem, plan = problem_on(TOWN, service=service), make_plan(["foot", "car"], [8, 20])
    assert evaluate(problem, plan).left_out == ("the queue", "who may answer")
    assert simulate(problem, plan, calls=5000).left_out == ()


def test_the_search_posts_the_cars_for_the_calls_that_only_they_may_answer():
    """Blind to the rule, a car and a motorcycle would take one end of the road each."""
    kinds = Priority("Grave", 9, types=CARS), Priority("Petty", 1)
    weights = np.r_[3, np.zeros(19), 1]
    problem = problem_on(
        grid(21), weights, calls_per_hour=0.1, targets=NO_TARGETS, service=Service(priorities=kinds)
    )
    plan = solve(problem, {"motorcycle": 1, "car": 1}, method="checked").plan
    assert [(unit.type, unit.corner) for unit in plan] == [("motorcycle", 20), ("car", 0)]


def test_the_search_leaves_the_quickest_post_to_meet_a_prioritys_target(full_search):
    """Four calls in five are at one end of a 10-minute road. Only its middle is near both."""
    service = Service(priorities=(Priority("", 1, target_min=5.5),))
    weights = np.r_[4, np.zeros(9), 1]
    problem = problem_on(
        grid(11), weights, calls_per_hour=0.05, targets=NO_TARGETS, service=service
    )
    project = Project("Road", problem, roster={"car": 1})
    result = optimise(project)
    assert (result.verdict, result.plan[0].corner) == ("feasible", 5)
    (offer,) = find_remedies(project, result)
    assert "costs 3.00 min" in offer.description
    assert offer.evaluation.plan[0].corner == 0
    assert offer.evaluation.feasible


def test_where_a_target_is_out_of_reach_the_plan_is_within_3_per_cent_of_the_quickest():
    problem = problem_on(grid(4, 3, block_m=1500, jitter=0.2), calls_per_hour=3)
    problem = replace(problem, targets=Targets(alpha=0.8, coverage=0.95, beta=0))
    plans = [
        evaluate(problem, make_plan(["car"] * 3, posts)) for posts in combinations(range(12), 3)
    ]
    quickest = min(plan.mean_travel_min for plan in plans)
    assert min(plans, key=ranking).mean_travel_min > 1.03 * quickest
    result = solve(problem, {"car": 3})
    assert result.verdict != "feasible"
    assert result.evaluation.mean_travel_min <= 1.03 * quickest


@pytest.mark.parametrize("seed", range(5))
def test_posts_are_dealt_so_that_the_fewest_move_and_the_least_far(seed):
    old, new = np.random.default_rng(seed).choice(9, (2, 5))
    task = Task(problem_on(grid(9)), {"car": 5}, make_plan(["car"] * 5, old))

    def moves(posts):
        return np.count_nonzero(old != posts), abs(old - posts).sum()

    given = task.corners_in(dealt(task, task.plan_at(new)))
    assert sorted(given) == sorted(new)
    assert moves(given) == min(map(moves, permutations(new)))


def test_one_more_unit_never_slows_the_quickest_plan_and_a_slower_answer_says_so():
    problem = problem_on(TOWN, calls_per_hour=2, targets=Targets(alpha=0.8))
    today = solve(problem, {"car": 7}).plan
    sizing = fewest_units(Project("Town", problem, roster={"car": 7}, plan=today), "car")
    quickest = [point.quickest_min for point in sizing.points]
    assert quickest == sorted(quickest, reverse=True)
    assert sizing.fewest < 7
    assert "slower than today" in sizing.against_today


def test_with_no_target_the_fewest_units_are_those_as_quick_as_today():
    """Three cars at one end of a road do worse than one in its middle."""
    problem = problem_on(grid(9), calls_per_hour=0.1, targets=NO_TARGETS)
    huddled = Project("Road", problem, roster={"car": 3}, plan=make_plan(["car"] * 3, [0, 0, 0]))
    spread = replace(huddled, plan=make_plan(["car"] * 3, [1, 4, 7]))
    assert [fewest_units(project, "car").fewest for project in (huddled, spread)] == [1, 3]
