"""Checks the search's plan by a truer method, and searches on if it then misses a target."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial

import numpy as np

from patrolcube.errors import CancelledError
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.progress import Stop
from patrolcube.solver.queueing.methods import bias_corrected, evaluate
from patrolcube.solver.search.best.data import SearchData
from patrolcube.solver.search.best.pool import WorkerPool
from patrolcube.solver.search.best.population import Population
from patrolcube.solver.search.best.sampling import sample_corners, sites_around
from patrolcube.solver.search.best.schedule import plan_stages
from patrolcube.solver.search.best.search import ranking
from patrolcube.solver.search.best.state import place
from patrolcube.solver.search.best.tables import build_search_data
from patrolcube.solver.search.task import Search, Task
from patrolcube.solver.search.within_beats import default_search, search_within_beats
from patrolcube.solver.units import Plan

_NEAR_MISS = 0.03
_GRAVE_ERROR = 0.1
_FRUITLESS_TRIES = 3
_EFFORT = 0.25
_FIRST_GENERATIONS = (0, 3, 6, 6, 8, 8, 9, 9)
"""Each retry starts annealing at a lower temperature, so stays where the errors are known."""
_ROAMING_TRIES = 2
_TINY = 1e-4
_MARGIN_STEP = 0.002
_MOST_FAILING_POINTS = 200


def search_judged_by(method: str) -> Search:
    """The default search, with its result checked and corrected by `method`, and numbered."""

    def search(task: Task, *, hint: Plan, effort: float, stop: Stop) -> Evaluation:
        found = task.numbered(default_search(task, hint=hint, effort=effort, stop=stop))
        return task.numbered(check_and_correct(task, found, method, effort=effort, stop=stop))

    return search


def check_and_correct(
    task: Task,
    found: Evaluation,
    method: str,
    *,
    effort: float = 1.0,
    stop: Stop,
    on_best: Callable[[Evaluation], None] = lambda _: None,
) -> Evaluation:
    """The best plan as `method` judges it; or `found` itself, if Stop comes before any check."""
    if method == Method.JARVIS:
        return found
    check = partial(evaluate, task.problem, method=method, seed=task.seed, stop=stop)
    best = found
    with suppress(CancelledError), WorkerPool(stop) as pool:
        best = check(found.plan)
        if not best.feasible and task.lawful_current and task.lawful_current != found.plan:
            best = min(best, check(task.lawful_current), key=ranking)
        on_best(best)
        hopeless = best.overloaded or not _worth_correcting(found, best)
        if best.feasible or hopeless or task.is_fixed:
            return best
        fruitless = 0
        retries = (
            _corrections_within_beats(task, best, check, effort, stop)
            if task.has_beats
            else corrections(task, best, check, effort, pool)
        )
        for corrected in retries:
            fruitless += 1
            if ranking(corrected) < ranking(best):
                best, fruitless = corrected, 0
                on_best(best)
            if best.feasible or fruitless == _FRUITLESS_TRIES:
                break
    return best


def _worth_correcting(approximate: Evaluation, checked: Evaluation) -> bool:
    """False where even Jarvis's approximation misses widely, and its error adds little."""
    (believed, _), (true, _) = ranking(approximate), ranking(checked)
    return believed <= _NEAR_MISS or true - believed > _GRAVE_ERROR


