from dataclasses import replace

import pytest

from patrolcube.solver.town.network import RoadClass
from patrolcube.wording import words
from tests.towns import grid, network_of

CROSSING = [(0, 0), (0, 100)]


def town(xy, ends, names=None, *, added=0, **streets):
    network = network_of(xy, ends, names=names, **streets)
    return replace(network, crs="+proj=aeqd", added_corner_count=added)


def highway(*xy, name="MG-050"):
    """It leaves Avenida X at the origin, and its first point is corner 2."""
    ends = [(0, 1), (0, 2), *((n + 1, n + 2) for n in range(1, len(xy)))]
    return town([*CROSSING, *xy], ends, ["Avenida X"] + [name] * len(xy))


def test_a_crossing_is_named_by_its_two_streets():
    assert grid(3, 3).place(5) == "Street 1 × Avenue 2"


@pytest.mark.parametrize(
    ("xy", "side"),
    [
        ((0, 500), "north"),
        ((300, 400), "northeast"),
        ((500, 0), "east"),
        ((400, -300), "southeast"),
        ((0, -500), "south"),
        ((-300, -400), "southwest"),
        ((-500, 0), "west"),
        ((-400, 300), "northwest"),
    ],
)
def test_a_corner_between_crossings_says_which_way_it_lies(xy, side):
    assert highway(xy).place(2) == f"MG-050, 500 m {side} of Avenida X"


def test_the_distance_is_along_the_road():
    assert highway((-1280, 960), (-2560, 0)).place(3) == "MG-050, 3.2 km west of Avenida X"


def test_a_road_that_doubles_back_gets_no_compass_word():
    assert highway((300, 0), (300, -50), (0, -50)).place(4) == "MG-050, 650 m from Avenida X"


def test_streets_with_no_place_on_earth_get_no_compass_word():
    assert replace(highway((500, 0)), crs=None).place(2) == "MG-050, 500 m from Avenida X"


def test_distances_are_round_in_feet_too(monkeypatch):
    network = highway((203, 0))
    assert network.place(2) == "MG-050, 200 m east of Avenida X"
    monkeypatch.setattr(words, "_locale", words.Locale(miles=True))
    assert network.place(2) == "MG-050, 650 ft east of Avenida X"


def test_unnamed_streets_go_by_the_nearest_crossing():
    xy = [*CROSSING, (100, 0), (0, -200), (0, -400)]
    ends, names = [(0, 1), (0, 2), (0, 3), (3, 4)], ["Rua A", "Rua B", "", ""]
    network = town(xy, ends, names)
    assert network.place(3) == "200 m south of Rua A × Rua B"
    assert network.place(4) == "Dead end 400 m south of Rua A × Rua B"
    ramps = town(xy, ends, names, one_way=True, road_class=RoadClass.MOTORWAY)
    assert ramps.place(3) == "Ramp 200 m south of Rua A × Rua B"


def test_a_named_street_close_by_is_preferred_to_a_far_crossing():
    xy = [*CROSSING, (5000, 0), (5000, 200)]
    network = town(xy, [(0, 1), (0, 2), (2, 3)], ["Avenida X", "MG-050", ""])
    assert network.place(3) == "Dead end 200 m north of MG-050"


@pytest.mark.parametrize(("apart_m", "sides"), [(300, [" (west)", " (east)"]), (20, ["", ""])])
def test_a_crescents_two_crossings_differ_but_a_divided_roads_do_not(apart_m, sides):
    network = town([(0, 0), (apart_m, 0), (10, 90)], [(0, 1), (0, 2), (2, 1)], ["A", "B", "B"])
    assert [network.place(0), network.place(1)] == [f"A × B{side}" for side in sides]


@pytest.mark.parametrize(
    ("name", "places"),
    [
        ("", ["Corner 1", "400 m east of corner 0", "400 m west of corner 1"]),
        ("A", ["A, corner 1", "A, 400 m east of corner 0", "A, 400 m west of corner 1"]),
    ],
)
def test_a_town_without_named_crossings_uses_corner_ids(name, places):
    xy = [(0, 0), (1200, 0), (400, 0), (800, 0)]
    network = town(xy, [(0, 2), (2, 3), (3, 1)], [name] * 3, added=2)
    assert [network.place(corner) for corner in (1, 2, 3)] == places
