"""A station's work: what the window shows and a project file holds."""

from dataclasses import dataclass, field

from patrolcube.solver.call_log import CallLog
from patrolcube.solver.problem import Problem
from patrolcube.solver.units import Plan, Roster


@dataclass(frozen=True)
class Project:
    """Never changed in place: `dataclasses.replace` makes an edit, and the old one is its undo."""

    title: str
    problem: Problem
    roster: Roster = field(default_factory=lambda: {"foot": 7, "car": 7}, kw_only=True)
    plan: Plan = field(default=(), kw_only=True)
    """The posts as they stand."""
    suggested: Plan = field(default=(), kw_only=True)
    """The posts that the last search found."""
    seed: int = field(default=0, kw_only=True)
    """For the next search."""
    calls: CallLog | None = field(default=None, kw_only=True)
    warnings: tuple[str, ...] = field(default=(), kw_only=True)
    """What was repaired, assumed or left out when the files were read."""

    def __post_init__(self) -> None:
        if any(self.roster.values()):
            self.problem.fleet(self.roster)
        self.problem.check_plan(self.plan)
        self.problem.check_plan(self.suggested)
