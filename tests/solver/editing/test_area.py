from dataclasses import replace

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from patrolcube import Project
from patrolcube.errors import InputError
from patrolcube.solver.call_log import CallLog, Precision
from patrolcube.solver.editing.area import with_area
from patrolcube.solver.editing.closures import cut_off, street_named, with_closure
from patrolcube.solver.editing.demand import spread_counts
from patrolcube.solver.editing.unit_types import with_unit_types
from patrolcube.solver.queueing.methods import evaluate
from patrolcube.solver.solve import solve
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.travellers import Closure
from patrolcube.solver.units import UnitType, make_plan
from tests.towns import grid, problem_on


def strip(west, east):
    return Area.from_shape(shapely.box(west, -100, east, 100))


def test_a_union_fills_slivers_but_not_real_gaps():
    union = Area.union([strip(-100, 495), strip(505, 900), strip(1100, 1600)])
    assert union.holds(grid(4).corner_xy).tolist() == [True, True, False, True]


def test_the_rate_follows_the_logged_calls_inside_and_comes_back():
    zeros = np.zeros(4, dtype=int)
    calls = CallLog(
        corner=np.array([0, 2, 2, 2]),
        time_s=zeros,
        precision=Precision.MINUTE,
        priority=zeros - 1,
        on_scene_min=np.ones(4),
        rows=4,
    )
    project = Project("Line", problem_on(grid(3), calls_per_hour=8), calls=calls)
    inside = with_area(project, strip(-100, 600))
    assert inside.problem.calls_per_hour == 2
    assert with_area(inside, None).problem.calls_per_hour == 8


def test_an_area_gives_the_figures_of_a_town_that_ends_there():
    small = problem_on(grid(3), [1, 2, 3], calls_per_hour=1)
    large = problem_on(grid(30), [1, 2, 3] * 10, calls_per_hour=1, area=strip(-100, 1100))
    plan = make_plan(["car", "car"], [0, 2])
    alone, within = evaluate(small, plan), evaluate(large, plan)
    assert within.travel_min[:3] == pytest.approx(alone.travel_min)
    assert within.feasible == alone.feasible
    assert not within.not_close.any()


def test_calls_that_follow_the_streets_move_to_an_area_in_the_outskirts_and_back():
    problem = problem_on(grid(6), built_up=strip(-100, 1100))
    town = Project("", replace(problem, demand=problem.street_demand()))
    rural = with_area(town, strip(1900, 2600))
    assert rural.problem.shares == pytest.approx([0, 0, 0, 0, 2 / 3, 1 / 3])
    assert with_area(rural, None).problem.shares == pytest.approx([0.2, 0.4, 0.4, 0, 0, 0])


def test_a_search_posts_inside_the_area():
    problem = problem_on(grid(30), calls_per_hour=0.2, area=strip(-100, 1100))
    result = solve(problem, {"car": 2})
    assert result.evaluation.feasible
    assert {unit.corner for unit in result.plan} <= {0, 1, 2}


def test_a_closure_cuts_off_only_corners_with_no_way_round():
    closures = (Closure(frozenset({0})),)
    assert np.flatnonzero(cut_off(problem_on(grid(4), closures=closures))).tolist() == [0]
    assert not cut_off(problem_on(grid(4, 2), closures=closures)).any()


def test_a_closure_follows_a_renamed_type_and_goes_with_a_removed_one():
    closure = Closure(frozenset({0}), frozenset({"car"}))
    project = with_closure(Project("Line", problem_on(grid(3))), closure)
    renamed = with_unit_types(project, (UnitType("van", 30),), {"car": "van"})
    assert renamed.problem.closures == (replace(closure, types=frozenset({"van"})),)
    on_foot = with_unit_types(project, project.problem.unit_types[:1], {"foot": "foot"})
    assert on_foot.problem.closures == ()


def test_a_misspelt_street_is_refused_with_the_nearest_name():
    assert street_named(grid(3, 2), "street 1") == {2, 3}
    with pytest.raises(InputError, match="Did you mean “Street 1”"):
        street_named(grid(3, 2), "Stret 1")


def test_counts_go_by_street_length_and_every_area_is_accounted_for():
    areas = [strip(-100, 600), strip(850, 950), strip(9000, 9100), strip(0, 10)]
    spread = spread_counts(grid(3), areas, np.array([30, 50, 20, np.nan]))
    assert spread.demand.weights == pytest.approx([10, 20, 50])
    assert (spread.spread, spread.moved, spread.far, spread.blank) == (1, 1, 1, 1)
    assert spread.share_left_out == pytest.approx(0.2)


@settings(derandomize=True, max_examples=20, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 2000), st.integers(1, 999)), min_size=1, max_size=6))
def test_spreading_loses_no_count_in_town(rows):
    areas = [strip(west, west + 120) for west, _ in rows]
    counts = np.array([count for _, count in rows], dtype=float)
    assert spread_counts(grid(5), areas, counts).demand.weights.sum() == pytest.approx(counts.sum())
