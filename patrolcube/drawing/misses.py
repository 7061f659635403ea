"""Marks for the corners that miss a target."""

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter

from patrolcube.drawing.strokes import draw_lines, thinned
from patrolcube.drawing.theme import Theme, pen
from patrolcube.solver.arrays import Floats

_WASH_RADIUS_PX = (6.5, 14)
_CROSS = np.array([[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]])
_MOST_BOLD_CROSSES = 150


def paint_not_covered(
    painter: QPainter, pixels: Floats, theme: Theme, *, block_px: float = 0
) -> None:
    """Discs to go under the streets, where thousands merge into one wash and hide nothing."""
    radius_px = float(np.clip(0.6 * block_px, *_WASH_RADIUS_PX))
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(theme.not_covered))
    for x, y in thinned(pixels, radius_px * 0.8).tolist():
        painter.drawEllipse(QPointF(x, y), radius_px, radius_px)


def paint_not_close(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    """Crosses to go over the streets: bold while they are few enough to be looked for."""
    centres = thinned(pixels, 9)
    if len(centres) <= _MOST_BOLD_CROSSES:
        arm_px, strokes = 3.8, [(theme.card, 4.6), (theme.not_close, 2.3)]
    else:
        centres = thinned(pixels, 18)
        arm_px, strokes = 2.5, [(theme.card, 3.0), (theme.not_close, 1.5)]
    for colour, width_px in strokes:
        painter.setPen(pen(colour, width_px, Qt.PenCapStyle.SquareCap))
        draw_lines(painter, centres[:, None, None] + arm_px * _CROSS)
