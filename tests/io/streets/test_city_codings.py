"""Cities' own ways to write a street's name, direction, level and status."""

import pytest

from patrolcube import InputError
from patrolcube.io.loading import load, load_backdrop
from patrolcube.io.streets.lines import CLOSED, OSM_CREDIT
from tests.io.streets.drawn import LADDER, write
from tests.io.streets.test_columns import LOCAL, classes, directions, read

BLOCK = [[(0, 0), (0, 90)], [(90, 90), (0, 90)], [(90, 90), (90, 0)], [(0, 0), (90, 0)]]


def names(**columns):
    return [line.name for line in read(**columns)[0]]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [("T,W,A", [0, 1, -1]), ("T,F,R", [0, 1, -1]), ("T,FT,TF", [0, 1, -1]), ("T,O,T", [0, 1, 0]),
     ("T,F,B", [-1, 1, 0]), ("T,F,F", [1, 0, 0])],
)  # fmt: skip
def test_t_means_what_the_codes_beside_it_leave(cells, expected):
    assert directions(TrafDir=cells) == expected


@pytest.mark.parametrize(
    ("heading", "cells"),
    [("ONEWAY", "N,E,S,W"), ("Direction", "NB,EB,SB,WB"), ("sentido", "Norte,Leste,Sul,Oeste")],
)
def test_traffic_follows_the_compass_however_the_line_is_drawn(tmp_path, heading, cells):
    path = write(tmp_path / "a.gpkg", BLOCK, name=list("ABCD"), **{heading: cells.split(",")})
    network = load(path).problem.network
    starts, ends = network.node_xy[network.segments.ends.T]
    order = [network.segments.names[name] for name in network.segments.name]
    runs = dict(zip(order, ((ends - starts) / 90).round().tolist(), strict=True))
    assert network.segments.one_way.all()
    assert runs == {"A": [0, 1], "B": [1, 0], "C": [0, -1], "D": [-1, 0]}


def test_a_bearing_across_its_line_is_reported(tmp_path):
    project = load(write(tmp_path / "a.gpkg", BLOCK, ONEWAY=["East", "", "", ""]))
    assert not project.problem.network.segments.one_way.any()
    assert "not understood (East)" in " ".join(project.warnings)


def test_one_way_rules_that_leave_no_street_are_blamed(tmp_path):
    with pytest.raises(InputError, match="--street-one-way"):
        load(write(tmp_path / "a.gpkg", LADDER, ONEWAY=["FT"] * 3))


def test_a_name_in_parts_is_joined_once():
    parts = {"ST_TYPE": "St,St,Ave", "PRE_DIR": "N,S,", "SUF_DIR": ",,NW"}
    whole = ["N Alder St", "S Alder St", "1st Ave NW"]
    assert names(ST_NAME="Alder,Alder,1st", **parts) == whole
    assert names(FULLNAME=",".join(whole), **parts) == whole
    assert names(name="North Elm Street", PRE_DIR="N", TYPE="St") == ["North Elm Street"]
    assert names(nome="Bahia,Brasil", tipo="Rua,Avenida") == ["Rua Bahia", "Avenida Brasil"]


def test_names_are_found_under_any_heading_or_else_missed_aloud(tmp_path):
    streets = [f"{tree} St NW" for tree in ("Oak", "Elm", "Ash", "Fir", "Yew")]
    assert names(from_st=",".join(streets[::-1]), query=",".join(streets)) == streets
    assert names(name_stree="Oak,Elm") == ["Oak", "Elm"]
    project = load(write(tmp_path / "a.gpkg", LADDER, query=["Oak", "Elm", "Ash"]))
    assert "(--street-name): query" in " ".join(project.warnings)


def test_a_street_that_does_not_exist_is_left_out():
    assert classes(STATUS="Active,Open,Proposed,Vacated") == [LOCAL, LOCAL, CLOSED, CLOSED]
    assert classes(BUILT="Y,Y,N") == [LOCAL, LOCAL, CLOSED]
    assert classes(BIKE_STATUS="Existing,Existing,Proposed") == [LOCAL] * 3
    assert "“STATUS” is Proposed" in read(STATUS="Active,Proposed")[1]


@pytest.mark.parametrize(
    ("start", "end", "ground", "bridge"),
    [("F_ZLEV", "T_ZLEV", "0", "1"), ("NodeLevelF", "NodeLevelT", "M", "Q"),
     ("FROM_ELEV", "TO_ELEV", "1", "0")],
)  # fmt: skip
def test_ends_at_different_levels_make_no_junction(tmp_path, start, end, ground, bridge):
    ring = [(-99, 0), (0, 99), (99, 0), (0, -99), (-99, 0)]
    lines = [ring, [(-99, 0), (0, 0)], [(0, 0), (99, 0)], [(0, 99), (0, 0)], [(0, 0), (0, -99)]]
    starts, ends = [ground] * 5, [ground] * 5
    ends[1] = starts[2] = bridge
    project = load(write(tmp_path / "a.gpkg", lines, **{start: starts, end: ends}))
    assert len(project.problem.network.corner_ids) == 4


@pytest.mark.parametrize(
    ("columns", "credited"),
    [({"@id": "way/17"}, True), ({"highway": "residential"}, True), ({"id": "17"}, False)],
)
def test_geojson_from_overpass_keeps_its_credit(tmp_path, columns, credited):
    path = write(tmp_path / "a.geojson", LADDER, **{h: [cell] * 3 for h, cell in columns.items()})
    assert (load(path).problem.network.credit == OSM_CREDIT) == credited


def test_a_backdrop_from_overpass_keeps_its_credit(tmp_path):
    network = load(write(tmp_path / "a.gpkg", LADDER)).problem.network
    rails = write(tmp_path / "b.geojson", LADDER[:1], railway=["rail"], **{"@id": ["way/17"]})
    assert load_backdrop(rails, network).credit == OSM_CREDIT


def test_a_reversible_road_from_openstreetmap_is_not_driven():
    assert classes(highway="motorway,residential", oneway="reversible,no") == [CLOSED, LOCAL]
