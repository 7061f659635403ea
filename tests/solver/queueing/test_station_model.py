"""The station's model against Markov chains and closed forms. Six units stand at the only calls."""

from dataclasses import replace
from itertools import combinations_with_replacement

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from patrolcube import (
    Demand,
    InputError,
    Priority,
    Problem,
    Service,
    Targets,
    UnitType,
    evaluate,
    solve,
)
from patrolcube.solver.queueing.simulation.steady import simulate
from patrolcube.solver.starting_points import StartingPoint
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on

STREET = grid(4)
SIX = make_plan(["car"] * 6, [0] * 6)
BACKUPS = (Priority("", 1, units_per_call=(60, 30, 10)),)


def station(calls_per_hour, at=0, **service):
    """A block takes a car one minute."""
    return Problem(
        STREET,
        Demand(np.eye(4)[at]),
        calls_per_hour=calls_per_hour,
        on_scene_min=30,
        unit_types=(UnitType("car", 30), UnitType("van", 30)),
        service=Service(**service),
    )


def test_calls_that_need_backups_wait_as_their_markov_chain_says():
    found = simulate(station(4, priorities=BACKUPS, calls_wait=True), SIX)
    assert found.waiting.share == pytest.approx(0.14940, rel=0.02)
    assert found.waiting.mean_min == pytest.approx(2.0218, rel=0.04)
    assert found.busy.mean() == pytest.approx(0.5, rel=0.006)


def test_calls_that_need_backups_are_lost_as_their_markov_chain_says():
    found = evaluate(station(4, priorities=BACKUPS), SIX, method="exact")
    assert found.method == "simulation"
    assert (found.lost_share, found.busy.mean()) == pytest.approx((0.06058, 0.44779), rel=0.015)


def test_other_duties_take_their_share_of_the_time_that_calls_leave():
    found = simulate(station(6, other_duties=0.25, other_duty_min=20), SIX)
    figures = found.lost_share, found.busy.mean(), found.other_duties.mean()
    assert figures == pytest.approx((0.09406, 0.45297, 0.13676), rel=0.012)
    assert found.reliability[0] == pytest.approx(1 - 0.09406, abs=0.003)


def test_a_reserve_keeps_units_for_the_urgent_calls():
    found = simulate(station(6, priorities=(Priority("A", 2), Priority("B", 4, reserve=2))), SIX)
    urgent, routine = found.simulated.responses
    assert urgent.lost_share == pytest.approx(0.006555, rel=0.07)
    assert (routine.lost_share, found.lost_share) == pytest.approx((0.24253, 0.16387), rel=0.012)


def test_response_is_handling_start_and_the_route_at_the_priority_s_speed():
    kinds = (
        Priority("A", 1, start_min=0.5, speed=1.5, units_per_call=(0, 1), target_min=2.6),
        Priority("B", 3, start_min=2, speed=0.75, handling_min=3, target_min=7),
    )
    found = simulate(station(0.01, at=3, priorities=kinds), SIX, calls=40_000)
    urgent, routine = found.simulated.responses
    assert (urgent.mean_min, urgent.backup_min) == pytest.approx((2.5, 2.5), rel=1e-5)
    assert (routine.mean_min, routine.p90_min) == pytest.approx((9, 6 + 3 * np.log(10)), rel=0.015)
    assert routine.in_time_share == pytest.approx(1 - np.exp(-1 / 3), abs=0.01)
    assert (urgent.meets_target, found.meets_responses) == (True, False)
    assert found.mean_travel_min == pytest.approx(0.25 * 2.5 + 0.75 * 6, rel=0.005)
    assert found.reached_share == pytest.approx(0.25, abs=0.01)


def test_scatter_keeps_the_mean_and_gives_the_lognormal_s_percentile():
    (only,) = simulate(station(0.01, at=3, scatter=0.5), SIX, calls=50_000).simulated.responses
    variance = np.log(1.25)
    p90_min = 3 * np.exp(-variance / 2 + 1.2816 * np.sqrt(variance))
    assert (only.mean_min, only.p90_min) == pytest.approx((3, p90_min), rel=0.01)


def test_a_priority_passes_over_the_types_that_may_not_answer_it():
    kinds = (Priority("A", 1, types=frozenset({"van"})), Priority("B", 1))
    plan = make_plan(["car", "van"], [0, 3])
    found = simulate(station(0.001, priorities=kinds), plan, calls=20_000)
    assert [each.travel_min for each in found.simulated.responses] == pytest.approx(
        [3, 0], abs=0.01
    )
    assert found.travel_min[0] == pytest.approx(1.5, abs=0.05)


