"""The boxes that the roll call and the form for an event share."""

from collections.abc import Collection, Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QFormLayout, QListWidget, QListWidgetItem, QWidget

from patrolcube.gui.widgets import NumberBox, plain_label
from patrolcube.solver.problem import Problem
from patrolcube.solver.units import MAX_UNITS, Roster, type_label

_CALL_SIGN = Qt.ItemDataRole.UserRole


class UnitTicks(QListWidget):
    """Call signs to tick. A click anywhere on a row ticks it, and so does the space bar."""

    def __init__(self, name: str, labels: Mapping[str, str], ticked: Collection[str] = ()) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for call_sign, label in labels.items():
            item = QListWidgetItem(label, self)
            item.setData(_CALL_SIGN, call_sign)
            _tick(item, call_sign in ticked)

    @property
    def ticked(self) -> tuple[str, ...]:
        items = map(self.item, range(self.count()))
        return tuple(item.data(_CALL_SIGN) for item in items if _is_ticked(item))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        item = self.itemAt(event.position().toPoint())
        if item and event.button() == Qt.MouseButton.LeftButton:
            _tick(item, not _is_ticked(item))


def _is_ticked(item: QListWidgetItem) -> bool:
    return item.checkState() == Qt.CheckState.Checked


def _tick(item: QListWidgetItem, ticked: bool) -> None:
    item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)


class UnitCounts(QWidget):
    """A number for each type of unit."""

    changed = Signal()

    def __init__(self, problem: Problem, counts: Roster) -> None:
        super().__init__()
        self.boxes = {kind.name: NumberBox(0, MAX_UNITS) for kind in problem.unit_types}
        rows = QFormLayout(self)
        rows.setContentsMargins(0, 0, 0, 0)
        for name, box in self.boxes.items():
            box.setAccessibleName(type_label(name))
            box.show_value(counts.get(name, 0))
            box.valueChanged.connect(self.changed)
            rows.addRow(plain_label(type_label(name), wrap=False), box)

    @property
    def roster(self) -> Roster:
        return {name: int(box.number) for name, box in self.boxes.items() if box.number}
