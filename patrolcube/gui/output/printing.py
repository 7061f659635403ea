"""Previews, prints or saves a plan's print-outs, and exports the plan."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from patrolcube.api.files import export
from patrolcube.gui import dialogs
from patrolcube.gui.dialogs import ProgressDialog
from patrolcube.gui.document import Document
from patrolcube.gui.files import suggested_path
from patrolcube.gui.output.paper import ask_and_print, ask_and_save
from patrolcube.gui.output.preview import PlanPreview
from patrolcube.gui.output.report_setup import ReportSetupDialog
from patrolcube.gui.preferences import settings
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.overwriting import check_destinations, inputs_read
from patrolcube.report.content import ReportContent
from patrolcube.report.printouts import Printout, plan_printout
from patrolcube.solver.project import Project
from patrolcube.solver.report_setup import Reader
from patrolcube.wording.words import tr


class PlanOutput(QObject):
    """Makes a reader's studies in the background, and keeps them until the project changes."""

    announced = Signal(str)

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._worker = Worker(self)
        self._content: ReportContent | None = None
        self._keeps_to_sections = True
        """Whether a choice of sections that the project holds comes before the last reader."""
        document.opened.connect(self._forget)

    @property
    def reader(self) -> Reader | None:
        """The one last chosen. None stands for the project's own choice of sections."""
        if self._keeps_to_sections and self._document.project.report.omits_sections:
            return None
        last = settings().value("reader")
        return next((reader for reader in Reader if reader == last), Reader.CHIEF)

    def set_up(self) -> None:
        self._set_up_over(self._window)

    def preview(self) -> None:
        self._make(self.reader, self._show_preview)

    def print(self) -> None:
        self._make(self.reader, partial(ask_and_print, self._window))

    def save_pdf(self) -> None:
        self._make(self.reader, self._save)

    def choose_and_export(self) -> None:
        kinds = {
            ".xlsx": tr("Posts and figures, for Excel"),
            ".csv": tr("Posts and figures, as a plain table"),
            ".geojson": tr("Units and beats, for a GIS"),
            ".png": tr("The map, as a picture"),
        }
        suggestion = suggested_path(self._document, ".xlsx")
        if path := dialogs.file_to_write(self._window, tr("Export"), suggestion, kinds):
            message = tr("Exported to {path}.", path=path)
            self._run(
                partial(_export, self._document.project, path),
                lambda _: self.announced.emit(message),
            )

    def _forget(self) -> None:
        self._content, self._keeps_to_sections = None, True

    def _save(self, printout: Printout) -> None:
        if path := ask_and_save(self._window, self._document, printout):
            self.announced.emit(tr("The report is saved as {path}.", path=path))

    def _show_preview(self, printout: Printout) -> None:
        preview = PlanPreview(self._window, self._document, printout)
        preview.reader_chosen.connect(partial(self._turn_to, preview))
        preview.set_up_asked.connect(partial(self._set_up_from, preview))
        preview.finished.connect(self._worker.cancel)
        preview.mark(self.reader)
        preview.run()

    def _set_up_over(self, parent: QWidget) -> None:
        before = self._document.project
        ReportSetupDialog(before, parent).edit(self._document, tr("Report set-up"))
        if self._content and self._content.project is before:
            self._content.project = self._document.project

    def _set_up_from(self, preview: PlanPreview) -> None:
        self._set_up_over(preview)
        if self._document.project is not preview.printout.project:
            self._turn_to(preview, self.reader)

    def _turn_to(self, preview: PlanPreview, reader: Reader | None) -> None:
        """The mark moves only with the pages, as the work may be cancelled."""

        def show(printout: Printout) -> None:
            self._keeps_to_sections = reader is None
            if reader:
                settings().setValue("reader", reader.value)
            preview.replace(printout)
            preview.mark(reader)

        preview.mark(self.reader)
        self._make(reader, show, preview)

    def _make(
        self,
        reader: Reader | None,
        on_done: Callable[[Printout], object],
        parent: QWidget | None = None,
    ) -> None:
        if not (self._content and self._content.project is self._document.project):
            self._content = ReportContent(self._document.project)
        self._run(partial(_printout, self._content, reader), on_done, parent)

    def _run(
        self,
        work: Callable[[Job], Any],
        on_done: Callable[[Any], Any],
        parent: QWidget | None = None,
    ) -> None:
        self._worker.cancel()
        progress = ProgressDialog(tr("Checking the figures…"), self._worker, parent or self._window)
        self._worker.submit(work, on_done, progress.tell)


def _printout(content: ReportContent, reader: Reader | None, job: Job) -> Printout:
    return plan_printout(content, reader, stop=job.should_stop, on_progress=job.tell)


def _export(project: Project, path: Path, job: Job) -> None:
    check_destinations([path], inputs_read())
    export(project, path, stop=job.should_stop)
