from PySide6.QtWidgets import QComboBox

from patrolcube.gui.document import Document
from patrolcube.gui.widgets import plain_tooltip
from patrolcube.solver.editing.shifts import with_shift_shown
from patrolcube.solver.project import Project
from patrolcube.words import tr

_WIDTH_PX = 130


class ShiftChooser(QComboBox):
    def __init__(self, document: Document) -> None:
        super().__init__(placeholderText=tr("No shifts"))
        self._document = document
        self.setAccessibleName(tr("Shift"))
        self.setFixedWidth(_WIDTH_PX)
        self.textActivated.connect(self._switch)
        document.changed.connect(self._show)

    def _switch(self, name: str) -> None:
        document, was_saved = self._document, not self._document.modified
        document.select(None)
        document.edit(tr("Show another shift"), lambda project: with_shift_shown(project, name))
        if was_saved:  # looking at another shift is nothing to save
            document.history.setClean()

    def _show(self, project: Project) -> None:
        names, shown = [shift.name for shift in project.shifts], project.shift
        if names != [self.itemText(index) for index in range(self.count())]:
            self.clear()
            self.addItems(names)
        self.setCurrentIndex(names.index(shown.name) if shown else -1)
        self.setToolTip(plain_tooltip(shown.label if shown else tr("Add some in the Shifts menu.")))
