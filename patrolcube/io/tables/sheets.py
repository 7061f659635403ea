"""Rows of text from tables in any form that people save: text, a workbook, a web page, a zip."""

import csv
import io
import re
import zipfile
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO

from patrolcube.errors import InputError
from patrolcube.io import text, zips
from patrolcube.io.endings import TABLE_ENDINGS
from patrolcube.io.file_errors import (
    MAX_IN_MEMORY_BYTES,
    MAX_UNPACKED_BYTES,
    not_a_table,
    require_size,
    unreadable,
)
from patrolcube.io.overwriting import remember_input
from patrolcube.io.tables.delimited import delimited_grid
from patrolcube.io.tables.grids import (
    ROWS_INSPECTED,
    Grid,
    Opener,
    Row,
    filled_width,
    find_headings,
)
from patrolcube.io.tables.json_records import is_json, json_grid
from patrolcube.io.tables.markup import declared_encoding, is_markup, markup_grids
from patrolcube.wording.spelling import plain_heading
from patrolcube.wording.words import tr

MAX_COLUMNS = 500
_HEAD_BYTES = 2**16
_OLD_EXCEL_SIGNATURE = b"\xd0\xcf\x11\xe0"
_NAMES_LISTED = 8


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
    from_1904: bool = False
    """As for a `Grid`."""


def open_sheets(path: Path, *, encoding: str | None = None) -> list[Sheet]:
    """Every worksheet or member of a zip that holds a table, in order.

    The form is told by content. Titles above the headings are passed over.
    """
    encoding = encoding and text.require_encoding(encoding)

    def opener() -> IO[bytes]:
        return path.open("rb")

    with _explained(path):
        if members := _members(path, opener):
            sheets = _zipped_sheets(path, members, encoding)
        else:
            sheets = _sheets(path, _grids(path, path.name, opener, path.stat().st_size, encoding))
    if not sheets:
        raise InputError(
            tr("“{file}” needs a row of headings and at least one row below it.", file=path.name)
        )
    remember_input(path)
    return sheets


def open_sheet(path: Path, *, encoding: str | None = None, having: Collection[str] = ()) -> Sheet:
    """A file's largest table, of those that have any heading in `having` if there are such."""
    wanted = set(map(plain_heading, having))

    def merit(sheet: Sheet) -> tuple[bool, int]:
        fits = not wanted.isdisjoint(map(plain_heading, sheet.headings))
        return fits, sheet.size * len(sheet.headings)

    sheets = open_sheets(path, encoding=encoding)
    chosen = max(sheets, key=merit)
    if others := [sheet.name for sheet in sheets if sheet is not chosen]:
        chosen.notes.append(
            tr(
                "Of “{file}”, only “{sheet}” was read. Passed over: {others}.",
                file=path.name,
                sheet=chosen.name,
                others=_listed(others),
            )
        )
    return chosen


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise unreadable(path, error) from error
    except (UnicodeError, csv.Error, *zips.SIGNS_OF_DAMAGE) as error:
        raise not_a_table(path) from error


def _listed(names: list[str]) -> str:
    return ", ".join(names[:_NAMES_LISTED]) + "…" * (len(names) > _NAMES_LISTED)


def _members(path: Path, opener: Opener) -> list[zipfile.ZipInfo]:
    """The files in a zip. A workbook, though it is a zip, has none."""
    with opener() as file:
        if file.read(len(zips.SIGNATURE)) != zips.SIGNATURE:
            return []
        members = zips.members(path, zipfile.ZipFile(file))
    if {"[Content_Types].xml", "content.xml"}.isdisjoint(member.filename for member in members):
        return members
    require_size(path, sum(member.file_size for member in members), MAX_IN_MEMORY_BYTES)
    return []


def _zipped_sheets(path: Path, members: list[zipfile.ZipInfo], encoding: str | None) -> list[Sheet]:
    found: dict[str, list[Sheet]] = {}
    for member in [m for m in members if m.filename.lower().endswith(TABLE_ENDINGS)] or members:
        name, opener = member.filename, partial(_open_member, path, member)
        if _members(path, opener):
            raise InputError(
                tr("“{file}” holds another zip. Unpack it, and open that.", file=path.name)
            )
        found[name] = _sheets(path, _grids(path, name, opener, member.file_size, encoding))
    # Beside other tables, a .txt file is a read-me unless it has their headings.
    texts = {name for name in found if name.lower().endswith(".txt")}
    usual = {sheet.headings for name in found.keys() - texts for sheet in found[name]}
    for name in texts if usual else ():
        found[name] = [sheet for sheet in found[name] if sheet.headings in usual]
    sheets = [sheet for of_member in found.values() for sheet in of_member]
    if sheets and (unread := [m.filename for m in members if not found.get(m.filename)]):
        sheets[0].notes.append(
            tr(
                "In “{file}”, these were not read as tables: {others}.",
                file=path.name,
                others=_listed(unread),
            )
        )
    return sheets


