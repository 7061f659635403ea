"""The steps from a kept plan to the plan on the map, and the choice of how far to go."""

from functools import partial

from PySide6.QtCore import QRectF, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from patrolcube.api.steps import Steps, rank_steps, take_steps
from patrolcube.api.studies import Comparison
from patrolcube.drawing.step_curve import StepCurve
from patrolcube.drawing.theme import theme_for
from patrolcube.gui.document import Document
from patrolcube.gui.widgets import (
    FlatTable,
    hbox,
    plain_label,
    push_button,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.gui.worker import Job, Worker
from patrolcube.solver.units import Plan
from patrolcube.wording import of_steps
from patrolcube.wording.words import tr, tr_count

_PLACES, _FIGURES = (2, 3), (4, 5)
_CURVE_PX = 140


class CurveView(QWidget):
    clicked = Signal(int)
    """A number of steps."""

    def __init__(self) -> None:
        super().__init__()
        self.shown: StepCurve | None = None
        self.setAccessibleName(tr("Mean response after each step (min)"))
        self.setFixedHeight(_CURVE_PX)

    def display(self, curve: StepCurve | None) -> None:
        self.shown = curve
        self.setVisible(curve is not None)
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.shown:
            self.clicked.emit(self.shown.count_at(event.position().x(), QRectF(self.rect())))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.shown:
            with QPainter(self) as painter:
                self.shown.paint(painter, QRectF(self.rect()), theme_for(self.palette()))


class StepsPanel(QWidget):
    """Its `curve` is for the owner to place."""

    picked = Signal()
    """The choice of how far to go has changed, or its figures have arrived."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.worker = document, Worker(self)
        self._known: dict[tuple[Plan, Plan], Steps] = {}
        self._start_name = ""
        self.steps: Steps | None = None
        self.advice, self.outcome, self._notes = strong_label(), plain_label(), quiet_label()
        self.table, self.curve = FlatTable(tr("Steps")), CurveView()
        self.take = push_button(tr("Take these steps"), self._take)
        choice = hbox(self.outcome, self.take, grow=self.outcome)
        vbox(self.advice, self.table, self._notes, choice, on=self, grow=self.table)
        self.table.setColumnCount(1 + max(_FIGURES))
        self.table.wrap_columns(*_PLACES)
        self.table.itemSelectionChanged.connect(self._show_pick)
        self.curve.clicked.connect(self.pick)
        self.worker.refused.connect(self.advice.setText)

    @property
    def count(self) -> int | None:
        """How many steps the user has chosen."""
        return next((index.row() for index in self.table.selectedIndexes()), None)

    def pick(self, count: int) -> None:
        if row := self.table.topLevelItem(count):
            self.table.setCurrentItem(row)

    def follow(self, change: Comparison | None, start_name: str) -> None:
        """Show the steps of this change, as soon as they are known."""
        self.worker.cancel()
        self._start_name = start_name
        self._show(None)
        if not change:
            return
        if known := self._known.get((change.before.plan, change.after.plan)):
            self._show(known)
        else:
            self.advice.setText(tr("Ranking the moves…"))
            rank = partial(_rank, change, self._document.project.seed)
            self.worker.submit(rank, self._keep, self._show)

    def _keep(self, steps: Steps) -> None:
        self._known[steps.start.plan, steps.goal.plan] = steps
        self._show(steps)

    def _show(self, steps: Steps | None) -> None:
        self.steps, chosen = steps, self.count
        self.advice.setText(of_steps.advice_line(steps, self._start_name) if steps else "")
        self._notes.setText(" ".join(of_steps.step_notes(steps)) if steps else "")
        with QSignalBlocker(self.table):
            self.table.clear()
            if steps and steps.steps:
                self._fill(of_steps.step_table(steps, self._start_name))
                self.pick(steps.worthwhile if chosen is None else chosen)
        self.table.setHeaderHidden(not self.table.topLevelItemCount())
        self._show_pick()

    def _fill(self, cells: list[list[str]]) -> None:
        self.table.setHeaderLabels(cells[0])
        for texts in cells[1:]:
            row = QTreeWidgetItem(self.table, texts)
            for column in _FIGURES:
                row.setTextAlignment(
                    column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                )

    def _show_pick(self) -> None:
        steps, count = self.steps, self.count
        self.take.setVisible(count is not None)
        self.curve.display(StepCurve(steps, count) if steps and steps.steps else None)
        self.outcome.clear()
        if steps and count is not None:
            self.take.setText(tr_count("&Take {n} step", "&Take {n} steps", count))
            self.take.setEnabled(steps.required <= count < len(steps.steps))
            if count == len(steps.steps):
                self.outcome.setText(tr("That is the whole plan, which is already on the map."))
            elif count in (0, steps.worthwhile):
                self.outcome.setText(tr("Choose the row at which to stop."))
            else:
                self.outcome.setText(of_steps.outcome_line(steps, count))
        self.picked.emit()

    def _take(self) -> None:
        if self.steps and self.count is not None:
            take = partial(take_steps, steps=self.steps, count=self.count)
            self._document.edit(tr("Take the first steps"), take)


def _rank(change: Comparison, seed: int, job: Job) -> Steps:
    """The order and the mark are reported first, as checking every step takes longer."""
    rank = partial(rank_steps, change.before, change.after, seed=seed, stop=job.should_stop)
    job.report(rank(most_checked=0))
    return rank()
