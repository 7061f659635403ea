"""A patrol round on the map."""

import numpy as np
import shapely
from PySide6.QtGui import QPainter
from scipy.spatial import KDTree

from patrolcube.drawing.frame import Frame
from patrolcube.drawing.strokes import draw_lines, path_through
from patrolcube.drawing.theme import Theme, pen
from patrolcube.solver.arrays import Floats

_ARROW_SPACING_PX = 70
_WIDTH_PX = 9
_ARROW_PX = 4.5
_MOST_ARROWS = 2000
_ROUTE = "#3a97c4"


def paint_route(painter: QPainter, frame: Frame, route_xy: Floats, theme: Theme) -> None:
    """A thick line, with arrowheads that show which way to go."""
    pixels = frame.to_pixels(route_xy)
    painter.setOpacity(0.4)  # the names of its streets must show through
    painter.strokePath(path_through([pixels], closed=False), pen(_ROUTE, _WIDTH_PX))
    painter.setOpacity(1)
    if len(pixels) > 1:  # dark edges, or a black-and-white printer would make it one more main road
        edges = shapely.get_parts(
            shapely.LineString(pixels).buffer(_WIDTH_PX / 2, quad_segs=3).boundary
        )
        painter.strokePath(path_through(map(shapely.get_coordinates, edges)), pen(theme.ink, 0.8))
    along_px = np.r_[0, np.hypot(*np.diff(pixels, axis=0).T).cumsum()]
    spacing_px = max(_ARROW_SPACING_PX, along_px[-1] / _MOST_ARROWS)
    at_px = np.arange(spacing_px / 2, along_px[-1], spacing_px)
    tips, tails = (
        np.column_stack([np.interp(at_px - back, along_px, axis) for axis in pixels.T])
        for back in (0, _ARROW_PX)
    )
    # On a street taken both ways, two arrowheads that met would make a cross.
    clashes = KDTree(tips).query_pairs(3 * _ARROW_PX, output_type="ndarray")[:, 1]
    tips, tails = np.delete(tips, clashes, axis=0), np.delete(tails, clashes, axis=0)
    sideways = (tips - tails)[:, ::-1] * (0.8, -0.8)
    painter.setPen(pen(theme.ink, 1.6))
    for barbs in (tails + sideways, tails - sideways):
        draw_lines(painter, np.stack([tips, barbs], axis=1))
