"""Searching on when a check finds that Jarvis's approximation flattered a plan."""

from collections.abc import Callable, Iterator

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.search.best.board import Board, build_board
from patrolcube.solver.search.best.crew import Crew
from patrolcube.solver.search.best.sampling import sample_corners
from patrolcube.solver.search.best.schedule import plan_stages
from patrolcube.solver.search.best.score import ranking
from patrolcube.solver.search.best.sites import sites_around
from patrolcube.solver.search.best.state import place
from patrolcube.solver.search.best.walkers import Population
from patrolcube.solver.search.task import Task
from patrolcube.solver.units import Plan

_EFFORT = 0.25
_FIRST_GENERATIONS = (0, 3, 6, 6, 8, 8, 9, 9)
"""Each try skips more of the heat, and so stays nearer to where the errors are known."""
_ROAMING_TRIES = 2
_TINY = 1e-4
_MARGIN_STEP = 0.002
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
    for attempt, first in enumerate(_FIRST_GENERATIONS):
        sites = np.searchsorted(board.sites, [unit.corner for unit in checked.plan])
        stricter = _inflated(board, sites, checked, points.corners)
        if attempt >= _ROAMING_TRIES:
            stricter = _pointwise(stricter, sites, checked, points.corners)
        stricter = _with_margins(stricter, sites, checked, _MARGIN_STEP * (attempt + 1))
        population = Population(stricter, [board.sites[sites]] * 2, crew)
        for heat in stage.heats[first:]:
            population.shake(2, stage.steps, heat, rng)
        population.descend(stage.trials)
        found = check(task.plan_at(population.record_corners))
        checked = min(found, checked, key=ranking) if attempt else found
        yield found


def _inflated(board: Board, sites: Ints, checked: Evaluation, points: Ints) -> Board:
    """Neighbours are busy together more often than Jarvis allows, the more so in a crowd."""
    near = place(board, sites)[1].near
    errors = np.log((1 + _TINY - checked.reliability[points]) / (1 + _TINY - near.reliability))
    counts = np.arange(len(board.inflation))
    totals, seen = (np.bincount(near.units, w, len(counts)) for w in (errors, None))
    known = np.flatnonzero(seen)
    mean_errors = np.interp(counts, known, totals[known] / seen[known])
    return board._replace(inflation=np.exp(mean_errors * (counts > 0)))


def _pointwise(board: Board, sites: Ints, checked: Evaluation, points: Ints) -> Board:
    """Shift each point's targets by the error that is left there."""
    seen = place(board, sites)[1]

    def shifted(targets: Floats, approximate: Floats, true: Floats) -> Floats:
        ratio = np.clip((1 + _TINY - approximate) / (1 + _TINY - true[points]), 0.5, 2)
        return np.maximum(1 - (1 - targets) * ratio, _TINY) * (targets > 0)

    return board._replace(
        alpha=shifted(board.alpha, seen.near.reliability, checked.reliability),
        beta=shifted(board.beta, seen.close.reliability, checked.close_reliability),
    )


def _with_margins(board: Board, sites: Ints, checked: Evaluation, margin: float) -> Board:
    """A search leaves many points only just over their targets, where any error fails them."""
    goal, seen = board.goal, place(board, sites)[1]
    if goal.coverage > 0:
        goal = goal._replace(coverage=min(goal.coverage + margin, 1.0))
    if goal.reached > 0:
        error = goal.reached - seen.score.unreached - checked.reached_share
        goal = goal._replace(reached=goal.reached + error + margin / 4)
    if goal.max_busy < 1:
        error = checked.busy.max() - seen.workload.busy.max()
        goal = goal._replace(max_busy=goal.max_busy - error - margin / 2)
    alpha, beta = (t + 3 * margin * (1 - t) * (t > 0) for t in (board.alpha, board.beta))
    return board._replace(goal=goal, alpha=alpha, beta=beta)
