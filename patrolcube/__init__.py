"""Tells a police station where to post its units.

The names in `__all__` are the public API. Every module beneath is private and may change.
"""

from patrolcube.api import evaluate, export, load, load_calls, write_report
from patrolcube.errors import InputError
from patrolcube.io.plan_table import read_plan
from patrolcube.io.project_file import write_project as save
from patrolcube.solver.demand import Demand
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.post_rules import PostRules
from patrolcube.solver.problem import Model, Problem, Targets
from patrolcube.solver.project import Project
from patrolcube.solver.service import Priority, Service, Spread
from patrolcube.solver.solve import Progress, Result, Verdict, solve
from patrolcube.solver.units import PostZone, Unit, UnitType

__all__ = [
    "Demand",
    "Evaluation",
    "InputError",
    "Method",
    "Model",
    "PostRules",
    "PostZone",
    "Priority",
    "Problem",
    "Progress",
    "Project",
    "Result",
    "Service",
    "Spread",
    "Targets",
    "Unit",
    "UnitType",
    "Verdict",
    "evaluate",
    "export",
    "load",
    "load_calls",
    "read_plan",
    "save",
    "solve",
    "write_report",
]
