"""The page beside the map on which beats are designed, adjusted and adopted."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QWidget

from patrolcube.api.beats import BeatFigures, Redrawing, beat_figures, move_zones, moved_zones
from patrolcube.drawing.zones import ZoneShapes
from patrolcube.gui.beats.adjust_tab import AdjustTab, redrawing_lines
from patrolcube.gui.beats.adopt_tab import AdoptTab
from patrolcube.gui.beats.brush import ZoneBrush
from patrolcube.gui.beats.design_tab import DesignTab, NewBeats
from patrolcube.gui.document import Document
from patrolcube.gui.map.tools import Tool
from patrolcube.gui.map.view import MapView
from patrolcube.gui.widgets import hbox, push_button, scrolling, strong_label, vbox
from patrolcube.gui.worker import Worker
from patrolcube.solver.beat_plan import BeatPlan, Zoning
from patrolcube.wording.words import tr

DESIGN, ADJUST, ADOPT = range(3)


class BeatPage(QWidget):
    toggled = Signal(bool)
    """Whether the page is now open."""
    drawn = Signal(object)
    """The `ZoneMarks` for the map, or None where the page has nothing to show."""

    def __init__(self, document: Document, view: MapView) -> None:
        super().__init__()
        self._document, self._view = document, view
        self._shapes: ZoneShapes | None = None
        self._brush: ZoneBrush | None = None
        self._new: NewBeats | None = None
        self._reckoner = Worker(self)
        self.design, self.adjust, self.adopt = DesignTab(document), AdjustTab(), AdoptTab(document)
        self.tabs = QTabWidget()
        self.tabs.addTab(scrolling(self.design), tr("Design"))
        self.tabs.addTab(self.adjust, tr("Adjust"))
        self.tabs.addTab(scrolling(self.adopt), tr("Adopt"))
        self.done = push_button(tr("Close"), self.put_away)
        title = strong_label(tr("Beats"), scale=1.15)
        vbox(hbox(title, self.done, grow=title), self.tabs, on=self, tight=True)
        self.hide()

        self.design.sources.zones_changed.connect(self._show)
        self.design.made.connect(self._present)
        self.adjust.picked.connect(self._pick)
        self.tabs.currentChanged.connect(lambda: self._pick(None))
        view.tool_changed.connect(self._follow_tool)
        document.opened.connect(self.put_away)
        document.changed.connect(self._follow)

    def bring_out(self) -> None:
        self.toggled.emit(True)
        self.show()
        self._follow()
        self.tabs.setCurrentIndex(ADJUST if self._plan else DESIGN)

    def put_away(self) -> None:
        if self.isHidden():
            return
        self.hide()
        self._pick(None)
        self.design.designer.cancel()
        self._reckoner.cancel()
        self._shapes = None
        self.drawn.emit(None)
        self.toggled.emit(False)

    @property
    def _plan(self) -> BeatPlan | None:
        return self._document.project.problem.beat_plan

    def _follow(self) -> None:
        if self.isHidden():
            return
        plan, brush = self._plan, self._brush
        if brush and not (
            plan and plan.zoning is brush.shapes.zoning and brush.beat < len(plan.units)
        ):
            self._view.use_tool(None)
        if plan is None:
            self.tabs.setCurrentIndex(DESIGN)
        for tab in (ADJUST, ADOPT):
            self.tabs.setTabEnabled(tab, plan is not None)
        self._show()

    def _present(self, new: NewBeats) -> None:
        self._new = new
        self.tabs.setCurrentIndex(ADJUST)
        self._show()

    def _pick(self, beat: int | None) -> None:
        if beat is not None and (plan := self._plan):
            shapes, give = self._shapes_of(plan.zoning), partial(self._give, beat)
            self._view.use_tool(
                ZoneBrush(self._document, self._view, shapes, beat, self._preview, give, self._pick)
            )
        elif self._brush:
            self._view.use_tool(None)
        else:
            self._show()

    def _follow_tool(self, tool: Tool | None) -> None:
        self._brush = tool if isinstance(tool, ZoneBrush) else None
        self.adjust.pick(self._brush.beat if self._brush else None)
        self._show()

    def _give(self, beat: int, zones: set[int]) -> None:
        self._document.edit(tr("Move zones"), lambda now: move_zones(now, sorted(zones), beat))

    def _preview(self, zones: set[int]) -> None:
        if (plan := self._plan) and (brush := self._brush):
            beats = (brush.beat if z in zones else was for z, was in enumerate(plan.beat_of_zone))
            self._show_plan(replace(plan, beat_of_zone=tuple(beats)))

    def _show(self) -> None:
        """Zones just opened take the place of the beats, until beats are made of them."""
        if self.isHidden():
            return
        plan, zoning = self._plan, self.design.sources.zoning
        is_new = zoning is not None and (plan is None or zoning is not plan.zoning)
        self._reckoner.cancel()
        if zoning and is_new and self.tabs.currentIndex() == DESIGN:
            self.drawn.emit(self._shapes_of(zoning).marks((), 0, None, ()))
        elif plan:
            self._show_plan(plan)
        else:
            self.drawn.emit(None)

    def _show_plan(self, plan: BeatPlan) -> None:
        new, made = self._new, self._new and self._new.project.problem.beat_plan
        if not (made and made.zoning is plan.zoning and made.units == plan.units):
            new = None  # these beats are not those, nor those changed by hand
        start = new.start if new else None
        moved = moved_zones(start, plan) if start else ()
        note = new.note if new and made == plan else ""
        picked = self._brush.beat if self._brush else None
        marks = self._shapes_of(plan.zoning).marks(
            plan.beat_of_zone, len(plan.units), picked, moved
        )
        self.drawn.emit(marks)
        self.adjust.show_beats(plan, marks.colours)
        project, today_min = self._document.project, new.today_min if new else None
        problem = replace(project.problem, beat_plan=plan)

        def reckon(_: object) -> tuple[BeatFigures, list[str]]:
            changes = redrawing_lines(Redrawing(problem, start)) if start and moved else []
            return beat_figures(problem), changes

        def show(found: tuple[BeatFigures, list[str]]) -> None:
            figures, changes = found
            self.adjust.show_figures(plan, project.plan, figures)
            self.adjust.tell("\n".join(filter(None, [note, *changes])), today_min)

        self._reckoner.submit(reckon, show)

    def _shapes_of(self, zoning: Zoning) -> ZoneShapes:
        if self._shapes is None or self._shapes.zoning is not zoning:
            self._shapes = ZoneShapes(zoning)
        return self._shapes
