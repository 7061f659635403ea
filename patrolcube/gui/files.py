"""Opening and saving, without ever losing the open work."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from patrolcube.api.files import load, save, street_file_columns
from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.dialogs import ProgressDialog
from patrolcube.gui.document import Document
from patrolcube.gui.map_files import ask_for_crs
from patrolcube.gui.preferences import remember_file, remember_folder
from patrolcube.gui.street_file_dialogs import StreetColumnsDialog, looks_projected
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.endings import PROJECT_ENDING, STREET_ENDINGS
from patrolcube.io.gis import MissingCrsError
from patrolcube.io.overwriting import check_destinations, inputs_read
from patrolcube.io.streets.columns import Columns, StreetColumns, guess_columns
from patrolcube.io.streets.speed_units import posts_miles
from patrolcube.solver.progress import OnProgress
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr

Loader = Callable[[OnProgress], Project]


class Files(QObject):
    """Opens towns and projects, and saves the document."""

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self.service_roads = False
        self.street_file: Path | None = None
        """What the open town was read from, unless that was a project."""
        self.is_sample = False
        self._columns = self._asked_columns = StreetColumns()
        self._asked_crs: str | None = None
        self.worker = Worker(self)
        self._document, self._window = document, window

    def choose_and_open(self) -> None:
        kind, endings = tr("Projects and street files"), (PROJECT_ENDING, *STREET_ENDINGS)
        if path := dialogs.file_to_open(
            self._window, tr("Open a project or a town"), kind, endings
        ):
            self.open(path)

    def open(self, path: Path | None) -> None:
        """Open a project or a street file; None is the sample town."""
        if self.may_discard():
            self._read(path, None, StreetColumns())

    def load(self, loader: Loader, source: Path | None) -> None:
        def work(job: Job) -> Project | MissingCrsError:
            try:
                return loader(job.tell)
            except MissingCrsError as error:
                return error

        self.worker.cancel()
        progress = ProgressDialog(tr("Opening…"), self.worker, self._window)
        self.worker.submit(work, partial(self._adopt, source), progress.tell)

    def take_over(self, other: "Files") -> None:
        """Carry on with another window's work, saved or not."""
        self.street_file, self._columns = other.street_file, other._columns
        self.is_sample = other.is_sample
        if (theirs := other._document).is_open:
            self._document.open(theirs.project, theirs.path, modified=theirs.modified)

    def correct_columns(self) -> None:
        if path := self.street_file:
            ProgressDialog(tr("Opening…"), self.worker, self._window)
            encoding = self._columns.encoding
            self.worker.submit(
                lambda _: street_file_columns(path, encoding=encoding), self._ask_columns
            )

    def _read(self, path: Path | None, crs: str | None, columns: StreetColumns) -> None:
        reader = partial(load, path, crs=crs, service_roads=self.service_roads, columns=columns)
        self.load(lambda on_progress: reader(on_progress=on_progress), path)
        self._asked_columns, self._asked_crs = columns, crs

    def _adopt(self, source: Path | None, outcome: Project | MissingCrsError) -> None:
        columns, self._asked_columns = self._asked_columns, StreetColumns()
        tried, self._asked_crs = self._asked_crs, None
        if isinstance(outcome, MissingCrsError):
            if crs := ask_for_crs(self._window, again=bool(tried)):
                self._read(source, crs, columns)
            return
        is_project = source is not None and source.suffix.lower() == PROJECT_ENDING
        may_be_placed = source and not is_project and looks_projected(outcome.problem.network)
        if may_be_placed and (crs := ask_for_crs(self._window, optional=True)):
            self._read(source, crs, columns)
            return
        self.street_file, self._columns = None if is_project else source, columns
        self.is_sample = source is None
        if source:
            remember_file(source)
            remember_folder(source.absolute().parent)
        self._document.open(outcome, source if is_project else None)

    def _ask_columns(self, columns: Columns) -> None:
        if not columns:
            dialogs.inform(self._window, tr("This kind of file has no columns to choose."))
            return
        network = self._document.project.problem.network
        in_miles = posts_miles(network.crs) if network.crs else False
        guess = guess_columns(columns, self._columns, in_miles=in_miles)
        dialog = StreetColumnsDialog(columns, guess, self._window)
        if dialog.exec() and self.may_discard():
            self._read(self.street_file, network.source_crs, dialog.chosen())
        dialog.deleteLater()

    def save(self) -> bool:
        path = self._document.path
        return self._write(path) if path else self.save_as()

    def save_as(self) -> bool:
        suggestion = suggested_path(self._document, PROJECT_ENDING)
        path = dialogs.file_to_write(
            self._window, tr("Save the project"), suggestion, {PROJECT_ENDING: tr("Project")}
        )
        return path is not None and self._write(path)

    def may_discard(self) -> bool:
        """True once there is nothing to lose, or the user has chosen to lose it."""
        if not self._document.modified:
            return True
        answer = dialogs.ask_to_save(self._window, self._document.project.title)
        return self.save() if answer == dialogs.Button.Save else answer == dialogs.Button.Discard

    def _write(self, path: Path) -> bool:
        try:
            check_destinations([], inputs_read(), project=path)
            save(self._document.project, path)
        except InputError as error:
            dialogs.warn(self._window, str(error))
            return False
        remember_file(path)
        self._document.mark_saved(path)
        return True


def suggested_path(document: Document, suffix: str) -> Path:
    """Any file but the project's holds one shift, and is named for it so as to spare the others."""
    path, project = document.path, document.project
    shift = "" if suffix == PROJECT_ENDING else project.shift.name
    stem = " - ".join(filter(None, [path.stem if path else project.title, shift]))
    return (path.parent if path else Path()) / (re.sub(r'[\\/:*?"<>|]', "-", stem) + suffix)
