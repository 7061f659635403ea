import json
from dataclasses import replace

import pytest

from patrolcube.errors import InputError
from patrolcube.io.areas import read_area_table, read_areas
from tests.towns import grid

TOWN = replace(grid(3), crs="+proj=aeqd +lat_0=0 +lon_0=0 +datum=WGS84 +units=m")


def beats(folder, *, west=-0.001):
    """At the equator 0.001° is 111 m, so the first holds two corners and the second one."""
    features = []
    for name, people, left, right in [("North", 30, 0, 0.007), ("South", 5, 0.007, 0.012)]:
        ring = [(left, -0.001), (right, -0.001), (right, 0.001), (left, 0.001), (left, -0.001)]
        shape = {"type": "Polygon", "coordinates": [[(west + x, y) for x, y in ring]]}
        columns = {"people": people, "Beat": name}
        features.append({"type": "Feature", "properties": columns, "geometry": shape})
    path = folder / "beats.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path


def test_polygons_land_on_the_town_with_their_names_and_counts(tmp_path):
    table = read_area_table(beats(tmp_path), TOWN)
    held = {area.name: area.holds(TOWN.corner_xy).tolist() for area in table.areas}
    assert held == {"North": [True, True, False], "South": [False, False, True]}
    assert table.counts("PEOPLE").tolist() == [30, 5]
    with pytest.raises(InputError, match="This file has: people"):
        table.counts("Beat")


def test_polygons_of_another_town_are_refused(tmp_path):
    with pytest.raises(InputError, match="no corner of this town"):
        read_areas(beats(tmp_path, west=40), TOWN)


def test_streets_with_no_place_on_earth_are_refused(tmp_path):
    with pytest.raises(InputError, match="no known place on Earth"):
        read_areas(beats(tmp_path), grid(3))


def test_polygons_with_no_coordinate_system_name_the_option_that_gives_it(tmp_path):
    with pytest.raises(InputError, match="with --area-crs, such as"):
        read_areas(beats(tmp_path, west=500_000), TOWN)
