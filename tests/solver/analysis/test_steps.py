from dataclasses import replace
from itertools import pairwise

import pytest

from patrolcube import CancelledError, PostRules, Targets, Unit, evaluate
from patrolcube.solver.analysis.steps import rank_steps
from patrolcube.solver.units import posts_of
from tests.fixed_beats import with_beats
from tests.towns import grid, problem_on

TOWN = replace(problem_on(grid(10, 10)), targets=Targets(coverage=0, beta=0))


def cars(**corners):
    return tuple(Unit(name.replace("_", " "), "car", corner) for name, corner in corners.items())


HUDDLE, SPREAD = cars(A=0, B=1, C=10, D=21), cars(A=77, B=27, C=72, D=22)


def ranked(start, goal, problem=TOWN, **options):
    return rank_steps(*(evaluate(problem, p, method="checked") for p in (start, goal)), **options)


def told(found):
    return [(step.unit.name, step.from_corner, step.to_corner) for step in found.steps]


def response(plan):
    return evaluate(TOWN, plan, method="checked").mean_response_min


def test_each_step_is_the_best_that_is_left_and_the_last_is_the_plan():
    found = ranked(HUDDLE, SPREAD)
    for before, after in pairwise([HUDDLE, *(step.plan for step in found.steps)]):
        choices = [(*before[:i], SPREAD[i], *before[i + 1 :]) for i in range(4)]
        best = min(response(plan) for plan in choices if plan != before)
        assert response(after) == pytest.approx(best, rel=0.005)
    assert [s.mean_response_min for s in found.steps] == [response(s.plan) for s in found.steps]
    assert found.steps[-1].plan == SPREAD


def test_a_move_of_one_block_is_not_worth_making():
    found = ranked(HUDDLE, SPREAD)
    assert (found.required, found.worthwhile, told(found)[-1]) == (0, 3, ("D", 21, 22))


def test_no_move_towards_a_slower_plan_is_worth_making():
    assert ranked(SPREAD, HUDDLE).worthwhile == 0


def test_the_mark_goes_far_enough_to_meet_the_targets_that_the_plan_meets():
    reached = evaluate(TOWN, SPREAD, method="checked").reached_share
    strict = replace(TOWN, targets=replace(TOWN.targets, reached=reached - 1e-9))
    found = ranked(HUDDLE, SPREAD, strict)
    assert found.after(found.worthwhile).feasible
    assert not found.after(found.worthwhile - 1).feasible


def test_fewer_checks_change_neither_the_order_nor_the_mark():
    whole, brief = ranked(HUDDLE, SPREAD), ranked(HUDDLE, SPREAD, most_checked=0)
    assert (told(brief), brief.worthwhile) == (told(whole), whole.worthwhile)
    assert [bool(step.evaluation) for step in brief.steps] == [False, False, True, True]


def test_units_do_not_swap_posts_for_the_sake_of_their_names():
    assert not ranked(cars(A=22, B=77), cars(A=77, B=22)).steps


def test_units_keep_their_call_signs_and_go_the_least_far():
    found = ranked(cars(A=0, B=99), cars(Car_1=77, Car_2=22))
    assert sorted(told(found)) == [("A", 0, 22), ("B", 99, 77)]


@pytest.mark.parametrize(
    ("goal", "first"),
    [
        ((*SPREAD, Unit("E", "car", 55)), [("E", None, 55)]),
        (SPREAD[1:], [("A", 0, None)]),
        ((*SPREAD[:3], Unit("F", "foot", 5)), [("F", None, 5), ("D", 21, None)]),
        ((*SPREAD[:3], replace(SPREAD[3], pinned=True)), [("D", 21, 22)]),
    ],
)
def test_changes_of_roster_and_pins_come_first(goal, first):
    found = ranked(HUDDLE, goal)
    assert told(found)[: found.required] == first
    assert posts_of(found.steps[-1].plan) == posts_of(goal)
    assert found.steps[-1].mean_response_min == response(goal)


def test_a_unit_must_leave_a_forbidden_post():
    found = ranked(HUDDLE, SPREAD, replace(TOWN, posts=PostRules(forbidden=frozenset({21}))))
    assert told(found)[: found.required] == [("D", 21, 22)]


def test_a_unit_must_go_to_its_own_beat():
    problem = with_beats(TOWN, [0] * 50 + [1] * 50)
    found = ranked(cars(Car_1=0, Car_2=24), cars(Car_1=24, Car_2=74), problem)
    assert (told(found), found.required) == ([("Car 2", 24, 74), ("Car 1", 0, 24)], 1)


def test_new_beats_are_taken_up_whole():
    old, new = (with_beats(TOWN, [0] * north + [1] * (100 - north)) for north in (40, 50))
    start, goal = evaluate(old, cars(Car_1=24, Car_2=74)), evaluate(new, cars(Car_1=0, Car_2=99))
    found = rank_steps(start, goal, method="jarvis")
    assert (found.redraws_beats, found.required, found.worthwhile) == (True, 2, 2)


def test_stop_cancels():
    with pytest.raises(CancelledError):
        ranked(HUDDLE, SPREAD, stop=lambda: True)
