"""Dates and clock times that are written as bare numbers, such as 45741.6, 20250325 or 1430."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats
from patrolcube.solver.call_log import DAY_S, HOUR_S
from patrolcube.words import tr

_EXCEL_EPOCH_DAYS = 25_569
_MOSTLY = 0.9


class Numbers(NamedTuple):
    """Bare numbers, as read in one format."""

    name: str
    fits: np.ndarray
    date: np.ndarray | None = None
    """Days, texts, or numbers of eight digits."""
    clock_s: Floats | float = math.nan
    offset_s: float = math.nan


def read_numbers(values: Floats, of_dates: bool) -> Numbers:
    """In the first format that fits nearly all. The rest, like -1 and 9999, are placeholders."""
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
