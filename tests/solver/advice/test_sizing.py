import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from patrolcube import PostRules, Targets, Unit, evaluate
from patrolcube.solver.advice.sizing import fewest_units
from patrolcube.solver.advice.trials import first_passing
from patrolcube.solver.search.task import Task
from patrolcube.solver.units import make_plan
from tests.fixed_beats import with_beats
from tests.solver.advice.brute_force import exhaustive
from tests.towns import grid, problem_on


def all_at_the_first_corner(task, **_):
    return evaluate(task.problem, task.plan_at([0] * len(task.units)))


def one_busy_corner(calls_per_hour):
    return problem_on(grid(2), np.array([1.0, 0]), calls_per_hour=calls_per_hour)


@given(st.integers(0, 520), st.integers(0, 500))
def test_bracketing_finds_the_threshold_in_few_tries(threshold, start):
    tried = []
    found = first_passing(lambda n: tried.append(n) or n >= threshold, 0, 500, start=start)
    assert found == (threshold if threshold <= 500 else None)
    assert len(tried) <= 18


def test_a_far_answer_matches_erlangs_table_without_walking_there(search_by):
    search_by(all_at_the_first_corner)
    task = Task(one_busy_corner(120), {"car": 1})  # 30 erlangs lose under 10% from 32 lines
    seen = []
    sizing = fewest_units(task, "car", on_point=seen.append)
    counts = [point.count for point in sizing.points]
    assert sizing.fewest == 32
    assert counts == sorted({point.count for point in seen})
    assert {30, 31, 32, 33, 34} <= set(counts)
    assert len(seen) < 16


def test_other_types_stay_and_may_be_enough(search_by):
    search_by(exhaustive)
    sizing = fewest_units(Task(one_busy_corner(4), {"foot": 3}), "car")
    assert sizing.fewest == 0
    assert [len(point.evaluation.plan) for point in sizing.points] == [3, 4, 5]


def test_pinned_units_are_never_sent_home(search_by):
    search_by(exhaustive)
    pinned = tuple(Unit(name, "car", 0, pinned=True) for name in "AB")
    task = Task(one_busy_corner(0.1), {"car": 3}, pinned)
    assert fewest_units(task, "car").fewest == 2


def test_a_corner_that_no_post_reaches_means_no_number_will_do(search_by):
    search_by(exhaustive)
    problem = problem_on(grid(12), posts=PostRules(only=frozenset({0})))
    sizing = fewest_units(Task(problem, {"car": 2}), "car")
    assert sizing.fewest is None
    assert sizing.reason.startswith("No number will do. 3 corners")


def test_it_gives_up_when_more_units_bring_nothing(search_by):
    search_by(all_at_the_first_corner)
    task = Task(problem_on(grid(12), targets=Targets(t_max_min=1)), {"car": 2})
    sizing = fewest_units(task, "car")
    assert (sizing.fewest, sizing.points[-1].count < 70) == (None, True)
    assert "even with" in sizing.reason


def test_stop_keeps_the_points_so_far(search_by):
    search_by(exhaustive)
    seen = []
    task = Task(one_busy_corner(120), {"car": 1})
    sizing = fewest_units(task, "car", stop=lambda: len(seen) == 2, on_point=seen.append)
    assert (sizing.fewest, len(sizing.points), sizing.reason) == (None, 2, "")


def test_with_fixed_beats_the_units_that_stay_on_duty_are_spread_over_the_town():
    """Four beats of three corners along one street. The first two alone cannot serve its end."""
    problem = problem_on(grid(12), calls_per_hour=0.01, targets=Targets(t_max_min=2, coverage=0.5))
    plan = make_plan(["car"] * 4, [1, 4, 7, 10])
    sizing = fewest_units(Task(with_beats(problem, np.arange(12) // 3), {"car": 4}, plan), "car")
    [answer] = [point.evaluation for point in sizing.points if point.count == sizing.fewest]
    assert sizing.fewest == 2
    assert all(unit.corner // 3 + 1 == int(unit.name[-1]) for unit in answer.plan)
