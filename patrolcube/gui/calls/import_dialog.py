"""Shows what a file of calls would give, and lets the user correct how it is read."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QHBoxLayout,
    QPlainTextEdit,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QTableWidget,
    QTableWidgetItem,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from patrolcube.gui.calls.figures_dialog import FiguresDialog
from patrolcube.gui.calls.filters import FilterEditor
from patrolcube.gui.calls.points_map import PointsMap
from patrolcube.gui.calls.reading import DateQuestion, ReadingForm
from patrolcube.gui.widgets import strong_label, tint
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.calls.importer import CallImport, import_calls, skip_label
from patrolcube.io.calls.source import CallSource, open_calls
from patrolcube.io.calls.timing import AmbiguousDatesError
from patrolcube.solver.call_options import CallOptions
from patrolcube.solver.from_calls.apply import with_calls
from patrolcube.solver.project import Project
from patrolcube.words import tr

_Button = QDialogButtonBox.StandardButton
_SETTLE_S = 0.15
"""A run of ticks is read once."""


@dataclass(frozen=True)
class _Trial:
    found: CallImport
    project: Project


class ImportDialog(QDialog):
    """Once accepted, `imported` is the project with its calls."""

    def __init__(self, path: Path, project: Project, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import calls from {file}", file=path.name))
        self._project = project
        self._source: CallSource | None = None
        self.imported: Project | None = None
        self.rows = QTableWidget()
        self.rows.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.rows.setWordWrap(False)
        self.reading, self.filters, self.tabs = ReadingForm(), FilterEditor(), QTabWidget()
        self.map = PointsMap(project.problem)
        self.headline, self.account = strong_label(), QPlainTextEdit(readOnly=True)
        self.date_question = DateQuestion()
        self._progress = QProgressBar(maximum=100)
        self.next = QPushButton(tr("Next: the figures…"), autoDefault=False)
        self.next.setEnabled(False)
        self.worker = Worker(self)
        self._arrange()
        self._connect()
        self.worker.submit(
            lambda job: open_calls(path, on_progress=job.tell), self._offer, self._tell
        )

    def _arrange(self) -> None:
        columns = QScrollArea(widgetResizable=True)
        columns.setFrameShape(QScrollArea.Shape.NoFrame)
        columns.setWidget(self.reading)
        self.tabs.addTab(columns, tr("Columns"))
        self.tabs.addTab(self.filters, tr("Filters"))
        self.tabs.setFixedWidth(390)
        self.tabs.setEnabled(False)
        outcome = QVBoxLayout()
        for widget in (self.headline, self.date_question, self.account):
            outcome.addWidget(widget)
        buttons = QDialogButtonBox(_Button.Cancel)
        buttons.button(_Button.Cancel).setAutoDefault(False)
        buttons.addButton(self.next, QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.rejected.connect(self.reject)
        foot = QHBoxLayout()
        foot.addWidget(self._progress, 1)
        foot.addWidget(buttons)
        grid = QGridLayout(self)
        grid.addWidget(self.tabs, 0, 0, 2, 1)
        grid.addWidget(self.rows, 0, 1, 1, 2)
        grid.addWidget(self.map, 1, 1)
        grid.addLayout(outcome, 1, 2)
        grid.addLayout(foot, 2, 0, 1, 3)
        for index, stretch in ((0, 1), (1, 2)):
            grid.setRowStretch(index, stretch)
            grid.setColumnStretch(index + 1, 1)
        self.resize(1220, 660)

    def _connect(self) -> None:
        self.worker.busy_changed.connect(self._progress.setVisible)
        self.worker.refused.connect(self._refuse)
        self.reading.changed.connect(self._try)
        self.filters.changed.connect(self._try)
        self.date_question.answered.connect(self.reading.set_day_first)
        self.next.clicked.connect(self._show_figures)
        self.finished.connect(self.worker.close)

    def _tell(self, progress: tuple[str, float]) -> None:
        self._progress.setFormat(progress[0])
        self._progress.setValue(round(100 * progress[1]))

    def _offer(self, source: CallSource) -> None:
        self._source = source
        self._show_rows(source)
        self.reading.offer(source)
        self.filters.offer(source)
        self.tabs.setEnabled(True)
        self._try()

    def _show_rows(self, source: CallSource) -> None:
        self.rows.setColumnCount(len(source.headings))
        self.rows.setRowCount(len(source.preview))
        self.rows.setHorizontalHeaderLabels(source.headings)
        for row, cells in enumerate(source.preview):
            for column, cell in enumerate(cells):
                self.rows.setItem(row, column, QTableWidgetItem(" ".join(cell.split())))
        self.rows.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.rows.horizontalHeader().setMaximumSectionSize(280)
        self.rows.resizeColumnsToContents()

    def _try(self) -> None:
        assert self._source, "the controls wake when the file is open"
        source, project = self._source, self._project
        options = self.reading.read(self.filters.read())
        self.imported = None
        self.next.setEnabled(False)
        self.date_question.hide()
        self.worker.cancel()
        self.worker.submit(
            lambda job: _trial(source, project, options, job), self._show, self._tell
        )

    def _show(self, trial: _Trial | AmbiguousDatesError) -> None:
        if isinstance(trial, AmbiguousDatesError):
            self._say(tr("Which comes first in the dates?"), str(trial), good=False)
            self.date_question.show()
            return
        log = trial.found.log
        lines = [tr("{why}: {n:,}", why=skip_label(why), n=n) for why, n in log.skipped.items()]
        headline = tr("{used:,} of {rows:,} rows are on the map.", used=log.used, rows=log.rows)
        self._say(
            headline,
            "\n\n".join(filter(None, ["\n".join(lines), *trial.found.warnings])),
            good=True,
        )
        self.map.show_points(trial.found.points_xy)
        self.imported = trial.project
        self.next.setEnabled(True)

    def _refuse(self, message: str) -> None:
        self._say(tr("The calls cannot be read yet."), message, good=False)
        self.map.show_points(np.empty((0, 2)))

    def _say(self, headline: str, details: str, *, good: bool) -> None:
        self.headline.setText(headline)
        tint(self.headline, good)
        self.account.setPlainText(details)

    def _show_figures(self) -> None:
        if self.imported is None:
            return
        figures = FiguresDialog(self.imported, self)
        figures.buttons.button(_Button.Ok).setText(tr("Import"))
        figures.buttons.button(_Button.Cancel).setText(tr("Back"))
        figures.accepted.connect(lambda: self._finish(figures.project))
        figures.finished.connect(figures.deleteLater)
        figures.open()

    def _finish(self, project: Project) -> None:
        self.imported = project
        self.accept()


def _trial(
    source: CallSource, project: Project, options: CallOptions, job: Job
) -> _Trial | AmbiguousDatesError:
    job.pause(_SETTLE_S)
    try:
        found = import_calls(source, project.problem, options, on_progress=job.tell)
    except AmbiguousDatesError as question:
        return question
    return _Trial(found, with_calls(project, found.log, found.warnings))
