"""The main window."""

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QCloseEvent, QShowEvent
from PySide6.QtWidgets import QMainWindow

from patrolcube.gui import dialogs
from patrolcube.gui.advice.adviser import Adviser
from patrolcube.gui.colours import recolour_labels
from patrolcube.gui.document import Document
from patrolcube.gui.files import Files
from patrolcube.gui.live_figures import LiveFigures
from patrolcube.gui.menus.commands import Commands
from patrolcube.gui.optimiser import Optimiser
from patrolcube.gui.output.printing import PlanOutput
from patrolcube.gui.plots import recolour_plots
from patrolcube.gui.preferences import remember_layout, restore_layout
from patrolcube.gui.questions import QuestionPages
from patrolcube.gui.worker import Worker
from patrolcube.gui.workspace import Workspace


class MainWindow(QMainWindow):
    """Creates the document, the background workers, the pages and the menus."""

    def __init__(self) -> None:
        super().__init__()
        self.document = document = Document(self)
        self.figures = LiveFigures(document)
        self.optimiser = Optimiser(document)
        self.adviser = Adviser(document, self.optimiser)
        self.files = Files(document, self)
        self.output = PlanOutput(document, self)
        self.workspace = Workspace(document, self.figures, self.optimiser, self.adviser)
        self.pages = QuestionPages(document, self.workspace)
        self.commands = Commands(
            self, document, self.pages, self.files, self.optimiser, self.adviser, self.output
        )
        self.setCentralWidget(self.pages)
        self.setWindowTitle("PatrolCube[*]")
        self.resize(1366, 740)

        for signal in (document.changed, document.saved, document.history.cleanChanged):
            signal.connect(self._show_title)
        for worker in self.findChildren(Worker):
            worker.refused.connect(self._warn)
        document.refused.connect(self._warn)
        self.output.announced.connect(self.workspace.notice.tell)

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():  # and not on coming back from the task bar
            QTimer.singleShot(0, self, lambda: restore_layout(self, self.workspace))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            QTimer.singleShot(0, self, self._recolour)  # once every child has the new palette

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.files.may_discard():
            self.retire()
        else:
            event.ignore()

    def retire(self) -> None:
        remember_layout(self, self.workspace)
        self.hide()  # work that cannot be interrupted, such as compiling, ends out of sight
        self.document.blockSignals(True)
        self.document.history.blockSignals(True)
        for worker in self.findChildren(Worker):
            worker.close()

    def _recolour(self) -> None:
        recolour_labels(self)
        recolour_plots(self)
        self.workspace.plots.recolour()

    def _warn(self, message: str) -> None:
        dialogs.warn(self, message)

    def _show_title(self) -> None:
        document = self.document
        name = document.path.name if document.path else document.project.title
        self.setWindowTitle(f"{name}[*] – PatrolCube")
        self.setWindowModified(document.modified)
