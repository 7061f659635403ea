"""Which rows of a log are copies, and which belong to one incident."""

from dataclasses import dataclass

import numpy as np

from patrolcube.io.calls.cells import NO_INCIDENT, Cells
from patrolcube.io.calls.timing import Timeline
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import DAY_S, HOUR_S, UNPLACED, Precision
from patrolcube.solver.call_options import CallColumns

NO_CALL = -1

_LONGEST_LULL_S = 2 * DAY_S  # between two rows of one incident
_LONGEST_LULL_IF_REUSED_S = 12 * HOUR_S
_SHARED_BY_CHANCE = 0.2  # the most of a log's rows that repeat a time and a corner by chance


@dataclass(frozen=True, kw_only=True)
class Incidents:
    of_row: Ints
    """Each row's incident, or NO_CALL for a copy or a row that a filter left out."""
    chief_row: Ints
    """By incident: its earliest row that has a place, or else its earliest."""
    copies: Bools
    """By row: whether it only repeats another, in its own file or an earlier one."""
    lookalikes: int
    """Rows that are the same as another but were kept, as the times are too coarse to tell."""
    numbers_reused: bool
    """Whether one number is often given to different incidents."""

    def least(self, values: Floats) -> Floats:
        """By incident: the least of its rows' values that are not NaN."""
        least, rows = np.full(len(self.chief_row), np.nan), self.of_row != NO_CALL
        np.fmin.at(least, self.of_row[rows], values[rows])
        return least

    def last_known(self, codes: Ints, time_s: Floats) -> Ints:
        """By incident: the code of its latest row whose code is not 0."""
        rows = np.flatnonzero((self.of_row != NO_CALL) & (codes != 0))
        rows = rows[np.argsort(time_s[rows], kind="stable")][::-1]
        incidents, first = np.unique(self.of_row[rows], return_index=True)
        last = np.zeros(len(self.chief_row), codes.dtype)
        last[incidents] = codes[rows[first]]
        return last


def find_incidents(cells: Cells, columns: CallColumns, times: Timeline, corner: Ints) -> Incidents:
    time_s = times.time_s
    exact = times.precision == Precision.MINUTE and bool((time_s % HOUR_S > 0).any())
    alike = _occurrence(cells.row_hash, cells.table) > 0
    # Two calls may share a place and a day or an hour, but hardly a minute or a number.
    certain = (exact & np.isfinite(time_s)) | (cells.incident != NO_INCIDENT)
    copies = (alike & certain) | _in_earlier_table(cells, columns, times, corner)
    rows = np.flatnonzero(cells.passes & ~copies)

    number = cells.incident
    if (columns.unit and times.precision == Precision.MINUTE) or exact:
        number = _with_stand_ins(number, rows, time_s, corner, by_unit=bool(columns.unit))
    rows = rows[np.lexsort((time_s[rows], number[rows]))]
    joins, reused = _joins(number[rows], time_s[rows], corner[rows])
    starts = np.concatenate([[True], ~joins])[: len(rows)]
    group = np.cumsum(starts) - 1
    chiefs = rows[np.lexsort((corner[rows] == UNPLACED, group))][starts]
    of_row = np.full(len(number), NO_CALL)
    of_row[rows] = np.argsort(np.argsort(chiefs))[group]  # numbered in the order of the file
    kept_alike = alike & ~copies & cells.passes & np.isfinite(time_s)
    return Incidents(
        of_row=of_row,
        chief_row=np.sort(chiefs),
        copies=copies & cells.passes,
        lookalikes=int(kept_alike.sum()),
        numbers_reused=reused,
    )


def group_numbers(*keys: np.ndarray) -> Ints:
    """Equal for rows that are equal in every key, and ascending with the first key."""
    keys = tuple(np.nan_to_num(key, nan=-1e18) for key in keys)
    order = np.lexsort(keys[::-1])
    changes = np.any([key[order][1:] != key[order][:-1] for key in keys], axis=0)
    groups = np.zeros(len(order), np.int64)
    groups[order[1:]] = np.cumsum(changes)
    return groups


def _occurrence(*keys: np.ndarray) -> Ints:
    """How many earlier rows are equal to each in every key."""
    groups = group_numbers(*keys)
    order = np.argsort(groups, kind="stable")
    earlier = np.empty(len(order), np.int64)
    earlier[order] = np.arange(len(order)) - np.searchsorted(groups[order], groups[order])
    return earlier


def _with_stand_ins(number: Ints, rows: Ints, time_s: Floats, corner: Ints, by_unit: bool) -> Ints:
    """Gives a number to rows that lack one, since a call's rows still share its time and place.

    Unless the log names units, that must be too common to be chance.
    """
    rows = rows[((number == NO_INCIDENT) & np.isfinite(time_s) & (corner != UNPLACED))[rows]]
    groups = group_numbers(time_s[rows], corner[rows])
    number = number.copy()
    if by_unit or groups.max(initial=0) + 1 < (1 - _SHARED_BY_CHANCE) * len(rows):
        number[rows] = NO_INCIDENT - 1 - groups
    return number


def _in_earlier_table(cells: Cells, columns: CallColumns, times: Timeline, corner: Ints) -> Bools:
    """Where exports overlap. Two like rows in one file and one in another make two calls."""
    if not cells.table.any():
        return np.zeros(len(corner), bool)
    key = cells.row_hash
    if times.precision == Precision.MINUTE:  # the files may spell the same call differently
        coded = (
            cells.coded[heading].codes for heading in (columns.unit, columns.status) if heading
        )
        undated = np.where(np.isnan(times.time_s), cells.row_hash, 0)
        key = group_numbers(times.time_s, corner, cells.incident, undated, *coded)
    seen = _occurrence(key, _occurrence(key, cells.table)) > 0
    if times.precision == Precision.NONE:  # only a whole file can be known for a copy
        return (np.bincount(cells.table, ~seen) == 0)[cells.table]
    return seen


def _joins(number: Ints, time_s: Floats, corner: Ints) -> tuple[Bools, bool]:
    """Whether each row, in order of number and time, is of the same incident as the one before.

    Also whether numbers are reused. If so, rows must agree in place and time as well.
    """
    same = (np.diff(number) == 0) & (number[1:] != NO_INCIDENT)
    lull_s = np.nan_to_num(np.diff(time_s))
    moved = (np.diff(corner) != 0) & (corner[1:] != UNPLACED) & (corner[:-1] != UNPLACED)
    near = same & (lull_s <= _LONGEST_LULL_IF_REUSED_S)
    numbers = np.count_nonzero(~same & (number[1:] != NO_INCIDENT)) + 1
    restarts = (same & ~near).sum() > max(1, numbers / 4)
    # Numbers cut short run on from place to place, far longer than any incident's rows do.
    cut_short = (near & moved & (lull_s > 0)).sum() > max(2 * numbers, near.sum() / 2)
    if cut_short:
        return same & ~moved & (lull_s == 0), True
    if restarts:
        return near & ~(moved & (lull_s > HOUR_S)), True
    return same & (lull_s <= _LONGEST_LULL_S), False
