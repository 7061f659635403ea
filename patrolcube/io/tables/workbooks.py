"""Rows from XLSX, XLS and ODS workbooks.

Calamine holds every cell of the rectangle round a sheet's contents, so one stray cell in a far
corner would take gigabytes. It is handed a copy of such a workbook with the gaps closed.
"""

import io
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import partial, reduce
from itertools import chain, islice
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetVisibleEnum
from xlsxwriter.utility import xl_col_to_name

from patrolcube.errors import InputError
from patrolcube.io import zips
from patrolcube.io.file_errors import not_a_table
from patrolcube.io.tables.grids import Grid, Opener, Row
from patrolcube.wording.words import tr

_CHUNK_BYTES = 2**22
_HARMLESS_CELLS = 2**21
_LETTERS = 26
_LONGEST_DAYS = 1e8
_WORKSHEET = re.compile(r"worksheets/[^/]+\.xml$")
_FORMATTED_NUMBER = re.compile(
    rb' s="\d+"([^<>]*>(?:<f[^<>]*>(?:[^<>]*</f>)?)?<v>(-?\d+(?:\.\d+)?(?:[eE]\+?\d+)?)<)'
)
_FROM_1904 = re.compile(  # in XLSX, in ODS, and as the record in XLS with the one after it
    rb'date1904="(?:1|true)"|null-date [^<>]*"1904-|\x22\0\x02\0\x01\0\x0e\0\x02\0'
)
_XLSB_FLAGS = re.compile(rb"\x83\x01\0.*?\x99\x01.(.)", re.DOTALL)  # in the record BrtWbProp
_SETTINGS = ("workbook.xml", "workbook.bin", "content.xml")
_CELL = re.compile(rb' r="([A-Z]{1,3})(\d{1,9})"(?![^<>]*/>)')
_ROW_NUMBER = re.compile(rb' r="[A-Z]*(\d{1,9})"')
_COLUMN_PAST_Z = re.compile(rb' r="([A-Z]{2,3})\d')
_ODS_BLANK_ROWS = re.compile(
    rb'(?<=number-rows-repeated=")\d{3,}(?="[^<>]*'
    rb"(?:/>|>\s*(?:<table:table-cell[^<>]*/>\s*)*</table:table-row>))"
)
_ODS_BLANK_CELLS = re.compile(rb'(?<=number-columns-repeated=")\d{4,}(?="[^<>]*/>)')
_ODS_TAG = re.compile(rb"<table:(table|table-row|(?:covered-)?table-cell)(?=[\s/>])([^<>]*)>")
_ODS_REPEATS = re.compile(rb'-repeated="(\d{1,9})"')
_ODS_TALL = re.compile(rb'number-rows-spanned="(?!1")(\d{1,9})"')

_Range = tuple[tuple[int, int], tuple[int, int]]
"""The first and the last cell, each as its row and column from 0."""
_Rewrite = Callable[[bytes], bytes]


