"""What a search reports, on the way and at the end."""

from dataclasses import dataclass
from enum import StrEnum

from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.units import Plan


class Verdict(StrEnum):
    FEASIBLE = "feasible"
    IMPOSSIBLE = "impossible"
    """Only ever with a proof."""
    NOT_FOUND = "not found"


class Phase(StrEnum):
    SEARCHING = "searching"
    CHECKING = "checking"
    PROVING = "proving"


@dataclass(frozen=True)
class Progress:
    """The best plan so far."""

    seconds: float
    evaluation: Evaluation
    phase: Phase = Phase.SEARCHING


@dataclass(frozen=True)
class Result:
    evaluation: Evaluation
    """Of the best plan, or of the nearest to feasible."""
    verdict: Verdict
    seconds: float
    reason: str = ""
    """Why no plan can meet the targets, in plain words, where the verdict is that none can."""

    @property
    def plan(self) -> Plan:
        return self.evaluation.plan
