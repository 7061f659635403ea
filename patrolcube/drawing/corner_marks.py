"""Marks for forbidden and listed posts, exempt corners, and corners that miss a target."""

from collections.abc import Iterable

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from patrolcube.drawing.frame import Frame
from patrolcube.drawing.strokes import (
    BOX_SWATCH,
    Mark,
    draw_lines,
    on_screen,
    path_through,
    thinned,
)
from patrolcube.drawing.theme import Theme, pen
from patrolcube.solver.arrays import Floats
from patrolcube.solver.problem import Problem
from patrolcube.wording.words import tr

_WASH_RADIUS_PX = (6.5, 48)
_MOST_BOLD_CROSSES = 150
_MOST_CROSSES = 600
"""More would hide the streets, and say no more."""


def paint_rules(painter: QPainter, frame: Frame, problem: Problem, theme: Theme) -> None:
    for area in problem.posts.forbidden_areas:
        paint_area(painter, map(frame.to_pixels, area.rings), theme)
    for mark, corners, _ in _marked_corners(problem):
        pixels = frame.to_pixels(problem.network.corner_xy[sorted(corners)])
        mark(painter, thinned(pixels[frame.shows(pixels, margin=8)], 5), theme)


def rule_marks(problem: Problem) -> list[tuple[Mark, str]]:
    """The marks in use, and what each means."""
    marks = [(mark, label) for mark, _, label in _marked_corners(problem)]
    if problem.posts.forbidden_areas:
        marks.insert(0, (_paint_area_swatch, tr("Forbidden area")))
    return marks


def paint_area(painter: QPainter, rings: Iterable[Floats], theme: Theme) -> None:
    shade, outline = QColor(theme.ink), pen(theme.ink, 1.3)
    shade.setAlpha(45)
    outline.setStyle(Qt.PenStyle.DashLine)
    painter.setPen(outline)
    painter.setBrush(shade)
    painter.drawPath(path_through(rings))


def paint_listed(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    painter.setPen(pen(theme.card, 1.2))
    painter.setBrush(QColor(theme.ink))
    for x, y in pixels.tolist():
        painter.drawRect(QRectF(x - 4, y - 4, 8, 8))


def paint_forbidden(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    """A no-entry sign."""
    painter.setBrush(QColor(theme.ink))
    painter.setPen(pen(theme.card, 1.6))
    for x, y in pixels.tolist():
        painter.drawEllipse(QPointF(x, y), 6.5, 6.5)
        painter.drawLine(QPointF(x - 3, y), QPointF(x + 3, y))


def paint_exempt(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    painter.setPen(pen(theme.not_close, 1.8))
    painter.setBrush(QColor(theme.card))
    for x, y in pixels.tolist():
        painter.drawEllipse(QPointF(x, y), 3.8, 3.8)


def _paint_area_swatch(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    paint_area(painter, [pixels[0] + BOX_SWATCH], theme)


def _marked_corners(problem: Problem) -> list[tuple[Mark, frozenset[int], str]]:
    kinds: list[tuple[Mark, frozenset[int], str]] = [
        (paint_listed, problem.posts.only, tr("Listed post")),
        (paint_forbidden, problem.posts.forbidden, tr("Forbidden post")),
        (paint_exempt, problem.exempt, tr("Exempt corner")),
    ]
    return [kind for kind in kinds if kind[1]]


_CROSS = np.array([[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]])


def paint_not_covered(
    painter: QPainter, pixels: Floats, theme: Theme, *, block_px: float = 0
) -> None:
    """Discs to go under the streets, where thousands merge into one wash and hide nothing."""
    radius_px = float(np.clip(0.8 * block_px, *_WASH_RADIUS_PX))
    centres = thinned(pixels, radius_px * 0.7)
    if painter.testRenderHint(QPainter.RenderHint.Antialiasing) or not on_screen(painter):
        _paint_discs(painter, centres, radius_px, theme)
    elif len(centres):
        _paint_rough_discs(painter, centres, radius_px, theme)


def _paint_rough_discs(painter: QPainter, centres: Floats, radius_px: float, theme: Theme) -> None:
    """All as one picture, which is quick enough for a moving map."""
    reach = int(radius_px)
    points = np.floor(centres).astype(int)
    origin = points.min(axis=0) - reach
    x, y = (points - origin).T
    mask = np.zeros((y.max() + reach + 1, x.max() + reach + 1), dtype=np.uint8)
    rows, columns = np.ogrid[-reach : reach + 1, -reach : reach + 1]
    down, across = np.nonzero(np.hypot(rows, columns) <= radius_px)
    height, width = mask.shape
    disc = (down - reach) * width + across - reach
    mask.ravel()[(y * width + x)[:, None] + disc] = 1
    picture = QImage(mask.data, width, height, width, QImage.Format.Format_Indexed8)
    picture.setColorTable([0, QColor(theme.not_covered).rgba()])
    painter.drawImage(QPointF(*origin.tolist()), picture)


def _paint_discs(painter: QPainter, centres: Floats, radius_px: float, theme: Theme) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(theme.not_covered))
    for x, y in centres.tolist():
        painter.drawEllipse(QPointF(x, y), radius_px, radius_px)


def paint_not_close(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    """Crosses to go over the streets: bold while they are few enough to be looked for."""
    centres = thinned(pixels, 14)
    if len(centres) <= _MOST_BOLD_CROSSES:
        arm_px, strokes = 3.8, [(theme.card, 4.6), (theme.ink, 2.3)]
    else:
        spacing_px = 18.0
        while len(centres := thinned(pixels, spacing_px)) > _MOST_CROSSES:
            spacing_px *= 1.5
        arm_px, strokes = 2.5, [(theme.card, 3.0), (theme.ink, 1.5)]
    for colour, width_px in strokes:
        painter.setPen(pen(colour, width_px, Qt.PenCapStyle.SquareCap))
        draw_lines(painter, centres[:, None, None] + arm_px * _CROSS)
