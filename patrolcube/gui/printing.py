"""The window's three ways to a report."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.files import suggested_path
from patrolcube.gui.report.output import preview_report, print_report, write_pdf
from patrolcube.gui.worker import Worker
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.evaluator import evaluate
from patrolcube.words import tr


class Printing(QObject):
    announced = Signal(str)

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._worker = Worker(self)

    def preview(self) -> None:
        self._with_figures(partial(preview_report, self._window))

    def print(self) -> None:
        self._with_figures(partial(print_report, self._window))

    def save_pdf(self) -> None:
        suggestion = suggested_path(self._document, ".pdf")
        path = dialogs.file_to_write(self._window, tr("Save the report"), suggestion, "PDF")
        if path:
            project = self._document.project
            self._worker.submit(
                lambda _: write_pdf(project, evaluate(project.problem, project.plan), path),
                lambda _: self.announced.emit(tr("The report is saved as {path}.", path=path)),
            )

    def _with_figures(self, show: Callable[[Project, Evaluation], None]) -> None:
        project = self._document.project
        self._worker.submit(
            lambda _: evaluate(project.problem, project.plan), partial(show, project)
        )
