"""From typed options to the project that they describe."""

import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import Any

from patrolcube import add_shift, close_street, read_plan, reopen_streets, set_area, set_backdrop
from patrolcube.api.calls import CallImport, Smoothing, import_files, with_import
from patrolcube.api.edits import (
    area_notice,
    cut_off_notice,
    set_today,
    spread_counts,
    with_built_up,
    with_call_signs,
    with_demand,
    with_exempt,
    with_outskirts,
    with_post_rules,
    with_roster,
    with_smoothing,
    with_today_in_beats,
    with_unit_type,
)
from patrolcube.api.files import load
from patrolcube.api.studies import beats_caveat
from patrolcube.api.week import set_hourly_rates
from patrolcube.cli.option_notes import option_notes
from patrolcube.cli.week_options import with_duties, with_duty_rules, with_rate_of_week, with_units
from patrolcube.errors import InputError
from patrolcube.io.areas import read_area_table, read_areas
from patrolcube.io.durations import read_on_scene_times
from patrolcube.io.endings import GIS_ENDINGS
from patrolcube.io.plan_table import read_corners
from patrolcube.io.sample import without_made_up_work
from patrolcube.io.streets.columns import StreetColumns
from patrolcube.solver.beat_plan import DispatchRule
from patrolcube.solver.priority import PRIORITY_SETTINGS
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import OnProgress, quietly
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.service import Service, Spread
from patrolcube.solver.town.areas import Area
from patrolcube.solver.units import UnitType
from patrolcube.wording.words import tr

_NONE = "none"


def load_project(
    options: Namespace, on_progress: OnProgress = quietly
) -> tuple[Project, CallImport | None]:
    """The project, and what was concluded from any call log among the options."""
    return with_options(open_source(options, on_progress), options)


def open_source(options: Namespace, on_progress: OnProgress = quietly) -> Project:
    """Open SOURCE with the options that say how to read streets, and apply no others."""
    columns = StreetColumns(
        name=options.street_name,
        one_way=options.street_one_way,
        speed=options.street_speed,
        road_class=options.street_class,
        mph=options.street_speed_unit and options.street_speed_unit == "mph",
        encoding=options.encoding,
    )
    return load(
        options.source,
        crs=options.crs,
        service_roads=options.service_roads,
        columns=columns,
        on_progress=on_progress,
    )


def with_options(project: Project, options: Namespace) -> tuple[Project, CallImport | None]:
    """The project as the options change it, and the import of any call log that they name.

    Warns of each option that has no effect, or that resets something.
    """
    if not options.source and (options.add_shift or options.calls or options.add_calls):
        project = without_made_up_work(project)
    if options.shift and options.shift.casefold() in map(str.casefold, project.shift_names):
        project = project.in_shift(options.shift)  # so that --demand-areas reaches it
    opened = project
    for apply in (_with_unit_types, _with_demand_areas, _with_area, _with_closures):
        project = apply(project, options)
    for path in options.backdrop:
        project = set_backdrop(project, None if path == _NONE else path, crs=options.area_crs)
    project, found = _with_calls(project, options)
    if rates := options.hourly_rates:
        project = set_hourly_rates(project, None if rates == _NONE else rates, on_note=warn)
    for name, hours in options.add_shift:
        project = add_shift(project, name, hours)
    # A typed rate or speed is for the tour that --shift names, and otherwise for no one tour.
    first = (_with_tours, _with_service) if options.shift else (_with_service, _with_tours)
    for apply in (*first, with_duty_rules, _with_rules, _with_comparisons, _with_report):
        project = apply(project, options)
    for note in option_notes(opened, project, options):
        warn(note)
    return project, found


def warn(note: str) -> None:
    """Print a warning or a line of progress, on standard error so that JSON stays clean."""
    print(note, file=sys.stderr)


def _with_unit_types(project: Project, options: Namespace) -> Project:
    for kind in options.unit_type:
        project = with_unit_type(project, _with_rules_kept(kind, project.problem.unit_types))
    for name, zone in options.posted:
        project = with_unit_type(project, replace(project.problem.unit_type(name), posted=zone))
    if _listed(options.road_speeds or _NONE) & {kind.name for kind in options.unit_type}:
        raise InputError(
            tr("--unit-type gives a type one constant speed. Leave it out of --road-speeds.")
        )
    switches = given(road_speeds=options.road_speeds, avoids_motorways=options.avoid_motorways)
    for switch, names in switches.items():
        chosen = set(map(project.problem.unit_type, _listed(names)))
        for kind in project.problem.unit_types:
            project = with_unit_type(project, replace(kind, **{switch: kind in chosen}))  # type: ignore[arg-type]
    return project


