"""Searching on when a check finds that Jarvis's approximation flattered a plan."""

from collections.abc import Callable, Iterator

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.search.best.board import Board, build_board
from patrolcube.solver.search.best.crew import Crew
from patrolcube.solver.search.best.sampling import sample_corners
from patrolcube.solver.search.best.schedule import plan_stages
from patrolcube.solver.search.best.sites import sites_around
from patrolcube.solver.search.best.state import place
from patrolcube.solver.search.best.walkers import Population
from patrolcube.solver.search.task import Task
from patrolcube.solver.units import Plan

_MARGINS = (0.002, 0.004, 0.008, 0.012, 0.02)
_EFFORT = 0.25
_HOT_GENERATIONS = 3  # are skipped, as the errors are known only near the plan that was checked
_MOST_FAILING_POINTS = 200


def corrections(
    task: Task, checked: Evaluation, check: Callable[[Plan], Evaluation], effort: float, crew: Crew
) -> Iterator[Evaluation]:
    """Checked plans, each found with the targets raised by the errors seen in the one before."""
    rng, stage = np.random.default_rng(task.seed), plan_stages(task, _EFFORT * effort, None)[-1]
    corners = np.array([unit.corner for unit in checked.plan])
    failing = rng.permutation(np.flatnonzero(checked.not_close))[:_MOST_FAILING_POINTS]
    points = crew.run(lambda: sample_corners(task.problem, stage.points, including=failing))
    sites = np.union1d(sites_around(task, corners, stage.sites, rng), corners)
    board = build_board(task, points, sites, crew)
    for margin in _MARGINS:
        stricter = _calibrated(board, points.corners, corners, checked, margin)
        population = Population(stricter, [corners, corners], crew)
        for heat in stage.heats[_HOT_GENERATIONS:]:
            population.shake(2, stage.steps, heat, rng)
        population.descend(stage.trials)
        corners = population.record_corners
        checked = check(task.plan_at(corners))
        yield checked


def _calibrated(
    board: Board, points: Ints, corners: Ints, checked: Evaluation, margin: float
) -> Board:
    """A board on which Jarvis's figures miss a target where the checked ones do."""
    _, seen = place(board, np.searchsorted(board.sites, corners))
    goal, targets = board.goal, checked.problem.targets
    alpha = _raised(targets.alpha, seen.near.reliability, checked.reliability[points])
    beta = _raised(targets.beta, seen.close.reliability, checked.close_reliability[points])
    coverage_error = board.shares[seen.near.reliability >= alpha].sum() - checked.coverage
    busy_error = checked.busy.max() - seen.workload.busy.max()
    if goal.coverage > 0:
        goal = goal._replace(coverage=min(goal.coverage + coverage_error + margin, 1.0))
    if goal.max_busy < 1:
        goal = goal._replace(max_busy=goal.max_busy - busy_error - margin / 2)
    return board._replace(
        goal=goal, alpha=alpha, beta=(beta + 2 * margin * (1 - beta)) * (board.beta > 0)
    )


def _raised(target: float, approximate: Floats, checked: Floats) -> Floats:
    """By point: what the approximation must show for the true reliability to reach `target`.

    An error is known only where the reliability is near the target. Their mean serves elsewhere.
    """
    near = (approximate > 0) & (np.abs(checked - target) <= (1 - target) / 2)
    if target == 0 or not near.any():
        return np.full(len(checked), float(target))
    errors = approximate - checked
    return np.clip(target + np.where(near, errors, errors[near].mean()), 1e-9, 1.0)
