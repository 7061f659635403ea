"""From a task to a plan and its verdict."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum
from functools import partial

from patrolcube.errors import InputError
from patrolcube.solver.advice.proof import prove_impossible
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, after, either, never
from patrolcube.solver.queueing.evaluator import approximate
from patrolcube.solver.queueing.exact import require_exact_size
from patrolcube.solver.search.default import default_search, plan_to_give
from patrolcube.solver.search.paper import paper_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.search.warm_up import warm_up
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.settings import require_between
from patrolcube.solver.units import Plan, Roster
from patrolcube.wording.words import tr

_PROOF_SECONDS = 10.0


class Verdict(StrEnum):
    """The answer to whether a search's targets can be met."""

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
    """The best plan that a running search has found so far."""

    seconds: float
    evaluation: Evaluation
    phase: Phase = Phase.SEARCHING


@dataclass(frozen=True)
class Result:
    """What a search found: a plan with its figures, and whether the targets can be met."""

    evaluation: Evaluation
    """Of the best plan that meets the targets; failing that, of one nearly as quick as any."""
    verdict: Verdict
    seconds: float
    reason: str = ""
    """Why no plan can meet the targets, in plain words, where the verdict is that none can."""
    nearest: Evaluation | None = field(default=None, repr=False)
    """Of the plan that came closest to targets that none met. Remedies start from it."""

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

    The pinned units of `current` stay, at most `max_moves` move, and all keep their names. The
    default search ranks plans by `method`, and never returns one that is worse than `current`.
    """
    task = Task(problem, roster, current, max_moves, seed, SearchChoice.of(search, start), method)
    return solve_task(task, seconds=seconds, stop=stop, on_progress=on_progress)


def solve_task(
    task: Task,
    *,
    seconds: float | None = None,
    stop: Stop = never,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    """`solve`, for a task that is already put together."""
    _check_options(task, seconds)
    warm_up(task.search, stop)
    began = time.monotonic()

    def report(evaluation: Evaluation, phase: Phase = Phase.SEARCHING) -> None:
        if on_progress:
            on_progress(Progress(time.monotonic() - began, evaluation, phase))

    if task.search == SearchChoice.BEST:
        checking = partial(report, phase=Phase.CHECKING)
        nearest = default_search(
            task, seconds=seconds, stop=stop, on_best=report, on_checking=checking
        )
        best = plan_to_give(task, nearest, seconds=seconds, stop=stop)
    else:
        limit = stop if seconds is None else either(stop, after(seconds))
        found = task.numbered(paper_search(task, stop=limit, on_best=report))
        best = nearest = (
            approximate(task.problem, found.plan) if stop() else task.check(found.plan, never)
        )
    searched_s = time.monotonic() - began
    if best.feasible:
        report(best, Phase.SEARCHING if best.method == Method.JARVIS else Phase.CHECKING)
        return Result(best, Verdict.FEASIBLE, searched_s)
    report(best, Phase.PROVING)
    proof_s = _PROOF_SECONDS if seconds is None else min(max(seconds, 1), _PROOF_SECONDS)
    reason = prove_impossible(task, nearest, seconds=proof_s, stop=stop)
    verdict = Verdict.IMPOSSIBLE if reason else Verdict.NOT_FOUND
    return Result(best, verdict, searched_s, reason, nearest)


def _check_options(task: Task, seconds: float | None) -> None:
    require_between(tr("The time to search (seconds)"), seconds or 0, 0, 86_400)
    if task.method == Method.EXACT:
        require_exact_size(len(task.units))
    if task.search != SearchChoice.BEST and task.has_beats:
        raise InputError(
            tr("The paper's search cannot keep units in their beats. Use the default search.")
        )
    if task.search != SearchChoice.BEST and task.max_moves is not None:
        raise InputError(tr("The paper's search cannot limit its moves. Use the default search."))
