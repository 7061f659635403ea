from functools import partial

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QMenu

from patrolcube.gui.area.boundary import BoundaryEditor
from patrolcube.gui.area.closures import ClosureEditor
from patrolcube.gui.area.demand import DemandEditor
from patrolcube.gui.menus.menu import Menu
from patrolcube.gui.parts import Parts
from patrolcube.words import tr


class AreaMenu(Menu):
    def __init__(self, parts: Parts) -> None:
        super().__init__(tr("&Area"), parts)
        boundary, demand = BoundaryEditor(parts), DemandEditor(parts)
        self._closures = ClosureEditor(parts)
        self._editors = boundary, demand  # Qt's connections do not keep them alive
        add = partial(self.add, when=parts.editable)
        self.load = add(tr("&Load the area of responsibility…"), boundary.load)
        self.draw = add(tr("&Draw the area of responsibility"), boundary.draw)
        self.clear_area = self.add(
            tr("Clear the area of responsibility"),
            boundary.clear,
            lambda: parts.editable() and parts.document.project.problem.area is not None,
        )
        self.addSeparator()
        self.outskirts = add(tr("Set the o&utskirts apart"), boundary.toggle_outskirts)
        self.outskirts.setCheckable(True)
        self.draw_town = add(tr("Draw the &built-up town"), boundary.draw_town)
        self.addSeparator()
        self.close_blocks = self.add_menu(tr("Pick blocks to &close"), parts.editable)
        self.close_blocks.aboutToShow.connect(self._offer_types)
        self.reopen = self.add(
            tr("&Reopen all streets"),
            self._closures.reopen_all,
            lambda: parts.editable() and bool(parts.document.project.problem.closures),
        )
        self.addSeparator()
        self.counts = add(tr("Spread calls by counts or p&opulation…"), demand.load)
        self.brush = add(tr("&Paint hot spots"), demand.paint)
        self.evenly = self.add(
            tr("Spread calls &evenly along the streets"),
            demand.spread_evenly,
            lambda: parts.editable() and not parts.document.project.problem.demand.follows_streets,
        )
        parts.workspace.editor.menu_opening.connect(self._add_choices)

    def refresh(self) -> None:
        super().refresh()
        document = self._parts.document
        self.outskirts.setChecked(
            document.is_open and bool(document.project.problem.outskirts.any())
        )

    def _offer_types(self) -> None:
        self.close_blocks.clear()
        self._closures.offer_types(self.close_blocks, self._closures.pick)

    def _add_choices(self, menu: QMenu, point: QPointF) -> None:
        menu.addSeparator()
        if (block := self._parts.workspace.map.street_at(point)) is not None:
            self._closures.add_choices(menu, block)
            menu.addSeparator()
        menu.addAction(self.clear_area if self.clear_area.isEnabled() else self.draw)
        menu.addAction(self.brush)
