"""Each logged week's mean response with its margin, against the band of the forecast."""

import math
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from patrolcube.drawing.chart_parts import (
    LINE_PX,
    RIGHT,
    paint_label,
    round_step,
    text_width,
)
from patrolcube.drawing.theme import PAPER, Theme, mixed, pen
from patrolcube.solver.review.review import Review
from patrolcube.wording import of_reviews
from patrolcube.wording.words import date, tr

_SCALE_PX, _DOT_PX, _MOST_STEPS = 34, 3.5, 5


@dataclass(frozen=True)
class ReviewChart:
    """Weeks before the adoption are hollow dots, and those since are solid."""

    review: Review
    theme: Theme = PAPER

    def paint(self, painter: QPainter, rect: QRectF) -> None:
        weeks, ink = self.review.weeks, self.theme.ink
        if not weeks:
            return
        title = QRectF(rect.left(), rect.top(), rect.width(), LINE_PX)
        paint_label(painter, title, of_reviews.weeks_title(), ink, bold=True)
        plot = rect.adjusted(_SCALE_PX, 2 * LINE_PX + 6, -4, -LINE_PX - 4)
        forecast, column_px = self.review.responses[0].forecast, plot.width() / len(weeks)
        low, high, step = self._scale()

        def y(minutes: float) -> float:
            return plot.bottom() - plot.height() * min(max((minutes - low) / (high - low), 0), 1)

        for tick in (low + step * n for n in range(round((high - low) / step) + 1)):
            painter.setPen(pen(self.theme.rule, 0.5))
            painter.drawLine(QPointF(plot.left(), y(tick)), QPointF(plot.right(), y(tick)))
            box = QRectF(rect.left(), y(tick) - LINE_PX / 2, _SCALE_PX - 6, LINE_PX)
            paint_label(painter, box, tr("{number:g}", number=round(tick, 1)), ink, RIGHT)
        adopted_x = plot.left() + column_px * sum(not week.is_after for week in weeks)
        top, bottom = (y(forecast.mean_min + way * forecast.margin_min) for way in (1, -1))
        band = QColor(mixed(self.theme.station, self.theme.card, 0.22))
        painter.fillRect(QRectF(adopted_x, top, plot.right() - adopted_x, bottom - top), band)
        painter.setPen(pen(self.theme.station, 1.5))
        level = y(forecast.mean_min)
        painter.drawLine(QPointF(adopted_x, level), QPointF(plot.right(), level))
        self._paint_adoption(painter, plot, adopted_x)
        every = math.ceil((max(text_width(date(week.first)) for week in weeks) + 16) / column_px)
        for index, week in enumerate(weeks):
            x, mean_min = plot.left() + (index + 0.5) * column_px, week.response.mean_min
            painter.setPen(pen(ink, 1))
            ends = (QPointF(x, y(mean_min + way * week.response.margin_min)) for way in (1, -1))
            painter.drawLine(*ends)
            painter.setBrush(QColor(ink if week.is_after else self.theme.card))
            painter.drawEllipse(QPointF(x, y(mean_min)), _DOT_PX, _DOT_PX)
            if index % every == 0:
                self._paint_date(painter, plot, x - column_px / 2, date(week.first))

    def _paint_date(self, painter: QPainter, plot: QRectF, x: float, text: str) -> None:
        if x + 3 + text_width(text) <= plot.right():
            painter.drawLine(QPointF(x, plot.bottom()), QPointF(x, plot.bottom() + 8))
            box = QRectF(x + 3, plot.bottom() + 4, plot.right() - x, LINE_PX)
            paint_label(painter, box, text, self.theme.ink)

    def _scale(self) -> tuple[float, float, float]:
        """Its ends and its step. A short week's wide margin may run off it."""
        shown = [week.response for week in self.review.weeks] + [self.review.responses[0].forecast]
        usual_min = sorted(each.margin_min for each in shown)[len(shown) // 2]
        room_min = 1.5 * max(usual_min, shown[-1].margin_min)
        low = max(min(each.mean_min for each in shown) - room_min, 0)
        high = max(each.mean_min for each in shown) + room_min
        step = round_step((high - low) / _MOST_STEPS)
        return step * math.floor(low / step), step * (math.floor(high / step) + 1), step

    def _paint_adoption(self, painter: QPainter, plot: QRectF, x: float) -> None:
        dashed, ink = pen(self.theme.ink, 1), self.theme.ink
        dashed.setStyle(Qt.PenStyle.DashLine)
        painter.setPen(dashed)
        painter.drawLine(QPointF(x, plot.top() - LINE_PX), QPointF(x, plot.bottom()))
        line = QRectF(plot.left(), plot.top() - LINE_PX - 2, plot.width(), LINE_PX)
        before, after = QRectF(line), QRectF(line)
        before.setRight(x - 6)
        after.setLeft(x + 6)
        paint_label(painter, before, tr("Before"), ink, RIGHT)
        paint_label(painter, after, tr("After; the band is the forecast"), ink)
