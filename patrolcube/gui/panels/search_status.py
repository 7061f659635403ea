"""Says what a running search is doing, so that a wait is never a mystery."""

from PySide6.QtCore import QElapsedTimer, Qt, QTimer
from PySide6.QtWidgets import QLabel

from patrolcube.gui.optimiser import Optimiser
from patrolcube.solver.solve import Phase, Progress
from patrolcube.words import tr


class SearchStatus(QLabel):
    def __init__(self, optimiser: Optimiser) -> None:
        super().__init__(wordWrap=True, margin=4)
        self.hide()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self._best: Progress | None = None
        self._clock = QElapsedTimer()
        self._ticks = QTimer(self, interval=250)
        self._ticks.timeout.connect(self._tell)
        optimiser.running_changed.connect(self._follow)
        optimiser.progressed.connect(self._note)

    def _follow(self, running: bool) -> None:
        self._best = None
        self.setVisible(running)
        if running:
            self._clock.start()
            self._ticks.start()
            self._tell()
        else:
            self._ticks.stop()

    def _note(self, progress: Progress) -> None:
        self._best = progress
        self._tell()

    def _tell(self) -> None:
        seconds = self._clock.elapsed() // 1000
        self.setText(tr("{doing} ({seconds} s)", doing=_doing(self._best), seconds=seconds))


def _doing(best: Progress | None) -> str:
    if best is None:
        return tr("Preparing the search. The first on a computer can need half a minute…")
    if best.phase == Phase.CHECKING:
        return tr("Checking the plan's figures, and correcting it if it misses a target…")
    if best.phase == Phase.PROVING:
        return tr("No plan was found. Working out whether any can meet the targets…")
    if best.evaluation.feasible:
        return tr("The targets are met. Looking for a better plan…")
    return tr("No plan meets the targets yet. Searching…")
