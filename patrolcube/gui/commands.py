"""The menus and the toolbar, and when each command may be used."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QComboBox, QMainWindow, QMenu

from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.files import Files
from patrolcube.gui.map.layers import Layer
from patrolcube.gui.optimiser import Optimiser
from patrolcube.gui.panels.unit_types import edit_unit_types
from patrolcube.gui.printing import Printing
from patrolcube.gui.workspace import Workspace
from patrolcube.words import tr

Key = QKeySequence.StandardKey
Condition = Callable[[], bool]


class Commands(QObject):
    def __init__(
        self,
        window: QMainWindow,
        document: Document,
        workspace: Workspace,
        files: Files,
        optimiser: Optimiser,
        printing: Printing,
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._workspace = window, document, workspace
        self._files, self._optimiser = files, optimiser
        self._conditions: dict[QAction, Condition] = {}
        menus = window.menuBar()
        self._fill_file(menus.addMenu(tr("&File")), printing)
        self._fill_edit(menus.addMenu(tr("&Edit")))
        self._fill_view(menus.addMenu(tr("&View")))
        self._fill_plan(menus.addMenu(tr("&Plan")))
        self._fill_help(menus.addMenu(tr("&Help")))
        self._fill_toolbar()
        for signal in (
            document.plan_shown,
            document.selection_changed,
            document.history.indexChanged,
            optimiser.running_changed,
            files.worker.busy_changed,
        ):
            signal.connect(self._refresh)
        self._refresh()

    def _fill_file(self, menu: QMenu, printing: Printing) -> None:
        files, add = self._files, partial(self._add, menu)
        self.open = add(tr("&Open…"), files.choose_and_open, self._idle, Key.Open)
        add(tr("Open the sample &town"), lambda: files.open(None), self._idle)
        service_roads = menu.addAction(tr("Keep service &roads when opening a town"))
        service_roads.setCheckable(True)
        service_roads.toggled.connect(partial(setattr, files, "service_roads"))
        add(tr("&What was left out…"), self._show_warnings, self._editable)
        menu.addSeparator()
        self.save = add(tr("&Save"), files.save, self._editable, Key.Save)
        self.save_as = add(tr("Save &as…"), files.save_as, self._editable, "Ctrl+Shift+S")
        menu.addSeparator()
        self.preview = add(tr("Print pre&view…"), printing.preview, self._printable)
        self.preview.setIconText(tr("Print report"))
        self.print = add(tr("&Print…"), printing.print, self._printable, Key.Print)
        self.pdf = add(tr("Save the report as P&DF…"), printing.save_pdf, self._printable, "Ctrl+E")
        menu.addSeparator()
        add(tr("&Quit"), self._window.close, lambda: True, "Ctrl+Q")

    def _fill_edit(self, menu: QMenu) -> None:
        document, history, add = self._document, self._document.history, partial(self._add, menu)
        self.undo = add("", history.undo, lambda: self._editable() and history.canUndo(), Key.Undo)
        self.redo = add("", history.redo, lambda: self._editable() and history.canRedo(), Key.Redo)
        self.undo.setIconText(tr("Undo"))
        self.redo.setIconText(tr("Redo"))
        menu.addSeparator()
        self.remove = add(
            tr("Re&move the selected unit"),
            self._workspace.editor.remove_selected,
            lambda: self._editable() and document.selected is not None,
            Key.Delete,
        )
        self.unit_types = add(
            tr("Unit &types…"), lambda: edit_unit_types(document, self._window), self._editable
        )

    def _fill_view(self, menu: QMenu) -> None:
        view = self._workspace.map
        add = partial(self._add, menu, when=lambda: self._document.is_open)
        self.fit = add(tr("&Fit the town"), view.fit, keys="Ctrl+0")
        add(tr("Zoom &in"), lambda: view.zoom(1.5), keys=Key.ZoomIn)
        add(tr("Zoom &out"), lambda: view.zoom(1 / 1.5), keys=Key.ZoomOut)
        menu.addSeparator()
        self.layers = QComboBox()
        self.layers.setAccessibleName(tr("Colour the streets by"))
        group = QActionGroup(menu)
        for index, layer in enumerate(Layer):
            self.layers.addItem(layer.label)
            choose = partial(self.layers.setCurrentIndex, index)
            action = add(layer.label, choose, keys=f"Ctrl+{index + 1}")
            action.setCheckable(True)
            action.setChecked(index == 0)
            group.addAction(action)
        self.layers.currentIndexChanged.connect(lambda index: view.set_layer(list(Layer)[index]))
        self.layers.currentIndexChanged.connect(lambda i: group.actions()[i].setChecked(True))
        menu.addSeparator()
        add(tr("&Hide the search plots"), self._workspace.plots.hide)

    def _fill_plan(self, menu: QMenu) -> None:
        optimiser, add = self._optimiser, partial(self._add, menu)
        self.optimise = add(tr("&Optimise"), optimiser.start, self._editable, "F5")
        self.optimise.setIconText(f"▶ {tr('Optimise')}")
        self.stop = add(tr("&Stop"), optimiser.stop, lambda: optimiser.running, "Esc")
        self.stop.setIconText(f"■ {tr('Stop')}")
        menu.addSeparator()
        editor, document = self._workspace.editor, self._document
        add(
            tr("&Back to the suggested plan"),
            editor.restore_suggestion,
            lambda: (
                self._editable() and document.project.suggested not in ((), document.shown_plan)
            ),
        )
        add(tr("&Clear the map"), editor.clear, self._printable)

    def _fill_help(self, menu: QMenu) -> None:
        about = tr(
            "PatrolCube tells a police station where to post its units.\n\n"
            "Its model is that of Mendes and dos Santos (2016), which builds on Larson's hypercube "
            "queue and Jarvis's approximation."
        )
        self._add(menu, tr("&About"), lambda: dialogs.inform(self._window, about), lambda: True)

    def _fill_toolbar(self) -> None:
        self.toolbar = toolbar = self._window.addToolBar(tr("Toolbar"))
        toolbar.setMovable(False)
        toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
        toolbar.toggleViewAction().setVisible(False)
        for group in [(self.open, self.save), (self.optimise, self.stop), (self.undo, self.redo)]:
            toolbar.addActions(group)
            toolbar.addSeparator()
        toolbar.addWidget(self.layers)
        toolbar.addAction(self.fit)
        toolbar.addSeparator()
        toolbar.addAction(self.preview)

    def _add(
        self,
        menu: QMenu,
        text: str,
        run: Callable[[], object],
        when: Condition,
        keys: Key | str = "",
    ) -> QAction:
        def trigger() -> None:
            # A toolbar click takes no focus, so a number just typed would otherwise be missed.
            if isinstance(typing_in := QApplication.focusWidget(), QAbstractSpinBox):
                typing_in.interpretText()
            run()

        action = menu.addAction(text)
        action.setShortcuts(
            QKeySequence.keyBindings(keys) if isinstance(keys, Key) else [QKeySequence(keys)]
        )
        action.triggered.connect(trigger)
        self._conditions[action] = when
        return action

    def _refresh(self) -> None:
        for action, condition in self._conditions.items():
            action.setEnabled(condition())
        history = self._document.history
        self.undo.setText(tr("&Undo {edit}", edit=history.undoText()))
        self.redo.setText(tr("&Redo {edit}", edit=history.redoText()))

    def _idle(self) -> bool:
        return not self._optimiser.running and not self._files.worker.busy

    def _editable(self) -> bool:
        """Not in mid-drag either, when an edit would pull the plan from under the mouse."""
        document = self._document
        return document.is_open and self._idle() and document.shown_plan is document.project.plan

    def _printable(self) -> bool:
        return self._editable() and bool(self._document.project.plan)

    def _show_warnings(self) -> None:
        warnings = self._document.project.warnings
        dialogs.inform(self._window, "\n\n".join(warnings) or tr("Nothing was left out."))
