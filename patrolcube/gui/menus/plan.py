"""The Plan menu."""

from PySide6.QtWidgets import QWidget

from patrolcube.gui import dialogs
from patrolcube.gui.advice.adviser import Adviser
from patrolcube.gui.compare.plan_comparer import PlanComparer
from patrolcube.gui.editing.map_editor import MapEditor
from patrolcube.gui.menus.menu import Menu, WindowState
from patrolcube.gui.optimiser import Optimiser
from patrolcube.gui.rounds_dialog import RoundsDialog
from patrolcube.gui.staffing.dialog import StaffingDialog
from patrolcube.gui.week.units_dialog import once_units_are_given
from patrolcube.gui.what_if_dialog import WhatIfDialog
from patrolcube.wording.words import tr


class PlanMenu(Menu):
    def __init__(
        self,
        window: QWidget,
        state: WindowState,
        editor: MapEditor,
        optimiser: Optimiser,
        adviser: Adviser,
        comparer: PlanComparer,
    ) -> None:
        super().__init__(tr("&Plan"), window, state)
        self._optimiser, self._adviser = optimiser, adviser
        add = self.add
        self.staffing_dialog = StaffingDialog(state.document, window)
        self.what_if_dialog = WhatIfDialog(state.document, window)
        self.rounds_dialog = RoundsDialog(state.document, window)
        self.optimise = add(tr("&Optimise"), self._optimise, state.editable, "F5")
        self.improve = add(
            tr("&Improve by moving a few units…"), self._improve, state.has_plan, "Shift+F5"
        )
        self.stop = add(tr("&Stop"), self._stop, lambda: optimiser.running or adviser.busy, "Esc")
        self.addSeparator()
        self.staffing = add(
            tr("&How many do we need?"), lambda: self.ask_staffing(), state.editable
        )
        self.what_if = add(tr("&What if…"), self.what_if_dialog.ask, state.has_plan, "F6")
        self.rounds = add(tr("Patrol &rounds…"), self.rounds_dialog.ask, state.has_plan)
        self.addSeparator()
        add(
            tr("&Back to the suggested plan"),
            editor.restore_suggestion,
            lambda: (
                state.editable()
                and state.document.project.suggested not in ((), state.document.shown_plan)
            ),
        )
        add(tr("&Clear the map"), editor.clear, state.has_plan)
        self.addSeparator()
        self._add_comparing(state, comparer)

    def ask_staffing(self, *, whole_week: bool = False) -> None:
        self._adviser.stop()  # they would share the processor
        self.staffing_dialog.ask(whole_week=whole_week)

    def _add_comparing(self, state: WindowState, comparer: PlanComparer) -> None:
        self.comparer, add = comparer, self.add
        self.keep = add(
            tr("&Keep this plan under a name…"), comparer.keep, state.has_plan, "Ctrl+K"
        )
        self.today_by_hand = add(
            tr("As they stand on the &map"), comparer.keep_today, state.has_plan
        )
        self.today_from_table = add(tr("From a &table…"), comparer.read_table, state.editable)
        self.today_from_beats = add(tr("From &beat polygons…"), comparer.read_beats, state.editable)
        today = self.addMenu(tr("&Today's posts"))
        for action in (self.today_by_hand, self.today_from_table, self.today_from_beats):
            self.removeAction(action)
            today.addAction(action)
        self.compare = add(
            tr("Compare pl&ans, and move in steps…"),
            comparer.compare,
            state.has(lambda p: p.plan or p.kept),
            "F7",
        )
        self.load_districts = add(tr("Load &districts…"), comparer.read_districts, state.editable)
        self.clear_districts = add(
            tr("Clear the districts"), comparer.clear_districts, state.has(lambda p: p.districts)
        )

    def _improve(self) -> None:
        question = tr("Move at most this many units. Pinned units stay where they are.")
        most = len(self._document.project.plan)
        moves = dialogs.ask_count(self._window, question, suggestion=min(2, most), most=most)
        if moves is not None:
            self._optimiser.start(max_moves=moves)

    def _stop(self) -> None:
        self._optimiser.stop()
        self._adviser.stop()

    def _optimise(self) -> None:
        tour = self._document.project.shift.tour
        once_units_are_given(self._window, self._document, [tour], self._optimiser.start)
