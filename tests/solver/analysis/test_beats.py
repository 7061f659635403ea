import numpy as np
import pytest

from patrolcube import evaluate
from patrolcube.solver.analysis.beats import beat_areas, first_due, unit_briefs
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on


def test_each_corner_lies_in_the_beat_of_its_first_due_unit_and_no_other():
    problem = problem_on(grid(9, 9, block_m=200, jitter=0.3))
    plan = make_plan(["car", "foot", "car", "car"], [10, 40, 70, 70])
    *beats, stacked = beat_areas(problem, plan)
    inside = np.array([beat.holds(problem.network.corner_xy) for beat in beats])
    assert (inside == (first_due(problem, plan) == np.arange(3)[:, None])).all()
    assert stacked is None


def test_two_like_units_back_each_other_up_as_the_hypercube_says():
    problem = problem_on(grid(2, block_m=1e-3), calls_per_hour=4)
    left, right = unit_briefs(evaluate(problem, make_plan(["car"] * 2, [0, 1]), method="exact"))
    assert (left.backups, right.backups, left.calls_share) == ((1,), (0,), 0.5)
    # With a load of 1: both are free 2/5 of the time, and each alone is busy 1/5.
    assert left.outside_share == pytest.approx(0.2 / (0.6 + 0.2), rel=1e-3)
