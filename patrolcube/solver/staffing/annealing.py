"""Kernels: simulated annealing on how many units begin a tour of each length at each hour."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.staffing.forward import (
    BUSY,
    FIRST_LATE,
    LEAVING,
    ON_DUTY,
    ON_STREET,
    RESPONSE,
    STEP_MIN,
    STEPS,
    Course,
    WeekQueue,
    follow,
    keep,
)

STEPS_PER_HOUR = 60 // STEP_MIN
_ANY_MISS = 0.02  # added to each miss, so that the last trace of one is worth mending
_RULE_BROKEN = 1e4  # the miss for one unit too few or too many on duty, for one step


class Layout(NamedTuple):
    """The tours that may be used."""

    hours: Ints
    """By length."""
    may_start: Bools
    """By hour of the day."""
    most_starts: int
    briefing_steps: int
    break_steps: Ints
    """For each of a unit's breaks: how long after its first it begins, and its length."""
    break_window: Ints
    """By length: the first and last step of the tour at which the first break may begin."""
    kept: Ints
    """The manning that is there anyway."""
    fewest_on_duty: int
    most_on_duty: int
    most_hours: float


class Schedule(NamedTuple):
    """Changed in place."""

    counts: Ints
    """By day, hour of the day and length: the units that begin such a tour."""
    breaks: Ints
    """By hour, length and place on the tour: the step at which that unit's first break begins."""


class Goal(NamedTuple):
    """The cost is the hours, the response and the misses, each times its price."""

    hour_price: float
    response_price: float
    steps_per_scope: int
    allowed: Floats
    """By scope: the late calls allowed for each target."""
    max_busy: float


class Cooling(NamedTuple):
    moves: int
    temperatures: tuple[float, float]
    miss_prices: tuple[float, float]
    """Both are first and last."""
    same_every_day: bool
    seed: int


@kernel
def anneal(
    queue: WeekQueue,
    layout: Layout,
    goal: Goal,
    schedule: Schedule,
    course: Course,
    run: Cooling,
    cancelled: Bools,
) -> tuple[float, float]:
    """Change `schedule` and `course` in place. Returns the cost without misses, and the misses."""
    np.random.seed(run.seed)
    counts, breaks = schedule
    manning, touched = manning_of(layout, schedule), np.empty(STEPS, np.int64)
    trial = Course(course.chances.copy(), course.figures.copy())
    for _ in range(2):  # the week's end leads into its start
        keep(course, trial, touched, follow(queue, manning, manning - 1, course, trial, touched))
    cost, miss = _judge(layout, goal, counts, manning, course.figures)
    for move in range(run.moves):
        if cancelled[0]:
            break
        done = move / run.moves
        temperature = run.temperatures[0] * (run.temperatures[1] / run.temperatures[0]) ** done
        miss_price = run.miss_prices[0] * (run.miss_prices[1] / run.miss_prices[0]) ** done
        new_counts, new_manning = counts.copy(), manning.copy()
        hour, length, place = _change(
            layout, Schedule(new_counts, breaks), new_manning, run.same_every_day
        )
        old_break = breaks[hour, length, max(place, 0)]
        if place >= 0:
            _move_break(layout, schedule, new_manning, hour, length, place)
        if _is_lawful(layout, new_counts):
            count = follow(queue, new_manning, manning, course, trial, touched)
            figures = course.figures.copy()
            for index in range(count):
                for column in range(figures.shape[1]):
                    figures[touched[index], column] = trial.figures[touched[index], column]
            new_cost, new_miss = _judge(layout, goal, new_counts, new_manning, figures)
            rise = new_cost - cost + miss_price * (new_miss - miss)
            if rise <= -temperature * np.log(1 - np.random.random()):
                keep(course, trial, touched, count)
                cost, miss, manning = new_cost, new_miss, new_manning
                for cell in range(counts.size):
                    counts.flat[cell] = new_counts.flat[cell]
                continue
        breaks[hour, length, max(place, 0)] = old_break
    return cost, miss