def _open_member(path: Path, member: zipfile.ZipInfo) -> IO[bytes]:
    with zipfile.ZipFile(path) as archive:
        return archive.open(member)  # which keeps the file open for as long as it needs


def _grids(path: Path, name: str, opener: Opener, size: int, encoding: str | None) -> list[Grid]:
    """What the file `name` holds, which is `path` or a member of it."""
    require_size(path, size, MAX_UNPACKED_BYTES)
    with opener() as file:
        head = file.read(_HEAD_BYTES)
    if head.startswith((_OLD_EXCEL_SIGNATURE, zips.SIGNATURE)):
        from patrolcube.io.tables.workbooks import workbook_grids  # slow to import

        require_size(path, size, MAX_IN_MEMORY_BYTES)
        return _named(workbook_grids(path, opener), path, name)
    notes: tuple[str, ...] = ()
    if not encoding:
        with opener() as file:
            encoding = text.guess_file_encoding(file, declared=declared_encoding(head))
        notes = text.encoding_notes(name, encoding)

    def open_text() -> io.TextIOBase:
        return io.TextIOWrapper(opener(), encoding, errors=text.STRAY_BYTES, newline="")

    beginning = head.decode(encoding, errors="ignore")
    if re.search(r"[\x00-\x08]", beginning):
        raise not_a_table(path)
    if is_markup(beginning):
        require_size(path, size, MAX_IN_MEMORY_BYTES)
        grids = _named(markup_grids(open_text), path, name)
        if not grids:
            raise InputError(
                tr(
                    "“{file}” is a web page or XML with no table in it. "
                    "Open it in Excel, and save it as CSV.",
                    file=path.name,
                )
            )
    elif is_json(beginning):
        require_size(path, size, MAX_IN_MEMORY_BYTES)
        with open_text() as stream:
            grids = [json_grid(name, stream.read())]
    else:
        lines = max(beginning.count("\n"), beginning.count("\r"), 1)
        grids = [delimited_grid(name, open_text, beginning, size * lines // max(len(head), 1))]
    for grid in grids:
        grid.notes.extend(notes)
    return grids


def _named(grids: list[Grid], path: Path, name: str) -> list[Grid]:
    """A worksheet in a zipped workbook is called by both names."""
    member = "" if name == path.name else name
    return [
        replace(grid, name=": ".join(filter(None, (member, grid.name))) or name) for grid in grids
    ]


def _sheets(path: Path, grids: list[Grid]) -> list[Sheet]:
    return [sheet for grid in grids if (sheet := _sheet(path, grid))]


def _sheet(path: Path, grid: Grid) -> Sheet | None:
    filled = (row for row in grid.rows() if any(map(str.strip, row[1])))
    lines, top, is_cut = [], [], False
    for line, cells in islice(filled, ROWS_INSPECTED):
        lines.append(line)
        top.append(cells[:MAX_COLUMNS])
        is_cut = is_cut or any(map(str.strip, cells[MAX_COLUMNS:]))
    if len(top) < 2:
        return None
    index, headings = find_headings(top)
    # A cell alone in its row, and under no heading, is no part of the table.
    table = [headings, *(row for row in top[index:] if sum(map(bool, map(str.strip, row))) > 1)]
    width = max(map(filled_width, table))
    if not width:
        return None
    is_wide = len(headings) == MAX_COLUMNS
    if is_cut:
        note = tr(
            "Only the first {limit} columns of “{file}” were read.",
            limit=MAX_COLUMNS,
            file=grid.name,
        )
        grid.notes.append(note)

    def rows() -> Iterator[Row]:
        has_strays = False
        with _explained(path):
            every = grid.rows()
            next((line for line, _ in every if line == lines[index]), None)
            for row in ((line, cells[:width]) for line, cells in every) if is_wide else every:
                cells = row[1]
                if (cells and cells[0].strip()) or any(map(str.strip, cells[:width])):
                    yield row
                elif any(map(str.strip, cells)):
                    has_strays = True
        note = tr("Stray cells outside the table in “{file}” were passed over.", file=grid.name)
        if has_strays and note not in grid.notes:
            grid.notes.append(note)

    kept = headings[:width] if is_wide else headings
    return Sheet(path, tuple(kept), rows, grid.size, grid.name, grid.notes, grid.from_1904)
