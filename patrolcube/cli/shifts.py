"""The options that add and choose shifts."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace

from patrolcube.errors import InputError
from patrolcube.solver.editing.shifts import with_shift_added, with_shift_shown
from patrolcube.solver.project import Project
from patrolcube.solver.shift import EVERY_DAY, Hours, Shift
from patrolcube.words import tr

_DAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_DAY_RANGE = "(?:{0})(?:-(?:{0}))?".format("|".join(_DAYS))
_HOURS = rf"({_DAY_RANGE}(?:, *{_DAY_RANGE})*)? *(\d\d?)(?::00)?-(\d\d?)(?::00)?"


def add_shifts(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("shifts").add_argument
    add(
        "--add-shift",
        type=_shift,
        action="append",
        default=[],
        metavar="NAME=[DAYS ]FROM-TO",
        help="add a shift, such as “Night=Mon-Sun 22-6”; DAYS are those on which it begins",
    )
    add("--shift", metavar="NAME", help="the shift that the other options apply to")
    add("--speed-factor", type=float, metavar="F", help="multiplies the speed of vehicles (1)")


def with_shifts_options(project: Project, options: Namespace) -> Project:
    for shift in options.add_shift:
        project = with_shift_added(project, shift)
    if options.shift is not None:
        project = with_shift_shown(project, options.shift)
    if options.speed_factor is None:
        return project
    return replace(project, problem=replace(project.problem, speed_factor=options.speed_factor))


def _shift(text: str) -> Shift:
    name, _, when = text.rpartition("=")
    if not (match := re.fullmatch(_HOURS, when.strip().lower())):
        raise ArgumentTypeError(tr("give a name, days and whole hours, as in “Night=Mon-Fri 22-6”"))
    days, start, end = match.groups()
    try:
        return Shift(name.strip(), Hours(int(start), int(end), _days(days) if days else EVERY_DAY))
    except InputError as error:
        raise ArgumentTypeError(str(error).rstrip(".")) from None


def _days(text: str) -> frozenset[int]:
    days: set[int] = set()
    for part in text.split(","):
        ends = [_DAYS.index(day) for day in part.strip().split("-")]
        days.update((ends[0] + step) % 7 for step in range((ends[-1] - ends[0]) % 7 + 1))
    return frozenset(days)
