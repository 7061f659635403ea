"""The tours that the call log shows, for the user to confirm or correct."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QDialog, QGridLayout, QWidget

from patrolcube.api.week import LoggedTour, LoggedTours
from patrolcube.gui import dialogs
from patrolcube.gui.time_boxes import ClockBox
from patrolcube.gui.week.charts import GridChart
from patrolcube.gui.week.forms import minutes_box
from patrolcube.gui.widgets import (
    NumberBox,
    close_box,
    ok_or_cancel,
    plain_label,
    quiet_label,
    scrolling,
    strong_label,
    vbox,
)
from patrolcube.solver.hours import Hours
from patrolcube.wording.of_weeks import HourlyMeasure
from patrolcube.wording.words import tr


class LoggedToursDialog(QDialog):
    """Where no tours can be told, it says why, and shows the units seen at work."""

    def __init__(self, found: LoggedTours, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Tours from the log"))
        self.rows = [_Row(tour) for tour in found.tours]
        self.lead = plain_label(
            found.why_none
            or tr(
                "The call signs in the log show these tours. OK puts the ticked ones in place of "
                "yours. A log shows no breaks: add those afterwards."
            )
        )
        layout = vbox(self.lead, on=self)
        if self.rows:
            layout.addWidget(scrolling(self._table(), sideways=True), 1)
        if found.units_at_work is not None:
            seen = GridChart()
            seen.measure = HourlyMeasure(tr("Units seen at work"), found.units_at_work)
            seen.measures, seen.day = [seen.measure], None
            layout.addWidget(seen, 1)
        layout.addWidget(quiet_label(" ".join(found.notes)))
        layout.addWidget(ok_or_cancel(self) if self.rows else close_box(self))
        self.resize(900, 520 if self.rows else 0)

    @property
    def tours(self) -> list[LoggedTour]:
        return [row.corrected for row in self.rows if row.ticked.isChecked()]

    def accept(self) -> None:
        if not self.tours:
            dialogs.warn(self, tr("Give at least one tour."))
        elif any(tour.briefing_min >= tour.hours.length_min for tour in self.tours):
            dialogs.warn(self, tr("A briefing must be shorter than its tour. Shorten it."))
        else:
            super().accept()

    def _table(self) -> QWidget:
        page = QWidget()
        table = QGridLayout(page)
        heads = tr("In the log"), tr("From"), tr("Until"), tr("Units"), tr("Briefing")
        for column, head in enumerate((*heads, tr("Call signs"))):
            table.addWidget(strong_label(head), 0, column)
        for line, row in enumerate(self.rows, start=1):
            for column, cell in enumerate(row.cells):
                table.addWidget(cell, line, column)
        table.setColumnStretch(len(heads), 1)
        table.setRowStretch(len(self.rows) + 1, 1)
        return page


class _Row:
    def __init__(self, tour: LoggedTour) -> None:
        self._tour = tour
        self.ticked = QCheckBox(tour.hours.label)
        self.ticked.setChecked(True)
        self.start, self.end = ClockBox(tr("From")), ClockBox(tr("Until"))
        self.start.show_minute(tour.hours.start_min)
        self.end.show_minute(tour.hours.end_min)
        self.units = NumberBox(1, len(tour.call_signs))
        self.units.setAccessibleName(tr("Units"))
        self.units.show_value(tour.units)
        self.briefing = minutes_box(tr("Briefing"), 0, 240)
        self.briefing.show_value(tour.briefing_min)
        signs = plain_label(", ".join(tour.call_signs))
        self.cells = self.ticked, self.start, self.end, self.units, self.briefing, signs

    @property
    def corrected(self) -> LoggedTour:
        return replace(
            self._tour,
            hours=Hours(self.start.minute, self.end.minute, self._tour.hours.days),
            units=int(self.units.number),
            briefing_min=self.briefing.number,
        )
