"""Which columns tell when a call came, and when its unit was sent, arrived and cleared.

A heading is one clue. The other is order: each stage follows the one before it, and soon.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

import numpy as np

from patrolcube.io.calls.headings import (
    ARRIVAL,
    BOOKKEEPING,
    CLOSE,
    DISPATCH,
    EN_ROUTE,
    EVENT,
    RECEIPT,
    Columns,
    has_word,
    is_blank,
    named_stage,
    names_clock,
    names_date,
    subject,
)
from patrolcube.io.calls.times.plausible import (
    is_likely_stay,
    is_quiet_at_night,
    keeps_office_hours,
)
from patrolcube.io.calls.times.time_column import (
    Moments,
    Stamps,
    lacks_pm,
    likeliest_orders,
    months_only,
    read_stamps,
)
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.call_log import DAY_S, HOUR_S
from patrolcube.wording.spelling import number

STAGES = (DISPATCH, ARRIVAL, CLOSE)
"""Those that are kept. Each is also the name of a role."""

OF_THE_CALL = (RECEIPT, EVENT, None)  # the better clue first
_AMOUNT = (
    r"dura|elapsed|total|response time|\b(min|sec|seg)|\bt(ie|e)mpo\b|\bto\b|count|\bunits\b"
    r"|\b(id|no|num|number|numero|nbr|code|week|semana)\b"
)
_FREE_AGAIN = r"avail|in service|dispon"
_LEFT_SCENE = r"\bleft\b|depart|scene|sa[il]+da"
_TAKEN_TO = r"hosp|jail|prison|custody|booking|destin|delegacia|comisaria"
_LEFT_THERE = r"clear|\bclr|\bleft\b|depart|avail|sa[il]+da|liber"
_SOON_S = 3 * HOUR_S
_SHORT_STAY_S = 300
_MOSTLY = 0.7
_CELLS_GLANCED_AT = 40


@dataclass(frozen=True, eq=False)
class TimeSource:
    """A column of dates, a column of clock times, or the two that belong together."""

    date: str | None
    clock: str | None
    moments: Moments
    stage: str | None
    """As its heading has it."""

    @property
    def timed(self) -> float:
        """The share of rows with a time of day."""
        return float(np.isfinite(self.moments.clock_s).mean())

    def lags_s(self, earlier: "TimeSource") -> Floats:
        """Where both are known. Without dates, the shorter way round the clock."""
        lags_s = self.moments.seconds - earlier.moments.seconds
        if not (self.date and earlier.date):
            lags_s = (
                self.moments.clock_s - earlier.moments.clock_s + DAY_S / 2
            ) % DAY_S - DAY_S / 2
        return lags_s[np.isfinite(lags_s)]

    def stay_min(self, arrival: "TimeSource") -> float:
        """The typical time on scene, if this is the close. NaN if no row has both."""
        lags_s = self.lags_s(arrival)
        return float(np.median(lags_s)) / 60 if len(lags_s) else np.nan

    def is_after(self, other: "TimeSource") -> bool:
        lags_s = self.lags_s(other)
        return bool((lags_s > 0).sum() > max(2 * (lags_s < 0).sum(), len(lags_s) / 4))

    def soon_follows(self, other: "TimeSource") -> bool:
        lags_s = self.lags_s(other)
        if not self.date and lacks_pm(self.moments.clock_s):
            lags_s %= DAY_S / 2
        return len(lags_s) > 0 and ((lags_s > -60) & (lags_s <= _SOON_S)).mean() >= _MOSTLY

    @property
    def heading(self) -> str:
        return self.clock or self.date or ""

    def roles(self, stage: str) -> dict[str, str | None]:
        """A stage's role holds its clock; the date is named apart only if it stands apart."""
        return {stage: self.clock or self.date, f"{stage}_date": self.clock and self.date}


