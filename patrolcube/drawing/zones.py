"""Fixed beats, drawn with the zones of which they are made."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import chain, count

import numpy as np
import shapely
from PySide6.QtGui import QColor, QPainter, QPainterPath, QTransform

from patrolcube.drawing.beats import TINTS, BeatMarks
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.strokes import LINE_SWATCH, Mark, path_through
from patrolcube.drawing.theme import Theme, pen
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.beat_plan import Zoning
from patrolcube.solver.town.areas import Area
from patrolcube.wording.words import tr

_NEIGHBOURS_M = 50.0
_VEIL_ALPHA, _WASH_ALPHA, _PICKED_ALPHA = 140, 80, 150


@dataclass(frozen=True, eq=False)
class ZoneMarks(BeatMarks):
    """The zones and beats on a map. Its paths are in metres, so that panning rebuilds none."""

    zone_lines: QPainterPath = field(default_factory=QPainterPath)
    lands: Sequence[QPainterPath] = ()
    """By beat."""
    colours: Sequence[QColor] = ()
    picked: int | None = None

    def paint_outlines(self, painter: QPainter, frame: Frame, theme: Theme) -> None:
        """Paint the borders, over streets that are faded so as not to pass for borders."""
        veil = QColor(theme.ground)
        veil.setAlpha(_VEIL_ALPHA)
        painter.fillRect(frame.rect, veil)
        for beat, (land, colour) in enumerate(zip(self.lands, self.colours, strict=True)):
            wash = QColor(colour)
            wash.setAlpha(_PICKED_ALPHA if beat == self.picked else _WASH_ALPHA)
            painter.fillPath(_in_pixels(land, frame), wash)
        self._paint_moved(painter, frame, theme)
        _paint_zone_lines(painter, _in_pixels(self.zone_lines, frame), theme)
        for beat, land in enumerate(self.lands):
            width = 3.2 if beat == self.picked else 1.8
            painter.strokePath(_in_pixels(land, frame), pen(theme.ink, width))

    def key(self, t_max_min: float) -> list[tuple[Mark, str]]:
        marks: list[tuple[Mark, str]] = [(_zone_swatch, tr("Between zones"))]
        if self.lands:
            marks.append((_beat_swatch, tr("Between beats")))
        return marks + self._moved_key


class ZoneShapes:
    """Finds zones by place, and joins them into beats. Only a changed beat is joined anew."""

    def __init__(self, zoning: Zoning) -> None:
        self.zoning = zoning
        self._tree = shapely.STRtree([zone.shape for zone in zoning.zones])
        self._lines = path_through(ring for zone in zoning.zones for ring in zone.rings)
        self._extent = shapely.total_bounds(self._tree.geometries).reshape(2, 2)
        self._lands: dict[tuple[int, ...], tuple[shapely.Geometry, QPainterPath]] = {}
        self._tints: list[int] = []

    def crossed(self, start: Floats, end: Floats) -> Ints:
        """The zones on the straight line between two points, which may be the same."""
        line = shapely.Point(end) if (start == end).all() else shapely.LineString([start, end])
        return self._tree.query(line, predicate="intersects")

    def at(self, xy: Floats) -> int | None:
        return next(map(int, self.crossed(xy, xy)), None)

    def marks(
        self, beat_of_zone: Sequence[int], beats: int, picked: int | None, moved: Collection[int]
    ) -> ZoneMarks:
        owners = np.array(beat_of_zone)
        members = [tuple(np.flatnonzero(owners == beat).tolist()) for beat in range(beats)]
        self._lands = {zones: self._lands.get(zones) or self._joined(zones) for zones in members}
        self._retint([self._lands[zones][0] for zones in members])
        return ZoneMarks(
            extent=self._extent,
            zone_lines=self._lines,
            lands=[self._lands[zones][1] for zones in members],
            colours=[QColor(TINTS[tint % len(TINTS)]) for tint in self._tints],
            picked=picked,
            moved=[self.zoning.zones[zone] for zone in moved],
        )

    def _joined(self, zones: Sequence[int]) -> tuple[shapely.Geometry, QPainterPath]:
        if not zones:
            return shapely.Polygon(), QPainterPath()
        land = Area.union([self.zoning.zones[zone] for zone in zones])
        return land.shape, path_through(land.rings)

    def _retint(self, lands: list[shapely.Geometry]) -> None:
        """Each beat keeps its tint, unless an earlier neighbour has it."""
        before, self._tints = dict(enumerate(self._tints)), []
        for beat, land in enumerate(lands):
            near = np.flatnonzero(shapely.dwithin(land, lands[: beat + 1], _NEIGHBOURS_M)[:beat])
            taken = {self._tints[other] for other in near}
            wishes = chain([before.get(beat, beat % len(TINTS))], count())
            self._tints.append(next(tint for tint in wishes if tint not in taken))


def _in_pixels(path: QPainterPath, frame: Frame) -> QPainterPath:
    scale = 1 / frame.metres_per_px
    return QTransform(scale, 0, 0, -scale, -frame.west_m * scale, frame.north_m * scale).map(path)


def _paint_zone_lines(painter: QPainter, path: QPainterPath, theme: Theme) -> None:
    painter.strokePath(path, pen(theme.quiet_ink, 0.6))


def _zone_swatch(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    _paint_zone_lines(painter, path_through([pixels[0] + LINE_SWATCH], closed=False), theme)


def _beat_swatch(painter: QPainter, pixels: Floats, theme: Theme) -> None:
    painter.strokePath(path_through([pixels[0] + LINE_SWATCH], closed=False), pen(theme.ink, 1.8))
