"""Street graphs as OSMnx saves them."""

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
from patrolcube.io.streets.lines import CLOSED, OSM_CREDIT, Line, Lines
from patrolcube.io.streets.unknown_values import UnknownValues
from patrolcube.solver.progress import OnProgress
from patrolcube.solver.town.network import RoadClass
from patrolcube.words import tr

_EDGES_BETWEEN_REPORTS = 1000

_Data = dict[str, Any]
_Point = tuple[float, float]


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
        lines, points = _lines(graph, on_progress)
    except (LookupError, ValueError) as error:
        raise InputError(
            tr(
                "“{file}” is not a street graph: it needs streets, a number for “x” and “y” at "
                "every node, and sound lengths and shapes. Save it again with OSMnx.",
                file=path.name,
            )
        ) from error
    projected = project_streets(np.array(points), crs or _declared_crs(graph), path)
    unknown = UnknownValues()
    for *_, data, _ in _streets(graph):
        osm_tags.count_unknown(_tags(data), unknown)
    from_osm = any("osmid" in data for *_, data in graph.edges(data=True))
    return Lines(
        lines=lines,
        point_xy=projected.xy,
        point_ids=[*graph, *(f"bend {bend}" for bend in range(len(points) - len(graph)))],
        crs=projected.plane,
        credit=OSM_CREDIT if from_osm else "",
        warnings=projected.warnings + unknown.warnings(),
    )


def _declared_crs(graph: nx.MultiGraph) -> str:
    """Old files spell it "+init=epsg:4326" or "{'init': 'epsg:4326'}"."""
    declared = str(graph.graph.get("crs", ""))
    old_spelling = re.search(r"init\W+(epsg:\d+)", declared, re.IGNORECASE)
    return old_spelling[1].upper() if old_spelling else declared


def _lines(graph: nx.MultiGraph, on_progress: OnProgress) -> tuple[list[Line], list[_Point]]:
    """The lines, and their points: first the graph's nodes, then the bends between them."""
    point_of_node = {node: point for point, node in enumerate(graph)}
    points = [(float(data["x"]), float(data["y"])) for data in graph.nodes.values()]
    lines, edge_count = [], graph.number_of_edges()
    for count, (start, end, data, one_way) in enumerate(_streets(graph)):
        if count % _EDGES_BETWEEN_REPORTS == 0:
            on_progress(tr("Reading the streets"), 0.5 + 0.5 * count / edge_count)
        first, last = point_of_node[start], point_of_node[end]
        bends = _bends(data, points[first])
        route = [first, *range(len(points), len(points) + len(bends)), last]
        points += bends
        name = osm_tags.street_name(_tags(data))
        speed_kph = osm_tags.speed_kph(str(data.get("maxspeed", "")))
        lines.append(Line(route, _road_class(data), one_way, name, _length_m(data), speed_kph))
    if not lines:
        raise ValueError("no edges")
    return lines, points


def _streets(graph: nx.MultiGraph) -> Iterator[tuple[str, str, _Data, bool]]:
    """Each street once, and whether it is one-way. Directed graphs hold two-way streets twice."""
    edges = list(graph.edges(data=True))
    stored = {(start, end) for start, end, _ in edges}
    twins_due: Counter[tuple[str, str, int]] = Counter()
    for start, end, data in edges:
        if "oneway" in data:
            one_way = str(data["oneway"]).lower() in ("true", "yes", "1")
        else:
            one_way = graph.is_directed() and (end, start) not in stored
        if not graph.is_directed():
            yield str(data.get("from", start)), str(data.get("to", end)), data, one_way
            continue
        metres = round(_length_m(data) or 0)
        if not one_way and twins_due[start, end, metres]:
            twins_due[start, end, metres] -= 1
            continue
        twins_due[end, start, metres] += not one_way
        yield start, end, data, one_way


def _bends(data: _Data, start: _Point) -> list[_Point]:
    """The vertices between an edge's ends, leading away from `start`."""
    if not data.get("geometry"):
        return []
    pairs = str(data["geometry"]).partition("(")[2].rstrip(") ").split(",")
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
        osm_tags.road_class(tags | {"highway": one})
        for one in osm_tags.listed(str(data["highway"]))
    )
    return max(CLOSED if kind is None else kind for kind in classes)


def _tags(data: _Data) -> dict[str, str]:
    return {key: osm_tags.listed(str(value))[0] for key, value in data.items()}
