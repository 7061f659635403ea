"""Accounts for every row of a call log, as placed at a corner or skipped for a reason."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.calls.cells import Cells, read_cells
from patrolcube.io.calls.notes import filter_notes, frame_notes, pile_notes
from patrolcube.io.calls.places import fitting_frame, snap
from patrolcube.io.calls.source import CallSource
from patrolcube.io.calls.timing import date_order, on_scene_min, times_s
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import DAY_S, NO_PRIORITY, NO_TIME, UNPLACED, CallLog, Precision
from patrolcube.solver.call_options import CallColumns, CallOptions
from patrolcube.solver.checks import require_between
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import OnProgress, quietly
from patrolcube.solver.service import MAX_PRIORITIES
from patrolcube.spelling import plain_words
from patrolcube.words import tr, tr_count

_REPEAT_WINDOW_S = 2 * DAY_S  # numbers that restart each month or year are not repeats
_LONGEST_PRIORITY = 24
_URGENCY = (
    "emerg|immed|imediat|inmediat|critic",
    "urgen|high|alta",
    "med|normal",
    "low|baixa|baja|ro?utin|rotin",
)


class Reading(NamedTuple):
    """A column that was used, and how it was read, in the user's language."""

    role: str
    heading: str
    how: str


class ExampleLine(NamedTuple):
    label: str
    written: str
    understood: str


@dataclass(frozen=True)
class CallImport:
    log: CallLog
    warnings: tuple[str, ...]
    points_xy: Floats
    """Where the used calls lie, in the town's metres."""
    readings: tuple[Reading, ...]
    example: tuple[ExampleLine, ...]
    """One row of the log, worked through."""
    options: CallOptions
    """The choices made, by which the next export can be read the same way."""


def skip_label(reason: str) -> str:
    labels = {
        "filtered": tr("Filtered out"),
        "repeated": tr("Repeat an incident's number"),
        "too far": tr("Too far from any corner"),
        "zero": tr("At 0, 0 (counted in the rate)"),
        "no place": tr("No place (counted in the rate)"),
        "not a call": tr("Neither a place nor a date"),
    }
    return labels.get(reason, reason)


def import_calls(
    source: CallSource,
    problem: Problem,
    options: CallOptions | None = None,
    *,
    on_progress: OnProgress = quietly,
) -> CallImport:
    options, network = options or CallOptions(), problem.network
    columns = replace(source.guess, **{role: h or None for role, h in options.columns.items()})
    reach_m = options.max_distance_m
    require_between(tr("The distance to a corner (metres)"), reach_m, 0, 100_000)
    _require_place(source, columns)
    cells = read_cells(source, columns, options.filters, network, on_progress)
    order = date_order(cells, options.day_first)
    time_s, precision = times_s(cells, order)

    on_progress(tr("Placing the calls"), 0.9)
    zero = (cells.xy == 0).all(axis=1) & (network.crs is not None)
    located = np.isfinite(cells.xy).all(axis=1) & ~zero
    crs = options.crs or source.crs
    frame = fitting_frame(cells.xy[located], network, crs, reach_m)
    xy, corner = np.zeros_like(cells.xy), np.full(len(zero), UNPLACED)
    xy[located] = frame.to_town(cells.xy[located], network)
    corner[located] = snap(xy[located], network, reach_m)
    by_name = ~located & (cells.crossing >= 0)
    corner[by_name], xy[by_name] = (
        cells.crossing[by_name],
        network.corner_xy[cells.crossing[by_name]],
    )

    placed = corner != UNPLACED
    reasons = {  # the first that applies is the row's
        "filtered": ~cells.passes,
        "repeated": _repeats(cells, time_s, placed),
        "too far": located & ~placed,
        "not a call": ~placed & np.isnan(time_s) & (precision != Precision.NONE),
        "zero": zero & ~placed,
        "no place": ~placed,
    }
    reason = np.select(list(reasons.values()), list(range(len(reasons))), len(reasons))
    *counts, used_count = np.bincount(reason, minlength=len(reasons) + 1).tolist()
    skipped = {name: count for name, count in zip(reasons, counts, strict=True) if count}
    if not used_count:
        raise _nothing_used(source, skipped)
    used, kept = reason == len(reasons), reason >= list(reasons).index("zero")
    priority, priorities = _ranked_priorities(cells.priority[kept], cells.priorities)
    log = CallLog(
        corner=corner[kept].astype(np.int32),
        time_s=np.where(np.isnan(time_s), NO_TIME, np.nan_to_num(time_s).astype(np.int64))[kept],
        precision=precision,
        priority=priority,
        priorities=priorities,
        on_scene_min=on_scene_min(cells, order)[kept].astype(np.float32),
        rows=len(reason),
        skipped=skipped,
        columns=columns.by_role(),
    )
    warnings = (
        *frame_notes(frame, declared=bool(crs), two_columns=bool(columns.x and columns.y)),
        *_log_notes(log, columns, int((by_name & used).sum())),
        *pile_notes(corner[used], network),
        *filter_notes(source, options.filters),
    )
    return CallImport(
        log,
        warnings,
        xy[used],
        tuple(Reading(*pair, "") for pair in log.columns.items()),
        (),
        replace(options, columns=log.columns),
    )


