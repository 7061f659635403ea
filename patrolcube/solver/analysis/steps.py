"""The way from one plan to another, a unit at a time, with the moves that gain most first."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import OnProgress, Stop, never, quietly, raise_on
from patrolcube.solver.queueing.evaluator import Evaluator, routes_from
from patrolcube.solver.queueing.methods import CHECKED, evaluate
from patrolcube.solver.units import Plan, Unit
from patrolcube.wording.words import tr

_AMPLE_GAIN = 0.03
"""Of the mean travel time. A move that saves so much is worth making, whatever the others save."""
_LEAST_GAIN = 0.005
"""Of the mean response. If all the moves together save less, none is worth making."""
_TRIALS = 400
"""About how many plans are estimated to rank the moves. Up to 20 moves, that is every choice."""
_MOST_CHECKS_FOR_THE_MARK = 10


@dataclass(frozen=True)
class Step:
    """One unit takes a new post, comes on duty or goes off duty."""

    unit: Unit
    """As it stands afterwards; or, if it goes off duty, as it stood."""
    from_corner: int | None
    """None for a unit that comes on duty."""
    to_corner: int | None
    """None for a unit that goes off duty."""
    plan: Plan
    """All the posts, after this step and those before it."""
    evaluation: Evaluation | None = None
    """The figures of `plan`. None where the caller chose not to have them worked out."""

    @property
    def mean_response_min(self) -> float | None:
        return self.evaluation.mean_response_min if self.evaluation else None


@dataclass(frozen=True, eq=False)
class Steps:
    """The steps from the posts of `start` to those of `goal`, in the best order."""

    start: Evaluation
    goal: Evaluation
    steps: tuple[Step, ...]
    required: int
    """So many come first, as the roster, a pin, a beat or a rule on posts leaves no choice."""
    worthwhile: int
    """So many are worth taking, the required ones included. Their figures are always known."""

    @property
    def redraws_beats(self) -> bool:
        """Whether the goal has other beats than the start. Every step is then required."""
        return _beats_differ(self.start.problem, self.goal.problem)

    def after(self, count: int) -> Evaluation | None:
        """The figures once the first `count` steps are taken, if they were worked out."""
        return self.steps[count - 1].evaluation if count else self.start

    def plan_after(self, count: int) -> Plan:
        return self.steps[count - 1].plan if count else self.start.plan

    def share_of_gain(self, count: int) -> float | None:
        """How much of the whole gain in response the first steps give. None if there is no gain."""
        start_min, reached = self.start.mean_response_min, self.after(count)
        whole_min = start_min - self.goal.mean_response_min
        if not (reached and 0 < whole_min < math.inf and not reached.overloaded):
            return None
        return (start_min - reached.mean_response_min) / whole_min


def rank_steps(
    start: Evaluation,
    goal: Evaluation,
    *,
    method: str = CHECKED,
    seed: int = 0,
    most_checked: int | None = None,
    stop: Stop = never,
    on_progress: OnProgress = quietly,
) -> Steps:
    """Order the changes from one plan to another, and mark how many are worth making.

    Jarvis's approximation orders them. Their figures are by `method` and `seed`, which should be
    those of `start` and `goal`. With `most_checked`, only so many of the worthwhile steps get
    figures, besides the last worthwhile one and the last of all. Order and mark stay the same.
    """
    problem = goal.problem
    origins, leavers = _paired(problem, start.plan, goal.plan)
    final = _named(problem, goal.plan, origins, start.plan)
    required, plan = _required_steps(problem, start.plan, final, origins, leavers)
    free = [*_best_first(problem, plan, final, stop)]
    steps = [*required, *(step for step, _ in free)]

    @cache
    def after(count: int) -> Evaluation:
        if count in (0, len(steps)):
            return replace(goal, plan=final) if count else start
        raise_on(stop)
        return evaluate(problem, steps[count - 1].plan, method=method, seed=seed, stop=stop)

    mark = no_choice = len(steps) if _beats_differ(start.problem, problem) else len(required)
    if no_choice < len(steps):
        knee = _knee([saved_min for _, saved_min in free], goal.mean_travel_min)
        mark = _confirmed(after, no_choice, no_choice + knee, len(steps))
    first = len(steps) if most_checked is None else min(mark, most_checked)
    wanted = sorted({*range(1, first + 1), mark, len(steps)} - {0})
    for done, count in enumerate(wanted):
        on_progress(tr("Checking each step…"), done / len(wanted))
        steps[count - 1] = replace(steps[count - 1], evaluation=after(count))
    return Steps(start, goal, tuple(steps), no_choice, mark)


def _beats_differ(one: Problem, other: Problem) -> bool:
    if not (one.beat_plan and other.beat_plan):
        return False
    ours, theirs = (
        np.array([*beats.units, ""])[beats.beat_of_corner]
        for beats in (one.beat_plan, other.beat_plan)
    )
    return bool((ours != theirs)[other.in_area].any())


def _has_beat(problem: Problem, unit: Unit) -> bool:
    return problem.beat_plan is not None and unit.name in problem.beat_plan.units


def _paired(problem: Problem, start: Plan, goal: Plan) -> tuple[list[Unit | None], list[Unit]]:
    """For each unit of the goal, the one that takes its post, if any; and the units left over.

    A pin or a beat goes with its call sign. Otherwise a unit that already holds a post keeps it,
    then call signs decide, and the rest go the least far.
    """
    from scipy.optimize import linear_sum_assignment  # slow to import

    origins: list[Unit | None] = [None] * len(goal)
    left = list(start)
    rules: list[Callable[[Unit, Unit], bool]] = [
        lambda old, new: old.name == new.name and (new.pinned or _has_beat(problem, new)),
        lambda old, new: old.name == new.name and old.corner == new.corner,
        lambda old, new: old.corner == new.corner,
        lambda old, new: old.name == new.name,
    ]
    for matches in rules:
        for place, new in enumerate(goal):
            fitting = (old for old in left if old.type == new.type and matches(old, new))
            if not origins[place] and (found := next(fitting, None)):
                origins[place] = left.pop(left.index(found))
    for type_name in {unit.type for unit in left}:
        olds = [unit for unit in left if unit.type == type_name]
        places = [p for p, new in enumerate(goal) if new.type == type_name and not origins[p]]
        corners = [goal[place].corner for place in places]
        metres = np.nan_to_num([routes_from(problem, old).metres[corners] for old in olds])
        for row, column in zip(*linear_sum_assignment(metres), strict=True):
            origins[places[column]] = left.pop(left.index(olds[row]))
    return origins, left


def _named(problem: Problem, goal: Plan, origins: Sequence[Unit | None], start: Plan) -> Plan:
    """The goal, with each post under the call sign of the unit that takes it. Beats keep theirs."""
    of_beats = {unit.name for unit in goal if _has_beat(problem, unit)}
    taken, final = list(start), []
    for new, old in zip(goal, origins, strict=True):
        if new.name in of_beats:
            name = new.name
        elif old and old.name not in of_beats:
            name = old.name
        elif any(unit.name == new.name for unit in taken):
            name = problem.name_for(new.type, (*taken, *goal))
        else:
            name = new.name
        final.append(replace(new, name=name))
        taken.append(final[-1])
    return tuple(final)


def _required_steps(
    problem: Problem, start: Plan, final: Plan, origins: Sequence[Unit | None], leavers: list[Unit]
) -> tuple[list[Step], Plan]:
    """The steps that leave no choice, and the plan after them, in the order of `final`.

    Units come on duty before any goes off, so that no plan on the way is empty.
    """
    posted = [
        old and replace(new, corner=old.corner) for new, old in zip(final, origins, strict=True)
    ]
    steps = []
    for place, (new, old) in enumerate(zip(final, origins, strict=True)):
        if not old or (old.corner != new.corner and _must_leave(problem, new, old.corner)):
            posted[place] = new
            plan = (*filter(None, posted), *leavers)
            steps.append(Step(new, old.corner if old else None, new.corner, plan))
    staying = tuple(filter(None, posted))
    for gone, unit in enumerate(leavers, start=1):
        steps.append(Step(unit, unit.corner, None, (*staying, *leavers[gone:])))
    return steps, staying


def _must_leave(problem: Problem, unit: Unit, corner: int) -> bool:
    """Whether a unit of the goal may not stay at this corner."""
    if unit.pinned or (problem.allowed_posts[unit.corner] and not problem.allowed_posts[corner]):
        return True
    if not (problem.beat_plan and _has_beat(problem, unit)):
        return False
    is_own = problem.beat_plan.own_unit((unit,)) == 0
    return bool(is_own[unit.corner] and not is_own[corner])


def _best_first(
    problem: Problem, plan: Plan, final: Plan, stop: Stop
) -> Iterator[tuple[Step, float]]:
    """Again and again the move that saves most, with the minutes that it is estimated to save."""
    estimate = Evaluator(problem)
    saved_min = {place: math.inf for place, unit in enumerate(plan) if unit != final[place]}
    tried_again = max(2, _TRIALS // max(len(saved_min), 1))

    def moved(place: int) -> Plan:
        return (*plan[:place], final[place], *plan[place + 1 :])

    shortlist = list(saved_min)
    while shortlist:
        now_min = estimate(plan).mean_response_min
        for place in shortlist:
            raise_on(stop)
            saved_min[place] = now_min - estimate(moved(place)).mean_response_min
        best = max(shortlist, key=saved_min.__getitem__)
        step = Step(final[best], plan[best].corner, final[best].corner, moved(best))
        yield step, saved_min.pop(best)
        plan = step.plan
        shortlist = sorted(saved_min, key=saved_min.__getitem__, reverse=True)[:tried_again]


def _knee(saved_min: Sequence[float], travel_min: float) -> int:
    """How many moves pay their way, if each must save an ample amount or the average of all."""
    price_min = min(float(np.mean(saved_min)), _AMPLE_GAIN * travel_min)
    if price_min <= 0:
        return len(saved_min)
    return int(np.argmax(np.cumsum(np.subtract(saved_min, price_min * (1 - 1e-9))))) + 1


def _confirmed(after: Callable[[int], Evaluation], required: int, knee: int, last: int) -> int:
    """The estimated knee, put right by checked figures.

    No move is worth making for a goal that is no better. Otherwise the moves must go far enough
    to gain time, and to meet the targets if the goal does.
    """
    base, goal = after(required), after(last)
    is_quicker = goal.mean_response_min < base.mean_response_min * (1 - _LEAST_GAIN)

    def is_enough(count: int) -> bool:
        figures = after(count)
        gains = figures.mean_response_min < base.mean_response_min or not is_quicker
        return gains and figures.feasible >= goal.feasible

    stride = math.ceil((last - required) / _MOST_CHECKS_FOR_THE_MARK)
    return next(filter(is_enough, range(knee if is_quicker else required, last, stride)), last)
