"""The staffing study's two pictures, for screen and paper."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from patrolcube.drawing.chart_parts import (
    CENTRE,
    LEFT,
    LINE_PX,
    RIGHT,
    paint_label,
    round_step,
    text_width,
)
from patrolcube.drawing.theme import PAPER, Theme, mixed, pen
from patrolcube.solver.arrays import Floats
from patrolcube.solver.hours import day_names
from patrolcube.solver.staffing.study import Staffing
from patrolcube.wording.words import tr

_SCALE_PX, _GAP_PX = 34, 28
_MOST_STEPS = 5
_LEAST_SPAN = 0.1
"""Of the slowest response. A narrower scale would make much of nothing."""


@dataclass(frozen=True)
class CoverChart:
    """The week's calls by the hour, under the units on duty today and as proposed."""

    staffing: Staffing
    theme: Theme = PAPER
    height = 170

    def paint(self, painter: QPainter, rect: QRectF) -> None:
        """Fill the rectangle."""
        plot = rect.adjusted(_SCALE_PX, 2 * LINE_PX + 8, -_SCALE_PX, -LINE_PX)
        calls, lines = self.staffing.week.calls_per_hour, self._lines()
        most_units = max(1.0, *(units.max() for _, units, _ in lines))
        units_step = round_step(max(most_units / _MOST_STEPS, 1))
        steps = math.floor(most_units / units_step + 1e-9) + 1
        calls_step = _fine_step(calls.max() / steps)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        outline = _stairs(plot, calls / (steps * calls_step))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self._calls_colour)
        painter.drawPolygon(QPolygonF([plot.bottomLeft(), *outline, plot.bottomRight()]))
        self._paint_days(painter, plot)
        self._paint_scales(painter, plot, steps, units_step, calls_step)
        for _, units, line in lines:
            painter.setPen(line)
            painter.drawPolyline(QPolygonF(_stairs(plot, units / (steps * units_step))))
        self._paint_key(painter, QRectF(plot.left(), rect.top(), plot.width(), LINE_PX))
        painter.restore()

    @property
    def _calls_colour(self) -> QColor:
        return QColor(mixed(self.theme.quiet_ink, self.theme.card, 0.25))

    def _lines(self) -> list[tuple[str, Floats, QPen]]:
        """They differ in dash and weight as well as hue."""
        proposed = tr("Units proposed"), self.staffing.week.on_duty, pen(self.theme.station, 1.8)
        if not (today := self.staffing.today):
            return [proposed]
        dashed = pen(self.theme.ramp[3], 1.5, Qt.PenCapStyle.FlatCap)
        dashed.setDashPattern([2.5, 1.5])
        return [proposed, (tr("Units today"), today.on_duty, dashed)]

    def _paint_days(self, painter: QPainter, plot: QRectF) -> None:
        day_px = plot.width() / 7
        for day, name in enumerate(day_names()):
            box = QRectF(plot.left() + day * day_px, plot.bottom() + 2, day_px, LINE_PX - 2)
            paint_label(painter, box, name, self.theme.ink, CENTRE)
        painter.setPen(pen(self.theme.street, 0.6))
        for x in np.linspace(plot.left(), plot.right(), 8):
            painter.drawLine(QLineF(x, plot.top(), x, plot.bottom() + 5))

    def _paint_scales(
        self, painter: QPainter, plot: QRectF, steps: int, units_step: float, calls_step: float
    ) -> None:
        ink = self.theme.quiet_ink
        titles = QRectF(plot.left(), plot.top() - LINE_PX - 6, plot.width(), LINE_PX)
        titles.adjust(-_SCALE_PX, 0, _SCALE_PX, 0)
        is_mixed = len({unit.type for tour in self.staffing.tours for unit in tour.plan}) > 1
        units = tr("Units on duty, of all types") if is_mixed else tr("Units on duty")
        paint_label(painter, titles, units, ink, LEFT, size_px=10)
        paint_label(painter, titles, tr("Calls per hour"), ink, RIGHT, size_px=10)
        for step in range(steps + 1):
            y = plot.bottom() - plot.height() * step / steps
            _paint_level(painter, plot, y, step * units_step, self.theme)
            box = QRectF(plot.right() + 5, y - 6, _SCALE_PX - 5, 12)
            paint_label(painter, box, tr("{value:g}", value=step * calls_step), ink, size_px=10)

    def _paint_key(self, painter: QPainter, key: QRectF) -> None:
        middle = key.center().y()
        for label, _, line in self._lines():
            painter.setPen(line)
            painter.drawLine(QLineF(key.left(), middle, key.left() + 22, middle))
            paint_label(painter, key.adjusted(28, 0, 0, 0), label, self.theme.ink, bold=True)
            key.setLeft(key.left() + text_width(label, bold=True) + 50)
        painter.fillRect(QRectF(key.left(), middle - 5, 22, 10), self._calls_colour)
        paint_label(painter, key.adjusted(28, 0, 0, 0), tr("Calls"), self.theme.ink, bold=True)