def timed_columns(sample: Columns) -> list[TimeSource]:
    """All that hold dates or times, each date that lacks a clock joined to its own."""
    stamps = dict(_stamped(sample))
    if not stamps:
        return []
    order = likeliest_orders(np.concatenate([column.days for column in stamps.values()]))[0]
    dates = [heading for heading, column in stamps.items() if column.has_dates]
    clocks = [heading for heading in stamps if heading not in dates]
    clock_of = _pairs([date for date in dates if not stamps[date].has_clock], clocks, stamps)
    found = []
    for date in dates:
        clock = clock_of.get(date)
        moments = Moments.of(stamps[date], stamps[clock] if clock else None, order)
        found.append(
            TimeSource(date, clock, moments, named_stage(clock or "") or named_stage(date))
        )
    for clock in clocks:
        if clock not in clock_of.values():
            moments = Moments.of(stamps[clock], None, order)
            found.append(TimeSource(None, clock, moments, named_stage(clock)))
    return found


def call_time(columns: Sequence[TimeSource], placed: Bools) -> TimeSource | None:
    """When the call came, or failing that the stage that most rows have.

    Only the `placed` rows need have it, as a report may leave both blank for a further unit.
    """
    dated = [column for column in columns if column.date and column.stage != BOOKKEEPING]
    later = [c for c in dated if c.stage in (DISPATCH, ARRIVAL)]
    unnamed = [c for c in dated if not c.stage and (c.moments.clock_s % HOUR_S > 0).any()]
    rows = placed if placed.any() else ~placed
    has_rhythm = any(c.stage in OF_THE_CALL and is_quiet_at_night(c.moments.clock_s) for c in dated)

    def merit(column: TimeSource) -> tuple[float, ...]:
        of_the_call = column.stage in OF_THE_CALL
        return (
            of_the_call and not any(column.is_after(stage) for stage in later),
            np.isfinite(column.moments.day[rows]).mean() >= _MOSTLY,
            np.isfinite(column.moments.clock_s[rows]).mean() >= _MOSTLY,
            not months_only(column.moments.day),
            not (has_rhythm and keeps_office_hours(column.moments.clock_s)),
            # An event comes before the call about it, so one that comes just after is a stage.
            column.stage != EVENT or not any(_is_next(column, other) for other in unnamed),
            -OF_THE_CALL.index(column.stage) if of_the_call else round(column.timed, 1),
            -sum(column.is_after(other) for other in dated),
        )

    return max(dated, key=merit, default=None)


def _is_next(column: TimeSource, other: TimeSource) -> bool:
    return column.is_after(other) and column.soon_follows(other)


def call_clock(columns: Sequence[TimeSource]) -> TimeSource | None:
    """The time of day for a log that gives its year, month and day apart."""
    clocks = [c for c in columns if not c.date and c.stage in OF_THE_CALL]
    clocks.sort(key=lambda column: not (column.moments.clock_s % HOUR_S > 0).any())
    return min(clocks, key=lambda column: OF_THE_CALL.index(column.stage), default=None)


def stage_times(columns: Sequence[TimeSource], call: TimeSource | None) -> dict[str, TimeSource]:
    """By stage: the columns that are named so and bear it out, then others by their order."""
    found: dict[str, TimeSource] = {}
    for stage in STAGES:
        named = [c for c in columns if c.stage == stage and c.timed and _is_moment(c, call)]
        if stage == CLOSE and ARRIVAL in found:
            named = _after_arrival(named, columns, found[ARRIVAL])
            named = [c for c in named if is_likely_stay(c.stay_min(found[ARRIVAL]))] or named
        if named:  # of several, such as first and last unit's, the earliest that most rows have
            found[stage] = min(
                named, key=lambda c: (-round(c.timed, 1), sum(map(c.is_after, named)))
            )
        if named and stage == CLOSE:
            found[stage] = _free_again(found[stage], [*named, *_left_elsewhere(columns)])
    if ARRIVAL in found and CLOSE in found and found[ARRIVAL].is_after(found[CLOSE]):
        found[ARRIVAL], found[CLOSE] = found[CLOSE], found[ARRIVAL]
    return found | _by_order(columns, call, found) if call else found


