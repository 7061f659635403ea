"""The legend as the window shows it: its groups one above another, on a card over the map."""

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter, QPixmap

from patrolcube.drawing.furniture import paint_card
from patrolcube.drawing.legend import Group
from patrolcube.drawing.picture import Picture
from patrolcube.drawing.theme import Theme
from patrolcube.solver.units import Plan

_PADDING_PX = 9
_AT = QPointF(10, 10)


class LegendCard:
    """Keeps its pixels until its words change, as it is shown in every frame of a drag."""

    def __init__(self) -> None:
        self._drawn: object = None
        self._pixmap = QPixmap()

    def paint(self, painter: QPainter, picture: Picture, plan: Plan, ratio: float) -> None:
        if not (groups := picture.legend(plan)):
            return
        words = [(group.title, [label for _, label in group.entries]) for group in groups]
        if (wanted := (words, picture.problem.unit_types, picture.theme, ratio)) != self._drawn:
            self._drawn, self._pixmap = wanted, _draw(groups, picture.theme, ratio)
        painter.drawPixmap(_AT, self._pixmap)


def _draw(groups: list[Group], theme: Theme, ratio: float) -> QPixmap:
    size = _card_size(groups)
    pixmap = QPixmap(((size + QSizeF(2, 2)) * ratio).toSize())
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_card(painter, QRectF(QPointF(), size), theme)
        origin = QPointF(_PADDING_PX, _PADDING_PX - 2)
        for group in groups:
            group.paint(painter, origin, theme)
            origin += QPointF(0, group.size.height() + 6)
    return pixmap


def _card_size(groups: list[Group]) -> QSizeF:
    sizes = [group.size for group in groups]
    width = max((size.width() for size in sizes), default=0) + 2 * _PADDING_PX
    return QSizeF(width, sum(size.height() + 6 for size in sizes) + _PADDING_PX)
