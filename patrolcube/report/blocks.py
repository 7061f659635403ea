"""The report's building blocks: paragraphs, figures and page heads."""

import datetime
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from math import inf

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from patrolcube.drawing.theme import PAPER, pen
from patrolcube.report.flow import Block, Page, PageBreak, Strip, paginate, paint_page
from patrolcube.report.logo import LOGO_SIZE_PX, paint_logo
from patrolcube.report.text import BODY, HEADING, NOTE, STRONG, TITLE, Style
from patrolcube.solver.project import Project
from patrolcube.wording import words
from patrolcube.wording.words import tr

_INDENT_PX = 14
_GAP_PX = 20
_SHRINKING_STEP = 0.97
_FIGURE = Style(21, bold=True)
_VERDICT = Style(14, bold=True)


@dataclass(frozen=True)
class Paragraph:
    """Wrapped text, which leaves no single line at the foot or the top of a page."""

    text: str
    style: Style = BODY
    space_before: float = 6
    keep_with_next: bool = False
    starts_section: bool = False

    def strips(self, width: float) -> Iterator[Strip]:
        lines = self.style.wrap(self.text, width)
        for number, line in enumerate(lines):
            strands_a_line = len(lines) > 1 and number in (0, len(lines) - 2)
            yield Strip(
                self.style.line_px,
                partial(self._paint_line, number, line),
                space_before=0 if number else self.space_before,
                keep_with_next=self.keep_with_next or strands_a_line,
                starts_section=self.starts_section,
            )

    def _paint_line(self, number: int, line: str, painter: QPainter, rect: QRectF) -> None:
        self.style.paint(line, painter, rect)


class Bullet(Paragraph):
    """An item of a list."""

    def strips(self, width: float) -> Iterator[Strip]:
        return super().strips(width - _INDENT_PX)

    def _paint_line(self, number: int, line: str, painter: QPainter, rect: QRectF) -> None:
        if number == 0:
            self.style.paint("•", painter, rect)
        self.style.paint(line, painter, rect.adjusted(_INDENT_PX, 0, 0, 0))


def heading(text: str) -> Paragraph:
    """A section's title."""
    return Paragraph(text, HEADING, space_before=22, keep_with_next=True, starts_section=True)


def note(*sentences: str) -> Paragraph:
    """Small print between a heading and its table."""
    return Paragraph(" ".join(sentences), NOTE, space_before=2, keep_with_next=True)


@dataclass(frozen=True)
class Illustrated:
    """A few short blocks, with a drawing at their right."""

    blocks: Sequence[Block]
    paint: Callable[[QPainter, QRectF], None]
    size: QSizeF
    space_before: float = 0
    fills_page: bool = False
    """Whether the drawing grows into the room that its page has left."""

    def strips(self, width: float) -> Iterator[Strip]:
        room = width - self.size.width() - _GAP_PX
        [column] = paginate(self.blocks, QSizeF(room, inf))
        height = max(column[-1][1].bottom(), self.size.height())
        paint = partial(self._paint, column)
        grows = self.fills_page
        yield Strip(height, paint, self.space_before, fills_page=grows, shrinks=not grows)

    def _paint(self, column: Page, painter: QPainter, rect: QRectF) -> None:
        painter.translate(rect.topLeft())
        paint_page(painter, column)
        height = rect.height() if self.fills_page else self.size.height()
        self.paint(painter, QRectF(rect.width() - self.size.width(), 0, self.size.width(), height))


@dataclass(frozen=True)
class TwoColumns:
    """A few short blocks, divided so that the taller column is as short as it can be."""

    blocks: Sequence[Block]

    def strips(self, width: float) -> Iterator[Strip]:
        size = QSizeF((width - _GAP_PX) / 2, inf)
        divisions = (
            [paginate(part, size)[0] for part in (self.blocks[:at], self.blocks[at:]) if part]
            for at in range(len(self.blocks))
        )
        columns = min(divisions, key=self._height)
        yield Strip(self._height(columns), partial(self._paint, columns), space_before=2)

    @staticmethod
    def _height(columns: list[Page]) -> float:
        return max(column[-1][1].bottom() for column in columns)

    @staticmethod
    def _paint(columns: list[Page], painter: QPainter, rect: QRectF) -> None:
        painter.translate(rect.topLeft())
        for column in columns:
            paint_page(painter, column)
            painter.translate((rect.width() + _GAP_PX) / 2, 0)


@dataclass(frozen=True)
class Figure:
    """A drawing as wide as the page. One that `fills_page` stretches or shrinks to do so."""

    paint: Callable[[QPainter, QRectF], None]
    height: float
    fills_page: bool = False

    def strips(self, width: float) -> Iterator[Strip]:
        yield Strip(self.height, self.paint, space_before=10, fills_page=self.fills_page)


@dataclass(frozen=True)
class OnePage:
    """Blocks that have a page to themselves, and are made smaller if they would run over it."""

    blocks: Sequence[Block]

    def strips(self, width: float) -> Iterator[Strip]:
        yield Strip(1, partial(_paint_to_fit, self.blocks), starts_page=True, fills_page=True)
        yield from PageBreak().strips(width)


