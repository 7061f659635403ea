"""The map for paper and for PNG files, with its legend."""

from dataclasses import dataclass, replace
from itertools import accumulate
from string import ascii_uppercase

import numpy as np
import shapely
from PySide6.QtCore import QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from patrolcube.drawing.annotations import NORTH_ARROW_PX, paint_border, paint_north_arrow
from patrolcube.drawing.backdrop import BackdropPainter
from patrolcube.drawing.beats import BeatMarks
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.layers import Layer
from patrolcube.drawing.legend import Group
from patrolcube.drawing.round_routes import paint_route
from patrolcube.drawing.scene import MapScene
from patrolcube.drawing.strokes import draw_lines, path_through
from patrolcube.drawing.theme import PAPER, font, pen
from patrolcube.drawing.unit_layout import UnitLayout, fanned_out
from patrolcube.report.logo import png_bytes
from patrolcube.report.text import require_fonts
from patrolcube.solver.analysis.beats import Beats
from patrolcube.solver.arrays import Floats
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.backdrop import Backdrop
from patrolcube.solver.units import Plan

_MARGINS_PX = QMarginsF(20, 18, 40, 34)
"""They keep the posts clear of the north arrow, the scale and the credit."""
_GAP_PX = 28
_LONGEST_LEGEND_COLUMN = 3
_WORTH_MOVING_THE_LEGEND = 1.08
_MARK_SIZES = {3500: 0.72, 16_000: 1.0}
"""By the square pixels of town to each unit: the size of markers and lines, against the usual."""
_LETTER_RADIUS_PX = 7
_LETTER_SPACING_PX = 25.5
_CORE_SHARE = 0.95
_FEWEST_IN_A_CORE = 20
_WORTHWHILE_ENLARGEMENT = 1.6
_READABLE_SPAN_M = 7000
_WIDTH_PX, _HEIGHT_PX, _MARGIN_PX = 1200, 900, 16
_SHARPNESS = 2

_Legend = list[tuple[Group, QPointF]]
"""Each group, with its top left corner."""


