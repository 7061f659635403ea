from dataclasses import replace

import pytest

from patrolcube import Targets, evaluate
from patrolcube.solver.problem import PostRules
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.queueing.methods import CHECKED
from patrolcube.solver.search import task, tidying
from patrolcube.solver.search.default import default_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.solve import solve
from patrolcube.solver.units import make_plan
from patrolcube.solver.week.sites import Sites
from tests.towns import grid, network_of, problem_on

BEST, CROSSING = 1, 2
NO_TARGETS = Targets(coverage=0, beta=0)


def high_street(apart_m, *, named=True, targets=NO_TARGETS, **settings):
    """Calls come from both ends and the middle, which lies so far west of Mill Lane."""
    xy = [(-1000, 0), (0, 0), (apart_m, 0), (1000, 0), (apart_m, 500)]
    names = ["High Street"] * 3 + ["Mill Lane"] if named else None
    network = network_of(xy, [(0, 1), (1, 2), (2, 3), (2, 4)], names=names)
    return problem_on(network, [1, 1, 0, 1, 0], targets=targets, **settings)


def post(problem, **options):
    return default_search(Task(problem, {"car": 1}, **options)).plan[0].corner


@pytest.mark.parametrize(("apart_m", "corner"), [(30, CROSSING), (50, BEST)])
def test_a_unit_goes_to_a_crossing_if_its_trips_get_at_most_two_per_cent_longer(apart_m, corner):
    """The three trips make 2,000 m from the middle, and `apart_m` more from the crossing."""
    assert post(high_street(apart_m)) == corner


def test_streets_with_no_names_and_the_rules_on_posts_keep_the_quickest_post():
    assert post(high_street(30, named=False)) == BEST
    assert post(high_street(30, posts=PostRules(forbidden=frozenset({CROSSING})))) == BEST
    assert post(high_street(30, posts=PostRules(only=frozenset({BEST, CROSSING})))) == BEST


@pytest.mark.parametrize("pinned", [False, True])
def test_no_unit_leaves_its_post_for_a_name(pinned):
    current = tuple(replace(unit, pinned=pinned) for unit in make_plan(["car"], [BEST]))
    assert post(high_street(30), current=current) == BEST


def test_no_target_is_given_up_for_a_name(monkeypatch):
    """At 30 km/h the west end is 2 min from the middle, and 2.06 from the crossing."""
    targets = Targets(t_max_min=2.01, alpha=0.1, coverage=1, beta=0)
    problem = high_street(30, targets=targets, calls_per_hour=1)
    assert post(problem) == BEST
    # As if only the check could see what the move costs.
    monkeypatch.setattr(tidying, "Evaluator", lambda problem: Evaluator(problem.without_targets()))
    assert post(problem, method=CHECKED) == BEST


def test_staffing_chooses_among_crossings_where_one_is_within_a_block():
    assert Sites(high_street(30), "car").corners.tolist() == [0, CROSSING, 3, 4]


def test_a_search_that_misses_its_targets_checks_the_present_plan_once(monkeypatch):
    checked = []

    def counting(problem, plan, **options):
        checked.extend([plan] * ("method" in options))
        return evaluate(problem, plan, **options)

    monkeypatch.setattr(task, "evaluate", counting)
    problem, current = problem_on(grid(20)), make_plan(["car"], [0])
    result = solve(problem, {"car": 1}, current=current, method=CHECKED)
    assert not result.evaluation.feasible
    assert checked.count(current) == 1
