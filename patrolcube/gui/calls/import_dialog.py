"""Shows what files of calls would give, and lets the user correct how they are read."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from PySide6.QtCore import QSize
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QPlainTextEdit,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QTabWidget,
    QWidget,
)

from patrolcube.api.calls import (
    CallImport,
    CallSource,
    LogFigures,
    Question,
    import_calls,
    log_figures,
    open_calls,
    remembered_options,
    with_import,
)
from patrolcube.gui.calls.conclusions import BarChart, PriorityOrder, TextTable
from patrolcube.gui.calls.figures_dialog import FiguresDialog
from patrolcube.gui.calls.filters import FilterEditor
from patrolcube.gui.calls.judgements import CallTypes, Questions
from patrolcube.gui.calls.points_map import PointsMap
from patrolcube.gui.calls.reading import DateQuestion, ReadingForm
from patrolcube.gui.colours import tint
from patrolcube.gui.widgets import hbox, plain_label, push_button, scrolling, strong_label, vbox
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.calls import conclusions
from patrolcube.io.calls.incidents.timing import AmbiguousDatesError
from patrolcube.io.calls.times.time_zones import OTHER_ZONE
from patrolcube.solver.call_options import CallKind, CallOptions
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr

_Button = QDialogButtonBox.StandardButton
_SETTLE_S = 0.15
"""A run of ticks is read once."""


@dataclass(frozen=True)
class _Trial:
    found: CallImport
    figures: LogFigures
    project: Project


class ImportDialog(QDialog):
    """Shows how a call log is read. Once accepted, `imported` holds the new project."""

    def __init__(self, paths: Sequence[Path], project: Project, parent: QWidget) -> None:
        super().__init__(parent)
        names = ", ".join(path.name for path in paths)
        self.setWindowTitle(tr("Import calls from {file}", file=names))
        self._paths, self._project = paths, project
        self._source: CallSource | None = None
        self.imported: Project | None = None
        self.reading, self.filters = ReadingForm(project.problem.network.crs), FilterEditor()
        self.columns, self.example = TextTable(tr("Columns")), TextTable(tr("One row"))
        self.rows, self.tabs = TextTable(tr("The file")), QTabWidget()
        self.map, self.types, self.questions = PointsMap(project.problem), CallTypes(), Questions()
        self.hours = BarChart(tr("Calls by hour of the day"), tr("No times of day"))
        self.weeks = BarChart(tr("Calls by week"), tr("No dates"))
        self.figures, self.priorities = plain_label(), PriorityOrder()
        self.headline, self.account = strong_label(scale=1.15), QPlainTextEdit(readOnly=True)
        self.account.setAccessibleName(tr("Notes on the files"))
        self.date_question = DateQuestion()
        self.add = QCheckBox(tr("Add to the stored calls, counting none twice"))
        self._progress = QProgressBar(maximum=100)
        self.next = push_button(tr("Adjust the figures…"), self._show_figures)
        self.finish = QPushButton(tr("Import"), autoDefault=False)
        self.worker = Worker(self)
        self._arrange()
        self._connect()
        self.reading.set_encoding((project.call_options or CallOptions()).encoding)
        self._open()

    def _arrange(self) -> None:
        corrections = scrolling(self.reading, sideways=True)
        for table, wrapped in ((self.columns, (2,)), (self.example, (1, 2))):
            table.setColumnCount(3)
            table.wrap_columns(*wrapped)
        self.tabs.addTab(_stacked(self.columns, self.example), tr("How it was read"))
        self.tabs.addTab(corrections, tr("Correct it"))
        self.tabs.addTab(self.types, tr("Call types"))
        self.tabs.addTab(self.filters, tr("Filters"))
        self.tabs.addTab(self.rows, tr("The file"))
        self.add.setVisible(self._project.calls is not None)
        buttons = QDialogButtonBox(_Button.Cancel)
        buttons.button(_Button.Cancel).setAutoDefault(False)
        buttons.addButton(self.next, QDialogButtonBox.ButtonRole.ActionRole)
        buttons.addButton(self.finish, QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        foot = hbox(self.add, self._progress, buttons, grow=self._progress)
        for box in (self.account, self.priorities.list):  # these scroll, so they give way first
            box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
            box.setMinimumHeight(3 * self.fontMetrics().height())
        when = vbox(self.hours, self.weeks, self.figures)
        pictures, notes = hbox(self.map, when), hbox(self.account, self.priorities)
        outcome = vbox(self.headline, self.date_question, self.questions, pictures, notes)
        body = hbox(outcome, self.tabs)
        body.setSpacing(12)
        for layout, stretches in (
            (pictures, (5, 4)),
            (notes, (5, 4)),
            (when, (1, 1)),
            (outcome, (0, 0, 0, 3, 2)),
            (body, (9, 8)),
        ):
            for index, stretch in enumerate(stretches):
                layout.setStretch(index, stretch)
        vbox(body, foot, on=self, grow=body)
        self.resize(QSize(1280, 660).boundedTo(self.screen().availableSize() * 0.95))

    def _connect(self) -> None:
        self.worker.busy_changed.connect(self._progress.setVisible)
        self.worker.refused.connect(self._refuse)
        self.reading.encoding.activated.connect(self._open)
        for part in (self.reading, self.filters, self.priorities, self.types, self.questions):
            part.changed.connect(self._try)
        self.questions.corrected.connect(self._correct)
        self.add.clicked.connect(self._try)
        self.date_question.answered.connect(self.reading.set_day_first)
        self.finished.connect(self.worker.close)

    def _correct(self, question: Question) -> None:
        if question.columns:
            self.reading.set_columns(question.columns)
            return
        self.tabs.setCurrentIndex(1)
        if question.key == OTHER_ZONE:
            self.reading.time_zone.setFocus()
            self.reading.time_zone.showPopup()

    def _tell(self, progress: tuple[str, float]) -> None:
        self._progress.setFormat(progress[0])
        self._progress.setValue(round(100 * progress[1]))

    def _open(self) -> None:
        paths, encoding = self._paths, self.reading.encoding.currentData()
        self._source = None
        self._set_imported(None)
        self.worker.cancel()
        self.worker.submit(
            lambda job: open_calls(paths, encoding=encoding, on_progress=job.tell),
            self._offer,
            self._tell,
        )

    def _offer(self, source: CallSource) -> None:
        """An export like the last one is read as that was, and added to it."""
        self._source = source
        remembered = remembered_options(self._project, source)
        options = remembered or CallOptions()
        self.rows.fill([source.headings, *source.preview])
        self.reading.offer(source.headings, options)
        self.filters.offer(source, options.filters)
        self.priorities.order = options.priorities
        self.types.marks, self.questions.answers = options.call_types, dict(options.answers)
        self.add.setChecked(bool(remembered and self._project.calls))
        self._try()

    def _try(self) -> None:
        if (source := self._source) is None:
            return
        others = CallOptions(
            filters=self.filters.read(),
            priorities=self.priorities.order,
            call_types=self.types.marks,
            answers=dict(self.questions.answers),
        )
        project, options, add = self._project, self.reading.read(others), self.add.isChecked()
        self._set_imported(None)
        self.date_question.hide()
        self.questions.setEnabled(False)
        self.worker.cancel()
        self.worker.submit(
            lambda job: _trial(source, project, options, job, add=add), self._show, self._tell
        )

    def _show(self, trial: _Trial | AmbiguousDatesError) -> None:
        if isinstance(trial, AmbiguousDatesError):
            self._say(tr("Which comes first in the dates?"), str(trial), good=False)
            self.date_question.show()
            return
        found, log = trial.found, trial.found.log
        assert trial.project.calls, "the trial has imported them"
        prefix = tr("Call log: {note}", note="")
        notes = (note.removeprefix(prefix) for note in trial.project.calls.notes)
        asked = {question.evidence for question in found.questions}
        notes = (note for note in notes if note not in asked)
        public, others = log.public, conclusions.account_rows(log)[2:]
        if own := log.used - public.used:
            others.insert(0, (conclusions.kind_labels()[CallKind.OWN], tr("{n:,}", n=own)))
        if skipped := _lines(others):
            skipped = f"{tr('The other rows:')}\n{skipped}"
        headline = tr(
            "Calls on the map: {used:,}, from {rows:,} rows", used=public.used, rows=log.rows
        )
        self._say(headline, "\n\n".join(filter(None, [skipped, *notes])), good=True)
        self.reading.show_conclusions(found.options)
        self.columns.fill(conclusions.column_rows(found))
        self.example.fill(conclusions.example_rows(found))
        self.map.show_points(found.points_xy)
        clock = [f"{hour:02}" for hour in range(24)]
        self.hours.show_counts(conclusions.calls_by_hour_of_day(public), clock)
        mondays, by_week = conclusions.calls_by_week(public)
        self.weeks.show_counts(by_week, [tr("{day}", day=monday) for monday in mondays])
        self.types.show_types(found)
        self.questions.show_questions(found.questions)
        self.figures.setText(_lines(conclusions.figure_rows(log, trial.figures)))
        self.priorities.show_priorities(trial.figures.priorities)
        self._set_imported(trial.project)

    def _refuse(self, message: str) -> None:
        self._say(tr("The calls cannot be read yet."), message, good=False)
        self.map.show_points(np.empty((0, 2)))
        self.hours.show_counts(None)
        self.weeks.show_counts(None)
        self.questions.show_questions(())
        self.figures.clear()
        if self.tabs.currentIndex() == 0:
            self.tabs.setCurrentIndex(1)

    def _say(self, headline: str, details: str, *, good: bool) -> None:
        self.headline.setText(headline)
        tint(self.headline, good)
        self.account.setPlainText(details)

    def _set_imported(self, project: Project | None) -> None:
        self.imported = project
        self.next.setEnabled(project is not None)
        self.finish.setEnabled(project is not None)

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
    source: CallSource, project: Project, options: CallOptions, job: Job, *, add: bool
) -> _Trial | AmbiguousDatesError:
    job.pause(_SETTLE_S)
    try:
        found = import_calls(source, project.problem, options, on_progress=job.tell)
    except AmbiguousDatesError as question:
        return question
    # A question left open stays as a warning, less the command line's options.
    plain = {question.warning: question.evidence for question in found.questions}
    found = replace(found, warnings=tuple(plain.get(note, note) for note in found.warnings))
    figures = log_figures(found.log, project.problem)
    return _Trial(found, figures, with_import(project, found, add=add))


def _lines(rows: conclusions.Rows) -> str:
    return "\n".join(tr("{label}: {value}", label=label, value=value) for label, value in rows)


def _stacked(*widgets: QWidget) -> QWidget:
    column = QWidget()
    vbox(*widgets, on=column, tight=True)
    return column
