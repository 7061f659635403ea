"""Time, memory and Stop on large towns. Each case has a process of its own, for a true peak."""

import resource
import time
from argparse import ArgumentParser
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial

import numpy as np

from benchmarks.cities import generated_city
from benchmarks.instances import DATA
from patrolcube import Problem, load, solve
from patrolcube.solver.progress import after
from patrolcube.solver.search.default import default_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.search.warm_up import warm_up
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.units import Roster

CASES = ("san-francisco", "columbus", "growth", "stop")
LONG_CASES = ("san-francisco-long", "columbus-long")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=CASES + LONG_CASES, help="a long case must be named")
    parser.add_argument("--seeds", type=int, default=1, help="for each of the real towns")
    options = parser.parse_args()
    only, seeds = options.only, range(options.seeds)
    runs: list[tuple[str, Callable[[], str]]] = [
        *(("san-francisco", partial(search, san_francisco, seed)) for seed in seeds),
        *(("columbus", partial(search, columbus, seed)) for seed in seeds),
        ("san-francisco-long", partial(long_search, san_francisco, effort=120)),
        ("columbus-long", partial(long_search, columbus, effort=64.5)),
        ("growth", partial(search, partial(generated, 10_000))),
        ("growth", partial(search, partial(generated, 100_000))),
        ("stop", stop_delay),
    ]
    with ProcessPoolExecutor(1, initializer=compile_kernels, max_tasks_per_child=1) as process:
        for case, work in runs:
            if case == only or (only is None and case in CASES):
                print(process.submit(work).result(), flush=True)


def compile_kernels() -> None:
    warm_up(SearchChoice.BEST)


def san_francisco() -> tuple[Problem, Roster]:
    return load(DATA / "data" / "san-francisco" / "tl_2017_06075_roads.shp").problem, {"car": 40}


def columbus() -> tuple[Problem, Roster]:
    problem = load(DATA / "data" / "columbus" / "columbus.osm.pbf").problem
    car, posts = problem.traveller("car"), np.flatnonzero(problem.allowed_posts)
    minutes, _ = travel_on(problem.network).from_nearest(car, posts)
    motorway_ends = frozenset(np.flatnonzero(minutes > problem.targets.t_max_min).tolist())
    return replace(problem, calls_per_hour=15, exempt=motorway_ends), {"motorcycle": 15, "car": 35}


def generated(corners: int) -> tuple[Problem, Roster]:
    problem = replace(generated_city(corners), calls_per_hour=60)
    return problem, {"foot": 10, "motorcycle": 30, "car": 60}


def search(town: Callable[[], tuple[Problem, Roster]], seed: int = 0) -> str:
    problem, roster = town()
    began = time.process_time()
    result = solve(problem, roster, seed=seed)
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return (
        f"{problem.network.corner_count:,} corners: {result.verdict} in {result.seconds:.0f} s, "
        f"{time.process_time() - began:.0f} s of processor time, "
        f"mean travel {result.evaluation.mean_travel_min:.4f} min, {peak_mb:.0f} MB"
    )


def long_search(town: Callable[[], tuple[Problem, Roster]], *, effort: float) -> str:
    """Seven to ten minutes on two cores, fixed in steps so that no load can weaken it."""
    best = default_search(Task(*town()), effort=effort)
    return (
        f"Feasible: {best.feasible}, mean travel {best.mean_travel_min:.4f} min, "
        f"{time.process_time():.0f} s of processor time"
    )


def stop_delay() -> str:
    delays = []
    for moment_s in (0.1, 1, 3, 10, 25):
        problem, roster = generated(100_000)
        began = time.monotonic()
        solve(problem, roster, stop=after(moment_s))
        delays.append(f"{time.monotonic() - began - moment_s:.2f} s at {moment_s} s")
    return "Stop answers after " + ", ".join(delays)


if __name__ == "__main__":
    main()
