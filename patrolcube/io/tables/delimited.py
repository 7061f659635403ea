"""Rows from text with a separator between its cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice, tee

from patrolcube.io.tables.grids import ROWS_INSPECTED, Grid, Row
from patrolcube.wording.words import tr_count

_SEPARATORS = "\t;|,"
_HINT = re.compile(r'"?sep=(.)', re.IGNORECASE)


def delimited_grid(name: str, open_text: Callable[[], io.TextIOBase], head: str, size: int) -> Grid:
    """`head` is how the text begins, and `size` about how many lines it has."""
    layout, notes = _guess_layout(head), list[str]()

    def rows() -> Iterator[Row]:
        unclosed: list[int] = []
        with open_text() as text:
            hint_lines = len(list(islice(text, bool(_HINT.match(head)))))
            yield from _rows(text, hint_lines, layout, unclosed)
        if unclosed and (note := _unclosed_note(name, unclosed)) not in notes:
            notes.append(note)

    return Grid(name, rows, size, notes)


@dataclass(frozen=True)
class _Layout:
    separator: str
    width: int
    """How many cells most rows have."""

    def split(self, line: str) -> list[str]:
        """The cells of one line. A quote that is left open ends with its own cell."""
        cells, *rest = csv.reader([line, ""], delimiter=self.separator, skipinitialspace=True)
        if rest or not cells:
            return cells
        missing = max(self.width - len(cells), 0)
        return cells[:-1] + cells[-1].rstrip("\r\n").rsplit(self.separator, missing)

    def are_rows(self, lines: list[str], cells: list[str]) -> bool:
        """Whether lines that quotes have joined into `cells` are in truth rows of their own."""
        widths = [line.count(self.separator) + 1 for line in lines if line.strip()]
        if 2 * max(widths[1:], default=0) <= self.width:
            return False
        if len(cells) > self.width or not self._is_well_quoted(lines):
            return True
        if not 2 < self.width <= min(widths):
            return False
        # An inch mark may have closed the quote by chance. Then every line looks like the first.
        rows = [self.split(line) for line in lines if line.strip()]
        begin_alike = len({any(map(str.isdigit, row[0])) for row in rows}) == 1
        return begin_alike and min(map(len, rows)) >= self.width

    def _is_well_quoted(self, lines: list[str]) -> bool:
        try:
            next(csv.reader(lines, delimiter=self.separator, skipinitialspace=True, strict=True))
        except csv.Error:
            return False
        return True


def _guess_layout(head: str) -> _Layout:
    """The separator is the one that gives the most rows of one width."""

    def widths(separator: str) -> Counter[int]:
        rows = csv.reader(io.StringIO(head, newline=""), delimiter=separator)
        return Counter(len(row) for row in islice(rows, ROWS_INSPECTED) if len(row) > 1)

    def regularity(separator: str) -> int:
        found = widths(separator)
        return found.total() + max(found.values(), default=0)

    hint = _HINT.match(head)
    separator = hint[1] if hint and hint[1] not in '"\r ' else max(_SEPARATORS, key=regularity)
    found = widths(separator)
    return _Layout(separator, max(found, key=lambda width: (found[width], width), default=1))


def _rows(lines: Iterable[str], line: int, layout: _Layout, unclosed: list[int]) -> Iterator[Row]:
    """`line` lines have been read. Those that leave a quote open are added to `unclosed`."""
    while True:
        ahead, lines = tee(lines)  # `lines` keeps a row behind, to start again from
        reader = csv.reader(ahead, delimiter=layout.separator, skipinitialspace=True)
        start = line
        try:
            for cells in reader:
                end = start + reader.line_num
                if end > line + 1:
                    lines, again = tee(lines)
                    joined = list(islice(again, end - line))
                    if layout.are_rows(joined, cells):
                        break
                    lines = again
                else:
                    next(lines)
                line = end
                yield line, cells
            else:
                return
        except csv.Error:  # a cell longer than any that is meant
            if start + reader.line_num == line + 1:
                raise
        line += 1
        unclosed.append(line)
        yield line, layout.split(next(lines))


def _unclosed_note(name: str, lines: list[int]) -> str:
    return tr_count(
        "Line {line} of “{file}” opens a quote and does not close it. "
        "The quote was ended there, and the rows below it were read.",
        "{n:,} lines of “{file}”, the first being line {line}, open a quote and do not close it. "
        "Each quote was ended on its line, and the rows below it were read.",
        len(lines),
        file=name,
        line=lines[0],
    )
