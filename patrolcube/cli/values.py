"""Reads the values of options that are more than a number or a word."""

import csv
from argparse import ArgumentTypeError
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from os.path import isfile
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.solver.call_options import ROLES, CallKind, Filter
from patrolcube.solver.hours import Hours
from patrolcube.solver.priority import Priority
from patrolcube.solver.report_setup import Section
from patrolcube.solver.units import PostZone, UnitType, split_call_signs
from patrolcube.wording.words import tr


def table_or_text(text: str) -> Path | str:
    """A path if the text names a file, and otherwise the text itself."""
    # Unlike Path.is_file, this does not raise when a list of ids is too long for a file name.
    return Path(text) if isfile(text) else text  # noqa: PTH113


def roster(text: str) -> dict[str, int]:
    """Read "foot=7,car=7" as the number of units of each type."""
    counts: dict[str, int] = {}
    for name, count in map(_pair, text.split(",")):
        if not name or name in counts or not count.isdecimal():
            raise ArgumentTypeError(
                tr("name each type once, with a whole number, as in foot=7,car=7")
            )
        counts[name] = int(count)
    return counts


def call_signs(text: str) -> tuple[str, tuple[str, ...]]:
    """Read "car=A1,A2" as a unit type's name and its call signs."""
    type_name, equals, signs = text.partition("=")
    if not equals:
        raise ArgumentTypeError(tr("give a type and its call signs, as in car=A1,A2"))
    return type_name.strip(), split_call_signs(signs)


def post_zone(text: str) -> tuple[str, PostZone]:
    """Read "foot=town" as a unit type's name and where it may be posted."""
    type_name, zone = _pair(text)
    with advising(tr("give a type and one of {known}, as in foot=town", known=", ".join(PostZone))):
        return type_name, PostZone(zone)


def unit_type(text: str) -> UnitType:
    """Read "van=25" or "horse=10:foot" as a unit type with that speed in km/h."""
    name, speed = _pair(text)
    with advising(tr("give a name and a speed in km/h, as in van=25")):
        return UnitType(name, float(speed.removesuffix(":foot")), on_foot=speed.endswith(":foot"))


def priorities(text: str) -> tuple[Priority, ...]:
    """Read "A=1,B=3" as priorities with those shares of the calls."""
    with advising(tr("give each priority a share above 0, as in A=1,B=3")):
        return tuple(Priority(name, float(weight)) for name, weight in map(_pair, text.split(",")))


def for_priority(read: Callable[[str], object], text: str) -> tuple[str | None, object]:
    """Read "[PRIORITY=]VALUE" as a priority's name, or None for all, and `read` of the value."""
    name, value = _pair(text)
    with advising(tr("“{value}” is not a number that fits here", value=value)):
        return name or None, read(value)


def numbers(text: str) -> tuple[float, ...]:
    """Read "60,30,10" as numbers."""
    return tuple(map(float, text.split(",")))


def type_names(text: str) -> frozenset[str]:
    """Read "car,motorcycle" as names of unit types. "all" gives the empty set, which allows all."""
    return frozenset() if text == "all" else frozenset(map(str.strip, text.split(",")))


def other_duties(text: str) -> tuple[float, float]:
    """Read "0.25:20" as a share of the time between calls, and one duty's mean minutes."""
    with advising(tr("give a share and a length in minutes, as in 0.25:20")):
        share, minutes = map(float, text.split(":"))
        return share, minutes


def shift(text: str) -> tuple[str, Hours]:
    """Read "Night=Mon-Fri 22:30-6" as a shift's name and hours."""
    name, hours = _pair(text)
    with advising(""):
        return name, Hours.parse(hours)


def sections(text: str) -> frozenset[Section]:
    """Read "summary,posts" as sections of the report."""
    with advising(tr("Use one of: {known}.", known=", ".join(Section)).rstrip(".")):
        return frozenset(Section(word.strip()) for word in text.split(","))


def row_filter(text: str) -> Filter:
    """Read "COL=A,B" as rows to keep, or "COL!=A" as rows to drop. Values may be quoted."""
    column, equals, wanted = text.partition("=")
    if not equals or not (heading := column.removesuffix("!").strip()):
        raise ArgumentTypeError(tr("write COLUMN=VALUE,VALUE to keep or COLUMN!=VALUE to drop"))
    return Filter(heading, frozenset(listed(wanted)), keep=not column.endswith("!"))


def column_role(text: str) -> tuple[str, str]:
    """Read "date=Received" as a role in a call log and the heading of its column."""
    role, equals, heading = text.partition("=")
    if not equals or role not in ROLES:
        raise ArgumentTypeError(
            tr("write ROLE=COLUMN, with one of: {roles}", roles=", ".join(ROLES))
        )
    return role, heading


def call_type(text: str) -> tuple[str, CallKind]:
    """Read "Traffic stop=own" as a call type and what it counts as."""
    name, kind = _pair(text)
    if not name or kind not in tuple(CallKind):
        raise ArgumentTypeError(tr("write TYPE=public, TYPE=own or TYPE=out"))
    return name, CallKind(kind)


def answer(text: str) -> tuple[str, bool]:
    """Read "time-00:00=yes" as a question's key and its answer."""
    key, word = _pair(text)
    if not key or word not in ("yes", "no"):
        raise ArgumentTypeError(tr("write KEY=yes or KEY=no, as the warning gives it"))
    return key, word == "yes"


def listed(text: str) -> list[str]:
    """Values with commas between them. One that holds a comma is quoted."""
    return next(csv.reader(text.splitlines(), skipinitialspace=True), [""])


def _pair(text: str) -> tuple[str, str]:
    name, _, value = text.rpartition("=")
    return name.strip(), value.strip()


@contextmanager
def advising(advice: str) -> Iterator[None]:
    """Give argparse a refusal's own words, or this advice for text that cannot be read."""
    try:
        yield
    except InputError as error:
        raise ArgumentTypeError(str(error).rstrip(".")) from None
    except ValueError:
        raise ArgumentTypeError(advice) from None
