import pytest

from patrolcube import Targets, evaluate
from patrolcube.report.what_if_table import margin_line
from patrolcube.solver.analysis.what_if import what_ifs
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on


@pytest.mark.parametrize(
    ("alpha", "line"),
    [
        (0.5, "Every target is still met in each case that was checked."),
        (0.85, "A target is missed with: any one unit out of service."),
        (
            0.92,
            "A target is missed with: 25% more calls (5 an hour); 25% longer on scene (19 min); "
            "any one unit out of service.",
        ),
    ],
)
def test_the_mildest_miss_of_each_kind_is_named(alpha, line):
    """By Erlang's formula, a unit is free 93.8% of the time; with 25% more work, 90.3%; with 50%
    more, 86.6%; and with one of the three out, 80%."""
    targets = Targets(alpha=alpha)
    problem = problem_on(grid(2), [1, 0], calls_per_hour=4, on_scene_min=15, targets=targets)
    plan = make_plan(["car"] * 3, [0, 0, 0])
    assert margin_line(evaluate(problem, plan), list(what_ifs(problem, plan))) == line
