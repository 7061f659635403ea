"""The roll call: the standing plan, bent for one shift to those who are there and to its events."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from functools import cached_property
from itertools import compress, pairwise

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.analysis.beats import Beats
from patrolcube.solver.analysis.steps import rank_steps
from patrolcube.solver.demand import Demand, DemandSource
from patrolcube.solver.editing.events import all_call_signs, call_signs_among
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.event import Event
from patrolcube.solver.from_calls.smoothing import smoothed
from patrolcube.solver.hours import Hours
from patrolcube.solver.problem import Model, Problem
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.evaluator import approximate
from patrolcube.solver.queueing.methods import evaluate
from patrolcube.solver.queueing.simulation.steady import simulate
from patrolcube.solver.search.default import default_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.search.warm_up import warm_up
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.settings import require_between
from patrolcube.solver.units import MAX_UNITS, Plan, Roster, Unit, roster_of
from patrolcube.wording.words import tr

LEAST_GAIN = 0.02
"""Of the mean travel time: what a move must save to be worth ordering for one shift."""
EVENT_SPREAD_M = 200
"""How far along the streets an event's calls spread from its place."""
_SPARE_MOVES = 2  # searched for, beyond one for each missing unit and each event
_SEARCH_EFFORT = 0.02
_QUICK_CALLS = 150_000


@dataclass(frozen=True)
class Move:
    """An order to one unit."""

    unit: Unit
    """At its new post."""
    from_corner: int | None
    """None for an extra unit, which had no post."""


@dataclass(frozen=True)
class Cover:
    """Who is first due in the beat of a missing unit."""

    missing: Unit
    shares: tuple[tuple[str, float], ...]
    """Call signs, each with its share of that beat's calls. The largest comes first."""


@dataclass(frozen=True, eq=False)
class Stretch:
    """The hours of a shift in which the same events run, or none does."""

    minutes: tuple[range, ...]
    """From the midnight that begins the shift's date."""
    events: tuple[Event, ...]
    tied_up: tuple[str, ...]
    moves: tuple[Move, ...]
    """From the posts held outside any event. Extra units come first, then the best move."""
    covers: tuple[Cover, ...]
    unmoved: Evaluation
    """With any extra units posted, and all others staying where they were."""
    evaluation: Evaluation
    """After the moves."""

    @property
    def plan(self) -> Plan:
        return self.evaluation.plan


@dataclass(frozen=True, eq=False)
class Tonight:
    """What a roll call orders for one shift, and what that costs against the standing plan."""

    project: Project
    """As it was given, with its standing plan."""
    day: date | None
    absent: tuple[str, ...]
    standing: Evaluation
    stretches: tuple[Stretch, ...]
    """The hours with no event come first, if there are any. The rest follow by the clock."""

    @cached_property
    def events(self) -> tuple[Event, ...]:
        return tuple(events_in_shift(self.project, self.day))


def take_roll_call(
    project: Project,
    absent: Iterable[str] = (),
    *,
    extra: Roster | None = None,
    day: date | None = None,
    max_moves: int | None = None,
    method: str | None = None,
    stop: Stop = never,
) -> Tonight:
    """The fewest moves worth making on the shift in view. The project stays as it is.

    Parameters
    ----------
    absent
        The call signs of those who are off.
    extra
        How many more units of each type have come.
    day
        The date on which the shift begins. Without one, no event is taken up.
    max_moves
        At most this many units move for the absences, and as many again for any events.
    method
        How figures are worked out. By default, by a short simulation.
    """
    if not project.plan:
        raise InputError(tr("A roll call starts from the units' posts. Find or give a plan first."))
    require_between(tr("The number of units to move"), max_moves or 0, 0, MAX_UNITS)
    if any((extra := extra or {}).values()):
        project.problem.fleet(extra)
    if day and day.weekday() not in project.shift.hours.days:
        raise InputError(
            tr(
                "The shift {shift} does not begin on {day}. Choose another date or shift.",
                shift=project.shift.label,
                day=day,
            )
        )
    names = [absent] if isinstance(absent, str) else absent
    off = call_signs_among(names, (unit.name for unit in project.plan))
    planner = _Planner(project, max_moves, method, stop)
    present = tuple(unit for unit in project.plan if unit.name not in off)
    usual, stretches, waiting = planner.standing, [], Counter(extra)
    for minutes, events in _split_by_events(project, day):
        stretches.append(planner.stretch(usual, present, waiting, minutes, events))
        if not events:  # each event starts from these posts
            usual, present, waiting = stretches[0].evaluation, stretches[0].plan, Counter()
    return Tonight(project, day, off, planner.standing, tuple(stretches))


