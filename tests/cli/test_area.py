import json

import pytest

from patrolcube import Project, load, save
from patrolcube.cli import main
from patrolcube.cli.arguments import parse
from patrolcube.cli.project_options import load_project
from patrolcube.errors import InputError
from patrolcube.solver.town.travellers import Closure
from tests.towns import grid, problem_on, town_with_highway


@pytest.fixture
def problem_after(tmp_path):
    save(Project("Grid", problem_on(grid(3, 2))), path := tmp_path / "grid.patrol")
    return lambda *words: load_project(parse(["solve", str(path), *words]))[0].problem


def test_a_street_closes_to_the_named_types(problem_after):
    closures = problem_after("--close", "Street 0:car, motorcycle").closures
    assert closures == (Closure(frozenset({0, 1}), frozenset({"car", "motorcycle"})),)


def test_road_speeds_are_for_the_named_vehicles_only(problem_after):
    types = problem_after("--road-speeds", "car").unit_types
    assert [kind.name for kind in types if kind.road_speeds] == ["car"]
    with pytest.raises(InputError, match="on foot"):
        problem_after("--road-speeds", "foot")


def test_outskirts_and_rules_by_type_are_set_reported_and_saved(tmp_path, capsys):
    path = str(tmp_path / "town.patrol")
    save(Project("Town", problem_on(town_with_highway()), roster={"foot": 1, "car": 3}), path)
    rules = ["--built-up", "auto", "--posted", "foot=busiest", "--avoid-motorways", "foot"]
    rules += ["--unit-type", "foot=6:foot", "--reached", "0.5", "--calls-per-hour", "1"]
    assert main(["solve", path, *rules, "--json", "--save", path]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert answer["feasible"]
    assert answer["reached_share"] > 0.5
    assert answer["outskirts"]["farthest_corner"]["corner"] == 168
    foot = load(path).problem.unit_type("foot")
    assert (foot.speed_kph, foot.posted, foot.avoids_motorways) == (6, "busiest", True)
