from dataclasses import replace
from itertools import combinations, pairwise, permutations, product

import numpy as np
import pytest

import patrolcube
from patrolcube import InputError, RoundSetup, evaluate, plan_rounds
from patrolcube.solver.hours import Hours
from patrolcube.solver.rounds.circuits import Circuit, best_within, quickest_orders
from patrolcube.solver.rounds.cost import AwayCost
from patrolcube.solver.rounds.hot_spots import Peak, find_hot_spots
from patrolcube.solver.rounds.routes import Router
from patrolcube.solver.town.travellers import Closure
from patrolcube.solver.units import make_plan
from patrolcube.wording import of_rounds
from tests.fixed_beats import with_beats
from tests.patrols import HOT, log_at, patrolled_town
from tests.towns import grid, network_of, problem_on


def with_setup(project, **changes):
    return replace(project, rounds=replace(project.rounds, **changes))


def test_hot_spots_are_the_publics_in_the_shifts_hours():
    corners = np.repeat([3, 7, 12], 120)
    log = log_at(corners, hour=np.where(corners == 7, 23, 10), own_activity=corners == 12)
    problem = problem_on(grid(21))
    for hours, corner in (("6-14", 3), ("22-6", 7)):
        [spot] = find_hot_spots(log, problem, Hours.parse(hours), 0.2).spots
        assert (spot.corner, spot.calls, spot.street_share) == (corner, 120, pytest.approx(1 / 20))


def test_a_hot_spots_busiest_hours_are_a_quarter_of_the_shift_if_any_stand_out():
    def peak(calls_by_hour):
        log = log_at([3] * 120, hour=np.repeat(np.arange(22, 30) % 24, calls_by_hour))
        return find_hot_spots(log, problem_on(grid(21)), Hours.parse("22-6"), 0.2).spots[0].peak

    assert peak([10, 30, 30, 10, 10, 10, 10, 10]) == Peak(23, 1, 0.5, stands_out=True)
    assert not peak([14, 18, 18, 14, 14, 14, 14, 14]).stands_out


def test_the_forecast_is_judged_on_calls_that_it_has_not_seen():
    log = log_at([3] * 200 + [3] * 25 + [9] * 75)
    forecast = find_hot_spots(log, problem_on(grid(21)), Hours(), 0.2).forecast
    assert (forecast.later_calls, forecast.calls_share) == (100, 0.25)
    assert forecast.street_share == pytest.approx(1 / 20)


def test_calls_spread_evenly_make_no_hot_spot():
    log = log_at(np.tile(np.arange(1, 20), 20))
    assert not find_hot_spots(log, problem_on(grid(21)), Hours(), 0.2).spots


def test_too_few_calls_are_said_to_be_so_and_give_no_round():
    rounds = plan_rounds(replace(patrolled_town(), calls=log_at([9] * 99)))
    assert not rounds.visited
    assert "Too few calls" in next(of_rounds.notes(rounds))


def test_a_foot_patrol_beside_a_car_walks_to_the_hot_spots_near_it():
    plan = make_plan(["foot", "car", "car"], [25, 25, 30])
    walker, car, _ = plan_rounds(replace(patrolled_town(), plan=plan)).units
    assert [place.corner for place in walker.places] == [33], "the only one a block away"
    assert {place.corner for place in car.places} == {9, 18, 49}


@pytest.mark.parametrize("seed", range(5))
def test_every_set_of_places_gets_its_quickest_order(seed):
    minutes = np.random.default_rng(seed).uniform(5, 10, (6, 6))  # one-way, with no short cuts
    np.fill_diagonal(minutes, 0)
    expected = {}
    for places in (c for size in range(1, 6) for c in combinations(range(1, 6), size)):
        travel = min(
            sum(minutes[leg] for leg in pairwise((0, *p, 0))) for p in permutations(places)
        )
        if travel + 10 * len(places) <= 73:
            expected[places] = travel
    found = sorted(quickest_orders(minutes, 10, 73), key=lambda pair: -pair[1])
    assert {tuple(sorted(order)): travel for order, travel in found} == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(5))
def test_the_budget_goes_where_brute_force_would_put_it(seed):
    rng = np.random.default_rng(seed)
    circuits = [
        [Circuit((1,), 1, int(rng.integers(9)) / 8, int(rng.integers(1, 99))) for _ in range(4)]
        for _ in range(4)
    ]
    choices = product(*([Circuit(), *own] for own in circuits))
    allowed = (choice for choice in choices if sum(circuit.cost_min for circuit in choice) <= 1.05)
    best = max(sum(circuit.worth for circuit in choice) for choice in allowed)
    assert sum(circuit.worth for circuit in best_within(circuits, 1.05)) == pytest.approx(best)


