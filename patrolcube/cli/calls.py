"""The options that import a call log."""

import csv
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from functools import partial
from pathlib import Path

from patrolcube.cli.given import given
from patrolcube.errors import InputError
from patrolcube.io.calls.adoption import import_files, with_import
from patrolcube.io.calls.importer import CallImport
from patrolcube.solver.call_options import ROLES, Filter
from patrolcube.solver.editing.calls import with_smoothing
from patrolcube.solver.project import Project
from patrolcube.solver.from_calls.smoothing import Smoothing
from patrolcube.solver.units import split_call_signs
from patrolcube.words import tr


def add_calls(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("call log")
    add = group.add_argument
    files = partial(group.add_mutually_exclusive_group().add_argument, type=Path, action="append")
    files(
        "--calls",
        metavar="FILE",
        help="gives demand, rate, priorities, time on scene; may be repeated",
    )
    files("--add-calls", metavar="FILE", help="add to the project's calls, read as those were")
    add("--time-zone", metavar="NAME", help="the station's, such as America/Toronto, for UTC times")
    add("--priority-order", type=split_call_signs, metavar="A,B", help="the most urgent first")
    add("--calls-crs", metavar="CRS", help="the calls' coordinate system, such as EPSG:31983")
    add(
        "--calls-filter",
        type=_filter,
        action="append",
        default=[],
        metavar="COL=V1,V2",
        help="keep only these rows; COL!=V leaves rows out; may be repeated",
    )
    add(
        "--calls-column",
        type=_column,
        action="append",
        default=[],
        metavar="ROLE=COL",
        help=f"correct a guess; ROLE= uses no column; roles: {', '.join(ROLES)}",
    )
    order = group.add_mutually_exclusive_group().add_argument
    order("--day-first", action="store_const", const=True, help="03/04 is 3 April")
    order("--month-first", dest="day_first", action="store_const", const=False, help="4 March")
    add("--snap-distance", type=float, metavar="METRES", help="a call's farthest from a corner")
    add(
        "--smooth",
        metavar="METRES",
        help="spread each call along the streets; auto chooses how far (auto from 100 calls up)",
    )


def with_calls_options(project: Project, options: Namespace) -> tuple[Project, CallImport | None]:
    """The project, and the import if there was one."""
    smoothing = None if options.smooth is None else Smoothing.of(options.smooth)
    choices = given(
        columns=dict(options.calls_column) or None,
        crs=options.calls_crs,
        day_first=options.day_first,
        time_zone=options.time_zone,
        priorities=options.priority_order,
        max_distance_m=options.snap_distance,
        filters=tuple(options.calls_filter) or None,
    )
    if paths := options.calls or options.add_calls:
        choices |= given(encoding=options.encoding)
        found = import_files(project, paths, add=not options.calls, **choices)
        return with_import(project, found, add=not options.calls, smoothing=smoothing), found
    if choices:
        raise InputError(tr("There is no call log to read that way. Give one with --calls FILE."))
    return (with_smoothing(project, smoothing) if smoothing else project), None


def _filter(text: str) -> Filter:
    column, equals, values = text.partition("=")
    if not equals or not column.removesuffix("!").strip():
        raise ArgumentTypeError(tr("write COLUMN=VALUE,VALUE to keep or COLUMN!=VALUE to drop"))
    listed = next(csv.reader(values.splitlines(), skipinitialspace=True), [""])
    return Filter(
        column.removesuffix("!").strip(), frozenset(listed), keep=not column.endswith("!")
    )


def _column(text: str) -> tuple[str, str]:
    role, equals, heading = text.partition("=")
    if not equals or role not in ROLES:
        raise ArgumentTypeError(
            tr("write ROLE=COLUMN, with one of: {roles}", roles=", ".join(ROLES))
        )
    return role, heading
