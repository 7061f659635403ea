"""Runs a search in the background, and shows its best plan on the way."""

from PySide6.QtCore import QObject, QTimer, Signal

from patrolcube.gui.document import Document
from patrolcube.gui.worker import Job, Worker
from patrolcube.solver.edits import with_suggestion
from patrolcube.solver.search.result import Progress, Result
from patrolcube.solver.search.solve import solve
from patrolcube.words import tr

_FRAME_MS = 100


class Optimiser(QObject):
    running_changed = Signal(bool)
    progressed = Signal(Progress)
    finished = Signal(Result)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._unshown: Progress | None = None
        self._worker = Worker(self)
        self._worker.busy_changed.connect(self._set_running)
        self._frames = QTimer(self, interval=_FRAME_MS)
        self._frames.timeout.connect(self._show_latest)

    @property
    def running(self) -> bool:
        return self._worker.busy

    def start(self) -> None:
        project = self._document.project

        def search(job: Job) -> Result:
            return solve(
                project.problem,
                project.roster,
                seed=project.seed,
                stop=job.should_stop,
                on_progress=job.report,
            )

        self._worker.submit(search, self._keep, self._note)

    def stop(self) -> None:
        """End the search, keeping its best plan."""
        self._worker.stop()

    def _note(self, progress: Progress) -> None:
        self._unshown = progress

    def _show_latest(self) -> None:
        # A search can improve far more often than a map can be drawn.
        progress, self._unshown = self._unshown, None
        if progress:
            self._document.preview(progress.evaluation.plan)
            self.progressed.emit(progress)

    def _keep(self, result: Result) -> None:
        self.progressed.emit(Progress(result.seconds, result.evaluation))
        self._document.edit(tr("Optimise"), lambda project: with_suggestion(project, result.plan))
        self.finished.emit(result)

    def _set_running(self, running: bool) -> None:
        self._unshown = None
        if running:
            self._frames.start()
        else:
            self._frames.stop()
            self._document.end_preview()
        self.running_changed.emit(running)