@dataclass(frozen=True, eq=False)
class PrintedMap:
    """A scene with the units on it, framed to show every point of `around_xy`."""

    scene: MapScene
    plan: Plan
    around_xy: Floats
    own_unit: int | None = None
    """Whose sheet this is."""
    lettered: tuple[int, ...] = ()
    """Corners to mark A, B, C, ..."""
    route_xy: Floats | None = None
    """A patrol round."""
    has_legend: bool = True

    def paint(self, painter: QPainter, rect: QRectF) -> None:
        """Fill the rectangle with the map and its legend."""
        frame, legend = self._arranged(rect.size())
        painter.translate(rect.topLeft())
        painter.save()
        painter.setClipRect(frame.rect)
        self._paint_finely(painter, frame)
        self.scene.paint_edges(painter, frame)
        if self.scene.problem.network.crs:
            paint_north_arrow(painter, frame, self.scene.theme)
        painter.restore()
        paint_border(painter, frame.rect)
        for group, top_left in legend:
            group.paint(painter, top_left, self.scene.theme)

    def _paint_finely(self, painter: QPainter, frame: Frame) -> None:
        """Where units would crowd out the town, markers and lines shrink. Paper can show them."""
        town_px2 = np.prod(np.ptp(self.around_xy, axis=0) / frame.metres_per_px)
        units = len(self.plan) if self.own_unit is None else 1
        size = float(np.interp(town_px2 / max(units, 1), [*_MARK_SIZES], [*_MARK_SIZES.values()]))
        finer = replace(
            frame,
            metres_per_px=frame.metres_per_px * size,
            width=frame.width / size,
            height=frame.height / size,
        )
        painter.save()
        painter.scale(size, size)
        self._paint_map(painter, finer)
        painter.restore()

    def _arranged(self, size: QSizeF) -> tuple[Frame, _Legend]:
        """The legend goes beneath, unless the whole town is drawn larger with it at the side."""
        groups = self.scene.legend(self.plan) if self.has_legend else []

        def framed(map_size: QSizeF, legend: _Legend) -> tuple[Frame, _Legend]:
            return Frame.around(
                self.around_xy, map_size.width(), map_size.height(), _MARGINS_PX
            ), legend

        beneath, beside = (
            framed(*_legend_beneath(groups, size)),
            framed(*_legend_beside(groups, size)),
        )
        fits = all(at.y() + group.size.height() <= size.height() for group, at in beside[1])
        gain = beneath[0].metres_per_px / beside[0].metres_per_px
        return (
            beside
            if self.own_unit is None and fits and gain > _WORTH_MOVING_THE_LEGEND
            else beneath
        )

    def _paint_map(self, painter: QPainter, frame: Frame) -> None:
        network, theme = self.scene.problem.network, self.scene.theme
        posts, selected = UnitLayout.lay_out(self.scene.problem, self.plan, frame), self.own_unit
        shown = _well_inside(posts.corners, frame)  # a marker cut in half would mislead
        posts, selected = posts.only(shown), selected and int(shown[:selected].sum())
        corners = frame.to_pixels(network.corner_xy[list(self.lettered)])
        # Nudged, or a letter on a post would push the unit's marker off it.
        spots = fanned_out(np.vstack([posts.markers, corners + 0.01]), _LETTER_SPACING_PX)
        arrow = (frame.width - NORTH_ARROW_PX[0], NORTH_ARROW_PX[1])
        self.scene.paint_town(painter, frame, clear_of=np.vstack([spots, arrow]))
        if self.route_xy is not None:
            paint_route(painter, frame, self.route_xy, theme)
        spots = spots[len(posts.markers) :]
        lettered = _well_inside(spots, frame)
        painter.setPen(pen(PAPER.ink, 1.1))
        draw_lines(painter, np.stack([corners, spots], axis=1)[lettered])
        posts.paint(painter, theme, selected=selected)
        for index in np.flatnonzero(lettered).tolist():
            paint_letter(painter, QPointF(*spots[index]), letter_of(index))


def corners_to_frame(whole_xy: Floats, corner_xy: Floats) -> Floats | None:
    """The corners to frame, where a few outlying roads would leave the rest too small to read."""
    if not len(corner_xy):
        return None
    distance_m = np.hypot(*(corner_xy - np.median(corner_xy, axis=0)).T)
    core_xy = corner_xy[distance_m <= np.quantile(distance_m, _CORE_SHARE, method="higher")]
    whole_m, core_m = (np.ptp(xy, axis=0).max() for xy in (whole_xy, core_xy))
    worthwhile = whole_m > max(_WORTHWHILE_ENLARGEMENT * core_m, _READABLE_SPAN_M)
    return core_xy if worthwhile and len(core_xy) >= _FEWEST_IN_A_CORE else None


def paint_locator(
    land: shapely.Geometry, beat: Area | None, post_xy: Floats, painter: QPainter, rect: QRectF
) -> None:
    """Paint a small map of the town that shows where a beat lies, with a dot on its post."""
    if land.area:
        bounds = np.reshape(land.bounds, (2, 2))
        frame = Frame.around(bounds, rect.width(), rect.height(), QMarginsF(6, 6, 6, 6))
        painter.translate(rect.topLeft())
        paint_border(painter, frame.rect)
        for area, colour in ((Area.from_shape(land), "#d9dbde"), (beat, PAPER.ink)):
            rings = area.rings if area else ()
            painter.fillPath(path_through(map(frame.to_pixels, rings)), QColor(colour))
        painter.setPen(pen(PAPER.ink, 1.2))
        painter.setBrush(QColor(PAPER.card))
        painter.drawEllipse(QPointF(*frame.to_pixels(post_xy)), 2.6, 2.6)


