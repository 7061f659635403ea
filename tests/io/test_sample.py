import pytest

import patrolcube
from patrolcube.cli.arguments import parse
from patrolcube.cli.project_options import load_project
from patrolcube.solver.demand import DemandOrigin


@pytest.mark.parametrize("name", ["Day", "Evening", "Night"])
def test_each_shift_meets_its_targets_and_beats_todays_posts_on_the_log(name):
    shift = patrolcube.load().in_shift(name)
    assert patrolcube.evaluate(shift.problem, shift.plan).feasible
    today = patrolcube.set_plan(shift, shift.kept[0].plan)
    planned, before = (patrolcube.replay(each).figures for each in (shift, today))
    assert planned["mean_travel_min"] < before["mean_travel_min"]


def test_shifts_typed_with_no_source_start_from_the_bare_town():
    project, _ = load_project(parse(["solve", "--add-shift", "Day=6-22"]))
    assert (project.shift_names, project.calls, project.kept) == (("Day",), None, ())
    assert project.problem.demand.origin is DemandOrigin.POPULATION
    assert (project.problem.calls_per_hour, project.warnings) == (7, ())
