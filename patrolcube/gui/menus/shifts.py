"""The Shifts menu."""

from PySide6.QtWidgets import QWidget

from patrolcube.gui.dialogs import ProgressDialog
from patrolcube.gui.menus.menu import Menu, WindowState
from patrolcube.gui.optimiser import Optimiser
from patrolcube.gui.shifts.chooser import ShiftChooser
from patrolcube.gui.shifts.dialog import ShiftsDialog
from patrolcube.gui.shifts.replay import ReplayDialog
from patrolcube.gui.worker import Worker
from patrolcube.solver.analysis.replay import replay
from patrolcube.solver.editing.shifts import with_shifts_refitted
from patrolcube.words import tr


class ShiftsMenu(Menu):
    def __init__(self, window: QWidget, state: WindowState, optimiser: Optimiser) -> None:
        super().__init__(tr("Sh&ifts"), window, state)
        self.chooser = ShiftChooser(state.document)
        self._worker = Worker(self)
        self.edit = self.add(tr("&Add or change shifts…"), self._edit, state.editable)
        self.add(
            tr("&Take demand and rates from the calls again"),
            lambda: state.document.edit(tr("Fit the shifts to the calls"), with_shifts_refitted),
            lambda: self._has_shifts() and state.document.project.calls is not None,
        )
        self.addSeparator()
        self.optimise_all = self.add(
            tr("&Optimise all shifts"), optimiser.start_all, self._has_shifts, "Ctrl+F5"
        )
        self.replay = self.add(tr("&Replay the logged calls…"), self._replay, state.has_plan)

    def refresh(self) -> None:
        super().refresh()
        self.chooser.setEnabled(self._has_shifts())

    def _has_shifts(self) -> bool:
        return self._state.editable() and bool(self._document.project.shift_names)

    def _edit(self) -> None:
        document = self._document
        dialog = ShiftsDialog(document.project, self._window)
        if dialog.exec():
            document.edit(tr("Change the shifts"), lambda _: dialog.project)
        dialog.deleteLater()

    def _replay(self) -> None:
        project, window = self._document.project, self._window
        ProgressDialog(tr("Replaying the calls…"), self._worker, window)
        self._worker.submit(lambda _: replay(project), lambda it: ReplayDialog(it, window).open())
