import time
from collections.abc import Callable

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.evaluator import evaluate
from patrolcube.solver.search.paper import paper_search
from patrolcube.solver.search.result import Progress, Result, Verdict
from patrolcube.solver.search.stopping import Stop, never
from patrolcube.solver.units import Roster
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
    stop: Stop = never,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    """Find posts for the units on duty. Unless `stop` cuts it short, a seed fixes the plan."""
    _require_one_of(search, SEARCHES)
    _require_one_of(start, STARTS)
    if seed < 0:
        raise InputError(tr("The seed must be a whole number, 0 or more."))
    began = time.monotonic()

    def report(evaluation: Evaluation) -> None:
        if on_progress:
            on_progress(Progress(time.monotonic() - began, evaluation))

    best = paper_search(
        problem,
        problem.fleet(roster),
        tabu_start=start == "tabu",
        rng=np.random.default_rng(seed),
        stop=stop,
        on_best=report,
    )
    # From a cold start, so that anyone who evaluates this plan gets these very figures.
    evaluation = evaluate(problem, best.plan)
    verdict = Verdict.FEASIBLE if evaluation.feasible else Verdict.NOT_FOUND
    return Result(evaluation, verdict, time.monotonic() - began)


def _require_one_of(choice: str, choices: tuple[str, ...]) -> None:
    if choice not in choices:
        raise InputError(
            tr("“{choice}” is not one of: {choices}.", choice=choice, choices=", ".join(choices))
        )
