"""The project and the figures that a report presents."""

import datetime
from dataclasses import dataclass
from functools import cached_property

from patrolcube.drawing.scene import MapScene
from patrolcube.report.maps import printed_scene
from patrolcube.solver.analysis.beats import Beats
from patrolcube.solver.analysis.briefs import Brief, unit_briefs
from patrolcube.solver.analysis.findings import Findings
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.rounds.planning import Rounds, find_rounds


@dataclass(frozen=True)
class ReportContent:
    """All that a report presents. Posts and settings come from the evaluation."""

    project: Project
    findings: Findings
    date: datetime.date

    @property
    def evaluation(self) -> Evaluation:
        """The checked figures of the plan."""
        return self.findings.evaluation

    @property
    def today(self) -> Evaluation | None:
        """The checked figures of today's posts, if they have been entered."""
        kept = self.findings.kept
        return kept[0][1] if kept and self.project.today else None

    @property
    def judged(self) -> bool:
        """Whether targets may be called met or missed: not while the units are only assumed."""
        return not self.project.shift.tour.awaits_units

    @cached_property
    def briefs(self) -> tuple[Brief, ...]:
        """By unit: its share of the calls, and its backups."""
        return unit_briefs(self.evaluation)

    @cached_property
    def beats(self) -> Beats:
        """The fixed beats, or else where each unit is first due."""
        return Beats(self.evaluation.problem, self.evaluation.plan)

    @cached_property
    def rounds(self) -> Rounds | None:
        """The plan's patrol rounds. None unless the station has them printed."""
        return find_rounds(self.project, self.evaluation) if self.project.rounds.printed else None

    @cached_property
    def scene(self) -> MapScene:
        """The town by travel time. Other maps are variants of it."""
        return printed_scene(self.evaluation, self.project.backdrop)
