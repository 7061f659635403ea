import bz2
import codecs
import gzip

import osmium
import pytest

from patrolcube.errors import InputError
from patrolcube.io.loading import load
from patrolcube.io.streets.lines import CLOSED
from patrolcube.io.streets.osm_tags import direction, road_class
from patrolcube.solver.town.network import RoadClass

# A block of 300 m by 200 m, with a stub at each corner to make it a junction.
BLOCK = {1: (0, 0), 2: (300, 0), 3: (300, 200), 4: (0, 200)}
BLOCK |= {11: (-50, 0), 12: (350, 0), 13: (350, 200), 14: (-50, 200)}
STUBS = [([corner, corner + 10], {}) for corner in (1, 2, 3, 4)]
THREE_SIDES = [([2, 3, 4, 1], {}), *STUBS]
WHOLE_BLOCK = [([1, 2], {}), *THREE_SIDES]


def network_of(path, **options):
    return load(path, **options).problem.network


def near(expected_m):
    return pytest.approx(expected_m, abs=0.1)


def test_a_roundabout_is_one_way_for_cars_but_not_on_foot(osm_file, metres):
    network = network_of(osm_file(BLOCK, [([1, 2, 3, 4, 1], {"junction": "roundabout"}), *STUBS]))
    assert metres(network, 1, 2) == near(300)
    assert metres(network, 2, 1) == near(700)
    assert metres(network, 2, 1, on_foot=True) == near(300)


def test_a_reversed_one_way_runs_against_its_nodes(osm_file, metres):
    network = network_of(osm_file(BLOCK, [([1, 2], {"oneway": "-1"}), *THREE_SIDES]))
    assert (metres(network, 1, 2), metres(network, 2, 1)) == near((700, 300))


def test_a_clipped_way_keeps_its_pieces_and_gains_no_link(osm_file, metres):
    nodes = BLOCK | {5: (40, 0), 6: (270, 0)}
    project = load(osm_file(nodes, [([1, 5, 77, 6, 2], {}), *THREE_SIDES]))
    assert metres(project.problem.network, 5, 6) == near(40 + 700 + 30)
    assert "lacks 1 point" in project.warnings[0]


@pytest.mark.parametrize("limit", ["none", "30 mph", "CL:urban", "20;40", "walk", ""])
def test_odd_speed_limits_do_not_stop_the_import(osm_file, metres, limit):
    network = network_of(osm_file(BLOCK, [([1, 2], {"maxspeed": limit}), *THREE_SIDES]))
    assert metres(network, 1, 2) == near(300)


def test_a_path_from_mid_block_is_a_short_cut_on_foot_only(osm_file, metres):
    nodes = BLOCK | {5: (100, 0), 6: (180, 0)}
    ways = [([1, 5, 6, 2], {}), ([5, 4], {"highway": "steps"}), ([6, 3], {"highway": "footway"})]
    network = network_of(osm_file(nodes, ways + THREE_SIDES))
    assert network.corner_count == 8
    assert metres(network, 2, 4) == near(500)
    assert metres(network, 2, 4, on_foot=True) == near(200 + (100**2 + 200**2) ** 0.5)


def test_service_roads_are_left_out_and_reported_unless_asked_for(osm_file, metres):
    path = osm_file(BLOCK, [([1, 2], {"highway": "service"}), *THREE_SIDES])
    assert metres(network_of(path), 11, 12) == near(800)
    assert "1 service road, private road or track (300 m)" in load(path).warnings[0]
    assert metres(network_of(path, service_roads=True), 11, 12) == near(400)


def test_islands_and_one_way_traps_have_no_corners_and_are_reported(osm_file):
    nodes = BLOCK | {7: (0, 900), 8: (5000, 900), 9: (0, -80)}
    project = load(osm_file(nodes, [*WHOLE_BLOCK, ([7, 8], {}), ([1, 9], {"oneway": "yes"})]))
    assert set(project.problem.network.corner_ids) == set(map(str, BLOCK))
    island, trap = project.warnings
    assert "1 group of streets (5.0 km)" in island
    assert "1 street (80 m)" in trap


