"""The map on paper: the window's own drawing, with the legend underneath."""

from dataclasses import dataclass

from PySide6.QtCore import QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter

from patrolcube.gui.map.frame import Frame
from patrolcube.gui.map.furniture import paint_north_arrow
from patrolcube.gui.map.legend import Group
from patrolcube.gui.map.picture import Picture
from patrolcube.gui.map.posts import Posts
from patrolcube.gui.map.theme import pen
from patrolcube.solver.arrays import Floats
from patrolcube.solver.units import Plan

_GAP_PX = 28
_LONGEST_LEGEND_COLUMN = 3


@dataclass(frozen=True, eq=False)
class PrintedMap:
    picture: Picture
    plan: Plan
    around_xy: Floats
    margin_px: float = 26

    def paint(self, painter: QPainter, rect: QRectF) -> None:
        legend, legend_px = _side_by_side(self.picture.legend(self.plan), rect.width())
        size = QSizeF(rect.width(), rect.height() - legend_px)
        painter.translate(rect.topLeft())
        self._paint_map(painter, size)
        for group, top_left in legend:
            group.paint(painter, top_left + QPointF(0, size.height()), self.picture.theme)

    def _paint_map(self, painter: QPainter, size: QSizeF) -> None:
        margins = QMarginsF(0, 0, 0, 10) + self.margin_px
        frame = Frame.around(self.around_xy, size.width(), size.height(), margins)
        painter.save()
        painter.setClipRect(frame.rect)
        self.picture.paint_town(painter, frame, plan=self.plan)
        self.picture.paint_edges(painter, frame)
        if self.picture.problem.network.crs:
            paint_north_arrow(painter, frame, self.picture.theme)
        Posts.lay_out(self.picture.problem, self.plan, frame).paint(painter, self.picture.theme)
        painter.restore()
        painter.setPen(pen(self.picture.theme.rule))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(frame.rect)


def _side_by_side(groups: list[Group], width: float) -> tuple[list[tuple[Group, QPointF]], float]:
    """Where each short column of the legend goes, and the height of them all."""
    placed = []
    left = top = bottom = 0.0
    for column in (part for group in groups for part in group.split(_LONGEST_LEGEND_COLUMN)):
        if left and left + column.size.width() > width:
            left, top = 0.0, bottom
        placed.append((column, QPointF(left, top + 8)))
        left += column.size.width() + _GAP_PX
        bottom = max(bottom, top + 8 + column.size.height())
    return placed, bottom
