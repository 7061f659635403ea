"""A rotating rota for given tours. Each crew works a line, then the next, and at last the first."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.hours import DAY_MIN, day_names
from patrolcube.solver.payroll_setup import RotaRules
from patrolcube.solver.progress import Stop, after, never, raise_on
from patrolcube.solver.rota.flow import OFF, Day, Run, Workforce, rotate
from patrolcube.solver.shift import Tour
from patrolcube.solver.units import type_label
from patrolcube.wording.words import tr

SATURDAY, SUNDAY = 5, 6

# How unwelcome each thing is, beside a change to a later tour within a run, which counts 1.
_EARLIER_START = 4.0
_PER_HOUR_MOVED = 0.1
_LONE_DAY = 3.0
_SPLIT_WEEKEND = 1.0
_DAY_TOO_MANY = 2.0
_BROKEN_RULE = 1e6
_LONG_RUN_MIN = 48 * 60
_LONG_BREAK_DAYS = 4

_FEW_DUTIES, _MANY_DUTIES = 12, 24
"""On one day. Above few, the flow is slow and dealing goes first. Above many, it is left out."""
_DEALING_ROUNDS = 24
_LINES_A_DEAL = 80
"""Lines swap duties in random groups of this size, as an assignment's time grows by its cube."""


class Duty(NamedTuple):
    """One day's work. It belongs to the day on which it begins."""

    start_min: int
    length_min: int

    @property
    def end_min(self) -> int:
        """From the midnight before it begins."""
        return self.start_min + self.length_min

    @property
    def label(self) -> str:
        """Such as "23:00-07:00"."""
        ends = self.start_min, self.end_min % DAY_MIN
        return "-".join(f"{at // 60:02}:{at % 60:02}" for at in ends)


@dataclass(frozen=True)
class Rota:
    """Weeks that the crews of one unit type work in turn, one crew to a line."""

    type_name: str
    duties: tuple[tuple[Duty | None, ...], ...]
    """By line, and by day from Monday. None is a day off."""

    @property
    def lines(self) -> list[list[str | None]]:
        """The same as labels."""
        return [[duty.label if duty else None for duty in line] for line in self.duties]

    @property
    def hours_by_line(self) -> list[float]:
        return [sum(duty.length_min for duty in line if duty) / 60 for line in self.duties]

    @property
    def mean_hours(self) -> float:
        """A crew's, in a week."""
        return sum(self.hours_by_line) / len(self.duties)

    @property
    def weekends_off(self) -> float:
        """The share of lines in which no tour begins on Saturday or Sunday."""
        return sum(not any(line[SATURDAY:]) for line in self.duties) / len(self.duties)


class NoRotaError(InputError):
    """The rules need more lines than are allowed. The message names the one in the way."""

    def __init__(self, message: str, longer: Rota) -> None:
        super().__init__(message)
        self.longer = longer
        """A rota that keeps every rule but the limit on spare lines."""


def rota_for(
    tours: Iterable[Tour],
    type_name: str,
    rules: RotaRules,
    *,
    seconds: float = 3.0,
    stop: Stop = never,
) -> Rota:
    """The rota with the fewest lines found that works exactly these tours' units of one type.

    `seconds` limits the exact search. After that, the days are dealt out by a quicker method.
    """
    crews = crews_by_duty(tours, type_name)
    duties, required = list(crews), np.array(list(crews.values()))
    hours = sum(duty.length_min * by_day.sum() for duty, by_day in crews.items()) / 60
    fewest = lines_for_hours(hours, rules.weekly_hours)
    workforce, wishes = _workforce(duties, required, rules), _Wishes(duties)
    variety = np.count_nonzero(required, axis=0).max()
    out_of_time = after(seconds)

    def exactly(lines: int) -> Ints | None:
        with suppress(TimeoutError):
            if variety <= _MANY_DUTIES and not out_of_time():
                return rotate(workforce, lines, seconds=seconds / 2, cost=wishes.cost)
        return None

    def dealt(lines: int) -> Ints | None:
        return _deal(workforce, lines, wishes)

    first, second = (exactly, dealt) if variety <= _FEW_DUTIES else (dealt, exactly)
    for_days = _lines_for_days(required.sum(axis=0), rules.days_running)
    lines = max(fewest, for_days)
    while (shifts := first(lines)) is None and (shifts := second(lines)) is None:
        raise_on(stop)
        lines += 1 + max(0, lines - fewest - rules.spare_lines) // 8
    named = [[None if shift == OFF else duties[shift] for shift in line] for line in shifts]
    rota = Rota(type_name, tuple(map(tuple, named)))
    if lines > (allowed := fewest + rules.spare_lines):
        remedy = tr(
            "Change that, or allow {spare} spare lines: a rota of {lines} lines keeps every rule.",
            spare=lines - fewest,
            lines=lines,
        )
        obstacle = _obstacle(required.sum(axis=0), for_days, allowed, rules)
        raise NoRotaError(f"{obstacle} {remedy}", rota)
    return rota


