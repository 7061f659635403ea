"""One pass through a log, which keeps a few numbers for each row and none of its text."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.calls.headings import Columns, is_blank, named_stage
from patrolcube.io.calls.places.placing import PlaceReader
from patrolcube.io.calls.reading.columns import PLACE_ROLES
from patrolcube.io.calls.reading.shorthand import (
    BlankDown,
    backup_headings,
    call_counts,
    joined_units,
    repeated,
)
from patrolcube.io.calls.reading.source import MAX_CALLS, CallSource
from patrolcube.io.calls.times.stages import STAGES
from patrolcube.io.calls.times.time_column import Stamps, TimeColumn
from patrolcube.solver.arrays import Bools, Ints
from patrolcube.solver.call_options import CallColumns, Filter
from patrolcube.solver.progress import OnProgress
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

NO_INCIDENT = -1

_CLOCK_ROLES = ("time", "status_time", "dispatch", "arrival", "close")
_CODED_ROLES = ("minute", "am_pm", "priority", "unit", "status", "duration", "origin", "call_type")
_SUFFIX = re.compile(r"(?<=\w{3})[-./_ ]\w{1,3}$|(?<=\d{3})[A-Z]$")
_ROUNDED = re.compile(r"\d[.,]?\d*E\+\d+", re.IGNORECASE)  # as a spreadsheet shows a long number


class Coded:
    """A column as its distinct values, in upper case, and each row's position among them.

    The first value is the blank, which also stands for NULL and its like.
    """

    def __init__(self, *, not_blank: str = "") -> None:
        self._not_blank = not_blank
        self._names = {"": 0}
        self._code_of: dict[str, int] = {}
        self._parts: list[Ints] = []

    def read(self, cells: Sequence[str]) -> None:
        for cell in dict.fromkeys(cells):
            if cell not in self._code_of:
                name = "" if is_blank(cell) and cell != self._not_blank else cell.upper()
                self._code_of[cell] = self._names.setdefault(name, len(self._names))
        self._parts.append(np.fromiter(map(self._code_of.__getitem__, cells), np.int32))

    @property
    def names(self) -> list[str]:
        return list(self._names)

    @property
    def codes(self) -> Ints:
        return np.concatenate(self._parts)

    def where(self, test: Callable[[str], object]) -> Bools:
        """By row: whether its value passes."""
        return np.array([bool(test(name)) for name in self._names])[self.codes]


@dataclass(frozen=True, kw_only=True)
class Cells:
    """The arrays are by row."""

    table: Ints
    """The file or sheet that the row is from."""
    row_hash: Ints
    passes: Bools
    incident: Ints
    """A hash of the number, or NO_INCIDENT."""
    stem: Ints | None
    """The same of the number less its last part, as in 24-0153-02, if numbers share the rest."""
    filled_down: int
    """Rows of further units, which took their call's cells from the row above."""
    counted_rows: int
    """The file's own rows, if each has been repeated for the calls that it counts; or else 0."""
    rounded_numbers: int
    """Rows whose incident number a spreadsheet has rounded, and so spoilt."""
    places: PlaceReader
    stamps: dict[str, Stamps]
    """By role. A date in three columns is under "date"."""
    coded: dict[str, Coded]
    """By heading."""
    first_rows: Columns
    """As written, to show the user."""


