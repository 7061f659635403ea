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
from patrolcube.solver.problem import Model
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.queueing.evaluator import travel_minutes
from patrolcube.solver.search.default import default_search, quickest_plan
from patrolcube.solver.search.objective import NEXT_TO_NOTHING, best_short_of_targets
from patrolcube.solver.search.task import Task
from patrolcube.solver.units import MAX_UNITS, roster_of
from patrolcube.wording.words import tr, tr_count

_POINTS_EACH_SIDE = 2
_EFFORT = 0.2
_SECOND_LOOK_EFFORT = 0.6


@dataclass(frozen=True)
class SizePoint:
    """One number of units that was tried."""

    count: int
    evaluation: Evaluation
    enough: bool
    """Whether it meets the targets or, where none is set, is as quick as today."""
    quickest_min: float
    """The mean response of the quickest plan found, whatever targets that misses."""


@dataclass(frozen=True)
class Sizing:
    """The fewest units that will do, and the numbers tried on the way."""

    fewest: int | None
    points: tuple[SizePoint, ...]
    """In rising order of count."""
    reason: str = ""
    """Why there is no `fewest`, in plain words. Empty after Stop."""
    today: Evaluation | None = None
    """Of today's posts, or else of the present plan."""

    @property
    def against_today(self) -> str:
        """How the answer's response stands to today's. Empty if either is unknown."""
        answer = next((p.evaluation for p in self.points if p.count == self.fewest), None)
        if not (answer and self.today) or self.today.overloaded:
            return ""
        minutes = {"new": answer.mean_response_min, "old": self.today.mean_response_min}
        if _is_slower(answer, self.today):
            return tr(
                "That is slower than today: a mean response of {new:.2f} min, against {old:.2f}.",
                **minutes,
            )
        return tr_count(
            "The mean response is {new:.2f} min, against {old:.2f} for today's {n} unit.",
            "The mean response is {new:.2f} min, against {old:.2f} for today's {n} units.",
            len(self.today.plan),
            **minutes,
        )


class _HopelessError(Exception):
    """More units will not help. The message says why."""


def fewest_units(
    task: Task,
    type_name: str,
    *,
    today: Evaluation | None = None,
    stop: Stop = never,
    on_point: Callable[[SizePoint], None] = lambda _: None,
) -> Sizing:
    """Find the fewest units of a type that meet the targets, the rest of the roster unchanged.

    With no target set, they must be as quick as `today`. Where beats are fixed, the units that
    would be missed least go off duty first. `on_point` is called with each count tried, and again
    if its plan improves.
    """
    task.problem.unit_type(type_name)
    survey = _Survey(task, type_name, None if task.problem.has_targets else today, stop, on_point)
    reason = ""
    with suppress(CancelledError):
        try:
            survey.run()
        except _HopelessError as error:
            reason = str(error)
        survey.quicken()
    points = tuple(survey.points[n] for n in sorted(survey.points))
    return Sizing(survey.fewest(), points, reason, today)


def _is_slower(plan: Evaluation, other: Evaluation) -> bool:
    return plan.mean_response_min > other.mean_response_min * (1 + NEXT_TO_NOTHING)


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
        self,
        task: Task,
        type_name: str,
        to_match: Evaluation | None,
        stop: Stop,
        on_point: Callable[[SizePoint], None],
    ) -> None:
        self.points: dict[int, SizePoint] = {}
        self._task, self._type, self._to_match = task, type_name, to_match
        self._trials, self._stop, self._on_point = Trials(stop), stop, on_point
        others = sum(unit.type != type_name for unit in task.units)
        pinned = sum(unit.type == type_name and unit.pinned for unit in task.units)
        self._lowest, self._highest = max(pinned, 0 if others else 1), MAX_UNITS - others

    def fewest(self) -> int | None:
        return min((n for n, p in self.points.items() if p.enough), default=None)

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

    def quicken(self) -> None:
        """Stop chasing missed targets, and see that no count does worse than the one below it."""
        below = None
        for count in sorted(self.points):
            task, found = self._task_with(count), [self.points[count].evaluation]
            if task.problem.model == Model.PAPER:
                return
            if task.problem.has_targets:
                found.append(quickest_plan(task, found[0], effort=2 * _EFFORT, stop=self._stop))
            if below and task.max_moves is None and not task.has_beats:
                found += [
                    self._added_to(plan, task) for plan in below if _is_slower(found[0], plan)
                ]
            raise_on(self._stop)
            given = best_short_of_targets(found, None)
            quickest = min(found, key=lambda plan: plan.mean_response_min)
            if given is not found[0] or quickest is not given:
                self._record(count, given, quickest)
            below = list(dict.fromkeys([given, quickest]))

    def _added_to(self, fewer: Evaluation, task: Task) -> Evaluation:
        """The same posts, and the best that can be found for the extra units."""
        more = replace(task, current=fewer.plan, max_moves=0)
        return default_search(more, effort=_EFFORT / 4, stop=self._stop)

    def _fill_around(self, fewest: int) -> None:
        for count in range(fewest - _POINTS_EACH_SIDE, fewest + _POINTS_EACH_SIDE + 1):
            if self._lowest <= count <= self._highest and count not in self.points:
                self._measure(count)

    def _passes(self, count: int) -> bool:
        found = self._measure(count)
        if self.fewest() is None and self._has_stalled(count, found):
            raise self._give_up(count)
        return self.points[count].enough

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
            or (found.feasible and _is_slower(before, found))
            or (not before.meets_workload and found.busy.max() < 0.99 * before.busy.max())
        )

    def _measure(self, count: int, effort: float = _EFFORT) -> Evaluation:
        found = self._trials.run(self._task_with(count), effort=effort)
        self._record(count, found, found)
        return found

    def _task_with(self, count: int) -> Task:
        task = with_count(self._task, self._type, count)
        return _without_least_missed(task, self._type) if self._task.has_beats else task

    def _record(self, count: int, found: Evaluation, quickest: Evaluation) -> None:
        enough = found.feasible and not (self._to_match and _is_slower(found, self._to_match))
        self.points[count] = SizePoint(count, found, enough, quickest.mean_response_min)
        self._on_point(self.points[count])

    def _give_up(self, count: int) -> _HopelessError:
        return _HopelessError(
            tr(
                "No plan was found even with {units}. "
                "Try another type, ease a target or allow more posts.",
                units=count_of(self._type, count),
            )
        )
