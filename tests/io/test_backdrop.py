import json
from dataclasses import replace

import numpy as np
import pytest

import patrolcube
from patrolcube.errors import InputError
from patrolcube.io.projection import from_lon_lat
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.backdrop import Backdrop, Polylines

DEGREES = 0.001  # one step of the sketches below: about 111 m, on the equator
STREETS = [([(0, 0), (4, 0), (4, 4), (0, 4), (0, 0)], {"highway": "residential"})]
STREETS += [([(0, 0), (4, 4)], {"highway": "residential"})]


def square(x, y, side):
    return [(x, y), (x + side, y), (x + side, y + side), (x, y + side), (x, y)]


def osm(path, ways=(), points=(), relations=(), sign=1):
    """Ways are numbered from 1, and `sign=-1` gives the ids of an editor's new objects."""
    ids = {}

    def node(at):
        return ids.setdefault(at, sign * (len(ids) + 1))

    def tags(given):
        return "".join(f'<tag k="{key}" v="{value}"/>' for key, value in given.items())

    body = ""
    for number, (line, given) in enumerate(ways, start=1):
        refs = "".join(f'<nd ref="{node(at)}"/>' for at in line)
        body += f'<way id="{sign * number}">{refs}{tags(given)}</way>'
    for number, (members, given) in enumerate(relations, start=1):
        refs = "".join(f'<member type="way" ref="{sign * way}" role=""/>' for way in members)
        body += f'<relation id="{number}">{refs}{tags(given)}</relation>'
    tagged = {node(at): tags(given) for at, given in points}
    nodes = "".join(
        f'<node id="{n}" lon="{x * DEGREES}" lat="{y * DEGREES}">{tagged.get(n, "")}</node>'
        for (x, y), n in ids.items()
    )
    path.write_text(f'<osm version="0.6">{nodes}{body}</osm>', encoding="utf-8")
    return path


def geojson(path, *features):
    rows = [
        {
            "type": "Feature",
            "properties": cells,
            "geometry": {"type": kind, "coordinates": (np.array(points) * DEGREES).tolist()},
        }
        for kind, points, cells in features
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": rows}))
    return path


def holds(project, rings, *points):
    area = Area(tuple(np.split(rings.xy, rings.start[1:-1])))
    xy = from_lon_lat(np.array(points) * DEGREES, project.problem.network.crs)
    return area.holds(xy).tolist()


@pytest.fixture
def town(tmp_path):
    return patrolcube.load(osm(tmp_path / "town.osm", STREETS))


def test_a_street_file_brings_its_own_backdrop_which_is_saved(tmp_path):
    ways = [
        (square(1, 2, 1), {"leisure": "park"}),
        (square(2.5, 0.5, 0.3), {"amenity": "police"}),
        ([(5, 0), (5, 4)], {"railway": "rail"}),
        ([(6, 0), (6, 4)], {"railway": "rail", "service": "siding"}),
        ([(7, 0), (7, 4)], {"waterway": "stream", "tunnel": "culvert"}),
    ]
    points = [
        ((2.6, 0.6), {"amenity": "police", "name": "1ª DP"}),
        ((1, 1), {"place": "neighbourhood", "name": "Vila"}),
        ((3, 3), {"place": "suburb", "name": "Centro"}),
        ((300, 3), {"place": "suburb", "name": "Far away"}),
    ]
    opened = patrolcube.load(osm(tmp_path / "town.osm", STREETS + ways, points))
    patrolcube.save(opened, tmp_path / "town.patrol")
    project = patrolcube.load(tmp_path / "town.patrol")
    backdrop = project.backdrop
    assert holds(project, backdrop.parks, (1.5, 2.5), (3, 3)) == [True, False]
    assert np.hypot(*np.diff(backdrop.railways.xy, axis=0).T) == pytest.approx([442], abs=2)
    assert backdrop.rivers is None
    assert [each.name for each in backdrop.districts] == ["Centro", "Vila"]
    assert [each.name for each in backdrop.stations] == ["1ª DP"]


@pytest.mark.parametrize("sign", [1, -1])
def test_a_lake_made_of_several_ways_keeps_its_island(tmp_path, town, sign):
    shore = square(5, 0, 3)
    ways = [(shore[:3], {}), (shore[2:], {}), (square(6, 1, 1), {})]
    lake = [([1, 2, 3], {"type": "multipolygon", "natural": "water"})]
    project = patrolcube.set_backdrop(town, osm(tmp_path / "lake.osm", ways, (), lake, sign))
    assert holds(project, project.backdrop.water, (5.5, 0.5), (6.5, 1.5)) == [True, False]
    assert "OpenStreetMap" in project.backdrop.credit


def test_the_sea_lies_to_the_right_of_a_coast_and_never_over_the_town(tmp_path, town):
    def with_coast(line):
        path = osm(tmp_path / "coast.osm", [(line, {"natural": "coastline"})])
        return patrolcube.set_backdrop(town, path).backdrop

    northwards = [(5, -20), (6, 2), (5, 24)]
    assert holds(town, with_coast(northwards).water, (9, 2), (2, 2)) == [True, False]
    assert with_coast(northwards[::-1]).water is None


def test_gis_files_are_known_by_a_column_or_their_name_and_add_up(tmp_path, town):
    mixed = geojson(
        tmp_path / "things.geojson",
        ("Polygon", [square(5, 0, 2)], {"TYPE": "Lake", "NAME": "Park Lake"}),
        ("Polygon", [square(1, 1, 1)], {"TYPE": "Parking", "NAME": ""}),
        ("Point", (1, 3), {"TYPE": "Comisaría", "NAME": "Segunda"}),
    )
    districts = geojson(tmp_path / "Bairros_2020.geojson", ("Point", (2, 2), {"NM_BAIRRO": "Sé"}))
    project = patrolcube.set_backdrop(patrolcube.set_backdrop(town, mixed), districts)
    backdrop = project.backdrop
    assert holds(project, backdrop.water, (6, 1), (1.5, 1.5)) == [True, False]
    assert backdrop.parks is None
    assert [each.name for each in backdrop.stations + backdrop.districts] == ["Segunda", "Sé"]
    assert not patrolcube.set_backdrop(project, None).backdrop


@pytest.mark.parametrize(
    ("name", "x", "message"), [("things", 1, "recognised"), ("parks", 900, "same town")]
)
def test_a_file_with_nothing_to_draw_is_refused(tmp_path, town, name, x, message):
    path = geojson(tmp_path / f"{name}.geojson", ("Polygon", [square(x, 1, 1)], {}))
    with pytest.raises(InputError, match=message):
        patrolcube.set_backdrop(town, path)


@pytest.mark.parametrize("start", [[0, 1, 4], [0, 5], [1, 4], [0, 4, 2, 4], [0]])
def test_points_that_do_not_divide_into_lines_are_refused(town, start):
    with pytest.raises(ValueError, match="divide"):
        replace(town, backdrop=Backdrop(rivers=Polylines(np.zeros((4, 2)), np.array(start))))
