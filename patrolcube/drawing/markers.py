"""How a unit looks: a shape and a colour for its type, and its name in short."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFontMetricsF,
    QIcon,
    QImage,
    QPainter,
    QPainterPath,
    QPixmap,
    QPolygonF,
)

from patrolcube.drawing.theme import LIGHT, font, pen
from patrolcube.solver.units import MAX_UNITS

# Okabe and Ito's colours for the colour-blind, the darker ones lightened to carry black letters.
# Six shapes and seven colours make 42 types before a pair repeats.
_COLOURS = ("#f0e442", "#f5a623", "#ffffff", "#8fd0f5", "#5fd3ae", "#e8a9cc", "#c4c4c4")
_POLYGONS = (  # sides, turn in degrees, reach; no sides for a circle
    (0, 0, 1.0),
    (4, 0, 1.28),
    (4, 45, 1.27),
    (6, 30, 1.12),
    (5, 0, 1.15),
    (5, 180, 1.15),
)
_LONGEST_WHOLE_NAME = 4
_STAMP_PX = 36


def paint_marker(
    painter: QPainter, centre: QPointF, type_index: int, radius_px: float, label: str = ""
) -> None:
    outline = _outline(type_index, radius_px).translated(centre)
    painter.strokePath(outline, pen(LIGHT.card, radius_px / 3))  # parts it from dark streets
    painter.setPen(pen(LIGHT.ink, radius_px / 8))
    painter.setBrush(QColor(_COLOURS[type_index % len(_COLOURS)]))
    painter.drawPath(outline)
    if label:
        _paint_label(painter, centre, radius_px, label)


def stamp_marker(
    painter: QPainter, centre: QPointF, type_index: int, radius_px: float, label: str
) -> None:
    """The same from a ready picture, for a screen that shows every unit many times a second."""
    ratio = painter.device().devicePixelRatioF() * painter.worldTransform().m11()
    stamp = _stamp(type_index, radius_px, label, ratio)
    painter.drawImage(centre - QPointF(_STAMP_PX, _STAMP_PX) / 2, stamp)


@lru_cache(maxsize=MAX_UNITS)
def _stamp(type_index: int, radius_px: float, label: str, ratio: float) -> QImage:
    side = math.ceil(_STAMP_PX * ratio)
    stamp = QImage(side, side, QImage.Format.Format_ARGB32_Premultiplied)
    stamp.setDevicePixelRatio(ratio)
    stamp.fill(Qt.GlobalColor.transparent)
    with QPainter(stamp) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_marker(painter, QPointF(_STAMP_PX, _STAMP_PX) / 2, type_index, radius_px, label)
    return stamp


def paint_pin(painter: QPainter, centre: QPointF, radius_px: float) -> None:
    """A pin stuck into the upper right of the marker at `centre`."""
    slant = QPointF(radius_px, -radius_px)
    painter.setPen(pen(LIGHT.ink, radius_px / 6))
    painter.drawLine(centre + slant * 0.5, centre + slant)
    painter.setPen(pen(LIGHT.card, radius_px / 10))
    painter.setBrush(QColor(LIGHT.ink))
    painter.drawEllipse(centre + slant * 1.05, 0.42 * radius_px, 0.42 * radius_px)


def marker_icon(type_index: int, label: str = "", *, pinned: bool = False) -> QIcon:
    icon = QIcon()
    for size in (16, 24, 32, 48, 72):
        pixmap = QPixmap(size, size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint_marker(painter, QRectF(pixmap.rect()).center(), type_index, size * 0.36, label)
            if pinned:
                paint_pin(painter, QRectF(pixmap.rect()).center(), size * 0.33)
        icon.addPixmap(pixmap)
        icon.addPixmap(pixmap, QIcon.Mode.Selected)  # Qt would tint it
    return icon


def short_names(names: Sequence[str]) -> list[str]:
    """Car 12 is 12 among cars, C12 beside a Foot 3, and Ca12 beside a Cycle 12. No two alike."""
    one_series = len({_split(name)[0] for name in names}) == 1
    shorts = list(names)
    for letters in (3, 2, 1, 0) if one_series else (3, 2, 1):
        shorter = [_shortened(name, letters) for name in names]
        uses = Counter(shorter)
        shorts = [new if uses[new] == 1 else old for old, new in zip(shorts, shorter, strict=True)]
    uses = Counter(shorts)
    return [short if uses[short] == 1 else name for name, short in zip(names, shorts, strict=True)]


@lru_cache(maxsize=4 * MAX_UNITS)  # asked again for every frame of a drag
def _shortened(name: str, letters: int) -> str:
    if len(name) <= _LONGEST_WHOLE_NAME:
        return name
    stem, number = _split(name)
    first, *others = stem.split() or [""]
    initials = "".join(word[0] for word in others) * bool(letters)
    return first[: letters + (not number and not others)] + initials + number


@lru_cache(maxsize=MAX_UNITS)
def _split(name: str) -> tuple[str, str]:
    """The words, and the number at their end."""
    number = re.search(r"\d{0,3}$", name)
    assert number, "no digits at all is a match too"
    return name[: number.start()].strip(), number[0]


def _outline(type_index: int, radius_px: float) -> QPainterPath:
    sides, turn, reach = _POLYGONS[type_index % len(_POLYGONS)]
    path = QPainterPath()
    if not sides:
        path.addEllipse(QPointF(), radius_px, radius_px)
        return path
    angles = (math.radians(turn + 360 * side / sides) for side in range(sides))
    points = [QPointF(math.sin(angle), -math.cos(angle)) * reach * radius_px for angle in angles]
    path.addPolygon(QPolygonF(points))
    path.closeSubpath()
    return path


def _paint_label(painter: QPainter, centre: QPointF, radius_px: float, label: str) -> None:
    lettering = font(10, bold=True)
    metrics = QFontMetricsF(lettering)
    width = metrics.horizontalAdvance(label)
    wide = min(0.095, 1.65 / max(width, 1))
    tall = min(0.095, 1.5 * wide)  # narrow letters read better than small ones
    painter.save()
    painter.translate(centre)
    painter.scale(radius_px * wide, radius_px * tall)
    painter.setFont(lettering)
    painter.drawText(QPointF(-width / 2, metrics.capHeight() / 2), label)
    painter.restore()
