"""Passing marks that draw the eye. They last until the next edit."""

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter

from patrolcube.drawing.frame import Frame
from patrolcube.drawing.theme import Theme, pen
from patrolcube.solver.arrays import Floats


def paint_spotlight(xy: Floats, painter: QPainter, frame: Frame, theme: Theme) -> None:
    painter.setPen(pen(theme.ink, 2.5))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(QPointF(*frame.to_pixels(xy)), 16, 16)


def paint_trails(ends_xy: Floats, painter: QPainter, frame: Frame, theme: Theme) -> None:
    """A dotted line from each old post, shown as a ring, to the new one."""
    dotted = pen(theme.ink, 2)
    dotted.setStyle(Qt.PenStyle.DotLine)
    for old, new in frame.to_pixels(np.reshape(ends_xy, (-1, 2, 2))):
        painter.setPen(dotted)
        painter.drawLine(QPointF(*old), QPointF(*new))
        painter.setPen(pen(theme.ink, 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawEllipse(QPointF(*old), 5, 5)