def read_cells(
    source: CallSource,
    columns: CallColumns,
    filters: Sequence[Filter],
    also_coded: Sequence[str],
    network: Network,
    on_progress: OnProgress,
) -> Cells:
    roles = columns.by_role()
    places = PlaceReader({role: roles[role] for role in PLACE_ROLES if role in roles}, network)
    spelt_in = time_headings(columns)
    times = {role: TimeColumn() for role in spelt_in}
    coded = {heading: Coded(not_blank="-1") for heading in also_coded}  # Access writes -1 for yes
    coded |= {roles[role]: Coded() for role in _CODED_ROLES if role in roles}
    by_row: list[tuple[np.ndarray, ...]] = []
    first_rows: Columns = {}
    rounded = counted_rows = calls = 0
    stems: list[Ints] = []
    backups = backup_headings(columns.backup if columns.unit else None, source.sample(1000))
    blank_down = _blank_down(columns, backups)
    others = [*backups, *also_coded, *(rule.heading for rule in filters)]
    for table, as_written, hashes, from_1904 in source.chunks(columns, others, on_progress):
        chunk, row_hash = blank_down.fill(as_written, hashes)
        counts: Ints = np.ones(len(row_hash), np.int64)
        if columns.count:
            counts = call_counts(chunk[columns.count], columns.count)
            counted_rows, calls = counted_rows + len(counts), calls + int(counts.sum())
            _require_few_enough(calls, columns.count)
            chunk, row_hash = repeated(chunk, row_hash, counts.clip(1))
            counts = np.repeat(counts, counts.clip(1))
        if columns.unit and backups:
            units = joined_units(chunk[heading] for heading in (columns.unit, *backups))
            chunk = {**chunk, columns.unit: units}
        first_rows, count = first_rows or chunk, len(row_hash)
        places.read(chunk)
        for role, headings in spelt_in.items():
            times[role].read(_joined([chunk[heading] for heading in headings]), from_1904=from_1904)
        for heading, column in coded.items():
            column.read(chunk[heading])
        numbers = chunk[columns.incident] if columns.incident else [""] * count
        rounded += sum(1 for cell in numbers if "+" in cell and _ROUNDED.fullmatch(cell))
        passes = np.all([counts > 0, *(_passes(rule, chunk) for rule in filters)], axis=0)
        incident = np.fromiter(map(_incident, numbers), np.int64)
        if stems or (not by_row and len(set(_stems(numbers))) < len(set(numbers))):
            stems.append(np.fromiter(map(_incident, _stems(numbers)), np.int64))
        by_row.append((np.full(count, table, np.int32), row_hash, passes, incident))
    tables, row_hash, passes, incident = map(np.concatenate, zip(*by_row, strict=True))
    return Cells(
        table=tables,
        row_hash=row_hash,
        passes=passes,
        incident=incident,
        stem=np.concatenate(stems) if stems else None,
        filled_down=blank_down.rows,
        counted_rows=counted_rows,
        rounded_numbers=rounded,
        places=places,
        stamps={role: times[role].finish(of_dates=role not in _CLOCK_ROLES) for role in times},
        coded=coded,
        first_rows=first_rows,
    )


def time_headings(columns: CallColumns) -> dict[str, list[str]]:
    """By role that holds a date or a clock time: the columns that spell it."""
    found = {
        role: [heading]
        for role, heading in columns.by_role().items()
        if role in _CLOCK_ROLES or role.endswith("date")
    }
    if not columns.date and columns.year and columns.month:
        found["date"] = list(filter(None, (columns.year, columns.month, columns.day)))
    return found


def _blank_down(columns: CallColumns, backups: Sequence[str]) -> BlankDown:
    """A log that is dated by its units' times can show a further unit only by a blank number."""
    roles = columns.by_role()
    unit_roles = ("unit", "status", "status_time", *STAGES)
    of_unit = [h for role, h in roles.items() if role.removesuffix("_date") in unit_roles]
    dated_by = [roles[role] for role in ("date", "time", "day") if role in roles]
    if columns.incident:
        dated_by = [heading for heading in dated_by if named_stage(heading) not in STAGES]
    if not (dated_by or columns.incident):
        return BlankDown([], [])
    of_call = [roles[role] for role in ("incident", *PLACE_ROLES) if role in roles]
    return BlankDown([*dated_by, *of_call], [*of_unit, *backups])


def _require_few_enough(calls: int, heading: str) -> None:
    if calls > MAX_CALLS:
        raise InputError(
            tr(
                "“{heading}” counts more than {limit:,} calls, the limit. Export a shorter period, "
                "or choose no column for the number of calls (--calls-column count=).",
                heading=heading,
                limit=MAX_CALLS,
            )
        )


def _stems(numbers: Sequence[str]) -> list[str]:
    return [_SUFFIX.sub("", cell) for cell in numbers]


def _joined(parts: Sequence[Sequence[str]]) -> Sequence[str]:
    if len(parts) == 1:
        return parts[0]
    return ["/".join(cell.removesuffix(".0") for cell in row) for row in zip(*parts, strict=True)]


def _passes(rule: Filter, chunk: Columns) -> Bools:
    values = {value.strip().casefold() for value in rule.values}
    return np.array([cell.casefold() in values for cell in chunk[rule.heading]]) == rule.keep


def _incident(cell: str) -> int:
    """The number itself is not kept. A spreadsheet may have turned 007 into 7 or 7.0."""
    if not cell.strip("0-") or is_blank(cell) or ("+" in cell and _ROUNDED.fullmatch(cell)):
        return NO_INCIDENT
    return hash(cell.lstrip("0").removesuffix(".0")) % 2**62
