"""The strip under the map after a search that missed the targets: why, where, and what helps."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from patrolcube.api.studies import Remedy, Verdict, far_corners
from patrolcube.gui.advice.adviser import Advice, Adviser
from patrolcube.gui.colours import tint
from patrolcube.gui.optimiser import Outcome
from patrolcube.gui.widgets import (
    hbox,
    plain_label,
    plain_tooltip,
    quiet_label,
    scrolling,
    strong_label,
    vbox,
)
from patrolcube.solver.evaluation import Evaluation
from patrolcube.wording.words import tr, tr_count

_HEIGHT_PX = 205
_MOST_CORNERS_LISTED = 500
_CORNER = Qt.ItemDataRole.UserRole


class AdvicePanel(QFrame):
    corner_chosen = Signal(int)

    def __init__(self, adviser: Adviser) -> None:
        super().__init__()
        self._adviser = adviser
        self._outcome: Outcome | None = None
        self._dismissed: Outcome | None = None
        self.verdict, self.reason = strong_label(), plain_label()
        self.corners, self.remedies = _Corners(), _Remedies(adviser)
        self.corners.list.itemClicked.connect(self._choose)
        self.corners.list.currentItemChanged.connect(self._choose)
        self.remedies.close_button.clicked.connect(self._dismiss)
        why = vbox(self.verdict, self.reason, self.corners, grow=self.corners)
        why.setSpacing(4)
        why.addStretch()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 6, 4, 6)
        layout.setSpacing(10)
        layout.addLayout(why, 2)
        layout.addWidget(self.remedies, 3)
        self.setFixedHeight(_HEIGHT_PX)
        self.hide()
        adviser.changed.connect(self._follow)

    def _follow(self) -> None:
        advice = self._adviser.advice
        if not advice or advice.outcome.result.evaluation.feasible:
            self.hide()
            return
        if advice.outcome is not self._outcome:
            self._show_outcome(advice.outcome)
        self.remedies.show_advice(advice)
        self.setVisible(advice.outcome is not self._dismissed)

    def _show_outcome(self, outcome: Outcome) -> None:
        self._outcome, result = outcome, outcome.result
        verdict = tr("No plan was found that meets every target")
        reason = tr("One may still exist: nothing proves it impossible.")
        if result.verdict == Verdict.IMPOSSIBLE:
            verdict, reason = tr("Impossible to meet the targets"), result.reason
        elif outcome.stopped:
            reason = tr("The search was stopped early. A full one may find a plan.")
        self.verdict.setText(verdict)
        tint(self.verdict, good=False)
        shown = tr("The map shows the plan that came closest.")
        if result.nearest and result.nearest.plan != result.plan:
            shown = tr("The map shows a quick plan, as chasing the targets would only slow it.")
        self.reason.setText(f"{reason} {shown}")
        self.corners.show_failing(result.evaluation)
        self.remedies.show_rows(())

    def _choose(self, item: QListWidgetItem | None) -> None:
        if item:
            self.corner_chosen.emit(item.data(_CORNER))

    def _dismiss(self) -> None:
        self._dismissed = self._outcome
        self._adviser.stop()
        self.hide()


class _Corners(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._heading, self.list = strong_label(), QListWidget()
        self.list.setAccessibleName(tr("Corners"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        vbox(self._heading, self.list, on=self, grow=self.list, tight=True).setSpacing(4)

    def show_failing(self, evaluation: Evaluation) -> None:
        count = evaluation.corners_not_close
        self.setVisible(count > 0)
        self._heading.setText(tr_count("{n} corner too far", "{n:,} corners too far", count))
        with QSignalBlocker(self.list):
            self.list.clear()
        for corner in far_corners(evaluation)[:_MOST_CORNERS_LISTED]:
            item = QListWidgetItem(evaluation.problem.network.place(corner), self.list)
            item.setData(_CORNER, corner)
            item.setToolTip(plain_tooltip(item.text()))


class _Remedies(QWidget):
    def __init__(self, adviser: Adviser) -> None:
        super().__init__()
        self._adviser = adviser
        self.rows: list[_RemedyRow] = []
        self.status = quiet_label()
        self.look, self.close_button = QToolButton(), QToolButton(autoRaise=True)
        self.look.setText(tr("Look for remedies"))
        self.look.clicked.connect(adviser.look)
        self.close_button.setText(tr("Close"))
        rows = QWidget()
        self._list = vbox(on=rows, tight=True)
        self._list.setSpacing(4)
        self._list.addStretch()
        heading, middle = strong_label(tr("What would meet the targets")), scrolling(rows)
        top = hbox(heading, self.close_button, grow=heading)
        bottom = hbox(self.status, self.look, grow=self.status)
        vbox(top, middle, bottom, on=self, grow=middle, tight=True).setSpacing(4)

    def show_advice(self, advice: Advice) -> None:
        self.show_rows(advice.remedies)
        busy = self._adviser.busy
        self.look.setVisible(not busy and not advice.complete)
        if busy:
            self.status.setText(tr("Looking for remedies, and checking each one…"))
        elif advice.complete and not advice.remedies:
            self.status.setText(tr("No remedy was found. Try more units and easier targets."))
        else:
            self.status.clear()
        self.status.setVisible(bool(self.status.text()))

    def show_rows(self, remedies: tuple[Remedy, ...]) -> None:
        """Remedies only ever grow or start afresh, so no row need move from under the mouse."""
        while len(self.rows) > len(remedies):
            row = self.rows.pop()
            row.hide()
            self._list.removeWidget(row)
            row.deleteLater()
        for remedy in remedies[len(self.rows) :]:
            row = _RemedyRow(remedy)
            row.button.clicked.connect(partial(self._adviser.apply, remedy))
            self._list.insertWidget(len(self.rows), row)
            self.rows.append(row)


class _RemedyRow(QWidget):
    def __init__(self, remedy: Remedy) -> None:
        super().__init__()
        self.button = QToolButton()
        self.button.setText(tr("Apply"))
        minutes = remedy.evaluation.mean_response_min
        gives = quiet_label(tr("mean response {minutes:.2f} min", minutes=minutes))
        gives.setWordWrap(False)
        gives.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        description = plain_label(remedy.description)
        layout = hbox(description, gives, self.button, on=self, grow=description)
        layout.setContentsMargins(0, 0, 4, 0)
