"""How a search divides its work. Without a time limit, nothing here depends on the clock."""

import time
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from patrolcube.solver.problem import Model
from patrolcube.solver.queueing.equivalent import equivalent_calls
from patrolcube.solver.search.best.rules import call_groups
from patrolcube.solver.search.task import Task
from patrolcube.solver.town.travel import travel_on

GENERATIONS = 12
_CORES = 2  # that the budget is reckoned for; more only finish sooner
_MOST_TABLE_CELLS = 60_000_000
_MOST_CORNERS_IN_TWO_STAGES = 4000
_ROUTING_SHARE = 0.3
_MOST_ROUTING_SHARE = 0.5
_DESCENT_SHARE = 0.06
_SWEEPS_PER_REPLICA = 200
_LONGEST_STRETCH = 50
_SMALL_FLEET = 16
_SMALL_FLEET_DRAFT_BUSY, _MOST_DRAFT_BUSY = 1 / 5, 1 / 3
_DRAFT_WORK_PER_S = 6e8
_FAR_CALLS_SHARE = 0.003


@dataclass(frozen=True)
class Stage:
    """Annealing on one sample. Each stage is finer and cooler than the last."""

    points: int
    sites: int
    horizon: float
    """The share of the points, nearest first, to which each site is routed."""
    temperatures: tuple[tuple[float, float], ...]
    replicas: tuple[int, ...]
    """Both are by generation."""
    steps: int
    """In each generation, shared among the replicas."""
    draft_work: int
    """What the draft gets through in the time of one step."""
    trials: int
    """For the descent that ends the stage."""
    ends_at: float
    """As a share of the whole search."""


class _Outline(NamedTuple):
    points: int
    share: float
    """Of the work."""
    temperature: tuple[float, float]
    penalty_temperature: tuple[float, float]
    """Both are first and last. The second is a multiple of the first, and ends low so that even a
    plan that cannot meet its targets has its objective polished."""


def plan_stages(task: Task, effort: float, seconds: float | None) -> list[Stage]:
    """Divide `seconds`, or else `effort` times the usual work, among the stages."""
    units, copies = len(task.units), len(call_groups(task))
    budget_s = _CORES * (effort * natural_seconds(task) if seconds is None else seconds)
    stages: list[Stage] = []
    for outline in _outlines(task.problem.network.corner_count, units):
        allowed_s = _routing_share(task, is_first=not stages) * outline.share * budget_s
        sites, horizon, routing_s = _affordable_sites(task, outline.points, allowed_s)
        routing_s = min(routing_s, _MOST_ROUTING_SHARE * outline.share * budget_s)
        step_s = _step_seconds(outline.points * copies, units)
        steps = (outline.share * budget_s - routing_s) / step_s
        if seconds is not None and not stages:
            steps = max(steps, GENERATIONS * units)  # however short the limit, for a fair plan
        affordable = min(steps / (_SWEEPS_PER_REPLICA * units), 48)
        first = stages[-1].replicas[-1] if stages else affordable
        replicas = np.geomspace(max(first, 2), max(first / 3, 2), GENERATIONS)
        temperatures = np.geomspace(*outline.temperature, GENERATIONS)
        multiples = np.geomspace(*outline.penalty_temperature, GENERATIONS)
        stages.append(
            Stage(
                points=outline.points,
                sites=sites,
                horizon=horizon,
                temperatures=tuple(zip(temperatures, temperatures * multiples, strict=True)),
                replicas=tuple(2 * round(count / 2) for count in replicas),
                steps=int(steps * (1 - _DESCENT_SHARE) / GENERATIONS),
                draft_work=int(_DRAFT_WORK_PER_S * step_s),
                trials=int(steps * _DESCENT_SHARE),
                ends_at=outline.share + (stages[-1].ends_at if stages else 0),
            )
        )
    return stages


def _outlines(corners: int, units: int) -> list[_Outline]:
    def points(per_unit: int, least: int, most: int) -> int:
        return min(max(per_unit * units, least), most, corners)

    if corners <= _MOST_CORNERS_IN_TWO_STAGES:
        return [
            _Outline(points(20, 300, 2000), 0.5, (0.2, 0.02), (0.5, 0.5)),
            _Outline(corners, 0.5, (0.06, 0.002), (0.5, 0.02)),
        ]
    return [
        _Outline(points(30, 400, 2000), 0.3, (0.2, 0.02), (0.5, 0.3)),
        _Outline(points(100, 1500, 6000), 0.5, (0.05, 0.003), (0.3, 0.05)),
        _Outline(points(400, 10_000, 20_000), 0.2, (0.005, 0.001), (0.05, 0.02)),
    ]


