"""What the importer concluded, laid out for the user to check before accepting it."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QListWidget,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from patrolcube.gui.colours import status_colour
from patrolcube.gui.widgets import FlatTable, hbox, plain_tooltip, push_button, strong_label, vbox
from patrolcube.io.calls.conclusions import Rows
from patrolcube.solver.arrays import Ints
from patrolcube.solver.priority import Priority
from patrolcube.solver.service import priority_shares
from patrolcube.wording.words import tr

_NAME = Qt.ItemDataRole.UserRole


class TextTable(FlatTable):
    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.setSelectionMode(QTreeWidget.SelectionMode.NoSelection)
        self.header().setMaximumSectionSize(220)

    def fill(self, rows: Rows) -> None:
        """The first row is the heads."""
        self.clear()
        self.setHeaderLabels(list(rows[0]) if rows else [""])
        for cells in rows[1:]:
            row = QTreeWidgetItem(self, [" ".join(cell.split()) for cell in cells])
            for column, cell in enumerate(cells):
                row.setToolTip(column, plain_tooltip(cell))


class BarChart(QWidget):
    """Calls by hour or by week, in which a wrong clock or a gap shows at a glance."""

    def __init__(self, title: str, if_empty: str) -> None:
        super().__init__()
        self.setAccessibleName(title)
        self.setMinimumSize(240, 80)
        self.counts: list[int] = []
        self._labels: Sequence[str] = ()
        self._if_empty = if_empty

    def show_counts(self, counts: Ints | None, labels: Sequence[str] = ()) -> None:
        """There is a label for each bar. As many are shown as fit."""
        self.counts, self._labels = [] if counts is None else counts.tolist(), labels
        self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        metrics = self.fontMetrics()
        line_px, base = metrics.height(), self.height() - metrics.height()
        with QPainter(self) as painter:
            if not (most := max(self.counts, default=0)):
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, self._if_empty)
                return
            painter.drawText(0, line_px - 3, self.accessibleName())
            bar_px = self.width() / len(self.counts)
            label_px = max(map(metrics.horizontalAdvance, self._labels))
            every = math.ceil((label_px + line_px) / bar_px)
            for index, (count, label) in enumerate(zip(self.counts, self._labels, strict=True)):
                height = (base - line_px - 4) * count / most
                bar = QRectF(index * bar_px, base - height, max(0.85 * bar_px, 1), height)
                painter.fillRect(bar, status_colour(self, good=True))
                if index % every == 0 and bar.left() + label_px <= self.width():
                    painter.drawText(int(bar.left()), self.height() - 3, label)


class PriorityOrder(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.order: tuple[str, ...] = ()
        """As the user has set it; empty until then."""
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Priorities, the most urgent first"))
        self.up = push_button(tr("More urgent"), lambda: self._move(-1))
        self.down = push_button(tr("Less urgent"), lambda: self._move(1))
        self.list.currentRowChanged.connect(self._enable_buttons)
        heading = strong_label(self.list.accessibleName())
        vbox(heading, self.list, hbox(self.up, self.down), on=self, tight=True, grow=self.list)
        self.hide()

    def show_priorities(self, priorities: tuple[Priority, ...]) -> None:
        chosen = max(self.list.currentRow(), 0)
        self.list.clear()
        for row, (name, share) in enumerate(priority_shares(priorities)):
            self.list.addItem(tr("{name} ({share:.0%} of calls)", name=name, share=share))
            self.list.item(row).setData(_NAME, name)
        self.list.setCurrentRow(chosen)
        self.setVisible(bool(priorities))
        self._enable_buttons()

    def _move(self, by: int) -> None:
        row = self.list.currentRow()
        self.list.insertItem(row + by, self.list.takeItem(row))
        self.list.setCurrentRow(row + by)
        self.order = tuple(self.list.item(row).data(_NAME) for row in range(self.list.count()))
        self.changed.emit()

    def _enable_buttons(self) -> None:
        self.up.setEnabled(self.list.currentRow() > 0)
        self.down.setEnabled(0 <= self.list.currentRow() < self.list.count() - 1)
