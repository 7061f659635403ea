from dataclasses import replace

import numpy as np
import pytest

from patrolcube.errors import InputError
from patrolcube.solver.problem import Targets
from patrolcube.solver.service import Service
from patrolcube.solver.shift import Tour
from patrolcube.solver.station import Station
from patrolcube.solver.units import Unit
from patrolcube.solver.week.posting import post_tours
from tests.towns import grid, problem_on
from tests.weeks import tour, week_for

EFFORT = 0.2


def street_with(weights):
    """So few calls that the nearest unit is nearly always free."""
    targets, service = Targets(coverage=0, beta=0), Service(calls_wait=True)
    problem = problem_on(grid(len(weights)), np.array(weights, float), calls_per_hour=0.2)
    return Station.of("Town", replace(problem, targets=targets, service=service))


def posts(tours):
    return [[unit.corner for unit in each.plan] for each in tours]


def test_an_overlapping_tour_fills_the_gap_that_the_others_leave():
    """Alone, any car would stand among the most calls, at corner 1."""
    tours = [tour(hours, [4]) for hours in ("0-12", "12-24", "10-14")]
    found = post_tours(street_with([0, 3, 0, 0, 0, 0, 0, 1, 0]), tours, effort=EFFORT)
    assert posts(found) == [[1], [1], [7]]


def test_pins_call_signs_and_duties_are_kept():
    plan = (Unit("Adam", "car", 4, pinned=True), Unit("Baker", "car", 5))
    tours = [replace(tour("0-24", 2, briefing_min=15), plan=plan), tour("10-14", [4])]
    day, cover = post_tours(street_with([0, 3, 0, 0, 0, 0, 0, 1, 0]), tours, effort=EFFORT)
    assert day.plan == (plan[0], Unit("Baker", "car", 1))
    assert (cover.plan, day.briefing_min) == ((Unit("Car 1", "car", 7),), 15)


def test_posting_again_never_makes_the_week_worse():
    rng = np.random.default_rng(0)
    station = street_with(rng.random(12))
    tours = [tour(hours, rng.integers(12, size=2).tolist()) for hours in ("0-14", "10-24")]
    once = post_tours(station, tours, effort=EFFORT)
    twice = post_tours(station.edited(seed=1), once, effort=EFFORT / 10)
    before, after, again = (week_for(station, *t).mean_response_min for t in (tours, once, twice))
    assert again <= after < before


def test_a_tour_with_no_units_asks_for_them():
    with pytest.raises(InputError, match="Late"):
        post_tours(street_with([1, 1]), [tour("0-24", 1), Tour("Late")])
