"""The what-if cases as bars, the same in the window and on paper."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from patrolcube.drawing.theme import PAPER
from patrolcube.report.text import BODY, STRONG
from patrolcube.report.what_if_table import result, worth_showing
from patrolcube.solver.analysis.what_if import Scenario
from patrolcube.solver.evaluation import Evaluation
from patrolcube.wording import of_plans, of_responses, of_targets, words
from patrolcube.wording.words import tr

_TALLEST_ROW_PX, _GAP_PX = 32, 12
_LEAST_SPAN = 0.05
"""Of the calls, or in minutes. A narrower scale would make much of nothing."""


@dataclass(frozen=True)
class WhatIfChart:
    """Each bar runs from the share of calls reached as planned to the share in that case.

    A fitted project's bars are of mean response.
    """

    planned: Evaluation
    scenarios: Sequence[Scenario]
    ink: str = PAPER.ink
    better: str = "#005a9c"
    worse: str = "#a33200"
    judged: bool = True
    """Whether each case says if the targets are met."""

    @cached_property
    def rows(self) -> list[tuple[str, Evaluation]]:
        """The plan, then the cases from the worst down."""
        shown = [(case.label, case.evaluation) for case in worth_showing(self.scenarios)]
        return [(tr("As planned"), self.planned), *shown]

    def paint(self, painter: QPainter, rect: QRectF) -> None:
        """Fill the rectangle's width. Rows spread out where it is tall."""
        rows, problem = self.rows, self.planned.problem
        by_response = of_responses.leads_with_response(problem)
        judged = self.judged and problem.has_targets
        body, strong = replace(BODY, colour=self.ink), replace(STRONG, colour=self.ink)
        row_px = min(rect.height() / (1 + len(rows)), _TALLEST_ROW_PX)
        label_px = min(max(body.width(label) for label, _ in rows) + 1, 0.4 * rect.width())
        results = [tr("Targets"), *(result(figures) for _, figures in rows)]
        results = results if judged else [""] * len(results)
        result_px = max(map(strong.width, results)) + 2 * _GAP_PX * judged
        texts = [_measure(figures)[1] for _, figures in rows]
        value_px = max(map(strong.width, texts)) + _GAP_PX
        title = of_plans.lead_label(problem) if by_response else of_targets.reached_label(problem)
        strong.paint(title, painter, rect.adjusted(0, 0, -result_px, 0), right=True)
        strong.paint(results[0], painter, rect, right=True)
        for number, (label, figures) in enumerate(rows, start=1):
            line = QRectF(rect.left(), rect.top() + number * row_px, rect.width(), body.line_px)
            body.paint(body.elided(label, label_px), painter, line)
            track = line.adjusted(label_px + _GAP_PX, 0, -value_px - result_px, 0)
            self.paint_bar(number - 1, painter, track)
            strong.paint(texts[number - 1], painter, line.adjusted(0, 0, -result_px, 0), right=True)
            style = body if figures.feasible else replace(strong, colour=self.worse)
            style.paint(results[number], painter, line, right=True)

    def paint_bar(self, row: int, painter: QPainter, track: QRectF) -> None:
        """One row's bar and its stretch of the base line, to the scale of all the rows."""
        values = [_measure(figures)[0] for _, figures in self.rows]
        worst = max(filter(math.isfinite, values), default=0.0)
        values = [value if math.isfinite(value) else worst for value in values]
        px_per_unit = track.width() / max(max(values) - min(values), _LEAST_SPAN)
        start_x = track.right() - (max(values) - values[0]) * px_per_unit
        length_px = (values[row] - values[0]) * px_per_unit
        bar = QRectF(start_x, track.top() + 2, length_px, track.height() - 4).normalized()
        is_worse = (length_px > 0) == of_responses.leads_with_response(self.planned.problem)
        painter.fillRect(bar, self.worse if is_worse else self.better)
        painter.fillRect(QRectF(start_x - 0.5, track.top() - 1, 1, track.height() + 2), self.ink)


def _measure(figures: Evaluation) -> tuple[float, str]:
    """Where a case's bar ends, and its label."""
    if not of_responses.leads_with_response(figures.problem):
        return figures.reached_share, words.percent_down(figures.reached_share)
    response_min = figures.mean_response_min if figures.plan else math.inf
    return response_min, words.minutes(response_min)
