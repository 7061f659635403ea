"""Travel time and calls reached against the number of units."""

from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QWidget

from patrolcube.gui.plotting import set_title, still_plot
from patrolcube.gui.widgets import status_colour
from patrolcube.solver.advice.sizing import SizePoint
from patrolcube.solver.problem import Targets
from patrolcube.words import tr

_MOST_TICKS = 12


class SizingPlots(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._plots = [still_plot(self.palette(), tr("units of this type")) for _ in range(2)]
        ink = self.palette().windowText().color()
        line = pg.mkPen(self.palette().mid().color(), width=2)
        self.travel, self.reached = (plot.plot(pen=line, antialias=True) for plot in self._plots)
        self._target = self._plots[1].addLine(y=0, pen=pg.mkPen(ink, style=Qt.PenStyle.DashLine))
        answer = pg.mkPen(status_colour(self, True), width=2)
        self._answers = [plot.addLine(x=0, pen=answer) for plot in self._plots]
        self._plots[1].setYRange(0, 100)
        set_title(self._plots[0], tr("Mean travel time (min)"))
        set_title(self._plots[1], tr("Calls reached in time (%)"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for plot in self._plots:
            layout.addWidget(plot)

    def show_points(
        self, points: Sequence[SizePoint], targets: Targets, answer: SizePoint | None
    ) -> None:
        points = sorted(points, key=lambda point: point.count)
        counts, figures = [point.count for point in points], [p.evaluation for p in points]
        marks = {
            "symbol": ["o" if figure.feasible else "x" for figure in figures],
            "symbolBrush": [status_colour(self, figure.feasible) for figure in figures],
            "symbolPen": None,
            "symbolSize": 11,
        }
        self.travel.setData(counts, [figure.mean_travel_min for figure in figures], **marks)
        self.reached.setData(counts, [100 * figure.reached_share for figure in figures], **marks)
        self._target.setValue(100 * targets.reached)
        self._target.setVisible(targets.reached > 0)
        low, high = min(counts, default=0), max(counts, default=10)
        ticks = [(n, str(n)) for n in range(low, high + 1, 1 + (high - low) // _MOST_TICKS)]
        for plot, line in zip(self._plots, self._answers, strict=True):
            plot.setXRange(low - 0.5, high + 0.5)
            plot.getAxis("bottom").setTicks([ticks])
            line.setVisible(answer is not None)
            line.setValue(answer.count if answer else low)
