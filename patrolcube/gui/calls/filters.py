"""Ticks that choose which rows of a log to keep, by the values in any column."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from patrolcube.api.calls import CallSource
from patrolcube.gui.widgets import hbox, push_button, quiet_label, vbox
from patrolcube.solver.call_options import Filter
from patrolcube.wording.words import tr

_VALUE = Qt.ItemDataRole.UserRole


class FilterEditor(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._source: CallSource | None = None
        self._filters: dict[str, Filter] = {}
        self.column = QComboBox(placeholderText=tr("Choose a column"))
        self.column.setAccessibleName(tr("Column to filter on"))
        self.column.currentIndexChanged.connect(self._list_values)
        self.values = QListWidget()
        self.values.setAccessibleName(tr("Value"))
        self.values.itemChanged.connect(self._follow_tick)
        self.all = push_button(tr("All"), lambda: self._tick_every(ticked=True))
        self.none = push_button(tr("None"), lambda: self._tick_every(ticked=False))
        self._summary = quiet_label(tr("Untick the values whose rows you want to leave out."))
        note = quiet_label(tr("Listed: the commonest values in the first rows."))
        vbox(self.column, self.values, hbox(self.all, self.none), self._summary, note, on=self)

    def offer(self, source: CallSource, filters: tuple[Filter, ...]) -> None:
        self._source, self._filters = source, {rule.heading: rule for rule in filters}
        self.column.clear()
        self.column.addItems(source.headings)
        if filters:
            self.column.setCurrentText(filters[0].heading)
            self._sum_up()

    def read(self) -> tuple[Filter, ...]:
        return tuple(self._filters.values())

    def _list_values(self) -> None:
        self.values.clear()
        if (source := self._source) and self.column.currentIndex() >= 0:
            self._show_values(source.values(self.column.currentText()))

    def _show_values(self, counts: list[tuple[str, int]]) -> None:
        rule = self._rule()
        for value, count in counts:
            shown = " ".join(value.split()) or tr("(blank)")
            item = QListWidgetItem(tr("{value} ({n:,})", value=shown, n=count))
            item.setData(_VALUE, value)
            item.setCheckState(_state(ticked=(value in rule.values) == rule.keep))
            self.values.addItem(item)

    def _rule(self) -> Filter:
        heading = self.column.currentText()
        return self._filters.get(heading, Filter(heading, frozenset(), keep=False))

    def _follow_tick(self, item: QListWidgetItem) -> None:
        rule = self._rule()
        self._set(frozenset(rule.values) ^ {item.data(_VALUE)}, keep=rule.keep)

    def _tick_every(self, *, ticked: bool) -> None:
        """Values too rare to be listed go the same way."""
        if self.column.currentIndex() < 0:
            return
        with QSignalBlocker(self.values):
            for row in range(self.values.count()):
                self.values.item(row).setCheckState(_state(ticked=ticked))
        self._set(frozenset(), keep=not ticked)

    def _set(self, values: frozenset[str], *, keep: bool) -> None:
        heading = self.column.currentText()
        self._filters[heading] = Filter(heading, values, keep=keep)
        if not keep and not values:
            del self._filters[heading]
        self._sum_up()
        self.changed.emit()

    def _sum_up(self) -> None:
        filtered = tr("Filtered on: {columns}.", columns=", ".join(self._filters))
        self._summary.setText(filtered if self._filters else tr("No filter is set."))


def _state(*, ticked: bool) -> Qt.CheckState:
    return Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked
