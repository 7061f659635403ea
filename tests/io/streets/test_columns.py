import pytest

from patrolcube.io.streets.attributes import StreetRows
from patrolcube.io.streets.columns import StreetColumns, guess_columns
from patrolcube.io.streets.lines import CLOSED, NOT_A_ROAD
from patrolcube.io.streets.speed_units import posts_miles
from patrolcube.solver.town.network import RoadClass

MOTORWAY, MAIN, COLLECTOR, LOCAL, SERVICE, PATH, _ = RoadClass


def read(in_miles=False, **columns):
    """Each argument is a column, with commas between its cells."""
    columns = {heading: cells.split(",") for heading, cells in columns.items()}
    rows = StreetRows(columns, guess_columns(columns, StreetColumns(), in_miles=in_miles))
    count = len(next(iter(columns.values())))
    return [rows.line(row, [0, 1]) for row in range(count)], " ".join(rows.notes())


def classes(**columns):
    return [line.road_class for line in read(**columns)[0]]


def directions(**columns):
    return [line.one_way * (line.points[1] - line.points[0]) for line in read(**columns)[0]]


@pytest.mark.parametrize("heading", ["class", "FEAT_TYPE", "col7"])
@pytest.mark.parametrize(
    "cells",
    ["Local,Local,Major Collector,Footpath,River,Railroad",
     "S1400,S1400,Collector,S1710,H3010,R1011",
     "Via local,Via local,Coletora,Escadaria,Córrego,Ferrovia",
     "Local,Local,Colectora,Sendero,Arroyo,Vía férrea"],
)  # fmt: skip
def test_rivers_railways_and_paths_are_not_roads_under_any_heading(heading, cells):
    assert classes(**{heading: cells}) == [LOCAL, LOCAL, COLLECTOR, PATH, NOT_A_ROAD, NOT_A_ROAD]
    assert "2 lines that are not roads" in read(**{heading: cells})[1]


def test_words_that_only_resemble_those_are_roads():
    assert classes(tipo="Limited Access,Tramo de carretera,Viaduto") == [MOTORWAY, MAIN, LOCAL]


def test_the_endings_of_names_are_no_classes_unless_they_can_mean_nothing_else():
    assert classes(TYPE="ST,AVE,TRAIL,WALK,ALY") == [LOCAL] * 5
    assert classes(tipo="Rua,Rua,Avenida,Escadaria") == [LOCAL, LOCAL, LOCAL, PATH]
    assert classes(TYPE="Street,Street,Trail") == [LOCAL, LOCAL, PATH]


def test_a_column_about_cycle_lanes_makes_no_paths():
    assert classes(BIKE_TYPE="Bike lane,Bike lane,Shared road") == [LOCAL] * 3


def test_a_freeway_is_told_from_a_road_that_is_called_highway():
    roads = {
        ("I80 FWY", "HIGHWAY"): MOTORWAY,
        ("IH 35E", "HIGHWAY"): MOTORWAY,
        ("I80 WEST (ON RAMP) UNIV", "CONNECTOR"): MOTORWAY,
        ("HWY 24 EAST", "HIGHWAY"): MOTORWAY,
        ("HWY 24 WEST ONRAMP", "CONNECTOR"): MOTORWAY,
        ("Exit Ramp from Hwy 24 to Coast Hwy", "MAJOR"): MOTORWAY,
        ("COAST HWY", "HIGHWAY"): MAIN,
        ("HWY 2", "HIGHWAY"): MAIN,
        ("I 80 FRONTAGE RD", "MAJOR"): MAIN,
        ("THE CIRCLE", "CONNECTOR"): COLLECTOR,
        ("EASTSHORE HWY", "MINOR"): LOCAL,
        ("FREEWAY DR", ""): LOCAL,
        ("BOAT RAMP RD", ""): LOCAL,
    }
    names, categories = (",".join(cells) for cells in zip(*roads, strict=True))
    assert classes(name=names, category=categories) == list(roads.values())


