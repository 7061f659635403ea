"""The what-if cases as bars, the same in the window and on paper."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from patrolcube.drawing.theme import PAPER
from patrolcube.report.text import BODY, STRONG
from patrolcube.report.what_if_table import result, worth_showing
from patrolcube.solver.analysis.what_if import Scenario
from patrolcube.solver.evaluation import Evaluation
from patrolcube.wording import of_plans, of_responses, of_targets, words
from patrolcube.wording.words import tr

_ROW_PX, _TALLEST_ROW_PX, _GAP_PX = 19, 32, 12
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

    @property
    def rows(self) -> list[tuple[str, Evaluation]]:
        """The plan, then the cases from the worst down."""
        shown = [(case.label, case.evaluation) for case in worth_showing(self.scenarios)]
        return [(tr("As planned"), self.planned), *shown]

    @property
    def height(self) -> float:
        """The chart's height in pixels, with the rows at their closest."""
        return _ROW_PX * (1 + len(self.rows))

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
        values, texts = zip(*(_measure(figures) for _, figures in rows), strict=True)
        value_px = max(map(strong.width, texts)) + _GAP_PX
        track = rect.adjusted(label_px + _GAP_PX, 0, -value_px - result_px, 0)
        finite = [value for value in values if math.isfinite(value)] or [0.0]
        values = tuple(value if math.isfinite(value) else max(finite) for value in values)
        px_per_unit = track.width() / max(max(values) - min(values), _LEAST_SPAN)
        start_x = track.right() - (max(values) - values[0]) * px_per_unit
        title = of_plans.lead_label(problem) if by_response else of_targets.reached_label(problem)
        strong.paint(title, painter, rect.adjusted(0, 0, -result_px, 0), right=True)
        strong.paint(results[0], painter, rect, right=True)
        for number, (label, figures) in enumerate(rows, start=1):
            line = QRectF(rect.left(), rect.top() + number * row_px, rect.width(), body.line_px)
            body.paint(body.elided(label, label_px), painter, line)
            length_px = (values[number - 1] - values[0]) * px_per_unit
            bar = QRectF(start_x, line.top() + 2, length_px, line.height() - 4).normalized()
            painter.fillRect(bar, self.worse if (length_px > 0) == by_response else self.better)
            strong.paint(texts[number - 1], painter, line.adjusted(0, 0, -result_px, 0), right=True)
            style = body if figures.feasible else replace(strong, colour=self.worse)
            style.paint(results[number], painter, line, right=True)
        painter.fillRect(
            QRectF(start_x - 0.5, rect.top() + row_px, 1, len(rows) * row_px), self.ink
        )


def _measure(figures: Evaluation) -> tuple[float, str]:
    """Where a case's bar ends, and its label."""
    if not of_responses.leads_with_response(figures.problem):
        return figures.reached_share, words.percent_down(figures.reached_share)
    response_min = figures.mean_response_min if figures.plan else math.inf
    return response_min, words.minutes(response_min)
