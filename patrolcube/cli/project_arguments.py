"""Declares the options that every command takes. `project_options` applies them to the project.

Scripts rely on these names: add to them, rename none.
"""

from argparse import ArgumentParser, BooleanOptionalAction
from functools import partial
from pathlib import Path
from typing import Any

from patrolcube.cli import values
from patrolcube.cli.parser import Add, add_option, section
from patrolcube.io.streets.columns import role_labels
from patrolcube.solver.call_options import ROLES
from patrolcube.solver.priority import PRIORITY_SETTINGS
from patrolcube.solver.project import SETTINGS
from patrolcube.solver.report_setup import Paper, Section
from patrolcube.solver.settings import Group, Measure, Setting
from patrolcube.solver.starting_points import StartingPoint
from patrolcube.solver.units import PostZone, split_call_signs
from patrolcube.wording.words import tr

_PLACEHOLDERS = {Measure.MINUTES: "MIN", Measure.SHARE: "SHARE", Measure.WHOLE: "N"}


def add_project_options(parser: ArgumentParser) -> None:
    """Add the options that describe the project. One that is not given leaves it as it is."""
    _add_units(section(parser, tr("Units")))
    by_priority = tr("Each applies to every priority, or to one if PRIORITY= comes first")
    for group in Group:
        if group == Group.PAYROLL:  # only `staff` takes these
            continue
        add = section(parser, group.title, by_priority if group == Group.PRIORITY else None)
        for setting in SETTINGS.values():
            if setting.group == group and setting.option:
                add_setting(add, setting)
        if group == Group.CALLS:
            add(
                "--priorities",
                "A=1,B=3",
                tr("each priority's share of the calls, the most urgent first"),
                type=values.priorities,
            )
        if group == Group.SERVICE:
            purpose = tr("a table of real minutes on scene; it also sets their mean")
            add("--on-scene-records", "FILE", purpose, type=Path)
        if group == Group.STATION:
            _add_ways_of_working(add)
        if group == Group.PRIORITY:
            _add_priority_rules(add)
    _add_streets(section(parser, tr("Streets")))
    _add_area(section(parser, tr("Area and closures")))
    _add_calls(parser)
    _add_shifts(section(parser, tr("Shifts")))
    corners = tr(
        "CORNERS is a list of ids such as 17,42, a table with a column “corner” "
        "or the columns “lon” and “lat”, or “none”"
    )
    _add_rules(section(parser, tr("Rules"), corners))
    _add_report(section(parser, tr("Report")))


def add_setting(add: Add, setting: Setting) -> None:
    """Declare a setting's option, with its path as the `dest`."""
    purpose = f"{setting.label.translated}. {setting.help.translated} [{setting.default}]"
    if setting.limits:
        number = int if setting.measure == Measure.WHOLE else float
        placeholder = _PLACEHOLDERS.get(setting.measure, "X")
        add(setting.option, placeholder, purpose, dest=setting.path, type=number)
    elif isinstance(setting.default, bool):
        add(
            setting.option,
            None,
            setting.help.translated,
            dest=setting.path,
            action=BooleanOptionalAction,
        )
    else:
        kind = type(setting.default)
        add(
            setting.option,
            None,
            purpose,
            dest=setting.path,
            type=kind,
            choices=list(setting.choices),
        )


def _add_ways_of_working(add: Add) -> None:
    purpose = tr("assume typical delays, backups and other duties")
    add("--work-like", None, purpose, type=StartingPoint, choices=list(StartingPoint))
    purpose = tr(
        "the share of time between calls that units spend on other duties, "
        "and the mean length of one duty, as in 0.25:20"
    )
    add("--other-duties", "SHARE:MINUTES", purpose, type=values.other_duties)


def _add_priority_rules(add: Add) -> None:
    """Each option's `dest` is the field of `Priority` that it sets."""

    def add_rule(option: str, field: str, shape: str, purpose: str, read: Any) -> None:
        details = {"type": partial(values.for_priority, read), "action": "append"}
        add(option, f"[PRIORITY=]{shape}", purpose, dest=f"priority.{field}", **details)

    purpose = tr("the shares of calls that need 1, 2, 3… units")
    add_rule("--units-per-call", "units_per_call", "60,30,10", purpose, values.numbers)
    purpose = tr("the unit types that may answer, or all")
    add_rule("--answered-by", "types", "TYPE,...", purpose, values.type_names)
    for field, rule in PRIORITY_SETTINGS.items():
        purpose = f"{rule.label.translated}. {rule.help.translated}".rstrip(".")
        number = int if rule.measure == Measure.WHOLE else float
        add_rule(rule.option, field, _PLACEHOLDERS.get(rule.measure, "X"), purpose, number)


def _add_units(add: Add) -> None:
    add("--units", "TYPE=N,...", tr("who is on duty, as in foot=7,car=7"), type=values.roster)
    purpose = tr("add or change a unit type; :foot lets it take paths and ignore one-way rules")
    add("--unit-type", "NAME=KPH[:foot]", purpose, type=values.unit_type, action="append")
    purpose = tr("the station's own names for units of a type")
    add("--call-signs", "TYPE=A,B", purpose, type=values.call_signs, action="append")
    add("--road-speeds", "TYPE,...", tr("the types that follow road speeds, or none"))
    add("--avoid-motorways", "TYPE,...", tr("the types that keep off motorways, or none"))
    zones = f"TYPE={'|'.join(PostZone)}"
    add("--posted", zones, tr("where a type may be posted"), type=values.post_zone, action="append")


