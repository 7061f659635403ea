"""A converged evaluation after one unit moves, against the same maths in plain NumPy."""

import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from benchmarks import plain_numpy
from benchmarks.instances import Instance, read_instances
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.units import Plan

MOVES = 60
PASSES = 15  # taken in turn, and the best of each kept, as a shared machine's speed wanders


def main() -> None:
    print("model     move       kernels  NumPy  ratio  NumPy, warm start  ratio")
    instances = read_instances()
    for instance in (instances[12], instances[30]):
        for far in (False, True):
            compare(instance, far=far)


def compare(instance: Instance, *, far: bool) -> None:
    problem, plans = instance.problem, single_moves(instance, far=far)
    row = travel_on(problem.network).row
    trips = [
        np.array([row(problem.traveller(u.type), u.corner) for u in plan], float)
        .T.swapaxes(0, 1)
        .copy()
        for plan in plans
    ]
    evaluator, last = Evaluator(problem), None

    def warm(trip: Any) -> None:
        nonlocal last
        last = plain_numpy.evaluate(problem, trip[0], trip[1], last)

    passes = [
        (
            milliseconds_each(lambda plan: evaluator(plan).feasible, plans),
            milliseconds_each(lambda trip: plain_numpy.evaluate(problem, *trip), trips),
            milliseconds_each(warm, trips),
        )
        for _ in range(PASSES)
    ]
    kernels_ms, cold_ms, warm_ms = np.min(passes, axis=0)
    print(
        f"{problem.model:9} {'anywhere' if far else 'one block':9} {kernels_ms:5.2f} ms "
        f"{cold_ms:4.1f} ms {cold_ms / kernels_ms:4.0f}  "
        f"{warm_ms:14.1f} ms {warm_ms / kernels_ms:5.0f}"
    )


def single_moves(instance: Instance, *, far: bool) -> list[Plan]:
    """Plans that each differ from the last in one unit's post."""
    network, rng = instance.problem.network, np.random.default_rng(0)
    units, plans = list(instance.best_plan), []
    for index in rng.integers(len(units), size=MOVES):
        choices = network.corner_count if far else network.neighbours(units[index].corner)
        units[index] = replace(units[index], corner=int(rng.choice(choices)))
        plans.append(tuple(units))
    return plans


def milliseconds_each(work: Callable[[Any], object], cases: Sequence[Any]) -> float:
    began = time.perf_counter()
    for case in cases:
        work(case)
    return 1000 * (time.perf_counter() - began) / len(cases)


if __name__ == "__main__":
    main()
