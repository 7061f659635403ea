"""The commands that adopt a plan and review it, wherever in the window they are asked for."""

from functools import cached_property

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication, QWidget

from patrolcube.api.review import surprise
from patrolcube.gui.menus.calls import CallsMenu
from patrolcube.gui.menus.menu import Menu, WindowState
from patrolcube.gui.menus.shifts import ShiftsMenu
from patrolcube.gui.review.adopt_dialog import AdoptDialog
from patrolcube.gui.review.dialog import ReviewDialog
from patrolcube.gui.workspace import Workspace
from patrolcube.wording.words import tr


class ReviewCommands(QObject):
    """Adds the two to the Plan menu."""

    def __init__(
        self,
        window: QWidget,
        state: WindowState,
        workspace: Workspace,
        plan: Menu,
        calls: CallsMenu,
        shifts: ShiftsMenu,
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._calls = window, state.document, calls
        plan.addSeparator()
        self.adopt = plan.add(tr("Ado&pt this plan…"), self._adopt, state.has_plan)
        has_adopted = state.has(lambda it: any(entry.forecast for entry in it.station.record))
        self.review = plan.add(tr("Re&view: did it work?"), lambda: self.dialog.ask(), has_adopted)
        shifts.adoption_asked.connect(self._adopt)
        shifts.follow_up_asked.connect(self._follow_up)
        workspace.summary.follow_up.clicked.connect(self._follow_up)

    @cached_property
    def dialog(self) -> ReviewDialog:
        dialog = ReviewDialog(self._document, self._window)
        dialog.log_asked.connect(self._calls.import_log.trigger)
        dialog.fit_asked.connect(self._calls.fit_since)
        return dialog

    def _adopt(self) -> None:
        parent = QApplication.activeModalWidget() or self._window
        AdoptDialog(self._document.project, parent).edit(self._document, tr("Adopt the plan"))

    def _follow_up(self) -> None:
        latest = surprise(self._document.project.station)
        if latest and not latest.is_adopted:
            self._calls.fit_since(latest.since)
        else:
            self.review.trigger()
