"""A column of dates or clock times, whose format is settled once from all its values."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import compress, repeat

import numpy as np

from patrolcube.io.calls.times.dates import (
    DAY_FIRST,
    MONTH_FIRST,
    ORDERS,
    YEAR_FIRST,
    packed_clock_s,
    read_clock,
    read_days,
    read_numbers,
    split_moment,
)
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.call_log import DAY_S, HOUR_S
from patrolcube.wording.spelling import number

_BARE_NUMBER = -1  # in place of a date's code
_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)?")
_DOTTED_CLOCK = re.compile(r"([01]?\d|2[0-3])\.([0-5]\d)\.([0-5]\d)")
_FEWEST_TO_JUDGE = 10
_DAYS_TO_1904 = 1462
_FIRST_DAY, _LAST_DAY = 31_000, 53_000  # about 1990 and 2049, counted from 1904
_CELL_DATE = re.compile(r"(\d{4})-(\d\d)-(\d\d)")  # as a workbook's own dates are read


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
    swapped_back: bool = False
    """Whether a spreadsheet had swapped day and month in some cells."""

    @cached_property
    def has_dates(self) -> bool:
        """Whether it has real dates, and not a spreadsheet's day in 1899 before each clock time."""
        dated = np.isfinite(self.days).any(axis=1).sum()
        return bool(dated > (self.clock_s > 0).sum() / 2)

    @cached_property
    def has_clock(self) -> bool:
        """Whether it has clock times that differ, and by more than the hour of summer time."""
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

    def read(self, cells: Sequence[str], *, from_1904: bool = False) -> None:
        """The usual form, a date and then a clock, is looked up. Other cells are taken apart.

        `from_1904` is for a workbook that counts its days from that year.
        """
        mark = "T" if max(cells)[10:11] == "T" else " "
        dates, _, clocks = zip(*map(str.partition, cells, repeat(mark)), strict=True)
        clock = np.fromiter(map(_cached_clock, clocks), complex, len(cells))
        usual = np.isfinite(clock.real)
        for date in dict.fromkeys(compress(dates, usual.tolist())):
            self._dates.setdefault(date, len(self._dates))
        codes = np.fromiter(map(self._dates.get, dates, repeat(0)), float, len(cells))
        part = np.column_stack([codes, clock.real, clock.imag])
        others = map(self._split, compress(cells, (~usual).tolist()))
        part[~usual] = np.fromiter(others, np.dtype((float, 3)))
        if from_1904:
            numbers = np.where(part[:, 0] == _BARE_NUMBER, part[:, 1], 0)
            is_day = (numbers > _FIRST_DAY) & (numbers < _LAST_DAY)
            if is_day.sum() >= 0.9 * (numbers > 0).sum():  # and so no clock times such as 43015
                part[is_day, 1] += _DAYS_TO_1904
        self._parts.append(part)

    def finish(self, *, of_dates: bool) -> Stamps:
        """`of_dates` settles what the values cannot: 150124 may be a date or a clock time."""
        code, clock_s, offset_s = np.concatenate(self._parts).T
        self._parts, number_format = [], ""
        if (bare := code == _BARE_NUMBER).any():
            read = read_numbers(clock_s[bare], of_dates)
            code[bare] = self._codes(read.date) if read.date is not None else 0
            clock_s[bare], offset_s[bare], number_format = read.clock_s, read.offset_s, read.name
        texts, codes = list(self._dates), code.astype(np.int32)
        days = np.array([read_days(text) for text in texts], np.float32)
        if (dotted := _dotted_clocks(texts, days, of_dates)) is not None:
            clock_s, days[:] = dotted[codes], np.nan
        if (mended := _swapped_back(texts, days)) is not None:
            days = mended
        doubtful = np.flatnonzero(np.abs(days[:, DAY_FIRST] - days[:, MONTH_FIRST]) > 0)
        return Stamps(
            days[codes],
            clock_s.astype(np.float32),
            offset_s.astype(np.float32),
            number_format,
            texts[doubtful[0]].strip() if len(doubtful) else "",
            mended is not None,
        )

    def _split(self, cell: str) -> tuple[float, float, float]:
        """The date's code, the clock and the offset. A bare number waits in the clock's place."""
        if not cell:
            return 0, math.nan, math.nan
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


@lru_cache(maxsize=2 * DAY_S)
def _cached_clock(text: str) -> complex:
    """The seconds and the offset as one number, which NumPy takes in far faster than a pair."""
    return complex(*read_clock(text))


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
    """The `dates.ORDERS` under which most dates exist. Two are left if nothing tells.

    A year of two digits comes first only if more dates exist so, or they lie far closer together.
    """
    exist = np.isfinite(days).sum(axis=0)
    allowed = {None: [DAY_FIRST, MONTH_FIRST], True: [DAY_FIRST], False: [MONTH_FIRST]}[day_first]
    most = exist[allowed].max()
    best = [order for order in allowed if exist[order] == most]
    if exist[YEAR_FIRST] == most > 0:
        rivals = days[:, [YEAR_FIRST, *best]]
        spans = np.nanmax(rivals, 0) - np.nanmin(rivals, 0)
        return [YEAR_FIRST] if 3 * spans[0] < spans[1:].min() else best
    return [YEAR_FIRST] if exist[YEAR_FIRST] > exist[list(ORDERS[:YEAR_FIRST])].max() else best


def _swapped_back(texts: Sequence[str], days: Floats) -> Floats | None:
    """The days mended, where a spreadsheet has read the dates in another country's order.

    It makes dates of those up to the 12th, with day and month swapped, and leaves the rest as text.
    """
    found = [_CELL_DATE.fullmatch(text.strip()) for text in texts]
    converted, orders = np.array(list(map(bool, found))), np.isfinite(days[:, :YEAR_FIRST]).sum(1)
    if not (converted.any() and set(orders[~converted].tolist()) - {0} == {1}):
        return None
    mended = days.copy()
    mended[converted] = [read_days(f"{date[1]}-{date[3]}-{date[2]}") for date in found if date]
    if np.isnan(mended[converted]).any() or np.array_equal(mended, days, equal_nan=True):
        return None
    before, after = (
        np.nanmax(d) - np.nanmin(d) for d in (days[:, :YEAR_FIRST], mended[:, :YEAR_FIRST])
    )
    return mended if after <= before else None


def _dotted_clocks(texts: Sequence[str], days: Floats, of_dates: bool) -> Floats | None:
    """By text, where those like 09.12.30 make better clock times than dates."""
    found = [_DOTTED_CLOCK.fullmatch(text) for text in texts]
    clocks, dates = sum(map(bool, found)), np.isfinite(days).any(axis=1).sum()
    if of_dates or clocks <= dates:
        return None
    return packed_clock_s(np.array([float("".join(f.groups())) if f else np.nan for f in found]))


@dataclass(frozen=True, eq=False)
class Moments:
    """A date and a clock put together, by row. Either may be NaN."""

    day: Floats
    clock_s: Floats
    offset_s: Floats

    @classmethod
    def of(cls, date: Stamps, clock: Stamps | None, order: int | Ints) -> "Moments":
        """Join dates to clock times. Without `clock`, the date's own is taken, unless a dummy."""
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
