"""Asks for a file and exports the plan to it in the background."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from patrolcube.gui import dialogs
from patrolcube.gui.dialogs import ProgressDialog
from patrolcube.gui.document import Document
from patrolcube.gui.files import suggested_path
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.exports.formats import check_export, write_export
from patrolcube.io.overwriting import check_destinations, inputs_read
from patrolcube.report.maps import as_png
from patrolcube.solver.analysis.findings import check
from patrolcube.solver.project import Project
from patrolcube.words import tr


class Exporting(QObject):
    announced = Signal(str)

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._worker = Worker(self)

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
            self._worker.cancel()
            ProgressDialog(tr("Checking the figures…"), self._worker, self._window)
            work = partial(_export, self._document.project, path)
            self._worker.submit(work, lambda _: self.announced.emit(message))


def _export(project: Project, path: Path, job: Job) -> None:
    check_export(project, path)
    check_destinations([path], inputs_read())
    evaluation = check(project, project.plan, stop=job.should_stop)
    job.raise_if_stopped()
    write_export(project, evaluation, path, as_png=as_png)
