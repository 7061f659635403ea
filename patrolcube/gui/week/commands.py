"""What the week's buttons do: add tours, read and write tables, and find posts."""

from collections.abc import Callable
from functools import partial, reduce
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from patrolcube.api import week
from patrolcube.api.edits import add_shift, usual_shifts
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.files import suggested_path
from patrolcube.gui.week.logged_dialog import LoggedToursDialog
from patrolcube.gui.week.units_dialog import once_units_are_given
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.overwriting import check_destinations, inputs_read
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr


class WeekCommands(QObject):
    told = Signal(str)
    """What a command found in a file, or how it ended."""

    def __init__(self, document: Document, view: QWidget) -> None:
        super().__init__(view)
        self._document, self._view = document, view
        self._worker = Worker(self)
        self._worker.refused.connect(lambda message: dialogs.warn(view, message))

    def add(self) -> None:
        self._document.edit(tr("Add a tour"), week.with_tour_added)

    def copy(self) -> None:
        self._document.edit(tr("Copy a tour"), partial(week.with_tour_added, copy=True))

    def remove(self) -> None:
        self._document.edit(tr("Remove a tour"), week.with_tour_removed)

    def add_usual(self) -> None:
        add = partial(reduce, lambda it, shift: add_shift(it, *shift), usual_shifts().items())
        self._document.edit(tr("Add the usual three"), add)

    def read_log(self) -> None:
        project = self._document.project
        dialogs.ProgressDialog(tr("Reading the tours from the log…"), self._worker, self._view)
        self._worker.submit(lambda _: week.tours_from_log(project), self._propose)

    def _propose(self, found: week.LoggedTours) -> None:
        dialog = LoggedToursDialog(found, self._view)
        dialog.accepted.connect(lambda: self._take_logged(dialog.tours))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _take_logged(self, logged: list[week.LoggedTour]) -> None:
        def take(project: Project, _: Job, notes: list[str]) -> Project:
            notes.append(
                tr(
                    "A unit with no post of today stands where its logged trips seem to start. "
                    "Check the posts on the map."
                )
            )
            return week.with_tours(project, week.posted_tours(project, logged))

        self._edit_slowly(tr("Take the tours from the log"), take)

    def load_duties(self) -> None:
        def read(path: Path, project: Project, notes: list[str]) -> Project:
            return week.with_tours(project, week.read_duties(path, project, on_note=notes.append))

        self._load(tr("Load a duty table"), read)

    def load_rates(self) -> None:
        def read(path: Path, project: Project, notes: list[str]) -> Project:
            return week.with_hourly_rates(
                project, week.read_hourly_rates(path, on_note=notes.append)
            )

        self._load(tr("Load hourly rates"), read)

    def take_typical_rates(self) -> None:
        change = partial(week.with_hourly_rates, rates=week.TYPICAL_RATES)
        self._document.edit(tr("Assume a typical week"), change)

    def drop_rates(self) -> None:
        self._document.edit(
            tr("Drop the hourly rates"), partial(week.with_hourly_rates, rates=None)
        )

    def save_duties(self) -> None:
        project, beside = self._document.project, suggested_path(self._document, ".patrol")
        suggestion = beside.with_name(f"{beside.stem} – {tr('Duties')}.csv")
        kinds = {".csv": "CSV", ".xlsx": "Excel"}
        if path := dialogs.file_to_write(self._view, tr("Save the duty table"), suggestion, kinds):

            def write(_: Job) -> str:
                check_destinations([path], inputs_read())
                week.write_duties(project, path)
                return tr("Saved “{name}”.", name=path.name)

            self._worker.submit(write, self.told.emit)

    def post_all(self) -> None:
        """Find posts for all tours together, asking first for any units that were never given."""
        tours = self._document.project.station.tours
        once_units_are_given(self._view, self._document, tours, self._post_all)

    def post_missing(self) -> None:
        """Post the tours that have no posts, and leave the others' units where they stand."""

        def post(project: Project, job: Job, _: list[str]) -> Project:
            return week.with_missing_posts(project, stop=job.should_stop, on_progress=job.tell)

        self._edit_slowly(tr("Find posts"), post)

    def _post_all(self) -> None:
        def post(project: Project, job: Job, notes: list[str]) -> Project:
            posted = week.optimise_week(project, stop=job.should_stop, on_progress=job.tell)
            if posted.station.tours == project.station.tours:
                notes.append(tr("No posts were found that do better than these."))
            return posted

        self._edit_slowly(tr("Find posts for all tours"), post)

    def _load(self, description: str, read: Callable[[Path, Project, list[str]], Project]) -> None:
        if path := dialogs.table_to_open(self._view, description):
            self._edit_slowly(description, lambda project, _, notes: read(path, project, notes))

    def _edit_slowly(
        self, description: str, change: Callable[[Project, Job, list[str]], Project]
    ) -> None:
        """Make an edit in the background, behind a progress bar. `change` may add to the notes."""
        project, notes = self._document.project, list[str]()

        def take(edited: Project) -> None:
            if self._document.project is not project:
                self.told.emit(tr("The project changed meanwhile, so nothing was done. Try again."))
                return
            self._document.edit(description, lambda _: edited)
            if notes:
                self.told.emit(" ".join(notes))

        progress = dialogs.ProgressDialog(f"{description}…", self._worker, self._view)
        progress.setCancelButtonText(tr("Stop"))
        self._worker.submit(lambda job: change(project, job, notes), take, progress.tell)
