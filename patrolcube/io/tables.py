"""Text tables, in the forms in which people really save them."""

import codecs
import csv
import io
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.file_errors import unreadable
from patrolcube.solver.arrays import Floats
from patrolcube.words import tr

_SEPARATORS = ",;\t|"


@dataclass(frozen=True)
class Table:
    """Rows of trimmed cells, as many as there are headings. A column is a position in those."""

    file_name: str
    headings: tuple[str, ...]
    rows: list[list[str]]
    line_numbers: list[int]

    def find(self, *names: str) -> int | None:
        """The column with the first of these headings, whatever its case and punctuation."""
        known = [_plain(heading) for heading in self.headings]
        return next((known.index(name) for name in map(_plain, names) if name in known), None)

    def require(self, *names: str) -> int:
        column = self.find(*names)
        if column is None:
            raise InputError(
                tr(
                    "“{file}” needs a column headed “{name}”. Its headings are: {headings}.",
                    file=self.file_name,
                    name=names[0],
                    headings=", ".join(self.headings)[:200],
                )
            )
        return column

    def texts(self, column: int | None) -> list[str]:
        """A column's cells; blanks for a column that is absent."""
        return ["" if column is None else row[column] for row in self.rows]

    def numbers_or_nan(self, column: int) -> Floats:
        return np.array([_number(row[column]) for row in self.rows], dtype=np.float64)

    def numbers(self, column: int, *, allow_negative: bool = True) -> Floats:
        numbers = self.numbers_or_nan(column)
        if (wrong := ~np.isfinite(numbers)).any():
            raise self.cell_error(int(wrong.argmax()), column, tr("Write a number there."))
        if not allow_negative and (wrong := numbers < 0).any():
            raise self.cell_error(int(wrong.argmax()), column, tr("Write 0 or more there."))
        return numbers

    def cell_error(self, row: int, column: int, remedy: str) -> InputError:
        return InputError(
            tr(
                "Line {line} of “{file}” has “{cell}” under “{heading}”. {remedy}",
                line=self.line_numbers[row],
                file=self.file_name,
                cell=self.rows[row][column][:60],
                heading=self.headings[column],
                remedy=remedy,
            )
        )

    def row_error(self, row: int, problem: str) -> InputError:
        return _line_error(self.file_name, self.line_numbers[row], problem)


def read_table(path: Path) -> Table:
    """Read a table of any common encoding and separator. Blank rows are skipped."""
    try:
        lines = list(_filled_rows(_decode(path.read_bytes())))
    except OSError as error:
        raise unreadable(path, error) from error
    except (UnicodeError, csv.Error) as error:
        raise InputError(
            tr("“{file}” is damaged or is not a text table. Save it again as CSV.", file=path.name)
        ) from error
    if len(lines) < 2:
        raise InputError(
            tr("“{file}” needs a row of headings and at least one row below it.", file=path.name)
        )
    (_, headings), *body = lines
    for line_number, cells in body:
        if any(cells[len(headings) :]):
            problem = tr("There are more cells than headings. Put quotes round cells with commas.")
            raise _line_error(path.name, line_number, problem)
        cells.extend([""] * (len(headings) - len(cells)))
    return Table(path.name, tuple(headings), [row for _, row in body], [line for line, _ in body])


def _line_error(file_name: str, line: int, problem: str) -> InputError:
    return InputError(
        tr("Line {line} of “{file}”: {problem}", line=line, file=file_name, problem=problem)
    )


def _decode(data: bytes) -> str:
    head = data[:200]
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = data.decode("utf-16")
    elif b"\0" in head:
        # Unmarked UTF-16: the high byte of every Latin letter is zero.
        little_endian = head[1::2].count(0) > head[::2].count(0)
        text = data.decode("utf-16-le" if little_endian else "utf-16-be")
    else:
        try:
            text = data.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = data.decode("cp1252")
    if re.search(r"[\x00-\x08]", text):
        raise UnicodeError("control characters")
    return text


def _filled_rows(text: str) -> Iterator[tuple[int, list[str]]]:
    first_line = next((line for line in io.StringIO(text, newline="") if line.strip()), "")
    separator = max(_SEPARATORS, key=first_line.count)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    for row in reader:
        cells = [cell.strip() for cell in row]
        is_excel_hint = reader.line_num == 1 and first_line.lower().startswith("sep=")
        if any(cells) and not is_excel_hint:
            yield reader.line_num, cells


def _plain(heading: str) -> str:
    return "".join(filter(str.isalnum, heading.casefold()))


def _number(cell: str) -> float:
    """Either decimal mark will do. NaN stands for anything that is not a number."""
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        return math.nan