def next_shift_day(hours: Hours, now: datetime) -> date:
    """The date on which the shift began, if it is under way; or else on which it next begins."""
    days = (now.date() + timedelta(ahead) for ahead in range(-1, 8))
    until_end = timedelta(minutes=hours.start_min + hours.length_min)
    return next(
        day
        for day in days
        if day.weekday() in hours.days and now < datetime(day.year, day.month, day.day) + until_end
    )


def events_in_shift(project: Project, day: date | None) -> list[Event]:
    """Those that run at some time in the shift that begins on this date."""
    if day is None:
        return []
    shift = _shift_minutes(project)
    spans = ((event, event.minutes_from(day)) for event in project.station.events)
    return [event for event, span in spans if span.start < shift.stop and shift.start < span.stop]


def _shift_minutes(project: Project) -> range:
    hours = project.shift.hours
    return range(hours.start_min, hours.start_min + hours.length_min)


def _split_by_events(
    project: Project, day: date | None
) -> list[tuple[tuple[range, ...], tuple[Event, ...]]]:
    """Each set of events that run together, with its minutes. The empty set comes first."""
    shift, events = _shift_minutes(project), events_in_shift(project, day)
    spans = [event.minutes_from(day) for event in events if day]
    edges = {edge for span in spans for edge in (span.start, span.stop) if edge in shift}
    by_running: dict[tuple[bool, ...], list[range]] = {}
    for start, end in pairwise(sorted({shift.start, shift.stop, *edges})):
        running = tuple(start in span for span in spans)
        by_running.setdefault(running, []).append(range(start, end))
    return [
        (tuple(by_running[running]), tuple(compress(events, running)))
        for running in sorted(by_running, key=any)
    ]


def _during(project: Project, events: Sequence[Event]) -> Problem:
    """The shift's own period, with the closures and the calls of these events added."""
    period, usual = project.shift.period, project.problem
    closures = (*period.closures, *(closure for event in events for closure in event.closures))
    period = replace(period, closures=closures)
    extra = np.zeros(usual.network.corner_count)
    for event in events:
        if event.calls_per_hour and usual.in_area[event.corner]:
            extra[event.corner] += event.calls_per_hour
    if extra.any():
        weights = usual.shares * usual.calls_per_hour + smoothed(extra, usual, EVENT_SPREAD_M)
        demand = Demand(weights, usual.demand.origin, usual.demand.smoothed_m)
        rate = usual.calls_per_hour + float(extra.sum())
        period = replace(period, demand=DemandSource(given=demand), calls_per_hour=rate)
    return project.station.edited().problem(period)  # a copy, whose cache dies with it


