"""From a task to a plan and its verdict."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from functools import partial

from patrolcube.errors import InputError
from patrolcube.solver.advice.proof import prove_impossible
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, after, either, never
from patrolcube.solver.queueing.exact import require_exact_size
from patrolcube.solver.queueing.methods import METHODS, evaluate
from patrolcube.solver.search.checked import check_and_correct
from patrolcube.solver.search.paper import paper_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.search.warm_up import warm_up
from patrolcube.solver.search.within_beats import default_search
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.settings import require_between, require_one_of
from patrolcube.solver.units import Plan, Roster
from patrolcube.words import tr

_PROOF_SECONDS = 10.0


class Verdict(StrEnum):
    FEASIBLE = "feasible"
    IMPOSSIBLE = "impossible"
    """Only ever with a proof."""
    NOT_FOUND = "not found"


class Phase(StrEnum):
    SEARCHING = "searching"
    CHECKING = "checking"
    PROVING = "proving"


@dataclass(frozen=True)
class Progress:
    """The best plan so far."""

    seconds: float
    evaluation: Evaluation
    phase: Phase = Phase.SEARCHING


@dataclass(frozen=True)
class Result:
    evaluation: Evaluation
    """Of the best plan, or of the nearest to feasible."""
    verdict: Verdict
    seconds: float
    reason: str = ""
    """Why no plan can meet the targets, in plain words, where the verdict is that none can."""

    @property
    def plan(self) -> Plan:
        return self.evaluation.plan


def solve(
    problem: Problem,
    roster: Roster,
    *,
    current: Plan = (),
    max_moves: int | None = None,
    search: str = "best",
    start: str = "tabu",
    method: str = Method.JARVIS,
    seed: int = 0,
    seconds: float | None = None,
    stop: Stop = never,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    """Find posts for the units on duty. A seed fixes the plan, unless time or `stop` ends it.

    The pinned units of `current` stay, and at most `max_moves` move. Its units keep their names,
    but with no such limit those like "Car 3" are numbered afresh across the map.
    Any `method` but Jarvis's checks the plan, and the default search then corrects a miss.
    """
    task = Task(problem, roster, current, max_moves, seed, SearchChoice.of(search, start))
    return solve_task(task, method=method, seconds=seconds, stop=stop, on_progress=on_progress)


def solve_task(
    task: Task,
    *,
    method: str,
    seconds: float | None = None,
    stop: Stop = never,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    _check_options(task, method, seconds)
    warm_up(task.search, stop)
    began = time.monotonic()

    def report(evaluation: Evaluation, phase: Phase = Phase.SEARCHING) -> None:
        if on_progress:
            on_progress(Progress(time.monotonic() - began, evaluation, phase))

    def numbered(found: Evaluation, phase: Phase = Phase.SEARCHING) -> Evaluation:
        renamed = task.numbered(found)
        if renamed.plan != found.plan:
            report(renamed, phase)  # so that the last plan reported is the result's
        return renamed

    if task.search == SearchChoice.BEST:
        best = numbered(default_search(task, seconds=seconds, stop=stop, on_best=report))
        if method != Method.JARVIS:
            checking = partial(report, phase=Phase.CHECKING)
            checking(best)
            best = check_and_correct(task, best, method, stop=stop, on_best=checking)
            best = numbered(best, Phase.CHECKING)
    else:
        limit = stop if seconds is None else either(stop, after(seconds))
        found = numbered(paper_search(task, stop=limit, on_best=report))
        method = Method.JARVIS if stop() else method
        best = evaluate(task.problem, found.plan, method=method, seed=task.seed)
    searched_s = time.monotonic() - began
    if best.feasible:
        return Result(best, Verdict.FEASIBLE, searched_s)
    report(best, Phase.PROVING)
    proof_s = _PROOF_SECONDS if seconds is None else min(max(seconds, 1), _PROOF_SECONDS)
    reason = prove_impossible(task, best, seconds=proof_s, stop=stop)
    return Result(best, Verdict.IMPOSSIBLE if reason else Verdict.NOT_FOUND, searched_s, reason)


def _check_options(task: Task, method: str, seconds: float | None) -> None:
    require_between(tr("The time to search (seconds)"), seconds or 0, 0, 86_400)
    require_one_of(method, METHODS)
    if method == Method.EXACT:
        require_exact_size(len(task.units))
    if task.search != SearchChoice.BEST and task.has_beats:
        raise InputError(
            tr("The paper's search cannot keep units in their beats. Use the default search.")
        )
    if task.search != SearchChoice.BEST and task.max_moves is not None:
        raise InputError(tr("The paper's search cannot limit its moves. Use the default search."))
