"""A column of dates or clock times, whose format is settled once from all its values."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from patrolcube.io.calls.dates import (
    DAY_FIRST,
    MONTH_FIRST,
    ORDERS,
    YEAR_FIRST,
    read_days,
    split_moment,
)
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.call_log import DAY_S, HOUR_S
from patrolcube.spelling import number
from patrolcube.words import tr

_BARE_NUMBER = -1  # in place of a date's code
_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)?")
_DOTTED_CLOCK = re.compile(r"([01]?\d|2[0-3])\.([0-5]\d)\.([0-5]\d)")
_EXCEL_EPOCH_DAYS = 25_569
_MOSTLY = 0.9
_FEWEST_TO_JUDGE = 10


@dataclass(frozen=True, eq=False)
class Stamps:
    """A column's cells, by row. What a cell does not give is NaN."""

    days: Floats
    """Since 1970, with a column for each of `dates.ORDERS`."""
    clock_s: Floats
    offset_s: Floats
    """Ahead of UTC."""
    number_format: str = ""
    """For the user, where the cells are bare numbers."""
    doubtful_date: str = ""
    """One that reads differently day first and month first."""

    @cached_property
    def has_dates(self) -> bool:
        """Not so where a spreadsheet has put a day in 1899 before each clock time."""
        dated = np.isfinite(self.days).any(axis=1).sum()
        return bool(dated > (self.clock_s > 0).sum() / 2)

    @cached_property
    def has_clock(self) -> bool:
        """Not so where the clock never changes, or only by the hour of summer time."""
        known = np.isfinite(self.clock_s)
        if self.has_dates:
            dated = np.isfinite(self.days).any(axis=1)
            known &= dated
            if known.sum() < dated.sum() / 2:
                return False
        clocks = np.unique(self.clock_s[known])
        if self.has_dates and not (clocks % (DAY_S / 2)).any():
            return False
        if known.sum() < _FEWEST_TO_JUDGE:
            return len(clocks) > 0
        summer_time = len(clocks) == 2 and np.ptp(clocks) in (HOUR_S, DAY_S - HOUR_S)
        return len(clocks) > 1 and not (summer_time and self.has_dates)


class TimeColumn:
    """Takes a column's cells some at a time. Each distinct date is parsed once."""

    def __init__(self) -> None:
        self._dates = {"": 0}
        self._parts: list[Floats] = []

    def read(self, cells: Sequence[str]) -> None:
        self._parts.append(np.fromiter(map(self._split, cells), np.dtype((float, 3)), len(cells)))

    def finish(self, *, of_dates: bool) -> Stamps:
        """`of_dates` settles what the values cannot: 150124 may be a date or a clock time."""
        code, clock_s, offset_s = np.concatenate(self._parts).T
        self._parts, number_format = [], ""
        if (bare := code == _BARE_NUMBER).any():
            read = _read_numbers(clock_s[bare], of_dates)
            code[bare] = self._codes(read.date) if read.date is not None else 0
            clock_s[bare], offset_s[bare], number_format = read.clock_s, read.offset_s, read.name
        texts, codes = list(self._dates), code.astype(np.int32)
        days = np.array([read_days(text) for text in texts], np.float32)
        if (dotted := _dotted_clocks(texts, days, of_dates)) is not None:
            clock_s, days[:] = dotted[codes], np.nan
        doubtful = np.flatnonzero(np.abs(days[:, DAY_FIRST] - days[:, MONTH_FIRST]) > 0)
        return Stamps(
            days[codes],
            clock_s.astype(np.float32),
            offset_s.astype(np.float32),
            number_format,
            texts[doubtful[0]].strip() if len(doubtful) else "",
        )

    def _split(self, cell: str) -> tuple[float, float, float]:
        """The date's code, the clock and the offset. A bare number waits in the clock's place."""
        if ":" not in cell and _NUMBER.fullmatch(cell):
            return _BARE_NUMBER, number(cell), math.nan
        day, (clock_s, offset_s) = split_moment(cell)
        return self._dates.setdefault(day, len(self._dates)), clock_s, offset_s

    def _codes(self, dates: np.ndarray) -> Ints:
        distinct, index = np.unique(dates, return_inverse=True)
        texts = (
            f"{day:08.0f}" if isinstance(day, float) else str(day) for day in distinct.tolist()
        )
        return np.array([self._dates.setdefault(text, len(self._dates)) for text in texts])[index]


