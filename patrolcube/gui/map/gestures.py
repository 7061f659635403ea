"""Mouse gestures on the map: what a press, its moves and its release do."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from PySide6.QtCore import QPointF

_STEADY_HAND_PX = 4
"""A click may wander this far and still be a click."""


class Gesture(Protocol):
    """What follows a mouse press, until its release or its cancellation."""

    def move(self, point: QPointF) -> None: ...

    def finish(self, point: QPointF) -> None: ...

    def cancel(self) -> None: ...


@dataclass
class Pan:
    """Moves the map. A press and release without movement counts as a click."""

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
class RosterDrag:
    """Drags a new unit from the roster to a corner. The callbacks are given that corner."""

    corner_at: Callable[[QPointF], int]
    dragged: Callable[[int], None]
    dropped: Callable[[int], None]
    cancelled: Callable[[], None]
    corner: int | None = None

    def move(self, point: QPointF) -> None:
        if (corner := self.corner_at(point)) != self.corner:
            self.corner = corner
            self.dragged(corner)

    def finish(self, point: QPointF) -> None:
        self.dropped(self.corner_at(point))

    def cancel(self) -> None:
        self.cancelled()


@dataclass
class UnitDrag:
    """Drags a posted unit to another corner, once the pointer has moved further than a click."""

    corner_at: Callable[[QPointF], int]
    dragged: Callable[[int], None]
    dropped: Callable[[int], None]
    cancelled: Callable[[], None]
    corner: int
    pressed_at: QPointF
    started: bool = False

    def move(self, point: QPointF) -> None:
        self.started = self.started or _apart(point, self.pressed_at)
        if self.started and (corner := self.corner_at(point)) != self.corner:
            self.corner = corner
            self.dragged(corner)

    def finish(self, point: QPointF) -> None:
        self.move(point)
        if self.started:
            self.dropped(self.corner)

    def cancel(self) -> None:
        if self.started:
            self.cancelled()


def _apart(point: QPointF, other: QPointF) -> bool:
    return (point - other).manhattanLength() > _STEADY_HAND_PX
