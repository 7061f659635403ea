"""The streets in a table of edges: plain, GMNS or OSMnx."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise
from math import dist

import numpy as np
import shapely

from patrolcube.io.streets.attributes import StreetColumns, describe, guess_columns, line_maker
from patrolcube.io.streets.lines import Line
from patrolcube.io.tables import Table
from patrolcube.solver.arrays import Floats
from patrolcube.words import METRES_PER_FOOT, METRES_PER_MILE, tr

_DIRECTIONS = {"", "0", "no", "false", "1", "yes", "true", "-1"}
_METRES_IN = {"m": 1.0, "ft": METRES_PER_FOOT, "km": 1000.0, "mi": METRES_PER_MILE}
_SAME_LENGTH = 0.01


def edge_lines(
    edges: Table, routes: list[list[int]], chosen: StreetColumns, *, in_miles: bool
) -> tuple[list[Line], tuple[str, ...]]:
    """A line for each street, and notes. `routes` are each row's points, from start to end."""
    columns = {heading: edges.texts(index) for index, heading in enumerate(edges.headings)}
    is_gmns = edges.find("from node id") is not None
    if chosen.one_way is None and (rule := edges.find("oneway", "directed")) is not None:
        for row, cell in enumerate(edges.texts(rule)):
            if cell.lower() not in _DIRECTIONS:
                remedy = tr("Write yes, no, or -1 for a street that runs backwards.")
                raise edges.cell_error(row, rule, remedy)
        chosen = replace(chosen, one_way=edges.headings[rule])
    guess = guess_columns(columns, chosen, in_miles=in_miles)
    lines = list(map(line_maker(columns, guess), range(len(routes)), routes))
    if (column := edges.find("length", "length m")) is not None:
        lengths = edges.numbers(column, allow_negative=False).tolist()
        lines = [line._replace(length_m=m) for line, m in zip(lines, lengths, strict=True)]
    if is_gmns:  # a link is directed unless it says otherwise
        rules = edges.texts(edges.find("directed"))
        lines = [
            line._replace(one_way=line.one_way or not r)
            for line, r in zip(lines, rules, strict=True)
        ]
    if is_gmns or edges.find("key") is not None:
        lines = _without_return_trips(lines, one_way=is_gmns)
    return lines, describe(guess, columns) if guess.speed or guess.road_class else ()


def routes_of(
    edges: Table, points: dict[str, int], node_xy: Floats, shapes: list[str]
) -> tuple[list[list[int]], Floats]:
    """Each edge's points, and the places of all points: the nodes', then the bends' between."""
    starts = _nodes(edges, edges.require("from", "u", "source", "from node id", "a node"), points)
    ends = _nodes(edges, edges.require("to", "v", "target", "to node id", "b node"), points)
    routes, places, count = [], [node_xy], len(node_xy)
    for start, end, shape in zip(starts, ends, shapes, strict=True):
        drawn = (
            shapely.get_coordinates(shapely.from_wkt(shape, on_invalid="ignore")) if shape else []
        )
        bends = np.reshape(drawn, (-1, 2))[1:-1]
        if len(bends) and dist(drawn[0], node_xy[start]) > dist(drawn[-1], node_xy[start]):
            bends = bends[::-1]
        routes.append([start, *range(count, count + len(bends)), end])
        places.append(bends)
        count += len(bends)
    return routes, np.concatenate(places)


def in_metres(
    lines: list[Line], point_xy: Floats, *, scale_known: bool
) -> tuple[list[Line], tuple[str, ...]]:
    """Lengths in feet, miles or kilometres would make every travel time wrong."""
    steps = np.array([pair for line in lines for pair in pairwise(line.points)])
    drawn_m = np.hypot(*(point_xy[steps[:, 0]] - point_xy[steps[:, 1]]).T).sum()
    given = sum(line.length_m or 0 for line in lines)
    if not given or drawn_m / 2 <= given <= drawn_m * 2:
        return lines, ()
    for unit, metres in _METRES_IN.items():
        if scale_known and 0.9 * drawn_m <= given * metres <= 1.6 * drawn_m:
            note = tr(
                "The lengths fit the nodes’ places only as {unit}, and were read so.", unit=unit
            )
            scaled = [line._replace(length_m=(line.length_m or 0) * metres) for line in lines]
            return scaled, (note,)
    note = tr(
        "The lengths add up to {given:.0f} m, but the nodes’ places suggest {measured:.0f} m. "
        "The lengths were used as given: check that they are in metres.",
        given=given,
        measured=drawn_m,
    )
    return lines, (note,)


def _nodes(edges: Table, column: int, points: dict[str, int]) -> list[int]:
    for row, cell in enumerate(edges.texts(column)):
        if cell not in points:
            raise edges.cell_error(row, column, tr("Use an id from the table of nodes."))
    return [points[cell] for cell in edges.texts(column)]


def _without_return_trips(lines: list[Line], *, one_way: bool) -> list[Line]:
    """GMNS holds a two-way street as two one-way links, and OSMnx as two two-way ones."""
    kept: list[Line] = []
    unpaired: dict[tuple[int, int], list[int]] = defaultdict(list)
    for line in lines:
        start, end, length = line.points[0], line.points[-1], line.length_m or 0
        back = unpaired[end, start] if line.one_way == one_way else []
        twin = next(
            (i for i in back if abs((kept[i].length_m or 0) - length) <= _SAME_LENGTH * length),
            None,
        )
        if twin is not None:
            back.remove(twin)
            kept[twin] = kept[twin]._replace(one_way=False)
            continue
        if line.one_way == one_way:
            unpaired[start, end].append(len(kept))
        kept.append(line)
    return kept
