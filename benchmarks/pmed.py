"""The OR-Library's 40 p-median problems, which have proven optima, beside FasterPAM.

With equal demand, almost no calls and no targets, mean travel is the p-median's objective.
The peer is the `kmedoids` package, restarted from random medoids until its time is up.
"""

import time
from argparse import ArgumentParser
from statistics import mean
from zipfile import ZipFile

import numpy as np
from scipy.sparse.csgraph import shortest_path

from benchmarks.instances import DATA
from patrolcube import Demand, Problem, Targets, solve
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.town.network import Network, RoadClass, Segments

_METRES_PER_COST = 10.0


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("numbers", nargs="*", type=int, default=range(1, 41))
    parser.add_argument("--seconds", type=float, default=3)
    parser.add_argument("--no-peer", action="store_true")
    options = parser.parse_args()
    solvers = {"PatrolCube": patrolcube} | ({} if options.no_peer else {"FasterPAM": faster_pam})
    gaps = {name: list[float]() for name in solvers}
    with ZipFile(DATA / "benchmark" / "pmed.zip") as archive:
        optima = dict(map(str.split, archive.read("pmedopt.txt").decode().strip().splitlines()))
        for number in options.numbers:
            costs, medians = read_problem(archive.read(f"pmed{number}.txt").decode())
            distances = shortest_path(costs, directed=False)
            for name, solver in solvers.items():
                total = distances[solver(costs, medians, options.seconds)].min(axis=0).sum()
                gaps[name].append(total / int(optima[f"pmed{number}"]) - 1)
            outcome = ", ".join(f"{name} {own[-1]:+.3%}" for name, own in gaps.items())
            print(f"pmed{number}, {medians} of {len(costs)}: {outcome}", flush=True)
    for name, own in gaps.items():
        print(f"{name}: {own.count(0)} of {len(own)} optimal, mean gap {mean(own):.4%}")


def read_problem(text: str) -> tuple[Floats, int]:
    """The edges' costs as an upper triangle, and p. Of a repeated edge the last counts."""
    (nodes, _, medians), *edges = np.array(text.split(), int).reshape(-1, 3)
    costs = np.zeros((nodes, nodes))
    for start, end, cost in edges:
        costs[min(start, end) - 1, max(start, end) - 1] = cost
    return costs, int(medians)


def patrolcube(costs: Floats, medians: int, seconds: float) -> Ints:
    """The graphs have no geometry, so the corners are scattered at random."""
    ends, xy = np.argwhere(costs), np.random.default_rng(0).uniform(0, 1000, (len(costs), 2))
    streets = Segments(
        ends=ends,
        length_m=costs[costs > 0] * _METRES_PER_COST,
        one_way=np.zeros(len(ends), dtype=bool),
        road_class=np.full(len(ends), RoadClass.LOCAL),
        name=np.zeros(len(ends), dtype=int),
        names=("",),
        shape_xy=xy[ends.ravel()],
        shape_start=np.arange(len(ends) + 1) * 2,
    )
    problem = Problem(
        Network(xy, tuple(map(str, range(len(xy)))), streets),
        Demand(np.ones(len(xy))),
        calls_per_hour=1e-4,
        targets=Targets(t_max_min=60, coverage=0, beta=0),
    )
    plan = solve(problem, {"car": medians}, seconds=seconds).plan
    return np.array([unit.corner for unit in plan])


def faster_pam(costs: Floats, medians: int, seconds: float) -> Ints:
    from kmedoids import fasterpam  # type: ignore[import-not-found, unused-ignore]

    distances, rng = shortest_path(costs, directed=False), np.random.default_rng(0)
    runs, ends_at = [], time.monotonic() + seconds
    while time.monotonic() < ends_at:
        runs.append(fasterpam(distances, rng.choice(len(costs), medians, replace=False), n_cpu=1))
    return np.asarray(min(runs, key=lambda run: run.loss).medoids)


if __name__ == "__main__":
    main()
