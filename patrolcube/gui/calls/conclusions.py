"""What the importer concluded, laid out for the user to check before accepting it."""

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


class HourChart(QWidget):
    """A bar for each hour of the day, in which a wrong clock shows at a glance."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Calls by hour of the day"))
        self.setMinimumSize(240, 110)
        self.counts: list[int] = []

    def show_counts(self, counts: Ints | None) -> None:
        self.counts = [] if counts is None else counts.tolist()
        self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        line_px, hour_px = self.fontMetrics().height(), self.width() / 24
        base = self.height() - line_px
        with QPainter(self) as painter:
            if not any(self.counts):
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, tr("No times of day"))
                return
            painter.drawText(0, line_px - 3, self.accessibleName())
            for hour, count in enumerate(self.counts):
                height = (base - line_px - 4) * count / max(self.counts)
                bar = QRectF(hour * hour_px, base - height, hour_px - 2, height)
                painter.fillRect(bar, status_colour(self, good=True))
                if hour % 3 == 0:
                    painter.drawText(int(bar.left()), self.height() - 3, f"{hour:02}")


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
        vbox(heading, self.list, hbox(self.up, self.down), on=self, tight=True)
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
