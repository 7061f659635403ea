"""Posts for all tours together, so that a tour fills the gaps between those that it overlaps.

The week is cut into *watches*: the hours that have the same tours on duty and the same period.
A unit's one post must serve every watch of its tour, each weighted by its calls.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.evaluation import IN_TIME_SHARE, Method
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import OnProgress, Stop, never, quietly, raise_on
from patrolcube.solver.queueing.evaluator import Evaluator, travel_minutes
from patrolcube.solver.queueing.methods import CHECKED
from patrolcube.solver.search.default import default_search
from patrolcube.solver.search.objective import NEXT_TO_NOTHING
from patrolcube.solver.search.task import Task
from patrolcube.solver.search.tidying import crossings_for, dealt
from patrolcube.solver.shift import Tour
from patrolcube.solver.station import Station
from patrolcube.solver.units import Plan, Unit, roster_of
from patrolcube.solver.week.calls import WeekCalls
from patrolcube.solver.week.figures import Week, week_of
from patrolcube.solver.week.rates import week_rates
from patrolcube.wording.words import tr

_SEARCH_EFFORT = 0.1
_ROUNDS = 3
_NEAR_POSTS, _FAR_POSTS = 10, 10
_WATCHES_PER_TOUR = 5
_CALLS_TO_RANK_BY = 400_000
_MOST_TOURS_AT_FULL_EFFORT = 6


@dataclass(frozen=True)
class _Watch:
    tours: tuple[int, ...]
    calls: float
    """A week."""
    problem: Problem
    """With no targets, at the rate that the average one of those calls meets."""


def post_tours(
    station: Station,
    tours: Sequence[Tour],
    *,
    effort: float = 1.0,
    stop: Stop = never,
    on_progress: OnProgress = quietly,
) -> tuple[Tour, ...]:
    """The tours with the posts that give the week its quickest response. Pinned units stay.

    If all have posts already, those are kept unless the new ones do better on the same calls.
    Raises CancelledError once `stop` is true.
    """
    for tour in tours:
        if not any(tour.roster.values()):
            raise InputError(tr("{tour} has no units. Say who is on duty.", tour=tour.label))
    posting = _Posting(
        station, tours, effort * min(_MOST_TOURS_AT_FULL_EFFORT / len(tours), 1), stop
    )
    order = sorted(range(len(tours)), key=posting.share_with_others)
    overlapping = [index for index in order if posting.share_with_others(index)]
    steps = [(posting.search, index) for index in order]
    steps += [(posting.descend, index) for index in overlapping] * _ROUNDS
    for done, (step, index) in enumerate(steps):
        on_progress(tr("Finding posts for {tour}…", tour=tours[index].label), done / len(steps))
        step(index)
        raise_on(stop)
    found = tuple(
        replace(t, plan=plan, suggested=plan)
        for t, plan in zip(tours, posting.dealt(), strict=True)
    )
    if any(task.lawful_current is None for task in posting.tasks):
        return found
    calls = WeekCalls(station, count=int(_CALLS_TO_RANK_BY * min(effort, 1)), seed=station.seed)
    return found if _is_better(week_of(calls, found), week_of(calls, tours)) else tuple(tours)


def _is_better(new: Week, old: Week) -> bool:
    """As for one shift: first by how far the priorities miss their targets, then by response."""
    missed_new, missed_old = (
        sum(max(IN_TIME_SHARE - r.in_time_share, 0) for r in w.responses) for w in (new, old)
    )
    quicker = new.mean_response_min < old.mean_response_min * (1 - NEXT_TO_NOTHING)
    return (missed_new == 0 < missed_old) or (quicker and not missed_old == 0 < missed_new)


class _Posting:
    def __init__(self, station: Station, tours: Sequence[Tour], effort: float, stop: Stop) -> None:
        self._effort, self._stop, self._rng = effort, stop, np.random.default_rng(station.seed)
        watches = _watches(station, tours)
        self._watches = [
            sorted((w for w in watches if index in w.tours), key=lambda w: -w.calls)[
                :_WATCHES_PER_TOUR
            ]
            for index in range(len(tours))
        ]
        self.tasks = [
            Task(own[0].problem, tour.roster, tour.plan, seed=station.seed, method=CHECKED)
            for own, tour in zip(self._watches, tours, strict=True)
        ]
        self._plans: list[Plan] = [()] * len(tours)

    def share_with_others(self, index: int) -> float:
        """Of a tour's calls: those that come while another tour is on duty too."""
        shared = sum(watch.calls for watch in self._watches[index] if len(watch.tours) > 1)
        return shared / sum(watch.calls for watch in self._watches[index])

    def search(self, index: int) -> None:
        """Post a tour for its busiest watch, round the units that already have their posts."""
        task = self.tasks[index]
        beside = self._beside(index, self._watches[index][0])
        pinned = tuple(replace(u, name=f"\0{n}", pinned=True) for n, u in enumerate(beside))
        if pinned:
            roster = roster_of((*task.units, *pinned))
            task = replace(task, roster=roster, current=(*task.current, *pinned))
        if self._effort < 1:
            task = replace(task, method=Method.JARVIS)
        found = default_search(task, effort=_SEARCH_EFFORT * self._effort, stop=self._stop).plan
        own = tuple(unit for unit in found if unit not in pinned)
        self._plans[index] = self.tasks[index].plan_at(self.tasks[index].corners_in(own))

    def descend(self, index: int) -> None:
        """Move each of a tour's units to the best of some posts, for all its watches together."""
        task, plan = self.tasks[index], self._plans[index]
        judges = [
            (Evaluator(w.problem), self._beside(index, w), w.calls) for w in self._watches[index]
        ]
        answering = task.problem.takes_calls(plan).tolist()

        def cost(trial: Plan) -> float:
            own = tuple(unit for unit, takes in zip(trial, answering, strict=True) if takes)
            return sum(
                calls * judge((*own, *rest)).mean_travel_min for judge, rest, calls in judges
            )

        for place, unit in enumerate(plan):
            raise_on(self._stop)
            if answering[place] and not unit.pinned:
                moves = (
                    replace(unit, corner=post) for post in self._posts_to_try(task, place, unit)
                )
                plan = min(
                    (plan, *((*plan[:place], m, *plan[place + 1 :]) for m in moves)), key=cost
                )
        self._plans[index] = plan

    def dealt(self) -> list[Plan]:
        return [dealt(task, plan) for task, plan in zip(self.tasks, self._plans, strict=True)]

    def _beside(self, index: int, watch: _Watch) -> Plan:
        """The units of the watch's other tours that may answer calls, as far as they are posted."""
        units = tuple(
            unit for other in watch.tours if other != index for unit in self._plans[other]
        )
        return tuple(compress(units, watch.problem.takes_calls(units))) if units else ()

    def _posts_to_try(self, task: Task, place: int, unit: Unit) -> list[int]:
        """Some of the nearest, and some drawn where the calls are."""
        posts, tries = task.posts_by_unit[place], max(self._effort, 0.3)
        nearest = posts[
            travel_minutes(task.problem, (unit,))[0, posts].argsort()[: 4 * _NEAR_POSTS]
        ]
        weights = task.problem.shares[posts] + 1e-9
        near = self._rng.permutation(nearest)[: round(_NEAR_POSTS * tries)]
        far = self._rng.choice(posts, round(_FAR_POSTS * tries), p=weights / weights.sum())
        tried = crossings_for(task.problem, np.concatenate([near, far]), posts)
        return sorted({*tried.tolist()} - {unit.corner})


def _watches(station: Station, tours: Sequence[Tour]) -> list[_Watch]:
    per_hour = np.repeat(week_rates(station).per_hour, 60) + 1e-9
    states = np.column_stack([station.period_by_minute, *(tour.hours.by_minute for tour in tours)])
    distinct, of_minute = np.unique(states, axis=0, return_inverse=True)
    calls, squares = (np.bincount(of_minute, per_hour**power) for power in (1, 2))
    return [
        _Watch(
            tuple(np.flatnonzero(on_duty).tolist()),
            float(total / 60),
            replace(
                station.problem(station.periods[period]).without_targets(),
                calls_per_hour=float(square / total),
            ),
        )
        for (period, *on_duty), total, square in zip(distinct, calls, squares, strict=True)
    ]
