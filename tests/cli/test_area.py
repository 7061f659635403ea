import json
from argparse import ArgumentParser

import pytest
from patrolcube.cli.area import add_area, with_area_options

from patrolcube import Project, load, save
from patrolcube.cli import main
from patrolcube.errors import InputError
from patrolcube.solver.town.travellers import Closure
from tests.towns import grid, problem_on, town_with_highway


def problem_after(*words):
    parser = ArgumentParser()
    parser.set_defaults(unit_type=[])
    add_area(parser)
    project = Project("Grid", problem_on(grid(3, 2)))
    return with_area_options(project, parser.parse_args(words)).problem


def test_a_street_closes_to_the_named_types():
    closures = problem_after("--close", "Street 0:car, motorcycle").closures
    assert closures == (Closure(frozenset({0, 1}), frozenset({"car", "motorcycle"})),)


def test_road_speeds_are_for_the_named_vehicles_only():
    types = problem_after("--road-speeds", "car").unit_types
    assert [kind.name for kind in types if kind.road_speeds] == ["car"]
    with pytest.raises(InputError, match="on foot"):
        problem_after("--road-speeds", "foot")


def test_outskirts_and_rules_by_type_are_set_reported_and_saved(tmp_path, capsys):
    path = str(tmp_path / "town.patrol")
    save(Project("Town", problem_on(town_with_highway()), roster={"foot": 1, "car": 3}), path)
    rules = ["--built-up", "auto", "--posted", "foot=busiest", "--avoid-motorways", "foot"]
    rules += ["--unit-type", "foot=6:foot", "--reached", "0.5", "--calls-per-hour", "1"]
    assert main(["solve", path, *rules, "--seconds", "0.2", "--json", "--save", path]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert answer["feasible"]
    assert answer["reached_share"] > 0.5
    assert answer["outskirts"]["farthest_corner"]["corner"] == 168
    foot = load(path).problem.unit_type("foot")
    assert (foot.speed_kph, foot.posted, foot.avoids_motorways) == (6, "busiest", True)
