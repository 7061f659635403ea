"""Edits to demand where there is no call log."""

from functools import partial

from PySide6.QtWidgets import QInputDialog

from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.area.brush import Brush
from patrolcube.gui.area.polygon_files import choose_polygons
from patrolcube.gui.parts import Parts
from patrolcube.io.areas import AreaTable
from patrolcube.solver.editing.demand import spread_counts, with_demand
from patrolcube.words import tr


class DemandEditor:
    def __init__(self, parts: Parts) -> None:
        self._parts = parts
        self._brush = Brush(parts.document, parts.workspace.map)

    def load(self) -> None:
        choose_polygons(self._parts, tr("Open areas with counts or population"), self._spread)

    def paint(self) -> None:
        self._brush.pick_up()

    def spread_evenly(self) -> None:
        document = self._parts.document
        demand = document.project.problem.street_demand()
        document.edit(tr("Spread calls evenly"), partial(with_demand, demand=demand))
        self._parts.workspace.notice.tell("")

    def _spread(self, table: AreaTable) -> None:
        window, document = self._parts.window, self._parts.document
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
        if document.project.problem.demand is spread.demand:
            self._parts.workspace.notice.tell(spread.news)
