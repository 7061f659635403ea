"""Many small shapes in one call to Qt."""

from collections.abc import Callable, Iterable

import numpy as np
from pyqtgraph.functions import arrayToQPath
from pyqtgraph.Qt.internals import PrimitiveArray
from PySide6.QtCore import QLineF
from PySide6.QtGui import QPaintEngine, QPainter, QPainterPath

from patrolcube.drawing.theme import Theme
from patrolcube.solver.arrays import Floats

Mark = Callable[[QPainter, Floats, Theme], None]
"""Paints one kind of sign at each of these pixels, on the map or in its legend."""

LINE_SWATCH = np.array([(-8, 0), (8, 0)])
BOX_SWATCH = np.array([(-7, -5), (7, -5), (7, 5), (-7, 5)])


def draw_lines(painter: QPainter, ends: Floats) -> None:
    """Hands Qt the array's memory, without making a Python object for each line."""
    rows = ends.reshape(-1, 4)
    if len(rows):
        lines = PrimitiveArray(QLineF, 4)
        lines.resize(len(rows))
        lines.ndarray()[:] = rows
        painter.drawLines(*lines.drawargs())


def path_through(lines: Iterable[Floats], *, closed: bool = True) -> QPainterPath:
    parts = [np.vstack([line, line[:1]]) if closed else line for line in lines if len(line)]
    if not parts:
        return QPainterPath()
    points = np.concatenate(parts).astype(float)
    goes_on = np.ones(len(points), dtype=bool)
    goes_on[np.cumsum([len(part) for part in parts]) - 1] = False
    return arrayToQPath(*points.T, connect=goes_on, finiteCheck=False)


def straight_pieces(lines: Iterable[Floats]) -> Floats:
    """The two ends of each straight piece of these lines, as `draw_lines` takes them."""
    parts = [np.empty((0, 2)), *lines]
    starts, ends = (np.concatenate([part[cut] for part in parts]) for cut in np.s_[:-1, 1:])
    return np.stack([starts, ends], axis=1)


def on_screen(painter: QPainter) -> bool:
    """Whether the painter draws on a grid of pixels, as against paper."""
    return painter.paintEngine().type() == QPaintEngine.Type.Raster


def thinned(pixels: Floats, cell_px: float) -> Floats:
    """One point from each square cell that has any."""
    column, row = (pixels // cell_px).astype(np.int64).T
    return pixels[np.unique(column * 2**20 + row, return_index=True)[1]]
