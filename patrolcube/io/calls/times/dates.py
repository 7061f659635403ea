"""The many spellings of a date or a clock time, as text or as a number such as 45741.6 or 1430.

What cannot be read is NaN.
"""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats
from patrolcube.solver.call_log import DAY_S, HOUR_S
from patrolcube.wording.spelling import plain_words
from patrolcube.wording.words import tr

DAY_FIRST, MONTH_FIRST, YEAR_FIRST = ORDERS = range(3)

Clock = tuple[float, float]
"""Seconds into the day, and the seconds ahead of UTC if the text gives them."""
NO_CLOCK = math.nan, math.nan

_EPOCH = date(1970, 1, 1).toordinal()
_AFTER_CLOCK = (
    r"(?:[.,:]\d+)?\s*(?:(?P<half>[ap])\.?\s?(?:m\b\.?|$))?\s*"
    r"(?P<zone>(?:utc|gmt)?[+-]\d\d?(?::?\d\d)?(?![\d/.-])|(?:z|utc|gmt)\b)?"
)
_CLOCK = re.compile(
    rf"(?<![\d:])(?P<h>\d\d?)[:h](?P<m>\d\d)(?:[:m](?P<s>\d\d))?{_AFTER_CLOCK}", re.IGNORECASE
)
_DATE_AND_LOOSE_CLOCK = re.compile(  # as in 15/01/2024 0930, 20240115T093000 or 15-JAN-24 09.30
    r"(?P<date>\d{8}|\d{1,4}[-/.]\w{1,3}[-/.]\d{2,4}|\d\d?[a-z]{3}\d{2,4})[ t:_]+"
    rf"(?P<h>\d\d?)(?:[.:]?(?P<m>\d\d)(?:[.:]?(?P<s>\d\d))?)?{_AFTER_CLOCK}(?:h\w*)?",
    re.IGNORECASE,
)
_WORDED_CLOCK = re.compile(  # as in 3 PM, 3.30 pm, 15h or 1530 hrs
    r"(?P<h>\d\d?)(?:\.?(?P<m>\d\d)(?:\.(?P<s>\d\d))?)?\s*"
    r"(?:(?P<half>[ap])\.?\s?m?|h|hr?s?|horas?|hours?)\.?(?P<zone>)",
    re.IGNORECASE,
)
_MONTHS = "jan ene,feb fev,mar,apr abr,may mai,jun,jul,aug ago,sep set,oct out,nov,dec dez dic"
_MONTH_OF = {stem: n for n, stems in enumerate(_MONTHS.split(","), 1) for stem in stems.split()}
_EXCEL_EPOCH_DAYS = 25_569
_MOSTLY = 0.9


def split_moment(cell: str) -> tuple[str, Clock]:
    """The text of a cell's date, which may be empty, and its clock."""
    if found := _CLOCK.search(cell):
        before, after = cell[: found.start()], cell[found.end() :]
        year_last = re.search(r"(?<![+\-/.\d])\d{4}$", after)  # as in C's ctime
        day = f"{before} {year_last[0]}" if year_last and before else before or after
        seconds, offset_s = _clock(found)
        # Alone, 10:00-11:00 is a band of hours and not an offset.
        return day, (seconds, offset_s if day or found["s"] else math.nan)
    if found := _DATE_AND_LOOSE_CLOCK.fullmatch(cell):
        return found["date"], _clock(found)
    if found := _WORDED_CLOCK.fullmatch(cell):
        return "", _clock(found)
    return cell, NO_CLOCK


def read_days(text: str) -> tuple[float, float, float]:
    """Days since 1970 under each of ORDERS. A month alone gives its first day."""
    words = re.findall(r"[a-z]+|\d+", plain_words(text)) if len(text) < 60 else []
    numbers = [word for word in words if word.isdecimal()]
    named = [_MONTH_OF[w[:3]] for w in words if w[:3] in _MONTH_OF and w != "martes"]
    if len(numbers) == 1 and len(packed := numbers[0]) == 8 and not named:
        numbers = [packed[:4], packed[4:6], packed[6:]]
        if math.isnan(_day(numbers[0], int(numbers[1]), int(numbers[2]))):
            numbers = [packed[:2], packed[2:4], packed[4:]]
    if len(numbers) == 2:
        numbers.sort(key=lambda part: len(part) == 4)  # the year goes last
    match numbers, named:
        case [year, month_text, day], [] if len(year) == 4:
            certain = _day(year, int(month_text), int(day))
        case [first, second, last], []:
            return (
                _day(last, int(second), int(first)),
                _day(last, int(first), int(second)),
                _day(first, int(second), int(last)),
            )
        case [day, year], [*_, month]:
            certain = _day(year, month, int(day))
        case [year], [month]:
            certain = _day(year, month, 1)
        case [month_text, year], [] if len(year) == 4:
            certain = _day(year, int(month_text), 1)
        case _:
            certain = math.nan
    return certain, certain, certain


