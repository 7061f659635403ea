"""The study's one-shift case: response and calls reached against the number of units."""

import math
from collections.abc import Iterable, Sequence
from functools import partial

import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QProgressBar, QPushButton, QWidget

from patrolcube.api.edits import with_outcome
from patrolcube.api.studies import SizePoint, Sizing, count_of, fewest_units
from patrolcube.gui.colours import status_colour
from patrolcube.gui.document import Document
from patrolcube.gui.plots import set_title, static_plot
from patrolcube.gui.staffing.question import TypeBox
from patrolcube.gui.widgets import hbox, plain_label, quiet_label, strong_label, vbox
from patrolcube.gui.worker import Job, Worker
from patrolcube.solver.problem import Targets
from patrolcube.solver.project import Project
from patrolcube.wording.of_caveats import dispatch_caveat
from patrolcube.wording.of_fits import basis_line
from patrolcube.wording.of_targets import verdict_line
from patrolcube.wording.words import tr

_MOST_TICKS = 12


class OneShiftStudy(QWidget):
    """Finds the fewest units for the shift in view, at its steady rate of calls."""

    used = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._points: list[SizePoint] = []
        self._sizing: Sizing | None = None
        self._asked: Project | None = None
        self._worker = Worker(self)
        self.types, self.plots = TypeBox(), SizingPlots()
        self.answer, self.reason = strong_label(scale=1.15), plain_label()
        self.shift, self.basis = plain_label(wrap=False), quiet_label()
        self._bar = QProgressBar(maximum=0, textVisible=False)
        self._key = quiet_label(
            tr("A dot is enough, and a cross is not. The line follows the quickest plans.")
        )
        self.start = QPushButton(tr("Work it out"), autoDefault=False)
        self.stop = QPushButton(tr("Stop"), autoDefault=False)
        self.use = QPushButton(tr("Use this roster and plan"), autoDefault=False)
        self._arrange()
        self.types.activated.connect(self._reset)
        self.start.clicked.connect(self._start)
        self.stop.clicked.connect(self._worker.cancel)
        self.use.clicked.connect(self._use)
        self._worker.busy_changed.connect(self._show)
        document.changed.connect(self._follow)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow(self._document.project)

    def _follow(self, project: Project) -> None:
        """Any change to the project, or a turn to another shift, makes it a new question."""
        if project is self._asked:
            return
        self._asked, self._points, self._sizing = None, [], None
        self._worker.cancel()
        if self.isVisible():
            self._asked = project
            self.types.offer(project, project.roster)
            self.shift.setText(project.shift.label)
            self.basis.setText(basis_line(project.problem.service))
            self._show()
            if sum(map(bool, project.roster.values())) == 1:  # there is no type to choose
                self._start()

    def _arrange(self) -> None:
        top = hbox(plain_label(tr("Unit type"), wrap=False), self.types, self.start, self.stop)
        top.addWidget(self._bar)
        top.addStretch()
        top.addWidget(self.shift)
        for widget in (self.plots, self._key):  # shown with the first result, and nothing jumps
            policy = widget.sizePolicy()
            policy.setRetainSizeWhenHidden(True)
            widget.setSizePolicy(policy)
        words = self.answer, self.reason, self.basis
        bottom = hbox(self._key, self.use, grow=self._key)
        vbox(top, *words, self.plots, bottom, on=self, grow=self.plots)

    def _reset(self) -> None:
        self._points, self._sizing = [], None
        self._show()

    def _start(self) -> None:
        project, type_name = self._document.project, self.types.currentData()

        def work(job: Job) -> Sizing:
            return fewest_units(project, type_name, stop=job.should_stop, on_point=job.report)

        self._reset()
        self._worker.submit(work, self._finish, self._add)

    def _add(self, point: SizePoint) -> None:
        self._points = [*(old for old in self._points if old.count != point.count), point]
        self._show()

    def _finish(self, sizing: Sizing) -> None:
        self._sizing = sizing
        self._show()

    def _use(self) -> None:
        if fewest := self._fewest():
            change = partial(with_outcome, evaluation=fewest.evaluation)
            self.used.emit()  # first, or the edit would start the study again
            self._document.edit(tr("Use the fewest units"), change)

    def _fewest(self) -> SizePoint | None:
        enough = (point for point in self._points if point.enough)
        return min(enough, key=lambda point: point.count, default=None)

    def _show(self) -> None:
        busy, fewest = self._worker.busy, self._fewest()
        self.types.setEnabled(not busy)
        self.start.setEnabled(not busy)
        self.stop.setEnabled(busy)
        self.use.setEnabled(fewest is not None)
        self.answer.setText(self._words(fewest))
        self.reason.setText(self._why_not_fewer(fewest) if fewest else "")
        self._bar.setVisible(busy)
        for widget in (self.plots, self._key):
            widget.setVisible(bool(self._points))
        self.plots.show_points(self._points, self._document.project.problem.targets, fewest)

    def _words(self, fewest: SizePoint | None) -> str:
        units = self._in_words(fewest.count) if fewest else ""
        if self._worker.busy:
            if fewest:
                return tr("{units} would do. Trying other numbers…", units=units)
            if not self._points:
                return tr("Preparing the search. The first on a computer can need half a minute…")
            return tr("Searching for a plan with each number of units…")
        if self._sizing:
            if fewest and not fewest.evaluation.problem.has_targets and self._sizing.today:
                return tr("The fewest found to be as quick as today: {units}.", units=units)
            if fewest:
                return tr("The fewest found to meet the targets: {units}.", units=units)
            return self._sizing.reason
        if fewest:
            return tr("{units} would do. Fewer might, as the search was stopped.", units=units)
        return tr("Choose the type to count. The other units on duty stay as they are.")

    def _why_not_fewer(self, fewest: SizePoint) -> str:
        on_duty = self._document.project.roster.get(self.types.currentData(), 0)
        lines = [tr("On duty now: {units}.", units=self._in_words(on_duty))]
        lines.append(self._sizing.against_today if self._sizing else "")
        for point in self._points:
            if point.count == fewest.count - 1 and not point.evaluation.feasible:
                units, miss = self._in_words(point.count), verdict_line(point.evaluation)
                lines.append(
                    tr("With {units}: {miss}.", units=units, miss=miss[0].lower() + miss[1:])
                )
        lines.append(dispatch_caveat(fewest.evaluation.problem, fewest.evaluation.plan))
        return " ".join(filter(None, lines))

    def _in_words(self, count: int) -> str:
        return count_of(self.types.currentData(), count)


