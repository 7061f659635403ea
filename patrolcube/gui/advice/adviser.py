"""Looks for remedies after a search, and knows when they no longer apply."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal

from patrolcube.api.edits import with_outcome
from patrolcube.api.studies import Remedy, find_remedies
from patrolcube.gui.document import Document
from patrolcube.gui.optimiser import Optimiser, Outcome
from patrolcube.gui.worker import Job, Worker
from patrolcube.solver.project import Project
from patrolcube.wording.words import isolating, tr


@dataclass(frozen=True)
class Advice:
    """A search's outcome, with the remedies found for it."""

    project: Project
    """The one state of the document for which this holds. Undo can bring it back."""
    outcome: Outcome
    remedies: tuple[Remedy, ...] = ()
    complete: bool = False


class Adviser(QObject):
    """Looks in the background for remedies after a search, and applies the chosen one."""

    changed = Signal()

    def __init__(self, document: Document, optimiser: Optimiser) -> None:
        super().__init__(document)
        self._document = document
        self._advice: Advice | None = None
        self._worker = Worker(self)
        self._worker.busy_changed.connect(self.changed)
        optimiser.running_changed.connect(self._forget)
        optimiser.finished.connect(self._begin)
        document.opened.connect(self._forget)
        document.changed.connect(self._follow_edit)

    @property
    def busy(self) -> bool:
        return self._worker.busy

    @property
    def advice(self) -> Advice | None:
        advice = self._advice
        return advice if advice and advice.project is self._document.project else None

    def look(self) -> None:
        if advice := self.advice:
            self._update(remedies=())
            work = partial(_report_remedies, advice.outcome)
            self._worker.submit(work, lambda _: self._update(complete=True), self._add)

    def stop(self) -> None:
        self._worker.cancel()

    def apply(self, remedy: Remedy) -> None:
        change = partial(with_outcome, evaluation=remedy.evaluation)
        self._document.edit(tr("Apply a remedy"), change)

    def _begin(self, outcome: Outcome) -> None:
        self._advice = Advice(self._document.project, outcome)
        if not outcome.stopped:
            self.look()
        self.changed.emit()

    def _forget(self) -> None:
        self._advice = None
        self._follow_edit()

    def _follow_edit(self) -> None:
        if not self.advice:
            self.stop()
        self.changed.emit()

    def _add(self, remedy: Remedy) -> None:
        if advice := self.advice:
            self._update(remedies=(*advice.remedies, remedy))

    def _update(self, **changes: Any) -> None:
        if advice := self.advice:
            self._advice = replace(advice, **changes)
            self.changed.emit()


@isolating()
def _report_remedies(outcome: Outcome, job: Job) -> None:
    project, max_moves, result, _ = outcome
    for remedy in find_remedies(project, result, max_moves=max_moves, stop=job.should_stop):
        job.report(remedy)
