"""The backdrop's features in an OpenStreetMap file, gathered while its streets are read."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
import shapely

from patrolcube.io.backdrop import OSM_TAGS, PLACE_RANKS, Feature, Kind, kind_of_tags
from patrolcube.io.projection import from_lon_lat

KEYS = tuple(sorted({key for key, _ in OSM_TAGS}))
_WATER_LINES = ("river", "stream", "canal")

Places = Mapping[int, tuple[float, float]]
"""Longitude and latitude, by node id."""


class _Found(NamedTuple):
    kind: Kind
    name: str
    rank: int
    is_line: bool
    ways: list[Sequence[int]]
    """The node ids of its one way, or of each way of its outline."""


class OsmBackdrop:
    def __init__(self) -> None:
        self._found: list[_Found] = []
        self.outlined_by: dict[int, list[_Found]] = {}
        """The multipolygons that each way belongs to. Such a way seldom has tags of its own."""

    def add(self, item: Any, node_ids: Any) -> None:
        """Keep a node, way or relation if it is of use. `node_ids` lists a way's nodes."""
        tags = {tag.k: tag.v for tag in item.tags}
        if (kind := kind_of_tags(tags)) is None:
            return
        is_line = kind in (Kind.RAILWAY, Kind.COAST) or tags.get("waterway") in _WATER_LINES
        rank = PLACE_RANKS.get(tags.get("place", ""), 0)
        found = _Found(kind, tags.get("name", ""), rank, is_line, [])
        if item.is_node():
            found.ways.append([item.id])
        elif item.is_way():
            found.ways.append(node_ids(item.nodes))
        elif not is_line:
            for way in {member.ref for member in item.members if member.type == "w"}:
                self.outlined_by.setdefault(way, []).append(found)
        self._found.append(found)

    def add_outline(self, way: int, nodes: Sequence[int]) -> None:
        for found in self.outlined_by[way]:
            found.ways.append(nodes)

    def nodes(self) -> set[int]:
        return {node for found in self._found for way in found.ways for node in way}

    def placed(self, places: Places, plane: str) -> list[Feature]:
        pairs = [(found, shape) for found in self._found for shape in _shapes(found, places)]
        if not pairs:
            return []
        shapes = np.array([shape for _, shape in pairs])
        shapes = shapely.transform(shapes, lambda lon_lat: from_lon_lat(lon_lat, plane))
        return [
            Feature(found.kind, shape, found.name, found.rank)
            for (found, _), shape in zip(pairs, shapes, strict=True)
        ]


def _shapes(found: _Found, places: Places) -> Iterator[shapely.Geometry]:
    """An extract may lack nodes: a line is cut there, and an outline takes a short cut."""
    if found.is_line:
        for way in found.ways:
            for known, nodes in groupby(way, places.__contains__):
                if known and len(points := [places[node] for node in nodes]) > 1:
                    yield shapely.LineString(points)
        return
    ways = [[places[node] for node in way if node in places] for way in found.ways]
    lines = [shapely.LineString(way) for way in ways if len(way) > 1]
    if lines and (area := shapely.build_area(shapely.union_all(lines))).area:
        yield area
    elif found.kind in (Kind.STATION, Kind.DISTRICT) and len(ways) == 1 and ways[0]:
        yield shapely.Point(ways[0][0])