@pytest.mark.parametrize("rule", [{"reserve": 5}, {"reserve": 6}, {"types": frozenset({"van"})}])
def test_a_priority_that_the_rules_starve_overloads_the_queue_but_not_the_others(rule):
    kinds = (Priority("A", 1), Priority("B", 2, **rule))
    problem = station(6, priorities=kinds, calls_wait=True, other_duties=0.2)
    found = simulate(problem, SIX, calls=20_000)
    assert found.overloaded
    assert [each.priority for each in found.simulated.responses] == ["A"]


def test_the_exact_model_takes_a_start_delay_that_all_calls_share():
    problem = station(6, priorities=(Priority("", 1, start_min=10),))
    found = evaluate(problem, SIX, method="exact")
    assert found.method == "exact"
    assert found.lost_share == pytest.approx(0.11716, rel=1e-3)  # Erlang's B for 4 erlangs


@settings(max_examples=15, derandomize=True, deadline=None)
@given(st.floats(0, 1), st.floats(1, 40), st.floats(0, 0.5), st.integers(0, 1))
def test_where_calls_wait_the_units_do_all_the_work_offered(pairs, backup_min, duties, reserve):
    kind = Priority(
        "", 1, units_per_call=(1, pairs), backup_on_scene_min=backup_min, reserve=reserve
    )
    problem = station(2, priorities=(kind,), calls_wait=True, other_duties=duties)
    work = 2 / 60 * (30 + pairs / (1 + pairs) * backup_min)
    assert simulate(problem, SIX, calls=30_000).busy.sum() == pytest.approx(work, rel=0.04)


@pytest.mark.parametrize("shares", [(), (0, 0), (1, -1), (float("nan"),), (1,) * 11])
def test_impossible_shares_of_units_are_refused(shares):
    with pytest.raises(InputError, match="60,30,10"):
        Priority("A", 1, units_per_call=shares)


def test_the_approximation_comes_near_the_chain_with_other_duties():
    found = evaluate(station(6, other_duties=0.25), SIX)
    assert (found.lost_share, found.busy.mean()) == pytest.approx((0.09406, 0.45297), abs=0.04)


def busy_town(**changes):
    service = StartingPoint.BUSY_CITY.applied_to(Service())
    return problem_on(grid(8, 8), calls_per_hour=3, on_scene_min=20, service=service, **changes)


def test_the_approximation_comes_near_the_simulation_of_the_whole_model():
    problem = busy_town(targets=Targets(t_max_min=7))
    plan = make_plan(["car"] * 7, [9, 13, 27, 30, 41, 45, 52])
    quick, checked = evaluate(problem, plan), simulate(problem, plan, calls=100_000)
    assert quick.mean_travel_min == pytest.approx(checked.mean_travel_min, rel=0.06)
    assert quick.reached_share == pytest.approx(checked.reached_share, abs=0.04)
    assert quick.busy == pytest.approx(checked.busy, abs=0.05)


def test_the_search_finds_the_best_pair_of_posts_under_the_whole_model():
    problem = replace(busy_town(targets=Targets(coverage=0, beta=0)), calls_per_hour=1)
    pairs = (make_plan(["car"] * 2, pair) for pair in combinations_with_replacement(range(64), 2))
    best_min = min(evaluate(problem, plan).mean_travel_min for plan in pairs)
    assert solve(problem, {"car": 2}).evaluation.mean_travel_min == pytest.approx(
        best_min, rel=1e-4
    )


@pytest.mark.parametrize(
    ("rules", "reason"),
    [
        ({"handling_min": 3, "target_min": 6}, "doorstep"),
        ({"units_per_call": (0, 0, 1)}, "cannot carry the load"),
        ({"start_min": 7.5}, "Even if no unit were ever busy"),
    ],
)
def test_the_proofs_allow_for_the_station_s_rules(rules, reason, brief_simulation):
    service = Service(calls_wait=True).with_rules(**rules)
    targets = Targets(coverage=0, beta=0.1)
    problem = problem_on(
        grid(8), calls_per_hour=3, on_scene_min=30, service=service, targets=targets
    )
    assert reason in solve(problem, {"car": 4}, method="checked").reason
