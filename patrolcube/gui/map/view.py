"""The map in the window. It reports what the user does, and shows what it is then told to."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, QSizeF, Qt, Signal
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

from patrolcube.drawing.backdrop import BackdropPainter
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.layers import Layer
from patrolcube.drawing.scene import MapScene
from patrolcube.drawing.theme import Theme, theme_for
from patrolcube.drawing.unit_layout import UnitLayout
from patrolcube.gui.map.canvas import MapCanvas
from patrolcube.gui.map.cards import Hover, street_hover, unit_hover
from patrolcube.gui.map.gestures import Gesture, Pan, RosterDrag, UnitDrag
from patrolcube.gui.map.legend import Legend
from patrolcube.gui.map.tools import ActiveTool, Tool
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.units import Plan
from patrolcube.words import tr

UNIT_TYPE_MIME = "application/x-patrolcube-unit-type"
"""Carries a unit type's name, in UTF-8."""
_STREET_REACH_PX = 12


class MapView(MapCanvas):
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
        self._layer = Layer.TRAVEL_TIME
        self._plan: Plan = ()
        self._selected: int | None = None
        self._editable = True
        self._gesture: Gesture | None = None
        self._pointer: QPointF | None = None
        self._laid_out: tuple[Frame, UnitLayout] | None = None
        self._pointed_out: Callable[[QPainter, Frame, Theme], None] | None = None
        self.legend = Legend(self)
        self.legend.clicked.connect(self._follow_legend)
        self._active = ActiveTool(self)
        self._active.changed.connect(self._follow_tool)
        self.setAcceptDrops(True)
        self.setAccessibleName(tr("Map"))

    def show_project(self, project: Project) -> None:
        """The last figures stay until `show_evaluation`, unless the streets are new."""
        problem = project.problem
        if self._scene and self._scene.problem.network is problem.network:
            shown = self._scene.problem
            if self._scene.backdrop.backdrop is not project.backdrop:
                self._change_scene(backdrop=BackdropPainter(project.backdrop))
            if shown is not problem:
                self._change_scene(problem=problem)
            if shown.area is not problem.area or (shown.in_town != problem.in_town).any():
                self.fit()
        else:
            self._cancel_gesture()
            geometry, theme = StreetGeometry(problem.network), theme_for(self.palette())
            backdrop = BackdropPainter(project.backdrop)
            self._scene = MapScene(geometry, problem, None, self._layer, theme, backdrop=backdrop)
            self._selected = None
            self._active.hold(None)
            self.fit()
        self.show_plan(project.plan)
        self._pointed_out = None
        if self._active.holds_unfinished_work:
            self._active.hold(None)

    def show_plan(self, plan: Plan) -> None:
        self._plan, self._laid_out = plan, None
        self.viewport().update()

    def show_evaluation(self, evaluation: Evaluation | None) -> None:
        """Figures for other streets, or for no units, colour nothing."""
        network = self._scene and self._scene.problem.network
        usable = evaluation and evaluation.plan and evaluation.problem.network is network
        self._change_scene(evaluation=evaluation if usable else None)

    def set_layer(self, layer: Layer) -> None:
        self._layer = layer
        self._change_scene(layer=layer)

    def select_unit(self, index: int | None) -> None:
        self._selected = index
        self.viewport().update()

    def set_editable(self, editable: bool) -> None:
        self._editable = editable
        if not editable:
            self._cancel_gesture()
            self._pointed_out = None
            self._active.hold(None)

    def use_tool(self, tool: Tool | None) -> None:
        self._active.hold(tool)
        self.setFocus()

    def point_out(self, paint: Callable[[QPainter, Frame, Theme], None]) -> None:
        """Paint this under the units, until the project changes."""
        self._pointed_out = paint
        self.viewport().update()

    def centre_on(self, corner: int) -> None:
        self.pan(self.frame.rect.center() - self._corner_point(corner))

    def corner_position(self, corner: int) -> QPoint:
        return self._corner_point(corner).toPoint()

    def unit_position(self, index: int) -> QPoint:
        """The middle of the unit's marker, which in a crowd stands off its corner."""
        return QPointF(*self._posts().markers[index]).toPoint()

    def corner_at(self, point: QPointF) -> int:
        corners, _ = self._shown().problem.network.nearest_corners(self.frame.to_metres(point))
        return int(corners[0])

    def street_at(self, point: QPointF) -> int | None:
        frame = self.frame
        within_m = _STREET_REACH_PX * frame.metres_per_px
        return self._shown().geometry.street_near(frame.to_metres(point), within_m)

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

    def drawForeground(self, painter: QPainter, _: QRectF) -> None:
        if not (scene := self._scene):
            return
        painter.resetTransform()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_town(painter, scene, self._posts().markers)
        if self._pointed_out:
            self._pointed_out(painter, self.frame, scene.theme)
        self._posts().paint(painter, scene.theme, selected=self._selected)
        scene.paint_edges(painter, self.frame)
        self.legend.paint_card(painter, scene, self._plan)
        self._active.paint(painter, self.frame, self._pointer, scene.theme)
        if self._pointer is not None and (hover := self.hover()):
            hover.paint(painter, self.frame, self._pointer, scene.theme)

    def mousePressEvent(self, event: QMouseEvent) -> None:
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
            point = QPointF(event.pos())
            unit = self._posts().unit_at(point)
            corner = self.corner_at(point) if unit is None else self._plan[unit].corner
            self.menu_requested.emit(unit, corner, event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._gesture:
            self._cancel_gesture()
        elif self._active.tool:
            self._active.press(event.key())
        else:
            event.ignore()

    def focusOutEvent(self, _: QFocusEvent) -> None:
        if not isinstance(self._gesture, RosterDrag):  # the button's release may never come
            self._cancel_gesture()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.PaletteChange:
            self._change_scene(theme=theme_for(self.palette()))
        elif event.type() == QEvent.Type.ShortcutOverride and (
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

    def _legend_room(self, scene: MapScene) -> QSizeF:
        return self.legend.make_room(scene, self._plan, self.width())

    def _follow_legend(self) -> None:
        if self._fitted:
            self.fit()
        self.viewport().update()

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

    def _change_scene(self, **changes: Any) -> None:
        if self._scene:
            self._scene = replace(self._scene, **changes)
            self._stir()

    def _shown(self) -> MapScene:
        assert self._scene, "show_project comes first"
        return self._scene

    def _corner_point(self, corner: int) -> QPointF:
        return QPointF(*self.frame.to_pixels(self._shown().problem.network.node_xy[corner]))

    def _posts(self) -> UnitLayout:
        frame = self.frame
        if self._laid_out is None or self._laid_out[0] != frame:
            self._laid_out = frame, UnitLayout.lay_out(self._shown().problem, self._plan, frame)
        return self._laid_out[1]


def _is_escape(event: QEvent) -> bool:
    return isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape
