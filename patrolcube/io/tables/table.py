"""Small tables, held whole, whose every cell must be right."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.tables.sheets import open_sheet
from patrolcube.solver.arrays import Floats
from patrolcube.wording.spelling import (
    decimal_marks,
    doubtful_mark,
    grouped_number,
    plain_heading,
    plain_ids,
)
from patrolcube.wording.words import tr

LONGITUDE = ("lon", "longitude", "lng", "long", "longitud")
LATITUDE = ("lat", "latitude", "latitud")
_MISSING = ("", "null", "na", "n/a", "nan", "none")
_ROWS_FOR_MARKS = 200


@dataclass(frozen=True)
class Table:
    """Rows of trimmed cells, as many as there are headings. A column is a position in those."""

    file_name: str
    headings: tuple[str, ...]
    rows: list[list[str]]
    line_numbers: list[int]
    notes: list[str]
    """Warnings for the user. Reading a column as numbers may add one."""

    def find(self, *names: str) -> int | None:
        """The column with the first of these headings, whatever its case and punctuation."""
        known = [plain_heading(heading) for heading in self.headings]
        return next(
            (known.index(name) for name in map(plain_heading, names) if name in known), None
        )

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

    def by_heading(self) -> dict[str, list[str]]:
        return {heading: self.texts(column) for column, heading in enumerate(self.headings)}

    def positions(self, column: int, ids: Sequence[str], remedy: str) -> list[int]:
        """Where in `ids` each of a column's cells is. 101.0 is 101, unless both are ids."""
        cells = self.texts(column)
        exact = {known: position for position, known in enumerate(ids)}
        if all(cell in exact for cell in cells):
            return [exact[cell] for cell in cells]
        plain = {known: position for position, known in enumerate(plain_ids(ids))} | exact
        found = [
            exact.get(cell, plain.get(plain_id, -1))
            for cell, plain_id in zip(cells, plain_ids(cells), strict=True)
        ]
        if -1 in found:
            raise self.cell_error(found.index(-1), column, remedy)
        return found

    def numbers_or_nan(self, column: int) -> Floats:
        """Whether 1,610 has thousands or decimals is settled once, for the whole column."""
        cells = self.texts(column)
        examples = {mark: cell for cell in cells if (mark := doubtful_mark(cell))}
        thousands = [mark for mark in examples if self._parts_thousands(mark, cells)]
        for mark, cell in examples.items():
            if mark in thousands or (mark == "," and mark not in self._decimal_marks(cells)):
                note = tr(
                    "Under “{heading}” in “{file}”, “{cell}” was read as {number:g}, "
                    "and the other numbers likewise.",
                    heading=self.headings[column],
                    file=self.file_name,
                    cell=cell,
                    number=grouped_number(cell, thousands),
                )
                self.notes.append(note)
        return np.array([grouped_number(cell, thousands) for cell in cells], dtype=np.float64)

    def numbers(
        self, column: int, *, allow_negative: bool = True, allow_blank: bool = False
    ) -> Floats:
        """A blank, where that is allowed, gives NaN."""
        numbers = self.numbers_or_nan(column)
        for row in np.flatnonzero(~np.isfinite(numbers)).tolist():
            if not (allow_blank and self.rows[row][column].lower() in _MISSING):
                raise self.cell_error(row, column, tr("Write a number there."))
        if not allow_negative and (wrong := numbers < 0).any():
            raise self.cell_error(int(wrong.argmax()), column, tr("Write 0 or more there."))
        return numbers

    def _decimal_marks(self, cells: list[str]) -> set[str]:
        """What a column's own cells show, or else the rest of the table."""
        others = (cell for row in self.rows[:_ROWS_FOR_MARKS] for cell in row)
        return decimal_marks(cells) or decimal_marks(others)

    def _parts_thousands(self, mark: str, cells: list[str]) -> bool:
        if own := decimal_marks(cells):
            return mark not in own
        if (shown := self._decimal_marks(cells)) and mark not in shown:
            return True
        # Beside 256 and 941, 1.610 is likelier to be in the thousands than to be under 2.
        whole = [float(cell) for cell in cells if cell.isdecimal() and float(cell)]
        if not whole or max(whole) >= 1000:
            return False
        marked = [abs(grouped_number(cell, ())) for cell in cells if doubtful_mark(cell) == mark]
        return bool(np.median(whole) / np.median(marked) > np.sqrt(1000))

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
        line, file = self.line_numbers[row], self.file_name
        return InputError(
            tr("Line {line} of “{file}”: {problem}", line=line, file=file, problem=problem)
        )


def read_table(path: Path, *, encoding: str | None = None, having: Collection[str] = ()) -> Table:
    """Read a table. Of several sheets, it is the largest with any of the headings in `having`."""
    sheet = open_sheet(path, encoding=encoding, having=having)
    table, width = Table(path.name, sheet.headings, [], [], sheet.notes), len(sheet.headings)
    for line_number, cells in sheet.rows():
        table.rows.append([cell.strip() for cell in cells] + [""] * (width - len(cells)))
        table.line_numbers.append(line_number)
        if any(table.rows[-1][width:]):
            problem = tr("There are more cells than headings. Put quotes round cells with commas.")
            raise table.row_error(-1, problem)
    return table
