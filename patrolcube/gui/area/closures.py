"""Closing and reopening streets with the mouse."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QMenu

from patrolcube.api.edits import (
    closed_segments,
    cut_off_notice,
    reopen_streets,
    street_named,
    with_closure,
    with_reopened,
)
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.territory import paint_closed
from patrolcube.drawing.theme import Theme
from patrolcube.gui.document import Change, Document
from patrolcube.gui.map.tools import Picker
from patrolcube.gui.map.view import MapView
from patrolcube.gui.widgets import Notice, menu_text
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.network import Network
from patrolcube.solver.town.travellers import Closure
from patrolcube.solver.units import type_label
from patrolcube.wording.words import tr

Blocks = frozenset[int]
Types = frozenset[str]


class ClosureEditor:
    def __init__(self, document: Document, view: MapView, notice: Notice) -> None:
        self._document, self._view, self._notice = document, view, notice

    def pick(self, types: Types) -> None:
        view = self._view
        view.use_tool(_BlockPicker(view, self._problem.network, partial(self._close, types=types)))

    def reopen_all(self) -> None:
        self._edit(tr("Reopen all streets"), reopen_streets)

    def offer_types(self, menu: QMenu, close: Callable[[Types], None]) -> None:
        kinds = self._problem.unit_types
        menu.addAction(tr("To all units"), partial(close, frozenset()))
        if vehicles := frozenset(kind.name for kind in kinds if not kind.on_foot):
            menu.addAction(tr("To all vehicles"), partial(close, vehicles))
        menu.addSeparator()
        for kind in kinds:
            text = menu_text(tr("To one type: {type}", type=type_label(kind.name)))
            menu.addAction(text, partial(close, frozenset({kind.name})))

    def add_choices(self, menu: QMenu, block: int) -> None:
        """What a right click on this block can change."""
        network = self._problem.network
        extents = [(frozenset({block}), tr("Close this block"), tr("Reopen this block"))]
        if name := network.segments.names[network.segments.name[block]]:
            shown = menu_text(name)
            close = tr("Close all of {street}", street=shown)
            reopen = tr("Reopen all of {street}", street=shown)
            extents.append((street_named(network, name), close, reopen))
        for blocks, close, reopen in extents:
            self.offer_types(menu.addMenu(close), partial(self._close, blocks))
            if blocks & closed_segments(self._problem):
                menu.addAction(reopen, partial(self._reopen, blocks))

    @property
    def _problem(self) -> Problem:
        return self._document.project.problem

    def _close(self, blocks: Blocks, types: Types) -> None:
        self._edit(tr("Close a street"), partial(with_closure, closure=Closure(blocks, types)))

    def _reopen(self, blocks: Blocks) -> None:
        self._edit(tr("Reopen a street"), partial(with_reopened, segments=blocks))

    def _edit(self, description: str, change: Change) -> None:
        self._document.edit(description, change)
        self._notice.tell(cut_off_notice(self._problem))


class _BlockPicker(Picker):
    def __init__(
        self, view: MapView, network: Network, on_picked: Callable[[Blocks], None]
    ) -> None:
        super().__init__(frozenset(), on_picked)
        self._view, self._network = view, network

    @property
    def hint(self) -> str:
        return tr(
            "Click the blocks to close ({n:,} picked). Enter finishes. Esc cancels.",
            n=len(self._history[-1]),
        )

    def click(self, point: QPointF, frame: Frame) -> bool:
        if (block := self._view.street_at(point)) is not None:
            self.toggle(block)
        return False

    def paint(self, painter: QPainter, frame: Frame, pointer: QPointF | None, theme: Theme) -> None:
        paint_closed(painter, frame, self._network, self._history[-1], theme)