def _add_streets(add: Add) -> None:
    add("--crs", "CRS", tr("the streets' coordinate system, such as EPSG:31983"))
    add("--service-roads", None, tr("keep alleys, driveways and tracks"))
    options = {"name": "name", "one_way": "one-way", "speed": "speed", "road_class": "class"}
    for role, label in role_labels().items():
        purpose = tr('the column to read as “{meaning}”, or "" for none', meaning=label)
        add(f"--street-{options[role]}", "COLUMN", purpose)
    purpose = tr("the unit of speed limits that do not state one")
    add("--street-speed-unit", None, purpose, choices=("kph", "mph"))
    add("--encoding", "NAME", tr("the text encoding of street files and call logs, such as cp850"))


def _add_area(add: Add) -> None:
    add("--area", "FILE", tr("polygons of the area of responsibility, or none"))
    purpose = tr("auto finds the built-up town, FILE outlines it, and none allows no outskirts")
    add("--built-up", "auto|none|FILE", purpose)
    purpose = tr("water, parks, railways, districts or police stations for the map, or none")
    add("--backdrop", "FILE", purpose, action="append")
    add("--area-crs", "CRS", tr("the coordinate system of polygon files that name none"))
    purpose = tr("close a street, to all or some unit types; none reopens all")
    add("--close", "STREET[:TYPE,...]", purpose, action="append")
    add(
        "--demand-areas",
        "FILE",
        tr("polygons whose counts or population say where calls are, or none"),
    )
    add("--demand-column", "NAME", tr("the column of --demand-areas to use"))


def _add_calls(parser: ArgumentParser) -> None:
    group = parser.add_argument_group(tr("Call log"))
    add = partial(add_option, group)
    log = partial(add_option, group.add_mutually_exclusive_group(), type=Path, action="append")
    log("--calls", "FILE", tr("take the demand, rate, priorities and time on scene from this log"))
    log("--add-calls", "FILE", tr("add this log to the project's calls, reading it like the last"))
    add("--calls-crs", "CRS", tr("the calls' coordinate system, such as EPSG:31983"))
    purpose = tr("keep only these rows; COL!=V leaves rows out")
    add("--calls-filter", "COL=V1,V2", purpose, type=values.row_filter, action="append")
    purpose = tr(
        "read column COL as ROLE, or no column with ROLE= alone; roles: {roles}",
        roles=", ".join(ROLES),
    )
    add("--calls-column", "ROLE=COL", purpose, type=values.column_role, action="append")
    purpose = tr("count a call type as from the public, as officers' own activity, or not at all")
    add("--call-type", "TYPE=public|own|out", purpose, type=values.call_type, action="append")
    purpose = tr("answer a question that the import's warnings ask")
    add("--calls-answer", "KEY=yes|no", purpose, type=values.answer, action="append")
    order = partial(
        add_option, group.add_mutually_exclusive_group(), dest="day_first", action="store_const"
    )
    order("--day-first", None, tr("03/04 is 3 April"), const=True)
    order("--month-first", None, tr("03/04 is 4 March"), const=False)
    purpose = tr("the station's time zone, such as America/Toronto, for a log written in UTC")
    add("--time-zone", "NAME", purpose)
    add(
        "--priority-order",
        "A,B",
        tr("the log's priorities, the most urgent first"),
        type=split_call_signs,
    )
    add(
        "--snap-distance",
        "METRES",
        tr("how far a call may lie from its corner; 500 unless given"),
        type=float,
    )
    add("--smooth", "auto|METRES", tr("spread each call along the streets; auto chooses how far"))


def _add_shifts(add: Add) -> None:
    purpose = tr("add a shift, as in “Night=Mon-Fri 22:30-6”; DAYS are those on which it begins")
    add("--add-shift", "NAME=[DAYS ]FROM-TO", purpose, type=values.shift, action="append")
    add("--shift", "NAME", tr("the shift that the other options apply to"))
    purpose = tr("a table of hour,calls_per_hour for hours 0 to 167, or an assumed typical shape")
    add("--hourly-rates", "FILE|typical|none", purpose)
    purpose = tr("the priorities that may call a unit out of a briefing or a break")
    add("--called-out-by", "A,B|all|none", purpose)
    purpose = tr("the last minutes of a tour, in which a unit takes only those priorities")
    add("--wind-down", "MIN", purpose, type=float)


def _add_rules(add: Add) -> None:
    corners = partial(add, type=values.table_or_text)
    corners(
        "--exempt", "CORNERS", tr("corners that need not have a unit within twice the target time")
    )
    corners("--forbid", "CORNERS", tr("corners where no unit may be posted"))
    corners("--only-posts", "CORNERS", tr("the only corners where units may be posted"))
    add("--motorway-posts", None, tr("allow posts on motorways"))


def _add_report(add: Add) -> None:
    add(
        "--today",
        "FILE",
        tr("today's posts, to compare with: a table, or beat polygons"),
        type=Path,
    )
    add("--today-type", "TYPE", tr("the type of unit in each of today's beats; car unless given"))
    add("--districts", "FILE", tr("polygons for each of which the report gives results"), type=Path)
    add("--station", "NAME", tr("printed at the report's head"))
    add("--town", "NAME", tr("printed at the report's head"))
    add("--logo", "PICTURE", tr("printed at the report's head"), type=Path)
    add("--paper", None, tr("the size of the pages"), type=Paper, choices=list(Paper))
    purpose = tr("the sections to print, from: {known}", known=", ".join(Section))
    add("--sections", "A,B", purpose, type=values.sections)
