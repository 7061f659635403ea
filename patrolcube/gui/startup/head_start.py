"""Compiles the search while the user looks at the first town."""

import sys

from PySide6.QtCore import QProcess, Qt

from patrolcube.gui.startup import compile_ahead
from patrolcube.gui.window import MainWindow


class HeadStart(QProcess):
    """Runs `compile_ahead`. If that fails or is cut short, the search compiles what is missing."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self.setProgram(sys.executable)
        as_module = ["-P", "-m", compile_ahead.__name__]  # -P: no code from "."
        self.setArguments([compile_ahead.FROZEN_FLAG] if hasattr(sys, "frozen") else as_module)
        window.document.opened.connect(self._begin, Qt.ConnectionType.SingleShotConnection)
        window.optimiser.running_changed.connect(self.kill)  # or both would compile the same

    def end(self) -> None:
        self.kill()
        self.waitForFinished()

    def _begin(self) -> None:
        self.start()
