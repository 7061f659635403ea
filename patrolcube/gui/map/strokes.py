"""Many small shapes in one call to Qt."""

import numpy as np
from pyqtgraph.Qt.internals import PrimitiveArray
from PySide6.QtCore import QLineF
from PySide6.QtGui import QPainter

from patrolcube.solver.arrays import Floats


def draw_lines(painter: QPainter, ends: Floats) -> None:
    """Hands Qt the array's memory, without making a Python object for each line."""
    rows = ends.reshape(-1, 4)
    if len(rows):
        lines = PrimitiveArray(QLineF, 4)
        lines.resize(len(rows))
        lines.ndarray()[:] = rows
        painter.drawLines(*lines.drawargs())


def thinned(pixels: Floats, cell_px: float) -> Floats:
    """One point from each square cell that has any."""
    column, row = (pixels // cell_px).astype(np.int64).T
    return pixels[np.unique(column * 2**20 + row, return_index=True)[1]]
