"""Runs a search in the background, and shows its best plan on the way."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from patrolcube.api.edits import set_plan, with_suggestions
from patrolcube.api.studies import (
    Progress,
    Result,
    Verdict,
    check_search,
    optimise,
    optimise_shifts,
)
from patrolcube.errors import InputError
from patrolcube.gui.document import Document
from patrolcube.gui.worker import Job, Worker
from patrolcube.solver.project import Project
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.wording.words import tr

_FRAME_MS = 100
_PATIENCE_MS = 400
"""How long Stop waits for the search's own answer. Compiling and proving may not give one."""


class Outcome(NamedTuple):
    """A finished search: what was asked, its result, and whether it was stopped early."""

    project: Project
    """As it was when the search began."""
    max_moves: int | None
    result: Result
    stopped: bool


class Optimiser(QObject):
    running_changed = Signal(bool)
    progressed = Signal(Progress)
    finished = Signal(object)
    """An Outcome, once its plan is in the document."""
    shift_began = Signal(str, object)
    """While all shifts are searched: the name and the Problem of the next."""
    shifts_finished = Signal(object)
    """The Result of each shift that was searched to the end, by name."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._asked: tuple[Project, int | None] | None = None
        self._latest: Progress | None = None
        self._shown: Progress | None = None
        self._by_shift: dict[str, Result] | None = None
        self._stopped = False
        self._worker = Worker(self)
        self._worker.busy_changed.connect(self._set_running)
        self._frames = QTimer(self, interval=_FRAME_MS)
        self._frames.timeout.connect(self._show_latest)
        self._patience = QTimer(self, interval=_PATIENCE_MS, singleShot=True)
        self._patience.timeout.connect(self._abandon)

    @property
    def running(self) -> bool:
        return self._worker.busy

    def start(self, *, max_moves: int | None = None) -> None:
        project = self._document.project
        if max_moves is not None:  # which the paper's search cannot keep to
            project = project.edited(search=SearchChoice.BEST)
        if not self._can_search(project, max_moves=max_moves):
            return

        def search(job: Job) -> Result:
            return optimise(
                project, max_moves=max_moves, stop=job.should_stop, on_progress=job.report
            )

        self._asked, self._by_shift = (project, max_moves), None
        self._latest, self._stopped = None, False
        self._worker.submit(search, self._keep, self._note)

    def start_all(self) -> None:
        """Search one shift after another. Stop keeps those that are done."""
        project = self._document.project
        if not self._can_search(project, all_shifts=True):
            return

        def search(job: Job) -> dict[str, Result]:
            """What it reports are steps for the main thread to take."""
            return optimise_shifts(
                project,
                stop=job.should_stop,
                on_shift=lambda view, done: job.report(partial(self._begin_shift, view, done)),
                on_progress=lambda best: job.report(partial(self._note, best)),
            )

        self._latest, self._stopped, self._by_shift = None, False, {}
        self._worker.submit(search, self._keep_all, lambda step: step())

    def stop(self) -> None:
        """End the search, keeping its best plan."""
        if self.running and not self._stopped:
            self._stopped = True
            self._worker.stop()
            self._patience.start()

    def _can_search(
        self, project: Project, *, max_moves: int | None = None, all_shifts: bool = False
    ) -> bool:
        try:
            check_search(project, max_moves=max_moves, all_shifts=all_shifts)
        except InputError as error:
            self._document.refused.emit(str(error))
            return False
        return True

    def _abandon(self) -> None:
        self._worker.cancel()
        if self._by_shift is not None:
            self._keep_all(self._by_shift)
        elif latest := self._latest:
            verdict = Verdict.FEASIBLE if latest.evaluation.feasible else Verdict.NOT_FOUND
            self._keep(Result(latest.evaluation, verdict, latest.seconds))

    def _begin_shift(self, view: Project, done: dict[str, Result]) -> None:
        self._latest, self._by_shift = None, done
        self.shift_began.emit(view.shift.name, view.problem)

    def _keep_all(self, results: dict[str, Result]) -> None:
        plans = {name: result.plan for name, result in results.items()}
        self._document.edit(tr("Optimise all shifts"), partial(with_suggestions, plans=plans))
        self.shifts_finished.emit(results)

    def _note(self, progress: Progress) -> None:
        self._latest = progress

    def _show_latest(self) -> None:
        # A search can improve far more often than a map can be drawn.
        if (latest := self._latest) and latest is not self._shown:
            self._shown = latest
            if self._by_shift is None:  # another shift's plan would mislead on this one's map
                self._document.preview(latest.evaluation.plan)
            self.progressed.emit(latest)

    def _keep(self, result: Result) -> None:
        assert self._asked, "start comes first"
        self.progressed.emit(Progress(result.seconds, result.evaluation))
        self._document.edit(tr("Optimise"), partial(set_plan, plan=result.plan, suggested=True))
        self.finished.emit(Outcome(*self._asked, result, self._stopped))

    def _set_running(self, running: bool) -> None:
        if running:
            self._frames.start()
        else:
            self._frames.stop()
            self._patience.stop()
            self._document.end_preview()
        self.running_changed.emit(running)
