"""Runs a search in the background, and shows its best plan on the way."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from patrolcube.api.edits import set_plan
from patrolcube.api.studies import optimise
from patrolcube.errors import InputError
from patrolcube.gui.document import Document
from patrolcube.gui.worker import Job, Worker
from patrolcube.solver.editing.shifts import each_shift, with_suggestions
from patrolcube.solver.project import Project
from patrolcube.solver.search.task import Task
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.solve import Progress, Result, Verdict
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
        try:
            Task.of(project, max_moves)  # refuses at once what no search could do
        except InputError as error:
            self._document.refused.emit(str(error))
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
        try:
            each_shift(self._document.project, Task.of)
        except InputError as error:
            self._document.refused.emit(str(error))
            return
        self._latest, self._stopped, self._by_shift = None, False, {}
        work = partial(self._search_all, self._document.project)
        self._worker.submit(work, lambda _: self._keep_all(), lambda step: step())

    def stop(self) -> None:
        """End the search, keeping its best plan."""
        if self.running and not self._stopped:
            self._stopped = True
            self._worker.stop()
            self._patience.start()

    def _abandon(self) -> None:
        self._worker.cancel()
        if self._by_shift is not None:
            self._keep_all()
        elif latest := self._latest:
            verdict = Verdict.FEASIBLE if latest.evaluation.feasible else Verdict.NOT_FOUND
            self._keep(Result(latest.evaluation, verdict, latest.seconds))

    def _search_all(self, project: Project, job: Job) -> None:
        """Runs in the background, and reports steps for the main thread to take."""
        for name in project.shift_names:
            view = project.in_shift(name)
            job.report(partial(self._begin_shift, view))
            result = optimise(
                view,
                stop=job.should_stop,
                on_progress=lambda best: job.report(partial(self._note, best)),
            )
            if job.should_stop():
                return
            job.report(partial(self._end_shift, name, result))

    def _begin_shift(self, view: Project) -> None:
        self._latest = None
        self.shift_began.emit(view.shift.name, view.problem)

    def _end_shift(self, name: str, result: Result) -> None:
        self._by_shift = {**(self._by_shift or {}), name: result}

    def _keep_all(self) -> None:
        results = self._by_shift or {}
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
