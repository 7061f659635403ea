"""The names of the station and the town, the logo, the paper, and the sections to print."""

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QPushButton,
    QWidget,
)

from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.dialogs import EditDialog
from patrolcube.gui.widgets import ok_or_cancel, strong_label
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
        self.sections = {section: QCheckBox(label) for section, label in _labels().items()}
        self._buttons = ok_or_cancel(self)
        form = QFormLayout(self)
        form.addRow(tr("Station"), self.station)
        form.addRow(tr("Town"), self.town)
        form.addRow(tr("Logo"), self.logo)
        form.addRow(tr("Paper"), self.paper)
        heading = strong_label(tr("What to print"))
        heading.setContentsMargins(0, 8, 0, 0)
        form.addRow(heading)
        for section, box in self.sections.items():
            box.setChecked(section in setup.sections)
            box.toggled.connect(self._refresh)
            form.addRow(box)
        form.addRow(self._buttons)
        self.setMinimumWidth(420)
        self._refresh()

    def edited(self) -> Project:
        title = self.town.text().strip() or self._project.title
        return self._project.edited(title=title, report=self._setup())

    def _setup(self) -> ReportSetup:
        return ReportSetup(
            station=self.station.text().strip(),
            logo=self._logo,
            paper=list(Paper)[self.paper.currentIndex()],
            sections=frozenset(
                section for section, box in self.sections.items() if box.isChecked()
            ),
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
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(
            bool(self._setup().sections)
        )


def _labels() -> dict[Section, str]:
    return {
        Section.SUMMARY: tr("One page for the chief"),
        Section.POSTS: tr("Posts, workloads and backups"),
        Section.STREETS: tr("The worst-served streets, and exemptions"),
        Section.COMPARISON: tr("The comparison and the what-ifs"),
        Section.WEEK: tr("The week, if there are tours"),
        Section.SHEETS: tr("A sheet for each unit"),
        Section.METHOD: tr("Inputs and method"),
    }
