"""The window's three ways to a report."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.files import suggested_path
from patrolcube.gui.output.print_dialogs import preview_report, print_report
from patrolcube.gui.output.report_setup import ReportSetupDialog
from patrolcube.gui.progress import ProgressDialog
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.overwriting import check_destinations, inputs_read
from patrolcube.report.output import write_pdf
from patrolcube.solver.analysis.findings import Findings, for_report
from patrolcube.solver.project import Project
from patrolcube.words import tr


class Printing(QObject):
    announced = Signal(str)

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._worker = Worker(self)

    def set_up(self) -> None:
        dialog = ReportSetupDialog(self._document.project, self._window)
        dialog.edit(self._document, tr("Report set-up"))

    def preview(self) -> None:
        self._run(_findings, partial(preview_report, self._window, self._document.project))

    def print(self) -> None:
        self._run(_findings, partial(print_report, self._window, self._document.project))

    def save_pdf(self) -> None:
        suggestion = suggested_path(self._document, ".pdf")
        path = dialogs.file_to_write(
            self._window, tr("Save the report"), suggestion, {".pdf": "PDF"}
        )
        if path:
            news = tr("The report is saved as {path}.", path=path)
            self._run(partial(_save, path), lambda _: self.announced.emit(news))

    def _run(self, work: Callable[[Project, Job], Any], on_done: Callable[[Any], None]) -> None:
        self._worker.cancel()
        progress = ProgressDialog(tr("Checking the figures…"), self._worker, self._window)
        self._worker.submit(partial(work, self._document.project), on_done, progress.tell)


def _findings(project: Project, job: Job) -> Findings:
    return for_report(project, stop=job.should_stop, on_progress=job.tell)


def _save(path: Path, project: Project, job: Job) -> None:
    check_destinations([path], inputs_read())
    write_pdf(project, _findings(project, job), path, job.tell)
