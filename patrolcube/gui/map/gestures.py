"""What a press, its moves and its release mean. A new tool for the map is one more gesture."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

from PySide6.QtCore import QPointF

if TYPE_CHECKING:
    from patrolcube.gui.map.view import MapView

_STEADY_HAND_PX = 4
"""A click may wander this far and still be a click."""


class Gesture(Protocol):
    def move(self, point: QPointF) -> None: ...

    def finish(self, point: QPointF) -> None: ...

    def cancel(self) -> None: ...


@dataclass
class Pan:
    last: QPointF
    moved: Callable[[QPointF], None]
    clicked: Callable[[], None]
    started: bool = False

    def move(self, point: QPointF) -> None:
        self.started = self.started or _apart(point, self.last)
        if self.started:
            self.moved(point - self.last)
            self.last = point

    def finish(self, point: QPointF) -> None:
        if not self.started:
            self.clicked()

    def cancel(self) -> None:
        """The map stays where it has come to."""


@dataclass
class UnitDrag:
    view: "MapView"
    index: int
    corner: int
    pressed_at: QPointF
    started: bool = False

    def move(self, point: QPointF) -> None:
        self.started = self.started or _apart(point, self.pressed_at)
        if self.started and (corner := self.view.corner_at(point)) != self.corner:
            self.corner = corner
            self.view.unit_dragged.emit(self.index, corner)

    def finish(self, point: QPointF) -> None:
        self.move(point)
        if self.started:
            self.view.unit_dropped.emit(self.index, self.corner)

    def cancel(self) -> None:
        if self.started:
            self.view.drag_cancelled.emit()


@dataclass
class RosterDrag:
    view: "MapView"
    type_name: str
    corner: int | None = None

    def move(self, point: QPointF) -> None:
        if (corner := self.view.corner_at(point)) != self.corner:
            self.corner = corner
            self.view.new_unit_dragged.emit(self.type_name, corner)

    def finish(self, point: QPointF) -> None:
        self.view.new_unit_dropped.emit(self.type_name, self.view.corner_at(point))

    def cancel(self) -> None:
        self.view.drag_cancelled.emit()


def _apart(point: QPointF, other: QPointF) -> bool:
    return (point - other).manhattanLength() > _STEADY_HAND_PX
