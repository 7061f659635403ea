"""Cells as a file holds them, and where the headings are among them."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import IO

Row = tuple[int, list[str]]
"""A line number, and cells that may still need trimming."""
Opener = Callable[[], IO[bytes]]

ROWS_INSPECTED = 60
_MOST_TITLE_ROWS = 10
_VALUE = re.compile(
    r"[-−+(]?\.?\d[\d\s.,:/+\-TZ)]*([AP]M)?|null|n/?a|nan|none|-+", flags=re.IGNORECASE
)


@dataclass(frozen=True)
class Grid:
    """All the rows of a text file or a worksheet, titles and blank rows among them."""

    name: str
    rows: Callable[[], Iterator[Row]]
    size: int
    """About how many rows there are."""
    notes: list[str] = field(default_factory=list)
    from_1904: bool = False
    """Whether a bare number that stands for a date counts its days from 1904, and not 1900."""


def find_headings(top: Sequence[list[str]]) -> tuple[int, list[str]]:
    """Which of a grid's first filled rows holds the headings, and what they are."""
    width = max(map(len, top))
    rows = [[" ".join(cell.split()) for cell in row] + [""] * (width - len(row)) for row in top]
    filled = [_count_filled(row) for row in rows]
    usual = Counter(filled).most_common(1)[0][0]
    least = min(usual, max(2, (max(filled) + 1) // 2))
    first = found = next(index for index, count in enumerate(filled) if count >= least)
    for index in range(first + 1, min(first + _MOST_TITLE_ROWS, len(rows) - 1)):
        row, body = rows[index], rows[index + 1 :]
        numeric = _numeric_columns(rows[max(index + 1, len(rows) // 2) :])  # below any titles
        if 2 * sum(_is_value(row[column]) for column in numeric) > len(numeric):
            break  # the data have begun
        if _heads_better(row, rows[found], body, numeric):
            found = index
        elif not numeric:
            break
    headings = rows[found]
    if found and filled[found - 1] > 1:
        headings = _with_groups(headings, rows[found - 1])
    return found, headings[: max(len(top[found]), filled_width(headings))]


def filled_width(cells: Sequence[str]) -> int:
    """How many cells there are up to the last that is not blank."""
    return max((index for index, cell in enumerate(cells, 1) if cell.strip()), default=0)


def _count_filled(row: list[str]) -> int:
    return len(row) - row.count("")


def _is_value(cell: str) -> bool:
    """A number, a date, a time, or the mark of a missing one: never a heading."""
    return bool(_VALUE.fullmatch(cell))


def _numeric_columns(body: Sequence[list[str]]) -> list[int]:
    columns = ([cell for cell in column if cell] for column in zip(*body, strict=True))
    return [i for i, cells in enumerate(columns) if 2 * sum(map(_is_value, cells)) > len(cells)]


def _heads_better(
    row: list[str], above: list[str], body: Sequence[list[str]], numeric: list[int]
) -> bool:
    """Whether `row` has the headings, and `above` only a title or the names of groups."""
    words = [(column, cell) for column, cell in enumerate(row) if cell]
    if any(_is_value(cell) or any(cell == below[c] for below in body) for c, cell in words):
        return False
    groups = {above[column] for column, _ in words} - {""}
    unnamed = len(words) - len(groups)  # columns that have no name of their own in `above`
    named_numbers = sum(bool(row[column]) for column in numeric)
    if unnamed:
        return unnamed + named_numbers >= 2 and (named_numbers > 0 or not numeric)
    is_whole = len({cell for _, cell in words}) >= max(map(_count_filled, body))
    return is_whole and named_numbers + any(map(_is_value, above)) >= 2


def _with_groups(headings: list[str], above: list[str]) -> list[str]:
    """A repeated heading takes its group's name, as in "Arrived Time"; a blank, the cell above."""
    counts = Counter(headings)
    names, group = [], ""
    for heading, over in zip(headings, above, strict=True):
        group = over or group  # a merged cell is written once
        is_repeated = heading and counts[heading] > 1
        names.append(f"{group} {heading}".strip() if is_repeated else heading or over)
    return names
