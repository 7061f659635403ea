"""The station's rules and the targets, as the search's kernels take them."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.evaluation import IN_TIME_SHARE, Evaluation, Method
from patrolcube.solver.problem import Model
from patrolcube.solver.queueing.equivalent import chance_in_time
from patrolcube.solver.search.best.data import Deadlines, Queue, SearchData
from patrolcube.solver.search.best.state import mixed, place
from patrolcube.solver.search.task import Task

_STEPS_PER_DEADLINE, _CURVE_STEPS = 32, 96
_MARGIN = 1e-5  # for the search's looser tolerance
_TINY = 1e-4
_TELLING = 3
"""A point tells of the error at a target if it fails within so many times as often as allowed."""


class Group(NamedTuple):
    """The priorities that the same unit types may answer. Each has its own copy of the points."""

    priorities: list[int]
    may_answer: Bools
    """By type on duty."""
    share: float


def call_groups(task: Task) -> list[Group]:
    """Just one, unless the search must tell apart who may answer."""
    service, types = task.problem.service, list(task.posts_by_type)
    apart = task.sees_rules and task.problem.model == Model.RESPONSE
    priorities = defaultdict(list)
    for index, kind in enumerate(service.kinds):
        allowed = [name in kind.types for name in types]
        priorities[tuple(allowed if apart and any(allowed) else [True] * len(types))].append(index)
    total = service.shares.sum()
    return [
        Group(own, np.array(may), service.shares[own].sum() / total)
        for may, own in priorities.items()
    ]


def queue_of(task: Task) -> Queue:
    """A reserve and a queue, unless the task's method sees neither."""
    problem, service, units = task.problem, task.problem.service, len(task.units)
    reserves = np.array([kind.reserve if task.sees_rules else 0 for kind in service.kinds])
    may_go = (units - np.arange(units + 1)[:, None] > reserves) @ service.shares
    waits = task.sees_rules and service.calls_wait
    scene_min = float(problem.request_on_scene_min)
    return Queue(may_go, bool(reserves.any()), waits, problem.requests_per_min, scene_min)


def deadlines_of(task: Task, shares: Floats) -> Deadlines:
    """The share to be reached within T, and each priority's target. `shares` is by point."""
    problem, groups = task.problem, call_groups(task)
    targets, kinds, rows = problem.targets, problem.service.kinds, []
    for priority in _aimed_at(task):
        limit_min = targets.t_max_min if priority is None else kinds[priority].target_min
        trip_min = (np.arange(_CURVE_STEPS) - 0.5) * limit_min / _STEPS_PER_DEADLINE
        mix = problem.service.shares if priority is None else np.eye(len(kinds))[priority]
        chance = chance_in_time(problem, trip_min, limit_min, mix)
        by_group = [mix[group.priorities].sum() for group in groups]
        required = with_margin(targets.reached) if priority is None else IN_TIME_SHARE
        late_min = trip_min[chance >= chance[0] / 2][-1] + limit_min / _STEPS_PER_DEADLINE / 2
        steps_per_min = _STEPS_PER_DEADLINE / limit_min * (1 - 1e-7)
        rows.append((np.outer(by_group, shares).ravel(), chance, steps_per_min, late_min, required))
    if not rows:
        return Deadlines(np.zeros((0, 0)), np.zeros((0, 0)), np.zeros(0), np.zeros(0), np.zeros(0))
    return Deadlines._make(np.array(column, float) for column in zip(*rows, strict=True))


def with_margin(reliability: float) -> float:
    """A target raised by as much as the search's own figures may be off."""
    return min(reliability * (1 + _MARGIN), 1.0)


def aimed(
    task: Task, data: SearchData, points: Ints, truth: Evaluation, margin: float
) -> SearchData:
    """Shift the targets by what the kernels get wrong about a plan whose true figures are known.

    That is the error of the sample of `points`, and of the approximation. A search leaves much
    only just on target, where any further error fails it, so each is raised by `margin` too.
    """
    sites = np.searchsorted(data.sites, task.corners_in(truth.plan))
    seen, groups = place(data, sites)[1], len(data.group_shares)

    def shifted(targets: Floats, believed: Floats, true: Floats) -> Floats:
        by_group = mixed(believed, data.group_shares)
        return np.tile(_shifted(targets[: len(points)], by_group, true[points], margin), groups)

    if truth.method != Method.JARVIS:
        data = data._replace(
            alpha=shifted(data.alpha, seen.near.reliability, truth.reliability),
            beta=shifted(data.beta, seen.close.reliability, truth.close_reliability),
        )
        seen = place(data, sites)[1]
    model = data.model
    if model.coverage > 0:
        error = model.coverage - seen.score.shortfall - truth.coverage
        model = model._replace(coverage=min(model.coverage + error + margin, 1.0))
    if model.max_busy < 1:
        error = (1 - truth.free).max() - seen.workload.busy.max()
        model = model._replace(max_busy=model.max_busy - error - margin / 2)
    errors = seen.in_time - [_in_time_share(truth, priority) for priority in _aimed_at(task)]
    required = np.minimum(data.deadlines.required + errors + margin / 2, 1.0)
    return data._replace(model=model, deadlines=data.deadlines._replace(required=required))


def _shifted(targets: Floats, believed: Floats, true: Floats, margin: float) -> Floats:
    """By point: the reliability to aim at, so that the true one meets the target.

    A point that is now far from its target takes the mean error of those that are near theirs.
    """
    allowed, failing = 1 + _TINY - targets, 1 + _TINY - true
    error = np.log((1 + _TINY - believed) / failing).clip(-1, 1)
    telling = (abs(np.log(failing / allowed)) < np.log(_TELLING)) & (true > 0) & (targets > 0)
    error = np.where(telling, error, error[telling].mean() if telling.any() else 0.0)
    aim = 1 - (1 - targets) * np.exp(error) * (1 - 3 * margin)
    return np.asarray(np.maximum(aim, _TINY) * (targets > 0))


def _aimed_at(task: Task) -> list[int | None]:
    """For each deadline: its priority, or None for that of all calls."""
    kinds = task.problem.service.kinds if task.sees_rules else ()
    own = [index for index, kind in enumerate(kinds) if kind.target_min]
    return [None, *own] if task.problem.targets.reached else [*own]


def _in_time_share(truth: Evaluation, priority: int | None) -> float:
    if priority is None:
        return truth.reached_share
    return truth.in_time_share(truth.problem.service.kinds[priority].name)