@kernel
def manning_of(layout: Layout, schedule: Schedule) -> Ints:
    """By step: the units on the street, leaving and on duty."""
    manning, (counts, breaks) = layout.kept.copy(), schedule
    for day in range(7):
        for hour in range(24):
            for length in range(len(layout.hours)):
                for place in range(counts[day, hour, length]):
                    _man(layout, manning, day, hour, length, breaks[hour, length, place], 1)
    return manning


@kernel
def _man(
    layout: Layout, manning: Ints, day: int, hour: int, length: int, rest: int, sign: int
) -> None:
    """Add one unit's tour to a manning or, with a sign of -1, take it away."""
    first, steps = (24 * day + hour) * STEPS_PER_HOUR, layout.hours[length] * STEPS_PER_HOUR
    for step in range(steps):
        manning[ON_DUTY, (first + step) % STEPS] += sign
        manning[ON_STREET, (first + step) % STEPS] += sign * (step >= layout.briefing_steps)
    manning[LEAVING, (first + steps) % STEPS] += sign
    for index in range(len(layout.break_steps)):
        for step in range(layout.break_steps[index, 1]):
            manning[ON_STREET, (first + rest + layout.break_steps[index, 0] + step) % STEPS] -= sign


@kernel
def _change(
    layout: Layout, schedule: Schedule, manning: Ints, every_day: bool
) -> tuple[int, int, int]:
    """Make a random change, or name a unit whose break is to move: its hour, length and place."""
    counts, lengths = schedule.counts, len(layout.hours)
    day, hour, length = _any_tour(counts)
    draw = np.random.random()
    if len(layout.break_steps) and draw < 0.2 and counts[day, hour, length]:
        return hour, length, _below(counts[day, hour, length])
    if draw > 0.98:  # all who begin at this hour
        other = (hour + _nudge()) % 24 if draw < 0.995 else _below(24)
        for each_day in range(7):
            for each_length in range(lengths):
                for _ in range(counts[each_day, hour, each_length] * (other != hour)):
                    _count(layout, schedule, manning, each_day, hour, each_length, -1, False)
                    _count(layout, schedule, manning, each_day, other, each_length, 1, False)
        return 0, 0, -1
    for _ in range(1 + (np.random.random() < 0.4) + (np.random.random() < 0.1)):
        draw = np.random.random()
        if draw > 0.12:
            _count(layout, schedule, manning, day, hour, length, -1, every_day)
        day, hour = _next_start(layout, counts, day, hour, far=draw < 0.12 or draw > 0.85)
        length = _below(lengths) if np.random.random() < 0.3 else length
        if not 0.12 < draw < 0.24:
            _count(layout, schedule, manning, day, hour, length, 1, every_day)
        day, hour, length = _tour_near(counts, day, hour)
    return 0, 0, -1


@kernel
def _count(
    layout: Layout,
    schedule: Schedule,
    manning: Ints,
    day: int,
    hour: int,
    length: int,
    sign: int,
    every_day: bool,
) -> None:
    """Put one more unit on a tour, or take its last one off."""
    counts, breaks = schedule
    for each in range(0 if every_day else day, 7 if every_day else day + 1):
        place = counts[each, hour, length] - (sign < 0)
        if 0 <= place < breaks.shape[2]:
            _man(layout, manning, each, hour, length, breaks[hour, length, place], sign)
            counts[each, hour, length] += sign


@kernel
def _move_break(
    layout: Layout, schedule: Schedule, manning: Ints, hour: int, length: int, place: int
) -> None:
    counts, breaks = schedule
    first, last = layout.break_window[length, 0], layout.break_window[length, 1]
    rest = first + _below(last - first + 1)
    for day in range(7):
        if counts[day, hour, length] > place:
            _man(layout, manning, day, hour, length, breaks[hour, length, place], -1)
            _man(layout, manning, day, hour, length, rest, 1)
    breaks[hour, length, place] = rest