def crews_by_duty(tours: Iterable[Tour], type_name: str) -> dict[Duty, Ints]:
    """By weekday, the earliest duty first. A tour with no posts yet counts by its roster."""
    crews = defaultdict[Duty, Ints](lambda: np.zeros(7, dtype=np.int64))
    for tour in tours:
        if units := Counter([unit.type for unit in tour.plan] or tour.roster)[type_name]:
            crews[Duty(tour.hours.start_min, tour.hours.length_min)][list(tour.hours.days)] += units
    if not crews:
        raise InputError(
            tr("No tour has a unit of type “{type}”. Add one first.", type=type_label(type_name))
        )
    return dict(sorted(crews.items()))


def lines_for_hours(unit_hours: float, weekly_hours: float) -> int:
    """The fewest lines that can hold a week's unit-hours."""
    return math.ceil(round(unit_hours / weekly_hours, 9))


def _workforce(duties: Sequence[Duty], required: Ints, rules: RotaRules) -> Workforce:
    def too_close(days_apart: int) -> frozenset[tuple[int, int]]:
        return frozenset(
            (a, b)
            for (a, first), (b, second) in product(enumerate(duties), repeat=2)
            if days_apart * DAY_MIN + second.start_min - first.end_min < 60 * rules.rest_hours
        )

    work, free = Run(1, rules.days_running), Run()
    return Workforce(required, work, free, [free] * len(duties), too_close(1), too_close(2))


def _lines_for_days(by_day: Ints, days_running: int) -> int:
    """No rota has fewer: a crew works once a day, and is off in any run that is one too long."""
    runs = sum(np.roll(by_day, -days) for days in range(days_running + 1))
    return max(int(by_day.max()), math.ceil(np.max(runs) / days_running))


def _obstacle(by_day: Ints, for_days: int, allowed: int, rules: RotaRules) -> str:
    if by_day.max() > allowed:
        return tr(
            "No rota of {lines} lines exists: {crews} tours begin on {day}, "
            "and a crew works only one a day.",
            lines=allowed,
            crews=int(by_day.max()),
            day=day_names()[by_day.argmax()],
        )
    if for_days > allowed or not _days_off_fit(by_day, allowed, rules):
        return tr(
            "No rota of {lines} lines keeps to the limit on days running, which is {days}.",
            lines=allowed,
            days=rules.days_running,
        )
    return tr(
        "No rota of {lines} lines was found that gives {hours:g} hours of rest between tours.",
        lines=allowed,
        hours=rules.rest_hours,
    )


def _days_off_fit(by_day: Ints, lines: int, rules: RotaRules) -> bool:
    """Whether there would be a rota if any tour could follow any other."""
    alike = Workforce(by_day[None], Run(1, rules.days_running), Run(), [Run()])
    with suppress(TimeoutError):
        return rotate(alike, lines, seconds=2) is not None
    return True