@dataclass(frozen=True)
class _Planner:
    project: Project
    max_moves: int | None
    method: str | None
    stop: Stop

    @cached_property
    def standing(self) -> Evaluation:
        return self._figures(self.project.problem, self.project.plan)

    def stretch(
        self,
        usual: Evaluation,
        present: Plan,
        waiting: Counter[str],
        minutes: tuple[range, ...],
        events: tuple[Event, ...],
    ) -> Stretch:
        """Take away the units that the events tie up, post the extra ones, and mend the gaps.

        `usual` is the plan that is bent, and `present` those of its units that have come.
        """
        working_events = {name for event in events for name in event.tied_up}
        tied_up = tuple(unit.name for unit in present if unit.name in working_events)
        staying = tuple(unit for unit in present if unit.name not in tied_up)
        waiting = sum((Counter(event.added) for event in events), waiting)
        if not (staying or waiting):
            raise InputError(
                tr("No unit is left to take calls. Keep one on duty, or add an extra one.")
            )
        problem = usual.problem
        if events:
            problem = replace(_during(self.project, events), beat_plan=problem.beat_plan)
        plan, missing = staying, [unit for unit in usual.plan if unit not in staying]
        if waiting:
            problem, plan = self._with_extras(problem, staying, waiting, missing)
        most = len(missing) + len(events) + _SPARE_MOVES if missing or events else 0
        unmoved = figures = self._figures(problem, plan) if most or waiting else usual
        most = most if self.max_moves is None or not most else self.max_moves
        if moved := self._moves(unmoved, usual, most):
            by_name = {unit.name: unit for unit in moved}
            figures = self._figures(problem, tuple(by_name.get(u.name, u) for u in plan))
            if not _is_gain(unmoved, figures):  # the search saw neither the queue nor all the rules
                figures, moved = unmoved, ()
        held = {unit.name: unit.corner for unit in staying}
        moves = [Move(unit, None) for unit in figures.plan if unit.name not in held]
        moves += [Move(unit, held[unit.name]) for unit in moved if unit.name in held]
        covers = tuple(_covers(usual, figures, missing))
        return Stretch(minutes, events, tied_up, tuple(moves), covers, unmoved, figures)

    def _with_extras(
        self, problem: Problem, plan: Plan, waiting: Counter[str], missing: list[Unit]
    ) -> tuple[Problem, Plan]:
        """Post extra units under call signs that no shift uses. They take empty beats first."""
        beats = problem.beat_plan
        in_use = (*all_call_signs(self.project), *(beats.units if beats else ()))
        taken = [*plan, *missing, *(Unit(name, "", 0) for name in in_use)]
        extras: list[Unit] = []
        for type_name in waiting.elements():
            extras.append(Unit(problem.name_for(type_name, (*taken, *extras)), type_name, 0))
        if beats:
            owners = list(beats.units)
            gone = [unit for unit in missing if unit.name in owners]
            for extra in extras:
                if empty := next((unit for unit in gone if unit.type == extra.type), None):
                    owners[owners.index(empty.name)] = extra.name
                    gone.remove(empty)
            problem = replace(problem, beat_plan=replace(beats, units=tuple(owners)))
        kinds = tuple(
            replace(kind, call_signs=tuple(u.name for u in extras if u.type == kind.name))
            for kind in problem.unit_types
        )
        naming = replace(problem.without_targets(), unit_types=kinds)
        return problem, self._search(naming, plan, 0, roster_of((*plan, *extras))).plan

    def _moves(self, unmoved: Evaluation, usual: Evaluation, most: int) -> Plan:
        """The units worth moving, at their new posts, the best first.

        Moves mend what is missing tonight, and so end once the usual response is regained.
        """
        problem = unmoved.problem
        plan = tuple(compress(unmoved.plan, problem.takes_calls(unmoved.plan)))
        cost_min = unmoved.mean_response_min - (0 if usual.overloaded else usual.mean_response_min)
        loses_target = usual.feasible and bool(unmoved.missed)
        if not (most and plan and (cost_min > 0 or loses_target)):
            return ()
        start = approximate(problem, plan)
        goal = approximate(problem, self._search(problem.without_targets(), plan, most).plan)
        if loses_target and goal.missed:
            goal = found if (found := self._search(problem, plan, most)).feasible else goal
        ranked = rank_steps(start, goal, method=Method.JARVIS, stop=self.stop)
        moved, before = [], start
        for step in ranked.steps[: ranked.worthwhile]:
            after = approximate(problem, step.plan)
            pays = after.mean_travel_min <= before.mean_travel_min * (1 - LEAST_GAIN)
            is_mended = start.mean_travel_min - before.mean_travel_min >= cost_min
            is_needed = loses_target and goal.feasible and not before.feasible
            if not is_needed and (is_mended or not pays):
                break
            moved.append(step.unit)
            before = after
        return tuple(moved)

    def _search(
        self, problem: Problem, plan: Plan, most: int, roster: Roster | None = None
    ) -> Evaluation:
        warm_up(SearchChoice.BEST, self.stop)
        problem = replace(problem, model=Model.RESPONSE)
        task = Task(problem, roster or roster_of(plan), plan, most, self.project.seed)
        found = default_search(task, effort=_SEARCH_EFFORT, stop=self.stop)
        raise_on(self.stop)
        return found

    def _figures(self, problem: Problem, plan: Plan) -> Evaluation:
        seed = self.project.seed
        if self.method:
            return evaluate(problem, plan, method=self.method, seed=seed, stop=self.stop)
        return simulate(problem, plan, seed=seed, stop=self.stop, calls=_QUICK_CALLS)


def _covers(usual: Evaluation, tonight: Evaluation, missing: Sequence[Unit]) -> Iterator[Cover]:
    usually, now = (Beats(each.problem, each.plan).first_due for each in (usual, tonight))
    for unit in missing:
        calls = tonight.problem.shares * (usually == usual.plan.index(unit))
        if calls.any():
            shares = np.bincount(now, calls) / calls.sum()
            order = np.argsort(-shares, kind="stable")[: np.count_nonzero(shares)]
            yield Cover(unit, tuple((tonight.plan[i].name, float(shares[i])) for i in order))


def _is_gain(before: Evaluation, after: Evaluation) -> bool:
    return after.feasible > before.feasible or after.mean_travel_min < before.mean_travel_min
