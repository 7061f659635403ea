from patrolcube.gui import dialogs
from patrolcube.gui.advice.sizing_dialog import SizingDialog
from patrolcube.gui.compare.keeper import Keeper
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
        self.optimise = add(tr("&Optimise"), parts.optimiser.start, parts.editable, "F5")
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
        self.addSeparator()
        self._add_comparing(parts)

    def _add_comparing(self, parts: Parts) -> None:
        self.keeper = keeper = Keeper(parts)
        add, document = self.add, parts.document
        self.keep = add(tr("&Keep this plan under a name…"), keeper.keep, parts.has_plan, "Ctrl+K")
        self.today_by_hand = add(tr("As they stand on the &map"), keeper.keep_today, parts.has_plan)
        self.today_from_table = add(tr("From a &table…"), keeper.read_table, parts.editable)
        self.today_from_beats = add(tr("From &beat polygons…"), keeper.read_beats, parts.editable)
        today = self.addMenu(tr("&Today's posts"))
        for action in (self.today_by_hand, self.today_from_table, self.today_from_beats):
            self.removeAction(action)
            today.addAction(action)
        self.compare = add(
            tr("Compare pl&ans…"),
            keeper.compare,
            lambda: parts.editable() and bool(document.project.plan or document.project.kept),
            "F7",
        )
        self.load_districts = add(tr("Load &districts…"), keeper.read_districts, parts.editable)
        self.clear_districts = add(
            tr("Clear the districts"),
            keeper.clear_districts,
            lambda: parts.editable() and bool(document.project.districts),
        )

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
