import json

import pytest

import patrolcube
from patrolcube.api.edits import with_today
from patrolcube.cli import main
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on

TODAY, PLAN = make_plan(["car"] * 3, [0, 1, 10]), make_plan(["car"] * 3, [74, 27, 22])


@pytest.fixture(autouse=True)
def town(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    project = patrolcube.set_plan(patrolcube.Project("Grid", problem_on(grid(10, 10))), PLAN)
    patrolcube.save(project, "new.patrol")
    patrolcube.save(with_today(project, TODAY), "town.patrol")
    return project


def test_the_steps_lead_from_todays_posts_to_the_plans_own_figure(town, capsys):
    assert main(["steps", "town.patrol", "--json", "--take", "1", "--save", "one.patrol"]) == 0
    steps = json.loads(capsys.readouterr().out)["steps"]
    moves = sorted((step["unit"], step["from"], step["to"]) for step in steps)
    assert moves == [("Car 1", 0, 74), ("Car 2", 1, 27), ("Car 3", 10, 22)]
    for plan, step in ((PLAN, steps[-1]), (patrolcube.load("one.patrol").plan, steps[0])):
        checked = patrolcube.evaluate(town.problem, plan, method="checked")
        assert step["mean_response_min"] == pytest.approx(checked.mean_response_min)


def test_the_table_marks_how_far_to_go(capsys):
    assert main(["steps", "town.patrol"]) == 0
    assert "★" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        ("new.patrol", "--today"),
        ("town.patrol --take 1", "--save"),
        ("town.patrol --take 4 --save four.patrol", "The number of steps"),
    ],
)
def test_what_cannot_be_done_is_refused_with_the_remedy(arguments, remedy, capsys):
    assert main(["steps", *arguments.split()]) != 0
    assert remedy in capsys.readouterr().err
