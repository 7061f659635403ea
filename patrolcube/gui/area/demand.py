"""Edits to demand where there is no call log."""

from functools import partial

from PySide6.QtWidgets import QInputDialog, QWidget

from patrolcube.api.edits import spread_counts, with_demand, without_painting
from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.area.brush import Brush
from patrolcube.gui.document import Document
from patrolcube.gui.map.view import MapView
from patrolcube.gui.map_files import choose_polygons
from patrolcube.gui.widgets import Notice
from patrolcube.gui.worker import Worker
from patrolcube.io.areas import AreaTable
from patrolcube.wording.words import tr


class DemandEditor:
    def __init__(
        self, window: QWidget, document: Document, view: MapView, notice: Notice, worker: Worker
    ) -> None:
        self._window, self._document, self._notice = window, document, notice
        self._worker = worker
        self._brush = Brush(document, view)

    def load(self) -> None:
        project, caption = self._document.project, tr("Open areas with counts or population")
        choose_polygons(self._window, self._worker, project, caption, self._spread)

    def paint(self) -> None:
        self._brush.pick_up()

    def remove_painting(self) -> None:
        self._document.edit(tr("Remove the painting"), without_painting)

    def spread_evenly(self) -> None:
        self._document.edit(tr("Spread calls evenly"), partial(with_demand, demand=None))
        self._notice.tell("")

    def _spread(self, table: AreaTable) -> None:
        window, document = self._window, self._document
        column = None
        if columns := table.count_columns:
            question = tr("Which column holds the counts or the population?")
            column, accepted = QInputDialog.getItem(
                window, "PatrolCube", question, columns, editable=False
            )
            if not accepted:
                return
        try:
            network = document.project.problem.network
            spread = spread_counts(network, table.areas, table.counts(column))
        except InputError as error:
            dialogs.warn(window, str(error))
            return
        document.edit(tr("Spread calls by area"), partial(with_demand, demand=spread.demand))
        if document.project.shift.period.demand.given is spread.demand:
            self._notice.tell(spread.summary)
