"""From typed options to the project that they describe."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import Any

from patrolcube.cli.area import with_area_options
from patrolcube.cli.calls import with_calls_options
from patrolcube.cli.compare import with_compare_options
from patrolcube.cli.report import with_report_options
from patrolcube.cli.service import with_service
from patrolcube.cli.shifts import with_shifts_options
from patrolcube.cli.streets import street_columns
from patrolcube.errors import InputError
from patrolcube.io.loading import load
from patrolcube.io.plan_table import read_corners
from patrolcube.io.streets.lines import OnProgress
from patrolcube.solver.editing.plans import with_roster
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.words import tr


def load_project(options: Namespace, on_progress: OnProgress | None = None) -> Project:
    project = load(
        options.source,
        crs=options.crs,
        service_roads=options.service_roads,
        columns=street_columns(options),
        on_progress=on_progress,
    )
    for apply in (with_area_options, with_calls_options, with_shifts_options, with_service):
        project = apply(project, options)
    problem = project.problem
    unit_types = {kind.name: kind for kind in (*problem.unit_types, *options.unit_type)}
    targets = _given(
        t_max_min=options.t_max,
        alpha=options.alpha,
        beta=options.beta,
        coverage=options.coverage,
        max_busy=options.max_busy,
    )
    posts = _given(
        forbidden=_corners(options.forbid, problem),
        only=_corners(options.only_posts, problem),
        on_motorways=options.motorway_posts or None,
    )
    settings = _given(
        model=options.model,
        calls_per_hour=options.calls_per_hour,
        on_scene_min=options.on_scene,
        tolerance=options.tolerance,
        targets=replace(problem.targets, **targets),
        posts=replace(problem.posts, **posts),
        exempt=_corners(options.exempt, problem),
        unit_types=tuple(unit_types.values()),
    )
    project = replace(project, problem=replace(problem, **settings), **_given(seed=options.seed))
    project = with_compare_options(project, options)
    project = with_report_options(project, options)
    return with_roster(project, options.units) if options.units else project


def _corners(given: Path | str | None, problem: Problem) -> frozenset[int] | None:
    if given is None:
        return None
    if isinstance(given, Path):
        return read_corners(given, problem)
    if given == "none":
        return frozenset()
    corners = {corner_id: corner for corner, corner_id in enumerate(problem.network.corner_ids)}
    ids = [word.strip() for word in given.split(",")]
    for corner_id in ids:
        if corner_id not in corners:
            raise InputError(
                tr(
                    "“{word}” is neither a file nor a corner of this town. "
                    "Give a table, or the ids of junctions and dead ends with commas between.",
                    word=corner_id,
                )
            )
    return frozenset(corners[corner_id] for corner_id in ids)


def _given(**values: object) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}
