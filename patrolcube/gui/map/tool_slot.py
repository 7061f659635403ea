"""The tool in hand, and the keys and clicks that every tool shares."""

from PySide6.QtCore import QObject, QPointF, Qt, Signal
from PySide6.QtGui import QPainter

from patrolcube.drawing.frame import Frame
from patrolcube.drawing.furniture import paint_hint
from patrolcube.drawing.theme import Theme
from patrolcube.gui.map.tools import Tool


class ToolSlot(QObject):
    changed = Signal()
    tool: Tool | None = None

    @property
    def holds_unfinished_work(self) -> bool:
        return self.tool is not None and not self.tool.lasting

    def hold(self, tool: Tool | None) -> None:
        self.tool = tool
        self.changed.emit()

    def click(self, point: QPointF, frame: Frame) -> None:
        if self.tool and self.tool.click(point, frame):
            self.finish()

    def finish(self) -> None:
        if (tool := self.tool) and tool.can_finish:
            self.hold(None)
            tool.finish()

    def press(self, key: int) -> None:
        if key == Qt.Key.Key_Escape:
            self.hold(None)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.finish()
        elif key == Qt.Key.Key_Backspace and self.tool:
            self.tool.take_back()
            self.changed.emit()

    def paint(self, painter: QPainter, frame: Frame, pointer: QPointF | None, theme: Theme) -> None:
        if self.tool:
            self.tool.paint(painter, frame, pointer, theme)
            paint_hint(painter, frame, self.tool.hint, theme)
