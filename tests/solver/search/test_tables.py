from dataclasses import replace

import numpy as np
import pytest
from scipy.sparse.csgraph import shortest_path

from patrolcube import Targets
from patrolcube.solver.progress import never
from patrolcube.solver.search.best.pool import WorkerPool
from patrolcube.solver.search.best.sampling import Sample
from patrolcube.solver.search.best.schedule import plan_stages
from patrolcube.solver.search.best.tables import build_search_data
from patrolcube.solver.search.task import Task
from tests.towns import grid, network_of, problem_on

TOWN = grid(20, 20, block_m=200, jitter=0.3)
HAIRPIN = network_of(
    [(100 * min(corner, 199 - corner), 20 * (corner > 99)) for corner in range(200)],
    [(corner, corner + 1) for corner in range(199)],
)
"""Its two banks are 20 m apart, and joined only at the far end."""


def tabulated_and_true_minutes(network, horizon):
    problem, corners = (
        problem_on(network, targets=Targets(t_max_min=1)),
        np.arange(network.corner_count),
    )
    task = Task(problem, {"motorcycle": 8, "car": 8})
    with WorkerPool(never) as pool:
        points = Sample(corners, problem.shares)
        data = build_search_data(task, points, corners, pool, horizon=horizon)
    streets_m = np.zeros((len(corners), len(corners)))
    streets_m[tuple(network.segments.ends.T)] = network.segments.length_m
    metres = shortest_path(streets_m, directed=False)
    return data.minutes, np.array([metres / 650, metres / 500])


@pytest.mark.parametrize("network", [TOWN, HAIRPIN])
def test_with_no_horizon_every_trip_is_exact(network):
    tabulated, true = tabulated_and_true_minutes(network, 1.0)
    np.testing.assert_allclose(tabulated, true, rtol=1e-5)  # approx is slow on so many


@pytest.mark.parametrize("network", [TOWN, HAIRPIN])
def test_beyond_the_horizon_no_trip_is_too_short_and_within_twice_the_target_none_errs(network):
    tabulated, true = tabulated_and_true_minutes(network, 0.05)
    np.testing.assert_allclose(tabulated[true <= 2], true[true <= 2], rtol=1e-5)
    assert (tabulated >= true * (1 - 1e-5)).all()
    assert true.mean() * 1.001 < tabulated.mean() < true.mean() * 1.3


def test_a_busier_fleet_is_routed_farther_and_a_small_one_everywhere():
    city = problem_on(grid(70, 70, block_m=400))

    def horizon(cars, calls_per_hour):
        task = Task(replace(city, calls_per_hour=calls_per_hour), {"car": cars})
        return plan_stages(task, 0.1, None)[-1].horizon

    assert horizon(60, 5) < horizon(60, 100) < horizon(6, 5) == 1
