"""Streets: weight by road class, colour by layer."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from patrolcube.drawing.frame import Frame
from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.layers import Shading
from patrolcube.drawing.strokes import draw_lines, on_screen
from patrolcube.drawing.theme import Theme, pen
from patrolcube.solver.arrays import Bools
from patrolcube.solver.town.network import RoadClass

_WEIGHTS = {  # in the order of painting
    RoadClass.PATH: 0.5,
    RoadClass.SERVICE: 0.6,
    RoadClass.LOCAL: 1.0,
    RoadClass.COLLECTOR: 1.5,
    RoadClass.MAIN: 2.0,
    RoadClass.MOTORWAY: 2.4,
}
_SMALLEST_BLOCK_WITH_PATHS_PX = 8
_MOST_SMOOTH_LINES_IN_MOTION = 1500


def paint_streets(
    painter: QPainter,
    frame: Frame,
    geometry: StreetGeometry,
    shading: Shading | None,
    theme: Theme,
    *,
    in_area: Bools,
    counting: Bools | None = None,
    quick: bool,
) -> None:
    """Streets fade at corners that are not `counting`, such as a motorway's with no calls.

    `quick` gives up smooth edges where they would cost a moving picture its pace.
    """
    shown = in_area if counting is None or shading is None else counting
    colours = shading.colours(theme) if shading else []
    lines = geometry.lines_in(frame)
    block_px = geometry.block_m / frame.metres_per_px
    local_px = float(np.clip(0.5 * block_px**0.5, 0.6, 4.0))
    rough = quick and len(lines.ends) > _MOST_SMOOTH_LINES_IN_MOTION
    painter.save()
    for road_class, weight in _WEIGHTS.items():
        if road_class is RoadClass.PATH and block_px < _SMALLEST_BLOCK_WITH_PATHS_PX:
            continue
        chosen = np.flatnonzero(lines.road_class == road_class)
        if road_class is RoadClass.PATH:
            groups = {theme.path: chosen}
        else:
            inside = shown[lines.node[chosen]]
            groups, chosen = {theme.path: chosen[~inside]}, chosen[inside]
            if shading is None:
                groups[theme.street] = chosen
            else:
                steps = shading.steps[lines.node[chosen]]
                groups |= {colour: chosen[steps == step] for step, colour in enumerate(colours)}
        for colour, group in groups.items():
            if len(group):
                _take_pen(painter, colour, local_px * weight, rough=rough)
                draw_lines(painter, lines.ends.take(group, axis=0))
    painter.restore()


def _take_pen(painter: QPainter, colour: str, width_px: float, *, rough: bool) -> None:
    """Qt is quick with hairlines, even smooth ones, and with rough square-ended lines."""
    if rough and width_px < 1.4:
        width_px = min(width_px, 1 / painter.device().devicePixelRatioF())
    hairline = width_px * painter.device().devicePixelRatioF() <= 1
    square = rough or (on_screen(painter) and width_px < 2.5)
    cap = Qt.PenCapStyle.SquareCap if square else Qt.PenCapStyle.RoundCap
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, hairline or not rough)
    painter.setPen(pen(colour, width_px, cap))
