"""Runs the stages from coarse to fine, and judges every plan that it keeps on all corners."""

from collections.abc import Callable
from contextlib import suppress

import numpy as np

from patrolcube.errors import CancelledError
from patrolcube.solver.arrays import Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.progress import Stop, after, either, never
from patrolcube.solver.queueing.evaluator import Evaluator, evaluate
from patrolcube.solver.search.best import sampling
from patrolcube.solver.search.best.data import UNPOSTED, SearchData
from patrolcube.solver.search.best.pool import WorkerPool
from patrolcube.solver.search.best.population import Population
from patrolcube.solver.search.best.schedule import (
    GENERATIONS,
    Pace,
    Stage,
    can_draft,
    draft_generations,
    draft_saving,
    plan_stages,
    useful_seconds,
)
from patrolcube.solver.search.best.score import Score, beta_violation, sort_key
from patrolcube.solver.search.best.state import place
from patrolcube.solver.search.best.tables import build_search_data
from patrolcube.solver.search.task import Task
from patrolcube.solver.units import Plan

_CELLS_JUDGED_PER_GENERATION = 400_000
_SAMPLING_MARGIN = 0.001
_PARTING_COST = 0.002  # of the objective, for all pairs together
_DRAFT_MISSES = 3
"""The draft is given up once so many of its generations in a row have missed a target."""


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
    Unlike `stop`, the time limit waits for the first annealed plan: all before it are random.
    """
    time_is_up: Stop = never
    if seconds is not None:
        seconds = useful_seconds(task, seconds)
        time_is_up = after(seconds)
    with WorkerPool(either(stop, lambda: search.has_annealed and time_is_up())) as pool:
        search = _Search(task, pool, Pace(seconds), on_best)
        with suppress(CancelledError):
            search.run(plan_stages(task, effort, seconds), hint)
    search.part_pairs(stop)
    return search.outcome()


class _Search:
    def __init__(
        self, task: Task, pool: WorkerPool, pace: Pace, on_best: Callable[[Evaluation], None]
    ) -> None:
        self._task, self._pool, self._pace, self._on_best = task, pool, pace, on_best
        self._rng = np.random.default_rng(task.seed)
        self._failing: Ints = np.empty(0, dtype=int)
        """Corners that were found not close, and so must be among the points."""
        self._current = evaluate(task.problem, task.lawful_current) if task.lawful_current else None
        self._best: Evaluation | None = None
        self._draft_misses = 0 if can_draft(task) else _DRAFT_MISSES
        self._whole_town: SearchData | None = None
        self._judged, self._last_coverage, self._last_reached = b"", 0.0, 0.0

    @property
    def has_annealed(self) -> bool:
        """Whether a plan that came from annealing has been judged."""
        return bool(self._judged)

    def run(self, stages: list[Stage], hint: Plan) -> None:
        task = self._task
        if task.is_fixed:
            return
        first = sampling.random_start(task, task.open_posts, self._rng, hint)
        self._keep(self._evaluate(first))
        elite: list[Ints] = []
        for stage in stages:
            elite = self._anneal(stage, elite)
            if hint and stage is stages[0]:
                elite.insert(1, first)
        if task.current:
            self._rename()

    def part_pairs(self, stop: Stop) -> None:
        """Two units on one corner look like a slip, so part them if that costs next to nothing."""
        if not (best := self._best):
            return
        (miss, objective), evaluator = ranking(best), Evaluator(self._task.problem)
        for unit in np.flatnonzero(self._task.homes == UNPOSTED).tolist():
            corners = np.array([posted.corner for posted in best.plan])
            if (corners == corners[unit]).sum() == 1 or stop():
                continue
            moved = np.arange(len(corners)) == unit
            posts = sampling.posts_apart(self._task, corners, unit)
            trials = (evaluator(self._task.plan_at(np.where(moved, p, corners))) for p in posts)
            trial = min(trials, key=ranking, default=best)
            if ranking(trial) <= (miss, objective * (1 + _PARTING_COST)):
                best = trial
        if best is not self._best:
            self._best = evaluate(self._task.problem, best.plan)
            self._on_best(self._best)

    def outcome(self) -> Evaluation:
        found = [plan for plan in (self._current, self._best) if plan]
        return min(found, key=ranking)

    def _anneal(self, stage: Stage, elite: list[Ints]) -> list[Ints]:
        task, rng = self._task, self._rng
        points = self._pool.run(
            lambda: sampling.sample_corners(task.problem, stage.points, including=self._failing)
        )
        if elite:
            leaders = [elite[0]]
            if can_draft(task) and stage.sites < len(task.open_posts):
                leaders += self._pool.map(
                    lambda corners: sampling.centred(task, corners, self._pool.cancelled), leaders
                )
            elite = leaders + elite[1:]
            sites = sampling.sites_around(task, np.concatenate(leaders), stage.sites, rng)
        else:
            sites = sampling.spread_sites(task, points, stage.sites)
        replicas = range(stage.replicas[0])
        starts = elite or [sampling.random_start(task, sites, rng) for _ in replicas]
        data = self._whole_town or build_search_data(
            task, points, np.union1d(sites, starts), self._pool, horizon=stage.horizon
        )
        if len(data.shares) == task.problem.network.corner_count and len(sites) == len(
            task.open_posts
        ):
            self._whole_town = data
        if elite and len(points.corners) < task.problem.network.corner_count:
            data = self._calibrated(data, elite[0])

        population = Population(data, starts, self._pool)
        cells = task.problem.network.corner_count * len(task.units)
        stride = 1 + cells // _CELLS_JUDGED_PER_GENERATION
        for generation in range(GENERATIONS):
            self._breed(population, stage, generation, from_random=not elite and not generation)
            if self._pace.is_overdue(stage):
                break
            if generation % stride == 0:
                self._judge(population.record_corners)
        self._judge(population.record_corners)
        if not self._pace.is_overdue(stage):
            population.descend(stage.trials)
            self._judge(population.record_corners)
        return population.elite()

    def _breed(
        self, population: Population, stage: Stage, generation: int, *, from_random: bool
    ) -> None:
        """Anneal for one generation: on the draft while it serves, else on Jarvis's figures."""
        trusted = self._draft_misses < _DRAFT_MISSES
        busy = population.leader.state.workload.busy.mean()
        draft = trusted and (from_random or generation < draft_generations(self._task, busy))
        steps = self._pace.steps(stage, generation, 1 if trusted else draft_saving(self._task))
        population.anneal(
            stage.replicas[generation],
            steps * stage.draft_work if draft else steps,
            stage.temperatures[generation],
            self._rng,
            draft=draft,
        )
        if draft:
            missed, _ = sort_key(population.leader.best)
            self._draft_misses = self._draft_misses + 1 if missed else 0

    def _calibrated(self, data: SearchData, corners: Ints) -> SearchData:
        """Allow for the points seeing more calls in time, or fewer, than all the corners do."""
        model = data.model
        seen = self._pool.run(lambda: place(data, np.searchsorted(data.sites, corners)))[1].score

        def raised(target: float, missed_by: float, true_share: float) -> float:
            error = target - missed_by - true_share
            return min(target + error + _SAMPLING_MARGIN, 1.0) if target else 0.0

        coverage = raised(model.coverage, seen.shortfall, self._last_coverage)
        reached = raised(model.reached, seen.unreached, self._last_reached)
        return data._replace(model=model._replace(coverage=coverage, reached=reached))

    def _judge(self, corners: Ints) -> None:
        if corners.tobytes() == self._judged:
            return
        evaluation = self._pool.run(lambda: self._evaluate(corners))
        self._judged = corners.tobytes()
        self._last_coverage, self._last_reached = evaluation.coverage, evaluation.reached_share
        failing = self._rng.permutation(np.flatnonzero(evaluation.not_close))
        self._failing = np.union1d(self._failing, failing[:30])
        self._keep(evaluation)

    def _keep(self, evaluation: Evaluation) -> None:
        if not self._best or ranking(evaluation) < ranking(self._best):
            self._best = evaluation
            self._on_best(evaluation)

    def _rename(self) -> None:
        assert self._best
        corners = sampling.assign_nearest(self._task, np.array([u.corner for u in self._best.plan]))
        dealt = self._pool.run(lambda: self._evaluate(corners))
        # The order of units settles ties, so this can change the figures.
        miss, objective = ranking(self._best)
        if ranking(dealt) <= (miss * (1 + 1e-9), objective * (1 + 1e-6)):
            self._best = dealt

    def _evaluate(self, corners: Ints) -> Evaluation:
        return evaluate(self._task.problem, self._task.plan_at(corners))


def ranking(evaluation: Evaluation) -> tuple[float, float]:
    """Total violation of the targets, then objective: the lower of two plans is the better."""
    targets = evaluation.problem.targets
    failing = evaluation.close_reliability[evaluation.not_close]
    score = Score(
        evaluation.objective,
        targets.coverage - evaluation.coverage,
        float(sum(beta_violation(reliability, float(targets.beta)) for reliability in failing)),
        float(np.maximum(evaluation.busy - targets.max_busy, 0).sum()) + evaluation.overloaded,
        max(targets.reached - evaluation.reached_share, 0) + evaluation.response_shortfall,
    )
    return sort_key(score)
