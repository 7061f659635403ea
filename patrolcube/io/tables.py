"""Small tables, held whole, whose every cell must be right."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.rows import open_sheet
from patrolcube.solver.arrays import Floats
from patrolcube.spelling import number, plain_heading
from patrolcube.words import tr


@dataclass(frozen=True)
class Table:
    """Rows of trimmed cells, as many as there are headings. A column is a position in those."""

    file_name: str
    headings: tuple[str, ...]
    rows: list[list[str]]
    line_numbers: list[int]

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

    def numbers_or_nan(self, column: int) -> Floats:
        return np.array([number(row[column]) for row in self.rows], dtype=np.float64)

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


def read_table(path: Path, *, encoding: str | None = None) -> Table:
    sheet = open_sheet(path, encoding=encoding)
    width, rows, line_numbers = len(sheet.headings), [], []
    for line_number, cells in sheet.rows():
        cells = [cell.strip() for cell in cells]
        if any(cells[width:]):
            problem = tr("There are more cells than headings. Put quotes round cells with commas.")
            raise _line_error(path.name, line_number, problem)
        rows.append(cells + [""] * (width - len(cells)))
        line_numbers.append(line_number)
    return Table(path.name, sheet.headings, rows, line_numbers)


def _line_error(file_name: str, line: int, problem: str) -> InputError:
    return InputError(
        tr("Line {line} of “{file}”: {problem}", line=line, file=file_name, problem=problem)
    )
