"""OpenStreetMap files: XML, compressed XML, PBF and Overpass's JSON."""

import locale
import os
import sys
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import osmium

from patrolcube.errors import InputError
from patrolcube.io.backdrop import Feature
from patrolcube.io.file_errors import damaged
from patrolcube.io.projection import to_local_plane
from patrolcube.io.streets import house_numbers, osm_backdrop, osm_tags
from patrolcube.io.streets.barriers import cut_at_barriers
from patrolcube.io.streets.lines import OSM_CREDIT, Line, Lines, UnknownValues
from patrolcube.io.streets.osm_text import Markup, read_markup, write_json_as_xml
from patrolcube.solver.progress import OnProgress
from patrolcube.solver.town.network import RoadClass
from patrolcube.wording.words import tr, tr_count

_OBJECTS_BETWEEN_REPORTS = 1000
_WAYS_IN_A_TYPICAL_FILE = 20_000
_LARGEST_FILTERED_ID = 2**32
"""Osmium's filter keeps a bit for each id up to the largest."""


def read_osm(path: Path, *, file_format: str, on_progress: OnProgress) -> Lines:
    """`file_format` is "json", or osmium's name: "osm", "osm.gz", "osm.bz2" or "pbf"."""
    keys = ("highway", "barrier", *house_numbers.OSM_KEYS, *osm_backdrop.KEYS)
    town = _read(path, file_format, keys, on_progress)
    markup, cited = town.markup, town.street_nodes()
    ids = sorted(cited & town.places.keys())
    if not ids:
        raise InputError(_incomplete(markup) if markup.failure else _no_streets(path))

    point_xy, crs = to_local_plane(np.array([town.places[node] for node in ids]))
    point_of_node = {node: point for point, node in enumerate(ids)}
    notes = [_incomplete(markup)] if markup.failure else []
    if absent := len(cited) - len(ids):
        notes.append(_absent_nodes(absent))
    lines = Lines(
        lines=list(_known_pieces(town.ways, point_of_node, on_progress)),
        point_xy=point_xy,
        point_ids=ids,
        crs=crs,
        house_numbers=town.addresses.placed(town.places, crs),
        backdrop=town.backdrop.placed(town.places, crs),
        credit=OSM_CREDIT,
        warnings=(*notes, *town.unknown.warnings()),
    )
    barriers = {point_of_node[n]: walk for n, walk in town.barriers.items() if n in point_of_node}
    return cut_at_barriers(lines, barriers)


def read_osm_backdrop(
    path: Path, plane: str, *, file_format: str, on_progress: OnProgress
) -> list[Feature]:
    """The backdrop's features alone, on a town's plane."""
    town = _read(path, file_format, osm_backdrop.KEYS, on_progress)
    return town.backdrop.placed(town.places, plane)


def _read(
    path: Path, file_format: str, keys: tuple[str, ...], on_progress: OnProgress
) -> "_OsmReader":
    """Read the objects that have any of these keys, and the places of their nodes."""
    if file_format == "json":
        with TemporaryDirectory() as folder:
            write_json_as_xml(path, xml := Path(folder) / path.name)
            return _read(xml, "osm", keys, on_progress)
    # In passes, because Overpass may write ways before their nodes and editors use negative ids.
    file = osmium_file(path, file_format)
    town = _OsmReader(read_markup(path, file_format))
    tagged = osmium.FileProcessor(file).with_filter(osmium.filter.KeyFilter(*keys))
    town.read_tagged(_objects(tagged, path), on_progress)
    if outlines := town.backdrop.outlined_by:
        ways = osmium.FileProcessor(file, osmium.osm.WAY)
        if min(outlines) > 0 and max(outlines) < _LARGEST_FILTERED_ID:
            ways = ways.with_filter(osmium.filter.IdFilter(outlines))
        town.read_outlines(_objects(ways, path))
    wanted = town.street_nodes() | town.addresses.nodes() | town.backdrop.nodes()
    nodes = _objects(osmium.FileProcessor(file, osmium.osm.NODE), path)
    town.read_places(nodes, wanted, on_progress)
    return town


def osmium_file(path: Path, file_format: str) -> osmium.io.File:
    """A file that osmium can open, whatever the letters in its path."""
    if sys.platform == "win32" and not str(path.absolute()).isascii():
        # Osmium hands UTF-8 to the C library, which would read it in the computer's code page.
        # This stays set, as osmium opens the file later. Python's own encodings do not follow it.
        locale.setlocale(locale.LC_CTYPE, ".UTF-8")
    name: Any = os.fsencode(path.absolute())  # as bytes, since a name on Linux need not be UTF-8
    return osmium.io.File(name, file_format)


