"""The widgets of the Compare dialog."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from patrolcube.drawing.change_map import ChangeMap
from patrolcube.gui.widgets import plain_tooltip
from patrolcube.words import tr

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_NARROWEST_COLUMN_PX, _WIDEST_COLUMN_PX = 70, 220


class FigureTable(QTreeWidget):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.setAccessibleName(title)
        self.setRootIsDecorated(False)
        self.setAlternatingRowColors(True)
        self.setHeaderLabel("")
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setMinimumSectionSize(_NARROWEST_COLUMN_PX)
        self.header().setMaximumSectionSize(_WIDEST_COLUMN_PX)
        self.header().setStretchLastSection(False)

    def fill(self, cells: list[list[str]]) -> None:
        """The first row is the heads."""
        self.clear()
        self.setHeaderLabels([_on_two_lines(head) for head in cells[0]])
        for texts in cells[1:]:
            row = QTreeWidgetItem(self, texts)
            row.setToolTip(0, plain_tooltip(texts[0]))
            for column in range(1, len(texts)):
                row.setTextAlignment(column, _RIGHT)
                self.headerItem().setTextAlignment(column, _RIGHT)


class ChangeView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.shown: ChangeMap | None = None
        self.setAccessibleName(tr("Map of where service gets better and worse"))
        self.setMinimumSize(440, 320)

    def display(self, change_map: ChangeMap | None) -> None:
        self.shown = change_map
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.shown:
            with QPainter(self) as painter:
                self.shown.paint(painter, QRectF(self.rect()))


def _on_two_lines(head: str) -> str:
    spaces = [index for index, letter in enumerate(head) if letter == " "]
    if not spaces:
        return head
    middle = min(spaces, key=lambda index: abs(2 * index - len(head)))
    return f"{head[:middle]}\n{head[middle + 1 :]}"
