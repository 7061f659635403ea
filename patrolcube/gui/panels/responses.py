"""Wait, travel and response by priority."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QSizePolicy, QWidget

from patrolcube.gui.widgets import plain_label, plain_tooltip, quiet_label
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.service import MAX_PRIORITIES
from patrolcube.words import tr


class ResponseGrid(QWidget):
    """Wait and response times. The rows stay in place when checked figures arrive."""

    def __init__(self) -> None:
        super().__init__()
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setVerticalSpacing(0)
        titles = [tr("Minutes"), tr("Wait"), tr("Travel"), tr("Response"), tr("9 in 10")]
        self.rows = [[plain_label() for _ in titles] for _ in range(MAX_PRIORITIES)]
        for row, labels in enumerate([[quiet_label(title) for title in titles], *self.rows]):
            for column, label in enumerate(labels):
                _fit(label, is_number=column > 0)
                layout.addWidget(label, row, column)
        for column, share in enumerate((5, 3, 3, 5, 4)):
            layout.setColumnStretch(column, share)
        hint = tr(
            "Response is the wait for a free unit plus its travel. "
            "Nine calls in ten get a response within the last figure."
        )
        self.setToolTip(plain_tooltip(hint))

    def show_evaluation(self, evaluation: Evaluation | None) -> None:
        texts = _texts(evaluation) if evaluation else []
        self.setVisible(bool(texts))
        for row, labels in enumerate(self.rows):
            for column, label in enumerate(labels):
                label.setVisible(row < len(texts))
                label.setText(texts[row][column] if row < len(texts) else "")


def _texts(evaluation: Evaluation) -> list[list[str]]:
    service = evaluation.problem.service
    if not (service.calls_wait or service.priorities):
        return []
    names = [priority.name for priority in service.priorities] or [tr("All calls")]
    return [[name, *map(_minutes, _figures(evaluation, row))] for row, name in enumerate(names)]


def _figures(evaluation: Evaluation, row: int) -> list[float | None]:
    if not evaluation.problem.service.calls_wait and not evaluation.simulated:
        return [0.0, evaluation.mean_travel_min, evaluation.mean_travel_min, None]
    responses = evaluation.simulated.responses if evaluation.simulated else ()
    names = [priority.name for priority in evaluation.problem.service.priorities] or [""]
    for response in responses:
        if response.priority == names[row]:
            return [response.wait_min, response.travel_min, response.mean_min, response.p90_min]
    return [None] * 4


def _minutes(minutes: float | None) -> str:
    return "–" if minutes is None else tr("{minutes:.2f}", minutes=minutes)


def _fit(label: QLabel, *, is_number: bool) -> None:
    label.setWordWrap(False)
    label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
    if is_number:
        label.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
