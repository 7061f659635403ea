"""Edits to the area of responsibility, and to the built-up town."""

from functools import partial
from itertools import compress
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QDialog, QListWidget, QListWidgetItem, QWidget

from patrolcube.api.edits import area_notice, set_area, with_built_up, with_outskirts
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.map.tools import PolygonTool
from patrolcube.gui.map.view import MapView
from patrolcube.gui.map_files import choose_polygons, read_map_file
from patrolcube.gui.widgets import Notice, hbox, ok_or_cancel, plain_label, push_button, vbox
from patrolcube.gui.worker import Worker
from patrolcube.io.areas import AreaTable, read_area_table
from patrolcube.solver.town.areas import Area
from patrolcube.wording.spelling import natural_order
from patrolcube.wording.words import tr

_Tick = Qt.CheckState


class BoundaryEditor:
    def __init__(
        self, window: QWidget, document: Document, view: MapView, notice: Notice, worker: Worker
    ) -> None:
        self._window, self._document, self._view = window, document, view
        self._notice, self._worker = notice, worker

    def load(self) -> None:
        project, caption = self._document.project, tr("Open the area of responsibility")
        choose_polygons(self._window, self._worker, project, caption, self._take)

    def take_beats(self) -> None:
        """Those that the project has, or else those of a file."""
        project = self._document.project
        if project.today_beats:
            self._set(Area.union(project.today_beats.zoning.zones))
        else:
            choose_polygons(self._window, self._worker, project, tr("Today's beats"), self._take)

    def offer(self, path: Path) -> None:
        question = tr("Use “{file}” as the area of responsibility?", file=path.name)
        if dialogs.confirm(self._window, question):
            read = partial(read_area_table, path, self._document.project.problem.network)
            read_map_file(self._window, self._worker, read, self._take)

    def draw(self) -> None:
        purpose = tr("Click round the area that your station answers for.")
        self._view.use_tool(PolygonTool(purpose, self._set))

    def clear(self) -> None:
        self._set(None)

    def draw_town(self) -> None:
        purpose = tr("Click round the built-up town. The rest will be its outskirts.")
        self._view.use_tool(PolygonTool(purpose, self._set_town))

    def toggle_outskirts(self) -> None:
        document = self._document
        apart = not document.project.problem.outskirts.any()
        document.edit(tr("Change the outskirts"), partial(with_outskirts, apart=apart))

    def _set_town(self, town: Area) -> None:
        self._document.edit(tr("Change the outskirts"), partial(with_built_up, town=town))

    def _take(self, table: AreaTable) -> None:
        areas = sorted(table.areas, key=lambda area: natural_order(area.name))
        if len(areas) > 1:
            areas = _ask_which(self._window, areas)
        if areas:
            self._set(Area.union(areas))

    def _set(self, area: Area | None) -> None:
        document = self._document
        document.edit(tr("Change the area"), partial(set_area, source=area))
        if document.project.problem.area is area:
            self._notice.tell(area_notice(document.project))


def _ask_which(parent: QWidget, areas: list[Area]) -> list[Area]:
    dialog = QDialog(parent)
    dialog.setWindowTitle(tr("Area of responsibility"))
    names = QListWidget()
    names.setAccessibleName(dialog.windowTitle())
    ticks = [QListWidgetItem(area.name, names) for area in areas]
    buttons = ok_or_cancel(dialog)

    def ticked() -> list[Area]:
        return list(compress(areas, (tick.checkState() == _Tick.Checked for tick in ticks)))

    def tick_every(state: _Tick) -> None:
        with QSignalBlocker(names):
            for tick in ticks:
                tick.setCheckState(state)
        allow_ok()

    def allow_ok() -> None:
        buttons.button(buttons.StandardButton.Ok).setEnabled(bool(ticked()))

    tick_every(_Tick.Checked)
    names.itemChanged.connect(allow_ok)
    every = push_button(tr("All"), partial(tick_every, _Tick.Checked))
    none = push_button(tr("None"), partial(tick_every, _Tick.Unchecked))
    question = tr(
        "The file has {n:,} areas. Tick those that your station answers for.", n=len(areas)
    )
    vbox(plain_label(question), names, hbox(every, none, buttons, grow=buttons), on=dialog)
    dialog.resize(440, 420)
    chosen = ticked() if dialog.exec() else []
    dialog.deleteLater()
    return chosen
