"""Street graphs as OSMnx makes them, in a GraphML file or in memory."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, BinaryIO
from xml.etree.ElementTree import ParseError

import networkx as nx
import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.file_errors import damaged
from patrolcube.io.streets import osm_tags
from patrolcube.io.streets.coordinates import project_streets
from patrolcube.io.streets.lines import CLOSED, OSM_CREDIT, Line, Lines, UnknownValues
from patrolcube.solver.progress import OnProgress
from patrolcube.solver.town.network import RoadClass
from patrolcube.wording.words import tr

_EDGES_BETWEEN_REPORTS = 1000

_Data = dict[str, str]
_Point = tuple[float, float]
_Street = tuple[str, str, _Data, bool]
"""The nodes at its ends, its attributes, and whether it is one-way."""


class NotAStreetGraphError(Exception):
    """The graph has no edges, or a place, length or shape that cannot be read."""


class _ReportingFile:
    """Reports progress as the parser reads."""

    def __init__(self, file: BinaryIO, size: int, on_progress: OnProgress) -> None:
        self._file, self._size, self._on_progress = file, size, on_progress
        self.seek = file.seek

    def read(self, count: int = -1) -> bytes:
        self._on_progress(tr("Reading the streets"), 0.5 * self._file.tell() / self._size)
        return self._file.read(count)


def read_graphml(path: Path, *, crs: str | None, on_progress: OnProgress) -> Lines:
    """`crs` overrides the coordinate system that the file declares."""
    try:
        with path.open("rb") as file:
            reporting = _ReportingFile(file, path.stat().st_size, on_progress)
            graph = nx.read_graphml(reporting, force_multigraph=True)
    except (ParseError, nx.NetworkXError, LookupError, ValueError) as error:
        raise damaged(path) from error
    try:
        return graph_lines(graph, crs=crs, path=path, on_progress=on_progress)
    except NotAStreetGraphError as error:
        raise InputError(
            tr(
                "“{file}” is not a street graph: it needs streets, a number for “x” and “y” at "
                "every node, and sound lengths and shapes. Save it again with OSMnx.",
                file=path.name,
            )
        ) from error


def graph_lines(graph: nx.Graph, *, crs: str | None, path: Path, on_progress: OnProgress) -> Lines:
    """The streets of any kind of graph, which is left unchanged. `path` names it in messages.

    Nodes marked `is_corner`, as `to_networkx` marks them, stay corners and keep their calls.
    """
    corners = [node for node, mark in graph.nodes(data="is_corner") if str(mark) == "True"]
    nodes = list(dict.fromkeys([*corners, *graph]))
    try:
        streets = list(_streets(graph))
        lines, points = _lines(streets, {str(n): graph.nodes[n] for n in nodes}, on_progress)
        shares = np.array([graph.nodes[node].get("calls_share", 0) for node in corners], float)
    except (LookupError, TypeError, ValueError) as error:
        raise NotAStreetGraphError from error
    xy, plane, warnings = np.array(points), None, tuple[str, ...]()
    if (crs := crs or _declared_crs(graph)) or not corners:
        xy, plane, _, warnings = project_streets(xy, crs, path)
    unknown = UnknownValues()
    for *_, data, _ in streets:
        osm_tags.count_unknown(_tags(data), unknown)
    from_osm = any("osmid" in data for *_, data in graph.edges(data=True))
    return Lines(
        lines=lines,
        point_xy=xy,
        point_ids=[*nodes, *(f"bend {bend}" for bend in range(len(points) - len(nodes)))],
        crs=plane,
        point_demand=shares if shares.any() else None,
        given_corners=len(corners),
        credit=OSM_CREDIT if from_osm else str(graph.graph.get("credit", "")),
        warnings=(*warnings, *unknown.warnings()),
    )


def _declared_crs(graph: nx.Graph) -> str:
    """Old files spell it "+init=epsg:4326" or "{'init': 'epsg:4326'}"."""
    declared = str(graph.graph.get("crs") or "")
    old_spelling = re.search(r"init\W+(epsg:\d+)", declared, re.IGNORECASE)
    return old_spelling[1].upper() if old_spelling else declared


def _lines(
    streets: list[_Street], nodes: dict[str, Any], on_progress: OnProgress
) -> tuple[list[Line], list[_Point]]:
    """The lines, and their points: first the graph's nodes, then the bends between them."""
    point_of_node = {node: point for point, node in enumerate(nodes)}
    points = [(float(data["x"]), float(data["y"])) for data in nodes.values()]
    lines = []
    for count, (start, end, data, one_way) in enumerate(streets):
        if count % _EDGES_BETWEEN_REPORTS == 0:
            on_progress(tr("Reading the streets"), 0.5 + 0.5 * count / len(streets))
        first, last = point_of_node[start], point_of_node[end]
        bends = _bends(data, points[first])
        route = [first, *range(len(points), len(points) + len(bends)), last]
        points += bends
        name = osm_tags.street_name(_tags(data))
        speed_kph = osm_tags.speed_kph(data.get("maxspeed", ""))
        lines.append(Line(route, _road_class(data), one_way, name, _length_m(data), speed_kph))
    if not (lines and np.isfinite(points).all()):
        raise ValueError("no edges, or a point with no place")
    return lines, points


