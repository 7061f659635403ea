"""The parts of the window that commands act on, and the states that they share."""

from dataclasses import dataclass

from PySide6.QtWidgets import QMainWindow

from patrolcube.gui.advice.adviser import Adviser
from patrolcube.gui.document import Document
from patrolcube.gui.files import Files
from patrolcube.gui.optimiser import Optimiser
from patrolcube.gui.output.printing import Printing
from patrolcube.gui.workspace import Workspace


@dataclass(frozen=True, kw_only=True)
class Parts:
    window: QMainWindow
    document: Document
    workspace: Workspace
    files: Files
    optimiser: Optimiser
    adviser: Adviser
    printing: Printing

    def idle(self) -> bool:
        return not self.optimiser.running and not self.files.worker.busy

    def editable(self) -> bool:
        """Not in mid-drag either, when an edit would pull the plan from under the mouse."""
        document = self.document
        return document.is_open and self.idle() and document.shown_plan is document.project.plan

    def has_plan(self) -> bool:
        return self.editable() and bool(self.document.project.plan)

    def has_selection(self) -> bool:
        return self.editable() and self.document.selected is not None