@kernel
def _next_start(layout: Layout, counts: Ints, day: int, hour: int, far: bool) -> tuple[int, int]:
    """A start near this one or anywhere, at an hour that is in use unless another may be added."""
    used = _hours_in_use(counts)
    is_open = layout.may_start if used.sum() < layout.most_starts else used
    stride, at = _nudge(), _below(168) if far else 24 * day + hour
    for _ in range(abs(stride)):
        for _ in range(24):
            at = (at + np.sign(stride)) % 168
            if is_open[at % 24]:
                break
    return at // 24, at % 24


@kernel
def _any_tour(counts: Ints) -> tuple[int, int, int]:
    return _tour_near(counts, _below(7), _below(24))


@kernel
def _tour_near(counts: Ints, day: int, hour: int) -> tuple[int, int, int]:
    """One that is worked, and that begins within about ten hours of this."""
    at, way, lengths = 24 * day + hour + _below(21) - 10, np.sign(_nudge()), counts.shape[2]
    first = _below(lengths)
    for tried in range(168 * lengths):
        start, length = (at + way * (tried // lengths)) % 168, (first + tried) % lengths
        if counts[start // 24, start % 24, length]:
            return start // 24, start % 24, length
    return day, hour, first


@kernel
def _hours_in_use(counts: Ints) -> Bools:
    used = np.zeros(24, np.bool_)
    for day in range(7):
        for hour in range(24):
            for length in range(counts.shape[2]):
                used[hour] |= counts[day, hour, length] > 0
    return used


@kernel
def _is_lawful(layout: Layout, counts: Ints) -> bool:
    used = _hours_in_use(counts)
    for hour in range(24):
        if used[hour] and not layout.may_start[hour]:
            return False
    return bool(used.sum() <= layout.most_starts and _hours(layout, counts) <= layout.most_hours)


@kernel
def _hours(layout: Layout, counts: Ints) -> int:
    hours = 0
    for day in range(7):
        for hour in range(24):
            for length in range(len(layout.hours)):
                hours += counts[day, hour, length] * layout.hours[length]
    return hours


@kernel
def _judge(
    layout: Layout, goal: Goal, counts: Ints, manning: Ints, figures: Floats
) -> tuple[float, float]:
    """The cost without misses, and the misses: each as a share of what is allowed."""
    response_min = miss = 0.0
    for scope in range(STEPS // goal.steps_per_scope):
        first, busy_min, on_duty_min = scope * goal.steps_per_scope, 0.0, 0.0
        for step in range(first, first + goal.steps_per_scope):
            response_min += figures[step, RESPONSE]
            busy_min += figures[step, BUSY]
            on_duty = manning[ON_DUTY, step]
            on_duty_min += STEP_MIN * on_duty
            miss += _RULE_BROKEN * max(
                layout.fewest_on_duty - on_duty, on_duty - layout.most_on_duty, 0
            )
        miss += _miss(busy_min, goal.max_busy * on_duty_min) * goal.steps_per_scope / STEPS_PER_HOUR
        for target in range(goal.allowed.shape[1]):
            late = 0.0
            for step in range(first, first + goal.steps_per_scope):
                late += figures[step, FIRST_LATE + target]
            miss += _miss(late, goal.allowed[scope, target]) * goal.steps_per_scope / STEPS_PER_HOUR
    return goal.hour_price * _hours(layout, counts) + goal.response_price * response_min, miss


@kernel
def _miss(found: float, allowed: float) -> float:
    return found / allowed - 1 + _ANY_MISS if found > allowed > 0 else 0.0


@kernel
def _below(count: int) -> int:
    return int(np.random.random() * count)


@kernel
def _nudge() -> int:
    """One step either way or, less often, two."""
    return (1 + (np.random.random() < 0.25)) * (2 * _below(2) - 1)
