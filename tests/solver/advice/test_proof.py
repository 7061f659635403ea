import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize

from patrolcube import Model, PostRules, Targets, Unit
from patrolcube.solver.advice.proof import prove_impossible
from patrolcube.solver.progress import never
from patrolcube.solver.search.task import Task
from tests.solver.advice.brute_force import every_plan
from tests.towns import grid, network_of, problem_on


def proof(task, stop=never):
    return prove_impossible(task, next(every_plan(task)), seconds=10, stop=stop)


def random_task(seed, *, idle=False):
    rng = np.random.default_rng(seed)

    def pick(*values):
        return values[rng.integers(len(values))]

    def some_corners():
        return frozenset(rng.choice(8, pick(0, 0, 1, 3), replace=False).tolist())

    problem = problem_on(
        grid(*pick((8, 1), (4, 2)), jitter=pick(0, 0.3), seed=seed),
        rng.integers(0, 3, 8) + np.eye(8)[0],
        calls_per_hour=0 if idle else pick(0, 0.5, 2, 8),
        on_scene_min=pick(0, 15, 15),
        model=pick(*Model),
        exempt=some_corners(),
        posts=PostRules(forbidden=some_corners()),
        targets=Targets(
            t_max_min=pick(0.5, 1, 1, 1.5, 2.5),
            alpha=pick(0, 0.5, 0.9),
            beta=pick(0, 0.5, 0.5),
            coverage=pick(0, 0.6, 0.8, 1),
            max_busy=pick(1, 1, 0.3),
        ),
    )
    roster = pick({"car": 1}, {"car": 2}, {"car": 1, "foot": 1})
    units = [name for name, count in roster.items() for _ in range(count)][: pick(0, 1, 2)]
    current = tuple(
        Unit(str(index), name, int(rng.integers(8)), pinned=pick(False, False, True))
        for index, name in enumerate(units)
    )
    return Task(problem, roster, current, pick(None, None, 0, 1))


@settings(max_examples=120)
@given(st.integers(0, 10**6))
def test_no_proof_is_given_when_any_plan_is_feasible(seed):
    task = random_task(seed)
    assert not (proof(task) and any(plan.feasible for plan in every_plan(task)))


@settings(max_examples=120)
@given(st.integers(0, 10**6))
def test_with_nobody_busy_every_impossible_task_is_proved(seed):
    task = random_task(seed, idle=True)
    assert bool(proof(task)) != any(plan.feasible for plan in every_plan(task))


def test_overload_quotes_erlangs_loss():
    problem = problem_on(grid(2), calls_per_hour=4)  # two units lose a fifth of one erlang
    assert "free for only 80% of calls" in proof(Task(problem, {"car": 2}))


def test_the_workload_proof_quotes_the_load_carried():
    problem = problem_on(grid(2), calls_per_hour=4, targets=Targets(alpha=0.5, max_busy=0.35))
    assert "busy 40% of the time" in proof(Task(problem, {"car": 2}))


@pytest.mark.parametrize(("cars", "proved"), [(39, True), (40, False)])
def test_a_long_street_needs_a_car_for_every_five_corners(cars, proved):
    problem = problem_on(grid(200), calls_per_hour=0, targets=Targets(t_max_min=1, coverage=0))
    assert bool(proof(Task(problem, {"car": cars}))) == proved


def test_parallel_streets_are_not_added_together():
    network = network_of([(0, 0), (1000, 0)], [(0, 1), (0, 1)])
    problem = problem_on(network, calls_per_hour=0, targets=Targets(t_max_min=2, coverage=1))
    assert proof(Task(problem, {"car": 1})) == ""


def test_a_stopped_proof_claims_nothing():
    task = Task(problem_on(grid(30), calls_per_hour=0), {"car": 1})
    assert proof(task)
    assert proof(task, stop=lambda: True) == ""


def test_a_model_that_the_solver_rejects_is_no_proof(monkeypatch):
    task = Task(problem_on(grid(30), calls_per_hour=0), {"car": 1})
    assert proof(task)
    rejected = optimize.milp([1], constraints=optimize.LinearConstraint([[1e30]], 1))
    assert rejected.status == 2  # as for an infeasible one
    monkeypatch.setattr(optimize, "milp", lambda *_, **__: rejected)
    assert proof(task) == ""
