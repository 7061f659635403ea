from dataclasses import replace

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from patrolcube import Service, evaluate
from patrolcube.solver.analysis.beats import Beats
from patrolcube.solver.analysis.briefs import unit_briefs
from patrolcube.solver.beat_plan import BeatPlan, Zoning
from patrolcube.solver.queueing.simulation.steady import simulate
from patrolcube.solver.town.areas import Area
from patrolcube.solver.units import make_plan
from tests.towns import grid, network_of, problem_on


@given(st.lists(st.integers(0, 48), min_size=1, max_size=6), st.sampled_from([0, 0.3]))
def test_beats_share_out_the_land_and_each_holds_the_corners_it_is_first_due_to(posts, jitter):
    problem = problem_on(grid(7, 7, block_m=300, jitter=jitter))
    beats = Beats(
        problem, make_plan(["car", "foot", "car"][: len(posts)] + ["car"] * (len(posts) - 3), posts)
    )
    for unit, area in enumerate(beats.areas):
        held = area.holds(problem.network.corner_xy) if area else False
        assert (held == (beats.first_due == unit)).all()
    assert sum(area.shape.area for area in beats.areas if area) == pytest.approx(beats.land.area)


def test_a_border_crosses_a_street_at_its_middle():
    beats = Beats(problem_on(grid(2, block_m=900)), make_plan(["car"] * 2, [0, 1]))
    [border] = beats.borders
    assert border[:, 0] == pytest.approx(450, abs=0.5)
    assert beats.tints == [0, 1]


def test_a_long_street_stays_in_its_own_beat_past_a_neighbours_corner():
    # The second unit's dead end comes within 100 m of the first one's street, without joining it.
    xy = [(0, 0), (2000, 0), (0, 1500), (900, 100)]
    problem = problem_on(network_of(xy, [(0, 1), (0, 2), (2, 3)]))
    own = Beats(problem, make_plan(["car"] * 2, [0, 3])).area(0)
    assert own.shape.contains(shapely.LineString(xy[:2]))


def test_a_road_between_two_others_does_not_crumble_into_islands():
    xy = [(0, -20), (3000, -20), (0, 20), (3000, 20), (35, 0), (3035, 0), (-9000, 0)]
    roads = network_of(xy, [(0, 1), (2, 3), (0, 2), (4, 5), (6, 0), (6, 4)])
    between = Beats(problem_on(roads), make_plan(["car"] * 2, [0, 4])).area(1)
    assert len(between.rings) == 2, "one round each of its corners"


def test_two_corners_at_one_place_still_give_a_beat():
    problem = problem_on(network_of([(0, 0), (0, 0), (50, 0)], [(0, 1), (1, 2)]))
    assert Beats(problem, make_plan(["car"], [0])).area(0).holds(problem.network.corner_xy).all()


def test_two_like_units_back_each_other_up_as_the_hypercube_says():
    problem = problem_on(grid(2, block_m=1e-3), calls_per_hour=4)
    left, right = unit_briefs(evaluate(problem, make_plan(["car"] * 2, [0, 1]), method="exact"))
    assert (left.backups, right.backups, left.calls_share) == ((1,), (0,), 0.5)
    # With a load of 1: both are free 2/5 of the time, and each alone is busy 1/5.
    assert left.outside_share == pytest.approx(0.2 / (0.6 + 0.2), rel=1e-3)


def test_a_unit_that_may_answer_nothing_has_no_beat_and_backs_up_nobody():
    problem = problem_on(grid(5), service=Service().with_rules(types={"car"}))
    plan = make_plan(["car", "foot", "car"], [0, 1, 4])
    assert 1 not in Beats(problem, plan).first_due
    briefs = unit_briefs(evaluate(problem, plan))
    assert [brief.backups for brief in briefs] == [(2,), (), (0,)]
    assert (briefs[1].calls_share, briefs[1].may_answer) == (0, False)


def test_trips_as_a_backup_count_as_calls_answered_outside_the_beat():
    """Both cars go to every call, and half the calls are in each beat."""
    service = Service().with_rules(units_per_call=(0, 1))
    problem = problem_on(grid(2), calls_per_hour=0.01, service=service)
    found = simulate(problem, make_plan(["car"] * 2, [0, 1]), calls=10_000)
    assert [b.outside_share for b in unit_briefs(found)] == pytest.approx([0.5, 0.5], abs=0.01)


def test_a_fixed_beats_share_is_that_of_its_zones_counts():
    problem, plan = problem_on(grid(2)), make_plan(["car"] * 2, [0, 1])
    zones = tuple(Area.from_shape(shapely.Point(xy).buffer(10)) for xy in problem.network.corner_xy)
    zoning = Zoning(zones, np.arange(2), calls=np.array([30, 10]))
    beats = BeatPlan(zoning, tuple(unit.name for unit in plan), (1, 0))
    briefs = unit_briefs(evaluate(replace(problem, beat_plan=beats), plan))
    assert [brief.calls_share for brief in briefs] == [0.25, 0.75]
