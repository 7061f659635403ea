"""The staffing study over the window, for the whole week or for one shift."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialog, QTabWidget, QWidget

from patrolcube.gui.document import Document
from patrolcube.gui.staffing.one_shift import OneShiftStudy
from patrolcube.gui.staffing.whole_week import WeekStudy
from patrolcube.gui.week.view import cover_window
from patrolcube.gui.widgets import push_button, vbox
from patrolcube.wording.words import tr


class StaffingDialog(QDialog):
    tours_used = Signal()
    """The proposed tours have become the project's, and the dialog has closed."""

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self.setWindowTitle(tr("How many do we need?"))
        self.week, self.shift = WeekStudy(document), OneShiftStudy(document)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.week, tr("The whole week: tours, officers and cost"))
        self.tabs.addTab(self.shift, tr("One shift: the fewest units"))
        for study in (self.week, self.shift):
            study.buttons.addWidget(push_button(tr("Close"), self.reject))
            study.used.connect(self.accept)
        self.week.used.connect(self.tours_used)
        self.tabs.currentChanged.connect(self._turn)
        self.finished.connect(self._turn)
        vbox(self.tabs, on=self).setContentsMargins(0, 4, 0, 0)

    def ask(self, *, whole_week: bool = False) -> None:
        """Open on one shift only where nothing in the project varies through the week."""
        project = self._document.project
        varies = project.shift_names or project.calls or project.station.hourly_rates
        self.tabs.setCurrentWidget(self.week if whole_week or varies else self.shift)
        cover_window(self, self._window)
        self.open()
        self._turn()

    def _turn(self) -> None:
        """Only the study in sight may work, as they would share the processor."""
        for study in (self.week, self.shift):
            if self.isVisible() and study is self.tabs.currentWidget():
                study.enter()
            else:
                study.leave()
