"""The default search against the best plans known, and the paper's experiments beside it."""

from argparse import ArgumentParser
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from statistics import mean
from typing import Any

from tqdm import tqdm

from benchmarks.instances import Instance, read_instances
from patrolcube import Evaluation, Model, solve

PARTS = ("quality", "paper")


@dataclass(frozen=True)
class Experiment:
    title: str
    calls_per_hour: float
    on_scene_min: float
    start: str
    feasible_in_the_paper: str
    """Of its 720 runs on Viçosa."""


EXPERIMENTS = (
    Experiment("Table 1, random start", 7, 0, "random", "257"),
    Experiment("Table 1, tabu start", 7, 0, "tabu", "269"),
    Experiment("Table 2, doubled demand", 15, 0, "tabu", "295"),
    Experiment("Figure 1, 15 min on scene", 15, 15, "tabu", "only plotted"),
    Experiment("Figure 1, 30 min on scene", 15, 30, "tabu", "only plotted"),
)


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=PARTS)
    parser.add_argument("--quick", action="store_true", help="a few instances and runs")
    parser.add_argument("--seeds", type=int, default=3, help="for each of the 36 instances")
    options = parser.parse_args()
    instances = read_instances()[:: 7 if options.quick else 1]
    if options.only != "paper":
        quality(instances, seeds=1 if options.quick else options.seeds)
    if options.only != "quality":
        published = [case for case in instances if case.problem.model == Model.PAPER]
        experiments(published, runs=3 if options.quick else 40)


def quality(instances: Sequence[Instance], *, seeds: int) -> None:
    results = _run_all("5 s a run", instances, seeds, seconds=5)
    rows, gaps = [], {model: list[float]() for model in Model}
    for case, runs in zip(instances, results, strict=True):
        own = [_gap(case, run) for run in runs if run.feasible and case.known_feasible]
        gaps[case.problem.model] += own
        nearest = max(run.coverage for run in runs)
        outcome = f"{mean(own):+.2%}" if own else f"none known; covers {nearest:.1%}"
        rows.append([case.problem.model, case, f"{_feasible(runs)} of {seeds}", outcome])
    _print_table(["model", "instance", "feasible", "mean gap"], rows)
    for model, own in gaps.items():
        print(
            f"{model}: {len(own)} feasible runs, mean gap {mean(own):+.2%}, worst {max(own):+.2%}"
        )


def experiments(instances: Sequence[Instance], *, runs: int) -> None:
    summary, by_default = [], dict[tuple[float, float], list[list[Evaluation]]]()
    for trial in EXPERIMENTS:
        load = (trial.calls_per_hour, trial.on_scene_min)
        cases = [
            replace(
                case, problem=replace(case.problem, calls_per_hour=load[0], on_scene_min=load[1])
            )
            for case in instances
        ]
        published = _run_all(trial.title, cases, runs, search="paper", start=trial.start)
        if load not in by_default:
            by_default[load] = _run_all("The default search", cases, 1)
        best = [run for (run,) in by_default[load]]
        print(f"\n{trial.title}")
        _print_table(
            ["instance", "covering", "close", "feasible", "best Z", "default search's Z"],
            map(_compare, cases, published, best),
        )
        ratios = [
            run.objective / lowest
            for own, run in zip(published, best, strict=True)
            if run.feasible and (lowest := _lowest(own))
        ]
        summary.append(
            [
                trial.title,
                trial.feasible_in_the_paper,
                f"{sum(map(_feasible, published))} of {runs * len(cases)}",
                f"{sum(any(run.feasible for run in own) for own in published)} of {len(cases)}",
                f"{_feasible(best)} of {len(cases)}",
                f"{mean(ratios) - 1:+.0%}" if ratios else "-",
            ]
        )
    heads = ["experiment", "feasible in the paper", "feasible here", "instances ever solved"]
    _print_table([*heads, "solved by one default run", "its Z against their best"], summary)


def _run_all(
    title: str, instances: Sequence[Instance], seeds: int, **options: Any
) -> list[list[Evaluation]]:
    with tqdm(desc=title, total=len(instances) * seeds, leave=False) as bar:

        def run(case: Instance, seed: int) -> Evaluation:
            result = solve(case.problem, case.roster, seed=seed, **options)
            bar.update()
            return result.evaluation

        return [[run(case, seed) for seed in range(seeds)] for case in instances]


def _compare(case: Instance, runs: list[Evaluation], best: Evaluation) -> list[object]:
    covering = sum(run.meets_coverage for run in runs)
    close = sum(run.corners_not_close == 0 for run in runs)
    objectives = (f"{z:.1f}" if z else "-" for z in (_lowest(runs), _lowest([best])))
    return [case, covering, close, _feasible(runs), *objectives]


def _gap(case: Instance, run: Evaluation) -> float:
    return run.objective / case.best_objective - 1


def _feasible(runs: Iterable[Evaluation]) -> int:
    return sum(run.feasible for run in runs)


def _lowest(runs: Iterable[Evaluation]) -> float | None:
    return min((run.objective for run in runs if run.feasible), default=None)


def _print_table(heads: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    for row in (heads, ["---"] * len(heads), *rows):
        print("|", " | ".join(map(str, row)), "|", flush=True)


if __name__ == "__main__":
    main()
