"""Keeps the figures in step with whatever plan is on the map."""

from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from patrolcube.gui.document import Document
from patrolcube.gui.worker import Worker
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.evaluator import Evaluator, evaluate
from patrolcube.solver.units import Plan


class Figures(NamedTuple):
    shown: Evaluation
    suggested: Evaluation | None
    """The suggested plan under the same settings, where it differs from the one shown."""


class LiveFigures(QObject):
    changed = Signal(object)
    """Figures, or None while no unit is posted."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.current: Figures | None = None
        self._document = document
        self._calculator = _Calculator()
        self._worker = Worker(self)
        document.opened.connect(self._clear)
        document.plan_shown.connect(self._request)

    def _request(self, plan: Plan) -> None:
        if not plan:
            self._clear()
            return
        problem, suggested = self._document.project.problem, self._document.project.suggested
        self._worker.submit(lambda _: self._calculator(problem, plan, suggested), self._publish)

    def _clear(self) -> None:
        self._worker.cancel()
        self._publish(None)

    def _publish(self, figures: Figures | None) -> None:
        self.current = figures
        self.changed.emit(figures)


class _Calculator:
    """Lives on the worker's thread, and reuses what it can from the last request."""

    def __init__(self) -> None:
        self._evaluator: Evaluator | None = None
        self._suggested: Evaluation | None = None

    def __call__(self, problem: Problem, plan: Plan, suggested: Plan) -> Figures:
        if self._evaluator is None or self._evaluator.problem is not problem:
            self._evaluator, self._suggested = Evaluator(problem), None
        if suggested in ((), plan):
            return Figures(self._evaluator(plan), None)
        if self._suggested is None or self._suggested.plan != suggested:
            self._suggested = evaluate(problem, suggested)
        return Figures(self._evaluator(plan), self._suggested)
