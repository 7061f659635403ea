import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra

from patrolcube.solver.network import RoadClass
from patrolcube.solver.travel import Travel
from patrolcube.solver.units import DEFAULT_UNIT_TYPES
from tests.towns import grid, network_of

FOOT, _, CAR = DEFAULT_UNIT_TYPES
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
