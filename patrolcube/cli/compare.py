"""Options for today's posts and for districts."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from patrolcube.cli.given import warn
from patrolcube.errors import InputError
from patrolcube.io.areas import read_areas
from patrolcube.io.endings import GIS_ENDINGS
from patrolcube.io.plan_table import read_plan
from patrolcube.solver.analysis.comparison import with_today
from patrolcube.solver.analysis.districts import beats_caveat, posts_in_beats
from patrolcube.solver.project import Project
from patrolcube.words import tr


def add_compare(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("comparison, for the report").add_argument
    add("--today", type=Path, metavar="FILE", help="today's posts: a table, or beat polygons")
    add("--today-type", metavar="TYPE", help="the type of unit in each beat (car)")
    add("--districts", type=Path, metavar="FILE", help="polygons to give results by")


def with_compare_options(project: Project, options: Namespace) -> Project:
    from_beats = options.today and options.today.suffix.lower() in GIS_ENDINGS
    if options.today_type and not from_beats:
        raise InputError(tr("--today-type is for beat polygons. Give them with --today."))
    if from_beats:
        project = _with_beats(project, options)
    elif options.today:
        project = with_today(project, read_plan(options.today, project.problem, on_note=warn))
    if options.districts:
        areas = read_areas(options.districts, project.problem.network, crs=options.area_crs)
        project = replace(project, districts=areas)
    return project


def _with_beats(project: Project, options: Namespace) -> Project:
    problem = project.problem
    beats = read_areas(options.today, problem.network, crs=options.area_crs)
    project = with_today(project, posts_in_beats(problem, beats, options.today_type or "car"))
    warnings = filter(None, [*project.warnings, beats_caveat(problem, beats)])
    return replace(project, warnings=tuple(dict.fromkeys(warnings)))
