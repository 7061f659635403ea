"""The selected unit's call sign, and moving it by keyboard."""

from collections.abc import Callable
from functools import partial

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QInputDialog, QMenu, QWidget

from patrolcube.api.edits import with_unit_moved, with_unit_named
from patrolcube.gui.document import Document
from patrolcube.gui.editing.map_editor import MapEditor
from patrolcube.gui.map.view import MapView
from patrolcube.wording.words import tr

_DIRECTIONS = {"Left": (-1, 0), "Right": (1, 0), "Up": (0, 1), "Down": (0, -1)}
_LEAST_ALIGNMENT = 0.2
_PAN_PX = 60


class UnitCommands:
    def __init__(
        self,
        window: QWidget,
        document: Document,
        view: MapView,
        editor: MapEditor,
        editable: Callable[[], bool],
    ) -> None:
        self._window, self._document, self._view = window, document, view
        self._editable = editable
        for key, direction in _DIRECTIONS.items():
            shortcut = QShortcut(QKeySequence(key), view)
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
            shortcut.activated.connect(partial(self.step, direction))
        editor.menu_opening.connect(self._add_to)

    def rename(self) -> None:
        document = self._document
        if (index := document.selected) is None:
            return
        old = document.project.plan[index].name
        name, agreed = QInputDialog.getText(self._window, "PatrolCube", tr("Call sign"), text=old)
        if agreed:
            document.edit(
                tr("Rename {unit}", unit=old), partial(with_unit_named, index=index, name=name)
            )

    def step(self, direction: tuple[int, int]) -> None:
        """To the neighbouring corner that lies most nearly that way. With no unit, the map pans."""
        document = self._document
        if (index := document.selected) is None:
            east, north = direction
            self._view.pan(QPointF(-east, north) * _PAN_PX)
            return
        if not self._editable():
            return
        unit, network = document.project.plan[index], document.project.problem.network
        corners = network.neighbours(unit.corner)
        offsets = network.corner_xy[corners] - network.corner_xy[unit.corner]
        alignment = offsets @ direction / np.maximum(np.hypot(*offsets.T), 1e-9)
        if alignment.max(initial=0) > _LEAST_ALIGNMENT:
            move = partial(with_unit_moved, index=index, corner=int(corners[alignment.argmax()]))
            document.edit(tr("Move {unit}", unit=unit.name), move, merge=True)

    def _add_to(self, menu: QMenu, _: object) -> None:
        if self._document.selected is not None:
            rename = menu.addAction(tr("Change the call &sign…"), self.rename)
            menu.insertAction(menu.actions()[1], rename)  # among the unit's own commands
