"""Keeps the beats on the map, and the selected unit's brief, in step with the plan at rest."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QObject, QTimer

from patrolcube.gui.document import Document
from patrolcube.gui.live_figures import Figures
from patrolcube.gui.map.beats import Focus
from patrolcube.gui.map.view import MapView
from patrolcube.gui.widgets import plain_label
from patrolcube.gui.worker import Worker
from patrolcube.solver.analysis.beats import Brief, beat_areas, unit_briefs
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.town.areas import Area
from patrolcube.wording import brief_line

_REST_MS = 120


class _Beats(NamedTuple):
    evaluation: Evaluation
    areas: tuple[Area | None, ...]
    briefs: tuple[Brief, ...]


class BeatKeeper(QObject):
    def __init__(self, document: Document, view: MapView) -> None:
        super().__init__(document)
        self.brief = plain_label(scale=0.9)
        self.brief.setFixedHeight(4 * self.brief.fontMetrics().lineSpacing())  # steady in a drag
        self.brief.hide()
        self._document, self._view, self._outlined = document, view, True
        self._wanted: Evaluation | None = None
        self._beats: _Beats | None = None
        self._worker = Worker(self)
        self._rest = QTimer(self, interval=_REST_MS, singleShot=True)
        self._rest.timeout.connect(self._work_out)
        document.selection_changed.connect(self._show)

    def show_figures(self, figures: Figures | None) -> None:
        """The old beats stay until the new are ready, unless they are of other units."""
        self._wanted = wanted = figures.shown if figures else None
        self._worker.cancel()
        if self._beats and (wanted is None or len(wanted.plan) != len(self._beats.areas)):
            self._adopt(None)
        self._rest.start()

    def set_outlined(self, outlined: bool) -> None:
        self._outlined = outlined
        self._show()

    def _work_out(self) -> None:
        if (found := self._wanted) and not self._document.signalsBlocked():
            self._worker.submit(
                lambda _: _Beats(found, beat_areas(found.problem, found.plan), unit_briefs(found)),
                self._adopt,
            )

    def _adopt(self, beats: _Beats | None) -> None:
        self._beats = beats
        self._show()

    def _show(self) -> None:
        beats, unit, focus = self._beats, self._document.selected, None
        if beats and unit is not None and unit < len(beats.areas):
            reach, nodes = beats.briefs[unit].reach, len(beats.evaluation.problem.network.node_xy)
            focus = Focus(beats.areas[unit], np.pad(reach, (0, nodes - len(reach))))
            self.brief.setText(brief_line(beats.evaluation.plan, unit, beats.briefs[unit]))
        self.brief.setVisible(focus is not None)
        self._view.show_beats(beats.areas if beats and self._outlined else (), focus)
