"""Says what a running search is doing, so that a wait is never a mystery."""

from PySide6.QtCore import QElapsedTimer, Qt, QTimer
from PySide6.QtWidgets import QLabel

from patrolcube.gui.optimiser import Optimiser
from patrolcube.solver.search.result import Progress
from patrolcube.words import tr

_PROMPT_START_S = 2
_USUAL_SEARCH_S = 15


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

    def _tell(self) -> None:
        seconds = self._clock.elapsed() // 1000
        if self._best is None:
            doing, usual_s = tr("Preparing the search…"), _PROMPT_START_S
        elif self._best.evaluation.feasible:
            doing, usual_s = tr("The targets are met. Looking for a better plan…"), _USUAL_SEARCH_S
        else:
            doing = tr("No plan meets the targets yet. Searching, then checking whether any can…")
            usual_s = _USUAL_SEARCH_S
        lines = [tr("{doing} ({seconds} s)", doing=doing, seconds=seconds)]
        if seconds >= usual_s:
            lines.append(tr("The first search on a computer needs about half a minute more."))
        self.setText(" ".join(lines))
