"""The map and the panels round it, wired to the document."""

from PySide6.QtWidgets import QSplitter, QWidget

from patrolcube.gui.advice.adviser import Adviser
from patrolcube.gui.advice.panel import AdvicePanel
from patrolcube.gui.advice.search_notices import SearchNotices
from patrolcube.gui.beats.page import BeatPage
from patrolcube.gui.document import Document
from patrolcube.gui.editing.map_editor import MapEditor
from patrolcube.gui.editing.rule_editor import RuleEditor
from patrolcube.gui.live_beats import LiveBeats
from patrolcube.gui.live_figures import LiveFigures
from patrolcube.gui.map.view import MapView
from patrolcube.gui.optimiser import Optimiser, Outcome
from patrolcube.gui.panels.search_progress import SearchPlots, SearchStatus
from patrolcube.gui.panels.settings import SettingsPanel
from patrolcube.gui.panels.summary import SummaryPanel
from patrolcube.gui.panels.units import UnitList
from patrolcube.gui.widgets import Notice, scrolling, vbox
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.solve import Result
from patrolcube.words import tr


class Workspace(QSplitter):
    def __init__(
        self, document: Document, figures: LiveFigures, optimiser: Optimiser, adviser: Adviser
    ) -> None:
        super().__init__()
        self._document = document
        self.settings = SettingsPanel(document)
        self.notice = Notice()
        self.map = MapView()
        self.rules = RuleEditor(document, self.map)
        self.editor = MapEditor(document, self.map, self.rules)
        self.search_notices = SearchNotices(document, optimiser, adviser, self.map)
        self.status = SearchStatus(optimiser)
        self.advice = AdvicePanel(adviser)
        self.plots = SearchPlots()
        self.summary = SummaryPanel(document)
        self.units = UnitList(document)
        self.beats = LiveBeats(document, self.map)
        self.beat_page = BeatPage(document, self.map)
        self._arrange()
        self.plots.hide()
        self.setEnabled(False)

        for listener in (self.editor, self.summary, self.units, self.beats):
            figures.changed.connect(listener.show_figures)
        self.beat_page.drawn.connect(self.beats.give_way_to)
        document.opened.connect(self._greet)
        optimiser.running_changed.connect(self._follow_search)
        optimiser.progressed.connect(self.plots.add)
        optimiser.finished.connect(self._make_room_for_advice)
        optimiser.shift_began.connect(self._follow_shift)
        optimiser.shifts_finished.connect(self._sum_up_shifts)
        self.advice.corner_chosen.connect(self.editor.spotlight)
        self.units.activated.connect(
            lambda row: self.map.centre_on(document.shown_plan[row.row()].corner)
        )

    def _arrange(self) -> None:
        left = scrolling(self.settings)
        left.setMinimumWidth(220)
        self.addWidget(left)
        above, below = (self.notice, self.search_notices), (self.status, self.plots, self.advice)
        self.addWidget(_column([*above, self.map, *below], self.map, margin=0))
        results = QWidget()
        vbox(self.summary, self.units, self.beats.brief, on=results, grow=self.units, tight=True)
        self.beat_page.toggled.connect(results.setHidden)
        self.addWidget(_column([results, self.beat_page], results, margin=8))
        self.setChildrenCollapsible(False)
        self.setStretchFactor(1, 1)
        self.setSizes([236, 800, 330])

    def _greet(self, project: Project) -> None:
        self.setEnabled(True)
        self.map.setFocus()
        self.plots.hide()
        self.notice.tell("" if project.plan else " ".join(project.warnings))

    def _make_room_for_advice(self, outcome: Outcome) -> None:
        self.plots.setVisible(outcome.result.evaluation.feasible)

    def _follow_shift(self, name: str, problem: Problem) -> None:
        self.notice.tell(tr("Optimising the shift “{name}”…", name=name))
        self.plots.begin(problem)

    def _sum_up_shifts(self, results: dict[str, Result]) -> None:
        def line(name: str) -> str:
            if name not in results:
                return tr("{shift}: stopped, and left as it was.", shift=name)
            if results[name].evaluation.feasible:
                return tr("{shift}: meets the targets.", shift=name)
            return tr("{shift}: misses a target; optimise it alone for advice.", shift=name)

        self.plots.hide()
        self.notice.tell(" ".join(map(line, self._document.project.shift_names)))

    def _follow_search(self, running: bool) -> None:
        self.settings.setEnabled(not running)
        self.map.set_editable(not running)
        if running:
            self.beat_page.put_away()
            self.notice.hide()
            self.plots.begin(self._document.project.problem)


def _column(widgets: list[QWidget], growing: QWidget, *, margin: int) -> QWidget:
    column = QWidget()
    layout = vbox(*widgets, on=column, grow=growing)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(margin)
    return column
