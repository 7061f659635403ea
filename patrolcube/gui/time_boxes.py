"""Boxes for a date and for a time of day, which can be typed in full."""

from collections.abc import Callable
from datetime import date

from PySide6.QtCore import QDate, QSignalBlocker, QTime
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDateTimeEdit

from patrolcube.solver.hours import DAY_MIN


class _TypedInFull(QDateTimeEdit):
    """Left to itself, Qt drops parts of what is typed, and silently keeps the old ones."""

    def __init__(self, name: str, form: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setDisplayFormat(form)
        self.setKeyboardTracking(False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        selected = self.lineEdit().selectedText()
        if event.text().isdigit() and selected == self.text():
            self.setSelectedSection(self.sectionAt(0))
        if not (selected and event.text() in ("-", ":")):  # a full part has already moved on
            super().keyPressEvent(event)


class DateBox(_TypedInFull):
    def __init__(self, name: str, day: date) -> None:
        super().__init__(name, "yyyy-MM-dd")
        self.setDate(QDate(day.year, day.month, day.day))
        self.setCalendarPopup(True)

    @property
    def day(self) -> date:
        return date(self.date().year(), self.date().month(), self.date().day())


class ClockBox(_TypedInFull):
    def __init__(self, name: str, on_edit: Callable[[], object] = lambda: None) -> None:
        super().__init__(name, "HH:mm")
        self.setWrapping(True)
        self.timeChanged.connect(lambda _: on_edit())

    @property
    def minute(self) -> int:
        return 60 * self.time().hour() + self.time().minute()

    def show_minute(self, minute: float) -> None:
        with QSignalBlocker(self):
            self.setTime(QTime(*divmod(round(minute) % DAY_MIN, 60)))
