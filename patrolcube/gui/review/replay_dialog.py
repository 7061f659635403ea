"""What the logged calls would have met under the plan."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QGridLayout, QWidget

from patrolcube.api.calls import Replay
from patrolcube.gui.widgets import close_box, plain_label, quiet_label, strong_label, vbox
from patrolcube.wording.words import tr


class ReplayDialog(QDialog):
    def __init__(self, replay: Replay, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Replay"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(480)
        table = QGridLayout()
        table.setColumnStretch(0, 1)
        for row, (label, value) in enumerate(replay.rows):
            figure = strong_label(value)
            figure.setWordWrap(False)
            table.addWidget(plain_label(label, wrap=False), row, 0)
            table.addWidget(figure, row, 1, Qt.AlignmentFlag.AlignRight)
        notes = quiet_label(" ".join(replay.notes))
        vbox(strong_label(replay.title), table, notes, close_box(self), on=self).setSpacing(10)
