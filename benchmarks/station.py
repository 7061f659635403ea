"""The station's model on a town with a log: the fit, the approximation's error, and the search.

    python -m benchmarks.station FOLDER

FOLDER holds node and edge tables, `log.csv`, `today.csv`, `other.csv` and `truth.json`.
"""

import json
import sys
import time
from dataclasses import replace
from pathlib import Path

import patrolcube
from patrolcube import Problem, Project, Service, Targets
from patrolcube.solver.units import Plan


def main(folder: Path) -> None:
    project = patrolcube.load_calls(patrolcube.load(folder), folder / "log.csv")
    truths = json.loads((folder / "truth.json").read_text())["responses"]
    plans = {name: patrolcube.read_plan(folder / name, project.problem) for name in truths}
    fitted = patrolcube.fit(patrolcube.set_plan(project, plans["today.csv"])).project
    for name, plan in plans.items():
        compare_methods(name, fitted.problem, plan, truths[name])
    compare_speeds(fitted.problem, plans["today.csv"])
    compare_searches(fitted)


def compare_methods(name: str, problem: Problem, plan: Plan, truth: dict) -> None:
    quick, checked = (patrolcube.evaluate(problem, plan, method=m) for m in ("jarvis", "checked"))
    assert checked.simulated, "the fitted model is checked by simulation"
    for response in checked.simulated.responses:
        true = truth[response.priority]
        errors = response.mean_min / true["mean_min"] - 1, response.p90_min / true["p90_min"] - 1
        print(name, response.priority, "mean {:+.1%}, 90th percentile {:+.1%}".format(*errors))
    for figure in ("mean_travel_min", "reached_share", "all_busy_share"):
        print(f"  {figure}: {getattr(quick, figure):.3f}, simulated {getattr(checked, figure):.3f}")
    print(f"  largest error in a workload: {abs(quick.busy - checked.busy).max():.3f}")


def compare_speeds(problem: Problem, plan: Plan) -> None:
    for name, service in (("plain", Service(calls_wait=True)), ("full", problem.service)):
        began = time.process_time()
        patrolcube.evaluate(replace(problem, service=service), plan, method="simulation")
        print(f"simulation, {name}: {time.process_time() - began:.2f} s")


def compare_searches(fitted: Project) -> None:
    """With no targets, so that both searches aim at travel time alone."""
    full = replace(fitted.problem, targets=Targets(coverage=0, beta=0))
    for name, problem in (("plain", replace(full, service=Service())), ("full", full)):
        plans = (patrolcube.solve(problem, fitted.roster, seed=seed).plan for seed in range(3))
        judged = (patrolcube.evaluate(full, plan, method="checked") for plan in plans)
        print(f"optimised under the {name} model:", *(f"{e.mean_response_min:.3f}" for e in judged))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
