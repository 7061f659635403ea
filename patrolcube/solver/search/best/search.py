"""Runs the stages from coarse to fine, and judges every plan that it keeps on all corners."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial

import numpy as np

from patrolcube.errors import CancelledError
from patrolcube.solver.arrays import Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.progress import Stop, after, either, never
from patrolcube.solver.search.best import sampling
from patrolcube.solver.search.best.data import SearchData
from patrolcube.solver.search.best.pool import WorkerPool
from patrolcube.solver.search.best.population import Population
from patrolcube.solver.search.best.rules import aimed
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
from patrolcube.solver.search.best.score import sort_key
from patrolcube.solver.search.best.tables import build_search_data
from patrolcube.solver.search.objective import ranking
from patrolcube.solver.search.task import OnBest, Task, ignore
from patrolcube.solver.units import Plan

_CELLS_JUDGED_PER_GENERATION = 400_000
_GENERATIONS_PER_SIMULATION = 6
_SAMPLING_MARGIN = 0.001
_DRAFT_MISSES = 3
"""The draft is given up once so many of its generations in a row have missed a target."""
_RETRY_EFFORT = 0.25
_RETRY_GENERATIONS = (0, 3, 6, 6, 8, 8, 9, 9)
"""Each retry starts annealing at a lower temperature, so stays where the errors are known."""
_RETRY_MARGIN = 0.002
_MOST_FAILING_POINTS = 200


def best_search(
    task: Task,
    *,
    hint: Plan = (),
    effort: float = 1.0,
    seconds: float | None = None,
    stop: Stop = never,
    on_best: OnBest = ignore,
) -> tuple[Evaluation, list[Plan]]:
    """The best plan found, or the nearest to the targets; and the last stage's leaders.

    Unlike `stop`, the time limit waits for the first annealed plan: all before it are random.
    """
    time_is_up: Stop = never
    if seconds is not None:
        seconds = useful_seconds(task, seconds)
        time_is_up = after(seconds)
    with WorkerPool(either(stop, lambda: search.has_annealed and time_is_up())) as pool:
        search = _Search(task, pool, Pace(seconds), on_best, hint)
        with suppress(CancelledError):
            search.run(plan_stages(task, effort, seconds))
    return search.best, list(map(task.plan_at, search.leaders))


def retry(
    task: Task,
    checked: Evaluation,
    check: Callable[[Plan], Evaluation],
    effort: float,
    pool: WorkerPool,
) -> Iterator[Evaluation]:
    """Checked plans, each found with the targets shifted by the errors seen in the best so far."""
    rng, stage = (
        np.random.default_rng(task.seed),
        plan_stages(task, _RETRY_EFFORT * effort, None)[-1],
    )
    corners = task.corners_in(checked.plan)
    failing = rng.permutation(np.flatnonzero(checked.not_close))[:_MOST_FAILING_POINTS]
    points = pool.run(
        lambda: sampling.sample_corners(task.problem, stage.points, including=failing)
    )
    sites = np.union1d(sampling.sites_around(task, corners, stage.sites, rng), corners)
    data = build_search_data(task, points, sites, pool, horizon=stage.horizon)
    for attempt, first in enumerate(_RETRY_GENERATIONS):
        margin = _RETRY_MARGIN * (1 if checked.feasible else attempt + 1)
        stricter = aimed(task, data, points.corners, checked, margin)
        population = Population(stricter, [task.corners_in(checked.plan)] * 2, pool)
        for temperature in stage.temperatures[first:]:
            population.anneal(2, stage.steps, temperature, rng)
        population.descend(stage.trials)
        found = check(task.plan_at(population.record_corners))
        checked = min(found, checked, key=ranking) if attempt else found
        yield found


class _Search:
    def __init__(
        self, task: Task, pool: WorkerPool, pace: Pace, on_best: OnBest, hint: Plan
    ) -> None:
        self._task, self._pool, self._pace, self._on_best = task, pool, pace, on_best
        self._rng, self._hint = np.random.default_rng(task.seed), hint
        self._failing: Ints = np.empty(0, dtype=int)
        """Corners that were found not close, and so must be among the points."""
        self._draft_misses = 0 if can_draft(task) else _DRAFT_MISSES
        self._whole_town: SearchData | None = None
        first = sampling.random_start(task, task.open_posts, self._rng, hint)
        self.best = self._start = self._judged = task.estimate(task.plan_at(first))
        self.leaders: list[Ints] = []
        """The corners of the best plans of the last stage that was finished."""
        on_best(self.best)

    @property
    def has_annealed(self) -> bool:
        """Whether a plan that came from annealing has been judged."""
        return self._judged is not self._start

    def run(self, stages: list[Stage]) -> None:
        for stage in stages:
            self.leaders = self._anneal(stage, self.leaders)
            if self._hint and stage is stages[0]:
                self.leaders.insert(1, self._task.corners_in(self._start.plan))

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
        judged = [task.corners_in(self._judged.plan)] if elite else []
        data = self._whole_town or build_search_data(
            task, points, np.union1d(sites, [*starts, *judged]), self._pool, horizon=stage.horizon
        )
        sampled = len(points.corners) < task.problem.network.corner_count
        if not sampled and len(sites) == len(task.open_posts):
            self._whole_town = data
        if elite and (sampled or task.sees_rules) and not self._judged.overloaded:
            aim = partial(aimed, task, data, points.corners, self._judged, _SAMPLING_MARGIN)
            data = self._pool.run(aim)

        population = Population(data, starts, self._pool)
        cells = task.problem.network.corner_count * len(task.units)
        stride = 1 + cells // _CELLS_JUDGED_PER_GENERATION
        if task.sees_rules:
            stride = max(stride, _GENERATIONS_PER_SIMULATION)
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

    def _judge(self, corners: Ints) -> None:
        """Evaluate a plan on all corners, and keep it if it is the best so far."""
        plan = self._task.plan_at(corners)
        if self.has_annealed and plan == self._judged.plan:
            return
        self._judged = self._pool.run(lambda: self._task.estimate(plan))
        failing = self._rng.permutation(np.flatnonzero(self._judged.not_close))
        self._failing = np.union1d(self._failing, failing[:30])
        if ranking(self._judged) < ranking(self.best):
            self.best = self._judged
            self._on_best(self.best)
