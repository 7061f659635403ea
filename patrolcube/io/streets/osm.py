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
from patrolcube.io.streets import osm_addresses, osm_tags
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
    addresses = osm_addresses.Addresses()
    wanted = osmium.filter.KeyFilter("highway", *osm_addresses.KEYS)
    tagged = osmium.FileProcessor(file, osmium.osm.NODE | osmium.osm.WAY).with_filter(wanted)
    ways = _read_ways(_objects(tagged, path), addresses, on_progress)
    cited = {node for way in ways for node in way.points}
    nodes = _objects(osmium.FileProcessor(file, osmium.osm.NODE), path)
    places = _read_places(nodes, cited | addresses.nodes(), on_progress)
    ids = sorted(cited & places.keys())
    if not ids:
        raise InputError(
            tr(
                "“{file}” holds no streets, or lacks the points that they pass through. "
                "Export the town again, with its roads and their nodes.",
                file=path.name,
            )
        )
    point_xy, crs = to_local_plane(np.array([places[node] for node in ids]))
    return Lines(
        lines=list(_known_pieces(ways, ids, on_progress)),
        point_xy=point_xy,
        point_ids=ids,
        crs=crs,
        house_numbers=addresses.placed(places, crs),
        credit=OSM_CREDIT,
        warnings=_absent_nodes(len(cited) - len(ids)),
    )


def _objects(processor: osmium.FileProcessor, path: Path) -> Iterator[Any]:
    try:
        yield from processor
    except (RuntimeError, ValueError, IndexError, osmium.InvalidLocationError) as error:
        raise damaged(path) from error


def _read_ways(
    objects: Iterator[Any], addresses: osm_addresses.Addresses, on_progress: OnProgress
) -> list[Line]:
    """Lines whose points are still the file's node ids."""
    ways = []
    for count, way in enumerate(objects):
        if count % _OBJECTS_BETWEEN_REPORTS == 0:
            # The number of ways is unknown until the end, so the bar only nears its goal.
            on_progress(tr("Reading the streets"), 0.6 * count / (count + _WAYS_IN_A_TYPICAL_FILE))
        if way.deleted:
            continue
        if way.is_node() or "highway" not in way.tags:
            _add_address(way, addresses)
            continue
        road_class = osm_tags.road_class(way.tags)
        if road_class is not None:
            direction = osm_tags.direction(way.tags)
            nodes = [node.ref for node in way.nodes][:: direction or 1]
            name, posted = osm_tags.street_name(way.tags), way.tags.get("maxspeed", "")
            speed_kph = osm_tags.speed_kph(posted) if posted else None
            ways.append(Line(nodes, road_class, bool(direction), name, speed_kph=speed_kph))
    return ways


def _add_address(item: Any, addresses: osm_addresses.Addresses) -> None:
    if item.is_node():
        addresses.add_point(item.id, item.tags)
    elif len(nodes := item.nodes) > 1:
        if "addr:housenumber" in item.tags:
            addresses.add_building((nodes[0].ref, nodes[len(nodes) // 2].ref), item.tags)
        else:
            addresses.add_interpolation([node.ref for node in nodes], item.tags)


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
