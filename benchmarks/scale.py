"""Time, memory and Stop on large towns. Each case has a process of its own, for a true peak."""

import resource
import time
from argparse import ArgumentParser
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial

import numpy as np

from benchmarks.cities import generated_city
from benchmarks.instances import DATA
from patrolcube import Problem, load, solve
from patrolcube.solver.progress import after
from patrolcube.solver.search.best.schedule import natural_seconds
from patrolcube.solver.search.best.search import best_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.search.warm_up import warm_up
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.units import Roster

CASES = ("columbus", "columbus-long", "growth", "stop")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=CASES)
    only = parser.parse_args().only
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as process:
        for case, work in (
            ("columbus", partial(search, None, 30)),
            ("columbus-long", long_search),
            ("growth", partial(search, 10_000, None)),
            ("growth", partial(search, 100_000, None)),
            ("stop", stop_delay),
        ):
            if only in (None, case):
                print(process.submit(work).result(), flush=True)


def town(corners: int | None) -> tuple[Problem, Roster]:
    """Columbus, or a generated city of that size."""
    warm_up(SearchChoice.BEST)
    if corners is None:
        problem = load(DATA / "data" / "columbus" / "columbus.osm.pbf").problem
        car, posts = problem.traveller("car"), np.flatnonzero(problem.allowed_posts)
        minutes, _ = travel_on(problem.network).from_nearest(car, posts)
        motorway_ends = frozenset(np.flatnonzero(minutes > problem.targets.t_max_min).tolist())
        problem = replace(problem, calls_per_hour=15, exempt=motorway_ends)
        return problem, {"motorcycle": 15, "car": 35}
    problem = replace(generated_city(corners), calls_per_hour=60)
    return problem, {"foot": 10, "motorcycle": 30, "car": 60}


def search(corners: int | None, seconds: float | None) -> str:
    problem, roster = town(corners)
    result = solve(problem, roster, seconds=seconds)
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return (
        f"{problem.network.corner_count:,} corners: {result.verdict} in {result.seconds:.0f} s, "
        f"mean travel {result.evaluation.mean_travel_min:.4f} min, {peak_mb:.0f} MB"
    )


def long_search() -> str:
    """Ten minutes' work on two cores, fixed in steps, so that a busy machine cannot weaken it."""
    task = Task(*town(None))
    best = best_search(task, effort=600 / natural_seconds(task))
    return (
        f"Feasible: {best.feasible}, mean travel {best.mean_travel_min:.4f} min, "
        f"{time.process_time():.0f} s of processor time"
    )


def stop_delay() -> str:
    delays = []
    for moment_s in (0.1, 1, 3, 10, 25):
        problem, roster = town(100_000)
        began = time.monotonic()
        solve(problem, roster, stop=after(moment_s))
        delays.append(f"{time.monotonic() - began - moment_s:.2f} s at {moment_s} s")
    return "Stop answers after " + ", ".join(delays)


if __name__ == "__main__":
    main()
