"""The Edit menu."""

from PySide6.QtWidgets import QWidget

from patrolcube.gui.editing.map_editor import MapEditor
from patrolcube.gui.editing.unit_commands import UnitCommands
from patrolcube.gui.map.view import MapView
from patrolcube.gui.menus.menu import Key, Menu, WindowState
from patrolcube.gui.panels.unit_types import edit_unit_types
from patrolcube.wording.words import tr


class EditMenu(Menu):
    def __init__(
        self, window: QWidget, state: WindowState, view: MapView, editor: MapEditor
    ) -> None:
        super().__init__(tr("&Edit"), window, state)
        add = self.add
        history = state.document.history
        self.undo = add("", history.undo, lambda: state.editable() and history.canUndo(), Key.Undo)
        self.redo = add("", history.redo, lambda: state.editable() and history.canRedo(), Key.Redo)
        self.undo.setIconText(tr("Undo"))
        self.redo.setIconText(tr("Redo"))
        self.addSeparator()
        add(tr("&Pin or unpin the selected unit"), editor.toggle_pin, state.has_selection, "P")
        self.unpin_all = add(
            tr("Unpin &all units"),
            editor.unpin_all,
            state.has(lambda p: any(unit.pinned for unit in p.plan)),
        )
        self._units = UnitCommands(window, state.document, view, editor, state.editable)
        self.rename = self.add(
            tr("Change the call &sign…"), self._units.rename, state.has_selection, "F2"
        )
        self.remove = add(
            tr("Re&move the selected unit"), editor.remove_selected, state.has_selection, Key.Delete
        )
        self.addSeparator()
        self.unit_types = add(
            tr("Unit &types and call signs…"),
            lambda: edit_unit_types(state.document, window),
            state.editable,
        )

    def refresh(self) -> None:
        super().refresh()
        history = self._document.history
        self.undo.setText(tr("&Undo: {edit}", edit=history.undoText()).removesuffix(": "))
        self.redo.setText(tr("&Redo: {edit}", edit=history.redoText()).removesuffix(": "))
