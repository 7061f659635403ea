"""Water, parks and railways beneath the streets; district names and police stations among them."""

import math
from collections.abc import Sequence

import numpy as np
import shapely
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPainterPath

from patrolcube.drawing.frame import Frame
from patrolcube.drawing.strokes import (
    LINE_SWATCH,
    Mark,
    draw_lines,
    on_screen,
    path_through,
    straight_pieces,
)
from patrolcube.drawing.theme import Theme, font, pen
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.town.backdrop import Backdrop, Landmark, Polylines
from patrolcube.wording.words import tr

_TOLERANCE_PX = 0.5
_SMALLEST_PX = 2.5
_PARK_ALPHA = 150
_SLEEPERS_BELOW_M_PER_PX = 12
_STATIONS_NAMED_BELOW_M_PER_PX = 7
_MARKER_ROOM_PX = 16
_NAME_GAP_PX = (34, 26)
_SHIELD = np.array(
    [(0, -7), (5.5, -5), (5.5, 1), (3.5, 4.6), (0, 7), (-3.5, 4.6), (-5.5, 1), (-5.5, -5)]
)


class BackdropPainter:
    """Remembers each level of detail and its last picture, so keep one while a town is shown."""

    def __init__(self, backdrop: Backdrop | None = None) -> None:
        self.backdrop = Backdrop() if backdrop is None else backdrop
        self._levels: dict[tuple[Polylines, int], np.ndarray] = {}
        self._latest: tuple[tuple[Frame, Theme, float], bool, QImage] | None = None

    def paint_ground(self, painter: QPainter, frame: Frame, theme: Theme, *, quick: bool) -> None:
        """While the view stays put, as it does in a drag, this only copies a picture."""
        backdrop = self.backdrop
        if not (backdrop.water or backdrop.parks or backdrop.rivers or backdrop.railways):
            return
        if not (on_screen(painter) and painter.worldTransform().isIdentity()):
            self._paint_shapes(painter, frame, theme)
            return
        ratio = painter.device().devicePixelRatioF()
        view, latest = (frame, theme, ratio), self._latest
        if latest is None or latest[0] != view or (latest[1] and not quick):
            size = math.ceil(frame.width * ratio), math.ceil(frame.height * ratio)
            image = QImage(*size, QImage.Format.Format_ARGB32_Premultiplied)
            image.setDevicePixelRatio(ratio)
            image.fill(Qt.GlobalColor.transparent)
            with QPainter(image) as cache:
                cache.setRenderHint(QPainter.RenderHint.Antialiasing, not quick)
                self._paint_shapes(cache, frame, theme)
            self._latest = latest = view, quick, image
        painter.drawImage(0, 0, latest[2])

    def paint_stations(self, painter: QPainter, frame: Frame, theme: Theme) -> None:
        _paint_shields(painter, _shown(self.backdrop.stations, frame)[1], theme)

    def paint_names(
        self, painter: QPainter, frame: Frame, markers: Floats, theme: Theme
    ) -> list[QRectF]:
        """Paint as many names as have room, clear of the markers. Returns the room now taken."""
        stations, shields = _shown(self.backdrop.stations, frame)
        taken = [_square(x, y, _MARKER_ROOM_PX) for x, y in markers.tolist()]
        taken += [_square(x, y, 7) for x, y in shields.tolist()]
        inside = frame.rect.adjusted(4, 4, -4, -26)
        written: list[QRectF] = []

        def write(name: str, at: Floats, lettering: QFont, rises: Sequence[int]) -> None:
            metrics, (across, down) = QFontMetricsF(lettering), _NAME_GAP_PX
            for rise in rises:
                box = QRectF(0, 0, metrics.horizontalAdvance(name), metrics.height())
                box.moveCenter(QPointF(at[0], at[1] - rise))
                spaced = box.adjusted(-across, -down, across, down)
                crowded = any(map(box.intersects, taken)) or any(map(spaced.intersects, written))
                if inside.contains(box) and not crowded:
                    baseline = box.topLeft() + QPointF(0, metrics.ascent())
                    _paint_name(painter, name, baseline, lettering, theme)
                    written.append(box)
                    return

        if frame.metres_per_px < _STATIONS_NAMED_BELOW_M_PER_PX:
            for name, at in zip(stations, shields, strict=True):
                if name:
                    write(name, at, font(10), (-15, 15))
        lettering = font(10, bold=True)
        lettering.setLetterSpacing(QFont.SpacingType.PercentageSpacing, 106)
        for name, at in zip(*_shown(self.backdrop.districts, frame), strict=True):
            write(name, at, lettering, (0, 20, -20))
        return taken + written

    def key(self) -> list[tuple[Mark, str]]:
        """Water and parks explain themselves."""
        marks: list[tuple[Mark, str]] = []
        if self.backdrop.stations:
            marks.append((_paint_shields, tr("Police station")))
        if self.backdrop.railways:
            marks.append((_railway_swatch, tr("Railway")))
        return marks

    def _paint_shapes(self, painter: QPainter, frame: Frame, theme: Theme) -> None:
        backdrop, green = self.backdrop, QColor(theme.park)
        green.setAlpha(_PARK_ALPHA)  # a missed target shows through
        close = frame.metres_per_px < _SLEEPERS_BELOW_M_PER_PX
        painter.fillPath(path_through(self._pixels(backdrop.parks, frame)), green)
        painter.setPen(pen(theme.water, 2.5 if close else 1.5, Qt.PenCapStyle.SquareCap))
        draw_lines(painter, straight_pieces(self._pixels(backdrop.rivers, frame)))
        painter.fillPath(path_through(self._pixels(backdrop.water, frame)), QColor(theme.water))
        rails = straight_pieces(self._pixels(backdrop.railways, frame))
        low, high = rails.min(axis=1), rails.max(axis=1)
        rails = rails[((high > 0) & (low < (frame.width, frame.height))).all(axis=1)]
        _paint_rails(painter, rails, theme, sleepers=close)

    def _pixels(self, polylines: Polylines | None, frame: Frame) -> list[Floats]:
        """Those that may show in a frame, with no more points than it needs."""
        if polylines is None:
            return []
        level = math.floor(math.log2(frame.metres_per_px))
        if (polylines, level) not in self._levels:
            self._levels[polylines, level] = _simplified(polylines, 2.0**level)
        lines = self._levels[polylines, level]
        bounds = shapely.bounds(lines)
        south_west = frame.to_metres(frame.rect.bottomLeft())
        north_east = frame.to_metres(frame.rect.topRight())
        shown = ((bounds[:, 2:] > south_west) & (bounds[:, :2] < north_east)).all(axis=1)
        xy, line = shapely.get_coordinates(lines[shown], return_index=True)
        return np.split(frame.to_pixels(xy), np.flatnonzero(np.diff(line)) + 1)


