"""Asks from which day the plan is worked, and shows the forecast that will be recorded."""

from datetime import date

from PySide6.QtWidgets import QDialogButtonBox, QWidget

from patrolcube.api.review import Adoption, adopt
from patrolcube.gui.dialogs import EditDialog
from patrolcube.gui.time_boxes import DateBox
from patrolcube.gui.widgets import (
    FlatTable,
    hbox,
    ok_or_cancel,
    plain_label,
    strong_label,
    vbox,
)
from patrolcube.gui.worker import Worker
from patrolcube.solver.project import Project
from patrolcube.wording import of_reviews
from patrolcube.wording.words import tr


class AdoptDialog(EditDialog):
    """The forecast is made again whenever the day changes."""

    def __init__(self, project: Project, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Adopt the plan"))
        self._project = project
        self._found: Adoption | None = None
        self.day = DateBox(tr("The first day on which it is worked"), date.today())
        self.status, self.notes = strong_label(), plain_label()
        self.forecast = FlatTable(tr("Forecast"))
        buttons = ok_or_cancel(self)
        self.confirm = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.confirm.setText(tr("Adopt"))
        purpose = plain_label(
            tr(
                "The tours and posts as they stand become today's, and are recorded with their "
                "forecast. When the next log comes, add it on this page."
            )
        )
        when = hbox(plain_label(self.day.accessibleName(), wrap=False), self.day)
        when.addStretch()
        parts = purpose, when, self.status, self.forecast, self.notes, buttons
        vbox(*parts, on=self, grow=self.forecast).setSpacing(10)
        self.resize(560, 480)
        self._worker = Worker(self)
        self._worker.refused.connect(self.status.setText)
        self.finished.connect(self._worker.cancel)
        self.day.dateChanged.connect(self._start)
        self._start()

    def edited(self) -> Project:
        assert self._found, "Adopt is enabled once there is a forecast"
        return self._found.project

    def _start(self) -> None:
        project, day = self._project, self.day.day
        self.confirm.setEnabled(False)
        self.status.setText(tr("Working out the forecast…"))
        self.forecast.clear()
        self.notes.clear()
        self._worker.cancel()
        self._worker.submit(lambda _: adopt(project, day), self._show)

    def _show(self, found: Adoption) -> None:
        self._found = found
        self.status.setText(
            tr(
                "To be recorded from {day}: {duties}",
                day=found.entry.since,
                duties=of_reviews.duties(found.entry),
            )
        )
        self.forecast.show_rows(of_reviews.forecast_table(found.forecast))
        self.notes.setText("\n".join(found.notes))
        self.confirm.setEnabled(True)
        self.confirm.setDefault(True)
