"""Wait, travel and response by priority."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QGridLayout, QLabel, QSizePolicy, QWidget

from patrolcube.gui.colours import tint
from patrolcube.gui.widgets import plain_label, plain_tooltip, quiet_label
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.service import MAX_PRIORITIES
from patrolcube.wording.of_responses import responses_of
from patrolcube.wording.words import tr


class ResponseGrid(QWidget):
    """Wait and response times. The rows stay in place when checked figures arrive."""

    def __init__(self) -> None:
        super().__init__()
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 4, 0, 2)
        layout.setVerticalSpacing(1)
        titles = [tr("In minutes"), tr("Wait"), tr("Travel"), tr("Response"), tr("9 in 10")]
        self.rows = [[plain_label() for _ in titles] for _ in range(MAX_PRIORITIES)]
        self.heads = [quiet_label(title) for title in titles]
        for row, labels in enumerate([self.heads, *self.rows]):
            for column, label in enumerate(labels):
                _fit(label, is_number=column > 0)
                layout.addWidget(label, row, column)
        layout.setHorizontalSpacing(10)
        layout.setColumnStretch(0, 1)
        hint = tr(
            "Response is the time until a unit is sent, which is call handling and any wait for a "
            "free unit, plus its travel. "
            "Nine calls in ten get a response within the last figure."
        )
        self.setToolTip(plain_tooltip(hint))

    def show_evaluation(
        self, evaluation: Evaluation | None, today: Evaluation | None = None
    ) -> None:
        texts = _texts(evaluation) if evaluation else []
        self.setVisible(bool(texts))
        if evaluation:
            handled = any(kind.handling_min for kind in evaluation.problem.service.kinds)
            self.heads[1].setText(tr("To dispatch") if handled else tr("Wait"))
            self._mark_targets(evaluation, today)
        for row, labels in enumerate(self.rows):
            for column, label in enumerate(labels):
                label.setVisible(row < len(texts))
                label.setText(texts[row][column] if row < len(texts) else "")

    def _mark_targets(self, evaluation: Evaluation, today: Evaluation | None) -> None:
        """Tint the last figure where there is a target. Tooltips add it, today and backup."""
        responses, todays = responses_of(evaluation), responses_of(today)
        for kind, labels in zip(evaluation.problem.service.kinds, self.rows, strict=False):
            labels[-1].setPalette(QPalette())
            response, hints = responses.get(kind.name), []
            if response and kind.target_min:
                tint(labels[-1], response.meets_target)
                hints.append(tr("The target is {minutes:g} min.", minutes=kind.target_min))
            if before := todays.get(kind.name):
                hints.append(
                    tr(
                        "From today's posts, response is {minutes:.1f} min.",
                        minutes=before.mean_min,
                    )
                )
            if response and response.backup_min:
                backup_min = response.backup_min
                hints.append(
                    tr("Backup is there {minutes:.1f} min after the call.", minutes=backup_min)
                )
            for label in labels:
                label.setToolTip(plain_tooltip(" ".join(hints)) if hints else "")


def _texts(evaluation: Evaluation) -> list[list[str]]:
    service = evaluation.problem.service
    if not (service.calls_wait or service.priorities):
        return []
    names = [kind.name or tr("All calls") for kind in service.kinds]
    return [[name, *map(_minutes, _figures(evaluation, row))] for row, name in enumerate(names)]


def _figures(evaluation: Evaluation, row: int) -> list[float | None]:
    service = evaluation.problem.service
    if service.is_plain and not (service.calls_wait or evaluation.simulated):
        return [0.0, evaluation.mean_travel_min, evaluation.mean_travel_min, None]
    if not (response := responses_of(evaluation).get(service.kinds[row].name)):
        return [None] * 4
    until_sent_min = response.handling_min + response.wait_min
    return [until_sent_min, response.travel_min, response.mean_min, response.p90_min]


def _minutes(minutes: float | None) -> str:
    return "–" if minutes is None else tr("{number:.1f}", number=minutes)


def _fit(label: QLabel, *, is_number: bool) -> None:
    label.setWordWrap(False)
    if is_number:
        label.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    else:  # a long name must not widen the panel
        label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
