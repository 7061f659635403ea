"""A folder with a table of corners and a table of the streets between them."""

from pathlib import Path

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.endings import street_table_role
from patrolcube.io.projection import LON_LAT, on_earth
from patrolcube.io.streets.columns import StreetColumns
from patrolcube.io.streets.coordinates import project_streets, spans_a_town_in_degrees
from patrolcube.io.streets.edge_table import FROM, edge_lines, in_metres, routes_of
from patrolcube.io.streets.lines import OSM_CREDIT, Line, Lines
from patrolcube.io.streets.speed_units import posts_miles
from patrolcube.io.tables.table import LATITUDE, LONGITUDE, Table, read_table
from patrolcube.solver.arrays import Floats
from patrolcube.solver.progress import OnProgress
from patrolcube.wording.spelling import plain_ids
from patrolcube.wording.words import tr, tr_count

_ID = ("id", "node id", "osmid")


def is_node_or_edge_table(path: Path) -> bool:
    return street_table_role(path) in ("nodes", "edges")


def read_node_edge_tables(
    path: Path, *, crs: str | None, columns: StreetColumns, on_progress: OnProgress
) -> Lines:
    """Read the tables in a folder, given the folder or either table."""
    on_progress(tr("Reading the corners"), 0.0)
    nodes = read_table(_require(path, "nodes"), encoding=columns.encoding, having=_ID)
    node_ids = _node_ids(nodes)
    node_xy, source_crs, assumed = _places(nodes, crs or _setting(path, "crs"))
    column = nodes.find("demand", "demanda")
    demand = None if column is None else nodes.numbers(column, allow_negative=False)
    on_progress(tr("Reading the streets"), 0.4)
    edges = edge_table(path, encoding=columns.encoding)
    on_progress(tr("Reading the streets"), 0.7)
    routes, xy = routes_of(edges, node_ids, node_xy, _shapes(path, edges))
    point_xy, plane = xy, None
    if source_crs:
        point_xy, plane, source_crs, repaired = project_streets(xy, source_crs, path)
        assumed += repaired
    unit = _setting(path, "speed")
    in_miles = unit == "mph" if unit else bool(plane and posts_miles(plane))
    lines, guessed = edge_lines(edges, routes, columns, in_miles=in_miles)
    lines, rescaled = in_metres(lines, point_xy, scale_known=plane is not None)
    unused = _unused_nodes(lines, len(node_ids))
    return Lines(
        lines=lines,
        point_xy=point_xy,
        point_ids=node_ids,
        crs=plane,
        source_crs=source_crs,
        point_demand=demand,
        given_corners=len(node_ids),
        credit="" if nodes.find("osmid") is None else OSM_CREDIT,
        warnings=(*nodes.notes, *edges.notes, *assumed, *guessed, *unused, *rescaled),
    )


def edge_table(path: Path, *, encoding: str | None = None) -> Table:
    return read_table(_require(path, "edges"), encoding=encoding, having=FROM)


def _find(picked: Path, role: str) -> Path | None:
    folder = picked if picked.is_dir() else picked.parent
    return next(
        (path for path in (picked, *sorted(folder.iterdir())) if street_table_role(path) == role),
        None,
    )


def _require(picked: Path, role: str) -> Path:
    if path := _find(picked, role):
        return path
    raise InputError(
        tr(
            "The folder “{folder}” has no {stem}.csv. It needs both nodes.csv and edges.csv.",
            folder=(picked if picked.is_dir() else picked.parent).name,
            stem=role,
        )
    )


def _setting(picked: Path, name: str) -> str | None:
    """From the config.csv of GMNS."""
    config = (path := _find(picked, "config")) and read_table(path)
    value = config.texts(config.find(name))[0] if config else ""
    return f"EPSG:{value}" if value.isdecimal() else value or None


def _shapes(picked: Path, edges: Table) -> list[str]:
    """Each edge's WKT: its own, or that of its row in the geometry.csv of GMNS."""
    shared: dict[str, str] = {}
    if path := _find(picked, "geometry"):
        table = read_table(path)
        ids, shapes = (table.texts(table.require(name)) for name in ("geometry id", "geometry"))
        shared = dict(zip(plain_ids(ids), shapes, strict=True))
    own, ids = edges.texts(edges.find("geometry", "wkt")), edges.texts(edges.find("geometry id"))
    pairs = zip(own, plain_ids(ids), strict=True)
    return [shape or shared.get(shape_id, "") for shape, shape_id in pairs]


def _node_ids(nodes: Table) -> list[str]:
    column = nodes.require(*_ID)
    rows: dict[str, int] = {}
    for row, node_id in enumerate(nodes.texts(column)):
        if not node_id or rows.setdefault(node_id, row) != row:
            raise nodes.cell_error(row, column, tr("Give every node an id of its own."))
    return list(rows)


def _places(nodes: Table, crs: str | None) -> tuple[Floats, str | None, tuple[str, ...]]:
    """The nodes as given, their coordinate system if it is known, and what had to be assumed."""
    x = nodes.require("x", "x coord", *LONGITUDE)
    y = nodes.require("y", "y coord", *LATITUDE)
    xy = np.column_stack([nodes.numbers(x), nodes.numbers(y)])
    if nodes.find("x", "x coord") is None:
        return xy, LON_LAT, ()
    if not crs and on_earth(xy) and spans_a_town_in_degrees(xy):
        assumed = tr("The nodes’ x and y look like longitude and latitude, and were read as such.")
        return xy, LON_LAT, (assumed,)
    return xy, crs, ()


def _unused_nodes(lines: list[Line], node_count: int) -> tuple[str, ...]:
    count = node_count - len({p for line in lines for p in line.points if p < node_count})
    text = tr_count(
        "{n} node that is on no street was left out.",
        "{n} nodes that are on no street were left out.",
        count,
    )
    return (text,) if count else ()
