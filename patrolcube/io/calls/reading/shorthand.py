"""Rows that a log writes short: several calls or units in one, or a call's own cells left blank."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, dropwhile

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.calls.headings import Columns, has_word, heading_words, is_blank
from patrolcube.solver.arrays import Ints
from patrolcube.wording.spelling import number
from patrolcube.wording.words import tr

BACKUP = (
    r"back ?up|assist|\bcover|support|secondary|additional|other units?"
    r"|apoio|apoyo|refuerzo|reforco"
)
_NEXT_COLUMN = "\x1f"
_BETWEEN_UNITS = re.compile(
    r"""\s*[,;|/+&\n\[\]"']+\s*|\s+and\s+|(?<=\d)\s+[ey-]\s+(?=\D)""", re.IGNORECASE
)
_CALL_SIGN = re.compile(r"\d*[A-Z]+-?\d+[A-Z]?", re.IGNORECASE)
_ORDINAL = re.compile(r"\d+(st|nd|rd|th)?|\b(second|third|fourth|fifth)\b|(?<= )[a-e]$| ")


class BlankDown:
    """Fills in a report that prints a call once, and its further units on the rows below."""

    def __init__(self, of_call: Sequence[str], of_unit: Sequence[str]) -> None:
        """A further unit's row is blank under all of `of_call`, but not under all of `of_unit`."""
        self._of_call, self._of_unit = of_call, [h for h in of_unit if h not in of_call]
        self._above: dict[str, str] = {}
        self.rows = 0
        """How many have been filled."""

    def fill(self, chunk: Columns, row_hash: Ints) -> tuple[Columns, Ints]:
        """A blank cell of such a row takes the one above, unless it is the unit's own."""
        if not (self._of_call and self._of_unit):
            return chunk, row_hash
        further = [
            row
            for row, cell in enumerate(chunk[self._of_call[0]])
            if not cell
            and not any(chunk[heading][row] for heading in self._of_call)
            and any(chunk[heading][row] for heading in self._of_unit)
            and (row or self._above)
        ]
        if further:
            filled = {h: list(cells) for h, cells in chunk.items() if h not in self._of_unit}
            for heading, cells in filled.items():
                for row in further:
                    cells[row] = cells[row] or (cells[row - 1] if row else self._above[heading])
            row_hash = row_hash.copy()  # or one unit's rows for two calls could pass for copies
            row_hash[further] ^= [hash(tuple(c[row] for c in filled.values())) for row in further]
            chunk = {**chunk, **filled}
        self.rows += len(further)
        self._above = {heading: cells[-1] for heading, cells in chunk.items()}
        return chunk, row_hash


def call_counts(cells: Sequence[str], heading: str) -> Ints:
    """How many calls each row stands for. A blank is one."""
    counts = np.array([1 if is_blank(cell) else number(_ungrouped(cell)) for cell in cells])
    if not ((counts >= 0) & (counts < 2**31) & (counts == counts.round())).all():
        raise InputError(
            tr(
                "“{heading}” does not hold a whole number of calls in every row. Correct it, or "
                "choose no column for the number of calls (--calls-column count=).",
                heading=heading,
            )
        )
    return counts.astype(np.int64)


def _ungrouped(cell: str) -> str:
    return re.sub(r"[.,](?=\d{3}\b)(?!000$)", "", cell)


def repeated(chunk: Columns, row_hash: Ints, times: Ints) -> tuple[Columns, Ints]:
    """Each row so many times, and none of them a copy of another."""
    rows = np.repeat(np.arange(len(times)), times)
    turn = np.arange(len(rows)) - np.searchsorted(rows, rows)
    order = rows.tolist()
    return {h: [cells[row] for row in order] for h, cells in chunk.items()}, row_hash[rows] ^ turn


def backup_headings(first: str | None, sample: Columns) -> list[str]:
    """The first backup's column, and later ones that are numbered after it or headed like it."""
    if first is None or first not in sample:
        return []

    def holds_backups(heading: str) -> bool:
        units = (unit for cell in sample[heading] if not is_blank(cell) for unit in units_in(cell))
        return has_word(heading, BACKUP) and {bool(_CALL_SIGN.fullmatch(u)) for u in units} == {
            True
        }

    later = dropwhile(first.__ne__, sample)
    return [h for h in later if unnumbered(h) == unnumbered(first) or holds_backups(h)]


def unnumbered(heading: str) -> str:
    return _ORDINAL.sub("", heading_words(heading))


def joined_units(columns: Iterable[Sequence[str]]) -> list[str]:
    """By row: the units of several columns as one cell, for `units_in`."""
    rows = zip(*columns, strict=True)
    return [_NEXT_COLUMN.join(cell for cell in row if not is_blank(cell)) for row in rows]


def units_in(cell: str) -> list[str]:
    """The call signs in "E1, M2" or "E1 M2". "Smith, John" and "Car 12" are one each."""
    return list(dict.fromkeys(chain.from_iterable(map(_listed, cell.split(_NEXT_COLUMN)))))


def _listed(cell: str) -> Iterator[str]:
    parts = list(filter(None, _BETWEEN_UNITS.split(cell)))
    numbered = all(re.search(r"\d", part) and len(part) > 1 for part in parts)
    for part in parts if parts and numbered else [cell]:
        words = part.split()
        yield from words if words and all(map(_CALL_SIGN.fullmatch, words)) else [part]