class SizingPlots(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._plots = [static_plot(self.palette(), tr("Units of this type")) for _ in range(2)]
        ink = self.palette().windowText().color()
        line = pg.mkPen(self.palette().placeholderText().color(), width=2)
        self.quickest, self.reached = (plot.plot(pen=line, antialias=True) for plot in self._plots)
        self.response = self._plots[0].plot(pen=None, antialias=True)
        self._target = self._plots[1].addLine(y=0, pen=pg.mkPen(ink, style=Qt.PenStyle.DashLine))
        answer = pg.mkPen(status_colour(self, True), width=2)
        self._answers = [plot.addLine(x=0, pen=answer) for plot in self._plots]
        self._plots[1].setYRange(0, 100)
        set_title(self._plots[0], tr("Mean response (min)"))
        hbox(*self._plots, on=self, tight=True)

    def show_points(
        self, points: Sequence[SizePoint], targets: Targets, answer: SizePoint | None
    ) -> None:
        points = sorted(points, key=lambda point: point.count)
        counts, figures = [point.count for point in points], [p.evaluation for p in points]
        marks = {
            "symbol": ["o" if point.enough else "x" for point in points],
            "symbolBrush": [status_colour(self, point.enough) for point in points],
            "symbolPen": None,
            "symbolSize": 11,
        }
        self.quickest.setData(counts, _plotted(point.quickest_min for point in points))
        self.response.setData(counts, _plotted(f.mean_response_min for f in figures), **marks)
        self.reached.setData(counts, [100 * figure.reached_share for figure in figures], **marks)
        title = tr("Calls reached within {minutes:g} min (%)", minutes=targets.t_max_min)
        set_title(self._plots[1], title)
        self._target.setValue(100 * targets.reached)
        self._target.setVisible(targets.reached > 0)
        low, high = min(counts, default=0), max(counts, default=10)
        ticks = [(n, str(n)) for n in range(low, high + 1, 1 + (high - low) // _MOST_TICKS)]
        for plot, line in zip(self._plots, self._answers, strict=True):
            plot.setXRange(low - 0.5, high + 0.5)
            plot.getAxis("bottom").setTicks([ticks])
            line.setVisible(answer is not None)
            line.setValue(answer.count if answer else low)


def _plotted(minutes: Iterable[float]) -> list[float]:
    """An overloaded queue has no response time, and leaves a gap."""
    return [each if math.isfinite(each) else math.nan for each in minutes]
