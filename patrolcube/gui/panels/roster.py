"""The shift, and who is on duty. Each type can be dragged onto the map."""

from PySide6.QtCore import QMimeData, QSize, Qt, Signal
from PySide6.QtGui import QDrag, QMouseEvent
from PySide6.QtWidgets import QLabel, QToolButton, QVBoxLayout, QWidget

from patrolcube.api.edits import with_roster
from patrolcube.drawing.markers import marker_icon
from patrolcube.gui.colours import tint
from patrolcube.gui.document import Document
from patrolcube.gui.map.view import UNIT_TYPE_MIME
from patrolcube.gui.setting_boxes import ChoiceBox
from patrolcube.gui.widgets import NumberBox, hbox, plain_label, plain_tooltip, strong_label, vbox
from patrolcube.solver.project import Project
from patrolcube.solver.units import MAX_UNITS, Plan, type_label
from patrolcube.wording.words import tr

_ICON_SIZE = QSize(24, 24)
_SHIFT_WIDTH_PX = 140


class RosterPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.rows: dict[str, RosterRow] = {}
        self._document = document
        self._list = QVBoxLayout()
        self._list.setSpacing(2)
        self.shift = ShiftChooser(document)
        title = strong_label(tr("On duty"))
        title.setWordWrap(False)
        self.roll_call = QToolButton()
        """Shows the Plan menu's command."""
        self.roll_call.setAccessibleName(tr("Roll call"))
        vbox(
            hbox(title, self.roll_call, self.shift, grow=title), self._list, on=self, tight=True
        ).setSpacing(4)
        document.changed.connect(self._show)
        document.plan_shown.connect(self._show_plan)

    def _show_plan(self, plan: Plan) -> None:
        for row in self.rows.values():
            row.show_plan(plan)

    def _show(self, project: Project) -> None:
        names = [unit_type.name for unit_type in project.problem.unit_types]
        if names != list(self.rows):
            for row in self.rows.values():
                row.hide()
                row.deleteLater()
            self.rows = {name: RosterRow(self._document, name, i) for i, name in enumerate(names)}
            previous: QWidget = self.shift
            for row in self.rows.values():
                self._list.addWidget(row)
                self.setTabOrder(previous, row.count)
                previous = row.count
        for row in self.rows.values():
            row.show_project(project)


class ShiftChooser(ChoiceBox):
    """Lists the shifts, and last the way to add or change them."""

    edit_requested = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(placeholderText=tr("No shifts"))
        self.setAccessibleName(tr("Shift"))
        self.setMinimumWidth(_SHIFT_WIDTH_PX // 2)  # gives way to longer words beside it
        self.setMaximumWidth(_SHIFT_WIDTH_PX)
        self._document = document
        self.activated.connect(self._choose)
        document.changed.connect(self._show)

    def sizeHint(self) -> QSize:
        return QSize(_SHIFT_WIDTH_PX, super().sizeHint().height())

    def _choose(self, index: int) -> None:
        project = self._document.project
        if index < len(project.shift_names):
            self._document.show_shift(project.shift_names[index])
        else:
            self._show(project)
            self.edit_requested.emit()

    def _show(self, project: Project) -> None:
        names = project.shift_names
        items = [*names, tr("Change the shifts…") if names else tr("Add shifts…")]
        if items != list(map(self.itemText, range(self.count()))):
            self.clear()
            self.addItems(items)
        self.setCurrentIndex(project.shift_index if names else -1)
        self.setToolTip(plain_tooltip(project.shift.label) if names else "")


class RosterRow(QWidget):
    def __init__(self, document: Document, type_name: str, type_index: int) -> None:
        super().__init__()
        self._document, self._type_name = document, type_name
        marker = marker_icon(type_index, type_label(type_name)[0].upper())
        self._icon = marker.pixmap(_ICON_SIZE, self.devicePixelRatioF())
        self._waiting = plain_label(wrap=False, scale=0.9)
        tint(self._waiting, good=False)  # the figures leave these units out
        self.count = NumberBox(0, MAX_UNITS)
        self.count.setAccessibleName(type_label(type_name))
        self.count.setCursor(Qt.CursorShape.ArrowCursor)
        self.count.valueChanged.connect(self._set_count)
        self.setCursor(Qt.CursorShape.OpenHandCursor)

        self.setToolTip(tr("Drag a unit onto the map to post it."))
        icon, name = QLabel(pixmap=self._icon), plain_label(type_label(type_name))
        hbox(icon, name, self._waiting, self.count, on=self, grow=name, tight=True)

    def show_project(self, project: Project) -> None:
        on_duty = project.roster.get(self._type_name, 0)
        self.count.show_value(on_duty)

    def show_plan(self, plan: Plan) -> None:
        posted, on_duty = sum(unit.type == self._type_name for unit in plan), self.count.number
        self._waiting.setText(tr("{n} of {total} posted", n=posted, total=on_duty))
        self._waiting.setVisible(bool(plan) and posted < on_duty)

    def drag_data(self) -> QMimeData:
        data = QMimeData()
        data.setData(UNIT_TYPE_MIME, self._type_name.encode())
        return data

    def mousePressEvent(self, event: QMouseEvent) -> None:
        event.accept()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            drag = QDrag(self)
            drag.setMimeData(self.drag_data())
            drag.setPixmap(self._icon)
            drag.exec(Qt.DropAction.CopyAction)

    def _set_count(self, count: float) -> None:
        self._document.edit(
            tr("Change the number of {type} units", type=type_label(self._type_name)),
            lambda project: with_roster(project, {**project.roster, self._type_name: int(count)}),
            merge=True,
        )
