"""Where shifts are added, named, changed and removed."""

from functools import reduce
from itertools import count

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from patrolcube.errors import InputError
from patrolcube.gui.document import Change
from patrolcube.gui.shifts.chart import WeekChart
from patrolcube.gui.widgets import ok_or_cancel, plain_label, strong_label, tint
from patrolcube.solver.editing import shifts
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Hours, Shift, day_names
from patrolcube.words import tr

Button = QDialogButtonBox.StandardButton


class ShiftsDialog(QDialog):
    """Works on its own copy, `project`, so that Cancel loses nothing and OK is one step."""

    def __init__(self, project: Project, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Shifts"))
        self.project = project
        self.list, self.form = QListWidget(), ShiftForm()
        self.add = QPushButton(tr("Add a shift"), autoDefault=False)
        self.usual = QPushButton(tr("Add the usual three"), autoDefault=False)
        self.remove = QPushButton(tr("Remove"), autoDefault=False)
        self.buttons = ok_or_cancel(self)
        self.note, self.fault = plain_label(), plain_label()
        calls = shifts.calls_by_hour(project)
        self._chart = WeekChart(calls)
        self._arrange(
            tr("Calls by weekday and hour (darkest: {most:,})", most=calls.max())
            if calls.any()
            else tr("Import a call log with times of day to see when calls come.")
        )
        self.list.currentRowChanged.connect(self._select)
        self.form.edited.connect(self._take_form)
        self.add.clicked.connect(self._add_one)
        self.usual.clicked.connect(self._add_usual)
        self.remove.clicked.connect(self._remove)
        self._list(project.shifts.index(project.shift) if project.shift else 0)

    def _arrange(self, heading: str) -> None:
        tint(self.fault, good=False)
        self.list.setFixedWidth(190)
        self.note.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        left, right = QVBoxLayout(), QVBoxLayout()
        for widget in (self.list, self.add, self.usual, self.remove):
            left.addWidget(widget)
        for part in (strong_label(heading), self._chart, self.form, self.note, self.fault):
            right.addWidget(part, stretch=part is self._chart)
        layout = QGridLayout(self)
        layout.setHorizontalSpacing(16)
        layout.addLayout(left, 0, 0)
        layout.addLayout(right, 0, 1)
        layout.addWidget(self.buttons, 1, 0, 1, 2)

    @property
    def _selected(self) -> Shift | None:
        row = self.list.currentRow()
        return self.project.shifts[row] if 0 <= row < len(self.project.shifts) else None

    def _add_one(self) -> None:
        taken = {shift.name.casefold() for shift in self.project.shifts}
        names = (tr("Shift {number}", number=number) for number in count(1))
        name = next(name for name in names if name.casefold() not in taken)
        start = self.project.shifts[-1].hours.end % 24 if taken else 6
        shift = Shift(name, Hours(start, (start + 8) % 24))
        self._apply(lambda project: shifts.with_shift_added(project, shift))
        self._list(len(taken))
        self.form.name.setFocus()
        self.form.name.selectAll()

    def _add_usual(self) -> None:
        self._apply(lambda project: reduce(shifts.with_shift_added, shifts.usual_shifts(), project))
        self._list(0)

    def _remove(self) -> None:
        if shift := self._selected:
            self._apply(lambda project: shifts.with_shift_removed(project, shift.name))
            self._list(self.list.currentRow())

    def _take_form(self) -> None:
        if old := self._selected:
            self._apply(lambda p: shifts.with_shift_changed(p, old.name, self.form.read()))
            self.list.currentItem().setText(self.project.shifts[self.list.currentRow()].name)
            self._describe()

    def _apply(self, change: Change) -> None:
        try:
            self.project = change(self.project)
        except InputError as error:
            self._show_fault(str(error))
        else:
            self._show_fault("")

    def _show_fault(self, message: str) -> None:
        self.fault.setText(message)
        self.buttons.button(Button.Ok).setEnabled(not message)

    def _list(self, row: int) -> None:
        self.list.clear()
        self.list.addItems([shift.name for shift in self.project.shifts])
        self.list.setCurrentRow(min(row, self.list.count() - 1))
        self.usual.setEnabled(not self.project.shifts)
        self._select()

    def _select(self) -> None:
        shift = self._selected
        self.form.setEnabled(shift is not None)
        self.remove.setEnabled(shift is not None)
        if shift:
            self.form.fill(shift)
        self._show_fault("")
        self._describe()

    def _describe(self) -> None:
        shift = self._selected
        self._chart.outline(shift.hours if shift else None)
        if shift is None:
            self.note.setText(tr("With no shifts, one plan serves the whole week."))
            return
        problem = self.project.problem
        rate = (shift.duty or problem).calls_per_hour
        facts = tr("{shift}: {rate:.2f} calls per hour.", shift=shift.label, rate=rate)
        self.note.setText(f"{facts} {shifts.shift_caveat(self.project, shift)}")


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