def _require_place(source: CallSource, columns: CallColumns) -> None:
    if not ((columns.x and columns.y) or columns.point or columns.crossing):
        raise InputError(
            tr(
                "No column of “{file}” was recognised as a place. Choose the columns that hold "
                "longitude and latitude, a point or a crossing. The headings are: {headings}.",
                file=source.path.name,
                headings=", ".join(source.headings)[:300],
            )
        )


def _nothing_used(source: CallSource, skipped: dict[str, int]) -> InputError:
    return InputError(
        tr(
            "No call in “{file}” could be placed on these streets ({reasons}). Check the filters, "
            "that it is this town's log, and its coordinate system (--calls-crs).",
            file=source.path.name,
            reasons="; ".join(f"{skip_label(reason)}: {n}" for reason, n in skipped.items()),
        )
    )


def _repeats(cells: Cells, time_s: Floats, placed: Bools) -> Bools:
    """All but one row of each incident: the earliest that has a place."""
    rows = np.flatnonzero((cells.incident >= 0) & cells.passes)
    rows = rows[np.lexsort((time_s[rows], cells.incident[rows]))]
    starts = np.ones(len(rows), dtype=bool)
    starts[1:] = (np.diff(cells.incident[rows]) != 0) | (np.diff(time_s[rows]) > _REPEAT_WINDOW_S)
    placed_first = np.lexsort((~placed[rows], np.cumsum(starts)))
    repeats = np.zeros(len(placed), dtype=bool)
    repeats[rows[placed_first][~starts]] = True
    return repeats


def _ranked_priorities(codes: Ints, names: list[str]) -> tuple[Ints, tuple[str, ...]]:
    """A column with many values, or long ones, is free text, and none of it is kept."""
    present = np.unique(codes[codes >= 0]).tolist()
    if len(present) > MAX_PRIORITIES or any(len(names[i]) > _LONGEST_PRIORITY for i in present):
        present = []

    def urgency(code: int) -> tuple[int, int, str]:
        words, digits = plain_words(names[code]), re.search(r"\d+", names[code])
        by_word = next((rank for rank, p in enumerate(_URGENCY) if re.search(p, words)), 1)
        return int(digits[0]) if digits else 0, by_word, words

    present.sort(key=urgency)
    rank = np.full(len(names) + 1, NO_PRIORITY, dtype=np.int8)  # the last serves code -1
    rank[present] = range(len(present))
    return rank[codes], tuple(names[code] for code in present)


def _log_notes(log: CallLog, columns: CallColumns, by_name: int) -> Iterator[str]:
    if by_name:
        yield tr_count(
            "{n} call with no coordinates was placed by its street names.",
            "{n:,} calls with no coordinates were placed by their street names.",
            by_name,
        )
    if (columns.date or columns.year) and (undated := int((log.time_s == NO_TIME).sum())):
        yield tr_count(
            "{n} call has no date and time that can be read.",
            "{n:,} calls have no date and time that can be read.",
            undated,
        )
    if len(log.priorities) > 1:
        yield tr("Priorities, the most urgent first: {names}.", names=", ".join(log.priorities))
    elif columns.priority and not log.priorities:
        yield tr(
            "“{heading}” does not hold a few short priorities, and was left out.",
            heading=columns.priority,
        )
