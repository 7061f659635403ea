"""One day's calls, units and response as curves, with the tours beneath, for screen and paper."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter

from patrolcube.drawing.chart_parts import (
    CENTRE,
    LINE_PX,
    RIGHT,
    paint_label,
    round_step,
    text_width,
)
from patrolcube.drawing.strokes import path_through
from patrolcube.drawing.theme import PAPER, Theme, mixed, pen
from patrolcube.solver.arrays import Floats
from patrolcube.solver.hours import DAY_MIN, WEEK_MIN
from patrolcube.solver.shift import Tour
from patrolcube.solver.week.figures import Week
from patrolcube.wording.of_weeks import clock
from patrolcube.wording.words import tr

_TOUR_PX, _PANEL_PX = 20, 66
_MOST_TOURS_SHARE = 0.45
"""Of the chart's height."""
_FEWEST_CALLS_A_POINT = 100


class _Curve(NamedTuple):
    label: str
    by_step: Floats
    """For equal steps of the whole week."""
    colour: str
    style: Qt.PenStyle = Qt.PenStyle.SolidLine


@dataclass(frozen=True)
class DayChart:
    """From midnight to midnight. In a tour's bar each unit has a lane, which shows its breaks."""

    week: Week
    day: int
    """Monday is 0."""
    theme: Theme = PAPER
    with_tours: bool = True
    margins_px: tuple[float, float] = (76, 16)
    """At the left of 00:00, and at the right of 24:00."""

    @property
    def height(self) -> float:
        """In pixels, at which nothing is cramped."""
        return 3 * _PANEL_PX + self._lines_px + _TOUR_PX * len(self._tours)

    def paint(self, painter: QPainter, rect: QRectF) -> None:
        """Fill the rectangle."""
        tours_px = min(_TOUR_PX * len(self._tours), _MOST_TOURS_SHARE * rect.height())
        panel_px = (rect.height() - tours_px - self._lines_px) / 3
        row = rect.adjusted(self.margins_px[0], 0, -self.margins_px[1], -rect.height())

        def next_row(height: float) -> QRectF:
            row.setRect(row.left(), row.bottom(), row.width(), height)
            return QRectF(row)

        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for curves in self._panels():
            self._paint_panel(painter, next_row(panel_px), curves)
        axis = next_row(LINE_PX)
        for at_min in range(0, DAY_MIN + 1, 180):
            box = QRectF(_x(axis, at_min) - 20, axis.top() + 3, 40, LINE_PX - 3)
            paint_label(painter, box, clock(at_min), self.theme.quiet_ink, CENTRE, size_px=10)
        for tour in self._tours:
            self._paint_tour(painter, next_row(tours_px / len(self._tours)), tour)
        if self.with_tours:
            self._paint_tours_key(painter, next_row(LINE_PX))
        painter.restore()

    @property
    def _lines_px(self) -> float:
        """For the clock, and the key to the tours."""
        return LINE_PX * (1 + self.with_tours)

    @cached_property
    def _tours(self) -> list[Tour]:
        tours = self.week.tours if self.with_tours else ()
        return [tour for tour in tours if tour.plan and self._starts_min(tour)]

    def _starts_min(self, tour: Tour) -> list[int]:
        """From this day's midnight: each start of the tour that reaches into the day."""
        starts = (tour.hours.starts_min - (self.day - 1) * DAY_MIN) % WEEK_MIN - DAY_MIN
        return [at for at in starts.tolist() if -tour.hours.length_min < at < DAY_MIN]

    def _panels(self) -> Iterator[list[_Curve]]:
        week, theme = self.week, self.theme
        yield [_Curve(tr("Calls per hour"), week.calls_per_hour, theme.ink)]
        yield [
            _Curve(tr("Units on the street"), week.units.on_street, theme.station),
            _Curve(tr("Units on calls"), week.units.on_calls, theme.ink, Qt.PenStyle.DotLine),
        ]
        yield [_Curve(tr("Mean response (min)"), self._response_min(), theme.ramp[4])]

    def _response_min(self) -> Floats:
        """In the shortest steps that hold enough calls to show more than chance."""
        total, calls = self.week.by_clock.response_min.sum(0), self.week.by_clock.answered.sum(0)
        slots = next((n for n in (1, 2, 3) if n * calls.mean() >= _FEWEST_CALLS_A_POINT), 6)
        total, calls = (each.reshape(-1, slots).sum(axis=1) for each in (total, calls))
        return np.asarray(total / np.where((calls > 0) & (not self.week.overloaded), calls, np.nan))

    def _paint_panel(self, painter: QPainter, rect: QRectF, curves: list[_Curve]) -> None:
        """All days have the same scale, so that they can be compared."""
        plot, theme = rect.adjusted(0, LINE_PX + 4, 0, 0), self.theme
        most = max(np.nan_to_num(curve.by_step).max() for curve in curves)
        step = round_step(most / 3)
        top = step * max(math.ceil(most / step - 1e-9), 1)
        painter.setPen(pen(theme.rule, 0.6))
        for at_min in range(0, DAY_MIN + 1, 180):
            painter.drawLine(QLineF(_x(plot, at_min), plot.top(), _x(plot, at_min), plot.bottom()))
        for value in np.arange(0, top + step / 2, step):
            y = plot.bottom() - plot.height() * value / top
            painter.setPen(pen(theme.rule, 0.6))
            painter.drawLine(QLineF(plot.left(), y, plot.right(), y))
            box, text = QRectF(plot.left() - 55, y - 8, 50, 12), tr("{value:g}", value=value)
            paint_label(painter, box, text, theme.quiet_ink, RIGHT, size_px=10)
        key = QRectF(rect.left(), rect.top() + 4, rect.width(), LINE_PX)
        for curve in curves:
            line = pen(curve.colour, 1.6)
            line.setStyle(curve.style)
            values = curve.by_step.reshape(7, -1)[self.day]
            x = np.repeat(np.linspace(plot.left(), plot.right(), len(values) + 1), 2)[1:-1]
            points = np.column_stack([x, plot.bottom() - plot.height() * values.repeat(2) / top])
            pieces = np.split(points, np.flatnonzero(np.isnan(points[:, 1])))
            known = (piece[~np.isnan(piece[:, 1])] for piece in pieces)
            painter.strokePath(path_through(known, closed=False), line)
            painter.setPen(line)
            painter.drawLine(
                QLineF(key.left(), key.center().y(), key.left() + 16, key.center().y())
            )
            paint_label(painter, key.adjusted(22, 0, 0, 0), curve.label, theme.ink, bold=True)
            key.setLeft(key.left() + text_width(curve.label, bold=True) + 40)

    def _paint_tour(self, painter: QPainter, rect: QRectF, tour: Tour) -> None:
        bar, (on_duty, briefing, on_break) = rect.adjusted(0, 1, 0, -1), self._duty_colours
        name = rect.adjusted(-self.margins_px[0], 0, -rect.width() - 5, 0)
        size_px = max(min(10, int(rect.height())), 1)
        paint_label(painter, name, tour.name, self.theme.ink, RIGHT, size_px=size_px)

        def fill(lane: QRectF, from_min: float, length_min: float, colour: str) -> None:
            left, right = _x(bar, from_min), _x(bar, from_min + length_min)
            if right > left:
                painter.fillRect(QRectF(left, lane.top(), right - left, lane.height()), colour)

        lane_px = bar.height() / len(tour.plan)
        for start_min in self._starts_min(tour):
            fill(bar, start_min, tour.hours.length_min, on_duty)
            fill(bar, start_min, tour.briefing_min, briefing)
            for index in range(len(tour.plan)):
                lane = QRectF(0, bar.top() + index * lane_px, 0, lane_px)
                for rest in tour.breaks_of(index):
                    fill(lane, start_min + rest.after_min, rest.length_min, on_break)

    @property
    def _duty_colours(self) -> tuple[str, str, str]:
        """On duty, in briefing and on a break. They differ in lightness as well as hue."""
        return mixed(self.theme.station, self.theme.card, 0.22), self.theme.ink, self.theme.ramp[3]

    def _paint_tours_key(self, painter: QPainter, rect: QRectF) -> None:
        labels = tr("On duty"), tr("Briefing"), tr("Break, as it is due")
        for label, colour in zip(labels, self._duty_colours, strict=True):
            painter.fillRect(QRectF(rect.left(), rect.center().y() - 3, 14, 8), colour)
            paint_label(painter, rect.adjusted(18, 2, 0, 0), label, self.theme.ink, size_px=10)
            rect.setLeft(rect.left() + text_width(label, 10) + 34)


def _x(plot: QRectF, at_min: float) -> float:
    """A time outside the day is put at its nearer end."""
    return plot.left() + plot.width() * min(max(at_min / DAY_MIN, 0), 1)
