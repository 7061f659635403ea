"""From rows to incidents: which rows are copies, which are one call, and the units sent to it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from patrolcube.io.calls.headings import CLOSE
from patrolcube.io.calls.incidents.timing import Timeline
from patrolcube.io.calls.reading.categories import nameless
from patrolcube.io.calls.reading.cells import NO_INCIDENT, Cells
from patrolcube.io.calls.reading.shorthand import units_in
from patrolcube.io.calls.times.stages import STAGES
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import DAY_S, HOUR_S, NO_CALL_SIGN, UNPLACED, Precision, UnitsSent
from patrolcube.solver.call_options import CallColumns
from patrolcube.solver.units import UnitType, type_label

NO_CALL = -1

_LONGEST_LULL_S = 2 * DAY_S  # between two rows of one incident
_LONGEST_LULL_IF_REUSED_S = 12 * HOUR_S
_SHARED_BY_CHANCE = 0.2  # the most of a log's rows that repeat a time and a corner by chance
_SENT_TOGETHER_S = 120
_APART_S = 600  # rows so far apart, at different places, are not two units sent to one call
_MOST_CORNERS = 3  # of one incident that lasts for hours
_MOST_CORNERS_IN_A_CHASE = 30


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
    filler_rows: int
    """Rows whose number stands on calls all through the log, and so was taken as blank."""
    by_stem: bool
    """Whether the numbers' last part only counts the rows of one incident."""

    def least(self, values: Floats) -> Floats:
        """By incident: the least of its rows' values that are not NaN."""
        least, rows = np.full(len(self.chief_row), np.nan), self.of_row != NO_CALL
        np.fmin.at(least, self.of_row[rows], values[rows])
        return least

    def earliest(self, time_s: Floats, steady_s: Floats) -> tuple[Floats, Floats]:
        """By incident: its first time on both clocks. Only the steady one never runs back."""
        first_s = self.least(steady_s)
        is_later = steady_s > np.append(first_s, np.nan)[self.of_row]
        return self.least(np.where(is_later, np.nan, time_s)), first_s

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
    by_stem = _stems_join(cells, time_s, corner)
    number = cells.stem if by_stem and cells.stem is not None else cells.incident
    filler = _is_filler(number, time_s, corner)
    number = np.where(filler | bool(columns.count), NO_INCIDENT, number)
    alike = _occurrence(cells.row_hash, cells.table) > 0
    # Two calls may share a place and a day or an hour, but hardly a minute or a number.
    # A time that was withheld is often written as a whole hour, and an unknown one as midnight.
    vague = (time_s % DAY_S <= 60) | ((time_s % HOUR_S == 0) & (corner == UNPLACED))
    certain = (exact & np.isfinite(time_s) & ~vague) | (number != NO_INCIDENT)
    copies = (alike & certain) | _in_earlier_table(cells, columns, times, corner)
    rows = np.flatnonzero(cells.passes & ~copies)

    if ((columns.unit and times.precision == Precision.MINUTE) or exact) and not columns.count:
        number = _with_stand_ins(number, rows, times, corner, by_unit=bool(columns.unit))
    rows = rows[np.lexsort((time_s[rows], number[rows]))]
    joins, reused = _joins(number[rows], time_s[rows], corner[rows], by_status=bool(columns.status))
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
        filler_rows=int((filler & cells.passes).sum()),
        by_stem=by_stem,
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


def _stems_join(cells: Cells, time_s: Floats, corner: Ints) -> bool:
    """Whether numbers that differ only in their last part share a place and nearly a time."""
    if cells.stem is None:
        return False
    rows = np.lexsort((cells.incident, cells.stem))
    siblings = (np.diff(cells.stem[rows]) == 0) & (np.diff(cells.incident[rows]) != 0)
    agree = (np.diff(corner[rows]) == 0) & ~(np.abs(np.diff(time_s[rows])) > HOUR_S)
    # Numbers that simply count the day's calls also differ so, but there are many to a stem.
    few = siblings.sum() < 10 * len(np.unique(cells.stem))
    return bool(few and (siblings & agree).sum() > 0.8 * siblings.sum())


