"""Beats, and the one unit in focus."""

from collections.abc import Sequence
from dataclasses import dataclass

from pyqtgraph.functions import arrayToQPath
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath

from patrolcube.gui.map.frame import Frame
from patrolcube.gui.map.geometry import Lines
from patrolcube.gui.map.strokes import draw_lines
from patrolcube.gui.map.theme import Theme, pen
from patrolcube.solver.arrays import Bools
from patrolcube.solver.town.areas import Area

_FOCUS = "#56b4e9"


@dataclass(frozen=True, eq=False)
class Focus:
    beat: Area | None
    reach: Bools | None = None
    """By node: whether the unit gets there within the target time."""


def paint_focus(painter: QPainter, frame: Frame, lines: Lines, focus: Focus, theme: Theme) -> None:
    """Under the streets: a wash over the beat, and a glow along what is in reach."""
    if focus.beat:
        wash = QColor(_FOCUS)
        wash.setAlpha(55)
        painter.fillPath(_outline(focus.beat, frame), wash)
    if focus.reach is not None:
        painter.setPen(pen(_mixed(_FOCUS, theme.ground), 5))
        draw_lines(painter, lines.ends[focus.reach[lines.node]])


def paint_beats(
    painter: QPainter, frame: Frame, beats: Sequence[Area | None], focus: Focus | None, theme: Theme
) -> None:
    painter.setBrush(Qt.BrushStyle.NoBrush)
    dashed = pen(theme.ink, 1)
    dashed.setDashPattern([4, 4])
    for beat in filter(None, beats):
        painter.setPen(dashed)
        painter.drawPath(_outline(beat, frame))
    if focus and focus.beat:
        painter.setPen(pen(theme.ink, 2.2))
        painter.drawPath(_outline(focus.beat, frame))


def _mixed(colour: str, ground: str) -> str:
    """Opaque, since translucent lines would darken wherever they meet."""
    channels = zip(QColor(colour).toTuple(), QColor(ground).toTuple(), strict=True)  # type: ignore[call-overload]
    return QColor(*((own + 2 * under) // 3 for own, under in channels)).name()


def _outline(area: Area, frame: Frame) -> QPainterPath:
    path = QPainterPath()
    for ring in area.rings:
        path.addPath(arrayToQPath(*frame.to_pixels(ring).T))
    return path
