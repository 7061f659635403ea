from dataclasses import replace

import numpy as np
import pytest

from patrolcube import Project, Targets, evaluate, fewest_units, find_remedies, load, optimise
from patrolcube.solver.numbering import numbered_across_map, reading_order
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on


def test_a_square_is_read_like_a_page_and_a_column_from_the_top():
    square = np.array([(900, 0), (0, 1000), (0, 50), (1000, 950)])
    assert reading_order(square).tolist() == [1, 3, 2, 0]
    assert reading_order(np.array([(0, 0), (9, 2000), (5, 1000)])).tolist() == [1, 2, 0]


@pytest.mark.parametrize("shared_post", [False, True])
def test_only_automatic_names_are_dealt_again_and_the_figures_stay(shared_post):
    problem = load().problem
    south, *_, north = problem.network.corner_xy[:, 1].argsort()
    plan = make_plan(["car"] * 4, [south, 100, north if shared_post else 200, north])
    plan = (plan[0], replace(plan[1], pinned=True), replace(plan[2], name="K9"), plan[3])
    before = evaluate(problem, plan)
    after = numbered_across_map(before)
    posts = {unit.name: unit.corner for unit in after.plan}
    assert posts == {"Car 1": north, "Car 2": 100, "K9": plan[2].corner, "Car 4": south}
    again = evaluate(problem, after.plan)
    assert again.busy == pytest.approx(after.busy)
    assert again.mean_travel_min == pytest.approx(before.mean_travel_min)


def test_the_plans_of_fleet_sizing_and_of_remedies_are_numbered_from_the_north():
    problem = problem_on(grid(1, 24), calls_per_hour=0.01, targets=Targets(t_max_min=2))
    project = Project("Street", problem, roster={"car": 1})
    remedies = find_remedies(project, optimise(project))
    for found in (*fewest_units(project, "car").points, *remedies):
        plan = sorted(found.evaluation.plan, key=lambda unit: int(unit.name.split()[-1]))
        northings = problem.network.corner_xy[[unit.corner for unit in plan], 1].tolist()
        assert northings == sorted(northings, reverse=True)
