"""Which steps make the town, and a plain account of those that do not."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.network_check import pieces
from patrolcube.io.streets.lines import CLOSED
from patrolcube.io.streets.steps import Steps
from patrolcube.solver.arrays import Bools
from patrolcube.solver.town.network import RoadClass
from patrolcube.wording import words
from patrolcube.wording.words import Routine, tr, tr_count


def select(
    steps: Steps, point_count: int, *, service_roads: bool
) -> tuple[Steps, Steps, Steps, tuple[str, ...]]:
    """The steps to drive, the steps only to walk, those that cars lose, and warnings."""
    closed = steps.road_class == CLOSED
    unwanted = (steps.road_class == RoadClass.SERVICE) & (not service_roads)
    for_cars = (steps.road_class < RoadClass.PATH) & ~unwanted
    in_town = _largest_drivable_part(steps[for_cars], point_count)
    driven = for_cars & in_town[steps.ends].all(axis=1)
    if not driven.any() and steps.one_way[for_cars].any():
        raise InputError(
            tr(
                "By their one-way rules, there are no streets here that a car can both reach and "
                "leave. Check the column taken for those rules (--street-one-way), or export a "
                "larger area."
            )
        )
    if not driven.any():
        raise InputError(_no_streets(has_service_roads=bool(unwanted.any())))

    by_car = _joined_to(in_town, steps, for_cars)
    walkable = (steps.road_class < CLOSED) & ~unwanted
    walkable &= driven | (steps.road_class != RoadClass.MOTORWAY)
    walked = _joined_to(in_town, steps, walkable) & ~driven
    stray_paths = (steps.road_class == RoadClass.PATH) & ~walked
    islands, traps = steps[for_cars & ~by_car], steps[by_car & ~driven]
    islands = replace(islands, line=pieces(islands.ends, point_count)[islands.ends[:, 0]])
    warnings = _left_out(islands, traps, steps[unwanted], steps[closed], steps[stray_paths])
    lost = steps[~driven & (~walked | for_cars)]
    return steps[driven], steps[walked].on_foot(RoadClass.PATH), lost, tuple(warnings)


def _largest_drivable_part(streets: Steps, point_count: int) -> Bools:
    """Largest by junctions, then by length: one long country road must not outweigh a town."""
    links = np.concatenate([streets.ends, streets.ends[~streets.one_way, ::-1]])
    part = pieces(links, point_count, directed=True)
    inner = streets[part[streets.ends[:, 0]] == part[streets.ends[:, 1]]]
    junctions = np.bincount(part, inner.degrees(point_count) > 2, point_count)
    length_m = np.bincount(part[inner.ends[:, 0]], inner.length_m, point_count)
    return part == np.lexsort((length_m, junctions))[-1]


def _joined_to(in_town: Bools, steps: Steps, usable: Bools) -> Bools:
    """The usable steps that lead to the town, one-way rules aside."""
    piece = pieces(steps.ends[usable], len(in_town))
    return usable & (piece[steps.ends[:, 0]] == piece[in_town.argmax()])


def _no_streets(*, has_service_roads: bool) -> str:
    if has_service_roads:
        return tr("Only service roads can be driven here. Ask for service roads to be included.")
    return tr(
        "There are no streets here that a car can both reach and leave. "
        "Export the town again, with its roads."
    )


def _left_out(
    islands: Steps, traps: Steps, service: Steps, closed: Steps, paths: Steps
) -> Iterator[str]:
    if islands:
        yield tr_count(
            "{n} group of streets ({length}) with no road to the rest of the town was left out.",
            "{n} groups of streets ({length}) with no road to the rest of the town were left out.",
            _line_count(islands),
            length=_length(islands),
        )
    if traps:
        yield tr_count(
            "{n} street ({length}) was left out for cars: "
            "one-way rules give no way in or no way out.",
            "{n} streets ({length}) were left out for cars: "
            "one-way rules give no way in or no way out.",
            _line_count(traps),
            length=_length(traps),
        )
    if service:
        yield Routine(
            tr_count(
                "{n} service road, private road or track ({length}) was left out. "
                "Ask for service roads to include it.",
                "{n} service roads, private roads and tracks ({length}) were left out. "
                "Ask for service roads to include them.",
                _line_count(service),
                length=_length(service),
            )
        )
    if closed:
        yield Routine(
            tr_count(
                "{n} closed or unbuilt road or path ({length}) was left out.",
                "{n} closed or unbuilt roads and paths ({length}) were left out.",
                _line_count(closed),
                length=_length(closed),
            )
        )
    if paths:
        yield Routine(
            tr_count(
                "{n} footpath ({length}) that does not lead to the town’s streets was left out.",
                "{n} footpaths ({length}) that do not lead to the town’s streets were left out.",
                _line_count(paths),
                length=_length(paths),
            )
        )


def _line_count(steps: Steps) -> int:
    return len(np.unique(steps.line))


def _length(steps: Steps) -> str:
    return words.length(steps.length_m.sum())