def read_clock(text: str) -> Clock:
    """Read a text that holds a clock time and nothing else."""
    found = _CLOCK.fullmatch(text)
    return _clock(found) if found else NO_CLOCK


def _clock(found: re.Match[str]) -> Clock:
    hour, minute, second = int(found["h"]), int(found["m"] or 0), int(found["s"] or 0)
    if found["half"] and hour <= 12:
        hour = hour % 12 + 12 * (found["half"] in "pP")
    if hour > 24 or minute > 59:
        return NO_CLOCK
    return hour * HOUR_S + minute * 60 + second, _offset_s(found["zone"])


def _offset_s(zone: str | None) -> float:
    if not zone:
        return math.nan
    if not (found := re.search(r"([+-])(\d\d?):?(\d\d)?$", zone)):
        return 0
    return (int(found[2]) * HOUR_S + int(found[3] or 0) * 60) * (1 if found[1] == "+" else -1)


def _day(year: str, month: int, day: int) -> float:
    full_year = int(year) + 2000 * (len(year) == 2)
    with suppress(ValueError, OverflowError):
        if 1971 <= full_year <= 2068:  # 1900, 1970, 2099 and 9999 stand for "unknown"
            return date(full_year, month, day).toordinal() - _EPOCH
    return math.nan


class Numbers(NamedTuple):
    """Bare numbers, as read in one format."""

    name: str
    fits: np.ndarray
    date: np.ndarray | None = None
    """Days, texts, or numbers of eight digits."""
    clock_s: Floats | float = math.nan
    offset_s: float = math.nan


def read_numbers(values: Floats, of_dates: bool) -> Numbers:
    """Read numbers as times, in the first format that fits nearly all. Others are placeholders."""
    values = np.clip(values, -1, 1e15)
    telling = (values > 0) & ~np.isin(values, (99, 999, 9999, 99_999, 999_999, 99_999_999))
    for read in _number_formats(values, of_dates) if telling.any() else ():
        if read.fits[telling].mean() >= _MOSTLY:
            return read._replace(clock_s=np.where(read.fits, read.clock_s, np.nan))
    return Numbers("", telling, clock_s=np.where(values == 0, 0, np.nan))


def _number_formats(values: Floats, of_dates: bool) -> Iterator[Numbers]:
    whole = values % 1 == 0
    for name, seconds, offset_s in (
        (tr("Excel's day numbers"), (values - _EXCEL_EPOCH_DAYS) * DAY_S, math.nan),
        (tr("Unix seconds"), values, 0),
        (tr("Unix milliseconds"), values / 1000, 0),
    ):
        fits = (seconds > 6.3e8) & (seconds < 2.5e9)  # from 1990 to 2049
        days, clock_s = np.divmod(np.where(fits, seconds, 0).round().astype(np.int64), DAY_S)
        yield Numbers(name, fits, days.astype("datetime64[D]"), clock_s, offset_s)
    for clock_digits in (0, 4, 6):
        date, clock = np.divmod(values, 10**clock_digits)
        fits = whole & (date > 1e6) & (date < 3.2e7)
        clock_s = np.where(clock_digits, packed_clock_s(clock * 10 ** (6 - clock_digits)), np.nan)
        yield Numbers(tr("digits without separators"), fits, np.where(fits, date, 0), clock_s)
    if of_dates:
        fits = whole & (values > 199_000) & (values < 205_000) & (values % 100 <= 12)
        yield Numbers(tr("year and month"), fits, np.where(fits, values * 100 + 1, 0))
        fits = whole & (values > 1e4) & (values < 1e6)
        pairs = (f"{n // 10_000:02}/{n // 100 % 100:02}/{n % 100:02}" for n in values.astype(int))
        yield Numbers(tr("digits without separators"), fits, np.array(list(pairs)))
    for name, clock_s in _clock_formats(values):
        yield Numbers(name, (clock_s >= 0) & (clock_s <= DAY_S), None, clock_s)


def _clock_formats(values: Floats) -> Iterator[tuple[str, Floats]]:
    whole = np.where(values % 1 == 0, values, np.nan)
    if np.isnan(whole).any():
        yield tr("fractions of a day"), (values * DAY_S).round()
        hundredths = (values * 100).round(6)
        if (hundredths % 1 == 0).all() and (hundredths[values >= 0] % 100 < 60).all():
            yield tr("HH.MM clock"), packed_clock_s(hundredths * 100)
        yield tr("hours with decimals"), (values * HOUR_S).round()
    yield tr("whole hours"), whole * HOUR_S
    yield tr("HHMM clock"), packed_clock_s(whole * 100)
    yield tr("HHMMSS clock"), packed_clock_s(np.where(whole.max() > 2400, whole, np.nan))
    yield tr("minutes since midnight"), whole * 60
    yield tr("seconds since midnight"), whole


def packed_clock_s(hhmmss: Floats) -> Floats:
    hour, minute, second = hhmmss // 10_000, hhmmss // 100 % 100, hhmmss % 100
    return np.where((minute < 60) & (second < 60), hour * HOUR_S + minute * 60 + second, np.nan)
