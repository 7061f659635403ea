"""The changes that a remedy can make, each as a range of levels."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from patrolcube.solver.advice.trials import with_count, with_targets
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem, Target
from patrolcube.solver.search.task import Task
from patrolcube.solver.town.network import Network
from patrolcube.solver.units import MAX_UNITS, type_label
from patrolcube.wording.words import tr, tr_count

_PLACES_NAMED = 3
_MOST_EXEMPT_SHARE = 0.05
_ROUND_MINUTES = (*(half / 2 for half in range(1, 13)), 7, 8, 9, 10, 12, 15, 20, 25, 30, 45, 60)


@dataclass(frozen=True)
class Relaxation:
    """One way to ease a task. `values` are its levels, from the smallest change to the largest."""

    values: Sequence[float]
    task_with: Callable[[float], Task]
    describe: Callable[[float], str]

    def task(self, level: int) -> Task:
        return self.task_with(self.values[level])


def lower_coverage(task: Task) -> Relaxation:
    targets = task.problem.targets
    return Relaxation(
        _shares_below(targets.coverage, step=1, least=1),
        lambda share: with_targets(task, coverage=share),
        lambda share: tr(
            "Lower the share of calls from well-covered streets to {share:.0%}", share=share
        ),
    )


def lower_reached(task: Task) -> Relaxation:
    targets = task.problem.targets
    return Relaxation(
        _shares_below(targets.reached, step=1, least=1),
        lambda share: with_targets(task, reached=share),
        lambda share: tr(
            "Lower the share of calls reached in {minutes:g} min to {share:.0%}",
            minutes=targets.t_max_min,
            share=share,
        ),
    )


def lower_alpha(task: Task) -> Relaxation:
    targets = task.problem.targets
    return Relaxation(
        _shares_below(targets.alpha, step=1, least=50),
        lambda share: with_targets(task, alpha=share),
        lambda share: tr(
            "Lower how often a unit must be free within {minutes:g} min to {share:.0%}",
            minutes=targets.t_max_min,
            share=share,
        ),
    )


def lower_beta(task: Task) -> Relaxation:
    targets = task.problem.targets
    return Relaxation(
        _shares_below(targets.beta, step=5, least=5),
        lambda share: with_targets(task, beta=share),
        lambda share: tr(
            "Lower how often every corner needs a free unit within {minutes:g} min to {share:.0%}",
            minutes=2 * targets.t_max_min,
            share=share,
        ),
    )


def raise_ceiling(task: Task) -> Relaxation:
    return Relaxation(
        [percent / 100 for percent in range(101) if percent / 100 > task.problem.targets.max_busy],
        lambda share: with_targets(task, max_busy=share),
        lambda share: tr("Raise the highest workload allowed to {share:.0%}", share=share),
    )


def allow_longer(task: Task) -> Relaxation:
    now = task.problem.targets.t_max_min
    return Relaxation(
        [minutes for minutes in _ROUND_MINUTES if now < minutes <= 4 * now],
        lambda minutes: with_targets(task, t_max_min=minutes),
        lambda minutes: tr("Raise the travel-time target to {minutes:g} min", minutes=minutes),
    )


def add_units(task: Task, type_name: str) -> Relaxation:
    problem, on_duty = task.problem, len(task.units)
    kept_busy = math.ceil(problem.requests_per_min * problem.request_on_scene_min)
    most = min(max(on_duty, 16) + 2 * kept_busy, MAX_UNITS - on_duty)
    return Relaxation(
        range(1, most + 1),
        lambda more: with_count(task, type_name, task.roster[type_name] + int(more)),
        lambda more: tr("Add {units}", units=count_of(type_name, int(more))),
    )


def name_targets(targets: Sequence[Target]) -> str:
    """What these targets are for, to follow the words "the target for"."""
    names = {
        Target.REACHED: tr("calls reached in time"),
        Target.RESPONSES: tr("response by priority"),
        Target.COVERAGE: tr("well-covered streets"),
        Target.CLOSENESS: tr("help near every corner"),
        Target.WORKLOAD: tr("workload"),
    }
    *first, last = (names[target] for target in targets)
    return tr("{first} and {last}", first=", ".join(first), last=last) if first else last


def count_of(type_name: str, n: int) -> str:
    """A number of units in words, such as "2 cars"."""
    built_in = {
        "foot": tr_count("{n} foot patrol", "{n} foot patrols", n),
        "motorcycle": tr_count("{n} motorcycle", "{n} motorcycles", n),
        "car": tr_count("{n} car", "{n} cars", n),
    }
    other = tr_count("{n} “{type}” unit", "{n} “{type}” units", n, type=type_label(type_name))
    return built_in.get(type_name, other)


def exempting(task: Task, corners: Sequence[int]) -> Task:
    return replace(task, problem=replace(task.problem, exempt=task.problem.exempt.union(corners)))


def describe_exemption(network: Network, corners: Sequence[int]) -> str:
    return tr_count(
        "Exempt {n} far corner: {places}",
        "Exempt {n:,} far corners: {places}",
        len(corners),
        places=name_places(network, corners),
    )


def most_exempt(problem: Problem) -> int:
    """The most corners that a remedy may exempt; more would abandon a district."""
    return max(3, int(_MOST_EXEMPT_SHARE * int(problem.in_area.sum())))


def far_corners(evaluation: Evaluation) -> list[int]:
    """The corners that are not close, the longest trip first."""
    corners = np.flatnonzero(evaluation.not_close)
    return corners[np.argsort(-evaluation.travel_min[corners], kind="stable")].tolist()


def name_places(network: Network, corners: Sequence[int], limit: int = _PLACES_NAMED) -> str:
    """Up to `limit` different names, and how many corners that leaves unnamed."""
    names: dict[str, None] = {}
    for named, corner in enumerate(corners):
        name = network.place(corner)
        if name not in names and len(names) >= limit:
            rest = len(corners) - named
            return tr("{places}; and {n:,} more", places="; ".join(names), n=rest)
        names[name] = None
    return "; ".join(names)


def _shares_below(share: float, *, step: int, least: int) -> list[float]:
    return [percent / 100 for percent in range(100, least - 1, -step) if percent / 100 < share]
