"""Where service gets better and worse. Lightness and crosses tell them apart without colour."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from patrolcube.drawing.annotations import (
    paint_border,
    paint_credit,
    paint_north_arrow,
    paint_scale_bar,
)
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.strokes import draw_lines, thinned
from patrolcube.drawing.theme import PAPER, font, pen
from patrolcube.drawing.unit_layout import UnitLayout
from patrolcube.solver.analysis.comparison import NOTICEABLE_MIN, Comparison
from patrolcube.solver.arrays import Floats
from patrolcube.solver.town.network import RoadClass
from patrolcube.words import tr

_LEGEND_ROW_PX = 18
_CROSS = np.array([[(-2, -2), (2, 2)], [(-2, 2), (2, -2)]])
_SAMPLE_STREET = np.array([[(-9, 0), (9, 0)]])


@dataclass(frozen=True, eq=False)
class ChangeMap:
    geometry: StreetGeometry
    change: Comparison
    before_name: str

    def paint(self, painter: QPainter, rect: QRectF) -> None:
        height = rect.height() - 2 * _LEGEND_ROW_PX - 6
        frame = Frame.around(self._extent(), rect.width(), height, QMarginsF(18, 18, 40, 36))
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(rect, QColor(PAPER.ground))
        painter.translate(rect.topLeft())
        self._paint_legend(painter, frame)
        paint_border(painter, frame.rect)
        painter.setClipRect(frame.rect)
        self._paint_streets(painter, frame)
        self._paint_posts(painter, frame)
        paint_scale_bar(painter, frame, PAPER)
        if self.geometry.network.crs:
            paint_north_arrow(painter, frame, PAPER)
        paint_credit(painter, frame, self.geometry.network.credit, PAPER)
        painter.restore()

    def _extent(self) -> Floats:
        problem = self.change.after.problem
        posts = [unit.corner for unit in (*self.change.before.plan, *self.change.after.plan)]
        xy = problem.network.corner_xy
        return np.vstack([xy[problem.in_town], xy[posts]])

    def _paint_streets(self, painter: QPainter, frame: Frame) -> None:
        lines = self.geometry.lines_in(frame)
        driven = lines.road_class < RoadClass.PATH
        ends, corners = lines.ends[driven], lines.node[driven]
        _paint_same(painter, ends)
        _paint_better(painter, ends[self.change.better[corners]])
        _paint_worse(painter, ends[self.change.worse[corners]])
        worse_xy = self.geometry.network.corner_xy[self.change.worse]
        _paint_crosses(painter, thinned(frame.to_pixels(worse_xy), 11))

    def _paint_posts(self, painter: QPainter, frame: Frame) -> None:
        after = self.change.after
        earlier = [unit.corner for unit in self.change.before.plan]
        _paint_rings(painter, frame.to_pixels(self.geometry.network.corner_xy[earlier]))
        UnitLayout.lay_out(after.problem, after.plan, frame).paint(painter, PAPER)

    def _paint_legend(self, painter: QPainter, frame: Frame) -> None:
        seconds = 60 * NOTICEABLE_MIN
        entries: list[tuple[Callable[[QPainter, Floats], None], str]] = [
            (partial(_sample, _paint_better), tr("Better by over {s:g} s of travel", s=seconds)),
            (_sample_worse, tr("Worse by over {s:g} s of travel", s=seconds)),
            (partial(_sample, _paint_same), tr("About the same")),
            (_paint_rings, tr("A post in “{name}”", name=self.before_name)),
        ]
        painter.setFont(font(11))
        metrics, column_px = QFontMetricsF(painter.font()), frame.width / 2
        for number, (paint_sample, text) in enumerate(entries):
            x, y = 16 + number // 2 * column_px, frame.height + 14 + number % 2 * _LEGEND_ROW_PX
            paint_sample(painter, np.array([(x, y)]))
            painter.setPen(pen(PAPER.ink))
            shown = metrics.elidedText(text, Qt.TextElideMode.ElideRight, column_px - 36)
            painter.drawText(QPointF(x + 16, y + 4), shown)


def _paint_same(painter: QPainter, ends: Floats) -> None:
    painter.setPen(pen("#b9bdc2", 0.6))
    draw_lines(painter, ends)


def _paint_better(painter: QPainter, ends: Floats) -> None:
    painter.setPen(pen("#5aa7dc", 2.6))
    draw_lines(painter, ends)


def _paint_worse(painter: QPainter, ends: Floats) -> None:
    painter.setPen(pen("#b23c00", 0.9))
    draw_lines(painter, ends)


def _paint_crosses(painter: QPainter, pixels: Floats) -> None:
    painter.setPen(pen("#5c1a00", 1.3))
    draw_lines(painter, pixels[:, None, None] + _CROSS)


def _paint_rings(painter: QPainter, pixels: Floats) -> None:
    painter.setPen(pen(PAPER.ink, 1.8))
    painter.setBrush(QColor(PAPER.ground))
    for x, y in pixels.tolist():
        painter.drawEllipse(QPointF(x, y), 5, 5)


def _sample(paint: Callable[[QPainter, Floats], None], painter: QPainter, at: Floats) -> None:
    paint(painter, at + _SAMPLE_STREET)


def _sample_worse(painter: QPainter, at: Floats) -> None:
    _sample(_paint_worse, painter, at)
    _paint_crosses(painter, at)