def _with_rules_kept(kind: UnitType, known: tuple[UnitType, ...]) -> UnitType:
    """A known type keeps all but how it travels. A new type on foot takes the others' rules."""
    alike = [other for other in known if other.on_foot == kind.on_foot]
    for model in [other for other in alike if other.name == kind.name] or alike[: kind.on_foot]:
        kind = replace(kind, posted=model.posted, avoids_motorways=model.avoids_motorways)
    old = next((other for other in known if other.name == kind.name), kind)
    return replace(kind, call_signs=old.call_signs, crew=old.crew, officer_cost=old.officer_cost)


def _with_demand_areas(project: Project, options: Namespace) -> Project:
    network = project.problem.network
    if options.demand_areas is None:
        if options.demand_column:
            raise InputError(tr("--demand-column needs a file. Give it with --demand-areas."))
        return project
    if options.demand_areas == _NONE:
        return with_demand(project, None)
    table = read_area_table(Path(options.demand_areas), network, crs=options.area_crs)
    spread = spread_counts(network, table.areas, table.counts(options.demand_column))
    return _noting(with_demand(project, spread.demand), spread.summary)


def _with_area(project: Project, options: Namespace) -> Project:
    if options.area == _NONE:
        project = set_area(project, None)
    elif options.area:
        project = set_area(project, options.area, crs=options.area_crs)
        log_follows = bool(options.calls or options.add_calls)
        project = _noting(project, area_notice(project, log_follows=log_follows))
    if options.built_up in ("auto", _NONE):
        return with_outskirts(project, apart=options.built_up != _NONE)
    if options.built_up:
        return with_built_up(project, Area.union(_polygons(options.built_up, project, options)))
    return project


def _with_closures(project: Project, options: Namespace) -> Project:
    for text in options.close:
        if text == _NONE:
            project = reopen_streets(project)
        elif ":" not in text or text in project.problem.network.segments.names:
            project = close_street(project, text)
        else:
            street, _, types = text.rpartition(":")
            project = close_street(project, street, types=_listed(types))
    return _noting(project, cut_off_notice(project.problem)) if options.close else project


def _with_calls(project: Project, options: Namespace) -> tuple[Project, CallImport | None]:
    smoothing = None if options.smooth is None else Smoothing.of(options.smooth)
    choices = given(
        columns=dict(options.calls_column) or None,
        crs=options.calls_crs,
        day_first=options.day_first,
        time_zone=options.time_zone,
        priorities=options.priority_order,
        max_distance_m=options.snap_distance,
        filters=tuple(options.calls_filter) or None,
        call_types=dict(options.call_type) or None,
        answers=dict(options.calls_answer) or None,
    )
    if paths := options.calls or options.add_calls:
        add = not options.calls
        found = import_files(project, paths, add=add, **choices, **given(encoding=options.encoding))
        return with_import(project, found, add=add, smoothing=smoothing), found
    if choices:
        raise InputError(tr("There is no call log to read that way. Give one with --calls FILE."))
    return (with_smoothing(project, smoothing) if smoothing else project), None


def _with_tours(project: Project, options: Namespace) -> Project:
    project = with_duties(project, options, warn)
    return project if options.shift is None else project.in_shift(options.shift)


def _with_service(project: Project, options: Namespace) -> Project:
    """The times on scene and the priorities, and then every setting that was typed."""
    problem, service = project.problem, project.problem.service
    if options.on_scene_records:
        records, notes = read_on_scene_times(options.on_scene_records)
        service = replace(service, spread=Spread.RECORDS, records=records)
        problem = replace(problem, on_scene_min=float(records.minutes.mean()))
        project = project.edited(warnings=project.warnings + notes)
    service = _with_ways_of_working(service, options)
    project = project.edited(problem=replace(problem, service=service))
    project = with_rate_of_week(project, options)
    for setting in SETTINGS.values():
        if setting.option and (value := getattr(options, setting.path, None)) is not None:
            project = setting.changed(project, value)
    return project


