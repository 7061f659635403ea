from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QHBoxLayout, QLineEdit, QWidget

from patrolcube.solver.shift import Hours, Shift, day_names
from patrolcube.words import tr


class ShiftForm(QWidget):
    """One shift's name, days and hours."""

    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.name = QLineEdit(maxLength=40)
        self.days = [QCheckBox(name) for name in day_names()]
        self.start, self.end = QComboBox(), QComboBox()
        self.name.textEdited.connect(self.edited)
        days = QHBoxLayout()
        for day in self.days:
            day.clicked.connect(self.edited)
            days.addWidget(day)
        for box, choices in ((self.start, 24), (self.end, 25)):
            box.addItems([f"{hour:02}:00" for hour in range(choices)])
            box.activated.connect(self.edited)
        layout = QFormLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addRow(tr("Name"), self.name)
        layout.addRow(tr("Begins on"), days)
        layout.addRow(tr("From"), self.start)
        layout.addRow(tr("Until"), self.end)

    def read(self) -> Shift:
        days = frozenset(day for day, box in enumerate(self.days) if box.isChecked())
        hours = Hours(self.start.currentIndex(), self.end.currentIndex(), days)
        return Shift(self.name.text().strip(), hours)

    def fill(self, shift: Shift) -> None:
        self.name.setText(shift.name)
        self.start.setCurrentIndex(shift.hours.start)
        self.end.setCurrentIndex(shift.hours.end)
        for day, box in enumerate(self.days):
            box.setChecked(day in shift.hours.days)
