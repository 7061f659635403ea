"""Adding, repeating and removing dated events, and finding the units and places that they name."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

import numpy as np
import shapely
from scipy.sparse import dok_array
from scipy.sparse.csgraph import dijkstra

from patrolcube.errors import InputError
from patrolcube.solver.editing.closures import street_named
from patrolcube.solver.event import Event
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.town.finding import PlaceFinder
from patrolcube.solver.town.network import Network
from patrolcube.solver.town.travellers import Closure
from patrolcube.wording.words import tr

_OFF_THE_STREET = 10.0
_WIDEST_ROAD_M = 40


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


def event_closure(problem: Problem, street: str, between: tuple[str, str] | None = None) -> Closure:
    """A street, or its blocks between two cross streets, closed to all but units on foot."""
    network, blocks = problem.network, street_named(problem.network, street)
    if between:
        blocks = _blocks_between(network, blocks, *(_crossing(network, street, s) for s in between))
        if not blocks:
            raise InputError(tr("No block lies between those two streets. Choose two others."))
    vehicles = frozenset(kind.name for kind in problem.unit_types if not kind.on_foot)
    return Closure(blocks, vehicles)


def _blocks_between(
    network: Network, street: frozenset[int], first: int, last: int
) -> frozenset[int]:
    """Those along the way from one corner to another, on both sides of a divided road."""
    segments, blocks, nodes = network.segments, np.array(sorted(street)), len(network.node_xy)
    cost = (segments.length_m + 1) * _OFF_THE_STREET  # other streets only bridge its gaps
    cost[blocks] /= _OFF_THE_STREET
    dearest_first = np.argsort(-cost)
    links = dok_array((nodes, nodes))
    links[tuple(segments.ends[dearest_first].T)] = cost[dearest_first]
    before = dijkstra(links.tocsr(), directed=False, indices=first, return_predecessors=True)[1]
    way = [last]
    while before[way[-1]] >= 0:
        way.append(before[way[-1]])
    if len(way) < 2:
        return frozenset()
    line = shapely.LineString(network.node_xy[way])
    middles = shapely.points(network.node_xy[segments.ends[blocks]].mean(axis=1))
    along = shapely.line_locate_point(line, middles, normalized=True)
    beside = (shapely.distance(line, middles) < _WIDEST_ROAD_M) & (along > 0) & (along < 1)
    return frozenset(blocks[beside].tolist())


def cross_streets(network: Network, street: str) -> dict[str, int]:
    """By name: the corner where each meets this street, from one end of it to the other."""
    segments = network.segments
    nodes = np.unique(segments.ends[sorted(street_named(network, street))])
    corners = nodes[nodes < network.corner_count]
    if not len(corners):
        return {}
    xy = network.corner_xy[corners]
    met = {
        segments.names[segments.name[block]]: corner
        for corner in corners[np.argsort(xy[:, np.ptp(xy, axis=0).argmax()])].tolist()
        for block in network.streets_at(corner)
    }
    return {name: at for name, at in met.items() if name.casefold() not in ("", street.casefold())}


def _crossing(network: Network, street: str, other: str) -> int:
    crossings = cross_streets(network, street.strip())
    for name, corner in crossings.items():
        if name.casefold() == other.strip().casefold():
            return corner
    raise InputError(
        tr(
            "“{other}” does not meet {street}. Use two of: {known}.",
            other=other,
            street=street,
            known=", ".join(crossings),
        )
    )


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
