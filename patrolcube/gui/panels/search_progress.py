"""A running search's status line, and plots of its best plan so far."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QElapsedTimer, Qt, QTimer
from PySide6.QtWidgets import QLabel, QWidget

from patrolcube.api.studies import Phase, Progress
from patrolcube.gui.colours import ink_of, status_colour
from patrolcube.gui.optimiser import Optimiser
from patrolcube.gui.plots import set_title, static_plot
from patrolcube.gui.widgets import hbox
from patrolcube.solver.evaluation import IN_TIME_SHARE
from patrolcube.solver.problem import Model, Problem
from patrolcube.wording.of_plans import lead_min, shows_reached
from patrolcube.wording.of_responses import leads_with_response, responses_of
from patrolcube.wording.of_targets import is_judged
from patrolcube.wording.words import tr

_PURPLE = "#b5629a"


class SearchPlots(QWidget):
    """Plots the best plan's objective and feasibility as the search runs."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(156)
        self._points: list[tuple[float, ...]] = []
        self._objective_plot, self._targets_plot = (
            static_plot(self.palette(), tr("seconds")) for _ in range(2)
        )
        self._targets_plot.setYRange(0, 100)
        self._legend = self._targets_plot.addLegend(
            offset=(-4, -4), colCount=4, labelTextSize="8pt"
        )
        self.objective = self._objective_plot.plot(antialias=True)
        self.reached, self._reached_target = self._curve_and_target(tr("Calls reached"))
        self.coverage, self._coverage_target = self._curve_and_target(tr("Well covered"))
        self.closeness, self._closeness_target = self._curve_and_target(tr("Corners with help"))
        self.in_time, self._in_time_target = self._curve_and_target(tr("Priorities on time"))
        self.recolour()

        layout = hbox(self._objective_plot, self._targets_plot, on=self)
        layout.setStretch(0, 2)
        layout.setStretch(1, 3)
        layout.setContentsMargins(4, 0, 4, 6)

    @property
    def has_points(self) -> bool:
        return bool(self._points)

    def recolour(self) -> None:
        """Take the window's present colours."""
        blue, vermilion = status_colour(self, True), status_colour(self, False)
        ink = ink_of(self.palette())
        width = 2 * self.devicePixelRatioF()  # pyqtgraph counts the screen's own pixels
        self.objective.setPen(blue, width=width)
        for curve, target, colour in (
            (self.reached, self._reached_target, blue),
            (self.coverage, self._coverage_target, ink),
            (self.closeness, self._closeness_target, vermilion),
            (self.in_time, self._in_time_target, _PURPLE),
        ):
            curve.setPen(colour, width=width)
            target.setPen(colour, style=Qt.PenStyle.DashLine)
        self._legend.setLabelTextColor(ink)
        for _, label in self._legend.items:
            label.setText(label.text, color=ink)

    def begin(self, problem: Problem) -> None:
        set_title(self._objective_plot, _objective_title(problem))
        set_title(self._targets_plot, tr("The best plan so far (%), with targets dashed"))
        self._choose_curves(problem)
        self._points = []
        self._draw()
        self.show()

    def add(self, progress: Progress) -> None:
        best = progress.evaluation
        in_time = [each.in_time_share for each in responses_of(best).values() if each.target_min]
        shares = (best.reached_share, best.coverage, best.closeness, min(in_time, default=np.nan))
        lead = best.paper_objective_m if best.problem.model == Model.PAPER else lead_min(best)
        self._points.append((progress.seconds, lead, *(100 * share for share in shares)))
        self._draw()

    def _choose_curves(self, problem: Problem) -> None:
        """Those of the targets that are set, and the share reached wherever the panel gives it."""
        targets, aims = problem.targets, any(kind.target_min for kind in problem.service.kinds)
        self._legend.clear()
        for curve, line, share in (
            (self.reached, self._reached_target, targets.reached),
            (self.coverage, self._coverage_target, targets.coverage),
            (self.closeness, self._closeness_target, 1 if targets.beta else 0),
            (self.in_time, self._in_time_target, IN_TIME_SHARE if aims else 0),
        ):
            line.setValue(100 * share)
            line.setVisible(share > 0)
            curve.setVisible(share > 0 or (curve is self.reached and shows_reached(problem)))
            if curve.isVisible():
                self._legend.addItem(curve, curve.name())
        self._targets_plot.setVisible(bool(self._legend.items))

    def _draw(self) -> None:
        curves = self.objective, self.reached, self.coverage, self.closeness, self.in_time
        seconds, *series = np.reshape(self._points, (-1, 1 + len(curves))).T
        for curve, values in zip(curves, series, strict=True):
            curve.setData(seconds, values)
        for plot in (self._objective_plot, self._targets_plot):
            plot.setXRange(0, seconds.max(initial=1))

    def _curve_and_target(self, name: str) -> tuple[pg.PlotDataItem, pg.InfiniteLine]:
        plot = self._targets_plot
        return plot.plot(name=name, antialias=True), plot.addLine(y=0)


def _objective_title(problem: Problem) -> str:
    if problem.model == Model.PAPER:
        return tr("The paper's objective (m)")
    if leads_with_response(problem):
        return tr("Mean response (min)")
    return tr("Mean travel time (min)")


class SearchStatus(QLabel):
    """Says what the running search is doing."""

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
    if not is_judged(best.evaluation):
        return tr("Looking for a quicker plan…")
    if best.evaluation.feasible:
        return tr("The targets are met. Looking for a better plan…")
    return tr("No plan meets the targets yet. Searching…")