def _is_filler(number: Ints, time_s: Floats, corner: Ints) -> Bools:
    """By row: whether its number, such as 24-00000, is one of a few that stand for no number."""
    rows = np.flatnonzero((number != NO_INCIDENT) & (corner != UNPLACED))
    rows = rows[np.lexsort((corner[rows], number[rows]))]
    numbers, starts = np.unique(number[rows], return_index=True)
    if not len(rows):
        return np.zeros(len(number), bool)
    moves = np.diff(corner[rows], prepend=UNPLACED) != 0
    moves[starts] = True
    corners = np.add.reduceat(moves.astype(int), starts)
    span_s = np.fmax.reduceat(time_s[rows], starts) - np.fmin.reduceat(time_s[rows], starts)
    lasting = (corners > _MOST_CORNERS) & (span_s > _LONGEST_LULL_IF_REUSED_S)
    fillers = numbers[lasting | (corners > _MOST_CORNERS_IN_A_CHASE)]
    return np.isin(number, fillers if len(fillers) < len(numbers) / 10 else [])


def _with_stand_ins(number: Ints, rows: Ints, times: Timeline, corner: Ints, by_unit: bool) -> Ints:
    """Gives a number to rows that lack one, since a call's rows still share its time and place.

    Unless the log names units, that must be too common to be chance.
    """
    time_s = times.time_s
    rows = rows[((number == NO_INCIDENT) & np.isfinite(time_s) & (corner != UNPLACED))[rows]]
    groups = group_numbers(time_s[rows], corner[rows])
    if by_unit and len(rows):
        clear_s = times.stages.get(CLOSE, np.full(len(number), np.nan))
        groups = _sent_in_turn(groups, time_s[rows], clear_s[rows], corner[rows])
    number = number.copy()
    if by_unit or groups.max(initial=0) + 1 < (1 - _SHARED_BY_CHANCE) * len(rows):
        number[rows] = NO_INCIDENT - 1 - groups
    return number


def _sent_in_turn(groups: Ints, time_s: Floats, clear_s: Floats, corner: Ints) -> Ints:
    """Joins the units that were sent to one corner just after each other, or cleared together.

    That must be far commoner than being sent there at the same time on the next day.
    """
    order = np.lexsort((time_s, corner))
    key_s = corner[order] * (np.ptp(time_s) + 3 * DAY_S) + time_s[order]
    lull_s = np.diff(key_s)
    soon = (lull_s > 0) & (lull_s <= _SENT_TOGETHER_S)
    together = (lull_s > 0) & (lull_s <= HOUR_S) & (np.abs(np.diff(clear_s[order])) < 60)
    before, after = (np.searchsorted(key_s, key_s + DAY_S + s) for s in (0, _SENT_TOGETHER_S))
    if (soon | together).sum() <= max(len(order) / 50, 3 * (after > before).sum()):
        return groups
    joined = np.zeros(len(order), np.int64)
    joined[order[1:]] = np.cumsum(~(soon | together | (lull_s == 0)))
    return joined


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


