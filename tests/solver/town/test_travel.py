from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra

from patrolcube.solver.town.network import RoadClass
from patrolcube.solver.town.travel import Travel
from patrolcube.solver.town.travellers import Closure, Traveller
from patrolcube.solver.units import UnitType
from tests.towns import grid, network_of, problem_on

FOOT, CAR = Traveller(12, on_foot=True), Traveller(30)
SQUARE = [(0, 0), (500, 0), (500, 500), (0, 500)]
RING = [(0, 1), (1, 2), (2, 3), (3, 0)]


def test_vehicles_obey_one_way_streets_and_walkers_do_not():
    travel = Travel(network_of(SQUARE, RING, one_way=True))
    assert travel.row(CAR, 1).minutes.tolist() == [3, 0, 1, 2]
    assert travel.row(FOOT, 1).minutes.tolist() == [2.5, 0, 2.5, 5]


def test_a_path_is_a_short_cut_on_foot_only():
    classes = [RoadClass.LOCAL] * 4 + [RoadClass.PATH]
    travel = Travel(network_of(SQUARE, [*RING, (0, 2)], road_class=classes))
    assert travel.row(CAR, 0).metres[2] == 1000
    assert travel.row(FOOT, 0).metres[2] == pytest.approx(500 * 2**0.5)


@given(st.integers(0, 99), st.integers(0, 79))
def test_routes_match_scipy(seed, source):
    town = grid(10, 8, jitter=0.45, seed=seed)
    matrix = coo_array((town.segments.length_m, town.segments.ends.T), shape=(80, 80))
    expected = dijkstra(matrix, directed=False, indices=source)
    assert Travel(town).row(CAR, source).metres == pytest.approx(expected)


def test_rows_are_forgotten_beyond_the_memory_cap():
    travel = Travel(grid(10, 10), memory_cap_bytes=4000)
    rows = [travel.row(CAR, corner) for corner in range(100)]
    assert travel.row.cache_info().currsize * np.array(rows[0]).nbytes == 4000


def test_road_speeds_are_posted_or_by_class_and_the_quickest_route_need_not_be_shortest():
    town = network_of(SQUARE, RING, road_class=[RoadClass.LOCAL] + [RoadClass.MOTORWAY] * 3)
    town = replace(town, segments=replace(town.segments, speed_kph=np.array([10, np.nan, 60, 90])))
    van = UnitType("van", 25, road_speeds=True)
    row = Travel(town).row(
        problem_on(town, unit_types=(van,), speed_factor=0.5).traveller("van"), 0
    )
    assert (row.minutes[1], row.metres[1]) == pytest.approx((2 * (1 / 3 + 1 / 2 + 1 / 3), 1500))


def test_a_closed_street_sends_round_only_the_types_that_it_names():
    town = network_of(SQUARE, RING)
    problem = problem_on(town, closures=(Closure(frozenset({0}), frozenset({"car"})),))
    metres = [Travel(town).row(problem.traveller(name), 0).metres[1] for name in ("car", "foot")]
    assert metres == [1500, 500]


def test_a_corner_behind_a_closure_is_reached_at_a_crawl():
    assert Travel(grid(3)).row(replace(CAR, closed=frozenset({1})), 0).minutes.tolist() == [0, 1, 5]
