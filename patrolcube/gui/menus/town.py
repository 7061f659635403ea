"""The Streets and Area menus."""

from functools import partial

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QMenu, QWidget

from patrolcube.drawing.highlights import paint_repairs, repairs_key
from patrolcube.gui.area.backdrop import BackdropEditor
from patrolcube.gui.area.boundary import BoundaryEditor
from patrolcube.gui.area.closures import ClosureEditor
from patrolcube.gui.area.demand import DemandEditor
from patrolcube.gui.files import Files
from patrolcube.gui.menus.menu import Menu, WindowState
from patrolcube.gui.worker import Worker
from patrolcube.gui.workspace import Workspace
from patrolcube.wording.words import tr


class StreetsMenu(Menu):
    def __init__(
        self, window: QWidget, state: WindowState, workspace: Workspace, files: Files
    ) -> None:
        super().__init__(tr("S&treets"), window, state)
        self._workspace = workspace
        self.add(tr("&Notes on the files…"), workspace.explain_reading, state.editable)
        self.add(
            tr("Mark the &repairs on the map"),
            self._show_repairs,
            state.has(lambda p: p.problem.network.repairs is not None),
        )
        self.correct_columns = self.add(
            tr("Correct the street file's &columns…"),
            files.correct_columns,
            lambda: state.editable() and files.street_file is not None,
        )
        self.addSeparator()
        self._backdrop = backdrop = BackdropEditor(window, state.document, files.worker)
        self.load_backdrop = self.add(tr("Load a &backdrop…"), backdrop.load, state.editable)
        self.clear_backdrop = self.add(
            tr("Clear the backdrop"), backdrop.clear, state.has(lambda p: p.backdrop)
        )

    def _show_repairs(self) -> None:
        project, workspace = self._document.project, self._workspace
        if repairs := project.problem.network.repairs:
            workspace.map.point_out(partial(paint_repairs, repairs))
            workspace.notice.tell(f"{repairs_key()} {tr('The marks go with your next change.')}")


class AreaMenu(Menu):
    def __init__(
        self, window: QWidget, state: WindowState, workspace: Workspace, worker: Worker
    ) -> None:
        super().__init__(tr("&Area"), window, state)
        self._workspace = workspace
        view, notice = workspace.map, workspace.notice
        self.boundary = boundary = BoundaryEditor(window, state.document, view, notice, worker)
        demand = DemandEditor(window, state.document, view, notice, worker)
        self._closures = ClosureEditor(state.document, view, notice)
        add = partial(self.add, when=state.editable)
        self.load = add(tr("&Load the area of responsibility…"), boundary.load)
        self.from_beats = add(tr("Use the outline of &today's beats…"), boundary.take_beats)
        self.draw = add(tr("&Draw the area of responsibility"), boundary.draw)
        self.clear_area = self.add(
            tr("Clear the area of responsibility"),
            boundary.clear,
            state.has(lambda p: p.problem.area is not None),
        )
        self.addSeparator()
        self.outskirts = add(tr("Set the o&utskirts apart"), boundary.toggle_outskirts)
        self.outskirts.setCheckable(True)
        self.draw_town = add(tr("Draw the &built-up town"), boundary.draw_town)
        self.addSeparator()
        self.close_blocks = self.add_menu(tr("Pick blocks to &close"), state.editable)
        self.close_blocks.aboutToShow.connect(self._offer_types)
        self.reopen = self.add(
            tr("&Reopen all streets"),
            self._closures.reopen_all,
            state.has(lambda p: p.problem.closures),
        )
        self.addSeparator()
        self.counts = add(tr("Spread calls by counts or p&opulation…"), demand.load)
        self.brush = add(tr("&Paint hot spots"), demand.paint)
        self.add(
            tr("Remove the painting"),
            demand.remove_painting,
            state.has(lambda p: p.shift.period.demand.painting is not None),
        )
        self.evenly = self.add(
            tr("Spread calls &evenly along the streets"),
            demand.spread_evenly,
            state.has(lambda p: not p.problem.demand.follows_streets),
        )
        workspace.editor.menu_opening.connect(self._add_choices)

    def refresh(self) -> None:
        super().refresh()
        document = self._document
        self.outskirts.setChecked(
            document.is_open and bool(document.project.problem.outskirts.any())
        )

    def _offer_types(self) -> None:
        self.close_blocks.clear()
        self._closures.offer_types(self.close_blocks, self._closures.pick)

    def _add_choices(self, menu: QMenu, point: QPointF) -> None:
        menu.addSeparator()
        if (block := self._workspace.map.street_at(point)) is not None:
            self._closures.add_choices(menu, block)
            menu.addSeparator()
        menu.addAction(self.clear_area if self.clear_area.isEnabled() else self.draw)
        menu.addAction(self.brush)