def _free_again(close: TimeSource, closes: Sequence[TimeSource]) -> TimeSource:
    """A unit that has left the scene, for a hospital or a jail, is busy until it is in service."""
    later = [c for c in closes if _is_next(c, close) and c.timed >= _MOSTLY * close.timed]
    free = [c for c in later if has_word(c.heading, _FREE_AGAIN)]
    if not free and has_word(close.heading, _LEFT_SCENE):
        free = later
    return min(free, key=lambda column: sum(map(column.is_after, free)), default=close)


def _left_elsewhere(columns: Sequence[TimeSource]) -> list[TimeSource]:
    return [c for c in columns if all(has_word(c.heading, w) for w in (_TAKEN_TO, _LEFT_THERE))]


def busy_elsewhere(sample: Columns, close: str) -> str | None:
    """A column of times at a hospital or a jail, if the close is only when the scene was left."""
    if not has_word(close, _LEFT_SCENE) or has_word(close, _TAKEN_TO):
        return None
    there = {heading: cells for heading, cells in sample.items() if has_word(heading, _TAKEN_TO)}
    return next((column.heading for column in timed_columns(there) if column.timed), None)


def _after_arrival(
    closes: list[TimeSource], columns: Sequence[TimeSource], arrival: TimeSource
) -> list[TimeSource]:
    """The end of the telephone call is no close, but "saída" is, if it follows the arrival."""
    return (
        [c for c in closes if not arrival.is_after(c)]
        or [c for c in columns if c.stage == EN_ROUTE and c.is_after(arrival)]
        or [c for c in closes if not has_word(c.heading, "call|chamad|llamad|liga")]
    )


def _is_moment(column: TimeSource, call: TimeSource | None) -> bool:
    """Whether it tells when: "Time on scene" may head the arrival or a length of time."""
    if column.date:
        lags_s = column.lags_s(call) if call and call.stage in OF_THE_CALL else np.empty(0)
        return bool((lags_s < -60).sum() <= len(lags_s) / 2)  # one of them may lack seconds
    if call and call.timed and column.soon_follows(call):
        return True
    clock_s = column.moments.clock_s
    spread_over_the_day = (clock_s > _SOON_S).sum() > (clock_s > 0).sum() / 2
    doubtful = has_word(column.clock or "", r"scene|site|local|lugar|sitio|escena")
    return bool(spread_over_the_day or column.stage == CLOSE) and not (
        doubtful and call and call.timed
    )


def _by_order(
    columns: Sequence[TimeSource], call: TimeSource, named: Mapping[str, TimeSource]
) -> dict[str, TimeSource]:
    """The last of the unnamed times is the close, the one before it the arrival, and so on."""
    begun = [call, *(c for c in columns if c.stage in (DISPATCH, EN_ROUTE))]
    unnamed = [c for c in columns if c.stage in OF_THE_CALL and _is_next(c, call)]
    unnamed.sort(key=lambda column: float(np.median(column.lags_s(call))))
    found = dict(named)
    if CLOSE not in found and unnamed:
        follows_arrival = ARRIVAL in found and unnamed[-1].is_after(found[ARRIVAL])
        stays_s = unnamed[-1].lags_s(unnamed[-2]) if len(unnamed) > 1 else np.empty(0)
        stayed = (stays_s > _SHORT_STAY_S).sum() > len(stays_s) / 2
        if follows_arrival or (ARRIVAL not in found and stayed):
            found[CLOSE] = unnamed.pop()
    if ARRIVAL not in found and CLOSE in found:
        between = [
            c
            for c in unnamed
            if (c.stage is None or (c.stage == EVENT and call.stage is None))
            and found[CLOSE].is_after(c)
            and all(map(c.is_after, begun))
        ]
        if between:
            found[ARRIVAL] = between.pop()
        if between and DISPATCH not in found:
            found[DISPATCH] = between[0]
    return found


