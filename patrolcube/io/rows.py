"""Rows of text from a table in any form that people save: text, a workbook, or a zip of one."""

import csv
import io
import re
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO

from patrolcube.errors import InputError
from patrolcube.io import zips
from patrolcube.io.endings import TABLE_ENDINGS
from patrolcube.io.file_errors import unreadable
from patrolcube.io.limits import MAX_IN_MEMORY_BYTES, MAX_UNPACKED_BYTES, require_size
from patrolcube.io.text import guess_file_encoding, require_encoding
from patrolcube.words import tr

Row = tuple[int, list[str]]
"""A line number, and cells that may still need trimming."""
Opener = Callable[[], IO[bytes]]

_SEPARATORS = "\t;|,"
_ROWS_INSPECTED = 60


@dataclass(frozen=True)
class Sheet:
    path: Path
    headings: tuple[str, ...]
    rows: Callable[[], Iterator[Row]]
    """Those below the headings that are not blank. Each call reads them afresh."""
    size: int
    """About how many rows there are."""
    name: str = ""
    """That of the worksheet or the zip's member, or else of the file."""
    notes: list[str] = field(default_factory=list)
    """Warnings for the user, complete once the rows have been read through."""


Grid = tuple[str, Callable[[], Iterator[Row]], int]


def open_sheets(path: Path, *, encoding: str | None = None) -> list[Sheet]:
    """Every worksheet or member of a zip that holds a table, in order."""
    encoding = encoding and require_encoding(encoding)
    with _explained(path):
        grids = _grids(path, path.name, lambda: path.open("rb"), path.stat().st_size, encoding)
        sheets = [sheet for grid in grids if (sheet := _sheet(path, *grid))]
    if not sheets:
        raise InputError(
            tr("“{file}” needs a row of headings and at least one row below it.", file=path.name)
        )
    return sheets


def open_sheet(path: Path, *, encoding: str | None = None) -> Sheet:
    """The largest table in a file."""
    return max(open_sheets(path, encoding=encoding), key=lambda s: s.size * len(s.headings))


def _sheet(path: Path, name: str, read: Callable[[], Iterator[Row]], size: int) -> Sheet | None:
    top = list(islice(_filled(read()), _ROWS_INSPECTED))
    if len(top) < 2:
        return None
    widths = [sum(bool(cell.strip()) for cell in cells) for _, cells in top]
    usual = Counter(widths).most_common(1)[0][0]
    least = min(usual, max(2, (max(widths) + 1) // 2))
    skip = next(index for index, width in enumerate(widths) if width >= least)

    def rows() -> Iterator[Row]:
        with _explained(path):
            yield from islice(_filled(read()), skip + 1, None)

    return Sheet(path, tuple(" ".join(cell.split()) for cell in top[skip][1]), rows, size, name)


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise unreadable(path, error) from error
    except (UnicodeError, csv.Error, *zips.SIGNS_OF_DAMAGE) as error:
        raise _not_a_table(path) from error


def _not_a_table(path: Path) -> InputError:
    return InputError(
        tr("“{file}” is damaged or is not a text table. Save it again as CSV.", file=path.name)
    )


def _filled(rows: Iterator[Row]) -> Iterator[Row]:
    return (row for row in rows if any(map(str.strip, row[1])))


def _grids(path: Path, name: str, opener: Opener, size: int, encoding: str | None) -> list[Grid]:
    require_size(path, size, MAX_UNPACKED_BYTES)
    with opener() as file:
        head = file.read(2**16)
        if head.startswith(b"\xd0\xcf\x11\xe0"):
            return _workbook(path, opener, size)
        if head.startswith(zips.SIGNATURE):
            members = zips.members(path, zipfile.ZipFile(file))
            if {"[Content_Types].xml", "content.xml"} & {member.filename for member in members}:
                return _workbook(path, opener, sum(member.file_size for member in members))
            if name != path.name:
                raise _not_a_table(path)
            tables = [m for m in members if m.filename.lower().endswith(TABLE_ENDINGS)] or members
            tables = [m for m in tables if not m.filename.lower().endswith(".txt")] or tables
            return [
                grid
                for m in tables
                for grid in _grids(
                    path, m.filename, partial(_open_member, path, m), m.file_size, encoding
                )
            ]
        file.seek(0)
        encoding = encoding or guess_file_encoding(file)
    text = head.decode(encoding, errors="ignore")
    if re.search(r"[\x00-\x08]", text):
        raise _not_a_table(path)
    lines = max(text.count("\n"), text.count("\r"), 1)
    rows = size * lines // max(len(head), 1)
    return [(name, partial(_text_rows, opener, encoding, _separator(text)), rows)]


def _open_member(path: Path, member: zipfile.ZipInfo) -> IO[bytes]:
    with zipfile.ZipFile(path) as archive:
        return archive.open(member)  # which keeps the file open for as long as it needs


def _separator(text: str) -> str:
    """The one that gives the most rows of one width."""
    if hint := re.match(r'"?sep=(.)', text, re.IGNORECASE):
        return hint[1]

    def regularity(separator: str) -> int:
        rows = islice(
            csv.reader(io.StringIO(text, newline=""), delimiter=separator), _ROWS_INSPECTED
        )
        widths = [len(row) for row in rows if len(row) > 1]
        return len(widths) + max(Counter(widths).values(), default=0)

    return max(_SEPARATORS, key=regularity)


def _text_rows(opener: Opener, encoding: str, separator: str) -> Iterator[Row]:
    with io.TextIOWrapper(opener(), encoding, errors="replace", newline="") as text:
        reader = csv.reader(text, delimiter=separator, skipinitialspace=True)
        for cells in reader:
            if reader.line_num > 1 or not (cells and cells[0].lower().startswith("sep=")):
                yield reader.line_num, cells


def _workbook(path: Path, opener: Opener, size: int) -> list[Grid]:
    from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

    require_size(path, size, MAX_IN_MEMORY_BYTES)
    try:
        with opener() as file:
            book = CalamineWorkbook.from_filelike(file)
        sheets = list(map(book.get_sheet_by_name, book.sheet_names))
    except (CalamineError, ValueError) as error:
        raise _not_a_table(path) from error

    def rows(sheet: CalamineSheet) -> Iterator[Row]:
        for line, cells in enumerate(sheet.iter_rows() if sheet.height else (), 1):
            yield line, [f"{cell:.15g}" if isinstance(cell, float) else str(cell) for cell in cells]

    return [(sheet.name, partial(rows, sheet), sheet.height) for sheet in sheets]
