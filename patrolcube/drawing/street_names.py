"""Names along the streets, wherever there is room."""

import math
from collections.abc import Iterator

import numpy as np
import shapely
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from patrolcube.drawing.frame import Frame
from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.theme import Theme, font
from patrolcube.solver.arrays import Floats

_STRAIGHT_PX = 5
_LEAST_STRAIGHT_SHARE = 0.7  # of a name's length: its ends may overhang a bend
_LEADING = {"Rua": "R.", "Avenida": "Av.", "Travessa": "Tv.", "Calle": "C.", "Pasaje": "Pje."}
_TRAILING = {"Street": "St", "Avenue": "Ave", "Road": "Rd", "Drive": "Dr", "Boulevard": "Blvd"}
_MOST_STREETS = 250
_EDGE_PX = 26  # keeps clear of the scale bar and the credit


def paint_street_names(
    painter: QPainter, frame: Frame, geometry: StreetGeometry, used: list[QRectF], theme: Theme
) -> None:
    painter.setFont(font(9))
    metrics, veil = QFontMetricsF(font(9)), QColor(theme.ground)
    veil.setAlpha(215)
    taken = [shapely.box(box.left(), box.top(), box.right(), box.bottom()) for box in used]
    for full_name, street in geometry.named_streets(frame, _EDGE_PX, _MOST_STREETS):
        name = _abbreviated(full_name)
        width, height = metrics.horizontalAdvance(name) + 4, metrics.height()
        for middle, along in _spots(street, frame, width):
            half = along * width / 2
            room = shapely.LineString([middle - half, middle + half]).buffer(
                height * 0.6, quad_segs=1
            )
            if not shapely.intersects(room, taken).any():
                taken.append(room)
                label = QRectF(-width / 2, -height / 2, width, height)
                painter.save()
                painter.translate(*middle)
                painter.rotate(math.degrees(math.atan2(along[1], along[0])))
                painter.fillRect(label, veil)
                painter.setPen(QColor(theme.ink))
                painter.drawText(label, Qt.AlignmentFlag.AlignCenter, name)
                painter.restore()
                break


def _abbreviated(name: str) -> str:
    first, *rest = words = name.split() or [name]
    if rest and first in _LEADING:
        return " ".join([_LEADING[first], *rest])
    return " ".join([*words[:-1], _TRAILING.get(words[-1], words[-1])]) if rest else name


def _spots(street: shapely.Geometry, frame: Frame, width: float) -> Iterator[tuple[Floats, Floats]]:
    """Places on its straight stretches, the longest first, with a direction that reads upright."""
    straightened = street.simplify(_STRAIGHT_PX * frame.metres_per_px)
    xy, part = shapely.get_coordinates(shapely.get_parts(straightened), return_index=True)
    pixels = frame.to_pixels(xy)
    steps = np.diff(pixels, axis=0)
    lengths = np.hypot(*steps.T) * (part[1:] == part[:-1])
    for index in np.argsort(-lengths)[:3]:
        if lengths[index] < _LEAST_STRAIGHT_SHARE * width:
            return
        spare = max(lengths[index] - width, 0)
        along = steps[index] / lengths[index] * (1 if steps[index, 0] >= 0 else -1)
        for shift in (0, 0.25, -0.25, 0.5, -0.5) if spare else (0,):
            yield pixels[index] + steps[index] / 2 + along * shift * spare, along
