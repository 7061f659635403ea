"""A plan must not pass by approximation and fail on paper."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from patrolcube.errors import CancelledError
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.progress import Stop
from patrolcube.solver.queueing.methods import evaluate
from patrolcube.solver.search.best.correction import corrections
from patrolcube.solver.search.best.crew import Crew
from patrolcube.solver.search.best.score import ranking
from patrolcube.solver.search.best.search import best_search
from patrolcube.solver.search.task import Search, Task
from patrolcube.solver.units import Plan

_NEAR_MISS = 0.03
_GRAVE_ERROR = 0.1
_FRUITLESS_TRIES = 3


def search_judged_by(method: str) -> Search:
    def search(task: Task, *, hint: Plan, effort: float, stop: Stop) -> Evaluation:
        found = best_search(task, hint=hint, effort=effort, stop=stop)
        return check_and_correct(task, found, method, effort=effort, stop=stop)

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
    with suppress(CancelledError), Crew(stop) as crew:
        best = check(found.plan)
        if not best.feasible and task.lawful_current and task.lawful_current != found.plan:
            best = min(best, check(task.lawful_current), key=ranking)
        on_best(best)
        hopeless = best.overloaded or not _worth_correcting(found, best)
        if best.feasible or hopeless or task.is_fixed:
            return best
        fruitless = 0
        for corrected in corrections(task, best, check, effort, crew):
            fruitless += 1
            if ranking(corrected) < ranking(best):
                best, fruitless = corrected, 0
                on_best(best)
            if best.feasible or fruitless == _FRUITLESS_TRIES:
                break
    return best


def _worth_correcting(approximate: Evaluation, checked: Evaluation) -> bool:
    """Not where the plan misses widely even by Jarvis, and his error adds little to that."""
    (believed, _), (true, _) = ranking(approximate), ranking(checked)
    return believed <= _NEAR_MISS or true - believed > _GRAVE_ERROR
