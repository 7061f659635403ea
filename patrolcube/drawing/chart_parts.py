"""What the week's charts share: scales in round steps, and labels."""

import math

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter

from patrolcube.drawing.theme import font

LEFT, CENTRE, RIGHT = (
    Qt.AlignmentFlag.AlignLeft,
    Qt.AlignmentFlag.AlignHCenter,
    Qt.AlignmentFlag.AlignRight,
)
TEXT_PX = 11
LINE_PX = 16


def round_step(least: float) -> float:
    """The first of 0.1, 0.2, 0.5, 1, 2, 5, 10… that is at least so large."""
    least = max(least, 0.1)
    power = 10.0 ** math.floor(math.log10(least))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= least)


def text_width(text: str, size_px: int = TEXT_PX, *, bold: bool = False) -> float:
    return QFontMetricsF(font(size_px, bold=bold)).horizontalAdvance(text)


def paint_label(
    painter: QPainter,
    box: QRectF,
    text: str,
    colour: str,
    align: Qt.AlignmentFlag = LEFT,
    *,
    size_px: int = TEXT_PX,
    bold: bool = False,
) -> None:
    """One line, halfway down the box, and cut short if it is wider."""
    typeface = font(size_px, bold=bold)
    painter.setFont(typeface)
    painter.setPen(colour)
    text = QFontMetricsF(typeface).elidedText(text, Qt.TextElideMode.ElideRight, box.width() + 1)
    flags = align | Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignAbsolute
    painter.drawText(box, flags | Qt.TextFlag.TextDontClip | Qt.TextFlag.TextSingleLine, text)
