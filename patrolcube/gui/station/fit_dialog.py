"""The fit: what the log shows beside what the model gives, as a table and as distributions."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QTreeWidgetItem, QWidget

from patrolcube.fit_wording import fit_headline, match_table
from patrolcube.gui.widgets import (
    FlatTable,
    hbox,
    ok_or_cancel,
    plain_label,
    quiet_label,
    set_title,
    static_plot,
    status_colour,
    strong_label,
    vbox,
)
from patrolcube.gui.worker import Worker
from patrolcube.solver.fit.fit import Fit, fit
from patrolcube.solver.fit.match import Distributions, Stage
from patrolcube.solver.project import Project
from patrolcube.words import tr

_BARS = 30
_LOGGED = QColor(140, 140, 140, 120)


class FitDialog(QDialog):
    """Starts the fit at once. `found` is None until it is done."""

    def __init__(self, project: Project, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Fit the model to the log"))
        self.found: Fit | None = None
        self.headline, self.notes = strong_label(tr("Fitting…"), scale=1.1), plain_label()
        self.table = FlatTable(tr("Logged beside modelled"))
        self.priority = QComboBox()
        self.priority.setAccessibleName(tr("Priority"))
        self.priority.currentIndexChanged.connect(self._plot)
        self.plots = {stage: static_plot(self.palette(), tr("Minutes")) for stage in Stage}
        buttons = ok_or_cancel(self)
        self.use = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.use.setText(tr("Use the fitted settings"))
        self.use.setEnabled(False)
        key = quiet_label(tr("Grey bars are the log. The line is the model."))
        charts = vbox(hbox(self.priority, key, grow=key), *self.plots.values())
        both = hbox(self.table, charts)
        both.setStretch(0, 1)
        both.setStretch(1, 1)
        vbox(self.headline, both, self.notes, buttons, on=self, grow=both)
        self.resize(1060, 680)
        self._worker = Worker(self)
        self._worker.refused.connect(self.headline.setText)
        self.finished.connect(self._worker.cancel)
        self._worker.submit(lambda job: fit(project, stop=job.should_stop), self._show)

    @classmethod
    def ask(cls, project: Project, parent: QWidget) -> Project | None:
        """The fitted project, if the user takes it."""
        dialog = cls(project, parent)
        taken = dialog.found if dialog.exec() else None
        dialog.deleteLater()
        return taken.project if taken else None

    def _show(self, found: Fit) -> None:
        self.found = found
        self.headline.setText(fit_headline(found))
        self.notes.setText("\n".join(found.notes))
        heads, *rows = match_table(found.held_out)
        self.table.setHeaderLabels(heads)
        for row in (self.table.headerItem(), *(QTreeWidgetItem(self.table, row) for row in rows)):
            for column in range(2, len(heads)):
                row.setTextAlignment(column, Qt.AlignmentFlag.AlignRight)
        for column in range(len(heads)):
            self.table.resizeColumnToContents(column)
        self.priority.addItems(
            [
                tr("Priority {name}", name=priority.name) if priority.name else tr("All calls")
                for priority in found.held_out.priorities
            ]
        )
        self.use.setEnabled(True)

    def _plot(self, index: int) -> None:
        assert self.found, "the priorities are listed once there is a fit"
        for stage, times in self.found.held_out.priorities[index].stages.items():
            set_title(self.plots[stage], stage.label)
            _overlay(self.plots[stage], times, status_colour(self, good=True))


def _overlay(plot: pg.PlotWidget, times: Distributions, colour: QColor) -> None:
    """Each distribution as its share of calls by minutes, up to where nearly all have come."""
    longest_min = max(value or 0 for value in times.quantile(0.97))
    edges = np.linspace(0, max(longest_min, 1), _BARS + 1)
    logged, modelled = (
        np.histogram(minutes, edges)[0] / max(len(minutes), 1)
        for minutes in (times.logged, times.modelled)
    )
    plot.clear()
    plot.hideAxis("left")
    plot.plot(edges, logged, stepMode="center", fillLevel=0, brush=_LOGGED, pen=None)
    plot.plot(edges, modelled, stepMode="center", pen=pg.mkPen(colour, width=2))
