"""Times of day and days of the week, as people and spreadsheets write them in a cell."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from patrolcube.solver.hours import DAY_MIN, EVERY_DAY
from patrolcube.wording.spelling import number, plain_words

_TIME = re.compile(
    r"(?P<hour>\d\d?)(?:(?:[:.]|\s?h\s?)?(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d(?:\.\d+)?))?)?"
    r"(?!\d)\s*(?:(?P<half>[ap])\.?\s?(?:m\b\.?)?|(?:horas?|hours|hrs?|hs|h|min|m)\b\.?)?"
)
_BETWEEN_TIMES = re.compile(r"(?:[\s,;/|+&]|and|e|y)*")
_WITH_A_DATE = re.compile(r"^(?:1899-12-3[01]|190[04]-01-01|1 day,)[ t]?")
"""A spreadsheet keeps a time as a moment of the first day of its calendar."""
_NAMED_TIMES = {"noon": "12:00", "midday": "12:00", "meio dia": "12:00", "mediodia": "12:00"}
_NAMED_TIMES |= dict.fromkeys(("midnight", "meia noite", "medianoche"), "0:00")

_DAY_NAMES = (
    "mondays segundas lunes 2a",
    "tuesdays tercas martes 3a",
    "wednesdays weds quartas miercoles 4a",
    "thursdays quintas jueves 5a",
    "fridays sextas viernes 6a",
    "saturdays sabados",
    "sundays domingos",
)
_NAMED_DAYS = {
    "mon-sun": r"daily|every ?day|all( days| week)?|diari[oa](mente)?|a diario|cada dia"
    r"|todos?( (os|los|o))? dias?|todos|toda (a|la) semana",
    "mon-fri": r"week ?days?|dias? (uteis|util|de semana|habiles)|(dias )?laborables|entre semana",
    "sat-sun": r"week ?ends?|fi(m|n|ns|nes) de semana",
}
_UP_TO = re.compile(r"[-\u2010-\u2015−]+|\.\.+|\b(?:to|through|thru|até|ate|hasta|al|a|à)\b")
_FILLERS = ("and", "e", "y", "de", "from")


@dataclass(frozen=True)
class Clock:
    """How one table writes its times, which settles those that could be read in two ways."""

    military: bool
    """As 700 for 07:00, so that 20 is 00:20, and not 20:00."""
    fractions: bool
    """As parts of a day, so that 0.25 is 06:00, and not 00:25."""

    @classmethod
    def of(cls, cells: Iterable[str]) -> "Clock":
        cells = list(cells)

        def shown(pattern: str) -> bool:
            return any(re.fullmatch(pattern, cell) for cell in cells)

        return cls(
            military=shown(r"\d{3,4}([.,]0+)?"),
            fractions=shown(r"0?[.,]\d*[1-9]\d*") and not shown(r"(0?[1-9]|[12]\d)[.,]\d\d"),
        )

    def minutes(self, cell: str) -> list[int] | None:
        """Each time in a cell, in minutes after midnight. None if it holds anything else."""
        text = _NAMED_TIMES.get(plain_words(cell), cell.casefold().lstrip("'"))
        if self.fractions and 0 <= number(text) <= 1:
            return [round(number(text) * DAY_MIN)]
        if whole := re.fullmatch(r"(\d+)(?:[.,]0+)?", text):
            text = whole[1].zfill(4) if self.military else whole[1]
        text = _WITH_A_DATE.sub("", text) or (text and "0:00")
        text = re.sub(r"^(\d\d?),([0-5]\d)$", r"\1:\2", text)
        if not _BETWEEN_TIMES.fullmatch(_TIME.sub("", text)):
            return None
        times = [_minute_of_day(found) for found in _TIME.finditer(text)]
        return None if None in times else [time for time in times if time is not None]


def _minute_of_day(found: re.Match[str]) -> int | None:
    hour = int(found["hour"])
    if found["half"]:
        if not 1 <= hour <= 12:
            return None
        hour = hour % 12 + 12 * (found["half"] == "p")
    minute = 60 * hour + int(found["minute"] or 0) + round(float(found["second"] or 0) / 60)
    return minute if minute <= DAY_MIN else None


def days_in(cell: str) -> frozenset[int] | None:
    """The days of such as "Mon-Fri, Sun", "seg a sex" or "daily". Monday is 0. None if unclear."""
    text = re.sub(r"[- ]feiras?", "", cell.casefold())
    text = next((k for k, v in _NAMED_DAYS.items() if re.fullmatch(v, plain_words(text))), text)
    days: list[int] = []
    for index, part in enumerate(_UP_TO.split(text)):
        named = [_day(word) for word in plain_words(part).split() if word not in _FILLERS]
        if not named or -1 in named:
            return None
        if index:
            days += [(days[-1] + step) % 7 for step in range((named[0] - days[-1]) % 7)]
        days += named
    return frozenset(days)


def _day(word: str) -> int:
    """The one day with a name that begins so, or -1."""
    days = [day for day in EVERY_DAY if f" {word}" in f" {_DAY_NAMES[day]}"]
    return days[0] if len(days) == 1 and len(word) > 1 else -1


def days_text(days: frozenset[int]) -> str:
    """As "Mon-Wed,Sat": in English whatever the language, for scripts and for `days_in`."""

    def name(day: int) -> str:
        return _DAY_NAMES[day][:3].title()

    firsts = [day for day in sorted(days) if day - 1 not in days]
    lasts = [day for day in sorted(days) if day + 1 not in days]
    runs = zip(firsts, lasts, strict=True)
    return ",".join(name(a) if a == b else f"{name(a)}-{name(b)}" for a, b in runs)


def time_text(minute: float) -> str:
    return "{:02}:{:02}".format(*divmod(int(minute), 60))
