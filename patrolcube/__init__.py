"""Tells a police station where to post its units.

The names in `__all__` are the public API. Every module beneath is private and may change.
"""

from collections.abc import Collection, Mapping
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.gui.output import headless
from patrolcube.io.calls.importer import CallOptions, Filter, import_calls
from patrolcube.io.calls.source import open_calls
from patrolcube.io.exports import formats
from patrolcube.io.loading import load
from patrolcube.io.plan_table import read_plan
from patrolcube.io.project_file import write_project as save
from patrolcube.solver.analysis.findings import check
from patrolcube.solver.demand import Demand
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.from_calls.apply import with_calls
from patrolcube.solver.posts import PostRules
from patrolcube.solver.problem import Model, Problem, Targets
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import CHECKED, evaluate
from patrolcube.solver.search.result import Progress, Result, Verdict
from patrolcube.solver.search.solve import solve
from patrolcube.solver.service import Durations, Priority, Service, Spread
from patrolcube.solver.units import Unit, UnitType

__all__ = [
    "Demand",
    "Durations",
    "Evaluation",
    "InputError",
    "Method",
    "Model",
    "PostRules",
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


def export(project: Project, *paths: str | Path, method: str = CHECKED) -> None:
    """Write `project.plan`, with checked figures, to each .csv, .xlsx, .geojson or .png file."""
    for path in paths:
        formats.check_export(project, Path(path))
    evaluation = check(project, project.plan, method=method)
    for path in paths:
        formats.write_export(project, evaluation, Path(path), as_png=headless.as_png)


def load_calls(
    project: Project,
    path: str | Path,
    *,
    crs: str | None = None,
    day_first: bool | None = None,
    keep: Mapping[str, Collection[str]] | None = None,
) -> Project:
    """The project with a log's calls and figures. `keep` lists the wanted values by column."""
    filters = tuple(
        Filter(heading, [values] if isinstance(values, str) else values)
        for heading, values in (keep or {}).items()
    )
    options = CallOptions(crs=crs, day_first=day_first, filters=filters)
    found = import_calls(open_calls(Path(path)), project.problem, options)
    return with_calls(project, found.log, found.warnings)


def write_report(project: Project, path: str | Path, *, method: str = CHECKED) -> None:
    """Write the report on `project.plan` as a PDF, always with checked figures. Needs no screen."""
    headless.write_report(project, Path(path), method=method)