def read_stamps(cells: Sequence[str], *, of_dates: bool) -> Stamps:
    column = TimeColumn()
    column.read(cells)
    return column.finish(of_dates=of_dates)


def lacks_pm(clock_s: Floats) -> bool:
    """Whether these look like a twelve-hour clock: none after 12:59, and none before 1:00."""
    known = clock_s[clock_s > 0]
    return len(known) >= _FEWEST_TO_JUDGE and known.min() >= HOUR_S and known.max() < 13 * HOUR_S


def months_only(day: Floats) -> bool:
    """Whether every date is the first of a month, as when a log gives no days."""
    dates = np.unique(day[np.isfinite(day)]).astype("datetime64[D]")
    return bool((dates == dates.astype("datetime64[M]")).all())


def likeliest_orders(days: Floats, day_first: bool | None = None) -> list[int]:
    """Of `dates.ORDERS`, those under which most dates exist. Two are left if nothing tells.

    A year of two digits comes first only if more dates exist so, or they lie far closer together.
    """
    exist = np.isfinite(days).sum(axis=0)
    allowed = {None: [DAY_FIRST, MONTH_FIRST], True: [DAY_FIRST], False: [MONTH_FIRST]}[day_first]
    most = exist[allowed].max()
    best = [order for order in allowed if exist[order] == most]
    if exist[YEAR_FIRST] == most > 0:
        spans = np.nanmax(days[:, [YEAR_FIRST, *best]], 0) - np.nanmin(
            days[:, [YEAR_FIRST, *best]], 0
        )
        return [YEAR_FIRST] if 3 * spans[0] < spans[1:].min() else best
    return [YEAR_FIRST] if exist[YEAR_FIRST] > exist[list(ORDERS[:YEAR_FIRST])].max() else best


class _Numbers(NamedTuple):
    """Bare numbers, as read in one format."""

    name: str
    fits: np.ndarray
    date: np.ndarray | None = None
    """Days, texts, or numbers of eight digits."""
    clock_s: Floats | float = math.nan
    offset_s: float = math.nan


def _read_numbers(values: Floats, of_dates: bool) -> _Numbers:
    """In the first format that fits nearly all. The rest, like -1 and 9999, are placeholders."""
    values = np.clip(values, -1, 1e15)
    telling = (values > 0) & ~np.isin(values, (99, 999, 9999, 99_999, 999_999, 99_999_999))
    for read in _number_formats(values, of_dates) if telling.any() else ():
        if read.fits[telling].mean() >= _MOSTLY:
            return read._replace(clock_s=np.where(read.fits, read.clock_s, np.nan))
    return _Numbers("", telling, clock_s=np.where(values == 0, 0, np.nan))


