"""Kernels: the week as a time-varying queue, by its forward equations in steps of ten minutes.

The state is the number of requests in hand or waiting. What a call meets in each state comes from
tables, which is how travel, priorities, reserves and other duties get in.
"""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel

STEP_MIN = 10
STEPS = 7 * 24 * 60 // STEP_MIN
ON_STREET, LEAVING, ON_DUTY = range(3)
"""The rows of a *manning*, by step: units that may be sent; that go off as it begins; all."""
RESPONSE, BUSY, FIRST_LATE = range(3)
"""The columns of a step's figures: minutes of response, and of work; late calls, by target."""
_SETTLED = 2e-4


class WeekQueue(NamedTuple):
    calls_per_min: Floats
    """By step."""
    units_needed: Floats
    """The shares of calls that need 1, 2, 3… units."""
    clears_per_min: float
    """For one busy unit."""
    calls_wait: bool
    response_min: Floats
    """By units on the street and state: a call's mean response, but for any time in the queue."""
    late: Floats
    """By target, units on the street and state: the chance that a call misses the target."""
    late_after_relief: Floats
    relief_helps: Floats
    """By target: that chance once a waiting call gets a unit that has just come on; and the chance
    that one which comes on with the next step is soon enough."""


class Course(NamedTuple):
    """By step: the chance of each state as the step ends, and the step's figures."""

    chances: Floats
    figures: Floats


@kernel
def follow(
    queue: WeekQueue, manning: Ints, known: Ints, course: Course, trial: Course, touched: Ints
) -> int:
    """Work out into `trial` the steps in which `manning` departs from the course under `known`.

    Each departure is followed until it has died away. Lists those steps in `touched`, and returns
    how many there are.
    """
    differs, first = np.zeros(STEPS, np.bool_), 0
    for step in range(STEPS):
        for row in range(2):
            if manning[row, step] != known[row, step]:
                differs[step] = differs[step - 1] = True  # a waiting call looks one step ahead
    for step in range(STEPS):
        if differs[step] and not differs[step - 1]:
            first = step
    chances, spare = course.chances[0].copy(), course.chances[0].copy()
    count, astray = 0, False
    for turn in range(STEPS):
        step = (first + turn) % STEPS
        if not (astray or differs[step]):
            continue
        for state in range(0 if astray else len(chances)):
            chances[state] = course.chances[step - 1, state]
        _advance(queue, manning, step, chances, spare, trial.figures[step])
        gap = np.float32(0)
        for state in range(len(chances)):
            trial.chances[step, state] = chances[state]
            gap += abs(chances[state] - course.chances[step, state])
        touched[count], count, astray = step, count + 1, bool(gap > _SETTLED)
    return count


@kernel
def _advance(
    queue: WeekQueue, manning: Ints, step: int, chances: Floats, spare: Floats, figures: Floats
) -> None:
    """Take `chances` from the end of the step before to the end of this one."""
    states, street = len(chances), manning[ON_STREET, step]
    for gone in range(manning[LEAVING, step]):  # a busy unit takes its request with it
        staying = manning[ON_STREET, step - 1] - gone
        for state in range(1, states if staying > 0 else 0):
            taken = chances[state] * np.float32(min(state / staying, 1.0))
            chances[state] -= taken
            chances[state - 1] += taken
    for column in range(len(figures)):
        figures[column] = 0
    per_min = queue.calls_per_min[step]
    ticks = 2 * int(0.55 * STEP_MIN * (per_min + street * queue.clears_per_min) + 1)
    arrives = np.float32(per_min * STEP_MIN / ticks)
    clears = np.float32(queue.clears_per_min * STEP_MIN / ticks)
    room = states - 1 if queue.calls_wait else min(street, states - 1)
    _add_figures(queue, manning, step, chances, figures, 1 / 6)
    for tick in range(ticks // 2):
        _tick(chances, spare, queue.units_needed, arrives, clears, street, room)
        if 2 * tick + 1 == ticks // 2:
            _add_figures(queue, manning, step, spare, figures, 4 / 6)  # by Simpson's rule
        _tick(spare, chances, queue.units_needed, arrives, clears, street, room)
        if 2 * tick + 2 == ticks // 2:
            _add_figures(queue, manning, step, chances, figures, 4 / 6)
    _add_figures(queue, manning, step, chances, figures, 1 / 6)


@kernel
def _tick(
    old: Floats,
    new: Floats,
    units_needed: Floats,
    arrives: np.float32,
    clears: np.float32,
    street: int,
    room: int,
) -> None:
    """One step of Euler's method. No request is added beyond `room`."""
    last, serving = len(old) - 1, np.float32(street)
    for state in range(last):
        down, from_above = min(np.float32(state), serving), min(np.float32(state + 1), serving)
        new[state] = old[state] + clears * (from_above * old[state + 1] - down * old[state])
    new[last] = old[last] * (1 - clears * min(np.float32(last), serving))
    for state in range(room):
        new[state] -= arrives * old[state]
    for extra, share in enumerate(units_needed):
        flow, onward, whole = arrives * share, new[extra + 1 :], max(room - extra, 0)
        for state in range(whole):
            onward[state] += flow * old[state]
        for state in range(whole, room):
            new[room] += flow * old[state]


@kernel
def _add_figures(
    queue: WeekQueue, manning: Ints, step: int, chances: Floats, figures: Floats, weight: float
) -> None:
    states, most, after = len(chances), len(queue.response_min) - 1, (step + 1) % STEPS
    street, next_street = min(manning[ON_STREET, step], most), min(manning[ON_STREET, after], most)
    response_min = busy = queued = np.float32(0)
    for state in range(states):
        response_min += chances[state] * queue.response_min[street, state]
        busy += chances[state] * np.float32(min(state, street))
        queued += chances[state] * np.float32(max(state - street, 0))
    calls, units_per_call = weight * STEP_MIN * queue.calls_per_min[step], 0.0
    for extra, share in enumerate(queue.units_needed):
        units_per_call += share * (extra + 1)
    # Little's law gives the time in the queue, however the manning changes.
    figures[RESPONSE] += calls * response_min + weight * STEP_MIN * queued / units_per_call
    figures[BUSY] += weight * STEP_MIN * busy
    relief = max(next_street - street + manning[LEAVING, after], 0)
    for target in range(len(queue.late)):
        table, late = queue.late[target], np.float32(0)
        for state in range(states):
            late += chances[state] * table[street, state]
        for state in range(street, states if relief or next_street != street else 0):
            ahead, relieved = state - street - relief, queue.late_after_relief[target]
            if ahead >= 0:
                then = table[next_street, min(next_street + ahead, states - 1)]
                relieved = (table[street, street + ahead] + then) / 2
            late += chances[state] * queue.relief_helps[target] * (relieved - table[street, state])
        figures[FIRST_LATE + target] += calls * late


@kernel
def keep(course: Course, trial: Course, touched: Ints, count: int) -> None:
    """Take the steps that `follow` worked out into the course."""
    for index in range(count):
        step = touched[index]
        for state in range(course.chances.shape[1]):
            course.chances[step, state] = trial.chances[step, state]
        for column in range(course.figures.shape[1]):
            course.figures[step, column] = trial.figures[step, column]
