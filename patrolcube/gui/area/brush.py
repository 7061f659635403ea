"""Painting hot spots on the map."""

from contextlib import suppress

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QRadioButton, QSlider

from patrolcube.api.edits import brush_strength, with_stroke
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.layers import Layer
from patrolcube.drawing.theme import Theme, pen
from patrolcube.errors import InputError
from patrolcube.gui.document import Document
from patrolcube.gui.map.tools import Tool
from patrolcube.gui.map.view import MapView
from patrolcube.gui.widgets import plain_label
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr


class Brush(Tool):
    """The map tool that paints hot spots of demand, or erases calls."""

    lasting = True
    layer = Layer.DEMAND

    def __init__(self, document: Document, view: MapView) -> None:
        self._document, self._view = document, view
        self._bar = _Bar()
        top_right = Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignRight
        QHBoxLayout(view.viewport()).addWidget(self._bar, alignment=top_right)
        self._bar.done.clicked.connect(lambda: view.use_tool(None))
        view.tool_changed.connect(lambda tool: self._bar.setVisible(tool is self))

    def pick_up(self) -> None:
        self._view.use_tool(self)

    @property
    def hint(self) -> str:
        return tr("Drag to paint where calls come from. The middle button moves the map.")

    def drag(self, point: QPointF) -> "_Stroke":
        radius_px, erase = self._bar.radius.value(), self._bar.erase.isChecked()
        return _Stroke(self._document, self._view, point, radius_px=radius_px, erase=erase)

    def paint(self, painter: QPainter, frame: Frame, pointer: QPointF | None, theme: Theme) -> None:
        if pointer is not None:
            painter.setPen(pen(theme.ink, 1.3))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(pointer, self._bar.radius.value(), self._bar.radius.value())


class _Stroke:
    """Going over a corner twice in one stroke adds no more, so the hand's speed does not matter."""

    def __init__(
        self, document: Document, view: MapView, point: QPointF, *, radius_px: int, erase: bool
    ) -> None:
        self._document, self._view, self._erase = document, view, erase
        self._radius_px, self._last = radius_px, view.frame.to_metres(point)
        self._xy = document.project.problem.network.corner_xy
        self._strength = np.zeros(len(self._xy))
        self.move(point)

    def move(self, point: QPointF) -> None:
        frame = self._view.frame
        here, radius_m = frame.to_metres(point), self._radius_px * frame.metres_per_px
        sweep = brush_strength(self._xy, self._last, here, radius_m)
        self._strength, self._last = np.maximum(self._strength, sweep), here
        with suppress(InputError):  # no calls left: refused when the stroke ends
            self._view.show_project(self._applied(self._document.project))

    def finish(self, point: QPointF) -> None:
        self.move(point)
        self._document.edit(tr("Erase calls") if self._erase else tr("Paint calls"), self._applied)

    def cancel(self) -> None:
        self._view.show_project(self._document.project)

    def _applied(self, project: Project) -> Project:
        if not self._strength.any():
            return project
        return with_stroke(project, self._strength, erase=self._erase)


class _Bar(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setAutoFillBackground(True)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        add, self.erase = QRadioButton(tr("Add calls")), QRadioButton(tr("Erase"))
        add.setChecked(True)
        self.radius = QSlider(Qt.Orientation.Horizontal)
        self.radius.setRange(10, 150)
        self.radius.setValue(40)
        self.radius.setAccessibleName(tr("Brush size"))
        self.done = QPushButton(tr("Done"))
        layout = QHBoxLayout(self)
        label = plain_label(tr("Brush size"), wrap=False)
        for widget in (add, self.erase, label, self.radius, self.done):
            widget.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # Esc stays with the map
            layout.addWidget(widget)
        self.hide()
