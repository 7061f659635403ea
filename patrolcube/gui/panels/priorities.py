"""The table in which priorities are named and given their shares of the calls."""

from collections.abc import Sequence

from PySide6.QtWidgets import (
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from patrolcube.errors import InputError
from patrolcube.gui.widgets import NumberBox, hbox, push_button, quiet_label, vbox
from patrolcube.solver.priority import Priority
from patrolcube.solver.service import MAX_PRIORITIES, priority_shares
from patrolcube.wording.words import tr

NAME, SHARE = range(2)
ROUNDING_PERCENT = 0.11
"""Three thirds typed as 33.3% are near enough."""


def share_box(percent: float) -> NumberBox:
    """A box for a priority's per cent of the calls."""
    box = NumberBox(0.01, 100, decimals=2)
    box.setSuffix("%")
    box.setValue(percent)
    return box


def check_names_and_shares(priorities: Sequence[tuple[str, float]]) -> None:
    """Each is a name and a per cent of the calls, as typed."""
    names = {name.casefold() for name, _ in priorities}
    if "" in names or len(names) < len(priorities):
        raise InputError(tr("Give every priority a name of its own."))
    total = sum(percent for _, percent in priorities)
    if priorities and abs(total - 100) > ROUNDING_PERCENT:
        raise InputError(tr("The shares add up to {total:g}%. Make them 100%.", total=total))


class PriorityTable(QWidget):
    def __init__(self, priorities: tuple[Priority, ...]) -> None:
        super().__init__()
        self.table = QTableWidget(0, 2)
        self.table.setAccessibleName(tr("Priorities, the most urgent first"))
        self.table.setTabKeyNavigation(False)  # or Tab would never leave it
        self.table.setHorizontalHeaderLabels([tr("Name"), tr("Share of calls")])
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.add = push_button(tr("Add"), self._add)
        self.remove = push_button(tr("Remove"), self._remove)
        for name, share in priority_shares(priorities):
            self._add_row(name, 100 * share)
        self._given, self._as_shown = priorities, self._rows()
        note = quiet_label(tr("Where calls wait, the most urgent is answered first."))
        vbox(self.table, hbox(note, self.add, self.remove, grow=note), on=self, tight=True)
        self._enable_buttons()

    def read(self) -> tuple[Priority, ...]:
        rows = self._rows()
        if rows == self._as_shown:
            return self._given  # not rounded by a mere look
        check_names_and_shares(rows)
        return tuple(Priority(name, percent) for name, percent in rows)

    def _rows(self) -> list[tuple[str, float]]:
        table, cell = self.table, self.table.model().index
        return [
            (cell(row, NAME).data().strip(), table.cellWidget(row, SHARE).property("value"))
            for row in range(table.rowCount())
        ]

    def _add(self) -> None:
        rows = self._rows()
        self._add_row(tr("Priority {n}", n=len(rows) + 1), 100 - sum(share for _, share in rows))
        self.table.setCurrentCell(len(rows), NAME)
        self._enable_buttons()

    def _remove(self) -> None:
        chosen = self.table.currentRow()
        self.table.removeRow(chosen if chosen >= 0 else self.table.rowCount() - 1)
        self._enable_buttons()

    def _add_row(self, name: str, percent: float) -> None:
        share = share_box(percent)
        share.setAccessibleName(tr("Share of calls"))
        row = self.table.rowCount()
        self.table.insertRow(row)
        self.table.setItem(row, NAME, QTableWidgetItem(name))
        self.table.setCellWidget(row, SHARE, share)

    def _enable_buttons(self) -> None:
        self.add.setEnabled(self.table.rowCount() < MAX_PRIORITIES)
        self.remove.setEnabled(self.table.rowCount() > 0)
