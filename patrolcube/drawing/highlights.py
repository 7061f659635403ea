"""Temporary marks on the map: a corner, units' moves, and repairs to the network."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from patrolcube.drawing.frame import Frame
from patrolcube.drawing.strokes import draw_lines
from patrolcube.drawing.theme import Theme, pen
from patrolcube.solver.arrays import Floats
from patrolcube.solver.town.network import Repairs
from patrolcube.wording.words import tr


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


def repairs_key() -> str:
    return tr(
        "Red: left out for cars. Thick blue: drawn twice. Rings: gaps that were closed. "
        "Squares: dead ends just short of a street."
    )


def paint_repairs(repairs: Repairs, painter: QPainter, frame: Frame, theme: Theme) -> None:
    for strokes, stroke_pen in (
        (repairs.duplicate_strokes, pen("#0072b2", 4)),
        (repairs.left_out_strokes, pen(theme.not_close, 1.6)),
    ):
        pixels = frame.to_pixels(strokes.reshape(-1, 2).astype(float))
        shown = frame.shows(pixels, margin=50).reshape(-1, 2).any(axis=1)
        if shown.any():
            painter.setPen(stroke_pen)
            draw_lines(painter, pixels.reshape(-1, 4)[shown])
    painter.setPen(pen(theme.ink, 2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for x, y in frame.to_pixels(repairs.closed_gaps.astype(float)).tolist():
        painter.drawEllipse(QPointF(x, y), 7, 7)
    if repairs.near_misses is not None:
        for x, y in frame.to_pixels(repairs.near_misses.astype(float)).tolist():
            painter.drawRect(QRectF(x - 7, y - 7, 14, 14))
