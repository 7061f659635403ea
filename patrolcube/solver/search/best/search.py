"""Runs the stages from coarse to fine, and judges every plan that it keeps on all corners."""

from collections.abc import Callable
from contextlib import suppress

import numpy as np

from patrolcube.errors import CancelledError
from patrolcube.solver.arrays import Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.progress import Stop, after, either, never
from patrolcube.solver.queueing.evaluator import evaluate
from patrolcube.solver.search.best.board import Board, build_board
from patrolcube.solver.search.best.crew import Crew
from patrolcube.solver.search.best.sampling import sample_corners
from patrolcube.solver.search.best.schedule import Pace, Stage, plan_stages, useful_seconds
from patrolcube.solver.search.best.score import ranking
from patrolcube.solver.search.best.sites import (
    random_start,
    sites_around,
    spread_sites,
    with_least_upheaval,
)
from patrolcube.solver.search.best.state import place
from patrolcube.solver.search.best.walkers import Population
from patrolcube.solver.search.task import Task
from patrolcube.solver.units import Plan

_CELLS_JUDGED_PER_GENERATION = 1_000_000
_SAMPLING_MARGIN = 0.001


def best_search(
    task: Task,
    *,
    hint: Plan = (),
    effort: float = 1.0,
    seconds: float | None = None,
    stop: Stop = never,
    on_best: Callable[[Evaluation], None] = lambda _: None,
) -> Evaluation:
    """The best plan found, or the nearest to feasible; never worse than the task's current plan.

    `hint` is a plan worth refining. `effort` scales the work, where `seconds` does not fix it.
    """
    if seconds is not None:
        seconds = useful_seconds(task, seconds)
        stop = either(stop, after(seconds))
    with Crew(stop) as crew:
        search = _Search(task, crew, Pace(seconds), on_best)
        with suppress(CancelledError):
            search.run(plan_stages(task, effort, seconds), hint)
    return search.outcome()


class _Search:
    def __init__(
        self, task: Task, crew: Crew, pace: Pace, on_best: Callable[[Evaluation], None]
    ) -> None:
        self._task, self._crew, self._pace, self._on_best = task, crew, pace, on_best
        self._rng = np.random.default_rng(task.seed)
        self._trouble: Ints = np.empty(0, dtype=int)
        """Corners that were found not close, and so must be among the points."""
        self._current = evaluate(task.problem, task.lawful_current) if task.lawful_current else None
        self._best: Evaluation | None = None
        self._judged, self._last_coverage, self._last_reached = b"", 0.0, 0.0

    def run(self, stages: list[Stage], hint: Plan) -> None:
        task = self._task
        if task.is_fixed:
            return
        first = random_start(task, task.open_posts, self._rng, hint)
        self._keep(self._evaluate(first))
        elite: list[Ints] = []
        for stage in stages:
            elite = self._anneal(stage, elite)
            if hint and stage is stages[0]:
                elite.insert(1, first)
        if task.current:
            self._rename()

    def outcome(self) -> Evaluation:
        found = [plan for plan in (self._current, self._best) if plan]
        return min(found, key=ranking)

    def _anneal(self, stage: Stage, elite: list[Ints]) -> list[Ints]:
        task, rng = self._task, self._rng
        points = self._crew.run(
            lambda: sample_corners(task.problem, stage.points, including=self._trouble)
        )
        if elite:
            sites = sites_around(task, elite[0], stage.sites, rng)
        else:
            sites = spread_sites(task, points, stage.sites, rng)
        starts = elite or [random_start(task, sites, rng) for _ in range(stage.walkers[0])]
        board = build_board(task, points, np.union1d(sites, starts), self._crew)
        if elite and len(points.corners) < task.problem.network.corner_count:
            board = self._calibrated(board, elite[0])

        population = Population(board, starts, self._crew)
        cells = task.problem.network.corner_count * len(task.units)
        stride = 1 + min(cells // _CELLS_JUDGED_PER_GENERATION, 3)
        for generation, (size, heat) in enumerate(zip(stage.walkers, stage.heats, strict=True)):
            population.shake(size, self._pace.steps(stage, generation), heat, rng)
            if generation % stride == 0:
                self._judge(population.record_corners)
        self._judge(population.record_corners)
        population.descend(stage.trials)
        self._judge(population.record_corners)
        return population.elite()

    def _calibrated(self, board: Board, corners: Ints) -> Board:
        """Allow for the points seeing more calls in time, or fewer, than all the corners do."""
        goal = board.goal
        seen = self._crew.run(lambda: place(board, np.searchsorted(board.sites, corners)))[1].score

        def raised(target: float, missed_by: float, true_share: float) -> float:
            error = target - missed_by - true_share
            return min(target + error + _SAMPLING_MARGIN, 1.0) if target else 0.0

        coverage = raised(goal.coverage, seen.shortfall, self._last_coverage)
        reached = raised(goal.reached, seen.unreached, self._last_reached)
        return board._replace(goal=goal._replace(coverage=coverage, reached=reached))

    def _judge(self, corners: Ints) -> None:
        if corners.tobytes() == self._judged:
            return
        evaluation = self._crew.run(lambda: self._evaluate(corners))
        self._judged = corners.tobytes()
        self._last_coverage, self._last_reached = evaluation.coverage, evaluation.reached_share
        failing = self._rng.permutation(np.flatnonzero(evaluation.not_close))
        self._trouble = np.union1d(self._trouble, failing[:30])
        self._keep(evaluation)

    def _keep(self, evaluation: Evaluation) -> None:
        if not self._best or ranking(evaluation) < ranking(self._best):
            self._best = evaluation
            self._on_best(evaluation)

    def _rename(self) -> None:
        assert self._best
        corners = with_least_upheaval(self._task, np.array([u.corner for u in self._best.plan]))
        dealt = self._crew.run(lambda: self._evaluate(corners))
        # The order of units settles ties, so this can change the figures.
        miss, objective = ranking(self._best)
        if ranking(dealt) <= (miss * (1 + 1e-9), objective * (1 + 1e-6)):
            self._best = dealt

    def _evaluate(self, corners: Ints) -> Evaluation:
        return evaluate(self._task.problem, self._task.plan_at(corners))
