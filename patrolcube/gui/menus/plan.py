from patrolcube.gui import dialogs
from patrolcube.gui.advice.sizing_dialog import SizingDialog
from patrolcube.gui.menus.menu import Menu
from patrolcube.gui.parts import Parts
from patrolcube.gui.what_if.dialog import WhatIfDialog
from patrolcube.words import tr


class PlanMenu(Menu):
    def __init__(self, parts: Parts) -> None:
        super().__init__(tr("&Plan"), parts)
        document, editor, add = parts.document, parts.workspace.editor, self.add
        self.sizing_dialog = SizingDialog(document, parts.window)
        self.what_if_dialog = WhatIfDialog(document, parts.window)
        self.optimise = add(tr("&Optimise"), self._optimise, parts.editable, "F5")
        self.optimise.setIconText(f"▶ {tr('Optimise')}")
        self.improve = add(
            tr("&Improve by moving a few units…"), self._improve, parts.has_plan, "Shift+F5"
        )
        self.stop = add(
            tr("&Stop"), self._stop, lambda: parts.optimiser.running or parts.adviser.busy, "Esc"
        )
        self.stop.setIconText(f"■ {tr('Stop')}")
        self.addSeparator()
        self.sizing = add(tr("&How many units do I need?"), self._size, parts.editable)
        self.what_if = add(tr("&What if…"), self.what_if_dialog.ask, parts.has_plan, "F6")
        self.addSeparator()
        add(
            tr("&Back to the suggested plan"),
            editor.restore_suggestion,
            lambda: (
                parts.editable() and document.project.suggested not in ((), document.shown_plan)
            ),
        )
        add(tr("&Clear the map"), editor.clear, parts.has_plan)

    def _optimise(self) -> None:
        self._parts.optimiser.start(self._parts.workspace.settings.search.currentData())

    def _improve(self) -> None:
        parts = self._parts
        question = tr("Move at most this many units. Pinned units stay where they are.")
        most = len(parts.document.project.plan)
        moves = dialogs.ask_count(parts.window, question, suggestion=min(2, most), most=most)
        if moves is not None:
            parts.optimiser.start(max_moves=moves)

    def _stop(self) -> None:
        self._parts.optimiser.stop()
        self._parts.adviser.stop()

    def _size(self) -> None:
        self._parts.adviser.stop()  # they would share the processor
        self.sizing_dialog.ask()
