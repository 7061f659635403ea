"""The scale bar, data credit, hint and cards round the edges of a map."""

import math

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPolygonF

from patrolcube.drawing.frame import Frame
from patrolcube.drawing.theme import PAPER, Theme, font, pen
from patrolcube.wording.words import METRES_PER_FOOT, METRES_PER_MILE, in_miles, tr

NORTH_ARROW_PX = (20, 27)
"""Its middle, from the right and from the top."""

_LONGEST_BAR_PX = 120
_SCALE_ROOM_PX = 200


def round_length_m(longest_m: float) -> float:
    """The longest of 1, 2, 5, 10, 20, ... that fits."""
    power = 10.0 ** math.floor(math.log10(longest_m))
    return max((step * power for step in (2, 5) if step * power <= longest_m), default=power)


def _scale(longest_m: float) -> tuple[float, str]:
    """A round length that fits, in metres and in words."""
    if not in_miles():
        m = round_length_m(longest_m)
        return m, tr("{km:g} km", km=m / 1000) if m >= 1000 else tr("{m:g} m", m=m)
    if longest_m < METRES_PER_MILE / 2:
        feet = round_length_m(longest_m / METRES_PER_FOOT)
        return feet * METRES_PER_FOOT, tr("{feet:,.0f} ft", feet=feet)
    miles = round_length_m(longest_m / METRES_PER_MILE)
    return miles * METRES_PER_MILE, tr("{miles:g} mi", miles=miles)


def paint_scale_bar(painter: QPainter, frame: Frame, theme: Theme) -> None:
    length_m, label = _scale(_LONGEST_BAR_PX * frame.metres_per_px)
    left, base = 16.0, frame.height - 11
    right = left + length_m / frame.metres_per_px
    text_px = QFontMetricsF(font(11)).horizontalAdvance(label)
    _paint_veil(painter, QRectF(left - 6, base - 13, right - left + text_px + 18, 19), theme)
    painter.setPen(pen(theme.ink, 1.4))
    bar = [(left, base - 6), (left, base), (right, base), (right, base - 6)]
    painter.drawPolyline(QPolygonF([QPointF(*point) for point in bar]))
    painter.setFont(font(11))
    painter.drawText(QPointF(right + 6, base + 1), label)


def paint_credit(painter: QPainter, frame: Frame, credit: str, theme: Theme) -> None:
    if not credit:
        return
    flags = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextWordWrap
    room = frame.rect.adjusted(_SCALE_ROOM_PX, 0, -7, -4)
    painter.setFont(font(9))
    _paint_veil(painter, painter.boundingRect(room, flags, credit).adjusted(-4, -2, 4, 2), theme)
    painter.setPen(theme.quiet_ink)
    painter.drawText(room, flags, credit)


def paint_hint(painter: QPainter, frame: Frame, hint: str, theme: Theme) -> None:
    """Paint a hint in reversed colours, since the map does not behave as usual while it shows."""
    flags = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextWordWrap
    room = frame.rect.adjusted(24, 0, -24, -40)
    painter.setFont(font(13))
    painter.setPen(theme.card)
    painter.setBrush(QColor(theme.ink))
    painter.drawRoundedRect(painter.boundingRect(room, flags, hint).adjusted(-12, -6, 12, 6), 6, 6)
    painter.drawText(room, flags, hint)


def paint_card(painter: QPainter, rect: QRectF, theme: Theme) -> None:
    painter.setPen(pen(theme.rule))
    painter.setBrush(QColor(theme.card))
    painter.drawRoundedRect(QRectF(rect.toRect()).translated(0.5, 0.5), 5, 5)


def _paint_veil(painter: QPainter, rect: QRectF, theme: Theme) -> None:
    veil = QColor(theme.ground)
    veil.setAlpha(220)
    painter.fillRect(rect, veil)


def paint_north_arrow(painter: QPainter, frame: Frame, theme: Theme) -> None:
    x = frame.width - NORTH_ARROW_PX[0]
    _paint_veil(painter, QRectF(x - 12, 6, 24, 42), theme)
    painter.setPen(pen(theme.ink))
    painter.setBrush(QColor(theme.ink))
    painter.drawPolygon([QPointF(x, 24), QPointF(x + 6, 44), QPointF(x, 39), QPointF(x - 6, 44)])
    painter.setFont(font(11, bold=True))
    painter.drawText(QRectF(x - 12, 7, 24, 16), Qt.AlignmentFlag.AlignCenter, "N")


def paint_border(painter: QPainter, rect: QRectF) -> None:
    painter.setPen(pen(PAPER.rule))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(rect)
