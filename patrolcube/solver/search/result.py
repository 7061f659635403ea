"""What a search reports, on the way and at the end."""

from dataclasses import dataclass
from enum import StrEnum

from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.units import Plan


class Verdict(StrEnum):
    FEASIBLE = "feasible"
    NOT_FOUND = "not found"


@dataclass(frozen=True)
class Progress:
    """The best plan so far."""

    seconds: float
    evaluation: Evaluation


@dataclass(frozen=True)
class Result:
    evaluation: Evaluation
    verdict: Verdict
    seconds: float

    @property
    def plan(self) -> Plan:
        return self.evaluation.plan
