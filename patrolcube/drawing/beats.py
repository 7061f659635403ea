"""Beats, and the one unit in focus."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath

from patrolcube.drawing.frame import Frame
from patrolcube.drawing.geometry import Lines
from patrolcube.drawing.strokes import (
    BOX_SWATCH,
    LINE_SWATCH,
    Mark,
    draw_lines,
    path_through,
)
from patrolcube.drawing.theme import Theme, mixed, pen
from patrolcube.solver.analysis.beats import Beats
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.town.areas import Area
from patrolcube.wording.words import tr

_FOCUS = QColor(0x9A, 0x7F, 0xE0, 48)  # not blue, which would pass for water
TINTS = ("#f0e442", "#56b4e9", "#009e73", "#cc79a7", "#8a7fd6", "#e69f00", "#999999")
_TINT_ALPHA = 64
_HATCH_PX = 5


@dataclass(frozen=True, eq=False)
class BeatMarks:
    borders: Sequence[Floats] = ()
    tinted: Sequence[tuple[Area, int]] = ()
    focus: Area | None = None
    reach: Bools | None = None
    """By corner: whether the unit in focus gets there within the target time."""
    extent: Floats | None = None
    """Two opposite points of what a fitted map shows, in place of the town."""
    fixed: bool = False
    moved: Sequence[Area] = ()
    """Zones that were in another beat, which are hatched."""

    @classmethod
    def of(cls, beats: Beats, *, tinted: bool) -> "BeatMarks":
        if not tinted:
            return cls(beats.borders, fixed=beats.are_fixed)
        pairs = zip(beats.areas, beats.tints, strict=True)
        return cls(beats.borders, [(area, tint) for area, tint in pairs if area])

    def paint_washes(self, painter: QPainter, frame: Frame) -> None:
        """Translucent, to suit a light ground and a dark one."""
        for area, tint in self.tinted:
            colour = QColor(TINTS[tint % len(TINTS)])
            colour.setAlpha(_TINT_ALPHA)
            painter.fillPath(path_through(map(frame.to_pixels, area.rings)), colour)
        if self.focus and not self.tinted:
            painter.fillPath(path_through(map(frame.to_pixels, self.focus.rings)), _FOCUS)

    def paint_reach(self, painter: QPainter, lines: Lines, theme: Theme) -> None:
        if self.reach is not None:
            reached = np.isin(lines.node, np.flatnonzero(self.reach))
            _paint_glow(painter, lines.ends[reached], theme)

    def paint_outlines(self, painter: QPainter, frame: Frame, theme: Theme) -> None:
        self._paint_moved(painter, frame, theme)
        self._paint_borders(painter, [frame.to_pixels(line) for line in self.borders], theme)
        if self.focus:
            _paint_outline(painter, [frame.to_pixels(ring) for ring in self.focus.rings], theme)

    def key(self, t_max_min: float) -> list[tuple[Mark, str]]:
        marks: list[tuple[Mark, str]] = []
        if self.borders:
            marks.append((self._border_swatch, tr("Between beats")))
        marks += self._moved_key
        if self.focus:
            marks.append((_focus_swatch, tr("This unit's beat")))
        if self.reach is not None:
            marks.append((_reach_swatch, tr("Its reach in {minutes:g} min", minutes=t_max_min)))
        return marks

    @property
    def _moved_key(self) -> list[tuple[Mark, str]]:
        return [(_moved_swatch, tr("A zone that moves"))] if self.moved else []

    def _paint_moved(self, painter: QPainter, frame: Frame, theme: Theme) -> None:
        if self.moved:
            rings = (frame.to_pixels(ring) for zone in self.moved for ring in zone.rings)
            _paint_hatching(painter, path_through(rings), frame.rect, theme)

    def _paint_borders(self, painter: QPainter, lines: list[Floats], theme: Theme) -> None:
        """Solid only between tints, since elsewhere they would pass for slow streets."""
        firm = self.fixed or bool(self.tinted)
        line = pen(
            theme.ink if firm else theme.quiet_ink, 1.4 if firm else 1, Qt.PenCapStyle.FlatCap
        )
        if not self.tinted:
            line.setDashPattern([4, 2] if self.fixed else [1.5, 2])
        painter.strokePath(path_through(lines, closed=False), line)

    def _border_swatch(self, painter: QPainter, pixels: Floats, theme: Theme) -> None:
        self._paint_borders(painter, [pixels[0] + LINE_SWATCH], theme)


def _paint_hatching(painter: QPainter, path: QPainterPath, view: QRectF, theme: Theme) -> None:
    """With lines of our own, since Qt's patterns turn into a grey blur on a printer."""
    box = path.boundingRect() & view
    starts = np.arange(box.left() - box.height(), box.right(), _HATCH_PX)
    ends = np.array([(0, box.bottom()), (box.height(), box.top())]) + starts[:, None, None] * (1, 0)
    painter.save()
    painter.setClipPath(path, Qt.ClipOperation.IntersectClip)
    painter.setPen(pen(theme.ink, 0.8))
    draw_lines(painter, ends)
    painter.restore()


def _moved_swatch(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    box = path_through([pixels[0] + BOX_SWATCH])
    _paint_hatching(painter, box, box.boundingRect(), theme)
    painter.strokePath(box, pen(theme.quiet_ink, 0.6))


def _paint_outline(painter: QPainter, rings: list[Floats], theme: Theme) -> None:
    painter.strokePath(path_through(rings), pen(theme.ink, 2.2))


def _paint_glow(painter: QPainter, ends: Floats, theme: Theme) -> None:
    """Opaque, since translucent lines would darken wherever they meet."""
    painter.setPen(pen(mixed(_FOCUS.name(), theme.ground, 1 / 3), 5))
    draw_lines(painter, ends)


def _focus_swatch(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    painter.fillPath(path_through([pixels[0] + BOX_SWATCH]), _FOCUS)
    _paint_outline(painter, [pixels[0] + BOX_SWATCH], theme)


def _reach_swatch(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    _paint_glow(painter, pixels[0] + LINE_SWATCH, theme)
