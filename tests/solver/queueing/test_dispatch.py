"""Own beat first, with beats that put units out of reach before near ones."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks import plain_numpy
from patrolcube import Model, Targets, evaluate
from patrolcube.solver.analysis.beats import Beats
from patrolcube.solver.analysis.briefs import unit_briefs
from patrolcube.solver.analysis.tradeoff import own_beat_tradeoff, own_unit_share
from patrolcube.solver.beat_plan import DispatchRule
from patrolcube.solver.queueing import dispatch
from patrolcube.solver.queueing.evaluator import Evaluator, travel_minutes
from patrolcube.solver.units import make_plan
from patrolcube.wording.of_caveats import caveats
from tests.fixed_beats import with_beats
from tests.towns import grid, problem_on

# Trips are so short beside the time on scene that every unit has the same service rate.
NO_BEATS = problem_on(
    grid(7, block_m=20), calls_per_hour=0.12, on_scene_min=600, targets=Targets(t_max_min=0.1)
)
PLAN = make_plan(["car"] * 3, [0, 3, 6])
OWNER = np.array([2, 2, 0, 0, 1, 1, 0])
PROBLEM = with_beats(NO_BEATS, OWNER)
MINUTES = travel_minutes(PROBLEM, PLAN)
KEYS = MINUTES + 100 * (np.arange(3)[:, None] != OWNER)
ORDERS = np.argsort(KEYS, axis=0, kind="stable").T
LOAD = 1.2


def answering(state, corner, orders=ORDERS):
    return next((unit for unit in orders[corner] if not state >> unit & 1), None)


def chain(orders=ORDERS):
    rates = np.zeros((8, 8))
    for state in range(8):
        for corner, share in enumerate(PROBLEM.shares):
            if (unit := answering(state, corner, orders)) is not None:
                rates[state, state | 1 << unit] += LOAD * share
        for unit in range(3):
            rates[state, state & ~(1 << unit)] += state >> unit & 1
    balance = np.vstack([(rates - np.diag(rates.sum(axis=1))).T, np.ones(8)])
    return np.linalg.lstsq(balance, np.eye(9)[8])[0]


def brute_force_reliability(limit_min):
    sets = (1 << np.arange(3)) @ (limit_min >= MINUTES)
    return [sum(p for state, p in enumerate(chain()) if near & ~state) for near in sets]


@pytest.mark.parametrize(
    ("method", "error"), [("exact", 3e-4), ("simulation", 5e-3), ("jarvis", 0.02)]
)
def test_reliability_and_reach_match_a_brute_force_chain(method, error):
    figures = evaluate(PROBLEM, PLAN, method=method)
    reached = [
        sum(p * (MINUTES[answering(s, corner), corner] <= 0.1) for s, p in enumerate(chain()[:7]))
        for corner in range(7)
    ]
    assert figures.reliability == pytest.approx(brute_force_reliability(0.1), abs=error)
    assert figures.close_reliability == pytest.approx(brute_force_reliability(0.2), abs=error)
    assert figures.reached == pytest.approx(reached, abs=error)
    assert figures.reached[0] < figures.reliability[0] - 0.2


def test_the_papers_reliability_multiplies_the_busy_shares_of_the_units_in_reach():
    figures = evaluate(replace(PROBLEM, model=Model.PAPER), PLAN)
    q, _ = plain_numpy.correction(3, LOAD * (1 + figures.mean_travel_min / 600))
    expected = [1 - q[near.sum() - 1] * figures.busy[near].prod() for near in MINUTES.T <= 0.1]
    assert figures.reliability == pytest.approx(expected)


@pytest.mark.parametrize(
    ("method", "error"), [("exact", 3e-4), ("simulation", 5e-3), ("jarvis", 0.02)]
)
def test_the_tradeoff_matches_a_brute_force_chain_under_each_rule(method, error):
    found = own_beat_tradeoff(PROBLEM, PLAN, method=method)
    nearest = np.argsort(MINUTES, axis=0, kind="stable").T
    for figures, orders in ((found.own_beat, ORDERS), (found.nearest, nearest)):
        states = chain(orders)[:7]
        weights = np.outer(states / states.sum(), PROBLEM.shares)
        sent = np.array([[answering(s, corner, orders) for corner in range(7)] for s in range(7)])
        assert own_unit_share(figures) == pytest.approx(weights[sent == OWNER].sum(), abs=error)
        travel_min = (weights * MINUTES[sent, np.arange(7)]).sum()
        assert figures.mean_travel_min == pytest.approx(travel_min, abs=error / 5)


@pytest.mark.parametrize("rule", DispatchRule)
def test_beats_and_briefs_are_the_fixed_ones(rule):
    problem = replace(PROBLEM, dispatch=rule)
    assert Beats(problem, PLAN).first_due.tolist() == OWNER.tolist()
    briefs = unit_briefs(evaluate(problem, PLAN))
    assert [b.calls_share for b in briefs] == pytest.approx(np.bincount(OWNER, problem.shares))
    assert briefs[2].always_first == (rule == DispatchRule.OWN_BEAT)


def test_the_beat_of_an_absent_unit_goes_by_nearest_and_says_so():
    evaluator = Evaluator(PROBLEM)
    evaluator(PLAN[1:])
    figures = evaluator(PLAN[:2])
    assert evaluator.dispatch.rank.argmin(axis=0).tolist() == [0, 0, 0, 0, 1, 1, 0]
    assert any("Car 3" in line for line in caveats(figures))


def test_own_beat_without_beats_is_said():
    figures = evaluate(replace(NO_BEATS, dispatch=DispatchRule.OWN_BEAT), PLAN)
    assert any("no fixed beats" in line for line in caveats(figures))


def test_moving_a_unit_gives_the_ranks_of_a_fresh_sort():
    minutes = np.random.default_rng(0).integers(4, size=(6, 50)).astype(np.float32)
    moved = dispatch.rank_units(minutes[:5], minutes[:5])
    dispatch.move_unit(moved, 2, minutes[5], minutes[5])
    fresh = minutes[[0, 1, 5, 3, 4]]
    assert (moved.rank == dispatch.rank_units(fresh, fresh).rank).all()
