from patrolcube.gui.editing.unit_commands import UnitCommands
from patrolcube.gui.menus.menu import Key, Menu
from patrolcube.gui.panels.unit_types import edit_unit_types
from patrolcube.gui.parts import Parts
from patrolcube.words import tr


class EditMenu(Menu):
    def __init__(self, parts: Parts) -> None:
        super().__init__(tr("&Edit"), parts)
        document, editor, add = parts.document, parts.workspace.editor, self.add
        history = document.history
        self.undo = add("", history.undo, lambda: parts.editable() and history.canUndo(), Key.Undo)
        self.redo = add("", history.redo, lambda: parts.editable() and history.canRedo(), Key.Redo)
        self.undo.setIconText(tr("Undo"))
        self.redo.setIconText(tr("Redo"))
        self.addSeparator()
        add(tr("&Pin or unpin the selected unit"), editor.toggle_pin, parts.has_selection, "P")
        self.unpin_all = add(
            tr("Unpin &all units"),
            editor.unpin_all,
            lambda: parts.editable() and any(unit.pinned for unit in document.project.plan),
        )
        self._units = UnitCommands(parts)
        self.rename = self.add(
            tr("Change the call &sign…"), self._units.rename, parts.has_selection, "F2"
        )
        self.remove = add(
            tr("Re&move the selected unit"), editor.remove_selected, parts.has_selection, Key.Delete
        )
        self.addSeparator()
        self.unit_types = add(
            tr("Unit &types and call signs…"),
            lambda: edit_unit_types(document, parts.window),
            parts.editable,
        )

    def refresh(self) -> None:
        super().refresh()
        history = self._parts.document.history
        self.undo.setText(tr("&Undo {edit}", edit=history.undoText()))
        self.redo.setText(tr("&Redo {edit}", edit=history.redoText()))
