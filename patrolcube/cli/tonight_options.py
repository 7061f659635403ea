"""The options for a roll call and for events, and what a roll call prints."""

import json
from argparse import ArgumentTypeError, Namespace
from datetime import date
from functools import partial

from patrolcube.api.tonight import (
    Stretch,
    Tonight,
    add_event,
    events_in_shift,
    remove_event,
    repeat_event,
)
from patrolcube.cli import values
from patrolcube.cli.as_json import corner_id
from patrolcube.cli.as_text import paragraphs, table
from patrolcube.cli.parser import Add
from patrolcube.errors import InputError
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.units import split_call_signs
from patrolcube.wording import of_roll_calls
from patrolcube.wording.words import tr

_EVENT_DETAILS = ("event_close", "event_calls", "event_tied_up", "event_units")


def add_roll_call_options(add: Add) -> None:
    purpose = tr("roll call: these call signs are off, for this shift only")
    add("--absent", "P3,P5", purpose, type=split_call_signs, action="extend")
    add("--extra", "TYPE=N", tr("roll call: more units, for this shift only"), type=values.roster)
    purpose = tr("roll call: the date on which the shift begins, to take up its events")
    add("--date", "YYYY-MM-DD", purpose, type=_date)


def add_event_options(add: Add) -> None:
    purpose = tr("add an event, as in “Parade=2027-05-01 10-14”")
    add("--event", "NAME=DATE HOURS", purpose, type=_event)
    purpose = tr("a street that the event closes to vehicles, whole or between two others")
    add("--event-close", "STREET[=FROM..TO]", purpose, type=_street, action="append")
    purpose = tr("the event's extra calls per hour, around a corner, a street or a crossing")
    add("--event-calls", "PLACE=N", purpose, type=_calls_at)
    add("--event-tied-up", "P3,P5", tr("the units that work the event"), type=split_call_signs)
    add("--event-units", "TYPE=N", tr("more units, in the event's hours"), type=values.roster)
    purpose = tr("use an event again on another date")
    add("--repeat-event", "NAME=DATE", purpose, type=_name_and_date, action="append")
    add("--remove-event", "NAME[=DATE]", tr("remove an event"), action="append")


def _date(text: str) -> date:
    try:
        return date.fromisoformat(text.strip())
    except ValueError:
        raise ArgumentTypeError(tr("give a date as in 2027-05-01")) from None


def _name_and_date(text: str) -> tuple[str, date]:
    name, _, day = text.rpartition("=")
    return name, _date(day)


def _event(text: str) -> tuple[str, date, str]:
    name, _, when = text.rpartition("=")
    day, _, hours = when.strip().partition(" ")
    if not (name and hours):
        raise ArgumentTypeError(
            tr("give a name, a date and hours, as in “Parade=2027-05-01 10-14”")
        )
    return name, _date(day), hours


def _street(text: str) -> str | tuple[str, str, str]:
    street, _, ends = text.partition("=")
    first, dots, last = ends.rpartition("..")
    if ends and not dots:
        raise ArgumentTypeError(tr("give a street and two that cross it, as in “Main=Oak..Pine”"))
    return (street, first, last) if ends else street


def _calls_at(text: str) -> tuple[str, float]:
    place, _, rate = text.rpartition("=")
    try:
        return place, float(rate)
    except ValueError:
        raise ArgumentTypeError(tr("give a place and a number, as in “Oak & Main=3”")) from None


def is_roll_call(options: Namespace) -> bool:
    return any(vars(options).get(name) is not None for name in ("absent", "extra", "date"))


def with_events(project: Project, options: Namespace) -> Project:
    """Remove, add and repeat events, in that order."""
    for text in options.remove_event:
        try:
            project = remove_event(project, *_name_and_date(text))
        except ArgumentTypeError:
            project = remove_event(project, text)
    if options.event:
        place, rate = options.event_calls or (None, 0.0)
        project = add_event(
            project,
            *options.event,
            closed=options.event_close,
            place=place,
            calls_per_hour=rate,
            tied_up=options.event_tied_up or (),
            added=options.event_units,
        )
    elif any(getattr(options, name) for name in _EVENT_DETAILS):
        raise InputError(tr("The --event-… options describe an event. Name it with --event."))
    for name, day in options.repeat_event:
        project = repeat_event(project, name, day)
    return project


def event_notes(project: Project, options: Namespace) -> list[str]:
    """Events that this run leaves out, although they may have been meant to count."""
    if day := vars(options).get("date"):
        if project.station.events and not events_in_shift(project, day):
            return [tr("No event falls in this shift on {day}.", day=day)]
    elif project.station.events and is_roll_call(options):
        return [tr("No event is taken up. Give the shift's date with --date.")]
    elif (options.event or options.repeat_event or options.remove_event) and not options.save:
        return [tr("Events count only in a roll call (--date). To keep them, add --save.")]
    return []


def events_as_text(project: Project) -> str:
    """For `inspect`. Empty where there are none."""
    network = project.problem.network
    return "\n".join(
        f"{event.name}, {event.day.isoformat()} "
        f"{of_roll_calls.hours_text([event.minutes_from(event.day)])}. "
        f"{of_roll_calls.event_changes(event, network)}".strip()
        for event in project.station.events
    )


def as_text(tonight: Tonight) -> str:
    """The orders for each stretch of the shift."""

    def orders(stretch: Stretch) -> str:
        rows = of_roll_calls.move_rows(stretch)
        lines = [
            of_roll_calls.stretch_title(stretch) if tonight.events else "",
            of_roll_calls.advice_line(stretch),
            table(rows) if rows else "",
            *of_roll_calls.stretch_lines(tonight, stretch),
        ]
        return "\n".join(filter(None, lines))

    return paragraphs(
        of_roll_calls.absent_line(tonight),
        *map(orders, tonight.stretches),
        "\n".join(of_roll_calls.notes(tonight)),
    )


def as_json(tonight: Tonight, usual: str) -> str:
    """The command's `usual` JSON, with the key "tonight" added."""
    fields = {
        "date": tonight.day and tonight.day.isoformat(),
        "absent": tonight.absent,
        "standing": _means(tonight.standing),
        "stretches": [_stretch(stretch) for stretch in tonight.stretches],
        "notes": list(of_roll_calls.notes(tonight)),
    }
    return json.dumps({**json.loads(usual), "tonight": fields}, indent=2, allow_nan=False)


def _stretch(stretch: Stretch) -> dict[str, object]:
    id_of = partial(corner_id, stretch.evaluation.problem.network)
    return {
        "hours": [of_roll_calls.hours_text([span]).split("–") for span in stretch.minutes],
        "events": [event.name for event in stretch.events],
        "tied_up": stretch.tied_up,
        "moves": [
            {
                "unit": move.unit.name,
                "from": None if move.from_corner is None else id_of(move.from_corner),
                "to": id_of(move.unit.corner),
            }
            for move in stretch.moves
        ],
        "covers": {cover.missing.name: dict(cover.shares) for cover in stretch.covers},
        **_means(stretch.evaluation),
        "unmoved": _means(stretch.unmoved),
    }


def _means(evaluation: Evaluation) -> dict[str, object]:
    return {
        "mean_travel_min": evaluation.mean_travel_min,
        "mean_response_min": None if evaluation.overloaded else evaluation.mean_response_min,
        "feasible": evaluation.feasible,
    }
