"""The streets in a table of edges: plain, GMNS or OSMnx."""

import re
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise
from math import dist, isnan

import numpy as np
import shapely

from patrolcube.io.streets.attributes import StreetRows
from patrolcube.io.streets.columns import StreetColumns, guess_columns
from patrolcube.io.streets.lines import CLOSED, Line
from patrolcube.io.tables.table import Table
from patrolcube.solver.arrays import Floats
from patrolcube.solver.town.network import RoadClass
from patrolcube.wording.spelling import plain_heading, yes_or_no
from patrolcube.wording.words import METRES_PER_FOOT, METRES_PER_MILE, tr

FROM = ("from", "u", "source", "from node id", "a node", "de", "desde", "origem", "origen")
_TO = ("to", "v", "target", "to node id", "b node", "para", "a", "hasta", "destino")
_LENGTH = ("length", "length m", "comprimento", "longitud")
_BACKWARDS = re.compile(r"[-−]1([.,]0+)?")
_USES = {  # of GMNS, by the class of a link that allows nothing more
    None: r"all|any|auto.*|cars?|[sh]ov\d*|trucks?|hgv|bus.*|taxi|motor.*|vehicle|drive|emergency",
    RoadClass.PATH: r"walk.*|ped.*|foot|bik.*|bicycl.*|cycl.*",
    CLOSED: r".*rail.*|train|tram|subway|metro|ferry|none",
}
_METRES_IN = {"m": 1.0, "ft": METRES_PER_FOOT, "km": 1000.0, "mi": METRES_PER_MILE}
_SAME_LENGTH = 0.01


def edge_lines(
    edges: Table, routes: list[list[int]], chosen: StreetColumns, *, in_miles: bool
) -> tuple[list[Line], tuple[str, ...]]:
    """A line for each street, and notes. `routes` are each row's points, from start to end."""
    columns = edges.by_heading()
    is_gmns = edges.find("from node id") is not None
    if chosen.one_way is None and (rule := edges.find("oneway", "directed")) is not None:
        columns[edges.headings[rule]] = _one_way_rules(edges, rule)
        chosen = replace(chosen, one_way=edges.headings[rule])
    guess = guess_columns(columns, chosen, in_miles=in_miles)
    rows = StreetRows(columns, guess)
    lines = list(map(rows.line, range(len(routes)), routes))
    if (column := edges.find(*_LENGTH)) is not None:
        lengths = edges.numbers(column, allow_negative=False, allow_blank=True).tolist()
        lines = [
            line if isnan(metres) else line._replace(length_m=metres)
            for line, metres in zip(lines, lengths, strict=True)
        ]
    lines, notes = _with_allowed_uses(lines, edges)
    if is_gmns:  # a link is directed unless it says otherwise
        rules = edges.texts(edges.find("directed"))
        lines = [
            line._replace(one_way=line.one_way or not r)
            for line, r in zip(lines, rules, strict=True)
        ]
    if is_gmns or edges.find("key") is not None:
        lines = _without_return_trips(lines, one_way=is_gmns)
    return lines, (rows.notes() if guess.speed or guess.road_class else ()) + notes


def routes_of(
    edges: Table, node_ids: list[str], node_xy: Floats, shapes: list[str]
) -> tuple[list[list[int]], Floats]:
    """Each edge's points, and the places of all points: the nodes', then the bends' between."""
    remedy = tr("Use an id from the table of nodes.")
    starts = edges.positions(edges.require(*FROM), node_ids, remedy)
    ends = edges.positions(edges.require(*_TO), node_ids, remedy)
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
    given = sum(line.length_m or 0 for line in lines)
    steps = [pair for line in lines if line.length_m is not None for pair in pairwise(line.points)]
    ends = point_xy[np.array(steps, np.int64).reshape(-1, 2)]
    drawn_m = np.hypot(*(ends[:, 0] - ends[:, 1]).T).sum()
    if not given or drawn_m / 2 <= given <= drawn_m * 2:
        return lines, ()
    for unit, metres in _METRES_IN.items():
        if scale_known and 0.9 * drawn_m <= given * metres <= 1.6 * drawn_m:
            note = tr(
                "The lengths fit the nodes’ places only as {unit}, and were read so.", unit=unit
            )
            scaled = [
                line._replace(length_m=line.length_m and line.length_m * metres) for line in lines
            ]
            return scaled, (note,)
    note = tr(
        "The lengths add up to {given:.0f} m, but the nodes’ places suggest {measured:.0f} m. "
        "The lengths were used as given: check that they are in metres.",
        given=given,
        measured=drawn_m,
    )
    return lines, (note,)


def _one_way_rules(edges: Table, column: int) -> list[str]:
    """Each cell as yes, no, -1 or blank."""
    cells = edges.texts(column)
    rules = {"": ""}
    for cell in dict.fromkeys(filter(None, cells)):
        if _BACKWARDS.fullmatch(cell):
            rules[cell] = "-1"
        elif (is_one_way := yes_or_no(cell)) is not None:
            rules[cell] = "yes" if is_one_way else "no"
        else:
            remedy = tr("Write yes, no, or -1 for a street that runs backwards.")
            raise edges.cell_error(cells.index(cell), column, remedy)
    return [rules[cell] for cell in cells]


def _with_allowed_uses(lines: list[Line], edges: Table) -> tuple[list[Line], tuple[str, ...]]:
    """A link for walking or cycling alone is a path, and one for trains is no street at all."""
    cells = edges.texts(edges.find("allowed uses"))
    classes: dict[str, int | None] = {}
    unknown: set[str] = set()
    for cell in set(cells):
        uses = set(map(plain_heading, re.split(r"[,;|\s]+", cell))) - {""}
        kinds = {use: [k for k, known in _USES.items() if re.fullmatch(known, use)] for use in uses}
        found = {kind[0] if kind else None for kind in kinds.values()}
        classes[cell] = next((kind for kind in _USES if kind in found), None)
        if [None] not in kinds.values():
            unknown.update(use for use, kind in kinds.items() if not kind)
    lines = [
        line if (kind := classes[cell]) is None else line._replace(road_class=kind)
        for line, cell in zip(lines, cells, strict=True)
    ]
    note = tr(
        "These allowed uses are not known, so their links were taken as open to cars: {values}.",
        values=", ".join(sorted(unknown)[:5]),
    )
    return lines, (note,) if unknown else ()


def _are_one_street(line: Line, back: Line) -> bool:
    """Whether two links between the same nodes are alike in length, and in who may use them."""
    if (
        max(line.road_class, back.road_class) >= RoadClass.PATH
        and line.road_class != back.road_class
    ):
        return False
    if line.length_m is None or back.length_m is None:
        return True
    return abs(back.length_m - line.length_m) <= _SAME_LENGTH * line.length_m


def _without_return_trips(lines: list[Line], *, one_way: bool) -> list[Line]:
    """GMNS holds a two-way street as two one-way links, and OSMnx as two two-way ones."""
    kept: list[Line] = []
    unpaired: dict[tuple[int, int], list[int]] = defaultdict(list)
    for line in lines:
        start, end = line.points[0], line.points[-1]
        back = unpaired[end, start] if line.one_way == one_way else []
        twin = next((i for i in back if _are_one_street(line, kept[i])), None)
        if twin is not None:
            back.remove(twin)
            kept[twin] = kept[twin]._replace(one_way=False)
            continue
        if line.one_way == one_way:
            unpaired[start, end].append(len(kept))
        kept.append(line)
    return kept
