"""What the logged calls would have met with under the plan."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QVBoxLayout, QWidget

from patrolcube.gui.widgets import plain_label, quiet_label, strong_label
from patrolcube.solver.analysis.replay import Replay
from patrolcube.words import tr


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
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.setSpacing(10)
        layout.addWidget(strong_label(replay.title))
        layout.addLayout(table)
        layout.addWidget(quiet_label(" ".join(replay.notes)))
        layout.addWidget(buttons)