class _OsmReader:
    """What has been read so far, by the file's own node ids."""

    def __init__(self, markup: Markup) -> None:
        self.markup = markup
        self.ways: list[Line] = []
        self.places: dict[int, tuple[float, float]] = {}
        self.barriers: dict[int, bool] = {}
        """Those that stop cars, and whether each can be passed on foot."""
        self.addresses = house_numbers.OsmAddresses()
        self.backdrop = osm_backdrop.OsmBackdrop()
        self.unknown = UnknownValues()

    def street_nodes(self) -> set[int]:
        return {node for way in self.ways for node in way.points}

    def read_tagged(self, objects: Iterator[Any], on_progress: OnProgress) -> None:
        for count, item in enumerate(objects):
            if count % _OBJECTS_BETWEEN_REPORTS == 0:
                # The number of ways is unknown until the end, so the bar only nears its goal.
                share = count / (count + _WAYS_IN_A_TYPICAL_FILE)
                on_progress(tr("Reading the streets"), 0.6 * share)
            if item.deleted:
                continue
            if item.is_node():
                self._add_node(item)
            elif item.is_relation():
                self.backdrop.add(item, self._ids)
            elif item.is_way() and item.id not in self.markup.deleted_ways and len(item.nodes) > 1:
                self._add_way(item)

    def read_outlines(self, ways: Iterator[Any]) -> None:
        for way in ways:
            if way.id in self.backdrop.outlined_by and way.id not in self.markup.deleted_ways:
                self.backdrop.add_outline(way.id, self._ids(way.nodes))

    def read_places(self, nodes: Iterator[Any], wanted: set[int], on_progress: OnProgress) -> None:
        wanted = wanted - self.markup.deleted_nodes
        for count, node in enumerate(nodes):
            if count % _OBJECTS_BETWEEN_REPORTS == 0:
                share = min(len(self.places) / max(len(wanted), 1), 1)
                on_progress(tr("Reading the streets"), 0.6 + 0.3 * share)
            if node.id in wanted and (location := node.location).valid():
                self.places[node.id] = location.lon, location.lat

    def _add_node(self, node: Any) -> None:
        tags = node.tags
        self.addresses.add_point(node.id, tags)
        if "barrier" in tags and osm_tags.stops_cars(tags):
            self.barriers[node.id] = osm_tags.passable_on_foot(tags)
        if "place" in tags or "amenity" in tags:
            self.backdrop.add(node, self._ids)

    def _add_way(self, way: Any) -> None:
        tags, nodes = way.tags, way.nodes
        if "highway" in tags:
            self._add_highway({tag.k: tag.v for tag in tags}, nodes)
            return
        if any(key in tags for key in osm_backdrop.KEYS):
            self.backdrop.add(way, self._ids)
        if "addr:housenumber" in tags:
            first, opposite = self._ids([nodes[0], nodes[len(nodes) // 2]])
            self.addresses.add_building((first, opposite), tags)
        elif "addr:interpolation" in tags:
            self.addresses.add_interpolation(self._ids(nodes), tags)

    def _add_highway(self, tags: osm_tags.Tags, nodes: Any) -> None:
        road_class = osm_tags.road_class(tags)
        if road_class is None or road_class < RoadClass.SERVICE:
            osm_tags.count_unknown(tags, self.unknown)
        if road_class is not None:
            direction, name = osm_tags.direction(tags), osm_tags.street_name(tags)
            speed_kph = osm_tags.speed_kph(tags["maxspeed"]) if "maxspeed" in tags else None
            ids = self._ids(nodes)[:: direction or 1]
            self.ways.append(Line(ids, road_class, bool(direction), name, speed_kph=speed_kph))

    def _ids(self, nodes: Any) -> list[int]:
        """Overpass's `out geom` gives each node's place within the way, and may give it no id."""
        ids = []
        for node in nodes:
            ref, location = node.ref, node.location
            if location.valid():
                ref = ref or location.x * 2**32 + location.y
                self.places[ref] = location.lon, location.lat
            ids.append(ref)
        return ids


def _objects(processor: osmium.FileProcessor, path: Path) -> Iterator[Any]:
    try:
        yield from processor
    except (RuntimeError, ValueError, IndexError, osmium.InvalidLocationError) as error:
        raise damaged(path) from error


def _known_pieces(
    ways: list[Line], point_of_node: dict[int, int], on_progress: OnProgress
) -> Iterator[Line]:
    """Ways cut wherever a node is absent: a link across the gap might not exist."""
    for count, way in enumerate(ways):
        if count % _OBJECTS_BETWEEN_REPORTS == 0:
            on_progress(tr("Reading the streets"), 0.9 + 0.1 * count / len(ways))
        for known, nodes in groupby(way.points, point_of_node.__contains__):
            if known and len(points := [point_of_node[node] for node in nodes]) > 1:
                yield way._replace(points=points)


def _no_streets(path: Path) -> str:
    return tr(
        "“{file}” holds no streets, or lacks the points that they pass through. "
        "Export the town again, with its roads and their nodes.",
        file=path.name,
    )


def _incomplete(markup: Markup) -> str:
    return tr(
        "The download is incomplete, so streets are missing. The server said: “{remark}” "
        "Download it again, with a longer timeout or a smaller area.",
        remark=markup.failure,
    )


def _absent_nodes(count: int) -> str:
    return tr_count(
        "The file lacks {n} point that a street passes through. The street is cut there.",
        "The file lacks {n} points that streets pass through. The streets are cut there.",
        count,
    )
