"""Patrol rounds: each unit's rounds on a map, the places they stop at, and what they cost."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from string import ascii_uppercase

import numpy as np
from PySide6.QtCore import QPointF, QSignalBlocker, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFormLayout,
    QHeaderView,
    QListWidget,
    QListWidgetItem,
    QTreeWidgetItem,
    QWidget,
)

from patrolcube.api.rounds import Round, Rounds, export_rounds, plan_rounds
from patrolcube.api.studies import spoken_name
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.layers import Layer
from patrolcube.drawing.round_routes import paint_route
from patrolcube.drawing.theme import Theme, pen
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.files import suggested_path
from patrolcube.gui.map.tools import Tool
from patrolcube.gui.map.view import MapView
from patrolcube.gui.setting_boxes import box_for
from patrolcube.gui.widgets import (
    FlatTable,
    close_box,
    hbox,
    plain_label,
    plain_tooltip,
    push_button,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.gui.worker import Job, Worker
from patrolcube.io.overwriting import check_destinations, inputs_read
from patrolcube.report.maps import paint_letter
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.round_setup import RoundSetup
from patrolcube.solver.settings import Group, Setting
from patrolcube.wording import of_rounds
from patrolcube.wording.words import tr

_PLACE_COLUMN = 1
_CORNER_ROLE = _TYPE_ROLE = Qt.ItemDataRole.UserRole
_MARGIN_M = 200
_TYPES_PX = 84


class RoundsDialog(QDialog):
    """Every change is an edit of the document, and so is saved and can be undone."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self.worker = document, Worker(self)
        self.rounds: Rounds | None = None
        self.headline, self.notes = strong_label(scale=1.15), quiet_label()
        self.map = MapView()
        self.unit, self.round = QComboBox(), QComboBox()
        self.stops, self.why_none = FlatTable(tr("Stops")), plain_label()
        self.boxes = [box_for(each) for each in SETTINGS.values() if each.group == Group.ROUNDS]
        self.call_types = QListWidget()
        self.call_types.setMaximumHeight(_TYPES_PX)
        self.call_types.itemChanged.connect(self._choose_types)
        self._form = QFormLayout(verticalSpacing=3)
        self.printed = QCheckBox(tr("Print the rounds on the units' sheets"))
        self.add = push_button(tr("Add a place"), self._pick_place)
        self.strike = push_button(tr("Leave this stop out"), self._strike)
        self.restore = push_button(tr("Reset the places"), self._reset_places)
        self.export = push_button(tr("Export…"), self._export)
        self.setWindowTitle(tr("Patrol rounds"))
        self._arrange()
        for box in self.boxes:
            box.edited.connect(partial(self._set, box.setting))
        self.printed.clicked.connect(lambda on: self._edit(partial(replace, printed=on)))
        self.unit.activated.connect(self._turn_to_unit)
        self.map.unit_selected.connect(self._turn_to_unit)
        self.round.activated.connect(self._show_round)
        self.stops.currentItemChanged.connect(self._enable)
        self.worker.busy_changed.connect(self._enable)
        self.finished.connect(self.worker.cancel)
        document.changed.connect(self._follow)

    def ask(self) -> None:
        project = self._document.project
        self.rounds = None
        self.notes.clear()
        self.unit.clear()
        self.unit.addItems([unit.name for unit in project.plan])
        self.unit.setCurrentIndex(self._document.selected or 0)
        self._list_types(project)
        self.open()
        self._follow(project)
        self._show_unit()

    def _arrange(self) -> None:
        self.unit.setAccessibleName(tr("Unit"))
        self.round.setAccessibleName(tr("Round"))
        self.map.set_editable(False)
        self.map.set_layer(Layer.BEATS)
        self.stops.setHeaderLabels(of_rounds.stop_heads()[:-1])
        self.stops.header().setStretchLastSection(False)
        self.stops.header().setSectionResizeMode(_PLACE_COLUMN, QHeaderView.ResizeMode.Stretch)
        form = self._form
        form.addRow(tr("Only these call types"), self.call_types)
        for box in self.boxes:
            form.addRow(box.setting.label.translated, box)
        side = QWidget(minimumWidth=500)
        choosers, buttons = hbox(self.unit, self.round), hbox(self.add, self.strike, self.restore)
        vbox(
            choosers, self.why_none, self.stops, buttons, form, on=side, grow=self.stops, tight=True
        )
        key = quiet_label(
            tr("Rings are hot spots and added places. Letters are this round's stops.")
        )
        left = vbox(self.map, key, grow=self.map)
        middle = hbox(left, side, grow=left)
        bottom = hbox(self.printed, self.export, close_box(self), grow=self.printed)
        vbox(self.headline, self.notes, middle, bottom, on=self, grow=middle)
        self.resize(1240, 680)

    def _list_types(self, project: Project) -> None:
        """A chosen type that the log has lost is listed too, so that it can be unticked."""
        counts = dict(project.calls.public.type_counts()) if project.calls else {}
        counts |= dict.fromkeys(project.rounds.call_types - counts.keys(), 0)
        self.call_types.clear()
        for name, count in counts.items():
            item = QListWidgetItem(tr("{value} ({n:,})", value=name, n=count))
            item.setData(_TYPE_ROLE, name)
            self.call_types.addItem(item)
        self._form.setRowVisible(self.call_types, bool(counts))

    def _type_items(self) -> dict[str, QListWidgetItem]:
        items = map(self.call_types.item, range(self.call_types.count()))
        return {item.data(_TYPE_ROLE): item for item in items}

    def _choose_types(self) -> None:
        items = self._type_items()
        ticked = frozenset(n for n in items if items[n].checkState() == Qt.CheckState.Checked)
        self._edit(partial(replace, call_types=ticked))

    def _follow(self, project: Project) -> None:
        if not self.isVisible():
            return
        for box in self.boxes:
            box.show_value(box.setting.read(project))
        self.printed.setChecked(project.rounds.printed)
        with QSignalBlocker(self.call_types):
            for name, item in self._type_items().items():
                chosen = name in project.rounds.call_types
                item.setCheckState(Qt.CheckState.Checked if chosen else Qt.CheckState.Unchecked)
        self.map.show_project(project)
        self.map.point_out(self._paint)
        self.headline.setText(tr("Working out the rounds…"))
        self.worker.cancel()
        known = self.rounds.evaluation if self.rounds else None
        self.worker.submit(partial(_work, project, known), self._adopt)

    def _adopt(self, rounds: Rounds) -> None:
        first, self.rounds = self.rounds is None, rounds
        self.headline.setText(of_rounds.cost_line(rounds))
        self.notes.setText(" ".join(of_rounds.notes(rounds)))
        for index, own in enumerate(rounds.units):
            name = spoken_name(own.unit)
            self.unit.setItemText(index, name if own.rounds else tr("{unit} (no round)", unit=name))
        if first:
            going = (index for index, own in enumerate(rounds.units) if own.rounds)
            selected = self._document.selected
            self._turn_to_unit(next(going, 0) if selected is None else selected)
        else:
            self._show_unit()

    def _turn_to_unit(self, index: int | None) -> None:
        if index is None:
            return
        self.unit.setCurrentIndex(index)
        self._show_unit()
        if self.rounds and (own := self.rounds.units[index].rounds):
            xy = np.vstack([each.xy for each in own])
            self.map.look_at(np.vstack([xy - _MARGIN_M, xy + _MARGIN_M]))

    def _show_unit(self) -> None:
        own = self.rounds.units[self.unit.currentIndex()] if self.rounds else None
        self.round.clear()
        for number, each in enumerate(own.rounds if own else (), start=1):
            self.round.addItem(of_rounds.round_title(number, each))
        self.why_none.setText(of_rounds.why_none(own) if own and not own.rounds else "")
        self.why_none.setVisible(bool(self.why_none.text()))
        self.map.select_unit(self.unit.currentIndex())
        self._show_round()

    def _show_round(self) -> None:
        self.stops.clear()
        if shown := self._shown:
            rows = of_rounds.stop_rows(self._document.project.problem.network, shown)
            places = [*(stop.place for stop in shown.stops), None]
            for (letter, place, times, streets), at in zip(rows, places, strict=True):
                way = f"\n{tr('by way of {streets}', streets=streets)}" if streets else ""
                if what := at and of_rounds.what_happens(at, "\n"):
                    way += f"\n{what}"
                item = QTreeWidgetItem(self.stops, [letter, place + way, times])
                item.setData(0, _CORNER_ROLE, at and at.corner)
                item.setToolTip(_PLACE_COLUMN, plain_tooltip(place + way))
        self.map.point_out(self._paint)
        self._enable()

    @property
    def _shown(self) -> Round | None:
        if not self.rounds or self.round.currentIndex() < 0:
            return None
        return self.rounds.units[self.unit.currentIndex()].rounds[self.round.currentIndex()]

    @property
    def _chosen_corner(self) -> int | None:
        item = self.stops.currentItem()
        return item.data(0, _CORNER_ROLE) if item else None

    def _enable(self) -> None:
        rounds = None if self.worker.busy else self.rounds
        self.round.setEnabled(self.round.count() > 0)
        self.strike.setEnabled(self._chosen_corner is not None)
        self.restore.setEnabled(bool(rounds and (rounds.setup.added or rounds.setup.struck)))
        self.export.setEnabled(bool(rounds and rounds.visited))

    def _paint(self, painter: QPainter, frame: Frame, theme: Theme) -> None:
        """The route, a ring on every place that a round could stop at, and the stops' letters."""
        if not self.rounds:
            return
        corner_xy, shown = self.rounds.evaluation.problem.network.corner_xy, self._shown
        if shown:
            paint_route(painter, frame, shown.xy, theme)
        painter.setPen(pen(theme.not_close, 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        places = {place.corner for own in self.rounds.units for place in own.places}
        for x, y in frame.to_pixels(corner_xy[list(places | self.rounds.setup.added)]).tolist():
            painter.drawEllipse(QPointF(x, y), 9, 9)
        for letter, stop in zip(ascii_uppercase, shown.stops if shown else (), strict=False):
            paint_letter(painter, QPointF(*frame.to_pixels(corner_xy[stop.place.corner])), letter)

    def _set(self, setting: Setting, value: object) -> None:
        change = partial(setting.changed, value=value)
        self._document.edit(setting.label.translated, change, merge=True)

    def _edit(self, change: Callable[[RoundSetup], RoundSetup]) -> None:
        self._document.edit(tr("Patrol rounds"), lambda p: p.edited(rounds=change(p.rounds)))

    def _pick_place(self) -> None:
        self.map.use_tool(_PlaceTool(self._add_at))

    def _add_at(self, point: QPointF) -> None:
        corner = self.map.corner_at(point)
        self._edit(lambda setup: setup.adding(corner))

    def _strike(self) -> None:
        if (corner := self._chosen_corner) is not None:
            self._edit(lambda setup: setup.striking(corner))

    def _reset_places(self) -> None:
        self._edit(partial(replace, added=frozenset(), struck=frozenset()))

    def _export(self) -> None:
        kinds = {".gpx": "GPX", ".geojson": "GeoJSON", ".csv": "CSV"}
        suggestion = suggested_path(self._document, ".gpx")
        path = dialogs.file_to_write(self, tr("Export the rounds"), suggestion, kinds)
        if path and (rounds := self.rounds):

            def write(_: Job) -> None:
                check_destinations([path], inputs_read())
                export_rounds(rounds, path)

            self.worker.submit(write, lambda _: None)


class _PlaceTool(Tool):
    """Takes one click."""

    def __init__(self, on_picked: Callable[[QPointF], None]) -> None:
        self._on_picked, self._point = on_picked, QPointF()
        self._clicked = False

    @property
    def hint(self) -> str:
        return tr("Click the place to add, such as a school or a market. Esc cancels.")

    @property
    def can_finish(self) -> bool:
        return self._clicked

    def click(self, point: QPointF, frame: Frame) -> bool:
        self._point, self._clicked = point, True
        return True

    def finish(self) -> None:
        self._on_picked(self._point)

    def paint(self, painter: QPainter, frame: Frame, pointer: QPointF | None, theme: Theme) -> None:
        if pointer is not None:
            painter.setPen(pen(theme.not_close, 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(pointer, 9, 9)


def _work(project: Project, known: Evaluation | None, job: Job) -> Rounds:
    """The plan cannot change while the dialog is open, so its figures are worked out once."""
    return plan_rounds(project, stop=job.should_stop, known=known)
