"""The Shifts menu, and the result of a replay."""

from functools import cached_property

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QDialog,
    QGridLayout,
    QWidget,
)

from patrolcube.api.calls import Replay, replay
from patrolcube.api.edits import with_shifts_refitted
from patrolcube.api.week import overlapping_tours
from patrolcube.gui.dialogs import ProgressDialog, confirm
from patrolcube.gui.menus.menu import Menu, WindowState
from patrolcube.gui.optimiser import Optimiser
from patrolcube.gui.panels.roster import ShiftChooser
from patrolcube.gui.week.units_dialog import once_units_are_given
from patrolcube.gui.week.view import WeekDialog
from patrolcube.gui.widgets import close_box, plain_label, quiet_label, strong_label, vbox
from patrolcube.gui.worker import Worker
from patrolcube.wording.words import tr


class ShiftsMenu(Menu):
    staffing_asked = Signal()
    """From the week's dialog, which has closed."""
    adoption_asked, follow_up_asked = Signal(), Signal()

    def __init__(
        self, window: QWidget, state: WindowState, optimiser: Optimiser, chooser: ShiftChooser
    ) -> None:
        super().__init__(tr("Sh&ifts"), window, state)
        self.chooser, self._optimiser = chooser, optimiser
        self._worker = Worker(self)
        self._has_shifts = state.has(lambda project: project.shift_names)
        self.week = self.add(tr("The w&eek…"), lambda: self.dialog.open(), state.editable, "F8")
        self.removeAction(self.week)  # it is in the Plan menu
        self.edit = self.add(tr("&Add or change shifts…"), self._edit, state.editable)
        chooser.edit_requested.connect(self.edit.trigger)
        self.add(
            tr("&Take demand and rates from the calls again"),
            lambda: state.document.edit(tr("Fit the shifts to the calls"), with_shifts_refitted),
            lambda: self._has_shifts() and state.document.project.calls is not None,
        )
        self.addSeparator()
        self.optimise_all = self.add(
            tr("Optimise a&ll shifts"), self._optimise_all, self._has_shifts, "Ctrl+F5"
        )
        self.replay = self.add(tr("&Replay the logged calls…"), self._replay, state.has_plan)

    def refresh(self) -> None:
        super().refresh()
        self.chooser.setEnabled(self._state.editable())

    @cached_property
    def dialog(self) -> WeekDialog:
        dialog = WeekDialog(self._document, self._window)
        dialog.view.staffing_asked.connect(dialog.accept)
        dialog.view.staffing_asked.connect(self.staffing_asked)
        dialog.view.adoption_asked.connect(self.adoption_asked)
        dialog.view.follow_up_asked.connect(dialog.accept)
        dialog.view.follow_up_asked.connect(self.follow_up_asked)
        return dialog

    def _edit(self) -> None:
        self.dialog.view.edit_tour()
        self.dialog.open()

    def _optimise_all(self) -> None:
        tours = self._document.project.station.tours
        question = tr(
            "Some shifts overlap. Find posts for all of them together, so that each fills the "
            "others' gaps? With No, each is planned as if it were alone."
        )
        if overlapping_tours(self._document.project) and confirm(self._window, question):
            self.dialog.open()
            self.dialog.view.commands.post_all()
        else:
            once_units_are_given(self._window, self._document, tours, self._optimiser.start_all)

    def _replay(self) -> None:
        project, window = self._document.project, self._window
        ProgressDialog(tr("Replaying the calls…"), self._worker, window)
        self._worker.submit(lambda _: replay(project), lambda it: ReplayDialog(it, window).open())


class ReplayDialog(QDialog):
    def __init__(self, replay: Replay, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Replay"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(480)
        table = QGridLayout()
        table.setColumnStretch(0, 1)
        for row, (label, value) in enumerate(replay.rows):
            figure = strong_label(value)
            figure.setWordWrap(False)
            table.addWidget(plain_label(label, wrap=False), row, 0)
            table.addWidget(figure, row, 1, Qt.AlignmentFlag.AlignRight)
        notes = quiet_label(" ".join(replay.notes))
        vbox(strong_label(replay.title), table, notes, close_box(self), on=self).setSpacing(10)
