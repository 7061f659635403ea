from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from patrolcube import InputError, PostRules, Targets, evaluate, solve
from patrolcube.solver.analysis.beats import Beats
from patrolcube.solver.beat_plan import DispatchRule
from patrolcube.solver.units import make_plan
from tests.fixed_beats import with_beats
from tests.towns import grid, problem_on

OWNER = np.array([0, 1, 1, 1, 1] * 3)
TOWN = problem_on(grid(5, 3), calls_per_hour=2, targets=Targets(coverage=0, beta=0))
PROBLEM = with_beats(TOWN, OWNER)
SWAPPED = make_plan(["car"] * 2, [4, 0])


@pytest.mark.parametrize("rule", DispatchRule)
def test_finds_the_best_posts_within_the_beats(rule):
    problem = replace(PROBLEM, dispatch=rule)
    choices = product(*(np.flatnonzero(beat == OWNER) for beat in range(2)))
    best = min(evaluate(problem, make_plan(["car"] * 2, posts)).objective for posts in choices)
    found = solve(problem, {"car": 2}, current=SWAPPED)
    assert [OWNER[unit.corner] for unit in found.plan] == [0, 1]
    assert found.evaluation.objective == pytest.approx(best, rel=1e-4)


def test_keeps_to_pins_and_post_rules_and_posts_a_unit_without_a_beat():
    problem = replace(PROBLEM, posts=PostRules(forbidden=frozenset({0, 5})))
    current = (SWAPPED[0], replace(SWAPPED[1], pinned=True))
    first, pinned, spare = solve(problem, {"car": 3}, current=current, method="exact").plan
    assert (first.corner, pinned.corner, OWNER[spare.corner]) == (10, 0, 1)


@pytest.mark.parametrize("most", [0, 1])
def test_keeps_to_the_limit_on_moves(most):
    plan = solve(PROBLEM, {"car": 2}, current=SWAPPED, max_moves=most).plan
    assert sum(new != old for new, old in zip(plan, SWAPPED, strict=True)) == most


def test_a_checked_miss_is_not_mended_by_leaving_the_beats():
    problem = replace(PROBLEM, targets=Targets(t_max_min=0.4, coverage=0, beta=0, reached=0.6))
    found = solve(problem, {"car": 2}, method="exact")
    assert [OWNER[unit.corner] for unit in found.plan] == [0, 1]


def test_the_papers_search_is_refused():
    with pytest.raises(InputError, match="in their beats"):
        solve(PROBLEM, {"car": 2}, search="paper")


def test_the_beats_drawn_are_the_zones_wherever_the_units_stand():
    beats, xy = Beats(PROBLEM, SWAPPED), TOWN.network.corner_xy
    assert beats.areas[1].holds(xy).tolist() == (OWNER == 1).tolist()
    assert beats.borders


def test_a_lone_beat_has_no_borders():
    assert not any(map(len, Beats(with_beats(TOWN, 0 * OWNER), SWAPPED).borders))
