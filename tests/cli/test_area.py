from argparse import ArgumentParser

import pytest

from patrolcube import Project
from patrolcube.cli.area import add_area, with_area_options
from patrolcube.errors import InputError
from patrolcube.solver.town.travellers import Closure
from tests.towns import grid, problem_on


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
