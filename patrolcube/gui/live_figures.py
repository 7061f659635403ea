"""Keeps the figures in step with whatever plan is on the map.

A moving plan gets Jarvis's approximation, which is quick, carried on from the last checked figures.
A resting one is then checked.
"""

from collections import deque
from functools import lru_cache, partial
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from patrolcube.api.studies import Evaluator, carried_on, check, evaluate
from patrolcube.gui.document import Document
from patrolcube.gui.worker import Job, Worker
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.units import Plan

REST_S = 0.15
"""So that a run of key presses does not flicker between the two kinds of figure."""
_CHECKS_REMEMBERED = 8
_MOST_MOVES_FROM_A_CHECK = 3


class Figures(NamedTuple):
    """The figures of the plan on the map, and those of the suggested plan."""

    shown: Evaluation
    suggested: Evaluation | None
    """The suggested plan, where it differs from the one shown, under the same settings."""


class LiveFigures(QObject):
    changed = Signal(object)
    """Figures, or None while no unit is posted."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.current: Figures | None = None
        self._document = document
        self._calculator = _Calculator()
        self._checks = _Checks()
        self._worker, self._checker = Worker(self), Worker(self)
        document.opened.connect(self._clear)
        document.plan_shown.connect(self._request)

    def _request(self, plan: Plan) -> None:
        self._checker.cancel()
        project = self._document.project
        resting = plan is project.plan
        if not plan:
            self._clear()
        elif resting and (known := self._checks.recall(project)):
            self._worker.cancel()
            self._publish(known)
        else:
            anchor = self._checks.nearest(project, plan)
            suggested = self._checks.find(project, project.suggested)
            self._worker.submit(
                lambda _: self._calculator(project, plan, anchor, suggested),
                self._publish_approximate,
            )

    def _publish_approximate(self, figures: Figures) -> None:
        self._publish(figures)
        project = self._document.project
        if not self._worker.busy and self._document.shown_plan is project.plan:
            work = partial(_check, project, self._checks.find(project, project.suggested))
            self._checker.submit(work, partial(self._publish_checked, project.seed))

    def _publish_checked(self, seed: int, figures: Figures) -> None:
        self._checks.remember(figures, seed)
        self._publish(figures)

    def _clear(self) -> None:
        self._worker.cancel()
        self._checker.cancel()
        self._checks = _Checks()
        self._publish(None)

    def _publish(self, figures: Figures | None) -> None:
        self.current = figures
        self.changed.emit(figures)


class _Calculator:
    """Lives on the worker's thread, and reuses what it can from the last request."""

    def __init__(self) -> None:
        self._evaluator: Evaluator | None = None
        self._estimate_once = lru_cache(maxsize=2)(evaluate)

    def __call__(
        self, project: Project, plan: Plan, anchor: Evaluation | None, suggested: Evaluation | None
    ) -> Figures:
        """`anchor` and `suggested` are the checked figures of a like plan and the suggested."""
        problem = project.problem
        if self._evaluator is None or self._evaluator.problem is not problem:
            self._evaluator = Evaluator(problem)

        def anchored(estimate: Evaluation) -> Evaluation:
            if not anchor:
                return estimate
            return carried_on(estimate, anchor, self._estimate_once(problem, anchor.plan))

        shown = anchored(self._evaluator(plan))
        if project.suggested in ((), plan):
            return Figures(shown, None)
        if anchor and suggested:
            return Figures(shown, suggested)
        return Figures(shown, anchored(self._estimate_once(problem, project.suggested)))


class _Checks:
    """The latest checked figures, so that Undo and a cancelled drag need no new check."""

    def __init__(self) -> None:
        self._latest: deque[tuple[int, Evaluation]] = deque(maxlen=_CHECKS_REMEMBERED)

    def remember(self, figures: Figures, seed: int) -> None:
        self._latest.extend((seed, evaluation) for evaluation in figures if evaluation)

    def find(self, project: Project, plan: Plan) -> Evaluation | None:
        return next((known for known in self._valid(project) if known.plan == plan), None)

    def nearest(self, project: Project, plan: Plan) -> Evaluation | None:
        """The figures to carry on from: those of the plan at rest, or else of one much like it."""

        def moves(known: Evaluation) -> int:
            return max(len(set(plan) - set(known.plan)), len(set(known.plan) - set(plan)))

        candidates = [self.find(project, project.plan), *self._valid(project)]
        alike = (each for each in candidates if each and moves(each) <= _MOST_MOVES_FROM_A_CHECK)
        return next(alike, None)

    def _valid(self, project: Project) -> list[Evaluation]:
        """The latest first."""
        return [
            known
            for seed, known in reversed(self._latest)
            if seed == project.seed and known.problem is project.problem
        ]

    def recall(self, project: Project) -> Figures | None:
        shown = self.find(project, project.plan)
        if project.suggested in ((), project.plan):
            return Figures(shown, None) if shown else None
        suggested = self.find(project, project.suggested)
        return Figures(shown, suggested) if shown and suggested else None


def _check(project: Project, known_suggestion: Evaluation | None, job: Job) -> Figures:
    job.pause(REST_S)
    shown = check(project, project.plan, stop=job.should_stop)
    if project.suggested in ((), project.plan):
        return Figures(shown, None)
    return Figures(
        shown, known_suggestion or check(project, project.suggested, stop=job.should_stop)
    )
