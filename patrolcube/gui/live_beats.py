"""Keeps the beats in step with the plan on the map.

The selected unit's brief waits until the plan rests, and so do the beats of a large town.
"""

from dataclasses import replace

from PySide6.QtCore import QObject, QTimer

from patrolcube.api.studies import Beats, unit_briefs
from patrolcube.drawing.beats import BeatMarks
from patrolcube.gui.document import Document
from patrolcube.gui.live_figures import Figures
from patrolcube.gui.map.view import MapView
from patrolcube.gui.widgets import plain_label
from patrolcube.gui.worker import Worker
from patrolcube.solver.evaluation import Evaluation
from patrolcube.wording.of_plans import brief_line

_PACE_MS = 80
"""Drawing the beats for every frame of a drag would slow the figures."""
_REST_MS = 180
_MOST_CORNERS_FOLLOWED = 5000
"""With more, working out the beats takes longer than a frame, and a drag would stutter."""


class LiveBeats(QObject):
    def __init__(self, document: Document, view: MapView) -> None:
        super().__init__(document)
        self.brief = plain_label(scale=0.9)
        self.brief.setFixedHeight(4 * self.brief.fontMetrics().lineSpacing())  # steady in a drag
        self.brief.hide()
        self._document, self._view = document, view
        self._outlined, self._tinted = True, False
        self._shown: Evaluation | None = None
        self._giving_way = False
        self._drawer, self._briefer = Worker(self), Worker(self)
        self._pace = QTimer(self, interval=_PACE_MS, singleShot=True)
        self._pace.timeout.connect(self._draw)
        self._rest = QTimer(self, interval=_REST_MS, singleShot=True)
        self._rest.timeout.connect(self._come_to_rest)
        document.plan_shown.connect(self._put_off_rest)
        document.selection_changed.connect(self._follow)

    def show_figures(self, figures: Figures | None) -> None:
        self._shown = figures.shown if figures else None
        self._follow()

    def set_outlined(self, outlined: bool) -> None:
        self._outlined = outlined
        self._follow()

    def set_tinted(self, tinted: bool) -> None:
        self._tinted = tinted
        self._follow()

    def give_way_to(self, marks: BeatMarks | None) -> None:
        """Show these in place of the plan's beats, until called with None."""
        self._giving_way = marks is not None
        self._drawer.cancel()
        self._view.show_beats(marks or BeatMarks())
        self._follow()

    @property
    def _unit(self) -> int | None:
        """The selected one, if the figures have caught up with it."""
        unit, shown = self._document.selected, self._shown
        return unit if shown and unit is not None and unit < len(shown.plan) else None

    def _follow(self) -> None:
        self._briefer.cancel()
        self._rest.start()
        self.brief.setEnabled(False)  # greyed until it is true again
        if self._unit is None:
            self.brief.hide()
        if not self._shown and not self._giving_way:
            self._drawer.cancel()
            self._view.show_beats(BeatMarks())
        elif self._follows_motion and not self._pace.isActive():
            self._pace.start()

    @property
    def _follows_motion(self) -> bool:
        shown = self._shown
        return bool(shown and shown.problem.network.corner_count <= _MOST_CORNERS_FOLLOWED)

    def _put_off_rest(self) -> None:
        if self._rest.isActive():
            self._rest.start()

    def _come_to_rest(self) -> None:
        if not self._follows_motion:
            self._draw()
        self._write_brief()

    def _draw(self) -> None:
        shown, unit, style = self._shown, self._unit, (self._outlined, self._tinted)
        if shown and not self._giving_way and not self._document.signalsBlocked():
            self._drawer.submit(lambda _: _marks(shown, unit, *style), self._view.show_beats)

    def _write_brief(self) -> None:
        shown, unit = self._shown, self._unit
        if shown and unit is not None and not self._document.signalsBlocked():
            self._briefer.submit(
                lambda _: unit_briefs(shown)[unit],
                # Worded on the main thread, which sets right-to-left names apart.
                lambda brief: self._show_brief(brief_line(shown.plan, unit, brief)),
            )

    def _show_brief(self, text: str) -> None:
        self.brief.setText(text)
        self.brief.setEnabled(True)
        self.brief.show()


def _marks(shown: Evaluation, unit: int | None, outlined: bool, tinted: bool) -> BeatMarks:
    beats = Beats(shown.problem, shown.plan)
    marks = BeatMarks.of(beats, tinted=tinted) if outlined or tinted else BeatMarks()
    if unit is None:
        return marks
    return replace(marks, focus=beats.area(unit), reach=beats.reach(unit))
