"""A strip above the map for news that must be seen but need not stop the work."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QToolButton

from patrolcube.gui.widgets import plain_label
from patrolcube.words import tr


class Notice(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setBackgroundRole(QPalette.ColorRole.AlternateBase)
        self.setAutoFillBackground(True)
        self.label = plain_label()
        self.button = QPushButton(tr("Apply"))
        self.button.clicked.connect(lambda: self._apply and self._apply())
        self._apply: Callable[[], None] | None = None
        close = QToolButton(autoRaise=True)
        close.setText(tr("Close"))
        close.clicked.connect(self.hide)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 4, 4, 4)
        layout.addWidget(self.label, 1)
        layout.addWidget(self.button, alignment=Qt.AlignmentFlag.AlignTop)
        layout.addWidget(close, alignment=Qt.AlignmentFlag.AlignTop)
        self.hide()

    def tell(self, text: str, *, apply: Callable[[], None] | None = None) -> None:
        self._apply = apply
        self.button.setVisible(apply is not None)
        self.label.setText(text)
        self.setVisible(bool(text))