def _stamped(sample: Columns) -> Iterator[tuple[str, Stamps]]:
    for heading, cells in sample.items():
        filled = [cell for cell in cells if not is_blank(cell)]
        glance = filled[:: 1 + len(filled) // _CELLS_GLANCED_AT]
        if not filled or not _may_be_times(heading, glance):
            continue
        stamps = read_stamps(cells, of_dates=names_date(heading) and not names_clock(heading))
        placeholders = sum(cell in ("0", "9999") for cell in filled)
        mostly_read = _are_read(stamps).sum() >= 0.6 * (len(filled) - placeholders)
        if mostly_read and (stamps.has_dates or stamps.has_clock):
            yield heading, stamps


def _may_be_times(heading: str, cells: Sequence[str]) -> bool:
    """Nearly any number can be read as a time, so numbers need the heading's word for it."""
    numbers = np.array([number(cell) for cell in cells])
    named = names_date(heading) or names_clock(heading)
    if np.isfinite(numbers).mean() > 0.5:
        large = np.nanmax(numbers) > 24
        staged = named_stage(heading) in (*STAGES, RECEIPT) and large
        stamp = np.nanmedian(numbers) > 6.3e8 and not has_word(heading, r"\b(id|no|num)")
        counts_days = has_word(heading, r"\b(day|dia)\b") and not names_clock(heading)
        if counts_days and np.nanmax(numbers) <= 366:
            return False
        if has_word(heading, r"\b(hours|hrs|horas)\b") and 0 < np.nanmedian(numbers) < 3:
            return False  # hours spent, not hours of the day
        return (named or staged) and (stamp or not has_word(heading, _AMOUNT))
    if all(":" in cell and len(cell) <= 9 for cell in cells):
        return not has_word(heading, r"dura|elapsed|total|response time|\bt(ie|e)mpo\b|\bto\b")
    # An incident's number such as 2024-0001 or 24-01-15 can pass for a date.
    if max(map(len, cells)) >= 60 or (not named and has_word(heading, _AMOUNT + "|case|folio")):
        return False
    return named or _are_read(read_stamps(cells, of_dates=False)).mean() > 0.25


def _are_read(stamps: Stamps) -> Bools:
    return np.asarray(np.isfinite(stamps.days).any(axis=1) | np.isfinite(stamps.clock_s))


def _pairs(dates: list[str], clocks: list[str], stamps: Mapping[str, Stamps]) -> dict[str, str]:
    """Each date's clock: of the same stage, with the likest heading, the finest, the first."""
    headings = list(stamps)
    alone = {c: TimeSource(None, c, Moments.of(stamps[c], None, 0), None) for c in clocks}

    def group(heading: str) -> str | None:
        return None if (stage := named_stage(heading)) in OF_THE_CALL else stage

    def merit(pair: tuple[str, str]) -> tuple[float, ...]:
        date, clock = pair
        alike = SequenceMatcher(None, subject(date), subject(clock)).ratio()
        gap = headings.index(clock) - headings.index(date)
        has_minutes = bool((stamps[clock].clock_s % HOUR_S > 0).any())
        stage = named_stage(clock)
        follows = sum(_is_next(alone[clock], alone[c]) for c in clocks if named_stage(c) is None)
        return alike * (alike > 0.7), has_minutes, stage == RECEIPT, -follows, -abs(gap - 0.6)

    pairs = [(date, clock) for date in dates for clock in clocks if group(date) == group(clock)]
    # A log with a date but no time of receipt may still have the clock of a later stage.
    spare = [(d, c) for d in dates for c in clocks if group(d) is None and group(c) == DISPATCH]
    clock_of: dict[str, str] = {}
    for date, clock in [*sorted(pairs, key=merit, reverse=True), *spare]:
        if date not in clock_of and clock not in clock_of.values():
            clock_of[date] = clock
    return clock_of
