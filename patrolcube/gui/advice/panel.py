"""The strip under the map after a search that missed the targets: why, where, and what helps."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from patrolcube.gui.advice.adviser import Advice, Adviser
from patrolcube.gui.optimiser import Outcome
from patrolcube.gui.widgets import plain_label, plain_tooltip, quiet_label, strong_label, tint
from patrolcube.solver.advice.changes import far_corners
from patrolcube.solver.advice.remedies import Remedy
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.search.result import Verdict
from patrolcube.wording import search_verdict
from patrolcube.words import tr, tr_count

_HEIGHT_PX = 190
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
        why = QVBoxLayout()
        why.addWidget(self.verdict)
        why.addWidget(_scrolling(self.reason))
        self.reason.setAlignment(Qt.AlignmentFlag.AlignTop)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 6, 4, 6)
        layout.setSpacing(10)
        layout.addLayout(why, 5)
        layout.addWidget(self.corners, 4)
        layout.addWidget(self.remedies, 7)
        why.setSpacing(4)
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
        verdict, reason = tr("No plan found"), search_verdict(result)
        if result.verdict == Verdict.IMPOSSIBLE:
            verdict, reason = tr("Impossible to meet the targets"), result.reason
        elif outcome.stopped:
            reason = tr("The search was stopped early. A full one may find a plan.")
        self.verdict.setText(verdict)
        tint(self.verdict, good=False)
        self.reason.setText(f"{reason} {tr('The map shows the nearest plan.')}")
        self.corners.show_failing(result.evaluation)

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
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)
        layout = _bare_column(self)
        layout.addWidget(self._heading)
        layout.addWidget(self.list)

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
        self._shown: tuple[Remedy, ...] = ()
        self.buttons: list[QPushButton] = []
        self.status = quiet_label()
        self.look, self.close_button = QToolButton(), QToolButton(autoRaise=True)
        self.look.setText(tr("Look for remedies"))
        self.look.clicked.connect(adviser.look)
        self.close_button.setText(tr("Close"))
        self._rows = _scrolling(QWidget())
        top, bottom = QHBoxLayout(), QHBoxLayout()
        top.addWidget(strong_label(tr("What would meet the targets")), 1)
        top.addWidget(self.close_button)
        bottom.addWidget(self.status, 1)
        bottom.addWidget(self.look)
        layout = _bare_column(self)
        layout.addLayout(top)
        layout.addWidget(self._rows, 1)
        layout.addLayout(bottom)

    def show_advice(self, advice: Advice) -> None:
        if advice.remedies is not self._shown:
            self._list(advice.remedies)
        busy = self._adviser.busy
        self.look.setVisible(not busy and not advice.complete)
        if busy:
            self.status.setText(tr("Looking for remedies, and checking each one…"))
        elif advice.complete and not advice.remedies:
            self.status.setText(tr("No remedy was found. Try more units and easier targets."))
        else:
            self.status.clear()
        self.status.setVisible(bool(self.status.text()))

    def _list(self, remedies: tuple[Remedy, ...]) -> None:
        self._shown, self.buttons = remedies, []
        rows = QWidget()
        layout = _bare_column(rows)
        for remedy in remedies:
            button = QPushButton(tr("Apply"))
            button.clicked.connect(partial(self._adviser.apply, remedy))
            self.buttons.append(button)
            row = QHBoxLayout()
            row.addWidget(plain_label(remedy.description), 1)
            row.addWidget(button)
            layout.addLayout(row)
        layout.addStretch()
        self._rows.setWidget(rows)


def _bare_column(widget: QWidget) -> QVBoxLayout:
    layout = QVBoxLayout(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    return layout


def _scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(widget)
    return area
