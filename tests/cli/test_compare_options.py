import pytest

from patrolcube.cli.arguments import parse
from patrolcube.cli.settings import load_project
from patrolcube.errors import InputError


def test_cambridge_gets_a_unit_inside_each_of_its_car_routes(shared):
    folder = shared / "data" / "cambridge"
    routes = str(folder / "PUBLICSAFETY_PoliceCarRoutes.geojson")
    streets = str(folder / "TRANS_Centerlines.geojson")
    project = load_project(parse(["solve", streets, "--today", routes, "--districts", routes]))
    (today,) = project.kept
    for unit, route in zip(today.plan, project.districts, strict=True):
        assert (unit.name, unit.type) == (route.name, "car")
        assert route.holds(project.problem.network.corner_xy)[unit.corner]


def test_a_unit_type_for_beats_is_refused_without_beats():
    with pytest.raises(InputError, match="--today"):
        load_project(parse(["solve", "--today-type", "foot"]))
