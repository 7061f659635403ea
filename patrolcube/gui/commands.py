"""Puts the menus and the toolbar on the window, and keeps them up to date."""

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QToolBar

from patrolcube.gui.menus.area import AreaMenu
from patrolcube.gui.menus.calls import CallsMenu
from patrolcube.gui.menus.edit import EditMenu
from patrolcube.gui.menus.file import FileMenu
from patrolcube.gui.menus.help import HelpMenu
from patrolcube.gui.menus.plan import PlanMenu
from patrolcube.gui.menus.rules import RulesMenu
from patrolcube.gui.menus.shifts import ShiftsMenu
from patrolcube.gui.menus.streets import StreetsMenu
from patrolcube.gui.menus.view import ViewMenu
from patrolcube.gui.parts import Parts
from patrolcube.words import tr


class Commands(QObject):
    def __init__(self, parts: Parts) -> None:
        super().__init__(parts.window)
        self.file, self.edit, self.view = FileMenu(parts), EditMenu(parts), ViewMenu(parts)
        self.plan, self.rules = PlanMenu(parts), RulesMenu(parts)
        self.streets, self.area = StreetsMenu(parts), AreaMenu(parts)
        self.calls, self.shifts = CallsMenu(parts), ShiftsMenu(parts)
        town = (self.streets, self.area, self.calls, self.shifts)
        self._menus = (
            self.file,
            self.edit,
            self.view,
            *town,
            self.plan,
            self.rules,
            HelpMenu(parts),
        )
        for menu in self._menus:
            parts.window.menuBar().addMenu(menu)
        self._fill(parts.window.addToolBar(tr("Toolbar")))
        for signal in (
            parts.document.plan_shown,
            parts.document.selection_changed,
            parts.document.history.indexChanged,
            parts.optimiser.running_changed,
            parts.adviser.changed,
            parts.files.worker.busy_changed,
        ):
            signal.connect(self._refresh)
        self._refresh()

    def _fill(self, toolbar: QToolBar) -> None:
        toolbar.setMovable(False)
        toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
        toolbar.toggleViewAction().setVisible(False)
        toolbar.addActions((self.file.open, self.file.save))
        toolbar.addSeparator()
        toolbar.addWidget(self.shifts.chooser)
        for group in [
            (self.plan.optimise, self.plan.stop, self.plan.sizing, self.plan.what_if),
            (self.edit.undo, self.edit.redo),
        ]:
            toolbar.addActions(group)
            toolbar.addSeparator()
        toolbar.addWidget(self.view.layers)
        toolbar.addAction(self.view.fit)
        toolbar.addSeparator()
        toolbar.addAction(self.file.preview)

    def _refresh(self) -> None:
        for menu in self._menus:
            menu.refresh()
