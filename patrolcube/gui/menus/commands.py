"""Puts the menus and the toolbar on the window, and keeps them up to date."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMainWindow

from patrolcube.drawing.layers import Layer
from patrolcube.gui.advice.adviser import Adviser
from patrolcube.gui.compare.plan_comparer import PlanComparer
from patrolcube.gui.document import Document
from patrolcube.gui.file_drops import FileDrops
from patrolcube.gui.files import Files
from patrolcube.gui.menus.calls import CallsMenu
from patrolcube.gui.menus.edit import EditMenu
from patrolcube.gui.menus.file import FileMenu
from patrolcube.gui.menus.first_steps import FirstSteps, set_up_steps
from patrolcube.gui.menus.help import HelpMenu
from patrolcube.gui.menus.menu import Menu, WindowState
from patrolcube.gui.menus.plan import PlanMenu
from patrolcube.gui.menus.rules import RulesMenu
from patrolcube.gui.menus.toolbar import Icon, RestOfMenuBar, Toolbar
from patrolcube.gui.menus.town import AreaMenu, StreetsMenu
from patrolcube.gui.menus.view import ViewMenu
from patrolcube.gui.optimiser import Optimiser
from patrolcube.gui.output.printing import PlanOutput
from patrolcube.gui.panels.street_search import SearchBox
from patrolcube.gui.questions import Question, QuestionPages
from patrolcube.gui.widgets import embolden, hbox
from patrolcube.wording.words import tr


class Commands(QObject):
    """Builds the menus, the toolbar, the first steps and the search box."""

    def __init__(
        self,
        window: QMainWindow,
        document: Document,
        pages: QuestionPages,
        files: Files,
        optimiser: Optimiser,
        adviser: Adviser,
        output: PlanOutput,
    ) -> None:
        super().__init__(window)
        self._pages, workspace = pages, pages.workspace
        self._state = state = WindowState(document, optimiser, files.worker)
        self.file = FileMenu(window, state, files, output)
        self.edit = EditMenu(window, state, workspace.map, workspace.editor)
        self.view = ViewMenu(window, state, pages)
        self.streets = StreetsMenu(window, state, workspace, files)
        self.area = AreaMenu(window, state, workspace, files.worker)
        self.calls = CallsMenu(window, state, workspace, partial(self.view.colour_by, Layer.DEMAND))
        self.rules = RulesMenu(window, state, workspace.rules)
        parts = (self.streets, self.area, self.calls, self.rules)
        self.set_up = self._set_up_menu(window, parts)
        comparer = PlanComparer(window, document, workspace.notice, files.worker)
        self.plan = PlanMenu(window, state, pages, optimiser, adviser, comparer)
        self.help = HelpMenu(window, state)
        bar = (self.file, self.edit, self.view, self.set_up, self.plan, self.help)
        for menu in bar:
            window.menuBar().addMenu(menu)
        self._menus = (*bar, *parts)
        self._add_toolbars(window)
        self._add_steps_and_search(window, files)
        self._link_pages()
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

    def _link_pages(self) -> None:
        pages, workspace = self._pages, self._pages.workspace
        for menu in (self.plan, self.area, self.rules, self.streets):  # their work is on the map
            menu.triggered.connect(pages.turn_to_map)
        self.search.corner_found.connect(pages.turn_to_map)
        pages.log_asked.connect(self.calls.import_log.trigger)
        pages.fit_asked.connect(self.calls.fit_since)
        workspace.summary.follow_up.clicked.connect(pages.follow_up)
        workspace.roster.shift.edit_requested.connect(lambda: pages.show_week().edit_tour())

    def _add_steps_and_search(self, window: QMainWindow, files: Files) -> None:
        """Both stand beside the menus, where they take no room from the map."""
        state, document, workspace = self._state, self._state.document, self._pages.workspace
        steps = set_up_steps(state, self._pages, self.area, self.calls, self.plan)
        self.steps = FirstSteps(state, files, steps)
        self.search = SearchBox(document, workspace.map, workspace.notice)
        self.search.corner_found.connect(workspace.editor.spotlight)
        row = RestOfMenuBar(window.menuBar())
        hbox(self.steps, self.search, on=row, grow=self.steps).setContentsMargins(0, 2, 6, 0)
        self.edit.addSeparator()
        self.find = self.edit.add(
            tr("&Find a street or a crossing"),
            self.search.begin,
            lambda: document.is_open,
            "Ctrl+F",
        )
        self.set_up.addSeparator()
        self.show_steps = self.set_up.add(
            tr("Show the &skipped steps again"), self.steps.bring_back, self.steps.has_skipped
        )
        self.set_up.aboutToShow.connect(self.set_up.refresh)

    def _set_up_menu(self, window: QMainWindow, parts: tuple[Menu, ...]) -> Menu:
        menu, workspace = Menu(tr("&Set-up"), window, self._state), self._pages.workspace
        for part in parts:
            menu.addMenu(part)
        menu.addSeparator()
        for text, page, keys in (
            (tr("Tar&gets"), workspace.targets, "Ctrl+T"),
            (tr("&Other settings"), workspace.settings, "Ctrl+,"),
        ):
            command = menu.add(text, partial(workspace.turn_to, page), self._state.editable, keys)
            command.triggered.connect(self._pages.turn_to_map)
        return menu

    def _add_toolbars(self, window: QMainWindow) -> None:
        """One for every page, and to its right one for tonight's."""
        toolbar, file, plan, view = Toolbar(window), self.file, self.plan, self.view
        toolbar.add_group({file.open: Icon.OPEN, file.save: Icon.SAVE})
        toolbar.add_group({self.edit.undo: Icon.UNDO, self.edit.redo: Icon.REDO})
        icons = (Icon.PIN, Icon.WEEK, Icon.CAR, Icon.TICK)
        toolbar.add_group(dict(zip(view.questions.values(), icons, strict=True)), labelled=True)
        tonight = Toolbar(window)
        tonight.add_group({plan.optimise: Icon.START, plan.stop: Icon.STOP}, labelled=True)
        embolden(tonight.widgetForAction(plan.optimise))
        tonight.add_group({plan.compare: Icon.BARS}, labelled=True)
        tonight.add_group({view.fit: Icon.FIT})
        tonight.addWidget(view.layers)
        tonight.add_group({file.preview: Icon.PRINT}, labelled=True)
        view.questions[Question.TONIGHT].toggled.connect(tonight.setVisible)
        window.addToolBar(toolbar)
        window.addToolBar(tonight)

    def _refresh(self) -> None:
        if self._state.dragging():
            return  # greying out for the length of each drag would make the toolbar flicker
        for menu in self._menus:
            menu.refresh()
        self.steps.refresh()
        self._pages.workspace.roster.shift.setEnabled(self._state.editable())