def corrections(
    task: Task,
    checked: Evaluation,
    check: Callable[[Plan], Evaluation],
    effort: float,
    pool: WorkerPool,
) -> Iterator[Evaluation]:
    """Checked plans, each found with the targets raised by the errors seen in the one before."""
    rng, stage = np.random.default_rng(task.seed), plan_stages(task, _EFFORT * effort, None)[-1]
    corners = np.array([unit.corner for unit in checked.plan])
    failing = rng.permutation(np.flatnonzero(checked.not_close))[:_MOST_FAILING_POINTS]
    points = pool.run(lambda: sample_corners(task.problem, stage.points, including=failing))
    sites = np.union1d(sites_around(task, corners, stage.sites, rng), corners)
    data = build_search_data(task, points, sites, pool, horizon=stage.horizon)
    for attempt, first in enumerate(_FIRST_GENERATIONS):
        sites = np.searchsorted(data.sites, [unit.corner for unit in checked.plan])
        stricter = _inflated(data, sites, checked, points.corners)
        if attempt >= _ROAMING_TRIES:
            stricter = _pointwise(stricter, sites, checked, points.corners)
        stricter = _with_margins(stricter, sites, checked, _MARGIN_STEP * (attempt + 1))
        population = Population(stricter, [data.sites[sites]] * 2, pool)
        for temperature in stage.temperatures[first:]:
            population.anneal(2, stage.steps, temperature, rng)
        population.descend(stage.trials)
        found = check(task.plan_at(population.record_corners))
        checked = min(found, checked, key=ranking) if attempt else found
        yield found


def _corrections_within_beats(
    task: Task, checked: Evaluation, check: Callable[[Plan], Evaluation], effort: float, stop: Stop
) -> Iterator[Evaluation]:
    """Checked plans, each found on figures shifted by the errors seen in the one before."""

    def rank(trial: Evaluation) -> tuple[float, float]:
        return ranking(bias_corrected(trial, checked, estimate))

    for _ in range(_FRUITLESS_TRIES):
        estimate = evaluate(task.problem, checked.plan)
        found = search_within_beats(task, hint=checked.plan, effort=effort, stop=stop, rank=rank)
        if found.plan == checked.plan:
            return
        checked = check(found.plan)
        yield checked


def _inflated(data: SearchData, sites: Ints, checked: Evaluation, points: Ints) -> SearchData:
    """Neighbours are busy together more often than Jarvis allows, the more so in a crowd."""
    near = place(data, sites)[1].near
    errors = np.log((1 + _TINY - checked.reliability[points]) / (1 + _TINY - near.reliability))
    counts = np.arange(len(data.inflation))
    totals, seen = (np.bincount(near.units, w, len(counts)) for w in (errors, None))
    known = np.flatnonzero(seen)
    mean_errors = np.interp(counts, known, totals[known] / seen[known])
    return data._replace(inflation=np.exp(mean_errors * (counts > 0)))


def _pointwise(data: SearchData, sites: Ints, checked: Evaluation, points: Ints) -> SearchData:
    """Shift each point's targets by the error that is left there."""
    seen = place(data, sites)[1]

    def shifted(targets: Floats, approximate: Floats, true: Floats) -> Floats:
        ratio = np.clip((1 + _TINY - approximate) / (1 + _TINY - true[points]), 0.5, 2)
        return np.maximum(1 - (1 - targets) * ratio, _TINY) * (targets > 0)

    return data._replace(
        alpha=shifted(data.alpha, seen.near.reliability, checked.reliability),
        beta=shifted(data.beta, seen.close.reliability, checked.close_reliability),
    )


def _with_margins(data: SearchData, sites: Ints, checked: Evaluation, margin: float) -> SearchData:
    """A search leaves many points only just over their targets, where any error fails them."""
    model, seen = data.model, place(data, sites)[1]
    if model.coverage > 0:
        model = model._replace(coverage=min(model.coverage + margin, 1.0))
    if model.reached > 0:
        error = model.reached - seen.score.unreached - checked.reached_share
        model = model._replace(reached=model.reached + error + margin / 4)
    if model.max_busy < 1:
        error = (1 - checked.free).max() - seen.workload.busy.max()
        model = model._replace(max_busy=model.max_busy - error - margin / 2)
    alpha, beta = (t + 3 * margin * (1 - t) * (t > 0) for t in (data.alpha, data.beta))
    return data._replace(model=model, alpha=alpha, beta=beta)
