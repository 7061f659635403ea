"""How a search divides its work. Without a time limit, nothing here depends on the clock."""

import time
from dataclasses import dataclass

import numpy as np

from patrolcube.solver.search.task import Task

GENERATIONS = 12
_CORES = 2  # that the budget is reckoned for; more only finish sooner
_MOST_TABLE_CELLS = 60_000_000
_ROUTING_SHARE = 0.3
_DESCENT_SHARE = 0.06
_SWEEPS_PER_WALKER = 200
_LONGEST_STRETCH = 50


@dataclass(frozen=True)
class Stage:
    """Annealing on one board. Each stage is finer and cooler than the last."""

    points: int
    sites: int
    heats: tuple[float, ...]
    walkers: tuple[int, ...]
    """Both are by generation."""
    steps: int
    """In each generation, shared among the walkers."""
    trials: int
    """For the descent that ends the stage."""
    ends_at: float
    """As a share of the whole search."""


def plan_stages(task: Task, effort: float, seconds: float | None) -> list[Stage]:
    corners, units = task.problem.network.corner_count, len(task.units)
    budget_s = _CORES * (effort * natural_seconds(task) if seconds is None else seconds)
    coarse = int(np.clip(20 * units, 300, 2000))
    if corners <= 12 * coarse and corners <= 4000:
        outline = [(coarse, 0.25, 0.015, 0.5), (corners, 0.03, 0.002, 0.5)]
    else:
        fine = max(4000, 16 * coarse) if units < 80 else 20_000
        outline = [
            (coarse, 0.25, 0.02, 0.4),
            (4 * coarse, 0.04, 0.005, 0.35),
            (fine, 0.01, 0.001, 0.25),
        ]
    stages: list[Stage] = []
    for wanted, hot, cold, share in outline:
        points = min(wanted, corners)
        sites, routing_s = _affordable_sites(task, points, share * budget_s)
        steps = (share * budget_s - routing_s) / _step_seconds(points, units)
        first = stages[-1].walkers[-1] if stages else min(steps / (_SWEEPS_PER_WALKER * units), 48)
        walkers = np.geomspace(max(first, 2), max(first / 3, 2), GENERATIONS)
        stages.append(
            Stage(
                points=points,
                sites=sites,
                heats=tuple(np.geomspace(hot, cold, GENERATIONS)),
                walkers=tuple(2 * round(count / 2) for count in walkers),
                steps=int(steps * (1 - _DESCENT_SHARE) / GENERATIONS),
                trials=int(steps * _DESCENT_SHARE),
                ends_at=share + (stages[-1].ends_at if stages else 0),
            )
        )
    return stages


def natural_seconds(task: Task) -> float:
    """About how long the search takes on two cores, left to itself."""
    corners, units = task.problem.network.corner_count, len(task.units)
    return 4.2 * (units / 15) ** 0.75 * (corners / 2125) ** 0.4


def useful_seconds(task: Task, seconds: float) -> float:
    """A time limit is used in full, short of labouring a trivial task."""
    return min(seconds, _LONGEST_STRETCH * natural_seconds(task))


def _step_seconds(points: int, units: int) -> float:
    return 1e-6 * (15 + points * (0.05 + 0.005 * units))


def _affordable_sites(task: Task, points: int, budget_s: float) -> tuple[int, float]:
    """As many sites as memory and a share of the time allow, and the time that routing takes."""
    kinds = {task.problem.unit_type(unit.type) for unit in task.units}
    site_s = 6e-8 * len(task.problem.network.node_xy) * len({kind.routing for kind in kinds})
    fitting = min(_MOST_TABLE_CELLS / (points * len(kinds)), _ROUTING_SHARE * budget_s / site_s)
    sites = min(max(int(fitting), 3 * len(task.units), 100), len(task.open_posts), max(points, 100))
    return sites, min(sites * site_s, budget_s / 2)


class Pace:
    """Under a time limit, fits each generation's steps to the time that is left."""

    def __init__(self, seconds: float | None) -> None:
        self._began, self._seconds = time.monotonic(), seconds
        self._last: tuple[float, int] | None = None

    def steps(self, stage: Stage, generation: int) -> int:
        if self._seconds is None:
            return stage.steps
        now, steps = time.monotonic(), stage.steps // 2
        if generation and self._last:
            then, done = self._last
            stage_end = self._began + self._seconds * (stage.ends_at - _DESCENT_SHARE * 0.8)
            due_s = (stage_end - now) / (GENERATIONS - generation)
            steps = int(min(due_s / max(now - then, 1e-6), 3) * done)
        self._last = (now, max(steps, stage.walkers[generation]))
        return self._last[1]
