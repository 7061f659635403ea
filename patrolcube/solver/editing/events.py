"""Adding, repeating and removing dated events, and finding the units and places that they name."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from patrolcube.errors import InputError
from patrolcube.solver.event import Event
from patrolcube.solver.project import Project
from patrolcube.solver.town.finding import PlaceFinder
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr


def with_event(project: Project, event: Event, *, in_place_of: Event | None = None) -> Project:
    """Add an event. Its name may recur, but not on the same date."""
    others = [each for each in project.station.events if each != in_place_of]
    if any(
        (each.name.casefold(), each.day) == (event.name.casefold(), event.day) for each in others
    ):
        raise InputError(
            tr(
                "There is already an event “{name}” on {day}. Choose another name or date.",
                name=event.name,
                day=event.day,
            )
        )
    event.check_against(project.problem)
    if event.calls_per_hour and not project.problem.in_area[event.corner]:
        raise InputError(tr("That place is outside the area. Choose one inside it."))
    event = replace(event, tied_up=call_signs_among(event.tied_up, all_call_signs(project)))
    events = sorted([*others, event], key=lambda each: (each.day, each.start_min))
    return project.edited(events=tuple(events))


def with_event_repeated(project: Project, name: str, day: date) -> Project:
    """Add the latest event of this name again, on another date."""
    return with_event(project, replace(events_named(project, name)[-1], day=day))


def without_events(project: Project, events: Iterable[Event]) -> Project:
    gone = list(events)
    return project.edited(events=tuple(e for e in project.station.events if e not in gone))


def events_named(project: Project, name: str, day: date | None = None) -> list[Event]:
    """Those of this name, whatever its letter case, and on any `day` given. At least one."""
    events, wanted = project.station.events, name.strip().casefold()
    if found := [e for e in events if e.name.casefold() == wanted and day in (None, e.day)]:
        return found
    if not events:
        raise InputError(tr("This project has no events. Add one first."))
    known = ", ".join(f"{each.name} ({each.day.isoformat()})" for each in events)
    raise InputError(tr("There is no such event. The project has: {known}.", known=known))


def all_call_signs(project: Project) -> tuple[str, ...]:
    """Of the units that are posted on any shift."""
    return tuple(dict.fromkeys(unit.name for tour in project.station.tours for unit in tour.plan))


def call_signs_among(typed: Iterable[str], known: Iterable[str]) -> tuple[str, ...]:
    """Each call sign once, as `known` spells it. Letter case matters only where it must."""
    known = tuple(known)
    spellings = {sign.casefold(): sign for sign in known} | {sign: sign for sign in known}
    found = []
    for sign in typed:
        if not (match := spellings.get(sign) or spellings.get(sign.strip().casefold())):
            if not known:
                raise InputError(tr("No unit has a post yet. Find or give a plan first."))
            raise InputError(
                tr(
                    "No unit on duty is called “{name}”. Use some of: {known}.",
                    name=sign,
                    known=", ".join(known),
                )
            )
        found.append(match)
    return tuple(dict.fromkeys(found))


def corner_named(network: Network, text: str) -> int:
    """The corner with this id; or else the crossing, or the middle of the street, of this name."""
    if (text := text.strip()) in network.corner_ids:
        return network.corner_ids.index(text)
    if not (places := PlaceFinder(network).find(text)):
        raise InputError(
            tr(
                "No corner, street or crossing matches “{text}”. For a crossing, put & between "
                "the two streets.",
                text=text,
            )
        )
    return places[0].corner
