"""Tells a police station where to post its units.

The names in `__all__` are the public API. Every module beneath is private and may change.
"""

from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.io.loading import load
from patrolcube.io.plan_table import read_plan
from patrolcube.io.project_file import write_project as save
from patrolcube.solver.demand import Demand
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.posts import PostRules
from patrolcube.solver.problem import Model, Problem, Targets
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.evaluator import evaluate
from patrolcube.solver.search.result import Progress, Result, Verdict
from patrolcube.solver.search.solve import solve
from patrolcube.solver.units import Unit, UnitType

__all__ = [
    "Demand",
    "Evaluation",
    "InputError",
    "Model",
    "PostRules",
    "Problem",
    "Progress",
    "Project",
    "Result",
    "Targets",
    "Unit",
    "UnitType",
    "Verdict",
    "evaluate",
    "load",
    "read_plan",
    "save",
    "solve",
    "write_report",
]


def write_report(project: Project, evaluation: Evaluation, path: str | Path) -> None:
    """Write the coverage report as a PDF. Needs no screen."""
    from patrolcube.gui.headless import write_report  # Qt is loaded only for those who print

    write_report(project, evaluation, Path(path))
