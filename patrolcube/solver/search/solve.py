import time
from collections.abc import Callable

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.checks import require_between
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.evaluator import Evaluator, evaluate
from patrolcube.solver.search.paper import paper_search, penalised
from patrolcube.solver.search.result import Progress, Result, Verdict
from patrolcube.solver.search.stopping import Stop, after, either, never
from patrolcube.solver.units import Roster, Unit
from patrolcube.words import tr

SEARCHES = ("paper",)
STARTS = ("tabu", "random")


def solve(
    problem: Problem,
    roster: Roster,
    *,
    search: str = "paper",
    start: str = "tabu",
    seed: int = 0,
    seconds: float | None = None,
    stop: Stop = never,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    """Find posts for the units on duty. A seed fixes the plan, unless time or `stop` ends it."""
    _require_one_of(search, SEARCHES)
    _require_one_of(start, STARTS)
    require_between(tr("The seed"), seed, 0, 2**63)
    fleet = problem.fleet(roster)
    require_between(tr("The time to search (seconds)"), seconds or 0, 0, 86_400)
    _compile_kernels(problem)
    if seconds is not None:
        stop = either(stop, after(seconds))
    began = time.monotonic()

    def report(evaluation: Evaluation) -> None:
        if on_progress:
            on_progress(Progress(time.monotonic() - began, evaluation))

    best = paper_search(
        problem,
        fleet,
        tabu_start=start == "tabu",
        rng=np.random.default_rng(seed),
        stop=stop,
        on_best=report,
    )
    # From a cold start, so that anyone who evaluates this plan gets these very figures.
    evaluation = evaluate(problem, best.plan)
    verdict = Verdict.FEASIBLE if evaluation.feasible else Verdict.NOT_FOUND
    return Result(evaluation, verdict, time.monotonic() - began)


def _compile_kernels(problem: Problem) -> None:
    """Before the clock starts: a first run must not spend its time limit on compiling."""
    evaluator = Evaluator(problem)
    for corner in (0, problem.network.corner_count - 1):
        penalised(evaluator((Unit("", problem.unit_types[0].name, corner),)))


def _require_one_of(choice: str, choices: tuple[str, ...]) -> None:
    if choice not in choices:
        raise InputError(
            tr("“{choice}” is not one of: {choices}.", choice=choice, choices=", ".join(choices))
        )
