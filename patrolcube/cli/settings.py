"""From typed options to the project that they describe."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from patrolcube.cli.area import with_area_options
from patrolcube.cli.calls import with_calls_options
from patrolcube.cli.compare import with_compare_options
from patrolcube.cli.given import given, warn
from patrolcube.cli.report import with_report_options
from patrolcube.cli.service import with_service
from patrolcube.cli.shifts import with_shifts_options
from patrolcube.cli.streets import street_columns
from patrolcube.errors import InputError
from patrolcube.io.calls.importer import CallImport
from patrolcube.io.loading import load
from patrolcube.io.plan_table import read_corners
from patrolcube.solver.editing.plans import with_roster
from patrolcube.solver.editing.unit_types import with_call_signs, with_unit_type
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import OnProgress, quietly
from patrolcube.solver.project import Project
from patrolcube.solver.units import UnitType
from patrolcube.words import tr


def load_project(options: Namespace, on_progress: OnProgress = quietly) -> Project:
    return load_with_import(options, on_progress)[0]


def load_with_import(
    options: Namespace, on_progress: OnProgress = quietly
) -> tuple[Project, CallImport | None]:
    """The project, and what was concluded from any call log among the options."""
    project = load(
        options.source,
        crs=options.crs,
        service_roads=options.service_roads,
        columns=street_columns(options),
        on_progress=on_progress,
    )
    for kind in options.unit_type:
        project = _with_speed_of(project, kind)
    project = _with_type_rules(project, options)
    project, found = with_calls_options(with_area_options(project, options), options)
    project = with_service(with_shifts_options(project, options), options)
    problem = project.problem
    targets = given(
        t_max_min=options.t_max,
        alpha=options.alpha,
        beta=options.beta,
        coverage=options.coverage,
        reached=options.reached,
        max_busy=options.max_busy,
    )
    posts = given(
        forbidden=_corners(options.forbid, problem),
        only=_corners(options.only_posts, problem),
        on_motorways=options.motorway_posts or None,
    )
    settings = given(
        model=options.model,
        calls_per_hour=options.calls_per_hour,
        on_scene_min=options.on_scene,
        tolerance=options.tolerance,
        targets=replace(problem.targets, **targets),
        posts=replace(problem.posts, **posts),
        exempt=_corners(options.exempt, problem),
    )
    project = replace(project, problem=replace(problem, **settings), **given(seed=options.seed))
    for type_name, call_signs in options.call_signs:
        project = with_call_signs(project, type_name, call_signs)
    project = with_compare_options(project, options)
    project = with_report_options(project, options)
    return with_roster(project, options.units) if options.units else project, found


def _with_speed_of(project: Project, kind: UnitType) -> Project:
    """A known type keeps its call signs and rules. A new type on foot takes the others' rules."""
    types = project.problem.unit_types
    signs = {known.name: known.call_signs for known in types}
    alike = [known for known in types if known.on_foot == kind.on_foot]
    for model in [k for k in alike if k.name == kind.name] or alike[: kind.on_foot]:
        kind = replace(kind, posted=model.posted, avoids_motorways=model.avoids_motorways)
    return with_unit_type(project, replace(kind, call_signs=signs.get(kind.name, ())))


def _with_type_rules(project: Project, options: Namespace) -> Project:
    for name, zone in options.posted:
        project = with_unit_type(project, replace(project.problem.unit_type(name), posted=zone))
    if (typed := options.avoid_motorways) is not None:
        names = [] if typed == "none" else typed.split(",")
        chosen = {project.problem.unit_type(name.strip()) for name in names}
        for kind in project.problem.unit_types:
            project = with_unit_type(project, replace(kind, avoids_motorways=kind in chosen))
    return project


def _corners(typed: Path | str | None, problem: Problem) -> frozenset[int] | None:
    if typed is None:
        return None
    if isinstance(typed, Path):
        return read_corners(typed, problem, on_note=warn)
    if typed == "none":
        return frozenset()
    corners = {corner_id: corner for corner, corner_id in enumerate(problem.network.corner_ids)}
    ids = [word.strip() for word in typed.split(",")]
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
