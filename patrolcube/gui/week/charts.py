"""The week's grid and one day's curves as widgets. Hovering gives an hour's figures."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from patrolcube.api.week import Week
from patrolcube.drawing.chart_parts import CENTRE, paint_label
from patrolcube.drawing.day_chart import DayChart
from patrolcube.drawing.theme import Theme, pen, theme_for
from patrolcube.drawing.week_grid import WeekGrid
from patrolcube.wording.of_weeks import HourlyMeasure, hour_label
from patrolcube.wording.words import tr

NAMES_PX, RIGHT_PX = 88, 20
"""At the left of 00:00, and at the right of 24:00."""


class _HourlyChart(QWidget):
    def __init__(self, name: str, least_height_px: int) -> None:
        super().__init__()
        self.measures: Sequence[HourlyMeasure] = ()
        self.day: int | None = 0
        self.setAccessibleName(name)
        self.setMinimumSize(560, least_height_px)

    @property
    def theme(self) -> Theme:
        return theme_for(self.palette())

    def hour_at(self, point: QPointF) -> int | None:
        raise NotImplementedError

    def describe(self, hour: int) -> str:
        rows = "".join(
            f"<tr><td>{escape(each.title)}&nbsp;</td><td align=right>{each.text(hour)}</td></tr>"
            for each in self.measures
        )
        return f"<b>{hour_label(hour)}</b><table style='white-space:pre'>{rows}</table>"

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().event(event)
        hour = self.hour_at(QPointF(event.pos())) if self.measures else None
        QToolTip.showText(event.globalPos(), "" if hour is None else self.describe(hour), self)
        return True


class GridChart(_HourlyChart):
    """One of the measures by day and hour, with the chosen day outlined."""

    day_clicked = Signal(int)

    def __init__(self) -> None:
        super().__init__(tr("The week by day and hour"), 176)
        self.measure: HourlyMeasure | None = None

    def cell(self, hour: int) -> QRectF:
        return self._grid.cell(self._area, hour)

    def hour_at(self, point: QPointF) -> int | None:
        return self._grid.hour_at(self._area, point) if self.measure else None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Anywhere along a day's row, its name included."""
        if (hour := self.hour_at(QPointF(self.width() / 2, event.position().y()))) is not None:
            self.day_clicked.emit(hour // 24)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(self.theme.card))
            if self.measure:
                self._grid.paint(painter, self._area)
            if self.measure and self.day is not None:
                row = self.cell(24 * self.day).united(self.cell(24 * self.day + 23))
                row.setLeft(self._area.left() - 3)
                painter.setPen(pen(self.theme.ink, 2, Qt.PenCapStyle.SquareCap))
                painter.drawRect(row.adjusted(0, 0, 0, -1))

    @property
    def _grid(self) -> WeekGrid:
        assert self.measure, "there is something to show"
        return WeekGrid(self.measure, self.theme)

    @property
    def _area(self) -> QRectF:
        return QRectF(self.rect()).adjusted(8, 4, -RIGHT_PX, 0)


class CurvesChart(_HourlyChart):
    """One day's calls, units and response. The timeline beneath it draws the tours."""

    def __init__(self) -> None:
        super().__init__(tr("One day's calls, units and response"), 170)
        self.week: Week | None = None

    def hour_at(self, point: QPointF) -> int | None:
        hour = int(24 * (point.x() - NAMES_PX) // (self.width() - NAMES_PX - RIGHT_PX))
        return 24 * self.day + hour if self.day is not None and 0 <= hour < 24 else None

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            area = QRectF(self.rect())
            painter.fillRect(area, QColor(self.theme.card))
            if self.week and self.day is not None:
                margins_px = NAMES_PX, RIGHT_PX
                chart = DayChart(
                    self.week, self.day, self.theme, with_tours=False, margins_px=margins_px
                )
                chart.paint(painter, area)
            else:
                hint = tr("The day's curves show here once the week is worked out.")
                paint_label(painter, area, hint, self.theme.quiet_ink, CENTRE, size_px=13)
