"""Calls by weekday and hour, with one shift outlined."""

from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QEvent, QRect, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPainter, QPainterPath, QPaintEvent, QPen, QRegion
from PySide6.QtWidgets import QToolTip, QWidget

from patrolcube.gui.colours import is_dark
from patrolcube.solver.arrays import Ints
from patrolcube.solver.hours import Hours, day_names
from patrolcube.wording.words import tr, tr_count

_LEFT_PX, _TOP_PX, _EDGE_PX = 44, 22, 12
_OUTLINE = "#e8590c"


class WeekChart(QWidget):
    def __init__(self, calls_by_hour: Ints) -> None:
        super().__init__()
        self._calls = calls_by_hour
        self._outlined: Hours | None = None
        self.setMinimumSize(_LEFT_PX + 24 * 22 + _EDGE_PX, _TOP_PX + 7 * 30 + _EDGE_PX)
        self.setAccessibleName(tr("Calls by weekday and hour"))

    def outline(self, hours: Hours | None) -> None:
        self._outlined = hours
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        quietest, busiest = (0.14, 0.8) if is_dark(self) else (0.96, 0.24)  # lightness
        with QPainter(self) as painter:
            self._paint_labels(painter)
            for hour, share in enumerate(self._calls / max(self._calls.max(), 1)):
                shade = QColor.fromHslF(0.58, 0.65, quietest + (busiest - quietest) * float(share))
                painter.fillRect(self._cell(hour).adjusted(0, 0, -1, -1), shade)
            if self._outlined:
                region, path = QRegion(), QPainterPath()
                for span in self._spans(self._outlined):
                    region = region.united(span)
                path.addRegion(region)
                painter.strokePath(path.simplified(), QPen(QColor(_OUTLINE), 3))

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().event(event)
        under = (hour for hour in range(7 * 24) if self._cell(hour).contains(event.pos()))
        QToolTip.showText(event.globalPos(), next(map(self._describe, under), ""), self)
        return True

    def _describe(self, hour: int) -> str:
        return tr_count(
            "{day} {hour:02}:00: {n:,} call",
            "{day} {hour:02}:00: {n:,} calls",
            int(self._calls[hour]),
            day=day_names()[hour // 24],
            hour=hour % 24,
        )

    def _paint_labels(self, painter: QPainter) -> None:
        for day, name in enumerate(day_names()):
            row = self._cell(24 * day)
            painter.drawText(
                QRect(0, row.top(), _LEFT_PX, row.height()), Qt.AlignmentFlag.AlignVCenter, name
            )
        for hour in range(0, 24, 2):
            above = QRect(self._cell(hour).left() - 15, 0, 30, _TOP_PX)
            painter.drawText(above, Qt.AlignmentFlag.AlignCenter, f"{hour:02}")

    def _spans(self, hours: Hours) -> Iterator[QRect]:
        """Each unbroken stretch of a day that the hours cover."""
        for day, minutes in enumerate(hours.by_minute.reshape(7, -1)):
            midnight = self._cell(24 * day)
            edges = np.flatnonzero(np.diff(np.r_[False, minutes, False])) * midnight.width() // 60
            for start, end in edges.reshape(-1, 2).tolist():
                yield QRect(midnight.left() + start, midnight.top(), end - start, midnight.height())

    def _cell(self, hour_of_week: int) -> QRect:
        day, hour = divmod(hour_of_week, 24)
        width = (self.width() - _LEFT_PX - _EDGE_PX) // 24
        height = (self.height() - _TOP_PX - _EDGE_PX) // 7
        return QRect(_LEFT_PX + hour * width, _TOP_PX + day * height, width, height)
