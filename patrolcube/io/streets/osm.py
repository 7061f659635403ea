"""OpenStreetMap files: XML, compressed XML and PBF."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np
import osmium

from patrolcube.errors import InputError
from patrolcube.io.file_errors import damaged
from patrolcube.io.projection import to_local_plane
from patrolcube.io.streets import osm_tags
from patrolcube.io.streets.lines import OSM_CREDIT, Line, Lines
from patrolcube.solver.progress import OnProgress
from patrolcube.words import tr, tr_count

_OBJECTS_BETWEEN_REPORTS = 1000
_WAYS_IN_A_TYPICAL_FILE = 20_000

_Places = dict[int, tuple[float, float]]


def read_osm(path: Path, *, encoding: str, on_progress: OnProgress) -> Lines:
    """`encoding` is osmium's name for the format: "osm", "osm.gz", "osm.bz2" or "pbf"."""
    # Two passes, because Overpass may write ways before their nodes and editors use negative ids.
    file = osmium.io.File(str(path.absolute()), encoding)
    ways = _read_ways(_objects(file, osmium.osm.WAY, path), on_progress)
    cited = {node for way in ways for node in way.points}
    places = _read_places(_objects(file, osmium.osm.NODE, path), cited, on_progress)
    if not places:
        raise InputError(
            tr(
                "“{file}” holds no streets, or lacks the points that they pass through. "
                "Export the town again, with its roads and their nodes.",
                file=path.name,
            )
        )
    ids = sorted(places)
    point_xy, crs = to_local_plane(np.array([places[node] for node in ids]))
    return Lines(
        lines=list(_known_pieces(ways, ids, on_progress)),
        point_xy=point_xy,
        point_ids=ids,
        crs=crs,
        credit=OSM_CREDIT,
        warnings=_absent_nodes(len(cited) - len(ids)),
    )


def _objects(file: osmium.io.File, kind: osmium.osm.osm_entity_bits, path: Path) -> Iterator[Any]:
    try:
        yield from osmium.FileProcessor(file, kind)
    except (RuntimeError, ValueError, IndexError, osmium.InvalidLocationError) as error:
        raise damaged(path) from error


def _read_ways(objects: Iterator[Any], on_progress: OnProgress) -> list[Line]:
    """Lines whose points are still the file's node ids."""
    ways = []
    for count, way in enumerate(objects):
        if count % _OBJECTS_BETWEEN_REPORTS == 0:
            # The number of ways is unknown until the end, so the bar only nears its goal.
            on_progress(tr("Reading the streets"), 0.6 * count / (count + _WAYS_IN_A_TYPICAL_FILE))
        if way.deleted or "highway" not in way.tags:
            continue
        road_class = osm_tags.road_class(way.tags)
        if road_class is not None:
            direction = osm_tags.direction(way.tags)
            nodes = [node.ref for node in way.nodes][:: direction or 1]
            name, posted = osm_tags.street_name(way.tags), way.tags.get("maxspeed", "")
            speed_kph = osm_tags.speed_kph(posted) if posted else None
            ways.append(Line(nodes, road_class, bool(direction), name, speed_kph=speed_kph))
    return ways


def _read_places(objects: Iterator[Any], cited: set[int], on_progress: OnProgress) -> _Places:
    places: _Places = {}
    for count, node in enumerate(objects):
        if count % _OBJECTS_BETWEEN_REPORTS == 0:
            on_progress(tr("Reading the streets"), 0.6 + 0.3 * len(places) / max(len(cited), 1))
        if node.id in cited and (location := node.location).valid():
            places[node.id] = location.lon, location.lat
    return places


def _known_pieces(ways: list[Line], ids: list[int], on_progress: OnProgress) -> Iterator[Line]:
    """Ways cut wherever a node is absent: a link across the gap might not exist."""
    point_of_node = {node: point for point, node in enumerate(ids)}
    for count, way in enumerate(ways):
        if count % _OBJECTS_BETWEEN_REPORTS == 0:
            on_progress(tr("Reading the streets"), 0.9 + 0.1 * count / len(ways))
        for known, nodes in groupby(way.points, point_of_node.__contains__):
            if known and len(points := [point_of_node[node] for node in nodes]) > 1:
                yield way._replace(points=points)


def _absent_nodes(count: int) -> tuple[str, ...]:
    text = tr_count(
        "The file lacks {n} point that a street passes through. The street is cut there.",
        "The file lacks {n} points that streets pass through. The streets are cut there.",
        count,
    )
    return (text,) if count else ()
