"""A surface that shows a picture of the town, and pans and zooms."""

from dataclasses import replace

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QMarginsF, QPointF, QSizeF, Qt, QTimer
from PySide6.QtGui import QPainter, QPixmap, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from patrolcube.drawing.beats import BeatMarks
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.scene import MapScene
from patrolcube.solver.arrays import Floats

_REST_MS = 180
_CLOSEST_METRES_PER_PX = 0.2
_ZOOM_PER_NOTCH = 1.3
_MARGIN_PX = 24


class MapCanvas(pg.GraphicsView):
    """Keeps the painted town until it or the view changes, so that what lies on top is cheap."""

    _scene: MapScene | None = None  # Qt sends events before __init__ ends

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent, background=None)
        self._box = pg.ViewBox(lockAspect=True, enableMenu=False, enableMouse=False)
        self._box.disableAutoRange()
        self.setCentralItem(self._box)
        self._fitted = True
        self._painted: tuple[MapScene, Frame, float] | None = None
        self._pixmap = QPixmap()
        self._rough = False
        self._motion = QTimer(self, singleShot=True, interval=_REST_MS)
        self._motion.timeout.connect(self._come_to_rest)
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    @property
    def frame(self) -> Frame:
        (west, east), (_, north) = self._box.viewRange()
        width, height = max(self.width(), 1), max(self.height(), 1)
        return Frame(west, north, (east - west) / width, width, height)

    def fit(self) -> None:
        """Show the whole town, and go on doing so through resizes until the user moves."""
        if self._scene is not None:
            self._look_through(self._whole(self._scene))
        self._fitted = True

    def look_at(self, xy: Floats) -> None:
        """Come as close as still shows all these points."""
        self._fitted = False
        self._look_through(Frame.around(xy, self.width(), self.height(), QMarginsF()))

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        """A factor above 1 comes closer."""
        if self._scene is None:
            return
        frame = self.frame
        about = frame.rect.center() if about is None else about
        town = Frame.around(self._scene.geometry.extent, frame.width, frame.height, QMarginsF())
        farthest = 4 * town.metres_per_px
        scale = min(max(frame.metres_per_px / factor, _CLOSEST_METRES_PER_PX), farthest)
        self._pin(frame.to_metres(about), about, scale)

    def pan(self, by_px: QPointF) -> None:
        frame = self.frame
        self._pin(frame.to_metres(QPointF()), by_px, frame.metres_per_px)

    def show_beats(self, beats: BeatMarks) -> None:
        """A moving town takes them up with its next frame, so that they cost a drag no repaint."""
        if not (before := self._scene):
            return
        self._scene = replace(before, beats=beats)
        if self._fitted and beats.extent is not before.beats.extent:
            self.fit()
        elif self._rough and self._painted and self._painted[0] is before:
            self._painted = self._scene, *self._painted[1:]
        else:
            self.viewport().update()

    def close(self) -> bool:
        """pyqtgraph's own would delete the viewport while events are still on their way to it."""
        return QWidget.close(self)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(_ZOOM_PER_NOTCH ** (event.angleDelta().y() / 120), event.position())
        event.accept()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if getattr(self, "_fitted", False):  # pyqtgraph resizes before we are set up
            self.fit()

    def _paint_town(self, painter: QPainter, scene: MapScene, markers: Floats) -> None:
        frame, ratio = self.frame, self.devicePixelRatioF()
        if self._painted != (scene, frame, ratio):
            self._rough = self._motion.isActive()
            self._pixmap = QPixmap(*np.ceil(ratio * np.array(self.size().toTuple())).astype(int))
            self._pixmap.setDevicePixelRatio(ratio)
            with QPainter(self._pixmap) as cache:
                scene.paint_town(cache, frame, quick=self._rough, clear_of=markers)
            self._painted = scene, frame, ratio
            if self._rough:
                self._motion.start()  # a slow frame must not count as a rest
        painter.drawPixmap(0, 0, self._pixmap)

    def _stir(self) -> None:
        """Repaint quickly now, and finely once nothing has changed for a moment."""
        self._motion.start()
        self.viewport().update()

    def _come_to_rest(self) -> None:
        if self._rough:
            self._painted = None
            self.viewport().update()

    def _whole(self, scene: MapScene) -> Frame:
        """The town gives way to the legend as far as it must, if there is room."""
        width, height = max(self.width(), 1), max(self.height(), 1)
        xy = scene.problem.network.corner_xy[scene.problem.in_town]
        room = self._legend_room(scene)
        for left in np.linspace(_MARGIN_PX, max(min(room.width(), width / 3), _MARGIN_PX), 5):
            margins = QMarginsF(left, _MARGIN_PX, _MARGIN_PX, _MARGIN_PX + 6)
            frame = Frame.around(scene.extent, width, height, margins)
            if not (frame.to_pixels(xy) < (room.width(), room.height())).all(axis=1).any():
                break
        return frame

    def _legend_room(self, _: MapScene) -> QSizeF:
        """How much of the top left corner a legend takes."""
        return QSizeF(0, 0)

    def _pin(self, xy: Floats, pixel: QPointF, scale: float) -> None:
        """Put a point of the town under a pixel, at so many metres to the pixel."""
        west, north = xy[0] - pixel.x() * scale, xy[1] + pixel.y() * scale
        self._fitted = False
        self._look_through(Frame(west, north, scale, self.width(), self.height()))

    def _look_through(self, frame: Frame) -> None:
        east, south = frame.to_metres(frame.rect.bottomRight())
        self._box.setRange(xRange=(frame.west_m, east), yRange=(south, frame.north_m), padding=0)
        self._stir()