def workbook_grids(path: Path, opener: Opener) -> list[Grid]:
    """A grid for each sheet, except those that only a macro can show, which hold its workings."""
    try:
        with opener() as file:
            content = file.read()
        is_zip = content.startswith(zips.SIGNATURE)
        if is_zip:
            content = _without_gaps(path, content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [s.name for s in book.sheets_metadata if s.visible != SheetVisibleEnum.VeryHidden]
        sheets = list(map(book.get_sheet_by_name, names))
    except InputError:
        raise
    except (CalamineError, ValueError) as error:
        raise not_a_table(path) from error
    from_1904 = _is_from_1904(_settings(content) if is_zip else content[:_CHUNK_BYTES])
    in_ods = _merged_in_ods(content) if is_zip else {}

    def grid(sheet: CalamineSheet) -> Grid:
        merged = sheet.merged_cell_ranges or in_ods.get(book.sheet_names.index(sheet.name), [])
        rows = partial(_rows, path, content, sheet, merged)
        return Grid(sheet.name, rows, sheet.height, from_1904=from_1904)

    return list(map(grid, sheets))


def _is_from_1904(settings: bytes) -> bool:
    flags = _XLSB_FLAGS.match(settings)
    return bool(flags[1][0] & 1 if flags else _FROM_1904.search(settings))


def _settings(content: bytes) -> bytes:
    with ZipFile(io.BytesIO(content)) as book:
        names = [name for name in book.namelist() if name.endswith(_SETTINGS)]
        if not names:
            return b""
        with book.open(names[0]) as member:
            return member.read(_CHUNK_BYTES)


def _merged_in_ods(content: bytes) -> dict[int, list[_Range]]:
    """By the sheet's position: the cells merged downwards, which Calamine does not tell."""
    merged = defaultdict(list)
    with ZipFile(io.BytesIO(content)) as book:
        parts = partial(_chunks, book, "content.xml")
        if "content.xml" not in book.namelist() or not any(map(_ODS_TALL.search, parts())):
            return {}
        sheet, row, next_row, column = -1, 0, 0, 0
        for tag in chain.from_iterable(map(_ODS_TAG.finditer, parts())):
            repeats = int(found[1]) if (found := _ODS_REPEATS.search(tag[2])) else 1
            if tag[1] == b"table":
                sheet, next_row = sheet + 1, 0
            elif tag[1] == b"table-row":
                row, next_row, column = next_row, next_row + repeats, 0
            else:
                if tall := _ODS_TALL.search(tag[2]):
                    merged[sheet].append(((row, column), (row + int(tall[1]) - 1, column)))
                column += repeats
    return merged


def _rows(path: Path, content: bytes, sheet: CalamineSheet, merged: list[_Range]) -> Iterator[Row]:
    """A cell that is merged downwards gives its value to each row beside it."""
    left = sheet.start[1] if sheet.start else 0
    merged_from = defaultdict(list)
    for (top, column), (bottom, _) in merged:
        if bottom > top and 0 <= column - left < sheet.width:
            merged_from[top + 1].append((column - left, bottom + 1))
    tall: dict[int, tuple[int, object]] = {}  # by column: the last line, and the value
    for line, cells in enumerate(_values(path, content, sheet), 1):
        if cells.count("") < len(cells):
            for column, (last, value) in tall.items():
                if line <= last and cells[column] == "":
                    cells[column] = value
            for column, last in merged_from.get(line, ()):
                tall[column] = last, cells[column]
            yield line, [f"{cell:.15g}" if isinstance(cell, float) else str(cell) for cell in cells]


def _values(path: Path, content: bytes, sheet: CalamineSheet) -> Iterator[list[Any]]:
    """A number too large for its format as a duration is read again without the format."""
    done = 0
    try:
        for cells in sheet.iter_rows() if sheet.height else ():
            yield cells
            done += 1
    except OverflowError:
        try:
            with ZipFile(io.BytesIO(content)) as book:
                plain = dict.fromkeys(filter(_WORKSHEET.search, book.namelist()), _unformat_huge)
                again = CalamineWorkbook.from_filelike(io.BytesIO(_rewritten(book, plain)))
            yield from islice(again.get_sheet_by_name(sheet.name).iter_rows(), done, None)
        except (BadZipFile, OverflowError) as error:
            raise InputError(
                tr(
                    "In “{file}”, row {line} has a duration too long to be read. Clear that cell.",
                    file=path.name,
                    line=done + 1,
                )
            ) from error


def _unformat_huge(xml: bytes) -> bytes:
    return _FORMATTED_NUMBER.sub(
        lambda cell: cell[1] if abs(float(cell[2])) > _LONGEST_DAYS else cell[0], xml
    )


def _without_gaps(path: Path, content: bytes) -> bytes:
    with ZipFile(io.BytesIO(content)) as book:
        rewrites: dict[str, _Rewrite] = {
            name: _gap_closer(path, book, name)
            for name in book.namelist()
            if _WORKSHEET.search(name) and _is_sparse(book, name)
        }
        if "content.xml" in book.namelist():
            rewrites["content.xml"] = _close_ods_gaps
        return _rewritten(book, rewrites) if rewrites else content


def _chunks(book: ZipFile, name: str) -> Iterator[bytes]:
    """A member in parts, of which none ends within a row."""
    with book.open(name) as member:
        rest = b""
        while chunk := member.read(max(_CHUNK_BYTES, len(rest))):
            rows, end, rest = (rest + chunk).rpartition(b"row>")
            yield rows + end
        yield rest


def _is_sparse(book: ZipFile, name: str) -> bool:
    """Whether a worksheet's rectangle is large and mostly blank. Its own `dimension` may lie."""
    cell_count, last_row, columns = 0, 0, {b"Z"}
    for chunk in _chunks(book, name):
        cell_count += chunk.count(b"c>")
        columns.update(_COLUMN_PAST_Z.findall(chunk))
        if last := _ROW_NUMBER.match(chunk, chunk.rfind(b' r="')):
            last_row = max(last_row, int(last[1]))
    # Columns up to Z are not told apart, which would be slow, so allow for three of them in use.
    area = last_row * (max(map(_column_number, columns)) - _LETTERS + 3)
    return max(area - 2 * cell_count, last_row * _LETTERS - 9 * cell_count) > _HARMLESS_CELLS


def _column_number(letters: bytes) -> int:
    return reduce(lambda number, letter: number * _LETTERS + letter - ord("A") + 1, letters, 0)


def _gap_closer(path: Path, book: ZipFile, name: str) -> _Rewrite:
    """What moves a worksheet's far cells up to the others, keeping their order."""
    letters, digits = set[bytes](), set[bytes]()
    for chunk in _chunks(book, name):
        cells = _CELL.findall(chunk)
        letters.update(column for column, _ in cells)
        digits.update(row for _, row in cells)
    columns = _closed_up({column: _column_number(column) for column in letters}, widest_gap=2)
    rows = _closed_up({row: int(row) for row in digits}, widest_gap=100)
    area = max(columns.values(), default=0) * max(rows.values(), default=0)
    if area > 8 * _HARMLESS_CELLS + book.getinfo(name).file_size // 4:
        raise InputError(
            tr(
                "“{file}” has cells scattered far over a sheet. Copy the table to a new workbook.",
                file=path.name,
            )
        )
    names = {old: xl_col_to_name(number - 1).encode() for old, number in columns.items()}
    return partial(_CELL.sub, lambda cell: b' r="%s%d"' % (names[cell[1]], rows[cell[2]]))


def _closed_up(places: Mapping[bytes, int], *, widest_gap: int) -> dict[bytes, int]:
    """Narrow gaps stay, so that the rows of the table itself keep their numbers."""
    moved, old, new = {}, 0, 0
    for key in sorted(places, key=places.__getitem__):
        gap = places[key] - old
        old, new = places[key], new + (gap if gap <= widest_gap else 2)
        moved[key] = new
    return moved


def _close_ods_gaps(xml: bytes) -> bytes:
    return _ODS_BLANK_CELLS.sub(b"100", _ODS_BLANK_ROWS.sub(b"1", xml))


def _rewritten(book: ZipFile, rewrites: Mapping[str, _Rewrite]) -> bytes:
    content = io.BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED, compresslevel=1) as copy:
        for name in dict.fromkeys(book.namelist()):
            with copy.open(name, "w") as member:
                member.writelines(map(rewrites.get(name, bytes), _chunks(book, name)))
    return content.getvalue()
