from dataclasses import replace

import numpy as np
import pytest

from patrolcube import PostRules, Targets, Unit, evaluate
from patrolcube.solver.advice.remedies import advise, costly_corners, find_remedies
from patrolcube.solver.search.task import Task
from tests.solver.advice.brute_force import exhaustive
from tests.towns import grid, network_of, problem_on


@pytest.fixture(autouse=True)
def _every_plan_is_tried(search_by):
    search_by(exhaustive)


def remedies_for(task):
    found = list(find_remedies(task, exhaustive(task)))
    assert all(evaluate(r.evaluation.problem, r.evaluation.plan).feasible for r in found)
    return {remedy.description: remedy for remedy in found}


def street(corners, **targets):
    """Corners a minute apart, with equal calls so rare that nobody is busy."""
    return problem_on(
        grid(corners), np.ones(corners), calls_per_hour=0.01, targets=Targets(**targets)
    )


def village_and_farm():
    network = network_of([(0, 0), (1500, 0), (3000, 0), (20000, 0)], [(0, 1), (1, 2), (2, 3)])
    return problem_on(network, np.array([5.0, 5, 4, 0]), calls_per_hour=0.1)


def never_called(*_, **__):
    raise AssertionError


def test_each_remedy_is_the_least_that_will_do():
    remedies = remedies_for(Task(street(5, t_max_min=1, coverage=0.9), {"car": 1}))
    assert list(remedies) == [
        "Lower the share of calls from well-covered streets to 60%",
        "Add 1 car",
        "Raise the travel-time target to 2 min",
    ]
    assert remedies["Add 1 car"].roster == {"car": 2}


def test_a_far_corner_is_named_and_nothing_else_changes():
    problem = village_and_farm()
    remedy = remedies_for(Task(problem, {"car": 1}))["Exempt 1 far corner: Corner 3"]
    assert remedy.evaluation.problem == replace(problem, exempt=frozenset({3}))


def test_the_ceiling_and_alpha_follow_erlangs_formula():
    problem = problem_on(grid(2), np.array([1.0, 0]), calls_per_hour=1.1)  # busy 0.275 / 1.275
    assert "Lower how often a unit must be free within 4 min to 78%" in remedies_for(
        Task(problem, {"car": 1})
    )
    capped = replace(problem, targets=Targets(alpha=0.5, max_busy=0.2))
    assert "Raise the highest workload allowed to 22%" in remedies_for(Task(capped, {"car": 1}))


def test_two_changes_are_combined_where_one_will_not_do():
    task = Task(street(6, t_max_min=1, coverage=0.9), {"car": 1})
    first = next(iter(remedies_for(task)))
    assert first.startswith(
        "Lower the share of calls from well-covered streets to 50%. Exempt 1 far corner"
    )


def test_a_quick_plan_given_in_place_of_a_bunched_one_may_be_kept_without_its_target():
    """One car is free too seldom, so the nearest plan has both in one village."""
    villages = network_of([(0, 0), (3500, 0)], [(0, 1)])
    targets = Targets(t_max_min=4, coverage=0.9, beta=0)
    task = Task(problem_on(villages, np.ones(2), calls_per_hour=1.2, targets=targets), {"car": 2})
    bunched, spread = (evaluate(task.problem, task.plan_at([0, other])) for other in (0, 1))
    first, second, *_ = advise(task, spread, bunched)
    assert first.description == "Keep this plan, and drop the target for well-covered streets"
    assert (first.evaluation.plan, first.evaluation.feasible) == (spread.plan, True)
    assert second.description.endswith("well-covered streets to 50%")


def test_remedies_keep_pins_and_forbidden_posts():
    problem = replace(street(6, t_max_min=1), posts=PostRules(forbidden=frozenset({3})))
    pinned = Unit("Alfa", "car", 0, pinned=True)
    plans = [r.evaluation.plan for r in remedies_for(Task(problem, {"car": 1}, (pinned,))).values()]
    assert plans
    assert all(pinned in plan and 3 not in [unit.corner for unit in plan] for plan in plans)


def test_a_plan_that_the_first_search_missed_needs_no_change():
    task = Task(street(5, t_max_min=1), {"car": 1})
    poor = evaluate(task.problem, task.plan_at([0]))
    (remedy,) = find_remedies(task, poor)
    assert remedy.description.startswith("Change nothing")
    assert remedy.evaluation.problem == task.problem


def test_stop_ends_the_list_without_a_search(search_by):
    search_by(never_called)
    task = Task(street(9, t_max_min=1), {"car": 1})
    assert list(find_remedies(task, exhaustive(task), stop=lambda: True)) == []


def test_a_unit_kept_at_a_road_end_brings_an_offer():
    task = Task(village_and_farm(), {"car": 2})
    found = exhaustive(task)
    offer = costly_corners(task, found)
    assert offer.evaluation.problem.exempt == {3}
    assert offer.evaluation.feasible
    assert f"from {found.mean_travel_min:.2f} to" in offer.description


def test_a_plan_without_outposts_brings_no_offer_and_no_search(search_by):
    search_by(never_called)
    task = Task(street(6, t_max_min=1), {"car": 2})
    assert costly_corners(task, exhaustive(task)) is None
