"""Opening and saving, without ever losing the open work."""

import re
import shutil
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from patrolcube.api.files import load, save, street_file_columns
from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.dialogs import Answer, ProgressDialog
from patrolcube.gui.document import Document
from patrolcube.gui.map_files import ask_for_crs
from patrolcube.gui.preferences import remember_file, remember_folder
from patrolcube.gui.street_file_dialogs import StreetColumnsDialog, looks_projected
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.atomic import replacing
from patrolcube.io.endings import PROJECT_ENDING, STREET_ENDINGS
from patrolcube.io.gis import MissingCrsError
from patrolcube.io.overwriting import (
    check_destinations,
    file_digest,
    inputs_read,
    is_same_file,
    unused_name,
)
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
        def work(job: Job) -> tuple[Project | MissingCrsError, str]:
            digest = file_digest(_project_file(source))  # first, so that no later save is missed
            try:
                return loader(job.tell), digest
            except MissingCrsError as error:
                return error, digest

        self.worker.cancel()
        progress = ProgressDialog(tr("Opening…"), self.worker, self._window)
        self.worker.submit(work, lambda read: self._adopt(source, *read), progress.tell)

    def take_over(self, other: "Files") -> None:
        """Carry on with another window's work, saved or not."""
        self.street_file, self._columns = other.street_file, other._columns
        self.is_sample = other.is_sample
        if (theirs := other._document).is_open:
            self._document.open(
                theirs.project, theirs.path, modified=theirs.modified, digest=theirs.digest
            )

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

    def _adopt(self, source: Path | None, outcome: Project | MissingCrsError, digest: str) -> None:
        columns, self._asked_columns = self._asked_columns, StreetColumns()
        tried, self._asked_crs = self._asked_crs, None
        if isinstance(outcome, MissingCrsError):
            if crs := ask_for_crs(self._window, again=bool(tried)):
                self._read(source, crs, columns)
            return
        path = _project_file(source)
        may_be_placed = source and not path and looks_projected(outcome.problem.network)
        if may_be_placed and (crs := ask_for_crs(self._window, optional=True)):
            self._read(source, crs, columns)
            return
        self.street_file, self._columns = None if path else source, columns
        self.is_sample = source is None
        if source:
            remember_file(source)
            remember_folder(source.absolute().parent)
        self._document.open(outcome, path, digest=digest)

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
        return self._save_as(suggested_path(self._document, PROJECT_ENDING))

    def may_discard(self) -> bool:
        """True once there is nothing to lose, or the user has chosen to lose it."""
        document = self._document
        if document.modified:
            question = tr("Save the changes to “{title}”?", title=document.project.title)
        elif document.path and document.digest and not file_digest(document.path):
            question = tr(
                "“{file}” is gone, so this window may hold the only copy. Save it?",
                file=document.path.name,
            )
        else:
            return True
        answer = dialogs.ask_to_save(self._window, question)
        return self.save() if answer == dialogs.Button.Save else answer == dialogs.Button.Discard

    def _save_as(self, suggestion: Path) -> bool:
        path = dialogs.file_to_write(
            self._window, tr("Save the project"), suggestion, {PROJECT_ENDING: tr("Project")}
        )
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        try:
            check_destinations([], inputs_read(), project=path)
            if self._has_changed(path):
                spare = unused_name(path)
                answer = _ask_about_changed(self._window, path, spare)
                if answer != Answer.DestructiveRole:
                    return answer == Answer.AcceptRole and self._save_as(spare)
                if path.exists():
                    with replacing(spare) as draft:
                        shutil.copyfile(path, draft)
            save(self._document.project, path)
        except InputError as error:
            dialogs.warn(self._window, str(error))
            return False
        remember_file(path)
        self._document.mark_saved(path)
        return True

    def _has_changed(self, path: Path) -> bool:
        """Whether this is the document's own file, and no longer as it was read or saved."""
        own = self._document.path
        return bool(own and is_same_file(path, own)) and file_digest(path) != self._document.digest


def _project_file(source: Path | None) -> Path | None:
    return source if source and source.suffix.lower() == PROJECT_ENDING else None


def _ask_about_changed(window: QWidget, path: Path, spare: Path) -> Answer:
    """`AcceptRole` asks for another name, and `DestructiveRole` for this one all the same."""
    if path.exists():
        anyway, question = (
            tr("Replace it"),
            tr(
                "Another window or program has changed “{file}” since you opened or saved it. Save "
                "your work under another name, or replace the file. If you replace it, the other "
                "version is kept as “{spare}”.",
                file=path.name,
                spare=spare.name,
            ),
        )
    else:
        anyway, question = (
            tr("Save it there again"),
            tr("“{file}” has been moved or deleted since you opened or saved it.", file=path.name),
        )
    labels = {
        Answer.AcceptRole: tr("Save under another name…"),
        Answer.DestructiveRole: anyway,
        Answer.RejectRole: tr("Cancel"),
    }
    return dialogs.choose(window, question, labels)


def suggested_path(document: Document, suffix: str) -> Path:
    """Any file but the project's holds one shift, and is named for it so as to spare the others."""
    path, project = document.path, document.project
    shift = "" if suffix == PROJECT_ENDING else project.shift.name
    stem = " - ".join(filter(None, [path.stem if path else project.title, shift]))
    return (path.parent if path else Path()) / (re.sub(r'[\\/:*?"<>|]', "-", stem) + suffix)
