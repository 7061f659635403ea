"""A folder with a table of corners and a table of the streets between them."""

from pathlib import Path

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.projection import LON_LAT, on_earth, to_local_plane
from patrolcube.io.streets.lines import Line, Lines, OnProgress
from patrolcube.io.tables import Table, read_table
from patrolcube.solver.arrays import Floats
from patrolcube.solver.network import RoadClass
from patrolcube.words import tr, tr_count

_ENDINGS = (".csv", ".tsv", ".txt")
_DIRECTIONS = {"": 0, "0": 0, "no": 0, "false": 0, "1": 1, "yes": 1, "true": 1, "-1": -1}
_WIDEST_TOWN_DEGREES = 3


def is_node_or_edge_table(path: Path) -> bool:
    return _is_table(path, "nodes") or _is_table(path, "edges")


def read_node_edge_tables(path: Path, *, crs: str | None, on_progress: OnProgress) -> Lines:
    """Read the tables in a folder, given the folder or either table."""
    on_progress(tr("Reading the corners"), 0.0)
    nodes = read_table(_find(path, "nodes"))
    points = _number_the_nodes(nodes)
    point_xy, plane, warnings = _places(nodes, crs)
    demand = nodes.find("demand")
    on_progress(tr("Reading the streets"), 0.4)
    edges = read_table(_find(path, "edges"))
    on_progress(tr("Reading the streets"), 0.7)
    lines = _lines(edges, points)
    return Lines(
        lines=lines,
        point_xy=point_xy,
        point_ids=list(points),
        crs=plane,
        point_demand=None if demand is None else nodes.numbers(demand, allow_negative=False),
        every_point_is_a_corner=True,
        warnings=warnings + _unused_nodes(lines, len(points)) + _odd_lengths(lines, point_xy),
    )


def _is_table(path: Path, stem: str) -> bool:
    return path.stem.lower() == stem and path.suffix.lower() in _ENDINGS


def _find(picked: Path, stem: str) -> Path:
    folder = picked if picked.is_dir() else picked.parent
    for path in (picked, *sorted(folder.iterdir())):
        if _is_table(path, stem):
            return path
    raise InputError(
        tr(
            "The folder “{folder}” has no {stem}.csv. It needs both nodes.csv and edges.csv.",
            folder=folder.name,
            stem=stem,
        )
    )


def _number_the_nodes(nodes: Table) -> dict[str, int]:
    column = nodes.require("id", "node id", "osmid")
    points: dict[str, int] = {}
    for row, node_id in enumerate(nodes.texts(column)):
        if not node_id or points.setdefault(node_id, row) != row:
            raise nodes.cell_error(row, column, tr("Give every node an id of its own."))
    return points


def _places(nodes: Table, crs: str | None) -> tuple[Floats, str | None, tuple[str, ...]]:
    """The nodes in metres, their plane if it is known, and what had to be assumed."""
    x = nodes.require("x", "lon", "longitude")
    y = nodes.require("y", "lat", "latitude")
    xy = np.column_stack([nodes.numbers(x), nodes.numbers(y)])
    if nodes.find("x") is None:
        return *to_local_plane(xy, LON_LAT), ()
    if crs:
        return *to_local_plane(xy, crs), ()
    if on_earth(xy) and np.ptp(xy, axis=0).max() < _WIDEST_TOWN_DEGREES:
        assumed = tr("The nodes’ x and y look like longitude and latitude, and were read as such.")
        return *to_local_plane(xy, LON_LAT), (assumed,)
    return xy, None, ()


def _lines(edges: Table, points: dict[str, int]) -> list[Line]:
    unknown = tr("Use an id from the table of nodes.")
    starts = _look_up(edges, edges.require("from", "u", "source"), points, unknown)
    ends = _look_up(edges, edges.require("to", "v", "target"), points, unknown)
    directions = [0] * len(starts)
    if (column := edges.find("oneway")) is not None:
        remedy = tr("Write yes, no, or -1 for a street that runs backwards.")
        directions = _look_up(edges, column, _DIRECTIONS, remedy)
    lengths = [None] * len(starts)
    if (column := edges.find("length", "length m")) is not None:
        lengths = edges.numbers(column, allow_negative=False).tolist()
    rows = zip(starts, ends, directions, edges.texts(edges.find("name")), lengths, strict=True)
    return [
        Line((start, end)[:: direction or 1], RoadClass.LOCAL, bool(direction), name, length_m)
        for start, end, direction, name, length_m in rows
    ]


def _look_up(table: Table, column: int, meanings: dict[str, int], remedy: str) -> list[int]:
    cells = [cell if cell in meanings else cell.lower() for cell in table.texts(column)]
    for row, cell in enumerate(cells):
        if cell not in meanings:
            raise table.cell_error(row, column, remedy)
    return [meanings[cell] for cell in cells]


def _unused_nodes(lines: list[Line], node_count: int) -> tuple[str, ...]:
    count = node_count - len({point for line in lines for point in line.points})
    text = tr_count(
        "{n} node that is on no street was left out.",
        "{n} nodes that are on no street were left out.",
        count,
    )
    return (text,) if count else ()


def _odd_lengths(lines: list[Line], point_xy: Floats) -> tuple[str, ...]:
    """Lengths in feet, miles or kilometres would make every travel time wrong."""
    ends = np.array([line.points for line in lines])
    straight_m = np.hypot(*(point_xy[ends[:, 0]] - point_xy[ends[:, 1]]).T).sum()
    given_m = sum(line.length_m or 0 for line in lines)
    if not given_m or straight_m / 2 <= given_m <= straight_m * 2:
        return ()
    text = tr(
        "The lengths add up to {given:.0f} m, but the nodes’ places suggest {measured:.0f} m. "
        "The lengths were used as given: check that they are in metres.",
        given=given_m,
        measured=straight_m,
    )
    return (text,)
