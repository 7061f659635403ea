"""Puts the menus and the toolbar on the window, and keeps them up to date."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMainWindow, QWidget

from patrolcube.drawing.layers import Layer
from patrolcube.gui.advice.adviser import Adviser
from patrolcube.gui.compare.plan_comparer import PlanComparer
from patrolcube.gui.document import Document
from patrolcube.gui.file_drops import FileDrops
from patrolcube.gui.files import Files
from patrolcube.gui.menus.calls import CallsMenu
from patrolcube.gui.menus.edit import EditMenu
from patrolcube.gui.menus.file import FileMenu
from patrolcube.gui.menus.help import HelpMenu
from patrolcube.gui.menus.menu import Menu, WindowState
from patrolcube.gui.menus.plan import PlanMenu
from patrolcube.gui.menus.review import ReviewCommands
from patrolcube.gui.menus.rules import RulesMenu
from patrolcube.gui.menus.shifts import ShiftsMenu
from patrolcube.gui.menus.step_strip import StepStrip, daily_steps
from patrolcube.gui.menus.toolbar import Icon, Toolbar
from patrolcube.gui.menus.town import AreaMenu, StreetsMenu
from patrolcube.gui.menus.view import ViewMenu
from patrolcube.gui.optimiser import Optimiser
from patrolcube.gui.output.printing import PlanOutput
from patrolcube.gui.panels.street_search import SearchBox
from patrolcube.gui.tonight.roll_call import RollCallDialog
from patrolcube.gui.widgets import embolden, hbox
from patrolcube.gui.workspace import Workspace
from patrolcube.wording.words import tr


class Commands(QObject):
    """Builds the menus, the toolbar, the search box and the strip of next steps."""

    def __init__(
        self,
        window: QMainWindow,
        document: Document,
        workspace: Workspace,
        files: Files,
        optimiser: Optimiser,
        adviser: Adviser,
        output: PlanOutput,
    ) -> None:
        super().__init__(window)
        view, editor, notice = workspace.map, workspace.editor, workspace.notice
        self._state = state = WindowState(document, optimiser, files.worker)
        comparer = PlanComparer(window, document, notice, files.worker)
        self.file = FileMenu(window, state, files, output)
        self.edit = EditMenu(window, state, view, editor)
        self.view = ViewMenu(window, state, workspace)
        self.plan = PlanMenu(window, state, editor, optimiser, adviser, comparer)
        self.plan.addSeparator()
        self.beats = self.plan.add(
            tr("Desig&n beats…"), workspace.beat_page.bring_out, state.editable
        )
        self.rules = RulesMenu(window, state, workspace.rules)
        self.streets = StreetsMenu(window, state, workspace, files)
        self.area = AreaMenu(window, state, workspace, files.worker)
        self.calls = CallsMenu(window, state, workspace, partial(self.view.colour_by, Layer.DEMAND))
        self.shifts = ShiftsMenu(window, state, optimiser, workspace.roster.shift)
        self.shifts.staffing_asked.connect(partial(self.plan.ask_staffing, whole_week=True))
        self.plan.staffing_dialog.tours_used.connect(self.shifts.week.trigger)
        self.help = HelpMenu(window, state)
        parts = (self.streets, self.area, self.calls, self.shifts, self.rules)
        self.set_up = self._set_up_menu(window, workspace, parts)
        self.plan.insertAction(self.plan.improve, self.shifts.optimise_all)
        self.plan.insertAction(self.plan.staffing, self.shifts.week)
        self.roll_call = self.plan.add(
            tr("Roll call…"), lambda: RollCallDialog(document, window).open(), state.has_plan, "F4"
        )
        self.plan.insertAction(self.shifts.week, self.roll_call)
        self.roll_call.setIconText(tr("Roll call"))
        self.roll_call.setToolTip(tr("Say who is absent, and see who should move."))
        workspace.roster.roll_call.setDefaultAction(self.roll_call)
        self.reviewing = ReviewCommands(
            window, state, workspace, self.plan, self.calls, self.shifts
        )
        bar = (self.file, self.edit, self.view, self.set_up, self.plan, self.help)
        for menu in bar:
            window.menuBar().addMenu(menu)
        self._menus = (*bar, *parts)
        self.toolbar = self._make_toolbar(window)
        window.addToolBar(self.toolbar)
        self._add_search(window, document, workspace)
        self._add_steps(window, document, files)
        FileDrops(window, document, files, self.area.boundary, self.calls.import_files, state.idle)
        for signal in (
            document.saved,
            document.plan_shown,
            document.selection_changed,
            document.history.indexChanged,
            optimiser.running_changed,
            adviser.changed,
            files.worker.busy_changed,
        ):
            signal.connect(self._refresh)
        self._refresh()

    def _add_search(self, window: QMainWindow, document: Document, workspace: Workspace) -> None:
        self.search = SearchBox(document, workspace.map, workspace.notice)
        self.search.corner_found.connect(workspace.editor.spotlight)
        self._corner = QWidget()
        hbox(self.search, on=self._corner).setContentsMargins(0, 2, 6, 0)
        window.menuBar().setCornerWidget(self._corner)
        self.edit.addSeparator()
        self.find = self.edit.add(
            tr("&Find a street or a crossing"),
            self.search.begin,
            lambda: document.is_open,
            "Ctrl+F",
        )

    def _add_steps(self, window: QMainWindow, document: Document, files: Files) -> None:
        steps = daily_steps(
            document,
            files,
            streets=self.file.open,
            area=(self.area.load, self.area.draw),
            calls=self.calls.import_log,
            optimise=self.plan.optimise,
            report=self.file.preview,
        )
        self.steps = StepStrip(window, steps)
        window.addToolBarBreak()
        window.addToolBar(self.steps)
        self.view.addAction(self.steps.wanted)

    def _set_up_menu(
        self, window: QMainWindow, workspace: Workspace, parts: tuple[Menu, ...]
    ) -> Menu:
        menu = Menu(tr("&Set-up"), window, self._state)
        for part in parts:
            menu.addMenu(part)
        menu.addSeparator()
        for text, page, keys in (
            (tr("Tar&gets"), workspace.targets, "Ctrl+T"),
            (tr("&Other settings"), workspace.settings, "Ctrl+,"),
        ):
            menu.add(text, partial(workspace.turn_to, page), self._state.editable, keys)
        return menu

    def _make_toolbar(self, window: QMainWindow) -> Toolbar:
        toolbar, file, plan = Toolbar(window), self.file, self.plan
        toolbar.add_group({file.open: Icon.OPEN, file.save: Icon.SAVE})
        toolbar.add_group({self.edit.undo: Icon.UNDO, self.edit.redo: Icon.REDO})
        toolbar.add_group({plan.optimise: Icon.START, plan.stop: Icon.STOP}, labelled=True)
        embolden(toolbar.widgetForAction(plan.optimise))
        studies = {self.shifts.week: Icon.WEEK, plan.staffing: Icon.CAR, plan.compare: Icon.BARS}
        toolbar.add_group(studies, labelled=True)
        toolbar.add_group({self.view.fit: Icon.FIT})
        toolbar.addWidget(self.view.layers)
        toolbar.add_group({file.preview: Icon.PRINT}, labelled=True)
        return toolbar

    def _refresh(self) -> None:
        if self._state.dragging():
            return  # greying out for the length of each drag would make the toolbar flicker
        for menu in self._menus:
            menu.refresh()
        self.steps.refresh()