def test_a_route_never_goes_the_wrong_way_or_through_a_closure():
    square = [(0, 0), (500, 0), (500, 500), (0, 500)]
    ring = network_of(square, [(0, 1), (1, 2), (2, 3), (3, 0)], one_way=True, names=[*"NESW"])
    problem = problem_on(ring)
    drive, walk = (Router(problem, kind).leg(1, 0) for kind in ("car", "foot"))
    assert (drive.streets, drive.minutes) == (("E", "S", "W"), pytest.approx(3))
    assert (walk.xy.tolist(), walk.minutes) == ([[500, 0], [0, 0]], pytest.approx(6))
    closed = replace(problem, closures=(Closure(frozenset([0])),))
    assert not Router(closed, "car").can_visit(0, 2)
    assert Router(closed, "foot").leg(1, 0).nodes == (1, 2, 3, 0)


def test_a_lone_units_cost_is_the_longer_way_to_its_calls():
    problem = problem_on(grid(5), np.array([1.0, 0, 0, 0, 0]))
    cost = AwayCost(problem, make_plan(["car"], [0]))
    assert cost.together([{0: 0.75, 4: 0.25}], seed=0) == pytest.approx(0.25 * 4)


def test_the_cost_is_near_that_of_every_combination_of_whereabouts():
    problem, posts = problem_on(grid(6, 6), calls_per_hour=3), [7, 10, 26]
    where = [{7: 0.5, 0: 0.3, 14: 0.2}, {10: 0.4, 5: 0.6}, {26: 0.3, 35: 0.3, 20: 0.4}]

    def travel_min(corners):
        return evaluate(problem, make_plan(["car"] * 3, corners)).mean_travel_min

    mean_min = sum(
        np.prod([own[corner] for own, corner in zip(where, corners, strict=True)])
        * travel_min(corners)
        for corners in product(*where)
    )
    found = AwayCost(problem, make_plan(["car"] * 3, posts)).together(where, seed=0)
    assert found == pytest.approx(mean_min - travel_min(posts), abs=0.02)


def test_rounds_fit_the_free_time_stay_in_their_beat_and_differ():
    project = with_setup(patrolled_town(), max_cost_min=5, every_min=60)
    rounds = plan_rounds(project)
    assert rounds.units[0].free_min == pytest.approx(60 * rounds.evaluation.free[0])
    for own, beat in zip(rounds.units, (HOT[:4], HOT[4:]), strict=True):
        orders = {tuple(stop.place.corner for stop in each.stops) for each in own.rounds}
        assert len(orders) == 3
        assert set().union(*orders) <= set(beat)
        for each in own.rounds:
            assert each.minutes <= own.free_min
            assert each.legs[0].nodes[0] == each.way_back.nodes[-1] == own.unit.corner
    again = plan_rounds(project)
    assert (again.cost_min, again.visited) == (rounds.cost_min, rounds.visited)


@pytest.mark.parametrize("limit_min", [0, 0.03, 0.1])
def test_rounds_keep_within_the_limit(limit_min):
    rounds = plan_rounds(with_setup(patrolled_town(), max_cost_min=limit_min))
    assert rounds.cost_min <= limit_min
    assert rounds.visited or not limit_min


def test_added_and_struck_places_are_obeyed_and_saved(tmp_path):
    setup = RoundSetup(max_cost_min=5, street_share=0.2).adding(0).striking(HOT[0])
    patrolcube.save(replace(patrolled_town(), rounds=setup), tmp_path / "town.patrol")
    rounds = plan_rounds(patrolcube.load(tmp_path / "town.patrol"))
    assert rounds.setup == setup
    for each in rounds.units[0].rounds:
        assert {stop.place.corner for stop in each.stops} & {0, HOT[0]} == {0}
    assert rounds.units[0].rounds
    with pytest.raises(InputError, match="corner number"):
        replace(patrolled_town(), rounds=setup.adding(64))


def test_rounds_follow_fixed_beats_and_not_the_nearest_post():
    project = with_setup(patrolled_town(), max_cost_min=5)
    north = np.arange(64) // 32
    rounds = plan_rounds(replace(project, problem=with_beats(project.problem, north)))
    places = [{place.corner for place in own.places} for own in rounds.units]
    assert places == [{9, 14, 18, 29}, {33, 46, 49, 54}]
    assert all(own.rounds for own in rounds.units)


def test_only_units_that_may_answer_cost_anything_away_from_their_posts():
    service = patrolcube.Service().with_rules(types={"car"})
    problem = problem_on(grid(5), np.array([1.0, 0, 0, 0, 0]), service=service)
    cost = AwayCost(problem, make_plan(["car", "foot"], [0, 0]))
    assert (cost.alone(0, 4), cost.alone(1, 4)) == pytest.approx((4, 0))
