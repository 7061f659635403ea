"""A dialog that makes one edit."""

from PySide6.QtWidgets import QDialog

from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.solver.project import Project


class EditDialog(QDialog):
    """Stays open, with all that was typed, for as long as the edit would be refused."""

    def edited(self) -> Project:
        raise NotImplementedError

    def edit(self, document: Document, description: str) -> None:
        if self.exec():
            document.edit(description, lambda _: self.edited())
        self.deleteLater()

    def accept(self) -> None:
        try:
            self.edited()
        except InputError as error:
            dialogs.warn(self, str(error))
        else:
            super().accept()
