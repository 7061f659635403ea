from PySide6.QtCore import Qt
from PySide6.QtWidgets import QProgressBar, QProgressDialog, QWidget

from patrolcube.gui.widgets import plain_label
from patrolcube.gui.worker import Worker
from patrolcube.words import tr

_STEPS = 1000


class ProgressDialog(QProgressDialog):
    """Lasts as long as the worker is busy. Modal, so that no edit overtakes the work."""

    def __init__(self, doing: str, worker: Worker, parent: QWidget) -> None:
        super().__init__("", tr("Cancel"), 0, _STEPS, parent)
        self._bar = QProgressBar(maximum=_STEPS)
        self.setBar(self._bar)
        self.setLabel(plain_label(doing))
        self.setWindowTitle("PatrolCube")
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self.setMinimumWidth(360)
        self.setMinimumDuration(300)
        self.setAutoReset(False)
        self.setValue(0)
        self.canceled.connect(worker.cancel)
        worker.busy_changed.connect(self._follow)

    def tell(self, progress: tuple[str, float]) -> None:
        what, fraction = progress
        self.setLabelText(what)
        self._bar.setValue(round(fraction * _STEPS))  # our own setValue would run the event loop

    def _follow(self, busy: bool) -> None:
        if not busy:
            self.reset()
            self.deleteLater()
