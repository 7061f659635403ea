"""Runs the stages from coarse to fine, and judges every plan that it keeps on all corners."""

from collections.abc import Callable
from contextlib import suppress

import numpy as np

from patrolcube.errors import CancelledError
from patrolcube.solver.arrays import Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.queueing.evaluator import evaluate
from patrolcube.solver.search.best.board import Board, build_board
from patrolcube.solver.search.best.crew import Crew
from patrolcube.solver.search.best.sampling import sample_corners
from patrolcube.solver.search.best.schedule import Pace, Stage, plan_stages, useful_seconds
from patrolcube.solver.search.best.score import score_of, standing
from patrolcube.solver.search.best.sites import (
    random_start,
    sites_around,
    spread_sites,
    with_least_upheaval,
)
from patrolcube.solver.search.best.state import place
from patrolcube.solver.search.best.walkers import Population
from patrolcube.solver.search.stopping import Stop, after, either, never
from patrolcube.solver.search.task import UNPOSTED, Task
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
        self._current = (
            self._evaluate(stood) if (stood := _lawful_current(task)) is not None else None
        )
        self._best: Evaluation | None = None
        self._judged = b""

    def run(self, stages: list[Stage], hint: Plan) -> None:
        task = self._task
        if self._current and (task.max_moves == 0 or all(unit.pinned for unit in task.units)):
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
        return min(found, key=lambda evaluation: standing(score_of(evaluation)))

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
        """Allow for the points seeing more coverage, or less, than all the corners do."""
        if self._task.problem.targets.coverage == 0:
            return board
        seen = self._crew.run(lambda: place(board, np.searchsorted(board.sites, corners)))[1].score
        coverage = board.goal.coverage + self._last_shortfall - seen.shortfall + _SAMPLING_MARGIN
        return board._replace(goal=board.goal._replace(coverage=min(coverage, 1.0)))

    def _judge(self, corners: Ints) -> None:
        if corners.tobytes() == self._judged:
            return
        evaluation = self._crew.run(lambda: self._evaluate(corners))
        self._judged, self._last_shortfall = corners.tobytes(), score_of(evaluation).shortfall
        failing = self._rng.permutation(np.flatnonzero(evaluation.not_close))
        self._trouble = np.union1d(self._trouble, failing[:30])
        self._keep(evaluation)

    def _keep(self, evaluation: Evaluation) -> None:
        if not self._best or standing(score_of(evaluation)) < standing(score_of(self._best)):
            self._best = evaluation
            self._on_best(evaluation)

    def _rename(self) -> None:
        assert self._best
        corners = with_least_upheaval(self._task, np.array([u.corner for u in self._best.plan]))
        dealt = self._crew.run(lambda: self._evaluate(corners))
        # The order of units settles ties, so this can change the figures.
        miss, objective = standing(score_of(self._best))
        if standing(score_of(dealt)) <= (miss * (1 + 1e-9), objective * (1 + 1e-6)):
            self._best = dealt

    def _evaluate(self, corners: Ints) -> Evaluation:
        return evaluate(self._task.problem, self._task.plan_at(corners))


def _lawful_current(task: Task) -> Ints | None:
    """The corners of the current plan, if the search itself could have come up with it."""
    corners = np.array([unit.corner for unit in task.units])
    lawful = (corners == task.homes) | task.problem.allowed_posts[corners]
    return corners if (lawful & (corners != UNPOSTED)).all() else None
