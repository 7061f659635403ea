"""The toolbar's list of shifts."""

from PySide6.QtWidgets import QComboBox

from patrolcube.gui.document import Document
from patrolcube.gui.widgets import plain_tooltip
from patrolcube.solver.project import Project
from patrolcube.words import tr

_WIDTH_PX = 130


class ShiftChooser(QComboBox):
    def __init__(self, document: Document) -> None:
        super().__init__(placeholderText=tr("No shifts"))
        self.setAccessibleName(tr("Shift"))
        self.setFixedWidth(_WIDTH_PX)
        self.textActivated.connect(document.show_shift)
        document.changed.connect(self._show)

    def _show(self, project: Project) -> None:
        names = project.shift_names
        if names != tuple(map(self.itemText, range(self.count()))):
            self.clear()
            self.addItems(names)
        self.setCurrentIndex(project.shift_index if names else -1)
        self.setToolTip(plain_tooltip(project.shift.label or tr("Add some in the Shifts menu.")))
