"""Did it work? The record, the forecast beside the log, the causes and the next step."""

from datetime import date

from PySide6.QtCore import QRectF, QTimer, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QProgressBar, QTreeWidgetItem, QWidget

from patrolcube.api.review import Outcome, Review, review
from patrolcube.drawing.review_chart import ReviewChart
from patrolcube.drawing.theme import theme_for
from patrolcube.gui.colours import tint, untint
from patrolcube.gui.document import Document
from patrolcube.gui.output.preview import preview_study
from patrolcube.gui.review.adopt_dialog import AdoptDialog
from patrolcube.gui.widgets import (
    FlatTable,
    hbox,
    plain_label,
    push_button,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.gui.worker import Worker
from patrolcube.solver.station import Station
from patrolcube.wording import of_reviews
from patrolcube.wording.of_reviews import Remedy
from patrolcube.wording.words import tr

_HISTORY_PX = 84


class ReviewPage(QWidget):
    """Follows the document while it is in sight. `found` is None until there is a review."""

    log_asked = Signal()
    fit_asked = Signal(object)
    """The first day of the calls to fit."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._reviewed: Station | None = None
        self._since: date | None = None
        self.found: Review | None = None
        self.headline, self.summary = strong_label(scale=1.4), plain_label()
        self.step, self.notes = strong_label(), plain_label()
        self.responses = FlatTable(tr("Before, forecast and after"))
        self.causes, self.history = FlatTable(tr("What has changed")), FlatTable(tr("The record"))
        self.forecast = FlatTable(tr("Forecast"))
        """Stands in for the results until there is a log to hold against it."""
        self.chart, self._results = _Chart(), QWidget()
        self._bar = QProgressBar(maximum=0, textVisible=False)
        self.adopt = push_button(tr("Adopt the present plan…"), self._adopt)
        self.add_log = push_button(tr("Add the next log…"), self.log_asked.emit)
        self.refit = push_button(tr("Fit the model to the new weeks…"), self._ask_for_fit)
        self.preview = push_button(tr("Print…"), self._preview)
        self._arrange()
        self._worker = Worker(self)
        self._worker.refused.connect(self._refuse)
        self._worker.busy_changed.connect(self._bar.setVisible)
        self.history.itemActivated.connect(self._choose)
        self.history.itemClicked.connect(self._choose)
        document.changed.connect(self._follow)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _arrange(self) -> None:
        left = vbox(self.responses, self.causes)
        right = vbox(self.chart, self.notes, quiet_label(of_reviews.method_line()), grow=self.chart)
        both = hbox(left, right, on=self._results, tight=True)
        both.setStretch(0, 1)
        both.setStretch(1, 1)
        self.history.setMaximumHeight(_HISTORY_PX)
        buttons = hbox(self.adopt, self.add_log, self.refit, self.preview)
        buttons.addStretch()
        words = self.headline, self.summary, self.step
        parts = buttons, self._bar, self._results, self.forecast, self.history
        layout = vbox(*words, *parts, on=self)
        layout.setStretchFactor(self._results, 100)
        layout.addStretch(1)

    def _follow(self) -> None:
        if self.isVisible() and self._document.project.station is not self._reviewed:
            self._since = None
            self._start()

    def _start(self) -> None:
        project, since, self.found = self._document.project, self._since, None
        self._reviewed = project.station
        is_adopted = any(entry.forecast for entry in project.station.record)
        self.adopt.setEnabled(any(tour.plan for tour in project.station.tours))
        self.add_log.setVisible(is_adopted)
        self.history.show_rows(of_reviews.history_table(project.station), selectable=True)
        self.history.setVisible(bool(project.station.record))
        self.headline.setText(tr("Comparing the log with the forecast…"))
        untint(self.headline)
        answer = self.summary, self.step, self._results, self.forecast
        for part in (*answer, self.refit, self.preview, self._bar):
            part.hide()
        self._worker.cancel()
        if is_adopted:
            self._worker.submit(
                lambda job: review(project, since=since, stop=job.should_stop), self._show
            )
        else:
            self._invite()

    def _invite(self) -> None:
        self.headline.setText(tr("No plan has been adopted yet"))
        self.summary.setText(
            tr(
                "Once you have settled on tours and posts, adopt them from the day on which they "
                "are first worked. That records their forecast.\nSome weeks later, add the next "
                "call log. This page then says whether response is as forecast and, if not, why."
            )
        )
        self.summary.show()

    def _adopt(self) -> None:
        AdoptDialog(self._document.project, self).edit(self._document, tr("Adopt the plan"))

    def _choose(self, row: QTreeWidgetItem) -> None:
        entry = self._document.project.station.record[self.history.indexOfTopLevelItem(row)]
        if entry.forecast and not (self.found and self.found.entry is entry):
            self._since = entry.since
            QTimer.singleShot(0, self, self._start)  # which deletes the row that was clicked

    def _refuse(self, message: str) -> None:
        self.headline.setText(tr("There is no response to compare yet"))
        self.summary.setText(message)
        self.summary.show()
        record = self._document.project.station.record
        *_, forecast = (e.forecast for e in record if e.forecast and self._since in (None, e.since))
        self.forecast.show_rows(of_reviews.forecast_table(forecast))
        self.forecast.show()

    def _show(self, found: Review) -> None:
        self.found = self.chart.review = found
        step, causes = of_reviews.next_step(found), of_reviews.cause_table(found)
        self.headline.setText(of_reviews.headline(found))
        if found.outcome != Outcome.TOO_EARLY:
            tint(self.headline, good=found.outcome != Outcome.WORSE)
        self.summary.setText(of_reviews.summary(found))
        self.step.setText(step.text)
        self.responses.show_rows(of_reviews.response_table(found))
        self.causes.show_rows(causes or [[""]])
        self.causes.setVisible(bool(causes))
        self.notes.setText("\n".join(f"• {note}" for note in of_reviews.notes(found)))
        self.notes.setVisible(bool(self.notes.text()))
        if row := self.history.topLevelItem(found.station.record.index(found.entry)):
            self.history.setCurrentItem(row)
        self.refit.setVisible(step.remedy == Remedy.REFIT)
        for part in (self.summary, self.step, self._results, self.preview):
            part.show()

    def _ask_for_fit(self) -> None:
        assert self.found, "a fit is offered by a review"
        self.fit_asked.emit(self.found.entry.since)

    def _preview(self) -> None:
        assert self.found, "there is a review to print"
        preview_study(self, self._document, self.found)


class _Chart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.review: Review | None = None
        self.setAccessibleName(of_reviews.weeks_title())
        self.setMinimumSize(380, 180)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            theme = theme_for(self.palette())
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), QColor(theme.card))
            if self.review:
                area = QRectF(self.rect()).adjusted(8, 6, -8, -6)
                ReviewChart(self.review, theme).paint(painter, area)
