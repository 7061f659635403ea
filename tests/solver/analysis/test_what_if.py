import pytest

from patrolcube.errors import CancelledError, InputError
from patrolcube.solver.analysis import what_if
from patrolcube.solver.analysis.what_if import Kind, checked_count, severity, what_ifs
from patrolcube.solver.service import Service
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on

LONE_CAR = make_plan(["car"], [0])


def at_one_corner(**settings):
    """Every call comes from corner 0, so units posted there never travel: Erlang's own case."""
    return problem_on(grid(2), [1, 0], calls_per_hour=4, on_scene_min=15, **settings)


def test_each_case_loses_the_calls_that_erlang_b_predicts():
    scenarios = list(what_ifs(at_one_corner(), make_plan(["car"] * 2, [0, 0])))
    two_servers = [a * a / 2 / (1 + a + a * a / 2) for a in (0.75, 1.25, 1.5)]
    lost = [scenario.evaluation.lost_share for scenario in scenarios]
    assert lost == pytest.approx([*two_servers, *two_servers, 0.5, 0.5], abs=1e-4)
    assert [s.kind for s in scenarios] == ["calls"] * 3 + ["on_scene"] * 3 + ["unit_out"] * 2
    assert scenarios[1].label == "25% more calls (5 an hour)"


def test_without_its_lone_unit_a_plan_answers_nothing():
    *_, last = what_ifs(at_one_corner(), LONE_CAR)
    nobody = last.evaluation
    assert last.label == "Car 1 out of service"
    assert (nobody.lost_share, nobody.coverage, nobody.feasible) == (1, 0, False)


def test_a_queue_overloads_once_the_load_passes_the_fleet():
    scenarios = what_ifs(at_one_corner(service=Service(calls_wait=True)), LONE_CAR)
    overloaded = [scenario.evaluation.overloaded for scenario in scenarios]
    assert overloaded == [False, True, True, False, True, True, True]


def test_the_only_unit_at_the_far_end_is_the_worst_loss():
    problem = problem_on(grid(20), calls_per_hour=0.5)
    scenarios = what_ifs(problem, make_plan(["car"] * 3, [2, 3, 17]))
    losses = [scenario for scenario in scenarios if scenario.kind == Kind.UNIT_OUT]
    worst = max(losses, key=lambda scenario: severity(scenario.evaluation))
    assert worst.label == losses[0].label == "Car 3 out of service"


def test_a_large_fleet_has_every_loss_listed_and_the_worst_checked_by_one_method():
    plan = make_plan(["car"] * 17, range(17))
    methods = [s.evaluation.method for s in what_ifs(problem_on(grid(6, 3)), plan)]
    assert methods == ["simulation"] * 12 + ["jarvis"] * 11
    assert checked_count(plan) == 12


def test_stop_cancels():
    with pytest.raises(CancelledError):
        next(what_ifs(at_one_corner(), LONE_CAR, stop=lambda: True))


def test_an_empty_plan_is_refused():
    with pytest.raises(InputError, match="no units"):
        next(what_ifs(at_one_corner(), ()))


def test_a_large_fleets_losses_are_ranked_by_a_method_that_sees_who_may_answer(monkeypatch):
    monkeypatch.setattr(what_if, "_LARGEST_FLEET_CHECKED_IN_FULL", 2)
    monkeypatch.setattr(what_if, "_LOSSES_CHECKED_IN_A_LARGER_FLEET", 1)
    monkeypatch.setattr(what_if, "_CHANGES", ())
    problem = at_one_corner(service=Service().with_rules(types={"car"}))
    worst, *rest = what_ifs(problem, make_plan(["foot", "foot", "car"], [0, 0, 1]))
    assert worst.label == "Car 1 out of service"
    assert [case.evaluation.left_out for case in rest] == [(), ()]