@dataclass(frozen=True)
class CurveChart:
    """Mean response against officers, for all calls and for the most urgent of several priorities.

    A large dot marks the proposal.
    """

    staffing: Staffing
    officers: Sequence[int]
    """On the payroll, at each point of the study's curve."""
    theme: Theme = PAPER
    height = 190

    def paint(self, painter: QPainter, rect: QRectF) -> None:
        """Fill the rectangle."""
        curve, responses = self.staffing.curve, self.staffing.week.responses
        panels = {tr("Mean response (min)"): [point.mean_response_min for point in curve]}
        if len(responses) > 1:
            title = tr("Mean response, priority {name} (min)", name=responses[0].priority)
            panels = {title: [point.first_priority_min for point in curve]} | panels
        width = (rect.width() + _GAP_PX) / len(panels) - _GAP_PX
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for place, (title, minutes) in enumerate(panels.items()):
            panel = QRectF(rect.left() + place * (width + _GAP_PX), rect.top(), width, LINE_PX)
            paint_label(painter, panel, title, self.theme.ink, bold=True)
            panel.setBottom(rect.bottom())
            self._paint_panel(
                painter, panel.adjusted(_SCALE_PX, LINE_PX + 18, 0, -2 * LINE_PX), minutes
            )
        painter.restore()

    def _paint_panel(self, painter: QPainter, plot: QRectF, minutes: list[float]) -> None:
        """A point at which the queue never clears is left out."""
        theme, known = self.theme, [value for value in minutes if math.isfinite(value)]
        if not known:
            return
        step = round_step(max(max(known) - min(known), _LEAST_SPAN * max(known)) / 4)
        low = math.floor(min(known) / step)
        steps = math.floor(max(known) / step) + 1 - low
        for level in range(steps + 1):
            y = plot.bottom() - plot.height() * level / steps
            _paint_level(painter, plot, y, (low + level) * step, theme)
        fewest, span = min(self.officers), max(max(self.officers) - min(self.officers), 1)
        dots: list[QPointF] = []
        painter.setBrush(QColor(theme.station))
        for point, officers, value in zip(self.staffing.curve, self.officers, minutes, strict=True):
            x = plot.left() + plot.width() * (0.08 + 0.84 * (officers - fewest) / span)
            is_proposal = point.changed is None
            box = QRectF(x - 40, plot.bottom() + 2, 80, LINE_PX - 2)
            paint_label(painter, box, tr("{n:,}", n=officers), theme.ink, CENTRE, bold=is_proposal)
            if not math.isfinite(value):
                continue
            dots.append(QPointF(x, plot.bottom() - plot.height() * (value / step - low) / steps))
            painter.setPen(Qt.PenStyle.NoPen)
            painter.drawEllipse(dots[-1], *[5 if is_proposal else 2.5] * 2)
            if is_proposal:
                box = QRectF(x + 6, dots[-1].y() - LINE_PX - 3, plot.right() - x, LINE_PX)
                paint_label(painter, box, tr("Proposal"), theme.ink, bold=True)
        painter.setPen(pen(theme.station, 1.6))
        painter.drawPolyline(QPolygonF(dots))
        box = QRectF(plot.left(), plot.bottom() + LINE_PX, plot.width(), LINE_PX)
        paint_label(painter, box, tr("Officers on the payroll"), theme.quiet_ink, CENTRE)


def _fine_step(least: float) -> float:
    """Round, but closer than `round_step`, so that a second scale too is nearly filled."""
    least = max(least, 0.01)
    power = 10.0 ** math.floor(math.log10(least))
    return next(s * power for s in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10) if s * power >= least)


def _stairs(plot: QRectF, shares: Floats) -> list[QPointF]:
    """Equal steps across the plot, each at a share of its height."""
    across = np.linspace(plot.left(), plot.right(), len(shares) + 1).repeat(2)[1:-1]
    return list(map(QPointF, across, plot.bottom() - plot.height() * shares.repeat(2)))


def _paint_level(painter: QPainter, plot: QRectF, y: float, value: float, theme: Theme) -> None:
    painter.setPen(pen(theme.rule, 0.6))
    painter.drawLine(QLineF(plot.left(), y, plot.right(), y))
    box = QRectF(plot.left() - _SCALE_PX, y - 6, _SCALE_PX - 5, 12)
    paint_label(painter, box, tr("{value:g}", value=value), theme.quiet_ink, RIGHT, size_px=10)
