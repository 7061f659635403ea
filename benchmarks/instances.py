"""The benchmark's 36 instances, read from a folder of data that is kept outside the project."""

import csv
from dataclasses import dataclass, replace
from pathlib import Path

from patrolcube import Model, Problem, Targets, load
from patrolcube.solver.units import Plan, Roster, make_plan

DATA = Path(__file__).parents[2] / "shared"


@dataclass(frozen=True)
class Instance:
    problem: Problem
    roster: Roster
    best_plan: Plan
    best_figures: dict[str, float]
    known_feasible: bool

    @property
    def best_objective(self) -> float:
        paper = self.problem.model == Model.PAPER
        return self.best_figures["paper_objective_m" if paper else "mean_travel_min"]

    def __str__(self) -> str:
        targets = self.problem.targets
        units = "/".join(map(str, self.roster.values()))
        return f"{units} {targets.alpha:.2f} {targets.beta:.2f} {targets.coverage:.0%}"


def read_instances(data: Path = DATA) -> list[Instance]:
    town = load(data / "benchmark" / "formiga-2125").problem
    with (data / "benchmark" / "best-known.csv").open(newline="") as table:
        return [_instance(town, row) for row in csv.DictReader(table)]


def _instance(town: Problem, row: dict[str, str]) -> Instance:
    problem = replace(
        town,
        model=Model(row["model"]),
        calls_per_hour=float(row["calls_per_hour"]),
        on_scene_min=float(row["on_scene_min"]),
        targets=Targets(
            alpha=float(row["alpha"]),
            beta=float(row["beta"]),
            coverage=float(row["coverage_target"]),
        ),
    )
    roster = {name: int(row[name]) for name in ("foot", "motorcycle", "car")}
    corners = map(town.network.corner_ids.index, row["corners"].split())
    plan = make_plan((kind.name for kind in problem.fleet(roster)), corners)
    names = ("mean_travel_min", "paper_objective_m", "coverage")
    figures = {name: float(row[name]) for name in names}
    return Instance(problem, roster, plan, figures, row["feasible"] == "true")
