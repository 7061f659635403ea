"""When each row's call came, and when its unit was sent, arrived and cleared."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.calls.headings import (
    ARRIVAL,
    CLOSE,
    DISPATCH,
    EN_ROUTE,
    RECEIPT,
    has_word,
    status_stage,
)
from patrolcube.io.calls.reading.cells import NO_INCIDENT, Cells
from patrolcube.io.calls.times.dates import DAY_FIRST, MONTH_FIRST, YEAR_FIRST
from patrolcube.io.calls.times.durations import OTHER_UNIT, Stays, read_durations
from patrolcube.io.calls.times.stages import STAGES
from patrolcube.io.calls.times.time_column import (
    Moments,
    Stamps,
    lacks_pm,
    likeliest_orders,
    months_only,
)
from patrolcube.io.calls.times.time_zones import IN_UTC, OTHER_ZONE, StationClock
from patrolcube.io.calls.times.zone_database import find_zone
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.call_log import DAY_S, HOUR_S, Precision
from patrolcube.solver.call_options import CallColumns, CallOptions
from patrolcube.wording.spelling import number
from patrolcube.wording.words import tr

_STEPS = (RECEIPT, DISPATCH, EN_ROUTE, ARRIVAL, CLOSE)
_SLACK_S = 600  # a stage may be written a little before the one that it follows


class AmbiguousDatesError(InputError):
    """Nothing in the file says whether the day or the month comes first."""


@dataclass(frozen=True, kw_only=True)
class Timeline:
    """By row, in seconds since 1970, and NaN where a time is not known."""

    time_s: Floats
    """When the call came, on the station's clock."""
    precision: Precision
    steady_s: Floats
    """The same on a clock without summer time, so that a difference is the time that passed."""
    stages: dict[str, Floats]
    """By stage, on the steady clock."""
    duration_min: Floats | None
    day_first: bool | None
    time_zone: str | None
    """These two are None where the log had no need of them."""
    doubts: dict[str, str]
    """By the key of a question: its evidence. A time zone in doubt is not in `time_zone`."""
    readings: dict[str, str]
    """By role: how its column was read, for the user."""
    notes: list[str]


def read_timeline(
    cells: Cells, columns: CallColumns, options: CallOptions, plane: str | None
) -> Timeline:
    """`plane` is the town's coordinate system, which suggests its time zone."""
    order, orders = _date_orders(cells, options.day_first)
    call = _call_moments(cells, columns, orders)
    time_s, precision = _call_times(call)
    zone = find_zone(options.time_zone) if options.time_zone else None
    clock = StationClock(zone, plane, options.answers.get(IN_UTC))
    steady_s = time_s
    if precision == Precision.MINUTE:
        time_s, steady_s = clock.settle(call)

    stages = _stage_times(cells, columns, orders, call, clock, time_s - steady_s, steady_s)
    if columns.status:
        steady_s, stages = _by_status(cells, columns, clock, steady_s, stages)
    else:
        stages.pop("status_time", None)
        steady_s, stages = _in_second_hour(clock, call, steady_s, stages)
    if stages and precision == Precision.MINUTE:
        clock.note_changes(steady_s, [*stages.values()][-1])

    readings = {role: _reading(stamps, order, clock) for role, stamps in cells.stamps.items()}
    duration_min, doubts = None, clock.doubts
    if columns.duration:
        coded = cells.coded[columns.duration]
        stays = read_durations(coded.names, coded.codes, columns.duration)
        if stays.rival:
            doubts[OTHER_UNIT] = _unit_doubt(columns.duration, stays, stays.rival)
            stays = stays.rival if options.answers.get(OTHER_UNIT) else stays
        duration_min, readings["duration"] = stays.minutes, stays.unit
    notes = clock.notes
    if any(stamps.swapped_back for stamps in cells.stamps.values()):
        notes.append(
            tr(
                "A spreadsheet had swapped day and month in the dates up to the 12th, and left "
                "the others as text. They were swapped back."
            )
        )
    if order == YEAR_FIRST:
        notes.append(tr("The dates were read with the year first, as 25-03-18 for 18 March 2025."))
    if precision == Precision.MONTH and np.isfinite(call.clock_s).any():
        notes.append(tr("The log gives months but no days, so its hours of the day are not used."))
    in_doubt = any(map(_order_matters, cells.stamps.values())) and order != YEAR_FIRST
    return Timeline(
        time_s=time_s,
        precision=precision,
        steady_s=steady_s,
        stages=stages,
        duration_min=duration_min,
        day_first=order == DAY_FIRST if in_doubt else options.day_first,
        time_zone=str(clock.zone) if clock.zone and OTHER_ZONE not in doubts else None,
        doubts=doubts,
        readings=readings,
        notes=notes,
    )


