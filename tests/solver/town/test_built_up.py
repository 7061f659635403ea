from dataclasses import replace

import numpy as np
import pytest

from patrolcube import InputError, PostRules, PostZone, Project, Targets, evaluate, solve
from patrolcube.solver.analysis.districts import outskirts_figures
from patrolcube.solver.editing.area import with_area, with_built_up, with_outskirts
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.built_up import find_built_up
from patrolcube.solver.town.network import RoadClass
from patrolcube.solver.units import TOWN_UNIT_TYPES, make_plan
from tests.towns import grid, network_of, problem_on, town_with_highway

IN_TOWN = 144


def box(west, south, east, north):
    return Area((np.array([(west, south), (east, south), (east, north), (west, north)], float),))


@pytest.fixture(scope="module")
def project():
    problem = problem_on(town_with_highway(), unit_types=TOWN_UNIT_TYPES, calls_per_hour=2)
    return with_outskirts(Project("", problem), apart=True)


def test_the_highway_is_outskirts_and_has_no_demand(project):
    problem = project.problem
    assert problem.in_town[:IN_TOWN].all()
    assert problem.outskirts[IN_TOWN + 1 :].all()
    assert not problem.shares[problem.outskirts].any()


@pytest.mark.parametrize("network", [grid(12, 12, block_m=100), grid(8, 8, block_m=2000), grid(2)])
def test_streets_that_are_all_town_or_all_country_have_no_outskirts(network):
    assert find_built_up(network) is None


def test_one_click_treats_the_outskirts_like_the_town_and_another_undoes_it(project):
    whole = with_outskirts(project, apart=False)
    assert whole.problem.must_be_close.all()
    assert whole.problem.shares.all()
    again = with_outskirts(whole, apart=True).problem
    assert (again.shares == project.problem.shares).all()


def test_an_area_of_the_users_own_is_all_town_until_it_is_cleared(project):
    own = with_area(project, box(-50, -50, 5000, 1200))
    assert (own.problem.must_be_close == own.problem.in_area).all()
    assert own.problem.shares[IN_TOWN + 3] > 0
    assert (with_area(own, None).problem.in_town == project.problem.in_town).all()


def test_an_outline_that_holds_no_corner_is_refused(project):
    with pytest.raises(InputError, match="holds no corner"):
        with_built_up(project, box(-900, -900, -800, -800))


def test_calls_in_the_outskirts_count_but_tie_no_unit_down(project):
    weights = np.zeros(project.problem.network.corner_count)
    weights[[0, -1]] = 9, 1
    problem = replace(
        problem_on(project.problem.network, weights), built_up=project.problem.built_up
    )
    found = evaluate(replace(problem, calls_per_hour=0), make_plan(["car"], [0]))
    to_the_end_min = (2200 + 10_000) / 500
    assert found.mean_travel_min == pytest.approx(0.1 * to_the_end_min)
    assert found.feasible
    outskirts = outskirts_figures(found)
    assert (outskirts.calls_share, outskirts.mean_travel_min) == pytest.approx(
        (0.1, to_the_end_min)
    )


@pytest.mark.parametrize("search", ["best", "paper"])
def test_foot_units_are_posted_in_the_busiest_third(project, search):
    xy = project.problem.network.corner_xy
    weights = np.exp(-np.hypot(*(xy - 200).T) / 400)
    problem = replace(problem_on(project.problem.network, weights), unit_types=TOWN_UNIT_TYPES)
    problem = replace(problem, built_up=project.problem.built_up)
    allowed = problem.posts_for("foot")
    assert allowed.sum() == pytest.approx(IN_TOWN / 3, abs=2)
    assert np.hypot(*(xy[allowed] - 200).T).max() < 600
    plan = solve(problem, {"foot": 4, "car": 1}, search=search).plan
    assert all(allowed[unit.corner] for unit in plan if unit.type == "foot")


def test_a_proof_knows_where_each_type_may_stand(project):
    problem = replace(project.problem, outskirts_apart=False, targets=Targets(coverage=0))
    car_in_town = replace(problem.unit_type("car"), posted=PostZone.BUSIEST)
    result = solve(replace(problem, unit_types=(car_in_town,)), {"car": 6})
    assert result.verdict == "impossible"


def test_a_list_of_the_only_posts_outranks_a_zone(project):
    problem = replace(project.problem, posts=PostRules(only=frozenset({IN_TOWN + 5})))
    assert np.flatnonzero(problem.posts_for("foot")).tolist() == [IN_TOWN + 5]


def test_foot_units_go_round_a_motorway():
    classes = [RoadClass.MOTORWAY, RoadClass.LOCAL, RoadClass.LOCAL]
    network = network_of(
        [(0, 0), (600, 0), (300, 400)], [(0, 1), (0, 2), (2, 1)], road_class=classes
    )
    problem, plan = problem_on(network, [0, 1, 0]), make_plan(["foot"], [0])
    assert evaluate(problem, plan).mean_travel_min == pytest.approx(3)
    careful = replace(problem, unit_types=TOWN_UNIT_TYPES)
    assert evaluate(careful, plan).mean_travel_min == pytest.approx(5)
