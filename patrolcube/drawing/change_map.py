"""Where service gets better and worse. Lightness and crosses tell them apart without colour."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from patrolcube.drawing.annotations import (
    paint_credit,
    paint_north_arrow,
    paint_scale_bar,
)
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.highlights import paint_trails
from patrolcube.drawing.strokes import draw_lines, thinned
from patrolcube.drawing.theme import PAPER, Theme, font, mixed, pen
from patrolcube.drawing.unit_layout import UnitLayout
from patrolcube.solver.analysis.comparison import NOTICEABLE_MIN, Comparison
from patrolcube.solver.arrays import Floats
from patrolcube.solver.town.network import RoadClass
from patrolcube.wording.words import tr

_LEGEND_ROW_PX = 18
_FIRST_COLUMN_SHARE = 0.56
_BETTER = "#5aa7dc"
_CROSS = np.array([[(-2, -2), (2, 2)], [(-2, 2), (2, -2)]])
_SAMPLE_STREET = np.array([[(-9, 0), (9, 0)]])


@dataclass(frozen=True, eq=False)
class ChangeMap:
    geometry: StreetGeometry
    change: Comparison
    before_name: str
    moves: Sequence[tuple[int, int]] = ()
    """Pairs of corners, old and new, to join with dotted lines."""

    def paint(self, painter: QPainter, rect: QRectF, theme: Theme = PAPER) -> None:
        """Fill the rectangle with the map, and its legend beneath."""
        height = rect.height() - 2 * _LEGEND_ROW_PX - 6
        frame = Frame.around(self._extent(), rect.width(), height, QMarginsF(18, 18, 40, 36))
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(rect, QColor(theme.ground))
        painter.translate(rect.topLeft())
        marks = _Marks(painter, theme)
        self._paint_legend(marks, frame)
        painter.setPen(pen(theme.rule))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(frame.rect)
        painter.setClipRect(frame.rect)
        self._paint_streets(marks, frame)
        earlier = [unit.corner for unit in self.change.before.plan]
        marks.rings(frame.to_pixels(self.geometry.network.corner_xy[earlier]))
        ends_xy = self.geometry.network.corner_xy[np.array(self.moves, int)]
        paint_trails(ends_xy, painter, frame, theme)
        after = self.change.after
        UnitLayout.lay_out(after.problem, after.plan, frame).paint(painter, theme)
        paint_scale_bar(painter, frame, theme)
        if self.geometry.network.crs:
            paint_north_arrow(painter, frame, theme)
        paint_credit(painter, frame, self.geometry.network.credit, theme)
        painter.restore()

    def _extent(self) -> Floats:
        problem = self.change.after.problem
        posts = [unit.corner for unit in (*self.change.before.plan, *self.change.after.plan)]
        xy = problem.network.corner_xy
        return np.vstack([xy[problem.in_town], xy[posts]])

    def _paint_streets(self, marks: "_Marks", frame: Frame) -> None:
        lines = self.geometry.lines_in(frame)
        driven = np.flatnonzero(lines.road_class < RoadClass.PATH)  # paths' nodes are no corners
        shown = driven[self.change.after.problem.in_area[lines.node[driven]]]
        ends, corners = lines.ends[shown], lines.node[shown]
        block_px = self.geometry.block_m / frame.metres_per_px
        marks.same(ends)
        # On a small map, thick streets would run together into a blot.
        marks.better(ends[self.change.better[corners]], float(np.clip(block_px / 3, 1.2, 2.6)))
        marks.worse(ends[self.change.worse[corners]])
        worse_xy = self.geometry.network.corner_xy[self.change.worse]
        marks.crosses(thinned(frame.to_pixels(worse_xy), 11))

    def _paint_legend(self, marks: "_Marks", frame: Frame) -> None:
        seconds, painter = 60 * NOTICEABLE_MIN, marks.painter
        texts = [
            tr("Better by over {s:g} s of travel", s=seconds),
            tr("Worse by over {s:g} s of travel", s=seconds),
            tr("About the same"),
            tr("A post in “{name}”", name=self.before_name),
        ]
        column_px, place = frame.width * _FIRST_COLUMN_SHARE, np.arange(len(texts))
        spots = np.column_stack(
            [16 + place // 2 * column_px, frame.height + 14 + place % 2 * _LEGEND_ROW_PX]
        )
        better, worse, same, post = spots[:, None]
        marks.better(better + _SAMPLE_STREET, 2.6)
        marks.worse(worse + _SAMPLE_STREET)
        marks.crosses(worse)
        marks.same(same + _SAMPLE_STREET)
        marks.rings(post)
        painter.setFont(font(11))
        painter.setPen(pen(marks.theme.ink))
        metrics = QFontMetricsF(painter.font())
        for text, (x, y) in zip(texts, spots.tolist(), strict=True):
            room_px = min(column_px - 36, frame.width - x - 20)
            shown = metrics.elidedText(text, Qt.TextElideMode.ElideRight, room_px)
            painter.drawText(QPointF(x + 16, y + 4), shown)


@dataclass(frozen=True)
class _Marks:
    """The map and its legend are drawn with the same strokes."""

    painter: QPainter
    theme: Theme

    def same(self, ends: Floats) -> None:
        self._stroke(ends, mixed(self.theme.street, self.theme.ground, 0.7), 0.6)

    def better(self, ends: Floats, width_px: float) -> None:
        self._stroke(ends, _BETTER, width_px)

    def worse(self, ends: Floats) -> None:
        self._stroke(ends, self.theme.ramp[-2], 0.9)

    def crosses(self, pixels: Floats) -> None:
        self._stroke(pixels[:, None, None] + _CROSS, self.theme.ramp[-1], 1.3)

    def rings(self, pixels: Floats) -> None:
        self.painter.setPen(pen(self.theme.ink, 1.8))
        self.painter.setBrush(QColor(self.theme.ground))
        for x, y in pixels.tolist():
            self.painter.drawEllipse(QPointF(x, y), 5, 5)

    def _stroke(self, ends: Floats, colour: str, width_px: float) -> None:
        self.painter.setPen(pen(colour, width_px))
        draw_lines(self.painter, ends)
