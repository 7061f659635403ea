"""Cycles of days on and off that many stations work, and how many crews they need."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.hours import DAY_MIN
from patrolcube.solver.rota.rotating import SATURDAY, Duty, crews_by_duty
from patrolcube.solver.settings import require_between
from patrolcube.solver.shift import Tour
from patrolcube.wording.words import tr

DAY_OFF = "-"
MAX_CYCLE_DAYS = 84
_MIDDLE_MIN = {"D": 12 * 60, "E": 19 * 60, "N": 2 * 60}
"""Of a typical day, evening and night tour."""
_SECONDS = 5.0


@dataclass(frozen=True)
class Pattern:
    """A cycle that every crew repeats, each from its own first day."""

    name: str
    cycle: str
    """A letter for each day: D for day, E for evening, N for night, and - for a day off."""
    tour_hours: float

    def __post_init__(self) -> None:
        if strange := [mark for mark in self.cycle if mark not in (*_MIDDLE_MIN, DAY_OFF)]:
            raise InputError(
                tr(
                    "A cycle cannot hold “{mark}”. Write D for a day tour, E for an evening, "
                    "N for a night and - for a day off, as in DDNN----.",
                    mark=strange[0],
                )
            )
        if not self.letters or DAY_OFF not in self.cycle:
            raise InputError(tr("A cycle needs a working day and a day off, as in DDNN----."))
        require_between(tr("The days in a cycle"), len(self.cycle), 2, MAX_CYCLE_DAYS)
        require_between(tr("A tour's hours"), self.tour_hours, 1, 24)

    @classmethod
    def parse(cls, text: str, tour_hours: float) -> "Pattern":
        """From such as "dd nn ----". Spaces and letter case do not count."""
        cycle = "".join(text.split()).upper().replace("–", DAY_OFF)
        return cls(cycle, cycle, tour_hours)

    @property
    def letters(self) -> list[str]:
        """The kinds of tour that it works."""
        return [letter for letter in _MIDDLE_MIN if letter in self.cycle]

    @property
    def balance(self) -> dict[str, float]:
        """By letter: its share of the tours worked."""
        return {letter: self.cycle.count(letter) / self._days_worked for letter in self.letters}

    @property
    def weekly_hours(self) -> float:
        """A crew's mean."""
        return 7 * self.tour_hours * self._days_worked / len(self.cycle)

    @property
    def weekends_off(self) -> float:
        """The share with no tour on Saturday or Sunday, for a crew that begins on a Monday."""
        return float(_weekends_off(self.calendar() == DAY_OFF)[0])

    @property
    def _days_worked(self) -> int:
        return len(self.cycle) - self.cycle.count(DAY_OFF)

    def calendar(self) -> np.ndarray:
        """By a crew's first day, and by day from Monday until all repeats: its letter."""
        length = len(self.cycle)
        days = np.arange(math.lcm(length, 7)) - np.arange(length)[:, None]
        return np.array(list(self.cycle))[days % length]


PATTERNS = (
    Pattern("5-2", "DDDDD--", 8),
    Pattern("4-10", "DDDD---", 10),
    Pattern("Pitman", "DD--DDD--DD---", 12),
    Pattern("DuPont", "NNNN---DDD-NNN---DDDD-------", 12),
    Pattern("4-on-4-off", "DDDD----", 12),
    Pattern("2-2-2", "DDEENN----", 9),
    Pattern("12x36", "D-", 12),
    Pattern("12x24/12x48", "DN--", 12),
)
"""One with a single letter serves any tour: each tour then has crews of its own."""


@dataclass(frozen=True)
class PatternCover:
    """The crews that a pattern needs to work some tours."""

    pattern: Pattern
    lines: int
    """Crews' places."""
    weekends_off: float
    """Their mean share, once they are staggered to cover every day."""
    spare_hours: float
    """Unit-hours a week that the cycle puts on duty beyond what the tours ask."""
    asked: Mapping[str, float]
    """By letter: its share of the tours, to set beside the pattern's own `balance`."""


def pattern_named(name: str) -> Pattern:
    """Whatever its letter case."""
    for pattern in PATTERNS:
        if pattern.name.casefold() == name.strip().casefold():
            return pattern
    known = ", ".join(pattern.name for pattern in PATTERNS)
    raise InputError(
        tr("There is no pattern “{name}”. Use one of: {known}.", name=name, known=known)
    )


def cover_with(pattern: Pattern, tours: Iterable[Tour], type_name: str) -> PatternCover:
    """The fewest crews that give each tour at least its units, with the most weekends off.

    Where the cycle has several letters, a tour counts as the one nearest to it in the day.
    """
    crews = crews_by_duty(tours, type_name)
    for duty in crews:
        if duty.length_min != round(60 * pattern.tour_hours):
            raise InputError(
                tr(
                    "{pattern} has tours of {hours:g} hours, but {tour} is not one. "
                    "Choose another pattern, or other tours.",
                    pattern=pattern.name,
                    hours=pattern.tour_hours,
                    tour=duty.label,
                )
            )
    by_letter: dict[str, Ints] = {letter: np.zeros(7, np.int64) for letter in pattern.letters}
    for duty, by_day in crews.items():
        by_letter[_letter_of(duty, pattern.letters)] += by_day
    if len(by_letter) > 1:
        teams = [by_letter]
    else:
        teams = [dict.fromkeys(by_letter, by_day) for by_day in crews.values()]
    starting = np.sum([_staggered(pattern, needs) for needs in teams], axis=0)
    lines, tours_asked = int(starting.sum()), int(np.sum(list(crews.values())))
    return PatternCover(
        pattern,
        lines,
        float(starting @ _weekends_off(pattern.calendar() == DAY_OFF) / lines),
        round(lines * pattern.weekly_hours - tours_asked * pattern.tour_hours, 6),
        {letter: int(by_day.sum()) / tours_asked for letter, by_day in by_letter.items()},
    )


def _letter_of(duty: Duty, letters: list[str]) -> str:
    def minutes_from(letter: str) -> float:
        ahead = (duty.start_min + duty.length_min / 2 - _MIDDLE_MIN[letter]) % DAY_MIN
        return min(ahead, DAY_MIN - ahead)

    return min(letters, key=minutes_from)


def _staggered(pattern: Pattern, needs: Mapping[str, Ints]) -> Ints:
    """How many crews begin the cycle on each of its days. `needs` is by letter and weekday."""
    from scipy.optimize import LinearConstraint, milp  # slow to import

    calendar = pattern.calendar()
    works = np.hstack([calendar == letter for letter in needs]).T
    wanted = np.concatenate([np.resize(by_day, calendar.shape[1]) for by_day in needs.values()])
    enough = np.full(len(calendar), wanted.max())
    # All the weekends together weigh less than one crew.
    costs = enough.sum() + 1 - _weekends_off(calendar == DAY_OFF)
    answer = milp(
        costs,
        constraints=LinearConstraint(works, wanted),
        integrality=1,
        options={"time_limit": _SECONDS, "mip_rel_gap": 0},
    )
    return enough if answer.x is None else np.rint(answer.x).astype(np.int64)


def _weekends_off(is_off: Bools) -> Floats:
    """By crew, from its days of whole weeks."""
    return np.asarray(is_off.reshape(len(is_off), -1, 7)[:, :, SATURDAY:].all(axis=2).mean(axis=1))
