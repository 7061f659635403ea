"""The response after each step towards a plan, with a mark where the rest stop being worth it."""

import math
from dataclasses import dataclass
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from patrolcube.drawing.chart_parts import CENTRE, LINE_PX, RIGHT, paint_label, round_step
from patrolcube.drawing.theme import PAPER, Theme, mixed, pen
from patrolcube.solver.analysis.steps import Steps
from patrolcube.wording.words import tr

_AXIS_PX, _LEAST_TICK_PX, _MOST_GRID_LINES = 40, 26, 3


@dataclass(frozen=True)
class StepCurve:
    """The line is dashed across steps whose figures were not worked out."""

    steps: Steps
    picked: int | None = None
    """A number of steps, whose point is ringed."""

    def count_at(self, x: float, rect: QRectF) -> int:
        """The number of steps whose point is nearest to this position across the rectangle."""
        plot, last = _plot_in(rect), len(self.steps.steps)
        return min(max(round((x - plot.left()) / plot.width() * last), 0), last)

    def paint(self, painter: QPainter, rect: QRectF, theme: Theme = PAPER) -> None:
        last = len(self.steps.steps)
        figures = {count: self.steps.after(count) for count in range(last + 1)}
        values = {n: f.mean_response_min for n, f in figures.items() if f and not f.overloaded}
        if not (last and values):
            return
        plot = _plot_in(rect)
        grid_min = round_step((max(values.values()) - min(values.values())) / _MOST_GRID_LINES)
        low = math.floor(min(values.values()) / grid_min)
        high = max(math.ceil(max(values.values()) / grid_min), low + 1)

        def point(count: int, minutes: float) -> QPointF:
            height = (minutes / grid_min - low) / (high - low) * plot.height()
            return QPointF(plot.left() + count / last * plot.width(), plot.bottom() - height)

        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        title = QRectF(rect.left(), rect.top(), rect.width(), LINE_PX)
        paint_label(painter, title, tr("Mean response after each step (min)"), theme.ink, bold=True)
        self._paint_mark(painter, plot, theme)
        for level in range(low, high + 1):
            y = point(0, level * grid_min).y()
            painter.setPen(pen(theme.rule))
            painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y))
            box = QRectF(rect.left(), y - LINE_PX / 2, _AXIS_PX - 9, LINE_PX)
            paint_label(painter, box, tr("{n:.1f}", n=level * grid_min), theme.quiet_ink, RIGHT)
        for count in range(0, last + 1, math.ceil(last * _LEAST_TICK_PX / plot.width())):
            box = QRectF(point(count, 0).x() - 15, plot.bottom() + 4, 30, LINE_PX)
            paint_label(painter, box, tr("{n}", n=count), theme.quiet_ink, CENTRE)
        self._paint_line(painter, {n: point(n, value) for n, value in values.items()}, theme)
        painter.restore()

    def _paint_mark(self, painter: QPainter, plot: QRectF, theme: Theme) -> None:
        x = plot.left() + self.steps.worthwhile / len(self.steps.steps) * plot.width()
        worthwhile = QRectF(plot.topLeft(), QPointF(x, plot.bottom()))
        painter.fillRect(worthwhile, QColor(mixed(theme.ramp[0], theme.card, 0.35)))
        painter.setPen(pen(theme.quiet_ink))
        painter.drawLine(worthwhile.topRight(), worthwhile.bottomRight())
        box = QRectF(x + 6, plot.top() + 2, plot.right() - x - 6, LINE_PX)
        if self.steps.worthwhile < len(self.steps.steps):
            paint_label(painter, box, tr("★ The rest gain little"), theme.ink)

    def _paint_line(self, painter: QPainter, points: dict[int, QPointF], theme: Theme) -> None:
        for one, other in pairwise(points):
            line = pen(theme.ink, 1.6)
            line.setStyle(Qt.PenStyle.SolidLine if other == one + 1 else Qt.PenStyle.DashLine)
            painter.setPen(line)
            painter.drawLine(points[one], points[other])
        painter.setPen(pen(theme.ink, 1.6))
        painter.setBrush(QColor(theme.ink))
        for point in points.values():
            painter.drawEllipse(point, 2.2, 2.2)
        if self.picked in points:
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(points[self.picked], 7, 7)


def _plot_in(rect: QRectF) -> QRectF:
    return rect.adjusted(_AXIS_PX, LINE_PX + 8, -12, -LINE_PX - 4)