@pytest.mark.parametrize(
    ("tags", "is_corner"),
    [({}, False), ({"highway": "primary"}, False), ({"name": "B"}, True), ({"oneway": "1"}, True)],
)
def test_ways_end_to_end_merge_unless_name_or_rule_changes(osm_file, tags, is_corner):
    path = osm_file(BLOCK | {5: (100, 0)}, [([1, 5], {}), ([5, 2], tags), *THREE_SIDES])
    assert ("5" in network_of(path).corner_ids) == is_corner


def test_a_way_drawn_twice_adds_no_corner(osm_file):
    ways = [([1, 5, 2], {}), ([2, 5, 1], {}), *THREE_SIDES]
    assert len(network_of(osm_file(BLOCK | {5: (100, 0)}, ways)).segments) == 8


def test_a_bare_ring_gets_two_corners_on_opposite_sides(osm_file):
    network = network_of(osm_file(BLOCK, [([1, 2, 3, 4, 1], {})]))
    assert network.corner_count == 2
    assert network.segments.length_m == near([500, 500])


def test_ways_may_come_first_and_ids_may_be_negative(osm_file, metres):
    path = osm_file({-1: (0, 0), -2: (0, 70)}, [([-1, -2], {})], ways_first=True)
    assert metres(network_of(path), -1, -2) == near(70)


@pytest.mark.parametrize("pack", [gzip.compress, bz2.compress, codecs.BOM_UTF8.__add__])
def test_packing_is_told_by_content(osm_file, pack):
    path = osm_file(BLOCK, WHOLE_BLOCK)
    path.write_bytes(pack(path.read_bytes()))
    project = load(path)
    assert (project.title, project.problem.network.corner_count) == ("São João", 8)
    assert "OpenStreetMap" in project.problem.network.credit


def test_pbf_reads_like_xml_and_is_refused_when_cut_short(osm_file, tmp_path):
    xml, pbf = osm_file(BLOCK, WHOLE_BLOCK), tmp_path / "town.osm.pbf"
    with osmium.SimpleWriter(pbf) as writer:
        for item in osmium.FileProcessor(xml):
            writer.add(item)
    assert (network_of(pbf).node_xy == network_of(xml).node_xy).all()
    pbf.write_bytes(pbf.read_bytes()[:-20])
    with pytest.raises(InputError, match="cut short"):
        load(pbf)


@pytest.mark.parametrize(
    ("highway", "message"),
    [("footway", "no streets here"), ("service", "Ask for service"), ("platform", "no streets")],
)
def test_a_file_with_nothing_to_drive_on_says_so(osm_file, highway, message):
    with pytest.raises(InputError, match=message):
        load(osm_file(BLOCK, [([1, 2], {"highway": highway})]))


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        ({"highway": "trunk_link"}, RoadClass.MAIN),
        ({"highway": "pedestrian", "area": "yes"}, None),
        ({"highway": "construction"}, CLOSED),
        ({"highway": "footway", "access": "private"}, CLOSED),
        ({"access": "no"}, CLOSED),
        ({"access": "no", "foot": "yes"}, RoadClass.PATH),
        ({"access": "no", "motorcar": "yes"}, RoadClass.LOCAL),
        ({"access": "no", "emergency": "yes"}, RoadClass.LOCAL),
        ({"access": "destination"}, RoadClass.LOCAL),
        ({"access": "private"}, RoadClass.SERVICE),
        ({"motor_vehicle": "no"}, RoadClass.PATH),
    ],
)
def test_the_most_specific_access_tag_decides(tags, expected):
    assert road_class({"highway": "residential"} | tags) == expected


def test_a_motorway_is_one_way_unless_it_says_otherwise():
    assert direction({"highway": "motorway"}) == 1
    assert direction({"highway": "motorway", "oneway": "no"}) == 0


def test_the_corners_of_a_grid_are_its_crossings_and_not_its_bends(osm_file):
    nodes = {1 + x + 9 * y: (50 * x, 50 * y) for x in range(9) for y in range(9)}
    rows = [([1 + x + 9 * y for x in range(9)], {}) for y in range(1, 9, 2)]
    columns = [([1 + x + 9 * y for y in range(9)], {}) for x in range(1, 9, 2)]
    crossings, dead_ends = 4 * 4, 4 * 4
    assert (
        load(osm_file(nodes, rows + columns)).problem.network.corner_count == crossings + dead_ends
    )
