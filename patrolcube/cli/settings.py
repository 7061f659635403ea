"""From typed options to the project that they describe."""

from argparse import Namespace
from dataclasses import replace
from typing import Any

from patrolcube.io.loading import load
from patrolcube.io.streets.lines import OnProgress
from patrolcube.solver.edits import with_roster
from patrolcube.solver.project import Project


def load_project(options: Namespace, on_progress: OnProgress | None = None) -> Project:
    project = load(
        options.source,
        crs=options.crs,
        service_roads=options.service_roads,
        on_progress=on_progress,
    )
    problem = project.problem
    unit_types = {kind.name: kind for kind in (*problem.unit_types, *options.unit_type)}
    targets = _given(
        t_max_min=options.t_max, alpha=options.alpha, beta=options.beta, coverage=options.coverage
    )
    settings = _given(
        model=options.model,
        calls_per_hour=options.calls_per_hour,
        on_scene_min=options.on_scene,
        tolerance=options.tolerance,
        targets=replace(problem.targets, **targets),
        unit_types=tuple(unit_types.values()),
    )
    project = replace(project, problem=replace(problem, **settings), **_given(seed=options.seed))
    return with_roster(project, options.units) if options.units else project


def _given(**values: object) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}
