"""Who is on duty. Each type can be dragged onto the map."""

from PySide6.QtCore import QMimeData, QSize, Qt
from PySide6.QtGui import QDrag, QMouseEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QVBoxLayout, QWidget

from patrolcube.drawing.markers import marker_icon
from patrolcube.gui.document import Document
from patrolcube.gui.map.view import UNIT_TYPE_MIME
from patrolcube.gui.widgets import NumberBox, plain_label, quiet_label, strong_label, vbox
from patrolcube.solver.editing.plans import with_roster
from patrolcube.solver.project import Project
from patrolcube.solver.units import MAX_UNITS, type_label
from patrolcube.words import tr

_ICON_SIZE = QSize(26, 26)


class RosterPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.rows: dict[str, RosterRow] = {}
        self._document = document
        self._list = QVBoxLayout()
        hint = quiet_label(tr("Drag a unit onto the map to post it."))
        vbox(strong_label(tr("On duty")), self._list, hint, on=self, tight=True)
        document.changed.connect(self._show)

    def _show(self, project: Project) -> None:
        names = [unit_type.name for unit_type in project.problem.unit_types]
        if names != list(self.rows):
            for row in self.rows.values():
                row.hide()
                row.deleteLater()
            self.rows = {name: RosterRow(self._document, name, i) for i, name in enumerate(names)}
            for row in self.rows.values():
                self._list.addWidget(row)
        for row in self.rows.values():
            row.show_project(project)


class RosterRow(QWidget):
    def __init__(self, document: Document, type_name: str, type_index: int) -> None:
        super().__init__()
        self._document, self._type_name = document, type_name
        self._icon = marker_icon(type_index).pixmap(_ICON_SIZE, self.devicePixelRatioF())
        self._waiting = quiet_label()
        self.count = NumberBox(0, MAX_UNITS)
        self.count.setAccessibleName(type_label(type_name))
        self.count.setCursor(Qt.CursorShape.ArrowCursor)
        self.count.valueChanged.connect(self._set_count)
        self.setCursor(Qt.CursorShape.OpenHandCursor)

        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(0)
        layout.addWidget(QLabel(pixmap=self._icon), 0, 0, 2, 1)
        layout.addWidget(plain_label(type_label(type_name)), 0, 1)
        layout.addWidget(self._waiting, 1, 1)
        layout.addWidget(self.count, 0, 2, 2, 1)
        layout.setColumnStretch(1, 1)

    def show_project(self, project: Project) -> None:
        on_duty = project.roster.get(self._type_name, 0)
        posted = sum(unit.type == self._type_name for unit in project.plan)
        self.count.show_value(on_duty)
        self._waiting.setText(tr("{n} of {total} posted", n=posted, total=on_duty))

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
