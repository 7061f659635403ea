"""Where shifts are added, named, changed and removed."""

from functools import partial
from itertools import count

from PySide6.QtCore import QSignalBlocker, QTime, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QTimeEdit,
    QWidget,
)

from patrolcube.api.calls import calls_by_hour_of_week
from patrolcube.api.edits import add_shift, usual_shifts, with_shift_changed, with_shift_removed
from patrolcube.errors import InputError
from patrolcube.gui.colours import tint
from patrolcube.gui.document import Change
from patrolcube.gui.shifts.chart import WeekChart
from patrolcube.gui.widgets import hbox, ok_or_cancel, plain_label, push_button, strong_label, vbox
from patrolcube.solver.hours import DAY_MIN, Hours, day_names
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Shift
from patrolcube.wording.words import tr

Button = QDialogButtonBox.StandardButton


class ShiftsDialog(QDialog):
    """Adds, changes and removes shifts in `project`, a copy that Cancel discards."""

    def __init__(self, project: Project, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Shifts"))
        self.project = project
        self.list, self.form = QListWidget(), ShiftForm()
        self.list.setAccessibleName(tr("Shifts"))
        self.add = push_button(tr("Add a shift"), self._add_one)
        self.usual = push_button(tr("Add the usual three"), self._add_usual)
        self.remove = push_button(tr("Remove"), self._remove)
        self.buttons = ok_or_cancel(self)
        self.note, self.fault = plain_label(), plain_label()
        calls = calls_by_hour_of_week(project.calls, project.problem)
        self._chart = WeekChart(calls)
        self._arrange(
            tr("Calls by weekday and hour (at most {most:,})", most=calls.max())
            if calls.any()
            else tr("Import a call log with times of day to see when calls come.")
        )
        self.list.currentRowChanged.connect(self._select)
        self.form.edited.connect(self._take_form)
        self._list(project.shift_index)

    def _arrange(self, heading: str) -> None:
        tint(self.fault, good=False)
        self.list.setFixedWidth(190)
        self.note.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        left = vbox(self.list, self.add, self.usual, self.remove)
        details = (self.form, self.note, self.fault)
        right = vbox(strong_label(heading), self._chart, *details, grow=self._chart)
        vbox(hbox(left, right, grow=right), self.buttons, on=self)

    @property
    def _selected(self) -> Shift | None:
        row = self.list.currentRow()
        return (
            self.project.station.shifts[row] if 0 <= row < len(self.project.shift_names) else None
        )

    def _add_one(self) -> None:
        taken = {name.casefold() for name in self.project.shift_names}
        names = (tr("Shift {number}", number=number) for number in count(1))
        name = next(name for name in names if name.casefold() not in taken)
        start_min = self.project.station.shifts[-1].hours.end_min % DAY_MIN if taken else 6 * 60
        hours = Hours(start_min, (start_min + 8 * 60) % DAY_MIN)
        self._apply(partial(add_shift, name=name, hours=hours))
        self._list(len(taken))
        self.form.name.setFocus()
        self.form.name.selectAll()

    def _add_usual(self) -> None:
        for name, hours in usual_shifts().items():
            self._apply(partial(add_shift, name=name, hours=hours))
        self._list(0)

    def _remove(self) -> None:
        if shift := self._selected:
            self._apply(lambda project: with_shift_removed(project, shift.name))
            self._list(self.list.currentRow())

    def _take_form(self) -> None:
        if old := self._selected:
            self._apply(lambda p: with_shift_changed(p, old.name, *self.form.read()))
            self.list.currentItem().setText(self.project.shift_names[self.list.currentRow()])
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
        self.list.addItems(self.project.shift_names)
        self.list.setCurrentRow(min(row, self.list.count() - 1))
        self.usual.setEnabled(not self.project.shift_names)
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
        view = self.project.in_shift(shift.name)
        rate = view.problem.calls_per_hour
        facts = tr("{shift}: {rate:.2f} calls per hour.", shift=shift.label, rate=rate)
        self.note.setText(f"{facts} {view.log_caveat}")


class ShiftForm(QWidget):
    """One shift's name, days and hours."""

    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.name = QLineEdit(maxLength=40)
        self.days = [QCheckBox(name) for name in day_names()]
        self.start, self.end = QTimeEdit(), QTimeEdit()
        self.name.textEdited.connect(self.edited)
        for day in self.days:
            day.clicked.connect(self.edited)
        for box in (self.start, self.end):
            box.setDisplayFormat("HH:mm")
            box.setWrapping(True)
            box.setKeyboardTracking(False)
            box.timeChanged.connect(self.edited)
        layout = QFormLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addRow(tr("Name"), self.name)
        layout.addRow(tr("Begins on"), hbox(*self.days))
        self.start.setAccessibleName(tr("From"))
        self.end.setAccessibleName(tr("Until"))
        hours = hbox(self.start, plain_label("–"), self.end)
        hours.addStretch()
        layout.addRow(tr("Hours"), hours)

    def read(self) -> tuple[str, Hours]:
        days = frozenset(day for day, box in enumerate(self.days) if box.isChecked())
        start_min, end_min = (
            60 * box.time().hour() + box.time().minute() for box in (self.start, self.end)
        )
        return self.name.text(), Hours(start_min, end_min, days)

    def fill(self, shift: Shift) -> None:
        self.name.setText(shift.name)
        for clock, minute in ((self.start, shift.hours.start_min), (self.end, shift.hours.end_min)):
            with QSignalBlocker(clock):
                clock.setTime(QTime(*divmod(minute % DAY_MIN, 60)))
        for day, box in enumerate(self.days):
            box.setChecked(day in shift.hours.days)
