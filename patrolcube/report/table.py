"""Tables whose cells wrap, and whose head is repeated on every page."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import zip_longest

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from patrolcube.drawing.theme import PAPER, pen
from patrolcube.report.flow import Strip
from patrolcube.report.text import BODY, STRONG, Style
from patrolcube.solver.arrays import Floats

_GUTTER_PX = 14
_PADDING_PX, _CLOSE_PADDING_PX = 3.5, 1.5
_FEWEST_ROWS_ON_A_PAGE = 3
_TALLEST_KEPT_WHOLE_PX = 360
_STRESSED = replace(STRONG, colour="#8f2500")


class Emphasised(str):
    """Text that the reader must not miss."""


Cell = str | Callable[[QPainter, QRectF], None]
"""Text, or a drawing one line high."""


@dataclass(frozen=True)
class Column:
    """A column's head and alignment."""

    title: str
    right: bool = False
    width_px: float = 0
    """For a column of drawings, or one whose head must not wrap. The others share the rest."""


@dataclass(frozen=True)
class Table:
    """Rows as wide as the page. A short table is never split, nor the ends of a long one."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    space_before: float = 10
    size_px: int = BODY.size_px
    """Of its text. The rows of a smaller table are closer too."""

    @classmethod
    def of_figures(cls, cells: Sequence[Sequence[str]]) -> "Table":
        """The first row is the heads, and the first column names the rows."""
        heads, *rows = cells
        return cls([Column(head, right=place > 0) for place, head in enumerate(heads)], rows)

    def strips(self, width: float) -> Iterator[Strip]:
        widths = self._widths(width - _GUTTER_PX * (len(self.columns) - 1))
        titles = self._row(
            [column.title for column in self.columns], widths, self._strong, PAPER.ink
        )
        head = tuple(replace(strip, keep_with_next=True) for strip in titles)
        yield replace(head[0], space_before=self.space_before)
        yield from head[1:]
        rows = [list(self._row(row, widths, self._body, PAPER.rule)) for row in self.rows]
        is_short = sum(strip.height for row in rows for strip in row) <= _TALLEST_KEPT_WHOLE_PX
        for done, row in enumerate(rows, start=1):
            left = len(rows) - done
            held = left > 0 and (is_short or min(done, left) < _FEWEST_ROWS_ON_A_PAGE)
            for strip in row:
                yield replace(strip, head=head, keep_with_next=strip.keep_with_next or held)

    @property
    def _body(self) -> Style:
        return replace(BODY, size_px=self.size_px)

    @property
    def _strong(self) -> Style:
        return replace(STRONG, size_px=self.size_px)

    def _widths(self, room: float) -> list[float]:
        """Room goes first to whole words, then to cells and half titles, then to whole titles."""
        widths, needs = np.zeros(len(self.columns)), map(self._needs, range(len(self.columns)))
        for wanted in np.transpose(list(needs)):
            widths += _shared_out(np.maximum(wanted - widths, 0), room - widths.sum())
        stretchy = np.array([not column.width_px for column in self.columns]) * widths
        return list(widths + (room - widths.sum()) * stretchy / stretchy.sum())

    def _needs(self, index: int) -> tuple[float, float, float]:
        column = self.columns[index]
        texts = [cell for row in self.rows if isinstance(cell := row[index], str)]
        word_px = column.width_px or self._strong.longest_word(column.title)
        cell_px = max((_style_of(text, self._body).width(text) for text in texts), default=0)
        title_px = self._strong.width(column.title)
        return word_px + 1, max(cell_px, 0.6 * title_px) + 1, title_px + 1

    def _row(
        self, cells: Sequence[Cell], widths: list[float], style: Style, rule: str
    ) -> Iterator[Strip]:
        """A strip for each line, so that even a row taller than a page can be printed."""
        styles = [_style_of(cell, style) for cell in cells]
        wrapped: list[Sequence[Cell]] = [
            own.wrap(cell, width) if isinstance(cell, str) else [cell]
            for cell, width, own in zip(cells, widths, styles, strict=True)
        ]
        padding_px = _PADDING_PX if self.size_px >= BODY.size_px else _CLOSE_PADDING_PX
        for number, line in enumerate(zip_longest(*wrapped, fillvalue="")):
            paint = partial(self._paint_line, line, widths, styles)
            yield Strip(style.line_px, paint, 0 if number else padding_px, keep_with_next=True)
        yield Strip(padding_px, partial(_paint_rule, rule))

    def _paint_line(
        self,
        cells: Sequence[Cell],
        widths: list[float],
        styles: list[Style],
        painter: QPainter,
        rect: QRectF,
    ) -> None:
        left = rect.left()
        for cell, width, style, column in zip(cells, widths, styles, self.columns, strict=True):
            box = QRectF(left, rect.top(), width, rect.height())
            if isinstance(cell, str):
                style.paint(cell, painter, box, right=column.right)
            else:
                cell(painter, box)
            left += width + _GUTTER_PX


def on_two_lines(head: str) -> str:
    """A column's head for a table on screen, broken at the space nearest its middle."""
    spaces = [index for index, letter in enumerate(head) if letter == " "]
    if not spaces:
        return head
    middle = min(spaces, key=lambda index: abs(2 * index - len(head)))
    return f"{head[:middle]}\n{head[middle + 1 :]}"


def _style_of(cell: Cell, usual: Style) -> Style:
    return replace(_STRESSED, size_px=usual.size_px) if isinstance(cell, Emphasised) else usual


def _shared_out(wanted: Floats, room: float) -> Floats:
    """Modest wants are met in full, and the greatest get equal shares of what is left."""
    given = np.zeros(len(wanted))
    for served, index in enumerate(np.argsort(wanted)):
        given[index] = min(wanted[index], (room - given.sum()) / (len(wanted) - served))
    return given


def _paint_rule(colour: str, painter: QPainter, rect: QRectF) -> None:
    painter.setPen(pen(colour, 0.6))
    painter.drawLine(rect.bottomLeft(), rect.bottomRight())
