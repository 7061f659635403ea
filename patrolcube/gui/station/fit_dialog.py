"""The fit: the settings that it finds, and the log beside the model in figures and charts."""

from collections.abc import Callable
from datetime import date

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QProgressBar,
    QWidget,
)

from patrolcube.api.calls import Distributions, Fit, Match, Stage, fit
from patrolcube.api.week import posted_tours, present_duties
from patrolcube.gui.colours import status_colour, tint
from patrolcube.gui.plots import set_title, static_plot
from patrolcube.gui.widgets import (
    FlatTable,
    hbox,
    ok_or_cancel,
    plain_label,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.gui.worker import Worker
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Tour
from patrolcube.wording import of_fits
from patrolcube.wording.of_responses import priority_label
from patrolcube.wording.words import tr

_BARS = 30
_LOGGED = QColor(140, 140, 140, 120)


class FitDialog(QDialog):
    """Starts the fit at once. `found` is None until it is done."""

    def __init__(self, project: Project, parent: QWidget, since: date | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Fit the model to the log"))
        self._project, self._since = project, since
        self.found: Fit | None = None
        self.headline = strong_label("", scale=1.15)
        self.detail, self.notes = plain_label(), plain_label()
        self._bar, self._results = QProgressBar(maximum=0, textVisible=False), QWidget()
        self.settings = FlatTable(tr("How you work, as the log shows it"))
        self.table = FlatTable(tr("Logged beside modelled"))
        self.priority = QComboBox()
        self.priority.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.priority.setAccessibleName(tr("Priority"))
        self.priority.currentIndexChanged.connect(self._show_priority)
        self.plots = {stage: static_plot(self.palette(), "") for stage in Stage}
        self.by_hour = static_plot(self.palette(), "")
        buttons = ok_or_cancel(self)
        self.again = buttons.addButton("", QDialogButtonBox.ButtonRole.ResetRole)
        self.again.setAutoDefault(False)
        self.again.clicked.connect(self._fit_with_other_duties)
        self.use = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.use.setText(tr("Use the fitted settings"))
        self._arrange(buttons)
        self._worker = Worker(self)
        self._worker.refused.connect(self.headline.setText)
        self._worker.busy_changed.connect(self._bar.setVisible)
        self.finished.connect(self._worker.cancel)
        self._start(tuple)

    @classmethod
    def ask(cls, project: Project, parent: QWidget, since: date | None = None) -> Project | None:
        """The fitted project, if the user takes it. `since` leaves out earlier calls."""
        dialog = cls(project, parent, since)
        taken = dialog.found if dialog.exec() else None
        dialog.deleteLater()
        return taken.project if taken else None

    def _start(self, duties: Callable[[], tuple[Tour, ...]]) -> None:
        project, self.found = self._project, None
        self.headline.setText(tr("Fitting the model to the log…"))
        self.headline.setPalette(QPalette())  # an earlier verdict may have tinted it
        for stale in (self.detail, self.notes, self.priority):
            stale.clear()
        self._results.hide()
        self.again.hide()
        self.use.setEnabled(False)
        self._worker.submit(
            lambda job: fit(project, duties=duties(), since=self._since, stop=job.should_stop),
            self._show,
        )

    def _offer_other_duties(self, found: Fit) -> None:
        """The tours as they stand, which the user may have corrected; or those of the log."""
        if found.duties:
            present = present_duties(found.project)
            self.again.setText(tr("The log was written under the present tours"))
            self.again.setVisible(present != found.duties and all(t.plan for t in present))
        else:
            self.again.setText(tr("Fit with the log's tours"))
            self.again.setVisible(bool(found.logged_tours))

    def _fit_with_other_duties(self) -> None:
        found = self.found
        assert found, "other duties are offered once there is a fit"
        if found.duties:
            self._start(lambda: present_duties(found.project))
        else:
            self._start(lambda: posted_tours(found.project, found.logged_tours))

    def _arrange(self, buttons: QDialogButtonBox) -> None:
        found, tested = (strong_label(t.accessibleName()) for t in (self.settings, self.table))
        chooser = hbox(tested, self.priority, grow=tested)
        tables = vbox(found, self.settings, chooser, self.table)
        key = quiet_label(tr("Grey bars are the log. The line is the model."))
        key.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        plots = vbox(hbox(*self.plots.values(), tight=True), self.by_hour, key)
        both = hbox(tables, plots, on=self._results, tight=True)
        both.setStretch(0, 5)
        both.setStretch(1, 5)
        parts = (self.headline, self.detail, self._bar, self._results, self.notes)
        layout = vbox(*parts, on=self)
        layout.setStretchFactor(self._results, 100)
        layout.addStretch(1)
        layout.addWidget(buttons)
        self.resize(1100, 660)

    def _show(self, found: Fit) -> None:
        self.found, verdict = found, of_fits.fit_verdict(found)
        self.headline.setText(verdict.text)
        if verdict.differs:
            tint(self.headline, good=False)
        self.detail.setText(of_fits.fit_test_line(found))
        self.notes.setText("\n".join(f"• {note}" for note in found.notes))
        by_priority = of_fits.rules_table(found.project.problem.service)
        heads, *rules = by_priority or [["", tr("All calls")]]
        for_all = (
            [label, *[value] * (len(heads) - 1)]
            for label, value in of_fits.station_rows(found.project)
        )
        self.settings.show_rows([heads, *rules, *for_all])
        self.priority.addItems(
            [priority_label(priority.name) for priority in found.held_out.priorities]
        )
        set_title(self.by_hour, of_fits.by_hour_title())
        _by_hour(self.by_hour, found.held_out, status_colour(self, good=True))
        self._offer_other_duties(found)
        self._results.show()
        self.use.setEnabled(True)
        self.use.setFocus()  # Cancel has had it meanwhile, and Enter would throw the fit away

    def _show_priority(self, index: int) -> None:
        if not self.found:  # the list is being emptied for another fit
            return
        tested = self.found.held_out
        rows = [*of_fits.match_rows(tested.priorities[index]), of_fits.workload_row(tested)]
        self.table.show_rows([of_fits.match_heads(), *rows])
        for stage, times in tested.priorities[index].stages.items():
            set_title(self.plots[stage], tr("{stage} (min)", stage=stage.label))
            _overlay(self.plots[stage], times, status_colour(self, good=True))


def _by_hour(plot: pg.PlotWidget, match: Match, colour: QColor) -> None:
    logged, modelled = np.zeros((2, 24))
    for hour, figure in match.by_hour.items():
        logged[hour], modelled[hour] = figure.logged or 0, figure.modelled
    plot.getAxis("bottom").setTicks([[(hour, f"{hour:02}:00") for hour in range(0, 24, 3)]])
    _bars_and_line(plot, np.arange(25), logged, modelled, colour)


def _overlay(plot: pg.PlotWidget, times: Distributions, colour: QColor) -> None:
    """Each distribution as its share of calls by minutes, up to where nearly all have come."""
    longest_min = max(value or 0 for value in times.quantile(0.97))
    edges = np.linspace(0, max(longest_min, 1), _BARS + 1)
    logged, modelled = (
        np.histogram(minutes, edges)[0] / max(len(minutes), 1)
        for minutes in (times.logged, times.modelled)
    )
    plot.hideAxis("left")
    _bars_and_line(plot, edges, logged, modelled, colour)


def _bars_and_line(
    plot: pg.PlotWidget, edges: np.ndarray, logged: np.ndarray, modelled: np.ndarray, colour: QColor
) -> None:
    plot.clear()
    plot.plot(edges, logged, stepMode="center", fillLevel=0, brush=_LOGGED, pen=None)
    plot.plot(edges, modelled, stepMode="center", pen=pg.mkPen(colour, width=2))
