from itertools import count

import numpy as np
import pytest

from patrolcube import Model, Targets, Unit, evaluate, solve
from patrolcube.solver.progress import never
from patrolcube.solver.search import paper
from patrolcube.solver.search.paper import covering_posts
from patrolcube.solver.search.task import Task
from tests.towns import grid, problem_on

TOWN = problem_on(grid(12, 12, block_m=400, jitter=0.3))
ROSTER = {"foot": 2, "car": 5}


@pytest.mark.parametrize("start", ["tabu", "random"])
def test_a_seed_fixes_the_plan(start):
    first, again, other = (
        solve(TOWN, ROSTER, search="paper", start=start, seed=s) for s in (1, 1, 2)
    )
    assert first.plan == again.plan != other.plan


def test_stopping_keeps_the_best_plan_so_far():
    seen, asked = [], count()
    result = solve(
        TOWN,
        ROSTER,
        search="paper",
        start="random",
        stop=lambda: next(asked) > 90,
        on_progress=seen.append,
    )
    costs = [paper.penalised(step.evaluation) for step in seen]
    assert len(costs) > 1
    assert costs == sorted(costs, reverse=True)
    assert result.plan == seen[-1].evaluation.plan


def test_the_search_ends_after_2m_fruitless_steps(monkeypatch):
    steps = []
    monkeypatch.setattr(paper, "neighbourhood", lambda *args: steps.append(args[2]) or [])
    paper.paper_search(Task(TOWN, ROSTER), stop=never, on_best=lambda _: None)
    assert steps == list(range(1, 15))


@pytest.mark.parametrize(
    ("fruitless", "tried", "reach_m"), [(7, 10, 2000), (8, 2, 100), (14, 2, 100), (15, 15, 4000)]
)
def test_local_searches_switch_at_the_published_points(fruitless, tried, reach_m):
    street, unit = problem_on(grid(201, block_m=100)), Unit("Car", "car", 100)
    rng = np.random.default_rng(0)
    draws = [paper.neighbourhood(street, unit, fruitless, 10, rng) for _ in range(50)]
    assert {len(set(posts)) for posts in draws} == {tried}
    assert 100 * np.abs(np.array(draws) - 100).max() == reach_m


def test_both_penalties_multiply_the_objective_as_published():
    street = problem_on(grid(10), np.ones(10), calls_per_hour=0, model=Model.PAPER)
    figures = evaluate(street, (Unit("A", "car", 0), Unit("B", "car", 0)))
    # Five corners are covered, at 0 to 2,000 m, and nine of the ten are close.
    assert paper.penalised(figures) == pytest.approx(500 * (0.6 / 0.5) * (2 * 10 / 9))


def test_the_tabu_search_finds_the_only_posts_that_reach_every_corner():
    street = problem_on(grid(27), targets=Targets(t_max_min=2))
    task, rng = Task(street, {"car": 3}), np.random.default_rng(0)
    assert sorted(covering_posts(task, np.zeros(3, int), rng, never)) == [4, 13, 22]
