"""The Plan menu: all that is done with the posts of the shift in view."""

from PySide6.QtWidgets import QWidget

from patrolcube.api.calls import replay
from patrolcube.api.week import overlapping_tours
from patrolcube.gui import dialogs
from patrolcube.gui.advice.adviser import Adviser
from patrolcube.gui.compare.plan_comparer import PlanComparer
from patrolcube.gui.menus.menu import Menu, WindowState
from patrolcube.gui.optimiser import Optimiser
from patrolcube.gui.questions import QuestionPages
from patrolcube.gui.review.replay_dialog import ReplayDialog
from patrolcube.gui.rounds_dialog import RoundsDialog
from patrolcube.gui.tonight.roll_call import RollCallDialog
from patrolcube.gui.week.units_dialog import once_units_are_given
from patrolcube.gui.what_if_dialog import WhatIfDialog
from patrolcube.gui.worker import Worker
from patrolcube.wording.words import tr


class PlanMenu(Menu):
    def __init__(
        self,
        window: QWidget,
        state: WindowState,
        pages: QuestionPages,
        optimiser: Optimiser,
        adviser: Adviser,
        comparer: PlanComparer,
    ) -> None:
        super().__init__(tr("&Plan"), window, state)
        self._pages, self._optimiser, self._adviser = pages, optimiser, adviser
        self._replayer = Worker(self)
        add, document, workspace = self.add, state.document, pages.workspace
        editor = workspace.editor
        self.what_if_dialog = WhatIfDialog(document, window)
        self.rounds_dialog = RoundsDialog(document, window)
        self.optimise = add(tr("&Optimise"), self._optimise, state.editable, "F5")
        self.optimise_all = add(
            tr("Optimise a&ll shifts"),
            self._optimise_all,
            state.has(lambda project: project.shift_names),
            "Ctrl+F5",
        )
        self.improve = add(
            tr("&Improve by moving a few units…"), self._improve, state.has_plan, "Shift+F5"
        )
        self.stop = add(tr("&Stop"), self._stop, lambda: optimiser.running or adviser.busy, "Esc")
        self.addSeparator()
        self.roll_call = add(
            tr("Roll call…"), lambda: RollCallDialog(document, window).open(), state.has_plan, "F4"
        )
        self.roll_call.setIconText(tr("Roll call"))
        self.roll_call.setToolTip(tr("Say who is absent, and see who should move."))
        workspace.roster.roll_call.setDefaultAction(self.roll_call)
        self.what_if = add(tr("&What if…"), self.what_if_dialog.ask, state.has_plan, "F6")
        self.replay = add(tr("&Replay the logged calls…"), self._replay, state.has_plan)
        self.addSeparator()
        self.beats = add(tr("Desig&n beats…"), workspace.beat_page.bring_out, state.editable)
        self.rounds = add(tr("Patrol ro&unds…"), self.rounds_dialog.ask, state.has_plan)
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

    def _add_comparing(self, state: WindowState, comparer: PlanComparer) -> None:
        self.comparer, add = comparer, self.add
        self.keep = add(
            tr("&Keep this plan under a name…"), comparer.keep, state.has_plan, "Ctrl+K"
        )
        self.today_by_hand = add(
            tr("As they stand on the &map"), comparer.keep_today, state.has_plan
        )
        self.today_in_all = add(
            tr("As they stand in &every shift"),
            comparer.keep_all_as_today,
            state.has(lambda p: p.shift_names and any(tour.plan for tour in p.station.tours)),
        )
        self.today_from_table = add(tr("From a &table…"), comparer.read_table, state.editable)
        self.today_from_beats = add(tr("From &beat polygons…"), comparer.read_beats, state.editable)
        today = self.addMenu(tr("&Today's posts"))
        for action in (
            self.today_by_hand,
            self.today_in_all,
            self.today_from_table,
            self.today_from_beats,
        ):
            self.removeAction(action)
            today.addAction(action)
        self.compare = add(
            tr("Compare pl&ans, and move in steps…"),
            comparer.compare,
            state.has(lambda p: p.plan or p.kept),
            "F7",
        )
        self.compare.setIconText(tr("Compare"))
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

    def _optimise_all(self) -> None:
        tours = self._document.project.station.tours
        question = tr(
            "Some shifts overlap. Find posts for all of them together, so that each fills the "
            "others' gaps? With No, each is planned as if it were alone."
        )
        if overlapping_tours(self._document.project) and dialogs.confirm(self._window, question):
            self._pages.show_week().commands.post_all()
        else:
            once_units_are_given(self._window, self._document, tours, self._optimiser.start_all)

    def _replay(self) -> None:
        project, window, worker = self._document.project, self._window, self._replayer
        dialogs.ProgressDialog(tr("Replaying the calls…"), worker, window)
        worker.submit(lambda _: replay(project), lambda it: ReplayDialog(it, window).open())
