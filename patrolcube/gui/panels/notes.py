"""The notes on a plan's figures, folded so that they leave room for the list of units."""

from collections.abc import Sequence
from itertools import accumulate

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QToolButton, QWidget

from patrolcube.gui import dialogs
from patrolcube.gui.widgets import quiet_label, vbox
from patrolcube.wording.words import tr, tr_count

_ROOM_IN_LETTERS = 200
"""About four lines of the side panel."""


class Notes(QWidget):
    """Shows as many notes as fit, and a button for the rest."""

    def __init__(self) -> None:
        super().__init__()
        self.label, self.more = quiet_label(), QToolButton()
        self.more.setFont(self.label.font())
        self.more.clicked.connect(self._list_folded)
        self.folded: Sequence[str] = ()
        layout = vbox(self.label, self.more, on=self, tight=True)
        layout.setSpacing(2)
        layout.setAlignment(self.more, Qt.AlignmentFlag.AlignLeft)

    def tell(self, pressing: Sequence[str], others: Sequence[str] = (), above: str = "") -> None:
        """`pressing` notes are never folded. The text `above` the notes takes of their room."""
        room = _ROOM_IN_LETTERS - len(above) - sum(map(len, pressing))
        fitting = sum(letters <= room for letters in accumulate(map(len, others)))
        self.label.setText("\n".join([*pressing, *others[:fitting]]))
        self.label.setVisible(bool(self.label.text()))
        self.folded = others[fitting:]
        self.more.setText(tr_count("{n} more note…", "{n} more notes…", len(self.folded)))
        self.more.setVisible(bool(self.folded))
        self.setVisible(bool(pressing or others))

    def text(self) -> str:
        """That of the notes on show."""
        return self.label.text()

    def _list_folded(self) -> None:
        dialogs.list_notes(self, tr("Notes"), {tr("About these figures"): self.folded})
