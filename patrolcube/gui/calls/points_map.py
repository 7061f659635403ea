"""A small map that shows whether the calls fall on the streets."""

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from patrolcube.drawing.annotations import paint_scale_bar
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.streets import paint_streets
from patrolcube.drawing.theme import theme_for
from patrolcube.solver.arrays import Floats
from patrolcube.solver.problem import Problem
from patrolcube.wording.words import tr

_CELL_PX = 3
_LARGEST_RADIUS_PX = 9.0


class PointsMap(QWidget):
    def __init__(self, problem: Problem) -> None:
        super().__init__()
        self.setMinimumSize(260, 220)
        self.setAccessibleName(tr("Map of the calls"))
        self._geometry, self._in_area = StreetGeometry(problem.network), problem.in_area
        self._area_xy = problem.network.corner_xy[problem.in_area]
        self._points_xy: Floats = np.empty((0, 2))

    def show_points(self, points_xy: Floats) -> None:
        self._points_xy = points_xy[np.isfinite(points_xy).all(axis=1)]
        self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        theme, margins = theme_for(self.palette()), QMarginsF(16, 16, 16, 24)
        frame = Frame.around(self._area_xy, self.width(), self.height(), margins)
        with QPainter(self) as painter:
            painter.fillRect(frame.rect, QColor(theme.ground))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setOpacity(0.5)
            paint_streets(
                painter, frame, self._geometry, None, theme, quick=False, in_area=self._in_area
            )
            painter.setOpacity(0.7)
            self._paint_points(painter, frame, QColor(theme.ramp[3]))
            painter.setOpacity(1)
            paint_scale_bar(painter, frame, theme)

    def _paint_points(self, painter: QPainter, frame: Frame, colour: QColor) -> None:
        """One dot for each small cell, so that piles show and a million calls cost little."""
        pixels = frame.to_pixels(self._points_xy)
        column, row = (pixels[frame.shows(pixels)] // _CELL_PX).astype(np.int64).T
        columns = self.width() // _CELL_PX + 1
        counts = np.bincount(row * columns + column)
        painter.setPen(QColor(0, 0, 0, 0))
        painter.setBrush(colour)
        radii = np.maximum(_LARGEST_RADIUS_PX * np.sqrt(counts / counts.max(initial=40)), 1.4)
        for cell in np.flatnonzero(counts):
            centre = QPointF(cell % columns + 0.5, cell // columns + 0.5) * _CELL_PX
            painter.drawEllipse(centre, radii[cell], radii[cell])
