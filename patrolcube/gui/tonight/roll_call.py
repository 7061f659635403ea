"""The roll call: tick who is absent, read who moves, and print the sheet."""

from datetime import datetime
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QProgressBar, QTextBrowser, QWidget

from patrolcube.api.tonight import Stretch, Tonight, next_shift_day, take_roll_call
from patrolcube.gui.document import Document
from patrolcube.gui.output.paper import ask_and_print, ask_and_save
from patrolcube.gui.time_boxes import DateBox
from patrolcube.gui.tonight.boxes import UnitCounts, UnitTicks
from patrolcube.gui.tonight.events import EventsDialog
from patrolcube.gui.widgets import (
    close_box,
    hbox,
    push_button,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.gui.worker import Job, Worker
from patrolcube.report.printouts import study_printout
from patrolcube.wording import of_roll_calls
from patrolcube.wording.words import tr

_SIDE_PX = 300


class RollCallDialog(QDialog):
    """Answers at each tick. Nothing that is ticked here reaches the project."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, project = document, document.project
        self._worker = Worker(self)
        self.tonight: Tonight | None = None
        self.setWindowTitle(" · ".join(filter(None, [tr("Roll call"), project.shift.label])))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.day = DateBox(tr("Date"), next_shift_day(project.shift.hours, datetime.now()))
        self.events = push_button(tr("Events…"), self._edit_events)
        place = project.problem.network.place
        labels = {unit.name: f"{unit.name} · {place(unit.corner)}" for unit in project.plan}
        self.absent = UnitTicks(tr("Tick who is absent"), labels)
        self.extra = UnitCounts(project.problem, {})
        self.orders = QTextBrowser(openLinks=False)
        self.orders.setAccessibleName(tr("Orders"))
        self.orders.document().setDocumentMargin(12)
        self.print = push_button(tr("Print the sheet…"), self._print)
        self.save = push_button(tr("Save as PDF…"), self._save)
        self._bar = QProgressBar(textVisible=False, maximum=0)
        self._arrange()
        edits = self.day.dateChanged, self.absent.itemChanged, self.extra.changed, document.changed
        for signal in edits:
            signal.connect(self._ask)
        self.finished.connect(self._worker.cancel)
        self._worker.busy_changed.connect(self._bar.setVisible)
        self._worker.refused.connect(self._refuse)
        self._ask()

    def _arrange(self) -> None:
        side = QWidget()
        side.setFixedWidth(_SIDE_PX)
        vbox(
            hbox(self.day, self.events, grow=self.day),
            strong_label(tr("Tick who is absent")),
            self.absent,
            strong_label(tr("Extra units")),
            self.extra,
            on=side,
            tight=True,
        )
        note = quiet_label(tr("For this shift only. The standing plan stays as it is."))
        bottom = hbox(note, self._bar, self.print, self.save, close_box(self), grow=note)
        vbox(hbox(side, self.orders, grow=self.orders), bottom, on=self)
        self.absent.setFocus()
        self.resize(960, 580)

    def _ask(self) -> None:
        project, day = self._document.project, self.day.day
        absent, extra = self.absent.ticked, self.extra.roster

        def work(job: Job) -> Tonight:
            return take_roll_call(project, absent, extra=extra, day=day, stop=job.should_stop)

        self._hold(None)
        self.orders.setEnabled(False)  # what it shows no longer answers the ticks
        self._worker.cancel()
        self._worker.submit(work, self._show)

    def _hold(self, tonight: Tonight | None) -> None:
        self.tonight = tonight
        for button in (self.print, self.save):
            button.setEnabled(tonight is not None)

    def _show(self, tonight: Tonight) -> None:
        self._hold(tonight)
        page = [_tagged("p", of_roll_calls.absent_line(tonight))]
        page += [_orders_html(tonight, stretch) for stretch in tonight.stretches]
        page += [f"<p>{_tagged('i', note)}</p>" for note in of_roll_calls.notes(tonight)]
        self.orders.setHtml("".join(page))
        self.orders.setEnabled(True)

    def _refuse(self, message: str) -> None:
        self.orders.setHtml(_tagged("h3", message))
        self.orders.setEnabled(True)

    def _edit_events(self) -> None:
        EventsDialog(self._document, self.day.day, self).open()

    def _print(self) -> None:
        if self.tonight:
            ask_and_print(self, study_printout(self.tonight.project, self.tonight))

    def _save(self) -> None:
        if self.tonight:
            ask_and_save(self, self._document, study_printout(self.tonight.project, self.tonight))


def _orders_html(tonight: Tonight, stretch: Stretch) -> str:
    page = [_tagged("h3", of_roll_calls.stretch_title(stretch))] if tonight.events else []
    page.append(_tagged("h4" if tonight.events else "h3", of_roll_calls.advice_line(stretch)))
    rows = (
        "".join(_tagged("td", cell, "" if row else "style='font-weight: bold'") for cell in cells)
        for row, cells in enumerate(of_roll_calls.move_rows(stretch))
    )
    if body := "".join(f"<tr>{cells}</tr>" for cells in rows):
        page.append(f"<table width='100%' cellpadding='3'>{body}</table>")
    lines = of_roll_calls.stretch_lines(tonight, stretch)
    return "".join([*page, *(_tagged("p", line, "style='margin: 4px 0'") for line in lines)])


def _tagged(tag: str, text: str, attributes: str = "") -> str:
    return f"<{tag} {attributes}>{escape(text)}</{tag}>"
