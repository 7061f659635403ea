"""Dates and clock times in their many spellings. Each distinct one is parsed once."""

import math
import re
from contextlib import suppress
from datetime import date
from functools import lru_cache

from patrolcube.solver.call_log import DAY_S
from patrolcube.spelling import number, plain_words

Reading = tuple[float, float, float]
"""Days since 1970 if the day comes first, the same if the month does, and seconds into the day.

Whatever cannot be read is NaN."""

_EPOCH = date(1970, 1, 1).toordinal()
_EXCEL_EPOCH_DAYS = 25_569
_CLOCK = re.compile(
    r"(?<![\d:])(\d{1,2})[:hH](\d\d)(?::(\d\d))?(?:[.,]\d+)?\s*(?:([aApP])\.? ?[mM]\b)?"
)
_MONTHS = "jan ene,feb fev,mar,apr abr,may mai,jun,jul,aug ago,sep set,oct out,nov,dec dez dic"
_MONTH_OF = {stem: n for n, stems in enumerate(_MONTHS.split(","), 1) for stem in stems.split()}


def read_moment(cell: str) -> Reading:
    """A time zone is ignored: the clock is taken as written."""
    day, _, rest = cell.partition("T" if cell[10:11] == "T" else " ")
    if not math.isnan(seconds := _plain_clock(rest)):  # the usual form, and all from caches
        return *_days(day), seconds
    if clock := _CLOCK.search(cell):
        before, after = cell[: clock.start()], cell[clock.end() :]
        year_last = re.search(r"(?<![+\-\d])\d{4}$", after) if after else None  # as in C's ctime
        day = f"{before} {year_last[0]}" if year_last and "/" not in after else before or after
        return *_days(day), _seconds(*clock.groups())
    if len(cell) > 4 and not math.isnan(value := number(cell)) and (whole := _from_number(value)):
        return whole
    return *_days(cell), math.nan


def read_clock(cell: str) -> float:
    """Seconds into the day, from "15:30", "3:30 PM", "15h30", "1530" or Excel's 0.6458."""
    if clock := _CLOCK.search(cell):
        return _seconds(*clock.groups())
    if short := re.fullmatch(r"(\d{1,2}) ?(?:[hH]|([aApP])\.? ?[mM]\.?)?", cell):
        return _seconds(short[1], "0", None, short[2])
    if military := re.fullmatch(r"(\d{1,2})(\d\d)", cell) or re.fullmatch(
        r"(\d{1,2})(\d\d)(\d\d)", cell
    ):
        return _seconds(military[1], military[2], None, None)
    fraction = number(cell)
    return round(fraction * DAY_S) if 0 <= fraction < 1 else math.nan


@lru_cache(maxsize=2 * DAY_S)
def _plain_clock(text: str) -> float:
    clock = _CLOCK.fullmatch(text)
    return _seconds(*clock.groups()) if clock else math.nan


def _seconds(hour: str, minute: str, second: str | None, half: str | None) -> float:
    hours = int(hour) if half is None else int(hour) % 12 + 12 * (half in "pP")
    valid = hours <= 24 and int(minute) < 60
    return hours * 3600 + int(minute) * 60 + int(second or 0) if valid else math.nan


def _from_number(value: float) -> Reading | None:
    """Excel's days, or Unix's seconds or milliseconds."""
    for low, high, seconds in (
        (30_000, 80_000, (value - _EXCEL_EPOCH_DAYS) * DAY_S),
        (5e8, 4e9, value),
        (5e11, 4e12, value / 1000),
    ):
        if low < value < high:
            days, clock = divmod(round(seconds), DAY_S)
            return days, days, clock
    return None


@lru_cache(maxsize=50_000)
def _days(text: str) -> tuple[float, float]:
    words = re.findall(r"[a-z]+|\d+", plain_words(text))
    numbers = [word for word in words if word.isdecimal()]
    named = [_MONTH_OF[w[:3]] for w in words if w[:3] in _MONTH_OF and w != "martes"]
    if len(numbers) == 1 and len(packed := numbers[0]) in (6, 8) and not named:
        numbers = [part for part in (packed[:4], packed[4:6], packed[6:]) if part]
    if numbers and len(numbers[0]) == 4:  # year first, and so in no doubt
        year, *rest = numbers
        month, day = (*named[-1:], *map(int, rest), 1, 1)[:2]
        day_number = _day(year, month, day) if 1 <= len(rest) + len(named) <= 2 else math.nan
        return day_number, day_number
    match numbers, named:
        case [day_text, year], [*_, month]:
            return (_day(year, month, int(day_text)),) * 2
        case [year], [month]:
            return (_day(year, month, 1),) * 2
        case [month_text, year], [] if len(year) == 4:
            return (_day(year, int(month_text), 1),) * 2
        case [first, second, year], []:
            return _day(year, int(second), int(first)), _day(year, int(first), int(second))
    return math.nan, math.nan


def _day(year: str, month: int, day: int) -> float:
    full_year = int(year) + 2000 * (len(year) == 2)
    with suppress(ValueError, OverflowError):
        if 1971 <= full_year <= 2100:  # earlier ones stand for "unknown"
            return date(full_year, month, day).toordinal() - _EPOCH
    return math.nan
