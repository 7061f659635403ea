"""The map and the panel beside it, wired to the document."""

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QSizePolicy, QSplitter, QTabWidget, QWidget

from patrolcube.api.studies import Result
from patrolcube.gui import dialogs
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
from patrolcube.gui.optimiser import Optimiser
from patrolcube.gui.panels.roster import RosterPanel
from patrolcube.gui.panels.search_progress import SearchPlots, SearchStatus
from patrolcube.gui.panels.settings import SettingsPanel
from patrolcube.gui.panels.summary import SummaryPanel
from patrolcube.gui.panels.targets import TargetsPanel
from patrolcube.gui.panels.units import UnitList
from patrolcube.gui.widgets import Notice, scrolling, vbox
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.wording.of_caveats import reading_summary
from patrolcube.wording.words import tr

_SIDE_PX = 340
_LEAST_POSTS_PX = 130


class Workspace(QSplitter):
    def __init__(
        self, document: Document, figures: LiveFigures, optimiser: Optimiser, adviser: Adviser
    ) -> None:
        super().__init__()
        self._document = document
        self._note = ""
        self.roster = RosterPanel(document)
        self.settings = SettingsPanel(document)
        self.targets = TargetsPanel(document, self.settings.fields)
        self.tabs = QTabWidget(documentMode=True)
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

        for listener in (self.editor, self.summary, self.targets, self.units, self.beats):
            figures.changed.connect(listener.show_figures)
        self.beat_page.drawn.connect(self.beats.give_way_to)
        document.opened.connect(self._greet)
        document.changed.connect(self._withdraw_note)
        document.noted.connect(self._tell_note)
        optimiser.running_changed.connect(self._follow_search)
        optimiser.progressed.connect(self.plots.add)
        optimiser.shift_began.connect(self._follow_shift)
        optimiser.shifts_finished.connect(self._sum_up_shifts)
        self.advice.corner_chosen.connect(self.editor.spotlight)
        self.units.activated.connect(self._go_to_unit)

    def explain_reading(self) -> None:
        """Show everything that was assumed, repaired or left out when the files were read."""
        project = self._document.project
        if not project.warnings:
            dialogs.inform(self, tr("Nothing was left out."))
            return
        routine = project.routine_warnings
        notes = {
            tr("These may affect the figures"): [n for n in project.warnings if n not in routine],
            tr("These are routine"): [note for note in project.warnings if note in routine],
        }
        dialogs.list_notes(self, tr("Notes on the files"), notes)

    def turn_to(self, page: QWidget) -> None:
        """Bring a page of the side panel to the front, and give it the keyboard."""
        self.beat_page.put_away()
        for index in range(self.tabs.count()):
            if (tab := self.tabs.widget(index)) and tab.isAncestorOf(page):
                self.tabs.setCurrentIndex(index)
        self.tabs.setFocus()

    def _arrange(self) -> None:
        above, below = (self.notice, self.search_notices), (self.status, self.plots, self.advice)
        self.addWidget(_column([*above, self.map, *below], self.map, margin=0))
        self.units.setMinimumHeight(_LEAST_POSTS_PX)
        self.units.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        daily = _column(
            [self.roster, self.summary, self.units, self.beats.brief], self.units, margin=6
        )
        pages = {
            tr("This shift"): daily,
            tr("Targets"): self.targets,
            tr("Settings"): self.settings,
        }
        for title, page in pages.items():
            area = scrolling(page)
            area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            self.tabs.addTab(area, title)
        self.tabs.setMinimumWidth(_SIDE_PX)
        self.beat_page.setContentsMargins(8, 8, 8, 8)
        self.beat_page.toggled.connect(self.tabs.setHidden)
        self.addWidget(_column([self.tabs, self.beat_page], self.tabs, margin=0))
        self.setChildrenCollapsible(False)
        self.setStretchFactor(0, 1)
        self.setSizes([1366 - _SIDE_PX, _SIDE_PX])

    def _greet(self, project: Project) -> None:
        self.setEnabled(True)
        self.map.setFocus()
        self.plots.hide()
        self.tabs.setCurrentIndex(0)
        if self._document.path or not project.warnings or (project.calls and project.calls.made_up):
            self.notice.tell("")
        else:
            self.notice.tell(reading_summary(project), explain=self.explain_reading)

    def _tell_note(self, note: str) -> None:
        self._note = note
        if note:
            self.notice.tell(note)

    def _withdraw_note(self) -> None:
        """After another edit, or an undo, it may no longer be true."""
        if self._note and self.notice.label.text() == self._note:
            self.notice.tell("")

    def _go_to_unit(self, row: QModelIndex) -> None:
        """The map takes the keyboard, so that the arrows move the unit."""
        self.map.centre_on(self._document.shown_plan[row.row()].corner)
        self.map.setFocus()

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

        self.notice.tell(" ".join(map(line, self._document.project.shift_names)))

    def _follow_search(self, running: bool) -> None:
        if running:
            self.map.setFocus()  # or a disabled box would pass it to the list of units
        for panel in (self.roster, self.targets, self.settings):
            panel.setEnabled(not running)
        self.map.set_editable(not running)
        if running:
            self.beat_page.put_away()
            self.notice.hide()
            self.plots.begin(self._document.project.problem)
        else:
            self.plots.hide()


def _column(widgets: list[QWidget], growing: QWidget, *, margin: int) -> QWidget:
    column = QWidget()
    layout = vbox(*widgets, on=column, grow=growing)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(margin)
    return column
