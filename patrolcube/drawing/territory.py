"""The built-up town, the outline of the area of responsibility, and closed streets."""

from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter

from patrolcube.drawing.frame import Frame
from patrolcube.drawing.strokes import BOX_SWATCH, LINE_SWATCH, Mark, path_through
from patrolcube.drawing.theme import Theme, pen
from patrolcube.solver.arrays import Floats
from patrolcube.solver.editing.closures import closed_segments
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr


def paint_built_up(painter: QPainter, frame: Frame, problem: Problem, theme: Theme) -> None:
    if problem.built_up and problem.outskirts.any():
        _paint_ground(painter, map(frame.to_pixels, problem.built_up.rings), theme)


def paint_territory(painter: QPainter, frame: Frame, problem: Problem, theme: Theme) -> None:
    if problem.area:
        _paint_boundary(painter, map(frame.to_pixels, problem.area.rings), theme)
    paint_closed(painter, frame, problem.network, closed_segments(problem), theme)


def territory_marks(problem: Problem) -> list[tuple[Mark, str]]:
    marks: list[tuple[Mark, str]] = []
    if problem.outskirts.any():
        marks.append((_town_swatch, tr("Built-up town")))
    if problem.area:
        marks.append((_boundary_swatch, tr("Area of responsibility")))
    if problem.closures:
        marks.append((_closed_swatch, tr("Closed street")))
    return marks


def paint_closed(
    painter: QPainter, frame: Frame, network: Network, closed: Iterable[int], theme: Theme
) -> None:
    xy, start = network.segments.shape_xy, network.segments.shape_start
    _paint_tape(painter, [frame.to_pixels(xy[start[s] : start[s + 1]]) for s in closed], theme)


def _paint_ground(painter: QPainter, rings: Iterable[Floats], theme: Theme) -> None:
    painter.setPen(pen(theme.rule, 1))
    painter.setBrush(QColor(theme.town))
    painter.drawPath(path_through(rings))


def _paint_boundary(painter: QPainter, rings: Iterable[Floats], theme: Theme) -> None:
    painter.strokePath(path_through(rings), pen(theme.ink, 1.6))


def _paint_tape(painter: QPainter, lines: Iterable[Floats], theme: Theme) -> None:
    """Striped like a barrier, so that it needs no colour."""
    path = path_through(lines, closed=False)
    stripes = pen(theme.card, 3, Qt.PenCapStyle.FlatCap)
    stripes.setDashPattern([1.2, 1.2])
    painter.strokePath(path, pen(theme.ink, 5.5))
    painter.strokePath(path, stripes)


def _town_swatch(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    _paint_ground(painter, [pixels[0] + BOX_SWATCH], theme)


def _boundary_swatch(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    _paint_boundary(painter, [pixels[0] + BOX_SWATCH], theme)


def _closed_swatch(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    _paint_tape(painter, [pixels[0] + LINE_SWATCH], theme)