def natural_seconds(task: Task) -> float:
    """About how long the search takes on two cores, left to itself."""
    corners, units = task.problem.network.corner_count, len(task.units)
    return 4.4 * (units / 15) ** 0.75 * (corners / 2125) ** 0.25 / draft_saving(task)


def can_draft(task: Task) -> bool:
    """Whether the draft has the task's objective and rules."""
    free = task.max_moves is None and not all(unit.pinned for unit in task.units)
    return free and task.problem.model == Model.RESPONSE


def draft_generations(task: Task, busy: float) -> int:
    """How many of a stage's generations suit the draft, which errs more in a busier fleet.

    A small fleet gains little speed from it, and so does without it sooner.
    """
    too_busy = min(_SMALL_FLEET_DRAFT_BUSY * draft_saving(task), _MOST_DRAFT_BUSY)
    return round(GENERATIONS * (1 - (busy / too_busy) ** 2))


def draft_saving(task: Task) -> float:
    """How many times less work the search needs while the draft meets the targets."""
    return max(len(task.units) / _SMALL_FLEET, 1) ** 0.7 if can_draft(task) else 1.0


def useful_seconds(task: Task, seconds: float) -> float:
    """The time limit, cut short where it is far more than the task can use."""
    return min(seconds, _LONGEST_STRETCH * natural_seconds(task))


def _step_seconds(points: int, units: int) -> float:
    return 1e-6 * (45 + points * (0.095 + 0.001 * units + 0.00002 * units**2))


def _routing_share(task: Task, *, is_first: bool) -> float:
    """Of a stage's time. A large fleet's layout is settled among the first stage's sites."""
    if is_first:
        return min(_ROUTING_SHARE * draft_saving(task), _MOST_ROUTING_SHARE)
    return _ROUTING_SHARE / min(draft_saving(task) ** 2, 2)


def _affordable_sites(task: Task, points: int, allowed_s: float) -> tuple[int, float, float]:
    """As many sites as memory and time allow, their horizon, and the time that routing takes."""
    kinds = {task.problem.traveller(unit.type) for unit in task.units}
    site_s = 6e-8 * len(task.problem.network.node_xy) * len({kind.routing for kind in kinds})
    site_cells = points * len(kinds) * (1 + task.needs_lengths) * len(call_groups(task))
    least = max(3 * len(task.units), 100)
    most = min(max(_MOST_TABLE_CELLS // site_cells, least), len(task.open_posts), max(points, 100))
    horizon = 1.0 if most * site_s <= allowed_s else _horizon(task)
    site_s *= horizon
    sites = min(max(int(allowed_s / site_s), least), most)
    return sites, horizon, sites * site_s


def _horizon(task: Task) -> float:
    """The share of the town in which a unit is close, or answers all but a few of its calls."""
    problem, units = task.problem, len(task.units)
    calls = equivalent_calls(problem, units)
    busy = calls.per_min * (calls.on_scene_min + problem.targets.t_max_min) / units
    ranks = np.log(_FAR_CALLS_SHARE) / np.log(np.clip(busy, 1e-3, 0.99))
    fastest = max(map(problem.traveller, task.posts_by_type), key=lambda kind: kind.speed_kph)
    posts = task.open_posts[:: len(task.open_posts) // 4 + 1]
    minutes = np.array([travel_on(problem.network).row(fastest, post).minutes for post in posts])
    close = (minutes <= 2 * problem.targets.t_max_min).mean()
    return float(min(max((4 + 2 * ranks) / units, close), 1))


class Pace:
    """Under a time limit, fits each generation's steps to the time that is left."""

    def __init__(self, seconds: float | None) -> None:
        self._began, self._seconds = time.monotonic(), seconds
        self._last: tuple[float, int] | None = None

    def steps(self, stage: Stage, generation: int, stretch: float) -> int:
        """`stretch` multiplies the steps where there is no time limit."""
        if self._seconds is None:
            return int(stage.steps * stretch)
        now, steps = time.monotonic(), stage.steps // 2
        if generation and self._last:
            then, done = self._last
            stage_end = self._began + self._seconds * (stage.ends_at - _DESCENT_SHARE * 0.8)
            due_s = (stage_end - now) / (GENERATIONS - generation)
            steps = int(min(due_s / max(now - then, 1e-6), 3) * done)
        self._last = (now, max(steps, stage.steps // 50, stage.replicas[generation]))
        return self._last[1]

    def is_overdue(self, stage: Stage) -> bool:
        """Whether a stage has run into the next one's time, as it may on a slow machine."""
        if self._seconds is None:
            return False
        return time.monotonic() > self._began + self._seconds * stage.ends_at