def _simplified(polylines: Polylines, metres_per_px: float) -> np.ndarray:
    counts: Ints = np.diff(polylines.start).astype(np.int64)
    lines = shapely.linestrings(polylines.xy, indices=np.repeat(np.arange(len(counts)), counts))
    lines = np.asarray(lines)
    specks = shapely.is_closed(lines) & (shapely.length(lines) < 4 * _SMALLEST_PX * metres_per_px)
    return shapely.simplify(lines[~specks], _TOLERANCE_PX * metres_per_px, preserve_topology=False)


def _shown(landmarks: Sequence[Landmark], frame: Frame) -> tuple[list[str], Floats]:
    pixels = frame.to_pixels(np.reshape([(each.x_m, each.y_m) for each in landmarks], (-1, 2)))
    shown = np.flatnonzero(frame.shows(pixels))
    return [landmarks[index].name for index in shown.tolist()], pixels[shown]


def _square(x: float, y: float, reach: float) -> QRectF:
    return QRectF(x - reach, y - reach, 2 * reach, 2 * reach)


def _paint_name(painter: QPainter, name: str, at: QPointF, lettering: QFont, theme: Theme) -> None:
    letters, halo = QPainterPath(), pen(theme.ground, 3)
    letters.addText(at, lettering, name)
    painter.strokePath(letters, halo)
    painter.fillPath(letters, QColor(theme.quiet_ink))


def _paint_shields(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    for at in pixels:
        shield = path_through([at + _SHIELD])
        painter.strokePath(shield, pen(theme.card, 3))
        painter.fillPath(shield, QColor(theme.station))
        painter.setPen(pen(theme.card, 3.6))
        painter.drawPoint(QPointF(at[0], at[1] - 0.7))


def _paint_rails(painter: QPainter, ends: Floats, theme: Theme, *, sleepers: bool) -> None:
    painter.setPen(pen(theme.railway, 1, Qt.PenCapStyle.FlatCap))
    draw_lines(painter, ends)
    if sleepers:
        across = pen(theme.railway, 4, Qt.PenCapStyle.FlatCap)
        across.setDashPattern([0.25, 2])
        across.setDashOffset(1.2)
        painter.setPen(across)
        draw_lines(painter, ends)


def _railway_swatch(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    _paint_rails(painter, pixels[0] + LINE_SWATCH, theme, sleepers=True)
