"""Ties the map to the document: gestures become previews and edits."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, QPoint, QPointF, Signal
from PySide6.QtWidgets import QMenu

from patrolcube.api.edits import (
    set_plan,
    with_pins,
    with_unit_added,
    with_unit_moved,
    with_unit_removed,
)
from patrolcube.drawing.highlights import paint_spotlight
from patrolcube.drawing.markers import marker_icon
from patrolcube.gui.document import Document
from patrolcube.gui.editing.rule_editor import RuleEditor
from patrolcube.gui.live_figures import Figures
from patrolcube.gui.map.view import MapView
from patrolcube.gui.widgets import menu_text
from patrolcube.solver.units import MAX_UNITS, type_label
from patrolcube.wording.words import tr


class MapEditor(QObject):
    menu_opening = Signal(QMenu, QPointF)
    """The right-click menu, for others to add to, and where on the map the click was."""

    def __init__(self, document: Document, view: MapView, rules: RuleEditor) -> None:
        super().__init__(view)
        self._document, self._view, self._rules = document, view, rules
        document.changed.connect(view.show_project)
        document.plan_shown.connect(view.show_plan)
        document.selection_changed.connect(view.select_unit)
        view.unit_selected.connect(document.select)
        view.unit_dragged.connect(self._preview_move)
        view.unit_dropped.connect(self.move)
        view.new_unit_dragged.connect(self._preview_add)
        view.new_unit_dropped.connect(self.add)
        view.drag_cancelled.connect(document.end_preview)
        view.menu_requested.connect(self._show_menu)

    def show_figures(self, figures: Figures | None) -> None:
        self._view.show_evaluation(figures.shown if figures else None)

    def move(self, index: int, corner: int) -> None:
        description = tr("Move {unit}", unit=self._document.project.plan[index].name)
        self._document.edit(description, partial(with_unit_moved, index=index, corner=corner))

    def add(self, type_name: str, corner: int) -> None:
        description = tr("Post a unit")
        self._document.edit(
            description, partial(with_unit_added, type_name=type_name, corner=corner)
        )

    def remove_selected(self) -> None:
        if (index := self._document.selected) is not None:
            description = tr("Remove {unit}", unit=self._document.project.plan[index].name)
            self._document.select(None)
            self._document.edit(description, partial(with_unit_removed, index=index))

    def toggle_pin(self) -> None:
        if (index := self._document.selected) is not None:
            unit = self._document.project.plan[index]
            self._document.edit(
                tr("Unpin {unit}", unit=unit.name)
                if unit.pinned
                else tr("Pin {unit}", unit=unit.name),
                partial(with_pins, indices=[index], pinned=not unit.pinned),
            )

    def unpin_all(self) -> None:
        everyone = range(len(self._document.project.plan))
        self._document.edit(
            tr("Unpin all units"), partial(with_pins, indices=everyone, pinned=False)
        )

    def spotlight(self, corner: int) -> None:
        self._view.centre_on(corner)
        xy = self._document.project.problem.network.corner_xy[corner]
        self._view.point_out(partial(paint_spotlight, xy))

    def restore_suggestion(self) -> None:
        description = tr("Go back to the suggested plan")
        self._document.edit(description, lambda project: set_plan(project, project.suggested))

    def clear(self) -> None:
        self._document.edit(tr("Clear the map"), partial(replace, plan=()))

    def _preview_move(self, index: int, corner: int) -> None:
        self._document.preview(with_unit_moved(self._document.project, index, corner).plan)

    def _preview_add(self, type_name: str, corner: int) -> None:
        project = self._document.project
        if sum(project.roster.values()) < MAX_UNITS:
            self._document.preview(with_unit_added(project, type_name, corner).plan)

    def _show_menu(self, index: int | None, corner: int, position: QPoint) -> None:
        menu = QMenu(self._view)
        self._document.select(index)
        if index is not None:
            pinned = self._document.project.plan[index].pinned
            menu.addAction(tr("Unpin") if pinned else tr("Pin here"), self.toggle_pin)
            menu.addAction(tr("Remove from the map"), self.remove_selected)
            menu.addSeparator()
        posts = menu.addMenu(tr("Post a unit here"))
        for number, unit_type in enumerate(self._document.project.problem.unit_types):
            label = menu_text(type_label(unit_type.name))
            posts.addAction(marker_icon(number), label, partial(self.add, unit_type.name, corner))
        menu.addSeparator()
        point = QPointF(self._view.mapFromGlobal(position))
        self._rules.add_choices(menu, corner, self._view.frame.to_metres(point))
        self.menu_opening.emit(menu, point)
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(position)
