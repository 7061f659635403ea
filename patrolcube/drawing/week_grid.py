"""One measure of the week as a grid of days by hours, for screen and paper."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from patrolcube.drawing.chart_parts import (
    CENTRE,
    LINE_PX,
    TEXT_PX,
    paint_label,
    round_step,
    text_width,
)
from patrolcube.drawing.theme import PAPER, Theme, mixed
from patrolcube.solver.arrays import Floats
from patrolcube.solver.hours import WEEK_HOURS, day_names
from patrolcube.wording.of_weeks import Bad, HourlyMeasure
from patrolcube.wording.words import NO_FIGURE, tr

_MOST_STEPS = 6
_OUTLIERS = 0.05
"""The share of hours that may lie beyond the scale's bad end, so that they do not flatten it."""
_SMALLEST_TEXT_PX = 8
_SWATCH_PX = 44
_KEY_PX = 28


@dataclass(frozen=True)
class WeekGrid:
    """Monday is on top. Shades of one hue tell the order, so that it shows without colour too.

    Each cell has its figure, where there is room.
    """

    measure: HourlyMeasure
    theme: Theme = PAPER

    @cached_property
    def edges(self) -> Floats:
        """The round values at which one shade gives way to the next."""
        values, bad = self.measure.values, self.measure.bad
        if not len(values := values[np.isfinite(values)]):
            return np.zeros(0)
        shares = _OUTLIERS * (bad == Bad.LOW), 1 - _OUTLIERS * (bad == Bad.HIGH)
        low, high = np.quantile(values, shares)
        # A scale much finer than the figures themselves would show only chance.
        step = round_step(max((high - low) / _MOST_STEPS, high / 25))
        first = math.floor(low / step + 1e-9) + 1
        return np.round(step * np.arange(first, max(math.ceil(high / step - 1e-9), first + 1)), 6)

    def paint(self, painter: QPainter, rect: QRectF) -> None:
        """The title, the hours, the cells and the key. It needs a height of 140 pixels or more."""
        theme, cells = self.theme, self._cells(rect)
        title = QRectF(rect.left(), rect.top(), rect.width(), LINE_PX)
        paint_label(painter, title, self.measure.title, theme.ink, size_px=12, bold=True)
        for hour in range(0, 24, 1 if cells.width() > 24 * 20 else 3):
            above = QRectF(self.cell(rect, hour).left(), cells.top() - LINE_PX, 20, LINE_PX)
            paint_label(painter, above, f"{hour:02}", theme.quiet_ink, size_px=10)
        for day, name in enumerate(day_names()):
            beside = self.cell(rect, 24 * day)
            beside.setLeft(rect.left())
            paint_label(painter, beside, name, theme.ink, size_px=10)
        self._paint_cells(painter, rect)
        self._paint_key(painter, QPointF(cells.left(), cells.bottom() + 6), cells.width())

    def cell(self, rect: QRectF, hour: int) -> QRectF:
        """Where an hour of the week lies, when the grid is painted in `rect`."""
        cells, (day, column) = self._cells(rect), divmod(hour, 24)
        width, height = cells.width() / 24, cells.height() / 7
        return QRectF(cells.left() + column * width, cells.top() + day * height, width, height)

    def hour_at(self, rect: QRectF, point: QPointF) -> int | None:
        """The hour of the week whose cell holds the point, if any does."""
        return next((h for h in range(WEEK_HOURS) if self.cell(rect, h).contains(point)), None)

    def shade(self, value: float) -> str:
        """The worse or the larger the value, the more it stands out from the ground."""
        return self._shades[int(np.searchsorted(self.edges, value + 1e-9))]

    @cached_property
    def _shades(self) -> list[str]:
        bad = self.measure.bad
        hue = self.theme.station if bad == Bad.NEITHER else self.theme.ramp[4]
        strengths = np.linspace(0.08, 1, max(len(self.edges) + 1, 4))[: len(self.edges) + 1]
        shades = [mixed(hue, self.theme.card, strength) for strength in strengths]
        return shades[::-1] if bad == Bad.LOW else shades

    @cached_property
    def _names_px(self) -> float:
        return max(text_width(name, 10) for name in day_names()) + 6

    def _cells(self, rect: QRectF) -> QRectF:
        return rect.adjusted(self._names_px, 2 * LINE_PX, 0, -_KEY_PX)

    def _paint_cells(self, painter: QPainter, rect: QRectF) -> None:
        texts, room = [self._figure(hour) for hour in range(WEEK_HOURS)], self.cell(rect, 0)
        widest = max(map(text_width, set(texts)))
        size_px = int(min(TEXT_PX, TEXT_PX * (room.width() - 3) / widest, room.height() - 2))
        for hour, (value, text) in enumerate(zip(self.measure.values, texts, strict=True)):
            cell = self.cell(rect, hour).adjusted(0, 0, -1, -1)
            if not math.isfinite(value):
                paint_label(painter, cell, NO_FIGURE, self.theme.quiet_ink, CENTRE)
                continue
            painter.fillRect(cell, shade := QColor(self.shade(value)))
            if size_px >= _SMALLEST_TEXT_PX:
                is_dark = 0.3 * shade.redF() + 0.59 * shade.greenF() + 0.11 * shade.blueF() < 0.5
                ink = "#ffffff" if is_dark else "#000000"
                paint_label(painter, cell, text, ink, CENTRE, size_px=size_px)

    def _figure(self, hour: int) -> str:
        if not math.isfinite(value := self.measure.values[hour]):
            return NO_FIGURE
        if self.measure.is_percent:
            return str(math.floor(value + 1e-9))
        return tr("{value:.1f}", value=value) if value < 9.95 else f"{value:.0f}"

    def _paint_key(self, painter: QPainter, top_left: QPointF, room_px: float) -> None:
        """A bar of the shades, with each edge's value under the join that it marks."""
        if not len(self.edges):
            return
        width = min(_SWATCH_PX, room_px / len(self._shades))
        for step, shade in enumerate(self._shades):
            painter.fillRect(QRectF(top_left.x() + step * width, top_left.y(), width - 1, 8), shade)
        for step, edge in enumerate(self.edges):
            under = QRectF(top_left.x() + (step + 0.5) * width, top_left.y() + 9, width, 13)
            text = tr("{value:g}", value=edge)
            paint_label(painter, under, text, self.theme.quiet_ink, CENTRE, size_px=10)
