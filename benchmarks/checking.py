"""The speed of the exact model and the simulation, and the error of Jarvis's approximation."""

import time
import tracemalloc
from dataclasses import replace

import numpy as np

from benchmarks.instances import read_instances
from patrolcube import Evaluation, Model, Problem, Service, evaluate
from patrolcube.solver.queueing.exact import MAX_EXACT_UNITS
from patrolcube.solver.queueing.simulation.steady import DEFAULT_CALLS, simulate
from patrolcube.solver.search.default import default_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.units import Plan

REFERENCE_CALLS = 5_000_000


def main() -> None:
    town = read_instances()[-1].problem
    free = replace(town, targets=replace(town.targets, coverage=0, beta=0))
    plans = {
        n: default_search(Task(free, {"car": n}), effort=0.1).plan for n in (5, 10, 15, 20, 40)
    }
    speed(town, plans)
    print("| cars | busy | travel: Jarvis | exact | reliability: Jarvis | by [25] | exact |")
    print("| --- " * 7 + "|")
    for units in (5, 10, 15, 40):
        for load in (0.15, 0.35, 0.55):
            print(errors(replace(town, calls_per_hour=3.5 * load * units), plans[units]))


def speed(problem: Problem, plans: dict[int, Plan]) -> None:
    queueing = replace(problem, calls_per_hour=40, service=Service(calls_wait=True))
    for method, case, units in [
        ("exact", problem, 15),
        ("exact", problem, 20),
        ("simulation", problem, 15),
        ("simulation", queueing, 15),
    ]:
        evaluate(case, plans[5], method=method)  # compiles
        began = time.perf_counter()
        evaluate(case, plans[units], method=method)
        seconds = time.perf_counter() - began
        tracemalloc.start()
        evaluate(case, plans[units], method=method)
        peak_mb = tracemalloc.get_traced_memory()[1] / 2**20
        tracemalloc.stop()
        pace = f", {DEFAULT_CALLS / seconds / 1e6:.1f} M calls/s" * (method == "simulation")
        waits = ", calls wait" * case.service.calls_wait
        print(f"{method}, {units} units{waits}: {seconds:.2f} s, {peak_mb:.0f} MB{pace}")


def errors(problem: Problem, plan: Plan) -> str:
    truth = simulate(problem, plan, calls=REFERENCE_CALLS)
    jarvis = evaluate(problem, plan)
    paper = evaluate(replace(problem, model=Model.PAPER), plan)
    exact = evaluate(problem, plan, method="exact") if len(plan) <= MAX_EXACT_UNITS else None

    def travel(found: Evaluation | None) -> str:
        return f"{found.mean_travel_min / truth.mean_travel_min - 1:+.1%}" if found else ""

    def reliability(found: Evaluation | None) -> str:
        return f"{100 * np.abs(found.reliability - truth.reliability).mean():.1f}" if found else ""

    cells = [str(len(plan)), f"{truth.busy.mean():.0%}", travel(jarvis), travel(exact)]
    return "| " + " | ".join([*cells, *map(reliability, (jarvis, paper, exact))]) + " |"


if __name__ == "__main__":
    main()
