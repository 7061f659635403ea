import json

import pytest

from patrolcube import InputError
from patrolcube.io.loading import load
from patrolcube.io.streets.lines import CLOSED
from patrolcube.io.streets.osm_tags import direction, road_class
from patrolcube.solver.town.network import RoadClass

# A short street from 1 to 2 through 5, and a long way round. Dead ends make corners of 1 and 2.
NODES = {1: (0, 0), 5: (100, 0), 2: (200, 0), 3: (200, 150), 4: (0, 150), 6: (-9, 0), 7: (209, 0)}
WAYS = [([1, 5, 2], {}), ([2, 3, 4, 1], {}), ([6, 1], {}), ([2, 7], {})]
TIMEOUT = 'runtime error: Query timed out in "print"'


def edited(path, old, new):
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    return path


@pytest.mark.parametrize(
    ("tags", "driven", "walked"),
    [("barrier=bollard", 500, 200), ("barrier=jersey_barrier access=no", 500, 200),
     ("barrier=wall", 500, 500), ("barrier=gate locked=yes foot=yes", 500, 200),
     ("barrier=gate access=no", 500, 200), ("barrier=gate access=private", 200, 200),
     ("barrier=bollard emergency=yes", 200, 200), ("barrier=cattle_grid", 200, 200),
     ("barrier=full-height_turnstile", 500, 200), ("barrier=yes", 500, 200),
     ("barrier=yes access=yes", 200, 200), ("barrier=kerb", 200, 200),
     ("barrier=lift_gate", 200, 200), ("barrier=gate access=military", 500, 500)],
)  # fmt: skip
def test_a_barrier_stops_those_who_cannot_pass_it(osm_file, metres, tags, driven, walked):
    xml = "".join('<tag k="{}" v="{}"/>'.format(*tag.split("=")) for tag in tags.split())
    path = edited(osm_file(NODES, WAYS), '/><node id="2"', f'>{xml}</node><node id="2"')
    project = load(path)
    network = project.problem.network
    assert metres(network, 1, 2) == pytest.approx(driven, abs=0.1)
    assert metres(network, 1, 2, on_foot=True) == pytest.approx(walked, abs=0.1)
    assert network.segments.street_km == pytest.approx(0.718, abs=0.003)
    assert ("1 barrier" in " ".join(project.warnings)) == (driven == 500)


@pytest.mark.parametrize("mark", ['action="delete"', "action='delete'", 'visible="false"'])
def test_a_deleted_way_is_no_street(osm_file, metres, mark):
    path = edited(osm_file(NODES, WAYS), '<way id="1"', f'<way id="1" {mark}')
    assert metres(load(path).problem.network, 6, 7) == pytest.approx(518, abs=0.1)


@pytest.mark.parametrize(
    ("tags", "expected"),
    [({"highway": "service", "access": "no", "emergency": "designated"}, RoadClass.LOCAL),
     ({"highway": "service", "service": "emergency_access"}, RoadClass.LOCAL),
     ({"highway": "pedestrian", "emergency": "yes"}, RoadClass.LOCAL),
     ({"highway": "steps", "emergency": "yes"}, RoadClass.PATH)],
)  # fmt: skip
def test_a_way_open_to_emergency_vehicles_is_a_street(tags, expected):
    assert road_class(tags) == expected


@pytest.mark.parametrize(
    ("tags", "expected"),
    [({"oneway:motor_vehicle": "yes"}, 1), ({"motor_vehicle:backward": "no"}, 1),
     ({"vehicle:forward": "no"}, -1), ({"oneway": "-1", "oneway:emergency": "no"}, 0),
     ({"oneway": "yes", "oneway:bicycle": "no"}, 1), ({"oneway:bicycle": "yes"}, 0),
     ({"highway": "motorway"}, 1), ({"highway": "motorway_link"}, 0), ({"junction": "circular"}, 1),
     ({"junction": "circular", "oneway": "no"}, 0), ({"oneway": "alternating"}, 0)],
)  # fmt: skip
def test_the_one_way_rule_is_that_for_a_police_car(tags, expected):
    assert direction(tags) == expected


@pytest.mark.parametrize(
    ("tags", "expected"),
    [("highway=pedestrian motor_vehicle=yes", RoadClass.LOCAL),
     ("highway=pedestrian vehicle=yes motorcar=no", RoadClass.PATH),
     ("highway=footway access=yes", RoadClass.PATH),
     ("highway=residential access=military", CLOSED),
     ("highway=unclassified motor_vehicle=agricultural;forestry", RoadClass.SERVICE),
     ("highway=motorway oneway=reversible", CLOSED),
     ("highway=primary oneway=reversible", RoadClass.PATH),
     ("highway=primary oneway=alternating", RoadClass.MAIN)],
)  # fmt: skip
def test_cars_go_where_a_router_would_send_them(tags, expected):
    assert road_class(dict(tag.split("=") for tag in tags.split())) == expected


def test_unknown_tags_are_counted(osm_file):
    odd = [{"maxspeed": "RO:urban"}, {"maxspeed": "walk"}, {"oneway": "ja"}, {"highway": "rua"}]
    path = osm_file(NODES, [(way, tags) for (way, _), tags in zip(WAYS, odd, strict=True)])
    said = " ".join(load(path).warnings)
    assert "2 streets have a speed limit that was not understood (RO:urban, walk)" in said
    assert "one-way rule that was not understood (ja)" in said
    assert "1 line of an unknown kind (rua) was left out" in said


def test_a_download_that_timed_out_says_so(osm_file):
    remark = f"<remark>{TIMEOUT}</remark></osm>"
    assert "incomplete" in load(edited(osm_file(NODES, WAYS), "</osm>", remark)).warnings[0]
    with pytest.raises(InputError, match="timed out"):
        load(edited(osm_file({}, []), "</osm>", remark))


@pytest.mark.parametrize("form", ["nodes", "geometry", "geometry with no ids"])
def test_overpass_json_reads_like_xml(tmp_path, metres, form):
    places = {
        node: {"lon": x / 111_319.49, "lat": y / 110_574.28} for node, (x, y) in NODES.items()
    }
    elements = [{"type": "node", "id": n, **p} for n, p in places.items() if form == "nodes"]
    for number, (way, _) in enumerate(WAYS, 1):
        tags = {"highway": "residential", "name": 'A & "B"'}
        elements.append({"type": "way", "id": number, "tags": tags})
        if form != "nodes":
            elements[-1]["geometry"] = [places[node] for node in way]
        if form != "geometry with no ids":
            elements[-1]["nodes"] = way
    path = tmp_path / "export.json"
    path.write_text(json.dumps({"version": 0.6, "elements": elements, "remark": TIMEOUT}))
    project = load(path)
    segments = project.problem.network.segments
    assert (len(segments), segments.street_km) == pytest.approx((4, 0.718), abs=1e-3)
    assert segments.names == ("", 'A & "B"')
    assert "incomplete" in project.warnings[0]
