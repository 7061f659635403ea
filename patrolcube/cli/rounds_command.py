"""What `patrolcube rounds` reads from its options, and what it prints."""

import json
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import asdict, replace

from patrolcube.api.rounds import Rounds, UnitRounds, stop_records
from patrolcube.cli.as_text import paragraphs, table
from patrolcube.cli.project_options import corners_typed
from patrolcube.errors import InputError
from patrolcube.solver.call_options import type_name
from patrolcube.solver.project import Project
from patrolcube.solver.town.network import Network
from patrolcube.wording import of_rounds
from patrolcube.wording.words import tr


def with_places(project: Project, options: Namespace) -> Project:
    """Each list that is typed replaces the project's. The report will show rounds."""
    setup = replace(project.rounds, printed=True)
    if (added := corners_typed(options.add_places, project.problem)) is not None:
        setup = replace(setup, added=frozenset()).adding(*added)
    if (struck := corners_typed(options.strike_places, project.problem)) is not None:
        setup = replace(setup, struck=frozenset()).striking(*struck)
    if options.hot_types is not None:
        setup = replace(setup, call_types=_types_typed(options.hot_types, project))
    return project.edited(rounds=setup)


def _types_typed(typed: Sequence[str], project: Project) -> frozenset[str]:
    names = frozenset(map(type_name, typed)) - {"ALL"}
    known = [name for name, _ in project.calls.public.type_counts()] if project.calls else []
    if unknown := names.difference(known):
        raise InputError(
            tr(
                "No call from the public has the type “{name}”. The log's types are: {types}.",
                name=min(unknown),
                types=", ".join(known) or tr("(none)"),
            )
        )
    return names


def as_text(rounds: Rounds) -> str:
    """What the rounds cost, and then each unit's stops."""
    head = "\n".join([of_rounds.cost_line(rounds), *of_rounds.notes(rounds)])
    if not any(own.places for own in rounds.units):
        return head
    network = rounds.evaluation.problem.network
    units = (_unit_as_text(network, own) for own in rounds.units)
    return paragraphs(head, of_rounds.instructions(rounds), *units)


def _unit_as_text(network: Network, own: UnitRounds) -> str:
    lines = [own.unit.name, tr("Post: {place}", place=network.place(own.unit.corner))]
    for number, each in enumerate(own.rounds, start=1):
        rows = [of_rounds.stop_heads(), *of_rounds.stop_rows(network, each)]
        lines += [of_rounds.round_title(number, each), table(rows), *of_rounds.stop_notes(each)]
    return "\n".join(lines if own.rounds else [*lines, of_rounds.why_none(own)])


def as_json(rounds: Rounds) -> str:
    """The hot spots and each unit's rounds, for a script."""
    network, found = rounds.evaluation.problem.network, rounds.hot_spots
    fields = {
        "cost_min": rounds.cost_min,
        "max_cost_min": rounds.setup.max_cost_min,
        "calls": found.calls,
        "forecast": found.forecast and asdict(found.forecast),
        "hot_spots": [
            {
                "corner": network.corner_ids[spot.corner],
                "place": network.place(spot.corner),
                "calls": spot.calls,
                "street_share": spot.street_share,
                "types": dict(spot.types),
                "peak": spot.peak and asdict(spot.peak),
            }
            for spot in found.spots
        ],
        "units": [
            {
                "unit": own.unit.name,
                "free_min": own.free_min,
                "rounds": [
                    {"minutes": r.minutes, "metres": r.metres, "stops": stop_records(network, r)}
                    for r in own.rounds
                ],
            }
            for own in rounds.units
        ],
        "notes": list(of_rounds.notes(rounds)),
    }
    return json.dumps(fields, indent=2, allow_nan=False)
