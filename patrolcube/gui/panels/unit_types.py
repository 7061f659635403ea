"""The dialog in which unit types are changed, added and removed."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialogButtonBox, QTableWidget, QTableWidgetItem, QWidget

from patrolcube.api.edits import with_call_signs, with_unit_types
from patrolcube.gui.dialogs import EditDialog
from patrolcube.gui.document import Document
from patrolcube.gui.widgets import NumberBox, ok_or_cancel, quiet_label, vbox
from patrolcube.solver.project import Project
from patrolcube.solver.units import PostZone, UnitType, split_call_signs, type_label
from patrolcube.wording.words import KM_PER_MILE, in_miles, tr

NAME, SPEED, ON_FOOT, ROAD_SPEEDS, POSTED, OFF_MOTORWAYS, CREW, COST, CALL_SIGNS = range(9)
_OLD_NAME = Qt.ItemDataRole.UserRole


def edit_unit_types(document: Document, parent: QWidget) -> None:
    UnitTypesDialog(document.project, parent).edit(document, tr("Change unit types"))


class UnitTypesDialog(EditDialog):
    def __init__(self, project: Project, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Unit types"))
        self.resize(1240, 320)
        self._project = project
        self.table = QTableWidget(0, 9)
        self.table.setAccessibleName(self.windowTitle())
        self.table.setTabKeyNavigation(False)  # or Tab would never leave it
        self.table.setHorizontalHeaderLabels(
            [
                tr("Name"),
                tr("Speed (mph)") if in_miles() else tr("Speed (km/h)"),
                tr("On foot"),
                tr("Road speeds"),
                tr("May be posted"),
                tr("Keeps off motorways"),
                tr("Officers in a unit"),
                tr("An officer's yearly cost"),
                tr("Call signs, with commas between"),
            ]
        )
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.verticalHeader().hide()
        for unit_type in project.problem.unit_types:
            self._add_row(unit_type, unit_type.name)

        self.table.resizeColumnsToContents()
        self.table.setColumnWidth(NAME, 120)
        buttons = ok_or_cancel(self)
        buttons.addButton(tr("Add"), QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(
            self.add
        )
        remove = buttons.addButton(tr("Remove"), QDialogButtonBox.ButtonRole.ResetRole)
        remove.clicked.connect(lambda: self.table.removeRow(self.table.currentRow()))
        note = tr(
            "Units on foot ignore one-way rules, and take footways and steps. "
            "A vehicle with road speeds goes at each street's posted or usual speed, not its own. "
            "The busiest third is the corners with most calls within a short walk. "
            "Removing a type removes its units."
        )
        vbox(self.table, quiet_label(note), buttons, on=self)

    def add(self) -> None:
        self._add_row(UnitType(tr("New type"), 30), None)
        self.table.setCurrentCell(self.table.rowCount() - 1, NAME)
        self.table.edit(self.table.currentIndex())

    def edited(self) -> Project:
        rows = [self._read_row(row) for row in range(self.table.rowCount())]
        new_names = {old_name: kind.name for kind, old_name in rows if old_name}
        project = with_unit_types(self._project, tuple(kind for kind, _ in rows), new_names)
        for kind, old_name in rows:
            if old_name and kind.call_signs != self._project.problem.unit_type(old_name).call_signs:
                project = with_call_signs(project, kind.name, kind.call_signs)
        return project

    def _add_row(self, unit_type: UnitType, old_name: str | None) -> None:
        name = QTableWidgetItem(type_label(unit_type.name))
        name.setData(_OLD_NAME, old_name)
        speed = NumberBox(1, 300, decimals=2)
        speed.setValue(unit_type.speed_kph / _kph_per_shown_unit())
        posted = QComboBox()
        posted.addItems([zone.label for zone in PostZone])
        posted.setCurrentIndex(list(PostZone).index(unit_type.posted))
        crew, cost = crew_box(), cost_box()
        crew.show_value(unit_type.crew)
        cost.show_value(unit_type.officer_cost or 0)
        boxes = {SPEED: speed, POSTED: posted, CREW: crew, COST: cost}
        row = self.table.rowCount()
        self.table.insertRow(row)
        for column, box in boxes.items():
            heading = self.table.model().headerData(column, Qt.Orientation.Horizontal)
            box.setAccessibleName(f"{name.text()}: {heading}")
            self.table.setCellWidget(row, column, box)
        self.table.setItem(row, NAME, name)
        self.table.setItem(row, ON_FOOT, _tick_box(unit_type.on_foot))
        self.table.setItem(row, ROAD_SPEEDS, _tick_box(unit_type.road_speeds))
        self.table.setItem(row, OFF_MOTORWAYS, _tick_box(unit_type.avoids_motorways))
        self.table.setItem(row, CALL_SIGNS, QTableWidgetItem(", ".join(unit_type.call_signs)))

    def _read_row(self, row: int) -> tuple[UnitType, str | None]:
        cell = self.table.model().index
        name, old_name = cell(row, NAME).data().strip(), cell(row, NAME).data(_OLD_NAME)
        if old_name and name == type_label(old_name):
            name = old_name
        shown = self.table.cellWidget(row, SPEED).property("value")
        speed_kph = round(shown * _kph_per_shown_unit(), 1 if in_miles() else 2)

        def ticked(column: int) -> bool:
            return bool(cell(row, column).data(Qt.ItemDataRole.CheckStateRole))

        kind = UnitType(
            name,
            speed_kph,
            on_foot=ticked(ON_FOOT),
            road_speeds=ticked(ROAD_SPEEDS),
            call_signs=split_call_signs(cell(row, CALL_SIGNS).data()),
            posted=list(PostZone)[self.table.cellWidget(row, POSTED).property("currentIndex")],
            avoids_motorways=ticked(OFF_MOTORWAYS),
            crew=round(self.table.cellWidget(row, CREW).property("value")),
            officer_cost=self.table.cellWidget(row, COST).property("value") or None,
        )
        return kind, old_name


def crew_box() -> NumberBox:
    return NumberBox(1, 20)


def cost_box() -> NumberBox:
    """For an officer's yearly cost, where 0 stands for none."""
    box = NumberBox(0, 1e12, decimals=2)
    box.setSingleStep(1000)
    box.setGroupSeparatorShown(True)
    box.setSpecialValueText(tr("Not given"))
    box.setToolTip(tr("Pay, benefits and equipment, in your own money."))
    box.setMaximumWidth(160)
    return box


def _kph_per_shown_unit() -> float:
    return KM_PER_MILE if in_miles() else 1.0


def _tick_box(ticked: bool) -> QTableWidgetItem:
    box = QTableWidgetItem()
    box.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsUserCheckable)
    box.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
    return box
