"""The map as it is shown: the town, the units and the legend, and where on it each thing lies."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, QSizeF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QWidget

from patrolcube.drawing.backdrop import BackdropPainter
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.layers import Layer
from patrolcube.drawing.scene import MapScene
from patrolcube.drawing.theme import Theme, theme_for
from patrolcube.drawing.unit_layout import UnitLayout
from patrolcube.gui.map.canvas import MapCanvas
from patrolcube.gui.map.legend import Legend
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.units import Plan
from patrolcube.wording.words import tr

_STREET_REACH_PX = 12


class MapDisplay(MapCanvas):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._layer = Layer.TRAVEL_TIME
        self._plan: Plan = ()
        self._selected: int | None = None
        self._laid_out: tuple[Frame, UnitLayout] | None = None
        self._pointed_out: Callable[[QPainter, Frame, Theme], None] | None = None
        self.legend = Legend(self)
        self.legend.clicked.connect(self._follow_legend)
        self.setAccessibleName(tr("Map"))

    def show_project(self, project: Project) -> None:
        """The last figures stay until `show_evaluation`, unless the streets are new."""
        problem = project.problem
        if self._has_streets_of(project):
            scene = self._shown()
            shown = scene.problem
            if scene.backdrop.backdrop is not project.backdrop:
                self._change_scene(backdrop=BackdropPainter(project.backdrop))
            if shown is not problem:
                self._change_scene(problem=problem)
            if shown.area is not problem.area or (shown.in_town != problem.in_town).any():
                self.fit()
        else:
            geometry, theme = StreetGeometry(problem.network), theme_for(self.palette())
            backdrop = BackdropPainter(project.backdrop)
            self._scene = MapScene(geometry, problem, None, self._layer, theme, backdrop=backdrop)
            self._selected = None
            self.fit()
        self.show_plan(project.plan)
        self._pointed_out = None

    def show_plan(self, plan: Plan) -> None:
        self._plan, self._laid_out = plan, None
        self.viewport().update()

    def show_evaluation(self, evaluation: Evaluation | None) -> None:
        """Figures for other streets, or for no units, colour nothing."""
        network = self._scene and self._scene.problem.network
        usable = evaluation and evaluation.plan and evaluation.problem.network is network
        self._change_scene(evaluation=evaluation if usable else None)

    def set_layer(self, layer: Layer) -> None:
        self._layer = layer
        self._change_scene(layer=layer)

    def select_unit(self, index: int | None) -> None:
        self._selected = index
        self.viewport().update()

    def point_out(self, paint: Callable[[QPainter, Frame, Theme], None]) -> None:
        """Paint this under the units, until the project changes."""
        self._pointed_out = paint
        self.viewport().update()

    def centre_on(self, corner: int) -> None:
        self.pan(self.frame.rect.center() - self._corner_point(corner))

    def corner_position(self, corner: int) -> QPoint:
        return self._corner_point(corner).toPoint()

    def unit_position(self, index: int) -> QPoint:
        """The middle of the unit's marker, which in a crowd stands off its corner."""
        return QPointF(*self._posts().markers[index]).toPoint()

    def corner_at(self, point: QPointF) -> int:
        corners, _ = self._shown().problem.network.nearest_corners(self.frame.to_metres(point))
        return int(corners[0])

    def street_at(self, point: QPointF) -> int | None:
        frame = self.frame
        within_m = _STREET_REACH_PX * frame.metres_per_px
        return self._shown().geometry.street_near(frame.to_metres(point), within_m)

    def drawForeground(self, painter: QPainter, _: QRectF) -> None:
        if not (scene := self._scene):
            return
        painter.resetTransform()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_town(painter, scene, self._posts().markers)
        if self._pointed_out:
            self._pointed_out(painter, self.frame, scene.theme)
        self._posts().paint(painter, scene.theme, selected=self._selected)
        scene.paint_edges(painter, self.frame)
        self.legend.paint_card(painter, scene, self._plan)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.PaletteChange:
            self._change_scene(theme=theme_for(self.palette()))
        return super().event(event)

    def _has_streets_of(self, project: Project) -> bool:
        return self._scene is not None and self._scene.problem.network is project.problem.network

    def _legend_room(self, scene: MapScene) -> QSizeF:
        return self.legend.make_room(scene, self._plan, self.width())

    def _follow_legend(self) -> None:
        if self._fitted:
            self.fit()
        self.viewport().update()

    def _change_scene(self, **changes: Any) -> None:
        if self._scene:
            self._scene = replace(self._scene, **changes)
            self._stir()

    def _shown(self) -> MapScene:
        assert self._scene, "show_project comes first"
        return self._scene

    def _corner_point(self, corner: int) -> QPointF:
        return QPointF(*self.frame.to_pixels(self._shown().problem.network.node_xy[corner]))

    def _posts(self) -> UnitLayout:
        frame = self.frame
        if self._laid_out is None or self._laid_out[0] != frame:
            self._laid_out = frame, UnitLayout.lay_out(self._shown().problem, self._plan, frame)
        return self._laid_out[1]
