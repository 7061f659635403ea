import pytest

from patrolcube.cli.arguments import parse
from patrolcube.cli.project_options import load_project
from patrolcube.errors import InputError


def test_cambridge_gets_a_unit_inside_each_of_its_car_routes(shared):
    folder = shared / "data" / "cambridge"
    routes = str(folder / "PUBLICSAFETY_PoliceCarRoutes.geojson")
    streets = str(folder / "TRANS_Centerlines.geojson")
    project, _ = load_project(parse(["solve", streets, "--today", routes, "--districts", routes]))
    (today,) = project.kept
    by_name = {route.name: route for route in project.districts}
    assert [unit.name for unit in today.plan] == [f"{n}R" for n in (1, 3, 4, 5, 6, 9, 10, 11, 13)]
    for unit in today.plan:
        assert unit.type == "car"
        assert by_name[unit.name].holds(project.problem.network.corner_xy)[unit.corner]


def test_a_unit_type_for_beats_is_refused_without_beats():
    with pytest.raises(InputError, match="--today"):
        load_project(parse(["solve", "--today-type", "foot"]))