class _Wishes:
    """What crews prefer: one tour through a run, or else a later one, and days off together."""

    def __init__(self, duties: Sequence[Duty]) -> None:
        starts, lengths = np.array(duties).T
        later_h = (starts - starts[:, None]) / 60
        change = np.where(later_h < 0, _EARLIER_START, 1) + _PER_HOUR_MOVED * abs(later_h)
        np.fill_diagonal(change, 0)
        # Tables by shift end with an entry for a day off, which `OFF` indexes.
        self.change: Floats = np.pad(change, (0, 1))
        self.long_run: Ints = np.append(_LONG_RUN_MIN // lengths, _LONG_BREAK_DAYS)

    def cost(self, day: Day, following: Day) -> float:
        run_ends = (day.shift == OFF) != (following.shift == OFF)
        return float(
            self.change[day.shift, following.shift]
            + _LONE_DAY * (run_ends and day.run == 1)
            + _SPLIT_WEEKEND * (run_ends and day.weekday == SATURDAY)
            + _DAY_TOO_MANY * (following.run > self.long_run[following.shift])
            + 1 / 7  # so that "near enough" is measured by the line, also where all is well
        )


def _deal(workforce: Workforce, lines: int, wishes: _Wishes) -> Ints | None:
    """Deal each weekday's duties to the lines that they suit best, again and again.

    Returns the best rota met that keeps the rules. With lines enough, there always is one.
    """
    from scipy.optimize import linear_sum_assignment  # slow to import

    random = np.random.default_rng(lines)
    kinds = np.append(np.arange(len(workforce.required)), OFF)
    crews = np.vstack([workforce.required, lines - workforce.required.sum(axis=0)])
    shifts = np.column_stack([random.permutation(np.repeat(kinds, each)) for each in crews.T])
    barred = _barred(workforce.forbidden, kinds), _barred(workforce.forbidden_round_day_off, kinds)
    costs_on = partial(_costs_on, shifts, workforce.work.most or shifts.size, barred, wishes)
    best, lowest = None, _BROKEN_RULE
    for turn in range(_DEALING_ROUNDS):
        for weekday in range(7):
            costs = costs_on(weekday)
            costs += random.random(costs.shape) * _LONE_DAY * 0.85**turn  # shakes it out of ruts
            for some in np.array_split(random.permutation(lines), math.ceil(lines / _LINES_A_DEAL)):
                hand = shifts[some, weekday]
                shifts[some, weekday] = hand[linear_sum_assignment(costs[some][:, hand])[1]]
        total = sum(costs_on(day)[np.arange(lines), shifts[:, day]].sum() for day in range(7))
        if total < lowest:
            best, lowest = shifts.copy(), total
    return best


def _barred(pairs: frozenset[tuple[int, int]], kinds: Ints) -> Floats:
    return _BROKEN_RULE * np.array([[(a, b) in pairs for b in kinds] for a in kinds])


def _costs_on(
    shifts: Ints, most_days: int, barred: tuple[Floats, Floats], wishes: _Wishes, weekday: int
) -> Floats:
    """By line and shift, a day off last: the cost of that on this weekday, beside the others.

    `barred` prices pairs of shifts that are one day apart, and two.
    """
    days, here = shifts.ravel(), np.arange(weekday, shifts.size, 7)[:, None]
    steps = np.arange(1, max(most_days, _LONG_BREAK_DAYS) + 2)
    before, later = days[(here - steps) % days.size], days[(here + steps) % days.size]
    next_day, day_after = wishes.change + barred[0], barred[1]
    costs = next_day[before[:, 0]] + next_day.T[later[:, 0]]
    costs += day_after[before[:, 1]] + day_after.T[later[:, 1]]
    # What follows depends only on whether the day is off (column 0) or worked (column 1).
    run, awkward = np.ones((len(shifts), 2), dtype=np.int64), np.zeros((len(shifts), 2))
    for side, splits_on in ((before, SUNDAY), (later, SATURDAY)):
        alike = (side != OFF)[:, :, None] == (False, True)
        run += alike.cumprod(axis=1).sum(axis=1)
        awkward += _LONE_DAY * (~alike[:, 0] & alike[:, 1])
        awkward += _SPLIT_WEEKEND * (weekday == splits_on) * ~alike[:, 0]
    awkward += _LONE_DAY * (run == 1)
    awkward[:, 1] += _BROKEN_RULE * np.maximum(run[:, 1] - most_days, 0)
    works = np.append(np.ones(len(next_day) - 1, dtype=np.int64), 0)
    too_long = np.maximum(run[:, works] - wishes.long_run, 0)
    return np.asarray(costs + awkward[:, works] + _DAY_TOO_MANY * too_long)