def _unit_doubt(heading: str, stays: Stays, rival: Stays) -> str:
    return tr(
        "Read as {unit}, “{heading}” gives a typical {minutes:,.1f} min on scene. Read as "
        "{other_unit}, it gives {other:,.1f} min.",
        heading=heading,
        unit=stays.unit,
        minutes=stays.typical_min,
        other_unit=rival.unit,
        other=rival.typical_min,
    )


def _stage_times(
    cells: Cells,
    columns: CallColumns,
    orders: Ints,
    call: Moments,
    clock: StationClock,
    call_offset_s: Floats,
    call_s: Floats,
) -> dict[str, Floats]:
    """By stage, on the steady clock."""
    stages, latest_s = {}, call_s
    for stage in ("status_time", *STAGES):
        if own := cells.stamps.get(stage):
            date = cells.stamps.get(f"{stage}_date", own)
            moments = _marked(Moments.of(date, own, orders), getattr(columns, stage))
            if not date.has_dates:
                after_s = clock.written_s(latest_s, call_offset_s) - clock.put_back_s(latest_s)
                day, clock_s = np.divmod(_next_at(moments.clock_s, after_s, call), DAY_S)
                moments = Moments(day, clock_s, np.full(len(day), np.nan))
            stages[stage] = clock.in_order(clock.steady_s(moments, call_offset_s), latest_s)
            latest_s = np.where(np.isnan(stages[stage]), latest_s, stages[stage])
    return stages


def _in_second_hour(
    clock: StationClock, call: Moments, call_s: Floats, stages: dict[str, Floats]
) -> tuple[Floats, dict[str, Floats]]:
    """A call in the hour that comes twice came the second time, if all that follows allows it."""
    latest_s = reduce(np.fmax, stages.values(), call_s)
    late_s = clock.put_back_s(call_s) * np.isnan(call.offset_s) * (clock.put_back_s(latest_s) == 0)
    if not late_s.any():
        return call_s, stages
    later = {stage: stage_s + clock.put_back_s(stage_s) for stage, stage_s in stages.items()}
    chain_s = np.array([call_s + late_s, *later.values()])
    late_s *= ~(chain_s < np.fmax.accumulate(chain_s)).any(axis=0)
    return call_s + late_s, {s: np.where(late_s, later[s], stages[s]) for s in stages}


def _by_status(
    cells: Cells,
    columns: CallColumns,
    clock: StationClock,
    call_s: Floats,
    stages: dict[str, Floats],
) -> tuple[Floats, dict[str, Floats]]:
    """The calls' times, and each row's time under the stage that its status begins."""
    status = cells.coded[columns.status or ""]
    named = map(status_stage, status.names)
    step = np.array([_STEPS.index(s) if s in _STEPS else np.nan for s in named])[status.codes]
    unit = cells.coded[columns.unit].codes if columns.unit else np.zeros(len(step), np.int32)
    status_s = stages.get("status_time", call_s).copy()
    call_s = call_s.copy() if "status_time" in stages else status_s
    twice = (clock.put_back_s(np.fmin(call_s, status_s)) > 0) & np.isfinite(status_s)
    for row in np.flatnonzero(twice & (cells.incident != NO_INCIDENT)).tolist():
        if not twice[row]:
            continue
        near = np.abs(status_s - status_s[row]) < DAY_S / 2  # the number may be used again
        rows = np.flatnonzero((cells.incident == cells.incident[row]) & near)
        twice[rows] = False
        same_unit = (unit[rows, None] == unit[rows]) | (unit[rows, None] * unit[rows] == 0)
        precedes = (step[rows, None] < step[rows]) & same_unit
        status_s[rows], came_late = clock.in_turn(status_s[rows], precedes)
        call_s[rows] += came_late * clock.put_back_s(call_s[rows])
    begun = {stage: np.where(step == _STEPS.index(stage), status_s, np.nan) for stage in STAGES}
    return call_s, {stage: stages.get(stage, begun[stage]) for stage in STAGES}


def _order_matters(stamps: Stamps) -> bool:
    days = stamps.days
    return not np.array_equal(days[:, DAY_FIRST], days[:, MONTH_FIRST], equal_nan=True)


