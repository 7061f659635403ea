"""Which part of the town a picture shows."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF

from patrolcube.solver.arrays import Bools, Floats

_LEAST_SPAN_M = 200.0


@dataclass(frozen=True)
class Frame:
    """Maps metres, north up, to pixels counted from the top left. On paper a pixel is 1/96 inch."""

    west_m: float
    north_m: float
    metres_per_px: float
    width: float
    height: float

    @classmethod
    def around(cls, xy: Floats, width: float, height: float, margins: QMarginsF) -> "Frame":
        """The closest view that keeps every point clear of the margins."""
        room = QRectF(0, 0, width, height).marginsRemoved(margins)
        low, high = xy.min(axis=0), xy.max(axis=0)
        span_m = np.maximum(high - low, _LEAST_SPAN_M)
        scale = float(max(span_m / np.maximum((room.width(), room.height()), 1)))
        x, y = map(float, (low + high) / 2)
        middle = room.center()
        return cls(x - middle.x() * scale, y + middle.y() * scale, scale, width, height)

    @property
    def rect(self) -> QRectF:
        return QRectF(0, 0, self.width, self.height)

    def to_pixels(self, xy: Floats) -> Floats:
        return (xy - (self.west_m, self.north_m)) / (self.metres_per_px, -self.metres_per_px)

    def to_metres(self, point: QPointF) -> Floats:
        scale = self.metres_per_px
        return np.array([self.west_m + point.x() * scale, self.north_m - point.y() * scale])

    def shows(self, pixels: Floats, *, margin: float = 0.0) -> Bools:
        x, y = pixels.T
        return (
            (x > -margin) & (x < self.width + margin) & (y > -margin) & (y < self.height + margin)
        )
