"""Wait, travel and response by priority."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QSizePolicy, QWidget

from patrolcube.gui.colours import tint, untint
from patrolcube.gui.widgets import plain_label, plain_tooltip, quiet_label
from patrolcube.solver.evaluation import Evaluation, Response
from patrolcube.solver.service import MAX_PRIORITIES
from patrolcube.wording.of_responses import priority_label, responses_of, tells_responses
from patrolcube.wording.of_targets import marked
from patrolcube.wording.words import tr

_NAME, _WAIT, _TRAVEL, _RESPONSE, _TODAY, _NINE_IN_TEN = range(6)


class ResponseGrid(QWidget):
    """The rows stay in place when checked figures arrive.

    Where there are today's posts to compare with, their response stands in for wait and travel.
    """

    def __init__(self) -> None:
        super().__init__()
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 4, 0, 2)
        layout.setVerticalSpacing(1)
        titles = [tr("In minutes"), tr("Wait"), tr("Travel"), tr("Response")]
        titles += [tr("Today"), tr("9 in 10")]
        self.rows = [[plain_label() for _ in titles] for _ in range(MAX_PRIORITIES)]
        self.heads = [quiet_label(title) for title in titles]
        for row, labels in enumerate([self.heads, *self.rows]):
            for column, label in enumerate(labels):
                _fit(label, is_number=column != _NAME)
                layout.addWidget(label, row, column)
        layout.setHorizontalSpacing(10)
        layout.setColumnStretch(_NAME, 1)
        hint = tr(
            "Response is the time until a unit is sent, which is call handling and any wait for a "
            "free unit, plus its travel. "
            "Nine calls in ten get a response within the last figure."
        )
        self.setToolTip(plain_tooltip(hint))

    def show_evaluation(
        self, evaluation: Evaluation, today: Evaluation | None, *, against_today: bool
    ) -> None:
        """`today` is None until its figures are known."""
        kinds = evaluation.problem.service.kinds if tells_responses(evaluation.problem) else ()
        self.setVisible(bool(kinds))
        handled = any(kind.handling_min for kind in kinds)
        self.heads[_WAIT].setText(tr("To dispatch") if handled else tr("Wait"))
        hidden = (_WAIT, _TRAVEL) if against_today else (_TODAY,)
        for row, labels in enumerate([self.heads, *self.rows]):
            for column, label in enumerate(labels):
                label.setVisible(row <= len(kinds) and column not in hidden)
        for kind, labels in zip(kinds, self.rows, strict=False):
            _show_row(labels, kind.name, evaluation, responses_of(today).get(kind.name))


def _show_row(
    labels: list[QLabel], name: str, evaluation: Evaluation, today: Response | None
) -> None:
    response = responses_of(evaluation).get(name)
    *means, p90_min = _figures(evaluation, response)
    texts = map(_minutes, [*means, today.mean_min if today else None, p90_min])
    hint = plain_tooltip(" ".join(_hints(response))) if response else ""
    for label, text in zip(labels, [priority_label(name), *texts], strict=True):
        label.setText(text)
        label.setToolTip(hint)
    last = labels[_NINE_IN_TEN]
    untint(last)
    if response and response.target_min:
        last.setText(marked(last.text(), response.meets_target))
        tint(last, response.meets_target)


def _hints(response: Response) -> Iterator[str]:
    yield tr(
        "A unit is sent after {sent:.1f} min, and travels for {travel:.1f} min.",
        sent=response.handling_min + response.wait_min,
        travel=response.travel_min,
    )
    if response.backup_min:
        yield tr("Backup is there {minutes:.1f} min after the call.", minutes=response.backup_min)
    if response.target_min:
        yield tr("The target is {minutes:g} min.", minutes=response.target_min)


def _figures(evaluation: Evaluation, response: Response | None) -> list[float | None]:
    """Wait, travel, response and its 90th percentile, in minutes."""
    service = evaluation.problem.service
    if service.is_plain and not (service.calls_wait or evaluation.simulated):
        return [0.0, evaluation.mean_travel_min, evaluation.mean_travel_min, None]
    if not response:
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