def _date_orders(cells: Cells, day_first: bool | None) -> tuple[int, Ints]:
    """The log's order of day, month and year, and each row's: a file may plainly have its own."""
    doubtful = list(filter(_order_matters, cells.stamps.values()))
    if not doubtful:
        return DAY_FIRST, np.full(len(cells.table), DAY_FIRST)
    days = np.concatenate([stamps.days for stamps in doubtful])
    tables = np.tile(cells.table, len(doubtful))
    likeliest, by_table = likeliest_orders(days, day_first), []
    example = next(filter(None, (stamps.doubtful_date for stamps in doubtful)), "")
    for table in range(tables.max() + 1):
        own_days = days[tables == table]
        own = likeliest_orders(own_days, day_first)
        exist = np.isfinite(own_days).sum(axis=0)
        differs = (np.abs(own_days[:, DAY_FIRST] - own_days[:, MONTH_FIRST]) > 0).any()
        if len(likeliest) > 1 and len(own) > 1 and differs:
            raise AmbiguousDatesError(
                tr(
                    "The date “{date}” could be day first or month first, and nothing in the file "
                    "settles it. Say which (--day-first or --month-first).",
                    date=example,
                )
            )
        by_table.append(own[0] if exist[own[0]] > exist[likeliest[0]] else likeliest[0])
    return likeliest[0], np.array(by_table)[cells.table]


def _call_moments(cells: Cells, columns: CallColumns, orders: Ints) -> Moments:
    if "date" not in cells.stamps:
        return Moments(*np.full((3, len(orders)), np.nan))
    clock = cells.stamps.get("time")
    call = Moments.of(cells.stamps["date"], clock if clock and clock.has_clock else None, orders)
    if columns.minute:
        coded = cells.coded[columns.minute]
        minutes = np.array([number(name) for name in coded.names])[coded.codes]
        call.clock_s[:] += 60 * np.where((minutes >= 0) & (minutes < 60), minutes, 0)
    if columns.am_pm:
        half = cells.coded[columns.am_pm]
        am, pm = half.where(lambda name: name[:1] == "A"), half.where(lambda name: name[:1] == "P")
        of_twelve = (am | pm) & (call.clock_s < 13 * HOUR_S)
        call.clock_s[of_twelve] = (call.clock_s % (DAY_S / 2) + pm * DAY_S / 2)[of_twelve]
    return _marked(call, columns.time or columns.date or "")


def _marked(moments: Moments, heading: str) -> Moments:
    """A heading such as "Received (UTC)" speaks for its cells."""
    if has_word(heading, r"\b(utc|gmt|zulu)\b(?! \d)"):
        return Moments(moments.day, moments.clock_s, np.nan_to_num(moments.offset_s))
    return moments


def _call_times(call: Moments) -> tuple[Floats, Precision]:
    dated = np.isfinite(call.day)
    if not dated.any():
        return call.day, Precision.NONE
    monthly = months_only(call.day)
    timed = np.isfinite(call.seconds).sum() >= dated.sum() / 2
    if timed and not (monthly and np.ptp(call.day[dated]) > 0):
        return call.seconds, Precision.MINUTE
    return call.day * DAY_S, Precision.MONTH if monthly else Precision.DAY


def _next_at(clock_s: Floats, after_s: Floats, call: Moments) -> Floats:
    """When each clock time next comes round, which may be past midnight."""
    round_s = DAY_S / 2 if lacks_pm(clock_s) else DAY_S
    wait_s = (clock_s - np.nan_to_num(after_s) + _SLACK_S) % round_s - _SLACK_S
    midnight = clock_s == 0  # which may stand for a blank
    unlikely = (wait_s > 2 * HOUR_S) & np.isfinite(call.clock_s)
    too_many = midnight.sum() > max(4, len(clock_s) / 20)
    return np.where(midnight & (unlikely | too_many), np.nan, np.nan_to_num(after_s) + wait_s)


def _reading(stamps: Stamps, order: int, clock: StationClock) -> str:
    phrases = [stamps.number_format]
    if _order_matters(stamps):
        phrases.append([tr("day first"), tr("month first"), tr("year first")][order])
    if not stamps.has_clock:
        dummy = np.isfinite(stamps.clock_s).any()
        phrases.insert(0, tr("date, without its unchanging clock") if dummy else tr("date"))
    elif not stamps.number_format:
        phrases.insert(0, tr("date and time") if stamps.has_dates else tr("clock time"))
    if stamps.has_clock and clock.zone and np.any(clock.shift_s):
        phrases.append(tr("UTC, shown in {zone}", zone=str(clock.zone)))
    return ", ".join(filter(None, phrases))
