"""How many units of one type the targets need."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from patrolcube.errors import CancelledError
from patrolcube.solver.advice.changes import count_of
from patrolcube.solver.advice.proof import prove_at_a_glance
from patrolcube.solver.advice.trials import Trials, first_passing, with_count
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.progress import Stop, never
from patrolcube.solver.queueing.evaluator import travel_minutes
from patrolcube.solver.search.task import Search, Task
from patrolcube.solver.search.within_beats import default_search
from patrolcube.solver.units import MAX_UNITS, roster_of
from patrolcube.words import tr

_POINTS_EACH_SIDE = 2
_EFFORT = 0.2
_SECOND_LOOK_EFFORT = 0.6


@dataclass(frozen=True)
class SizePoint:
    count: int
    evaluation: Evaluation


@dataclass(frozen=True)
class Sizing:
    fewest: int | None
    points: tuple[SizePoint, ...]
    """In rising order of count."""
    reason: str = ""
    """Why there is no `fewest`, in plain words. Empty after Stop."""


class _HopelessError(Exception):
    """More units will not help. The message says why."""


def fewest_units(
    task: Task,
    type_name: str,
    *,
    stop: Stop = never,
    on_point: Callable[[SizePoint], None] = lambda _: None,
    search: Search = default_search,
) -> Sizing:
    """Find the fewest units of a type that meet the targets, the rest of the roster unchanged.

    Where beats are fixed, the units that would be missed least go off duty first.
    `on_point` is called with each count tried, and again if its plan improves.
    """
    task.problem.unit_type(type_name)
    survey = _Survey(task, type_name, Trials(search, stop), on_point)
    reason = ""
    with suppress(CancelledError):
        try:
            survey.run()
        except _HopelessError as error:
            reason = str(error)
    return Sizing(survey.fewest(), tuple(survey.points[n] for n in sorted(survey.points)), reason)


def _without_least_missed(task: Task, type_name: str) -> Task:
    """Cut the plan to the roster, dropping one by one the unit that is missed least.

    The rest cannot leave their beats to fill in, so dropping the last would bare one side of town.
    A minute by which one corner becomes too far counts as much as a minute of mean travel.
    """
    problem, plan = task.problem, task.current
    far_min = 2 * problem.targets.t_max_min
    while len(plan) > 1 and roster_of(plan).get(type_name, 0) > task.roster[type_name]:
        minutes = travel_minutes(problem, plan)
        nearest, second = np.partition(minutes, 1, axis=0)[:2]
        too_far = (
            np.maximum(second, far_min) - np.maximum(nearest, far_min)
        ) * problem.must_be_close
        loss = problem.shares * (second - nearest) + too_far
        saved = np.bincount(minutes.argmin(axis=0), loss, len(plan))
        spare = (i for i, unit in enumerate(plan) if unit.type == type_name and not unit.pinned)
        index = min(spare, key=saved.__getitem__)
        plan = plan[:index] + plan[index + 1 :]
    return replace(task, current=plan)


class _Survey:
    def __init__(
        self, task: Task, type_name: str, trials: Trials, on_point: Callable[[SizePoint], None]
    ) -> None:
        self.points: dict[int, SizePoint] = {}
        self._task, self._type, self._trials, self._on_point = task, type_name, trials, on_point
        others = sum(unit.type != type_name for unit in task.units)
        pinned = sum(unit.type == type_name and unit.pinned for unit in task.units)
        self._lowest, self._highest = max(pinned, 0 if others else 1), MAX_UNITS - others

    def fewest(self) -> int | None:
        return min((n for n, p in self.points.items() if p.evaluation.feasible), default=None)

    def run(self) -> None:
        start = max(self._task.roster.get(self._type, 0), self._lowest)
        if proof := prove_at_a_glance(with_count(self._task, self._type, self._highest)):
            self._measure(start)
            raise _HopelessError(tr("No number will do. {proof}", proof=proof))
        if first_passing(self._passes, self._lowest, self._highest, start=start) is None:
            raise self._give_up(self._highest)
        fewest = None
        while (best := self.fewest()) is not None and best != fewest:
            fewest = best
            if fewest > self._lowest:  # the answer rests on this failure, so try harder
                self._measure(fewest - 1, _SECOND_LOOK_EFFORT)
            if self.fewest() == fewest:
                self._fill_around(fewest)

    def _fill_around(self, fewest: int) -> None:
        for count in range(fewest - _POINTS_EACH_SIDE, fewest + _POINTS_EACH_SIDE + 1):
            if self._lowest <= count <= self._highest and count not in self.points:
                self._measure(count)

    def _passes(self, count: int) -> bool:
        found = self._measure(count)
        if self.fewest() is None and self._has_stalled(count, found):
            raise self._give_up(count)
        return found.feasible

    def _has_stalled(self, count: int, found: Evaluation) -> bool:
        """Twice the units, and plenty for the load, have come no nearer to any missed target."""
        halves = [n for n in self.points if 0 < 2 * n <= count]
        if not halves or count < 16 or found.lost_share > 0.01:
            return False
        before = self.points[max(halves)].evaluation
        return not (
            0 < found.corners_not_close < before.corners_not_close
            or (before.corners_not_close and not found.corners_not_close)
            or (not before.meets_coverage and found.coverage > before.coverage)
            or (not before.meets_reached and found.reached_share > before.reached_share + 0.001)
            or found.response_shortfall < before.response_shortfall - 0.001
            or (before.overloaded and not found.overloaded)
            or (not before.meets_workload and found.busy.max() < 0.99 * before.busy.max())
        )

    def _measure(self, count: int, effort: float = _EFFORT) -> Evaluation:
        task = with_count(self._task, self._type, count)
        if self._task.has_beats:
            task = _without_least_missed(task, self._type)
        found = self._trials.run(task, effort=effort)
        self.points[count] = SizePoint(count, found)
        self._on_point(self.points[count])
        return found

    def _give_up(self, count: int) -> _HopelessError:
        return _HopelessError(
            tr(
                "No plan was found even with {units}. "
                "Try another type, ease a target or allow more posts.",
                units=count_of(self._type, count),
            )
        )
