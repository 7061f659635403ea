"""What if: a chart and a table that fill in as the cases are worked out."""

from functools import partial

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QDialog,
    QHeaderView,
    QProgressBar,
    QTabWidget,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from patrolcube.api.studies import Findings, checked_count, findings_with_what_ifs
from patrolcube.gui.colours import status_colour
from patrolcube.gui.document import Document
from patrolcube.gui.widgets import (
    FlatTable,
    close_box,
    hbox,
    plain_label,
    plain_tooltip,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.gui.worker import Job, Worker
from patrolcube.report import what_if_table as table
from patrolcube.report.table import on_two_lines
from patrolcube.report.what_if_chart import WhatIfChart
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.project import Project
from patrolcube.wording.of_edits import assumed_units_note
from patrolcube.wording.of_targets import verdict_line
from patrolcube.wording.words import tr

CASE, RESULT = range(2)
"""There is no column of results while no target is set."""
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class _Chart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._findings: Findings | None = None
        self.judged = True
        self.setAccessibleName(tr("Chart"))

    def show_findings(self, findings: Findings | None) -> None:
        self._findings = findings
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not (findings := self._findings):
            return
        ink = self.palette().windowText().color().name()
        better, worse = (status_colour(self, good).name() for good in (True, False))
        chart = WhatIfChart(
            findings.evaluation, findings.scenarios, ink, better, worse, self.judged
        )
        with QPainter(self) as painter:
            chart.paint(painter, QRectF(self.rect()).adjusted(16, 12, -16, -8))


class WhatIfDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._worker = Worker(self)
        self._judged = True
        self.headline, self.note = strong_label(scale=1.15), quiet_label()
        self.margin, self.chart, self.views = plain_label(), _Chart(), QTabWidget()
        self.cases = FlatTable(tr("What if"))
        self._bar = QProgressBar(textVisible=False)
        self.setWindowTitle(tr("What if"))
        self._arrange()
        self.finished.connect(self._worker.cancel)
        self._worker.busy_changed.connect(self._bar.setVisible)
        self._worker.refused.connect(self.reject)

    def ask(self) -> None:
        project = self._document.project
        self._judged = self.chart.judged = not project.shift.tour.awaits_units
        self.cases.clear()
        self.note.clear()
        self.margin.clear()
        self.chart.show_findings(None)
        self.headline.setText(tr("Working out each case…"))
        self._bar.setRange(0, checked_count(project.plan))
        self._bar.setValue(0)
        self._worker.submit(partial(_work, project), self._finish, self._show)
        self.open()

    def _arrange(self) -> None:
        self.cases.setSelectionMode(QTreeWidget.SelectionMode.NoSelection)
        self.cases.header().setStretchLastSection(False)
        self.cases.header().setSectionResizeMode(CASE, QHeaderView.ResizeMode.Stretch)
        bottom = hbox(self.note, self._bar, close_box(self), grow=self.note)
        self.views.setAccessibleName(tr("What if"))
        self.views.addTab(self.chart, tr("Chart"))
        self.views.addTab(self.cases, tr("All figures"))
        vbox(self.headline, self.margin, self.views, bottom, on=self, grow=self.views)
        self.resize(1000, 600)

    def _show(self, findings: Findings) -> None:
        planned, scenarios = findings.evaluation, findings.scenarios
        self.chart.show_findings(findings)
        scrolled = self.cases.verticalScrollBar().value()
        self.cases.clear()
        case, *others = table.row("", planned, judged=self._judged)
        self.cases.setHeaderLabels([case, *map(on_two_lines, others)])
        self._add(tr("As planned"), planned)
        for scenario in table.in_reading_order(scenarios):
            self._add(scenario.label, scenario.evaluation)
        self.cases.verticalScrollBar().setValue(scrolled)
        self._bar.setValue(len(scenarios))
        self.note.setText(table.explanation(scenarios))

    def _finish(self, findings: Findings) -> None:
        self._show(findings)
        self.headline.setText(table.headline(findings.evaluation, findings.scenarios))
        if self._judged:
            self.margin.setText(table.margin_line(findings.evaluation, findings.scenarios))
        else:
            self.margin.setText(assumed_units_note(self._document.project.shift.tour))

    def _add(self, label: str, evaluation: Evaluation) -> None:
        texts, misses = zip(
            *table.row(label, evaluation, judged=self._judged).values(), strict=True
        )
        row = QTreeWidgetItem(self.cases, list(texts))
        has_result = self._judged and evaluation.problem.has_targets
        for column in range(RESULT + has_result, row.columnCount()):
            row.setTextAlignment(column, _RIGHT)
            self.cases.headerItem().setTextAlignment(column, _RIGHT)
        if evaluation.method == Method.JARVIS:
            row.setDisabled(True)
            return
        if has_result:
            row.setText(RESULT, f"{'✔' if evaluation.feasible else '✘'} {row.text(RESULT)}")
            row.setToolTip(RESULT, plain_tooltip(verdict_line(evaluation)))
        bold = self.cases.font()
        bold.setBold(True)
        for column, missed in enumerate(misses):
            if missed or (has_result and column == RESULT):
                row.setForeground(column, status_colour(self, not missed))
                row.setFont(column, bold)


def _work(project: Project, job: Job) -> Findings:
    return findings_with_what_ifs(project, stop=job.should_stop, on_progress=job.report)
