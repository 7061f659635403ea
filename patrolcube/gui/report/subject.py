"""What a report is about."""

import datetime
from dataclasses import dataclass
from functools import cached_property

from patrolcube.gui.map.geometry import StreetGeometry
from patrolcube.gui.map.layers import Layer
from patrolcube.gui.map.picture import Picture
from patrolcube.gui.map.theme import PAPER
from patrolcube.solver.analysis.beats import Brief, beat_areas, unit_briefs
from patrolcube.solver.analysis.findings import Findings
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project


@dataclass(frozen=True)
class Subject:
    """Posts and settings are read from the evaluation, so they always match the figures."""

    project: Project
    findings: Findings
    date: datetime.date

    @property
    def evaluation(self) -> Evaluation:
        return self.findings.evaluation

    @cached_property
    def briefs(self) -> tuple[Brief, ...]:
        return unit_briefs(self.evaluation) if self.evaluation.plan else ()

    @cached_property
    def picture(self) -> Picture:
        problem, plan = self.evaluation.problem, self.evaluation.plan
        return Picture(
            StreetGeometry(problem.network),
            problem,
            self.evaluation if plan else None,
            Layer.TRAVEL_TIME,
            PAPER,
            beats=beat_areas(problem, plan),
        )