def _streets(graph: nx.Graph) -> Iterator[_Street]:
    """Each street once, and whether it is one-way. Directed graphs hold two-way streets twice."""
    edges = [(str(u), str(v), _as_text(data)) for u, v, data in graph.edges(data=True)]
    edges = [edge for edge in edges if edge[2].get("contraflow") != "True"]
    stored = {(start, end) for start, end, _ in edges}
    twins_due: Counter[tuple[str, str, int]] = Counter()
    for start, end, data in edges:
        if "oneway" in data:
            one_way = data["oneway"].lower() in ("true", "yes", "1")
        else:
            one_way = graph.is_directed() and (end, start) not in stored
        if not graph.is_directed():
            yield data.get("from", start), data.get("to", end), data, one_way
            continue
        metres = round(_length_m(data) or 0)
        if not one_way and twins_due[start, end, metres]:
            twins_due[start, end, metres] -= 1
            continue
        twins_due[end, start, metres] += not one_way
        yield start, end, data, one_way


def _as_text(data: dict[str, Any]) -> _Data:
    """As GraphML holds them: a shape as WKT, a list as "['a', 'b']", and no missing values."""
    return {
        key: str(list(map(str, value)) if isinstance(value, list | tuple | set) else value)
        for key, value in data.items()
        if not (value is None or (isinstance(value, float) and math.isnan(value)))
    }


def _bends(data: _Data, start: _Point) -> list[_Point]:
    """The vertices between an edge's ends, leading away from `start`."""
    if not data.get("geometry"):
        return []
    pairs = data["geometry"].partition("(")[2].rstrip(") ").split(",")
    shape = [(float(x), float(y)) for x, y, *_ in map(str.split, pairs)]
    if math.dist(shape[-1], start) < math.dist(shape[0], start):
        shape.reverse()
    return shape[1:-1]


def _length_m(data: _Data) -> float | None:
    if "length" not in data:
        return None
    length_m = float(data["length"])
    if not 0 <= length_m < math.inf:
        raise ValueError("not a length")
    return length_m


def _road_class(data: _Data) -> int:
    """An edge merged from several ways is only as open as the least open of them."""
    if "highway" not in data:
        return RoadClass.LOCAL
    tags = _tags(data)
    classes = (
        osm_tags.road_class(tags | {"highway": one}) for one in osm_tags.listed(data["highway"])
    )
    return max(CLOSED if kind is None else kind for kind in classes)


def _tags(data: _Data) -> dict[str, str]:
    return {key: osm_tags.listed(value)[0] for key, value in data.items()}