@dataclass(frozen=True)
class HalfPages:
    """Two sets of blocks on one page, each made to fit its half, with a line to cut along."""

    upper: Sequence[Block]
    lower: Sequence[Block] = ()

    def strips(self, width: float) -> Iterator[Strip]:
        yield Strip(1, self._paint, starts_page=True, fills_page=True)
        yield from PageBreak().strips(width)

    def _paint(self, painter: QPainter, rect: QRectF) -> None:
        middle, height = rect.center().y(), rect.height() / 2 - _GAP_PX
        dashed = pen(PAPER.quiet_ink, 0.6)
        dashed.setDashPattern([8, 8])
        painter.setPen(dashed)
        painter.drawLine(QPointF(rect.left(), middle), QPointF(rect.right(), middle))
        for blocks, top in ((self.upper, rect.top()), (self.lower, middle + _GAP_PX)):
            _paint_to_fit(blocks, painter, QRectF(rect.left(), top, rect.width(), height))


def _paint_to_fit(blocks: Sequence[Block], painter: QPainter, rect: QRectF) -> None:
    scale = 1.0
    while len(pages := paginate(blocks, rect.size() / scale)) > 1 or any(
        box.bottom() > rect.height() / scale + 1 for _, box in pages[0]
    ):
        scale *= _SHRINKING_STEP
    painter.save()
    painter.translate(rect.topLeft())
    painter.scale(scale, scale)
    paint_page(painter, pages[0])
    painter.restore()


@dataclass(frozen=True)
class Banner:
    """Good or bad news, told by a tick or a cross as well as by colour."""

    text: str
    good: bool

    def strips(self, width: float) -> Iterator[Strip]:
        lines = _VERDICT.wrap(self.text, width - 52)
        yield Strip(len(lines) * _VERDICT.line_px + 14, partial(self._paint, lines), space_before=9)

    def _paint(self, lines: list[str], painter: QPainter, rect: QRectF) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor("#e2f3ec" if self.good else "#fce8e2"))
        painter.drawRoundedRect(rect, 5, 5)
        painter.setPen(pen("#0b7a55" if self.good else PAPER.not_close, 3))
        tick = [[(-7, 0), (-2, 5), (7, -6)]]
        cross = [[(-6, -6), (6, 6)], [(-6, 6), (6, -6)]]
        for stroke in tick if self.good else cross:
            points = [QPointF(rect.left() + 22 + x, rect.center().y() + y) for x, y in stroke]
            painter.drawPolyline(QPolygonF(points))
        for number, line in enumerate(lines):
            _VERDICT.paint(line, painter, rect.translated(42, 7 + number * _VERDICT.line_px))


@dataclass(frozen=True)
class KeyFigures:
    """Large numbers side by side. A caption may have line breaks."""

    captioned_values: Sequence[tuple[str, str]]
    space_before: float = 14
    keep_with_next: bool = False

    @classmethod
    def beside_today(
        cls, figures: Mapping[str, str], today: Mapping[str, str], space_before: float
    ) -> "KeyFigures":
        """Both are by label. Each caption ends with today's value, where there is one."""
        tiles = [
            (
                f"{label}\n{tr('Today: {value}', value=today[label])}" if label in today else label,
                value,
            )
            for label, value in figures.items()
        ]
        return cls(tiles, space_before)

    def strips(self, width: float) -> Iterator[Strip]:
        tile_px = width / len(self.captioned_values)
        tiles = [
            ([line for part in text.splitlines() for line in NOTE.wrap(part, tile_px - 18)], value)
            for text, value in self.captioned_values
        ]
        height = _FIGURE.line_px + NOTE.line_px * max(len(caption) for caption, _ in tiles)
        yield Strip(height, partial(self._paint, tiles), self.space_before, self.keep_with_next)

    @staticmethod
    def _paint(tiles: list[tuple[list[str], str]], painter: QPainter, rect: QRectF) -> None:
        for number, (caption, value) in enumerate(tiles):
            tile = rect.translated(number * rect.width() / len(tiles), 0)
            painter.fillRect(QRectF(tile.left(), tile.top(), 2, tile.height()), PAPER.rule)
            _FIGURE.paint(value, painter, tile.translated(10, 0))
            for row, line in enumerate(caption):
                NOTE.paint(line, painter, tile.translated(10, _FIGURE.line_px + row * NOTE.line_px))


def page_head(
    project: Project,
    title: str,
    *facts: str,
    of_shift: bool = True,
    day: datetime.date | None = None,
) -> Iterator[Block]:
    """Start a page with a title, a line of facts and the date, the shift, and any logo."""
    dated = " · ".join(filter(None, [*facts, words.date(day or datetime.date.today())]))
    lines, logo = [Paragraph(title, TITLE, 0), Paragraph(dated, BODY, 0)], project.report.logo
    if of_shift and project.shift.name:
        lines.append(Paragraph(tr("Shift: {shift}", shift=project.shift.label), STRONG, 0))
    yield PageBreak()
    yield from [Illustrated(lines, partial(paint_logo, logo), LOGO_SIZE_PX)] if logo else lines


def study_head(project: Project, title: str, *facts: str) -> Iterator[Block]:
    """The same for a study of all shifts together."""
    return page_head(project, title, project.report.station, project.title, *facts, of_shift=False)
