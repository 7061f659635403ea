"""The choices that say how a log is read: its columns, places and dates."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QHBoxLayout, QLineEdit, QPushButton, QWidget

from patrolcube.gui.widgets import distance_box
from patrolcube.io.calls.columns import column_labels
from patrolcube.io.calls.source import CallSource
from patrolcube.solver.call_options import CallOptions, Filter
from patrolcube.words import tr


class ReadingForm(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.columns = {role: _narrow_box() for role in column_labels()}
        self.day_first = _narrow_box()
        self.day_first.addItem(tr("Work it out"), None)
        self.day_first.addItem(tr("Day first (31/12)"), True)
        self.day_first.addItem(tr("Month first (12/31)"), False)
        self.crs = QLineEdit(placeholderText=tr("Work it out, or e.g. EPSG:31983"))
        self.distance = distance_box(100_000)
        self.distance.show_value(CallOptions().max_distance_m)
        form = QFormLayout(self)
        form.setVerticalSpacing(4)
        for role, label in column_labels().items():
            form.addRow(label, self.columns[role])
        form.addRow(tr("Order in dates"), self.day_first)
        form.addRow(tr("Coordinate system"), self.crs)
        form.addRow(tr("Farthest from a corner"), self.distance)

    def offer(self, source: CallSource) -> None:
        for role, box in self.columns.items():
            box.addItem(tr("(none)"), None)
            for heading in source.headings:
                box.addItem(heading, heading)
            box.setCurrentIndex(max(box.findData(getattr(source.guess, role)), 0))
        for box in (*self.columns.values(), self.day_first):
            box.currentIndexChanged.connect(self.changed)
        self.crs.editingFinished.connect(self._follow_crs)
        self.distance.valueChanged.connect(self.changed)

    def read(self, filters: tuple[Filter, ...]) -> CallOptions:
        return CallOptions(
            columns={role: box.currentData() or "" for role, box in self.columns.items()},
            crs=self.crs.text().strip() or None,
            day_first=self.day_first.currentData(),
            max_distance_m=self.distance.number,
            filters=filters,
        )

    def set_day_first(self, day_first: bool) -> None:
        self.day_first.setCurrentIndex(self.day_first.findData(day_first))

    def _follow_crs(self) -> None:
        if self.crs.isModified():
            self.crs.setModified(False)
            self.changed.emit()


class DateQuestion(QWidget):
    answered = Signal(bool)
    """Whether the day comes first."""

    def __init__(self) -> None:
        super().__init__()
        self.hide()
        self.day_first = QPushButton(tr("The day (31/12)"), autoDefault=False)
        self.month_first = QPushButton(tr("The month (12/31)"), autoDefault=False)
        self.day_first.clicked.connect(lambda: self.answered.emit(True))
        self.month_first.clicked.connect(lambda: self.answered.emit(False))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.day_first)
        row.addWidget(self.month_first)


def _narrow_box() -> QComboBox:
    """A long heading must not widen the form."""
    box = QComboBox(minimumContentsLength=12)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box
