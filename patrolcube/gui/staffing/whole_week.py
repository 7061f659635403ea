"""The study of the whole week: the question beside its answer, and what can be done with that."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QProgressBar, QPushButton, QTabWidget, QWidget

from patrolcube.api.staffing import (
    PatternTrial,
    StaffingStudy,
    compare_patterns,
    recosted,
    study_staffing,
    with_proposal,
    write_rotas,
)
from patrolcube.api.week import write_duties
from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.colours import tint
from patrolcube.gui.document import Document
from patrolcube.gui.files import suggested_path
from patrolcube.gui.output.preview import preview_study
from patrolcube.gui.staffing.answer import AnswerPages
from patrolcube.gui.staffing.question import PayrollForm, Question, QuestionForm
from patrolcube.gui.widgets import (
    embolden,
    hbox,
    plain_label,
    push_button,
    quiet_label,
    scrolling,
    strong_label,
    vbox,
)
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.overwriting import check_destinations, inputs_read
from patrolcube.solver.payroll_setup import PayrollSetup
from patrolcube.solver.project import Project
from patrolcube.solver.report_setup import ReportSetup
from patrolcube.solver.station import Station
from patrolcube.wording import of_staffing, of_staffing_caveats
from patrolcube.wording.words import tr

_SIDE_PX, _BAR_PX = 372, 160
_TABLES = {".xlsx": "Excel", ".csv": "CSV"}


class WeekStudy(QWidget):
    """Works on while another page is in sight. Its answer lasts as long as what it rests on."""

    used = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.study: StaffingStudy | None = None
        self._asked: Question | None = None
        self._premises: list[Station] = []
        """The station that the answer is for, and that with its tours once they are used."""
        self._before_use: Project | None = None
        self._searcher, self._clerk, self._writer = Worker(self), Worker(self), Worker(self)
        self.question, self.pages = QuestionForm(document), AnswerPages()
        self.payroll = PayrollForm(document, lambda: self.question.type_name)
        answer = self._answer_side()
        vbox(hbox(self._question_side(), answer, grow=answer), self._button_row(), on=self)

        self.question.changed.connect(self._follow)
        self.pages.patterns_asked.connect(self._compare)
        for worker in (self._searcher, self._clerk):  # queued, so that its result is taken first
            worker.busy_changed.connect(self._show_state, Qt.ConnectionType.QueuedConnection)
        document.changed.connect(self._follow)
        document.opened.connect(self.question.forget_type)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _question_side(self) -> QWidget:
        self.forms = QTabWidget()
        self.forms.addTab(scrolling(self.question), tr("The question"))
        self.forms.addTab(scrolling(self.payroll), tr("Pay and leave"))
        self.forms.setFixedWidth(_SIDE_PX)
        return self.forms

    def _answer_side(self) -> QWidget:
        self.headline, self.sought = strong_label(scale=1.15), quiet_label()
        self.outdated = strong_label(tr("The question has changed since. Work it out again."))
        self.warnings = plain_label()
        for label in (self.outdated, self.warnings):
            tint(label, good=False)
        self._blank = plain_label(scale=1.15)
        self._blank.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._blank.setContentsMargins(120, 0, 120, 0)
        self._answer, side = QWidget(), QWidget()
        words = self.outdated, self.headline, self.sought, self.warnings
        vbox(*words, self.pages, on=self._answer, grow=self.pages, tight=True)
        vbox(self._blank, self._answer, on=side, tight=True)
        return side

    def _button_row(self) -> QHBoxLayout:
        self.start = push_button(tr("Work it out"), self._start)
        self.stop = push_button(tr("Stop"), self._searcher.stop)
        self.use = push_button(tr("Use these tours"), self._use)
        self.print = push_button(tr("Print the budget page…"), self._print)
        menu = QMenu(self)
        self.export_duties = menu.addAction(tr("The duty table…"), self._export_duties)
        self.export_rota = menu.addAction(tr("The rota…"), self._export_rota)
        self.export = QPushButton(tr("Export"), autoDefault=False)
        self.export.setMenu(menu)
        self._bar, self._doing, self.status = QProgressBar(), plain_label(), plain_label()
        self._bar.setFixedWidth(_BAR_PX)
        embolden(self.start)
        self.start.setMinimumWidth(_SIDE_PX - self.stop.sizeHint().width() - 6)
        news = hbox(self._bar, self._doing, self.status)
        return hbox(self.start, self.stop, news, self.use, self.print, self.export, grow=news)

    def _forget(self) -> None:
        self.study = self._asked = self._before_use = None
        self._premises = []
        self._searcher.cancel()
        self._clerk.cancel()
        self.status.clear()

    def _start(self) -> None:
        self.start.setFocus()  # which ends the typing in a box
        try:
            asked, project = self.question.read(), self._document.project
        except InputError as error:
            dialogs.warn(self, str(error))
            return

        def work(job: Job) -> StaffingStudy:
            return study_staffing(
                project,
                asked.rules,
                officers=asked.officers,
                as_today=asked.as_today,
                stop=job.should_stop,
                on_progress=lambda *progress: job.report(progress),
                on_answer=job.report,
            )

        def take(study: StaffingStudy) -> None:
            self._asked = asked
            self._take(study)

        def hear(news: StaffingStudy | tuple[str, float]) -> None:
            if isinstance(news, StaffingStudy):
                take(news)
            else:
                self._tell(news)

        if self._before_use:  # the old answer is for the tours that these have replaced
            self._forget()
        self._premises = [_premises_of(project)]
        self._tell((tr("Preparing the search"), 0))
        self._searcher.submit(work, take, hear)
        self._show_state()

    def _compare(self) -> None:
        assert self.study, "the button is on one of its pages"
        project, rules = self._before_use or self._document.project, self.study.staffing.rules
        try:
            patterns = self.pages.patterns_wanted()
        except InputError as error:
            dialogs.warn(self, str(error))
            return

        def work(job: Job) -> tuple[PatternTrial, ...]:
            return compare_patterns(
                project, rules, patterns, stop=job.should_stop, on_progress=job.tell
            )

        def take(trials: tuple[PatternTrial, ...]) -> None:
            if self.study:
                self._take(replace(self.study, patterns=trials))

        self._tell((tr("Preparing the search"), 0))
        self._searcher.submit(work, take, self._tell)

    def _tell(self, progress: tuple[str, float]) -> None:
        self.status.clear()
        self._doing.setText(f"{progress[0]}…")
        self._bar.setValue(round(100 * progress[1]))

    def _take(self, study: StaffingStudy) -> None:
        self.study = study
        self.pages.fill(study)
        self._show_state()

    def _follow(self) -> None:
        project = self._document.project
        if self._premises and _premises_of(project) not in self._premises:
            self._forget()
        elif self._premises and _premises_of(project) == self._premises[0]:
            self._before_use = None  # as after Undo
        if self.isVisible():
            self.question.fill(project)
            self.payroll.fill(project)
            self._show_state()

    def _recost(self, project: Project) -> None:
        """Pay and leave change the arithmetic and the rota, and need no new search."""
        if not (study := self.study) or self._searcher.busy or self._clerk.busy:
            return
        kind = project.problem.unit_type(study.staffing.rules.type_name)
        payrolls = [study.proposal.payroll, *(trial.payroll for trial in study.patterns)]
        if any(it and (it.setup, it.unit_type) != (project.payroll, kind) for it in payrolls):
            self._clerk.submit(
                lambda _: recosted(study, project),
                lambda anew: self._take(anew) if self.study is study else None,
            )

    def _is_outdated(self) -> bool:
        try:
            return self.question.read() != self._asked
        except InputError:
            return True

    def _show_state(self) -> None:
        if not self.isVisible():
            return
        self._recost(self._document.project)
        study, searching = self.study, self._searcher.busy
        settled = study is not None and not (searching or self._clerk.busy)
        self.start.setEnabled(not searching)
        self.stop.setEnabled(searching)
        self.question.setEnabled(not searching)
        self._bar.setVisible(searching)
        self._doing.setVisible(searching)
        self.status.setVisible(not searching)
        for button in (self.print, self.export):
            button.setEnabled(settled)
        self.pages.compare.setEnabled(settled and not self._is_outdated())
        self.use.setEnabled(settled and not self._before_use)
        self._answer.setVisible(study is not None)
        self._blank.setVisible(study is None)
        self._blank.setText(_invitation(searching))
        if study:
            self._show_words(study, searching)

    def _show_words(self, study: StaffingStudy, searching: bool) -> None:
        rough, outdated = study.staffing.is_rough, self._is_outdated()
        self.outdated.setVisible(outdated and not searching)
        lead = tr("A rough answer so far.") if searching else tr("A rough answer.")
        self.headline.setText(f"{lead} " * rough + of_staffing.headline(study))
        self.sought.setText(of_staffing.question_line(study))
        warnings = [] if rough and searching else of_staffing_caveats.warnings(study)
        self.warnings.setText("\n".join(warnings))
        self.warnings.setVisible(bool(warnings))
        self.export_rota.setEnabled(study.proposal.rota is not None)
        for page in (self.headline, self.pages):
            page.setEnabled(not (outdated and searching))

    def _use(self) -> None:
        assert self.study, "the button needs one"
        study, before = self.study, self._document.project

        def take_tours(project: Project) -> Project:
            proposed = with_proposal(project, study)
            self._premises.append(_premises_of(proposed))
            return proposed

        self._document.edit(tr("Use the proposed tours"), take_tours)
        if self._document.project is not before:
            self._before_use = before
            self.used.emit()

    def _print(self) -> None:
        assert self.study, "the button needs one"
        preview_study(self, self._document, self.study)

    def _export_duties(self) -> None:
        assert self.study, "the button needs one"
        proposed = with_proposal(self._document.project, self.study)
        self._write(tr("Proposed duties"), _TABLES, partial(write_duties, proposed))

    def _export_rota(self) -> None:
        if self.study and (rota := self.study.proposal.rota):
            self._write(tr("Rota"), _TABLES, partial(write_rotas, [rota]))

    def _write(self, what: str, kinds: dict[str, str], write: Callable[[Path], object]) -> None:
        beside = suggested_path(self._document, ".patrol")
        suggestion = beside.with_name(f"{beside.stem} – {what}{next(iter(kinds))}")
        if path := dialogs.file_to_write(self, what, suggestion, kinds):

            def work(_: Job) -> str:
                check_destinations([path], inputs_read())
                write(path)
                return tr("Saved “{name}”.", name=path.name)

            self._writer.submit(work, self.status.setText)


def _premises_of(project: Project) -> Station:
    """The station without what the study's own forms edit, which it follows by itself."""
    station, base = project.station, project.station.base
    types = tuple(replace(kind, crew=1, officer_cost=None) for kind in base.unit_types)
    kinds = tuple(replace(kind, target_min=0.0) for kind in base.service.kinds)
    base = replace(base, unit_types=types, service=replace(base.service, priorities=kinds))
    return replace(station, base=base, payroll=PayrollSetup(), report=ReportSetup(), record=())


def _invitation(searching: bool) -> str:
    if searching:
        return tr("A rough answer is on its way. The first on a computer can need a minute.")
    return tr(
        "Set your question at the left, and press “Work it out”.\n\nYou get tours, officers, "
        "cost and a rota, beside today's.\nYour tours change only if you choose to use these."
    )