def _number_formats(values: Floats, of_dates: bool) -> Iterator[_Numbers]:
    whole = values % 1 == 0
    for name, seconds, offset_s in (
        (tr("Excel's day numbers"), (values - _EXCEL_EPOCH_DAYS) * DAY_S, math.nan),
        (tr("Unix seconds"), values, 0),
        (tr("Unix milliseconds"), values / 1000, 0),
    ):
        fits = (seconds > 6.3e8) & (seconds < 2.5e9)  # from 1990 to 2049
        days, clock_s = np.divmod(np.where(fits, seconds, 0).round().astype(np.int64), DAY_S)
        yield _Numbers(name, fits, days.astype("datetime64[D]"), clock_s, offset_s)
    for clock_digits in (0, 4, 6):
        date, clock = np.divmod(values, 10**clock_digits)
        fits = whole & (date > 1e6) & (date < 3.2e7)
        clock_s = np.where(clock_digits, _packed_clock_s(clock * 10 ** (6 - clock_digits)), np.nan)
        yield _Numbers(tr("digits without separators"), fits, np.where(fits, date, 0), clock_s)
    if of_dates:
        fits = whole & (values > 199_000) & (values < 205_000) & (values % 100 <= 12)
        yield _Numbers(tr("year and month"), fits, np.where(fits, values * 100 + 1, 0))
        fits = whole & (values > 1e4) & (values < 1e6)
        pairs = (f"{n // 10_000:02}/{n // 100 % 100:02}/{n % 100:02}" for n in values.astype(int))
        yield _Numbers(tr("digits without separators"), fits, np.array(list(pairs)))
    for name, clock_s in _clock_formats(values):
        yield _Numbers(name, (clock_s >= 0) & (clock_s <= DAY_S), None, clock_s)


def _clock_formats(values: Floats) -> Iterator[tuple[str, Floats]]:
    whole = np.where(values % 1 == 0, values, np.nan)
    if np.isnan(whole).any():
        yield tr("fractions of a day"), (values * DAY_S).round()
        hundredths = (values * 100).round(6)
        if (hundredths % 1 == 0).all() and (hundredths[values >= 0] % 100 < 60).all():
            yield tr("HH.MM clock"), _packed_clock_s(hundredths * 100)
        yield tr("hours with decimals"), (values * HOUR_S).round()
    yield tr("whole hours"), whole * HOUR_S
    yield tr("HHMM clock"), _packed_clock_s(whole * 100)
    yield tr("HHMMSS clock"), _packed_clock_s(np.where(whole.max() > 2400, whole, np.nan))
    yield tr("minutes since midnight"), whole * 60
    yield tr("seconds since midnight"), whole


def _packed_clock_s(hhmmss: Floats) -> Floats:
    hour, minute, second = hhmmss // 10_000, hhmmss // 100 % 100, hhmmss % 100
    return np.where((minute < 60) & (second < 60), hour * HOUR_S + minute * 60 + second, np.nan)


def _dotted_clocks(texts: Sequence[str], days: Floats, of_dates: bool) -> Floats | None:
    """By text, where those like 09.12.30 make better clock times than dates."""
    found = [_DOTTED_CLOCK.fullmatch(text) for text in texts]
    clocks, dates = sum(map(bool, found)), np.isfinite(days).any(axis=1).sum()
    if of_dates or clocks <= dates:
        return None
    return _packed_clock_s(np.array([float("".join(f.groups())) if f else np.nan for f in found]))


@dataclass(frozen=True, eq=False)
class Moments:
    """A date and a clock put together, by row. Either may be NaN."""

    day: Floats
    clock_s: Floats
    offset_s: Floats

    @classmethod
    def of(cls, date: Stamps, clock: Stamps | None, order: int | Ints) -> "Moments":
        """Without `clock`, the date's own is taken, unless it is a dummy."""
        rows = np.arange(len(date.days))
        day, clock = date.days[rows, order].astype(float), clock or date
        if not date.has_clock:  # midnight east of Greenwich is the evening before in UTC
            day += (date.offset_s == 0) & (date.clock_s > DAY_S / 2)
        if clock is date and not date.has_clock:
            return cls(day, *np.full((2, len(day)), np.nan))
        clock_s = clock.clock_s.astype(float)
        if clock.has_dates:
            dated = np.isfinite(clock.days).any(axis=1)
            bare = dated & np.isnan(clock_s)
            if bare.sum() <= max(1, dated.sum() / 10):  # many programs leave out 00:00:00
                clock_s[bare] = 0
            clock_s[~dated] = np.nan
        return cls(day, clock_s, clock.offset_s.astype(float))

    @property
    def seconds(self) -> Floats:
        """Since 1970, as written."""
        return self.day * DAY_S + self.clock_s