def _joins(number: Ints, time_s: Floats, corner: Ints, by_status: bool) -> tuple[Bools, bool]:
    """Whether each row, in order of number and time, is of the same incident as the one before.

    Also whether numbers are reused. If so, rows must agree in place and time as well.
    A row of a status may have the unit's own place, which moves.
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
    # Two agencies that count from the same start give one number to two calls on the same day.
    apart = moved & ((lull_s > _APART_S) | (time_s[1:] % DAY_S == 0))
    if not by_status and (same & apart & (lull_s <= _LONGEST_LULL_S)).sum() > max(2, numbers / 10):
        return same & ~moved & (lull_s <= HOUR_S), True
    if restarts:
        return near & ~(moved & (lull_s > HOUR_S)), True
    return same & (lull_s <= _LONGEST_LULL_S), False


def read_units(
    cells: Cells,
    columns: CallColumns,
    times: Timeline,
    call_of_row: Ints,
    start_s: Floats,
    fleet: Sequence[UnitType],
) -> tuple[UnitsSent | None, Floats]:
    """The units sent, and by call the minutes on scene of the first to arrive.

    `call_of_row` indexes `start_s`, each call's time on the steady clock, or is NO_CALL.
    """
    unknown = np.full(len(call_of_row), np.nan)
    dispatch_s, arrival_s, clear_s = (times.stages.get(stage, unknown) for stage in STAGES)
    stay_min = unknown if times.duration_min is None else times.duration_min
    coded = cells.coded[columns.unit] if columns.unit else None
    sign = coded.codes if coded else np.zeros(len(call_of_row), np.int32)
    timed = np.isfinite([dispatch_s, arrival_s, clear_s, stay_min]).any(axis=0)
    rows = np.flatnonzero((call_of_row != NO_CALL) & ((sign > 0) | timed))
    if columns.status and coded:  # a row without a unit is the incident's own, such as its close
        has_unit = np.bincount(call_of_row[rows], sign[rows] > 0, len(start_s)) > 0
        rows = rows[(sign[rows] > 0) | ~has_unit[call_of_row[rows]]]

    keys: list[np.ndarray] = [call_of_row[rows], sign[rows]]
    if not (coded or columns.status):  # only their times tell one unit from another
        keys += [dispatch_s[rows], arrival_s[rows]]
    sent = group_numbers(*keys)
    first_row = rows[np.unique(sent, return_index=True)[1]]
    # The file's order is all that tells the first unit from a backup sent in the same second.
    in_file_order = np.lexsort((first_row, call_of_row[first_row]))
    sent, first_row = np.argsort(in_file_order)[sent], first_row[in_file_order]

    def gathered(choose: np.ufunc, values: Floats) -> Floats:
        result = values[first_row]
        choose.at(result, sent, values[rows])
        return result

    call = call_of_row[first_row]
    dispatch_s, arrival_s = gathered(np.fmin, dispatch_s), gathered(np.fmin, arrival_s)
    clear_s, stay_min = gathered(np.fmax, clear_s), gathered(np.fmax, stay_min)
    clear_s = np.where(np.isnan(clear_s), arrival_s + 60 * stay_min, clear_s)
    stay_min = np.where(np.isnan(stay_min), (clear_s - arrival_s) / 60, stay_min)

    by_arrival = np.lexsort((-stay_min, arrival_s, call))  # NaN sorts last
    answered, first = np.unique(call[by_arrival], return_index=True)
    on_scene_min = np.full(len(start_s), np.nan, np.float32)
    on_scene_min[answered] = stay_min[by_arrival[first]]
    if not len(call) or not (coded or times.stages):
        return None, on_scene_min

    of_cell, place_in_cell, signs, names = _listed_units(
        call, sign[first_row], coded.names if coded else [""]
    )
    unit, call_signs = _call_signs(signs, names, fleet)
    since_s = start_s[call] if times.precision == Precision.MINUTE else np.nan

    def elapsed_s(stage_s: Floats) -> Floats:
        """A row's times are those of the first unit that it lists."""
        return np.where(place_in_cell == 0, (stage_s - since_s)[of_cell], np.nan).astype(np.float32)

    units = UnitsSent(
        call=call[of_cell].astype(np.int32),
        unit=unit,
        call_signs=call_signs,
        dispatch_s=elapsed_s(dispatch_s),
        arrival_s=elapsed_s(arrival_s),
        clear_s=elapsed_s(clear_s),
    )
    return units, on_scene_min


def _listed_units(call: Ints, codes: Ints, cells: list[str]) -> tuple[Ints, Ints, Ints, list[str]]:
    """For each unit that these cells list, once for a call: its cell, its place there, its code.

    `codes` index `cells`. The new codes index the call signs, which are returned last.
    """
    code_of = {"": 0}
    listed = [[code_of.setdefault(s, len(code_of)) for s in units_in(cell)] for cell in cells]
    sizes = np.array([len(signs) for signs in listed])
    of_cell = np.repeat(np.arange(len(codes)), sizes[codes])
    place = np.arange(len(of_cell)) - np.searchsorted(of_cell, of_cell)
    signs = np.concatenate(listed)[(np.cumsum(sizes) - sizes)[codes[of_cell]] + place]
    if place.any():
        kept = (signs == 0) | (_occurrence(call[of_cell], signs) == 0)
        of_cell, place, signs = of_cell[kept], place[kept], signs[kept]
    return of_cell, place, signs, list(code_of)


def _call_signs(
    codes: Ints, names: list[str], fleet: Sequence[UnitType]
) -> tuple[Ints, tuple[str, ...]]:
    present = sorted(np.unique(codes[codes > 0]).tolist(), key=names.__getitem__)
    position = np.full(len(names), NO_CALL_SIGN, np.int32)
    position[present] = range(len(present))
    known = [
        name for kind in fleet for name in (kind.name, type_label(kind.name), *kind.call_signs)
    ]
    return position[codes], nameless([names[code] for code in present], known)
