"""The roll call for one shift, its sheet, and the dated events that it takes up."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from datetime import date

from patrolcube.errors import InputError
from patrolcube.solver.analysis.roll_call import (
    Stretch,
    Tonight,
    events_in_shift,
    next_shift_day,
    take_roll_call,
)
from patrolcube.solver.editing.events import (
    all_call_signs,
    corner_named,
    cross_streets,
    event_closure,
    events_named,
    with_event,
    without_events,
)
from patrolcube.solver.event import Event
from patrolcube.solver.hours import EVERY_DAY, Hours
from patrolcube.solver.project import Project
from patrolcube.solver.units import Roster, roster_of
from patrolcube.wording.words import tr

__all__ = [
    "Stretch",
    "Tonight",
    "add_event",
    "all_call_signs",
    "as_project",
    "corner_named",
    "cross_streets",
    "event_closure",
    "events_in_shift",
    "next_shift_day",
    "remove_event",
    "repeat_event",
    "take_roll_call",
    "with_event",
    "without_events",
]


def add_event(
    project: Project,
    name: str,
    day: date,
    hours: str,
    *,
    closed: Iterable[str | tuple[str, str, str]] = (),
    place: str | None = None,
    calls_per_hour: float = 0.0,
    tied_up: Iterable[str] = (),
    added: Roster | None = None,
) -> Project:
    """Add a parade, a match or the like. Only a roll call for its date takes it up.

    Parameters
    ----------
    hours
        Such as "18:30-23". An end at or before the start falls on the next day.
    closed
        Streets closed to vehicles: each a name, or a name and the two cross streets at its ends.
    place, calls_per_hour
        Its extra calls arise around this corner id, street, or crossing such as "Oak & Main".
    tied_up
        The call signs of units that work the event, and so take no calls.
    added
        How many more units of each type take calls in its hours.
    """
    network, clock = project.problem.network, _clock_hours(hours)
    streets = ((each, None) if isinstance(each, str) else (each[0], each[1:]) for each in closed)
    closures = (event_closure(project.problem, *street) for street in streets)
    event = Event(
        name.strip(),
        day,
        clock.start_min,
        clock.end_min,
        closures=tuple(closures),
        corner=None if place is None else corner_named(network, place),
        calls_per_hour=calls_per_hour,
        tied_up=tuple(tied_up),
        added=dict(added or {}),
    )
    return with_event(project, event)


def _clock_hours(text: str) -> Hours:
    with suppress(InputError):  # its message is about shifts
        if (hours := Hours.parse(text)).days == EVERY_DAY:
            return hours
    raise InputError(tr("Give an event's hours as in “18:30-23”."))


def repeat_event(project: Project, name: str, day: date) -> Project:
    """Add the latest event of this name again, on another date."""
    return with_event(project, replace(events_named(project, name)[-1], day=day))


def remove_event(project: Project, name: str, day: date | None = None) -> Project:
    """Remove the event of this name on one date, or on all."""
    return without_events(project, events_named(project, name, day))


def as_project(tonight: Tonight, stretch: Stretch) -> Project:
    """A project with these hours' calls, streets and posts, for exports and what-ifs."""
    project = tonight.project.edited(problem=stretch.evaluation.problem)
    return project.edited(plan=stretch.plan, roster=roster_of(stretch.plan))