def letter_of(index: int) -> str:
    """A to Z, and then AA, AB and so on."""
    rounds, place = divmod(index, len(ascii_uppercase))
    return (letter_of(rounds - 1) if rounds else "") + ascii_uppercase[place]


def paint_letter(painter: QPainter, centre: QPointF, letter: str) -> None:
    """Paint the disc that marks a stop or a busy corner."""
    painter.setPen(pen(PAPER.card))
    painter.setBrush(QColor(PAPER.ink))
    painter.drawEllipse(centre, _LETTER_RADIUS_PX, _LETTER_RADIUS_PX)
    painter.setFont(font(9 if len(letter) == 1 else 7, bold=True))
    box = QRectF(centre - QPointF(10, 10), QSizeF(20, 20))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, letter)


def _well_inside(pixels: Floats, frame: Frame) -> np.ndarray:
    low, high = (14, 14), (frame.width - 14, frame.height - 34)
    from_arrow = np.abs(pixels - (frame.width - NORTH_ARROW_PX[0], NORTH_ARROW_PX[1]))
    return ((pixels > low) & (pixels < high)).all(axis=1) & (from_arrow > (22, 32)).any(axis=1)


def _legend_beside(groups: list[Group], size: QSizeF) -> tuple[QSizeF, _Legend]:
    """The room left for the map, and the legend in one column at its right."""
    left = size.width() - max((group.size.width() for group in groups), default=0)
    tops = accumulate((group.size.height() + 10 for group in groups), initial=0.0)
    placed = [(group, QPointF(left, top)) for group, top in zip(groups, tops, strict=False)]
    return QSizeF(left - _GAP_PX / 2, size.height()), placed


def _legend_beneath(groups: list[Group], size: QSizeF) -> tuple[QSizeF, _Legend]:
    """The room left for the map, and the legend in short columns under it."""
    placed, width = [], size.width()
    left = top = bottom = 0.0
    for column in (part for group in groups for part in group.split(_LONGEST_LEGEND_COLUMN)):
        if left and left + column.size.width() > width:
            left, top = 0.0, bottom
        placed.append((column, QPointF(left, top + 8)))
        left += column.size.width() + _GAP_PX
        bottom = max(bottom, top + 8 + column.size.height())
    map_px = size.height() - bottom
    return QSizeF(width, map_px), [(column, at + QPointF(0, map_px)) for column, at in placed]


def printed_scene(evaluation: Evaluation, backdrop: Backdrop) -> MapScene:
    """The streets coloured by travel time, with the borders of any fixed beats, for paper."""
    problem, beneath = evaluation.problem, BackdropPainter(backdrop)
    geometry, beats = StreetGeometry(problem.network), BeatMarks()
    if problem.beat_plan and evaluation.plan:
        beats = BeatMarks.of(Beats(problem, evaluation.plan), tinted=False)
    return MapScene(
        geometry, problem, evaluation, Layer.TRAVEL_TIME, PAPER, beats, backdrop=beneath
    )


def as_png(evaluation: Evaluation, backdrop: Backdrop) -> bytes:
    """The plan's map. Needs a `QGuiApplication`, but no screen, and runs on any thread."""
    require_fonts()
    scene = printed_scene(evaluation, backdrop)
    image = QImage(_WIDTH_PX * _SHARPNESS, _HEIGHT_PX * _SHARPNESS, QImage.Format.Format_RGB32)
    image.fill(PAPER.ground)
    inside = QRectF(_MARGIN_PX, _MARGIN_PX, _WIDTH_PX - 2 * _MARGIN_PX, _HEIGHT_PX - 2 * _MARGIN_PX)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(_SHARPNESS, _SHARPNESS)
        PrintedMap(scene, evaluation.plan, scene.extent_with(evaluation.plan)).paint(
            painter, inside
        )
    return png_bytes(image)  # Qt would not tell us of a full disk, so Python writes the file
