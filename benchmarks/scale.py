"""Time, memory and Stop on large towns. Each case has a process of its own, for a true peak."""

import resource
import time
from argparse import ArgumentParser
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

from benchmarks.cities import generated_city
from benchmarks.instances import DATA
from patrolcube import Problem, load, solve
from patrolcube.solver.search.stopping import after
from patrolcube.solver.search.warm_up import warm_up
from patrolcube.solver.units import Roster

CASES = ("columbus", "columbus-long", "growth", "stop")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=CASES)
    only = parser.parse_args().only
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as process:
        for case, work, *arguments in [
            ("columbus", search, None, 30),
            ("columbus-long", search, None, 600),
            ("growth", search, 10_000, None),
            ("growth", search, 100_000, None),
            ("stop", stop_delay),
        ]:
            if only in (None, case):
                print(process.submit(work, *arguments).result(), flush=True)


def town(corners: int | None) -> tuple[Problem, Roster]:
    """Columbus, or a generated city of that size."""
    warm_up("best")
    if corners is None:
        problem = load(DATA / "data" / "columbus" / "columbus.osm.pbf").problem
        return replace(problem, calls_per_hour=40), {"foot": 10, "motorcycle": 10, "car": 30}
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
