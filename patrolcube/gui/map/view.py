"""The map in the window, which reports what the user does with the mouse and the keyboard."""

from functools import partial

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QDragEnterEvent,
    QDragLeaveEvent,
    QDragMoveEvent,
    QDropEvent,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
)
from PySide6.QtWidgets import QWidget

from patrolcube.drawing.theme import pen
from patrolcube.gui.map.cards import Hover, street_hover, unit_hover
from patrolcube.gui.map.display import MapDisplay
from patrolcube.gui.map.gestures import Gesture, Pan, RosterDrag, UnitDrag
from patrolcube.gui.map.tools import ActiveTool, Tool
from patrolcube.solver.project import Project

UNIT_TYPE_MIME = "application/x-patrolcube-unit-type"
"""Carries a unit type's name, in UTF-8."""
_CARD_DELAY_MS = 250
"""A card that followed the pointer at once would hide the unit that it is heading for."""
_BY_TAB = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)


class MapView(MapDisplay):
    unit_selected = Signal(object)
    """The unit's index, or None."""
    unit_dragged = Signal(int, int)
    """The unit's index, and the corner that it has come to."""
    unit_dropped = Signal(int, int)
    drag_cancelled = Signal()
    new_unit_dragged = Signal(str, int)
    """The type's name, and the corner that it has come to."""
    new_unit_dropped = Signal(str, int)
    menu_requested = Signal(object, int, QPoint)
    """The unit's index or None, the nearest corner, and the place on the screen."""
    tool_changed = Signal(object)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._editable = True
        self._gesture: Gesture | None = None
        self._pointer: QPointF | None = None
        self._tabbed_to = False
        self._pointer_moving = QTimer(self, singleShot=True, interval=_CARD_DELAY_MS)
        self._pointer_moving.timeout.connect(self.viewport().update)
        self._active = ActiveTool(self)
        self._active.changed.connect(self._follow_tool)
        self.setAcceptDrops(True)

    def show_project(self, project: Project) -> None:
        is_new = not self._has_streets_of(project)
        if is_new:
            self._cancel_gesture()
        super().show_project(project)
        if is_new or self._active.holds_unfinished_work:
            self._active.hold(None)

    def set_editable(self, editable: bool) -> None:
        self._editable = editable
        if not editable:
            self._cancel_gesture()
            self._pointed_out = None
            self._active.hold(None)

    def use_tool(self, tool: Tool | None) -> None:
        self._active.hold(tool)
        self.setFocus()

    def hover(self) -> Hover | None:
        """What the card beside the pointer says."""
        if (
            self._pointer is None
            or self._gesture
            or not self._scene
            or self.legend.covers(self._pointer)
            or (self._active.tool and self._active.tool.lasting)
        ):
            return None
        unit = self._posts().unit_at(self._pointer)
        if unit is None:
            return street_hover(self._scene, self.frame, self._pointer)
        return unit_hover(self._scene, self._plan, unit)

    def drawForeground(self, painter: QPainter, rect: QRectF) -> None:
        super().drawForeground(painter, rect)
        if not (scene := self._scene):
            return
        self._active.paint(painter, self.frame, self._pointer, scene.theme)
        at_rest = not self._pointer_moving.isActive()
        if self._pointer is not None and at_rest and (hover := self.hover()):
            hover.paint(painter, self.frame, self._pointer, scene.theme)
        if self._tabbed_to and self.hasFocus():
            painter.setPen(pen(self.palette().highlight().color().name(), 4))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(self.frame.rect)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._tabbed_to = False
        if not self._scene or self._gesture:
            return
        point = event.position()
        if event.button() == Qt.MouseButton.MiddleButton:
            self._gesture = Pan(point, moved=self.pan, clicked=lambda: None)
        elif event.button() == Qt.MouseButton.LeftButton:
            self._gesture = self._left_button_gesture(point)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = event.position()
        if self._gesture:
            self._gesture.move(self._pointer)
        else:
            self._pointer_moving.start()
        self._show_pointer()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.RightButton:
            self._finish_gesture(event.position())

    def leaveEvent(self, _: QEvent) -> None:
        self._pointer = None
        self.viewport().update()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self._active.tool:
            self._active.finish()
        elif self._scene and self._editable and not self._gesture:
            point = event.pos()
            if event.reason() == event.Reason.Keyboard and self._selected is not None:
                point = self.unit_position(self._selected)
            self._pointer = None  # or its card would stay behind the menu
            self.viewport().update()
            unit = self._posts().unit_at(QPointF(point))
            corner = self.corner_at(QPointF(point)) if unit is None else self._plan[unit].corner
            self.menu_requested.emit(unit, corner, event.globalPos() + point - event.pos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._gesture:
            self._cancel_gesture()
        elif self._active.tool:
            self._active.press(event.key())
        elif event.key() == Qt.Key.Key_Escape and self._selected is not None:
            self._pick(None)
        else:
            event.ignore()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._tabbed_to = event.reason() in _BY_TAB
        self.viewport().update()

    def focusOutEvent(self, _: QFocusEvent) -> None:
        self.viewport().update()
        if not isinstance(self._gesture, RosterDrag):  # the button's release may never come
            self._cancel_gesture()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and (
            self._gesture
            or self._active.holds_unfinished_work
            or (self._active.tool and _is_escape(event))
        ):
            event.accept()  # Esc must reach us, and Undo or Delete must not change a plan in hand
            return True
        return super().event(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        name = bytes(event.mimeData().data(UNIT_TYPE_MIME).data()).decode(errors="replace")
        types = self._scene.problem.unit_types if self._scene and self._editable else ()
        if name in (unit_type.name for unit_type in types):
            dragged = partial(self.new_unit_dragged.emit, name)
            dropped = partial(self.new_unit_dropped.emit, name)
            self._gesture = RosterDrag(self.corner_at, dragged, dropped, self.drag_cancelled.emit)
        self.dragMoveEvent(event)

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        event.setAccepted(isinstance(self._gesture, RosterDrag))
        if isinstance(self._gesture, RosterDrag):
            self._gesture.move(event.position())

    def dragLeaveEvent(self, _: QDragLeaveEvent) -> None:
        self._cancel_gesture()

    def dropEvent(self, event: QDropEvent) -> None:
        event.setAccepted(isinstance(self._gesture, RosterDrag))
        self._finish_gesture(event.position())

    def _left_button_gesture(self, point: QPointF) -> Gesture:
        if self._active.tool:
            return self._active.tool.drag(point) or Pan(
                point, moved=self.pan, clicked=lambda: self._active.click(point, self.frame)
            )
        unit = self._posts().unit_at(point)
        if unit is None:
            return Pan(point, moved=self.pan, clicked=lambda: self._pick(None))
        self._pick(unit)
        if self._editable:
            dragged = partial(self.unit_dragged.emit, unit)
            dropped = partial(self.unit_dropped.emit, unit)
            cancelled, corner = self.drag_cancelled.emit, self._plan[unit].corner
            return UnitDrag(self.corner_at, dragged, dropped, cancelled, corner, point)
        return Pan(point, moved=self.pan, clicked=lambda: None)

    def _pick(self, unit: int | None) -> None:
        self.select_unit(unit)
        self.unit_selected.emit(unit)

    def _finish_gesture(self, point: QPointF) -> None:
        gesture, self._gesture = self._gesture, None
        if gesture:
            gesture.finish(point)
            self._show_pointer()

    def _cancel_gesture(self) -> None:
        gesture, self._gesture = self._gesture, None
        if gesture:
            gesture.cancel()
            self._show_pointer()

    def _follow_tool(self) -> None:
        tool = self._active.tool
        self._change_scene(layer=(tool and tool.layer) or self._layer)
        self._show_pointer()
        self.tool_changed.emit(tool)

    def _show_pointer(self) -> None:
        shape = Qt.CursorShape.ArrowCursor
        if self._active.tool:
            shape = Qt.CursorShape.CrossCursor
        elif self._gesture:
            shape = Qt.CursorShape.ClosedHandCursor
        elif self._scene and self._editable and self._pointer is not None:
            on_unit = self._posts().unit_at(self._pointer) is not None
            shape = Qt.CursorShape.OpenHandCursor if on_unit else shape
        self.viewport().setCursor(shape)
        self.viewport().update()


def _is_escape(event: QEvent) -> bool:
    return isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape
