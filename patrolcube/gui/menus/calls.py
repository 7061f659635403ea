"""The Calls menu."""

from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path

from PySide6.QtWidgets import QWidget

from patrolcube.api.edits import with_shifts_refitted, without_calls
from patrolcube.gui import dialogs
from patrolcube.gui.calls.figures_dialog import FiguresDialog
from patrolcube.gui.calls.import_dialog import ImportDialog
from patrolcube.gui.menus.menu import Menu, WindowState
from patrolcube.gui.station.fit_dialog import FitDialog
from patrolcube.gui.station.how_we_work import HowWeWorkDialog
from patrolcube.gui.workspace import Workspace
from patrolcube.io.endings import GIS_ENDINGS, TABLE_ENDINGS
from patrolcube.solver.project import Project
from patrolcube.wording.of_edits import edit_notes
from patrolcube.wording.words import tr, tr_count


class CallsMenu(Menu):
    def __init__(
        self,
        window: QWidget,
        state: WindowState,
        workspace: Workspace,
        show_calls: Callable[[], None],
    ) -> None:
        super().__init__(tr("&Calls"), window, state)
        self._notice, self._show_calls = workspace.notice, show_calls
        has_log = state.has(lambda project: project.calls is not None)
        self.import_log = self.add(
            tr("&Import a call log…"), self._choose, state.editable, "Ctrl+I"
        )
        self.figures = self.add(tr("Fi&gures from the calls…"), self._show_figures, has_log)
        self.add(
            tr("&Take demand and rates from the calls again"),
            lambda: state.document.edit(tr("Fit the shifts to the calls"), with_shifts_refitted),
            state.has(lambda project: project.shift_names and project.calls is not None),
        )
        self.addSeparator()
        self.how_we_work = self.add(tr("&How we work…"), self._show_how_we_work, state.editable)
        self.fit = self.add(tr("Fit the &model to the log…"), self.fit_since, has_log)
        workspace.settings.service.clicked.connect(self.how_we_work.trigger)
        workspace.summary.fit.clicked.connect(self.fit.trigger)
        self.addSeparator()
        self.forget = self.add(tr("&Forget the calls"), self._forget, has_log)

    def import_files(self, paths: Sequence[Path]) -> None:
        """Open the import dialog. The project changes only if the user sees it through."""
        dialog = ImportDialog(paths, self._document.project, self._window)
        dialog.accepted.connect(lambda: self._adopt_calls(dialog.imported))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _choose(self) -> None:
        kind, endings = tr("Call logs"), (*TABLE_ENDINGS, *GIS_ENDINGS)
        if paths := dialogs.files_to_open(self._window, tr("Import a call log"), kind, endings):
            self.import_files(paths)

    def _show_figures(self) -> None:
        dialog = FiguresDialog(self._document.project, self._window)
        dialog.accepted.connect(lambda: self._adopt(tr("Change the call figures"), dialog.project))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _show_how_we_work(self) -> None:
        dialog = HowWeWorkDialog(self._document.project, self._window)
        dialog.edit(self._document, tr("Change how we work"))

    def fit_since(self, day: date | None = None) -> None:
        """Open the fit, on all the calls or on those from a day on."""
        if fitted := FitDialog.ask(self._document.project, self._window, day):
            self._adopt(tr("Fit the model to the log"), fitted)

    def _adopt_calls(self, project: Project | None) -> None:
        before = self._document.project
        self._adopt(tr("Import calls"), project)
        if log := self._document.project.calls:
            count = tr_count(
                "The project now has {n} call.", "The project now has {n:,} calls.", log.public.used
            )
            self._notice.tell(
                " ".join([count, *edit_notes(before, self._document.project)]),
                apply=self._show_calls,
                apply_label=tr("Show them on the map"),
            )

    def _adopt(self, description: str, project: Project | None) -> None:
        self._notice.hide()  # what it said of the call rate no longer holds
        self._document.edit(description, lambda present: project or present)

    def _forget(self) -> None:
        self._document.edit(tr("Forget the calls"), without_calls)
        self._notice.tell(
            tr("The calls are forgotten. The call rate, time on scene and priorities stay as set.")
        )
