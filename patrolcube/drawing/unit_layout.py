"""Units on the map, fanned out so that none hides another."""

from dataclasses import dataclass
from functools import cache
from itertools import compress

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter
from scipy.spatial.distance import cdist

from patrolcube.drawing.frame import Frame
from patrolcube.drawing.markers import paint_marker, paint_pin, short_names, stamp_marker
from patrolcube.drawing.strokes import draw_lines, on_screen
from patrolcube.drawing.theme import Theme, pen
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.problem import Problem
from patrolcube.solver.units import Plan

_SPACING = 2.6
"""Between the centres of two markers, in radii: enough for two diamonds, tip to tip."""
_SLOTS_TRIED_AT_ONCE = 64


@dataclass(frozen=True, eq=False)
class UnitLayout:
    """By unit, in pixels."""

    corners: Floats
    markers: Floats
    type_indices: list[int]
    labels: list[str]
    pinned: list[bool]
    radius_px: float

    @classmethod
    def lay_out(cls, problem: Problem, plan: Plan, frame: Frame) -> "UnitLayout":
        corners = frame.to_pixels(problem.network.node_xy[[unit.corner for unit in plan]])
        radius_px = float(np.interp(frame.shows(corners).sum(), (20, 100), (11, 8.5)))
        return cls(
            corners,
            fanned_out(corners, _SPACING * radius_px),
            [problem.type_index(unit.type) for unit in plan],
            short_names([unit.name for unit in plan]),
            [unit.pinned for unit in plan],
            radius_px,
        )

    def only(self, shown: Bools) -> "UnitLayout":
        return UnitLayout(
            self.corners[shown],
            self.markers[shown],
            list(compress(self.type_indices, shown)),
            list(compress(self.labels, shown)),
            list(compress(self.pinned, shown)),
            self.radius_px,
        )

    def unit_at(self, point: QPointF) -> int | None:
        distance_px = np.hypot(*(self.markers - (point.x(), point.y())).T)
        return int(distance_px.argmin()) if (distance_px <= self.radius_px + 3).any() else None

    def paint(self, painter: QPainter, theme: Theme, *, selected: int | None = None) -> None:
        moved = (self.markers != self.corners).any(axis=1)
        painter.setPen(pen(theme.ink, 1.1, Qt.PenCapStyle.FlatCap))
        painter.setBrush(QColor(theme.ink))
        draw_lines(painter, np.stack([self.corners[moved], self.markers[moved]], axis=1))
        for x, y in self.corners[moved].tolist():
            painter.drawEllipse(QPointF(x, y), 1.8, 1.8)
        if selected is not None and selected < len(self.labels):
            painter.setPen(pen(theme.ink, 2.2))
            painter.setBrush(QColor(theme.card))
            ring_px = self.radius_px * 1.65
            painter.drawEllipse(QPointF(*self.markers[selected]), ring_px, ring_px)
        paint = stamp_marker if on_screen(painter) else paint_marker
        for index in range(len(self.labels)):
            centre = QPointF(*self.markers[index])
            kind, label = self.type_indices[index], self.labels[index]
            paint(painter, centre, kind, self.radius_px, label)
            if self.pinned[index]:
                paint_pin(painter, centre, self.radius_px)


def fanned_out(corners: Floats, spacing_px: float) -> Floats:
    """A marker stays on its corner if it is alone there, and else takes the nearest free slot."""
    markers = corners.copy()
    distance_px = cdist(corners, corners)
    placed = np.zeros(len(corners), dtype=bool)
    for unit in np.flatnonzero((distance_px == 0).sum(axis=1) == 1):
        placed[unit] = not (distance_px[unit, placed] < spacing_px).any()
    first_untried: dict[bytes, int] = {}
    for unit in np.flatnonzero(~placed):
        corner = corners[unit].tobytes()
        slots = corners[unit] + spacing_px * _slots()
        slot = _first_free(slots, first_untried.get(corner, 0), markers[placed], spacing_px)
        markers[unit], placed[unit], first_untried[corner] = slots[slot], True, slot + 1
    return markers


def _first_free(slots: Floats, start: int, taken: Floats, spacing_px: float) -> int:
    for first in range(start, len(slots), _SLOTS_TRIED_AT_ONCE):
        distance_px = cdist(slots[first : first + _SLOTS_TRIED_AT_ONCE], taken)
        free = (distance_px > spacing_px * 0.99).all(axis=1)
        if free.any():
            return first + int(free.argmax())
    return 0


@cache
def _slots() -> Floats:
    """Rings round a corner, nearest first, with room for the largest fleet."""
    radii = np.arange(1, 20, 0.5)
    rings = [(r, np.linspace(0, 2 * np.pi, int(12 * r), endpoint=False)) for r in radii]
    return np.concatenate([r * np.column_stack([np.sin(a), -np.cos(a)]) for r, a in rings])
