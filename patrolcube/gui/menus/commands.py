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
from patrolcube.gui.routine.drops import FileDrops
from patrolcube.gui.routine.search import SearchBox
from patrolcube.gui.routine.steps import StepStrip, daily_steps
from patrolcube.words import tr


class Commands(QObject):
    def __init__(self, parts: Parts) -> None:
        super().__init__(parts.window)
        self.file, self.edit, self.view = FileMenu(parts), EditMenu(parts), ViewMenu(parts)
        self.plan, self.rules = PlanMenu(parts), RulesMenu(parts)
        self.streets, self.area = StreetsMenu(parts), AreaMenu(parts)
        self.calls, self.shifts = CallsMenu(parts), ShiftsMenu(parts)
        self.help = HelpMenu(parts)
        town = (self.streets, self.area, self.calls, self.shifts)
        self._menus = (
            self.file,
            self.edit,
            self.view,
            *town,
            self.plan,
            self.rules,
            self.help,
        )
        for menu in self._menus:
            parts.window.menuBar().addMenu(menu)
        self._fill(parts.window.addToolBar(tr("Toolbar")))
        self._add_search(parts)
        self._add_steps(parts)
        FileDrops(parts, self.calls.import_files)
        for signal in (
            parts.document.saved,
            parts.document.plan_shown,
            parts.document.selection_changed,
            parts.document.history.indexChanged,
            parts.optimiser.running_changed,
            parts.adviser.changed,
            parts.files.worker.busy_changed,
        ):
            signal.connect(self._refresh)
        self._refresh()

    def _add_search(self, parts: Parts) -> None:
        self.search = SearchBox(parts)
        parts.window.menuBar().setCornerWidget(self.search)
        self.edit.addSeparator()
        self.find = self.edit.add(
            tr("&Find a street or a crossing"),
            self.search.begin,
            lambda: parts.document.is_open,
            "Ctrl+F",
        )

    def _add_steps(self, parts: Parts) -> None:
        steps = daily_steps(
            parts,
            streets=self.file.open,
            area=(self.area.load, self.area.draw),
            calls=self.calls.import_log,
            optimise=self.plan.optimise,
            report=self.file.preview,
        )
        self.steps = StepStrip(parts, steps)
        parts.window.addToolBarBreak()
        parts.window.addToolBar(self.steps)
        self.view.addAction(self.steps.toggleViewAction())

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
        self.steps.refresh()