def _with_ways_of_working(service: Service, options: Namespace) -> Service:
    if options.priorities:
        service = service.with_mix(options.priorities)
    if options.work_like:
        service = options.work_like.applied_to(service)
    if options.other_duties:
        share, minutes = options.other_duties
        service = replace(service, other_duties=share, other_duty_min=minutes)
    for rule in ("units_per_call", "types", *PRIORITY_SETTINGS):
        typed = getattr(options, f"priority.{rule}")
        for name, value in sorted(typed, key=lambda pair: pair[0] is not None):  # all, then one
            service = service.with_rules(name, **{rule: value})
    return service


def _with_rules(project: Project, options: Namespace) -> Project:
    problem = project.problem
    rules = given(
        forbidden=corners_typed(options.forbid, problem),
        only=corners_typed(options.only_posts, problem),
        on_motorways=options.motorway_posts or None,
    )
    project = with_post_rules(project, **rules)
    if (exempt := corners_typed(options.exempt, problem)) is not None:
        project = with_exempt(project, exempt)
    for type_name, call_signs in options.call_signs:
        project = with_call_signs(project, type_name, call_signs)
    return with_units(project, options, warn)


def _with_comparisons(project: Project, options: Namespace) -> Project:
    problem = project.problem
    if options.today and options.today.suffix.lower() in GIS_ENDINGS:
        beats = _polygons(options.today, project, options)
        adopt = _lacks_beats(project, options)
        project = with_today_in_beats(project, beats, options.today_type or "car", adopt=adopt)
        project = with_roster(project, options.units) if adopt and options.units else project
        project = _noting(project, beats_caveat(problem, beats))
    elif options.today_type:
        raise InputError(tr("--today-type is for beat polygons. Give them with --today."))
    elif options.today:
        project = set_today(project, read_plan(options.today, problem, on_note=warn))
    if options.command != "window" and _lacks_beats(project, options):
        raise InputError(
            tr(
                "--dispatch own-beat needs beats. Design them with “patrolcube beats --save”, "
                "or give today's beat polygons with --today."
            )
        )
    if options.districts:
        project = project.edited(districts=_polygons(options.districts, project, options))
    return project


def _lacks_beats(project: Project, options: Namespace) -> bool:
    """Whether own-beat dispatch was typed, with no beats stored or about to be designed."""
    asked = getattr(options, "problem.dispatch") == DispatchRule.OWN_BEAT
    return asked and not project.problem.beat_plan and options.command != "beats"


def _with_report(project: Project, options: Namespace) -> Project:
    chosen = given(station=options.station, paper=options.paper, sections=options.sections)
    if options.logo:
        from patrolcube.qt_support import require_qt_libraries

        require_qt_libraries()  # before the import that needs them
        from patrolcube.report.logo import read_logo

        chosen["logo"] = read_logo(options.logo)
    title = options.town or project.title
    return project.edited(title=title, report=replace(project.report, **chosen))


def corners_typed(typed: Path | str | None, problem: Problem) -> frozenset[int] | None:
    """The corners in a table or a list of ids. Empty for "none", and None if not given."""
    if typed is None:
        return None
    if isinstance(typed, Path):
        return read_corners(typed, problem, on_note=warn)
    corners = {corner_id: corner for corner, corner_id in enumerate(problem.network.corner_ids)}
    for unknown in sorted(_listed(typed) - corners.keys()):
        raise InputError(
            tr(
                "“{word}” is neither a file nor a corner of this town. "
                "Give a table, or the ids of junctions and dead ends with commas between.",
                word=unknown,
            )
        )
    return frozenset(corners[corner_id] for corner_id in _listed(typed))


def _polygons(path: str | Path, project: Project, options: Namespace) -> tuple[Area, ...]:
    return read_areas(Path(path), project.problem.network, crs=options.area_crs)


def _listed(text: str) -> set[str]:
    return set() if text == _NONE else {word.strip() for word in text.split(",")}


def given(**options: object) -> dict[str, Any]:
    """Those that were typed. The others must leave the project's own values alone."""
    return {name: value for name, value in options.items() if value is not None}


def _noting(project: Project, notice: str) -> Project:
    if not notice or notice in project.warnings:
        return project
    return project.edited(warnings=(*project.warnings, notice))
