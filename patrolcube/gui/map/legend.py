"""The legend over the map, and the button that folds it away."""

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPixmap
from PySide6.QtWidgets import QToolButton, QWidget

from patrolcube.drawing.annotations import paint_card
from patrolcube.drawing.legend import Group
from patrolcube.drawing.scene import MapScene
from patrolcube.drawing.theme import Theme, font, pen
from patrolcube.gui.preferences import settings
from patrolcube.solver.units import Plan
from patrolcube.wording.words import tr

_AT = QPointF(8, 8)
_PADDING_PX = 9
_LEAST_ROOM_PX = QSizeF(180, 350)
"""Kept clear from the start, so that the town need not move when the first figures come."""
_NARROWEST_MAP_PX = 560
_PREFERENCE = "legend"
_OPEN_ARROW = ((10, 10.5), (14, 14.5), (18, 10.5))
_FOLDED_ARROW = ((12, 8.5), (16, 12.5), (12, 16.5))


class Legend(QToolButton):
    """Checked while open. Until the user chooses, it is open on a map with room to spare.

    It keeps its pixels until its words change, as it is shown in every frame of a drag.
    """

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setText(tr("Legend"))
        self.setCheckable(True)
        self.setAccessibleName(tr("Legend"))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFont(font(11, bold=True))
        self.setFixedSize(self.fontMetrics().horizontalAdvance(self.text()) + 36, 24)
        self.move(_AT.toPoint())
        self.hide()
        self._choice = settings().value(_PREFERENCE)
        self._drawn: object = None
        self._pixmap = QPixmap()
        self.clicked.connect(self._remember)

    def make_room(self, scene: MapScene, plan: Plan, map_width_px: int) -> QSizeF:
        """Open or fold to suit the map, and say how much of its top left corner is taken."""
        self.setChecked(
            self._choice == "open" if self._choice else map_width_px >= _NARROWEST_MAP_PX
        )
        self.show()
        groups = scene.legend(plan) if self.isChecked() else []
        room = self._card_size(groups) + QSizeF(_AT.x() + 6, _AT.y() + 6)
        return room.expandedTo(_LEAST_ROOM_PX) if self.isChecked() else room

    def covers(self, point: QPointF) -> bool:
        return self.isEnabled() and QRectF(_AT, self._pixmap.deviceIndependentSize()).contains(
            point
        )

    def paint_card(self, painter: QPainter, scene: MapScene, plan: Plan) -> None:
        entries, ratio = scene.legend(plan), self.devicePixelRatioF()
        self.setEnabled(bool(entries))
        if not entries:
            return
        groups = entries if self.isChecked() else []
        words = [(group.title, [label for _, label in group.entries]) for group in groups]
        looks = (scene.problem.unit_types, scene.wash_theme, bool(scene.beats.tinted), ratio)
        if (wanted := (self.isChecked(), words, looks)) != self._drawn:
            self._drawn, self._pixmap = wanted, self._draw(groups, scene.theme, ratio)
        painter.drawPixmap(_AT, self._pixmap)

    def paintEvent(self, _: QPaintEvent) -> None:
        """The card shows the button's text and arrow, in the map's colours."""
        if self.hasFocus():
            with QPainter(self) as painter:
                painter.setPen(self.palette().highlight().color())
                painter.drawRoundedRect(self.rect().adjusted(2, 2, -2, -2), 3, 3)

    def _remember(self, is_open: bool) -> None:
        self._choice = "open" if is_open else "folded"
        settings().setValue(_PREFERENCE, self._choice)

    def _card_size(self, groups: list[Group]) -> QSizeF:
        sizes = [group.size for group in groups]
        width = max([self.width(), *(size.width() + 2 * _PADDING_PX for size in sizes)])
        return QSizeF(width, self.height() + sum(size.height() + 6 for size in sizes))

    def _draw(self, groups: list[Group], theme: Theme, ratio: float) -> QPixmap:
        size = self._card_size(groups)
        pixmap = QPixmap(((size + QSizeF(2, 2)) * ratio).toSize())
        pixmap.setDevicePixelRatio(ratio)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint_card(painter, QRectF(QPointF(), size), theme)
            painter.setPen(pen(theme.quiet_ink, 1.6))
            arrow = _OPEN_ARROW if self.isChecked() else _FOLDED_ARROW
            painter.drawPolyline([QPointF(*point) for point in arrow])
            painter.setFont(self.font())
            painter.drawText(QPointF(25, 16.5), self.text())
            origin = QPointF(_PADDING_PX, self.height())
            for group in groups:
                group.paint(painter, origin, theme)
                origin += QPointF(0, group.size.height() + 6)
        return pixmap
