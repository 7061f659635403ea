"""The names of the station and the town, the logo and the paper."""

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QLineEdit,
    QPushButton,
    QWidget,
)

from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.dialogs import EditDialog
from patrolcube.gui.widgets import ok_or_cancel
from patrolcube.report.logo import read_logo
from patrolcube.solver.project import Project
from patrolcube.solver.report_setup import Paper, ReportSetup, Section
from patrolcube.wording.words import tr


class ReportSetupDialog(EditDialog):
    def __init__(self, project: Project, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Report set-up"))
        setup = project.report
        self._project, self._logo, self.town = project, setup.logo, QLineEdit(project.title)
        self.station, self.logo, self.paper = QLineEdit(setup.station), QPushButton(), QComboBox()
        self.logo.setAutoDefault(False)
        self.logo.clicked.connect(self._change_logo)
        self.paper.addItems(["A4", tr("Letter")])
        self.paper.setCurrentIndex(list(Paper).index(setup.paper))
        self.keeps_sections = QCheckBox(tr("Keep the choice of sections saved in this project"))
        self.keeps_sections.setChecked(True)
        form = QFormLayout(self)
        form.addRow(tr("Station"), self.station)
        form.addRow(tr("Town"), self.town)
        form.addRow(tr("Logo"), self.logo)
        form.addRow(tr("Paper"), self.paper)
        if setup.omits_sections:
            form.addRow(self.keeps_sections)
        form.addRow(ok_or_cancel(self))
        self.setMinimumWidth(420)
        self._refresh()

    def edited(self) -> Project:
        title = self.town.text().strip() or self._project.title
        return self._project.edited(title=title, report=self._setup())

    def _setup(self) -> ReportSetup:
        is_kept = self.keeps_sections.isChecked()
        return ReportSetup(
            station=self.station.text().strip(),
            logo=self._logo,
            paper=list(Paper)[self.paper.currentIndex()],
            sections=self._project.report.sections if is_kept else frozenset(Section),
        )

    def _change_logo(self) -> None:
        if self._logo:
            self._logo = None
        elif path := dialogs.file_to_open(
            self, tr("Logo"), tr("Pictures"), (".png", ".jpg", ".jpeg")
        ):
            try:
                self._logo = read_logo(path)
            except InputError as error:
                dialogs.warn(self, str(error))
        self._refresh()

    def _refresh(self) -> None:
        self.logo.setText(tr("Remove") if self._logo else tr("Choose a picture…"))
