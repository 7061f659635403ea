"""The default search as a whole: find a few good plans, and rank them by the task's own method."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from patrolcube.errors import CancelledError
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.problem import Model, Target
from patrolcube.solver.progress import Stop, after, either, never
from patrolcube.solver.queueing.evaluator import approximate
from patrolcube.solver.queueing.methods import carried_on
from patrolcube.solver.search.best.pool import WorkerPool
from patrolcube.solver.search.best.search import best_search, retry
from patrolcube.solver.search.objective import Rank, best_of, best_short_of_targets, ranking
from patrolcube.solver.search.task import OnBest, Task, ignore
from patrolcube.solver.search.tidying import at_crossings, dealt, tidied
from patrolcube.solver.search.within_beats import search_within_beats
from patrolcube.solver.service import Service
from patrolcube.solver.units import Plan

_FINALISTS = 3
_NEAR_MISS = 0.03
_GRAVE_ERROR = 0.1
_FRUITLESS_TRIES = 3
_IDLE_EFFORT = 0.05
_QUICKEST_EFFORT = 0.3


def default_search(
    task: Task,
    *,
    hint: Plan = (),
    effort: float = 1.0,
    seconds: float | None = None,
    stop: Stop = never,
    on_best: OnBest = ignore,
    on_checking: OnBest = ignore,
) -> Evaluation:
    """The best plan found, or the nearest to the targets; never worse than the task's present plan.

    `hint` is a plan worth refining. `effort` scales the work, where `seconds` does not fix it.
    Each better plan goes to `on_best` during the search, and to `on_checking` during the check.
    """
    working, join = _without_idle_units(task, stop)
    found, judged = _find(working, hint, effort, seconds, stop, lambda best: on_best(join(best)))
    plans = list(dict.fromkeys(tidied(working, plan, stop) for plan in found))

    def estimate(plan: Plan) -> Evaluation:
        return judged if judged and judged.plan == plan else working.estimate(plan)

    present = working.lawful_current
    best = best_of([estimate(plans[0])], estimate(present) if present else None)
    if task.method != Method.JARVIS:
        on_checking(join(best))
        with suppress(CancelledError), WorkerPool(stop) as pool:
            for best in _checked(working, plans, effort, stop, pool):
                on_checking(join(best))
    with suppress(CancelledError):
        best = at_crossings(working, best, stop)
    return task.numbered(join(best))


def quickest_plan(
    task: Task,
    near: Evaluation,
    *dropped: Target,
    effort: float = 1.0,
    seconds: float | None = None,
    stop: Stop = never,
) -> Evaluation:
    """A short search without these targets, or without any. Its plan is judged by all of them."""
    free = task.without_targets(*dropped)
    limit = seconds and seconds * _QUICKEST_EFFORT
    effort *= _QUICKEST_EFFORT
    found = default_search(free, hint=near.plan, effort=effort, seconds=limit, stop=stop)
    if free.problem.service is task.problem.service:  # the other targets alter no figure
        return replace(found, problem=task.problem)
    return task.check(found.plan, stop)


def plan_to_give(
    task: Task, nearest: Evaluation, *, seconds: float | None = None, stop: Stop = never
) -> Evaluation:
    """`nearest` if it meets the targets. Otherwise a plan that is nearly as quick as any."""
    chasing = nearest.missed and task.problem.model == Model.RESPONSE
    if not chasing or task.is_fixed or stop():
        return nearest
    found, present = [nearest], None
    with suppress(CancelledError):
        present = task.check(task.lawful_current, stop) if task.lawful_current else None
        found.append(quickest := quickest_plan(task, nearest, seconds=seconds, stop=stop))
        if not set(quickest.missed) <= set(nearest.missed):  # those can be kept, perhaps cheaply
            found.append(quickest_plan(task, quickest, *nearest.missed, seconds=seconds, stop=stop))
    checked = [plan for plan in found if plan.method == nearest.method]  # Stop skips the check
    return best_short_of_targets(checked, present)


def _without_idle_units(task: Task, stop: Stop) -> tuple[Task, Callable[[Evaluation], Evaluation]]:
    """The task of the units that may answer calls, and how to put the rest back into its plans.

    The rest stay where they are. Those that have no post are spread out among the calls.
    """
    takes_calls = task.problem.takes_calls(task.units)
    if not task.sees_rules or takes_calls.all() or not takes_calls.any():
        return task, lambda found: found
    rest = task.of_units(~takes_calls)
    plain = replace(task.problem, service=Service()).without_targets()
    rest = replace(rest, problem=plain, max_moves=0, method=Method.JARVIS)
    idle = default_search(rest, effort=_IDLE_EFFORT, stop=stop).plan

    def join(found: Evaluation) -> Evaluation:
        working, others = iter(found.plan), iter(idle)
        return found.within(tuple(next(working if takes else others) for takes in takes_calls))

    return task.of_units(takes_calls), join


def _find(
    task: Task, hint: Plan, effort: float, seconds: float | None, stop: Stop, on_best: OnBest
) -> tuple[list[Plan], Evaluation | None]:
    """The plans worth checking, the likeliest first; and its estimate, if the search made one."""
    if task.has_beats:
        stop = stop if seconds is None else either(stop, after(seconds))
        plan = search_within_beats(task, hint=hint, effort=effort, stop=stop, on_best=on_best)
        return [plan], None
    if task.is_fixed:
        return [task.units], None
    best, leaders = best_search(
        task, hint=hint, effort=effort, seconds=seconds, stop=stop, on_best=on_best
    )
    finalists = 1 if task.method == Method.JARVIS else _FINALISTS - (effort < 1)
    return list(dict.fromkeys([best.plan, *leaders]))[:finalists], best


def _checked(
    task: Task, plans: list[Plan], effort: float, stop: Stop, pool: WorkerPool
) -> Iterator[Evaluation]:
    """The best of these plans and the present one, on the same calls; then each that betters it."""
    check, current = partial(task.check, stop=stop), task.lawful_current
    distinct = dict.fromkeys([*plans, *filter(None, [current])])
    checked = dict(zip(distinct, pool.map(check, distinct), strict=True))
    present = checked[current] if current else None
    yield (best := best_of(checked.values(), present))
    if task.is_fixed or best.overloaded:
        return
    if task.has_beats and (task.sees_rules or best.missed):
        retries = _retries_within_beats(task, best, effort, stop)
    elif best.missed and _is_worth_retrying(best):
        retries = retry(task, best, lambda plan: check(dealt(task, plan)), effort, pool)
    else:
        return
    fruitless = 0
    for found in retries:
        fruitless, was_feasible = fruitless + 1, best.feasible
        if ranking(found) < ranking(best) and best_of([found], present) is found:
            best, fruitless = found, 0
            yield best
        # The first plan to pass was found far from where the errors were known: try once more.
        if was_feasible or fruitless == _FRUITLESS_TRIES:
            return


def _is_worth_retrying(checked: Evaluation) -> bool:
    """False where even Jarvis's approximation misses widely, and its error adds little."""
    believed, true = ranking(approximate(checked.problem, checked.plan)).miss, ranking(checked).miss
    return believed <= _NEAR_MISS or true - believed > _GRAVE_ERROR


def _retries_within_beats(
    task: Task, checked: Evaluation, effort: float, stop: Stop
) -> Iterator[Evaluation]:
    """Checked plans, each found on figures carried on from the check of the one before."""

    def rank(trial: Evaluation) -> Rank:
        return ranking(carried_on(trial, checked, estimate))

    for _ in range(_FRUITLESS_TRIES):
        estimate = approximate(task.problem, checked.plan)
        found = search_within_beats(task, hint=checked.plan, effort=effort, stop=stop, rank=rank)
        if found == checked.plan:
            return
        yield (checked := task.check(dealt(task, found), stop))