@pytest.mark.parametrize("heading", ["ONE_WAY", "col7"])
@pytest.mark.parametrize(
    "cells",
    ["From-To,To-From,Bidirectional", "FT,TF,B", "Mão única,Sentido contrário,Mão dupla",
     "Un sentido,Inverso,Doble sentido",
     "One way (Digitizing direction),One way (Against digitizing direction),Two way"],
)  # fmt: skip
def test_one_way_rules_that_are_spelt_out_need_no_heading(heading, cells):
    assert directions(**{heading: cells}) == [1, -1, 0]


def test_n_closes_a_street_only_where_another_value_stands_for_two_way():
    assert classes(oneway=",,FT,TF,N")[-1] == CLOSED
    assert classes(oneway="N,N,FT,TF,N")[-1] == LOCAL


def test_the_compass_letters_of_names_are_no_one_way_rules():
    assert directions(dir="N,S,E,W") == [0] * 4


@pytest.mark.parametrize(
    ("columns", "said"),
    [({"oneway": "FT,B,B,Z9"}, "1 street has a one-way rule that was not understood (Z9)"),
     ({"oneway": "NB,SB,EB"}, "a one-way rule that was not understood (NB, SB, EB)"),
     ({"speed": "30,0,,slow"}, "1 street has a speed limit that was not understood (slow)"),
     ({"category": "Local,Gizmo,Gizmo"}, "2 lines are of an unknown kind (Gizmo)"),
     ({"FUNC_CLASS": "7,7,4"}, "“FUNC_CLASS” was not used")],
)  # fmt: skip
def test_what_is_not_understood_is_reported(columns, said):
    assert said in read(**columns)[1]


def test_names_are_found_by_their_values():
    lines, _ = read(key="a,b,c,d,e", toponym="Rua A,Rua B,Av. C,Rua D,Travessa E")
    assert lines[2].name == "Av. C"


def test_a_file_made_from_openstreetmap_keeps_its_implied_rules():
    highway = "motorway,motorway,primary,primary"
    assert directions(highway=highway, oneway=",no,,", junction=",,roundabout,") == [1, 0, 1, 0]
    packed = {"highway": "primary,primary,", "other_tags": '"oneway"=>"-1",,'}
    assert directions(**packed) == [-1, 0, 0]
    assert classes(**packed, waterway=",,river") == [MAIN, MAIN, NOT_A_ROAD]


@pytest.mark.parametrize(
    ("miles", "places"),
    [(False, {"Monterrey": (25.69, -100.32), "Toronto": (43.65, -79.38), "Dublin": (53.35, -6.26),
              "Vancouver": (49.28, -123.12), "Montreal": (45.5, -73.57), "Calais": (50.95, 1.86),
              "Hermosillo": (29.07, -110.96), "Halifax": (44.65, -63.57), "Sligo": (54.27, -8.47)}),
     (True, {"Dallas": (32.78, -96.8), "Seattle": (47.61, -122.33), "Belfast": (54.6, -5.93),
             "Honolulu": (21.31, -157.86), "Anchorage": (61.22, -149.9), "London": (51.51, -0.13),
             "Key West": (24.56, -81.78), "Cleveland": (41.5, -81.69), "Boston": (42.36, -71.06)}),
     (None, {"Detroit": (42.33, -83.05), "Windsor": (42.31, -83.04), "Juárez": (31.69, -106.42),
             "Tijuana": (32.51, -117.04), "Derry": (55.0, -7.31)})],
)  # fmt: skip
def test_miles_an_hour_are_assumed_only_where_they_are_used(miles, places):
    for town, (lat, lon) in places.items():
        assert posts_miles(f"+proj=aeqd +lat_0={lat} +lon_0={lon} +datum=WGS84") is miles, town


@pytest.mark.parametrize(("cells", "kph"), [("30,25,35", 48.28), ("30,50,60", 30)])
def test_near_a_border_the_limits_themselves_tell_their_unit(cells, kph):
    assert read(in_miles=None, speed=cells)[0][0].speed_kph == pytest.approx(kph, abs=0.01)
