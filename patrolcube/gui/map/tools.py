"""Tools take over the map's clicks until they are finished or cancelled."""

from abc import ABC, abstractmethod
from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QObject, QPointF, Qt, Signal
from PySide6.QtGui import QPainter

from patrolcube.drawing.annotations import paint_hint
from patrolcube.drawing.corner_marks import paint_area, paint_listed, paint_not_close
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.layers import Layer
from patrolcube.drawing.strokes import Mark
from patrolcube.drawing.theme import Theme
from patrolcube.gui.map.gestures import Gesture
from patrolcube.solver.arrays import Floats
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

_SAME_POINT_PX = 8


class Tool(ABC):
    """Takes the map's clicks, and paints its work in progress."""

    lasting = False
    """Stays in hand through edits and Undo."""
    layer: Layer | None = None
    """What the map shows while the tool is in hand."""

    @property
    @abstractmethod
    def hint(self) -> str:
        """What to do next."""

    @property
    def can_finish(self) -> bool:
        return True

    def drag(self, point: QPointF) -> Gesture | None:
        """What a press begins, for a tool that is dragged. With others, a drag moves the map."""
        return None

    def click(self, point: QPointF, frame: Frame) -> bool:
        """True if this click completes the work."""
        return False

    def take_back(self) -> None:  # noqa: B027 (optional)
        """Forget the last click."""

    def finish(self) -> None:  # noqa: B027 (optional)
        """Hand over what the clicks have gathered."""

    @abstractmethod
    def paint(
        self, painter: QPainter, frame: Frame, pointer: QPointF | None, theme: Theme
    ) -> None: ...


class PolygonTool(Tool):
    def __init__(self, purpose: str, on_drawn: Callable[[Area], None]) -> None:
        self._purpose, self._on_drawn = purpose, on_drawn
        self._xy: Floats = np.empty((0, 2))

    @property
    def hint(self) -> str:
        if self.can_finish:
            return tr("Double-click or Enter finishes. Backspace takes a point back. Esc cancels.")
        return tr("{purpose} Esc cancels.", purpose=self._purpose)

    @property
    def can_finish(self) -> bool:
        return len(self._xy) >= 3

    def click(self, point: QPointF, frame: Frame) -> bool:
        """A click on the first point closes the outline, as does a second one on the last."""
        xy = frame.to_metres(point)
        ends = np.vstack([self._xy[:1], self._xy[-1:]])
        if (np.hypot(*(ends - xy).T) < _SAME_POINT_PX * frame.metres_per_px).any():
            return True
        self._xy = np.vstack([self._xy, xy])
        return False

    def take_back(self) -> None:
        self._xy = self._xy[:-1]

    def finish(self) -> None:
        self._on_drawn(Area((self._xy,)))

    def paint(self, painter: QPainter, frame: Frame, pointer: QPointF | None, theme: Theme) -> None:
        pixels = frame.to_pixels(self._xy)
        outline = pixels if pointer is None else np.vstack([pixels, (pointer.x(), pointer.y())])
        paint_area(painter, [outline], theme)
        paint_listed(painter, pixels, theme)


class Picker(Tool):
    """Builds a set of numbered things: a click picks one, or drops it if it is picked already."""

    def __init__(self, picked: frozenset[int], on_picked: Callable[[frozenset[int]], None]) -> None:
        self._history, self._on_picked = [picked], on_picked

    def toggle(self, number: int) -> None:
        self._history.append(self._history[-1] ^ {number})

    def take_back(self) -> None:
        self._history = self._history[:-1] or self._history

    def finish(self) -> None:
        self._on_picked(self._history[-1])


class CornerPicker(Picker):
    def __init__(
        self,
        network: Network,
        picked: frozenset[int],
        mark: Mark,
        on_picked: Callable[[frozenset[int]], None],
    ) -> None:
        super().__init__(picked, on_picked)
        self._network, self._mark = network, mark

    @property
    def hint(self) -> str:
        return tr(
            "Click corners to pick or drop them ({n:,} picked). Enter finishes. Esc cancels.",
            n=len(self._history[-1]),
        )

    def click(self, point: QPointF, frame: Frame) -> bool:
        corners, _ = self._network.nearest_corners(frame.to_metres(point))
        self.toggle(int(corners[0]))
        return False

    def paint(self, painter: QPainter, frame: Frame, pointer: QPointF | None, theme: Theme) -> None:
        xy = self._network.corner_xy
        self._mark(painter, frame.to_pixels(xy[sorted(self._history[-1])]), theme)
        dropped = frame.to_pixels(xy[sorted(self._history[0] - self._history[-1])])
        paint_not_close(painter, dropped, theme)


class ActiveTool(QObject):
    """Holds the tool in use, and handles the keys and clicks that all tools share."""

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
