"""How many do we need? The staffing study, for the whole week or for one shift."""

from functools import partial

from PySide6.QtWidgets import QTabWidget

from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.staffing.one_shift import OneShiftStudy
from patrolcube.gui.staffing.whole_week import WeekStudy
from patrolcube.gui.worker import Worker
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr


class StaffingPage(QTabWidget):
    def __init__(self, document: Document) -> None:
        super().__init__(documentMode=True)
        self.week, self.shift = WeekStudy(document), OneShiftStudy(document)
        self.addTab(self.week, tr("The whole week: tours, officers and cost"))
        self.addTab(self.shift, tr("One shift: the fewest units"))
        for worker in self.findChildren(Worker):
            worker.refused.connect(partial(dialogs.warn, self))
        document.opened.connect(self._choose_study)
        self._choose_study(document.project)

    def _choose_study(self, project: Project) -> None:
        """One shift comes first only where nothing in the project varies through the week."""
        varies = project.shift_names or project.calls or project.station.hourly_rates
        self.setCurrentWidget(self.week if varies else self.shift)
