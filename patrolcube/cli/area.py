"""Options for the area of responsibility, closures, road speeds and demand by area."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.io.areas import read_area_table, read_areas
from patrolcube.solver.editing.area import area_news, with_area
from patrolcube.solver.editing.closures import (
    cut_off_news,
    street_named,
    with_closure,
    with_closures,
)
from patrolcube.solver.editing.demand import spread_counts, with_demand
from patrolcube.solver.editing.area import with_built_up, with_outskirts
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.travellers import Closure
from patrolcube.words import tr

_NONE = "none"


def add_area(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("area and closures").add_argument
    add("--area", metavar="FILE", help="polygons of the area of responsibility, or none")
    add(
        "--built-up",
        metavar="auto|none|FILE",
        help="the town, as against its outskirts: found from the streets, all of them, or polygons",
    )
    add("--area-crs", metavar="CRS", help="for polygon files that name no coordinate system")
    add(
        "--close",
        action="append",
        default=[],
        metavar="STREET[:TYPE,...]",
        help="close a street, to all or some unit types; may be repeated; none reopens all",
    )
    add("--road-speeds", metavar="TYPE,...", help="the types that follow road speeds, or none")
    add("--demand-areas", metavar="FILE", help="polygons with counts or population, or none")
    add("--demand-column", metavar="NAME", help="the column of --demand-areas to use")


def with_area_options(project: Project, options: Namespace) -> Project:
    steps = (
        _with_demand_areas,
        _with_area_file,
        _with_town,
        _with_road_speeds,
        _with_closed_streets,
    )
    for apply in steps:
        project = apply(project, options)
    return project


def _with_demand_areas(project: Project, options: Namespace) -> Project:
    network = project.problem.network
    if options.demand_areas is None:
        if options.demand_column:
            raise InputError(tr("--demand-column needs a file. Give it with --demand-areas."))
        return project
    if options.demand_areas == _NONE:
        return with_demand(project, project.problem.street_demand())
    table = read_area_table(Path(options.demand_areas), network, crs=options.area_crs)
    spread = spread_counts(network, table.areas, table.counts(options.demand_column))
    return _noting(with_demand(project, spread.demand), spread.news)


def _with_area_file(project: Project, options: Namespace) -> Project:
    if options.area is None:
        return project
    if options.area == _NONE:
        return with_area(project, None)
    path = Path(options.area)
    areas = read_areas(path, project.problem.network, crs=options.area_crs)
    project = with_area(project, Area.union(areas, path.stem))
    return _noting(
        project, area_news(project, log_follows=bool(options.calls or options.add_calls))
    )


def _with_town(project: Project, options: Namespace) -> Project:
    if options.built_up is None:
        return project
    if options.built_up in ("auto", _NONE):
        return with_outskirts(project, apart=options.built_up != _NONE)
    areas = read_areas(Path(options.built_up), project.problem.network, crs=options.area_crs)
    return with_built_up(project, Area.union(areas))


def _with_road_speeds(project: Project, options: Namespace) -> Project:
    if options.road_speeds is None:
        return project
    problem = project.problem
    names = set() if options.road_speeds == _NONE else _words(options.road_speeds)
    if names & {kind.name for kind in options.unit_type}:
        raise InputError(
            tr("--unit-type gives a type one constant speed. Leave it out of --road-speeds.")
        )
    chosen = {problem.unit_type(name) for name in names}
    types = tuple(replace(kind, road_speeds=kind in chosen) for kind in problem.unit_types)
    return replace(project, problem=replace(problem, unit_types=types))


def _with_closed_streets(project: Project, options: Namespace) -> Project:
    if not options.close:
        return project
    for text in options.close:
        if text == _NONE:
            project = with_closures(project, ())
        else:
            project = with_closure(project, _closure(text, project.problem))
    return _noting(project, cut_off_news(project.problem))


def _closure(text: str, problem: Problem) -> Closure:
    if ":" not in text or text in problem.network.segments.names:
        return Closure(street_named(problem.network, text))
    street, _, types = text.rpartition(":")
    names = frozenset(problem.unit_type(name).name for name in _words(types))
    return Closure(street_named(problem.network, street), names)


def _words(text: str) -> set[str]:
    return {word.strip() for word in text.split(",")}


def _noting(project: Project, news: str) -> Project:
    if not news or news in project.warnings:
        return project
    return replace(project, warnings=(*project.warnings, news))
