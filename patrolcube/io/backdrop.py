"""Water, parks, railways, district names and police stations: recognised, cut and simplified."""

import re
from collections.abc import Iterator, Mapping, Sequence
from enum import Enum, auto
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple, get_args

import numpy as np
import shapely

from patrolcube.io import gis
from patrolcube.io.projection import to_plane
from patrolcube.solver.arrays import Floats
from patrolcube.solver.town.backdrop import Backdrop, Landmark, Polylines
from patrolcube.wording.spelling import plain_words

_TOLERANCE_M = 3.0
_SMALLEST_AREA_M2 = 1000.0
_MARGIN_M = 3000.0
_SAME_STATION_M = 100.0
_MOST_CORNERS_AT_SEA = 0.05
_LONGEST_NAME = 40


class Kind(Enum):
    STATION = auto()
    RAILWAY = auto()
    WATER = auto()
    """An area of water, or the line of a river."""
    PARK = auto()
    DISTRICT = auto()
    COAST = auto()
    """A line with the sea on its right."""


class Feature(NamedTuple):
    kind: Kind
    shape: shapely.Geometry
    name: str = ""
    rank: int = 0
    """Where district names compete for room, the lower rank wins."""


PLACE_RANKS = {"town": 0, "borough": 0, "suburb": 1, "village": 1, "quarter": 2}
PLACE_RANKS |= {"neighbourhood": 3, "hamlet": 3}
OSM_TAGS = {
    (key, value): kind
    for kind, key, values in (
        (Kind.STATION, "amenity", "police"),
        (Kind.WATER, "natural", "water"),
        (Kind.WATER, "waterway", "river stream canal riverbank dock"),
        (Kind.WATER, "landuse", "reservoir"),
        (Kind.COAST, "natural", "coastline"),
        (Kind.PARK, "leisure", "park common golf_course nature_reserve recreation_ground"),
        (Kind.PARK, "landuse", "forest cemetery recreation_ground village_green"),
        (Kind.PARK, "natural", "wood"),
        (Kind.RAILWAY, "railway", "rail light_rail narrow_gauge"),
        (Kind.DISTRICT, "place", " ".join(PLACE_RANKS)),
    )
    for value in values.split()
}
_OSM_KEYS = {key for key, _ in OSM_TAGS}
_WORDS = {  # in English, Portuguese and Spanish, without accents or a plural's s
    Kind.STATION: "police|policia|delegacia|comisaria",
    Kind.RAILWAY: "rail|railway|railroad|ferrovia|ferrocarril|ferrocarrile",
    Kind.WATER: r"(area|linear)?water|water(way|body|bodie)|hydro\w*|hidro\w*|river|stream|creek"
    "|canal|lake|pond|reservoir|sea|ocean|bay|agua|rio|lago|lagoa|laguna|mar",
    Kind.PARK: "park|forest|wood|open space|parque|praca|plaza|bosque",
    Kind.DISTRICT: "district|neighbou?rhood|suburb|ward|distrito|bairro|barrio|colonia",
}
_KIND_HEADINGS = re.compile(r"(f|feature ?)?(kind|type|class)|category|tipo|class?e|categoria")
_NAME_HEADINGS = (r"^(name|nome|nombre)$", r"name|nome|nombre|^nm |label", _WORDS[Kind.DISTRICT])


def kind_of_tags(tags: Mapping[str, str]) -> Kind | None:
    """By OpenStreetMap's tags. Sidings, and what runs underground, give no bearings."""
    kind = next((OSM_TAGS[tag] for tag in tags.items() if tag in OSM_TAGS), None)
    hidden = tags.get("tunnel", "no") not in ("no", "") or tags.get("service")
    return None if hidden and kind in (Kind.WATER, Kind.RAILWAY) else kind


def read_gis_features(path: Path, plane: str, *, crs: str | None) -> tuple[list[Feature], bool]:
    """Every layer's features, and whether any come from OpenStreetMap.

    Each is known by its columns, or by its layer's or file's name.
    """
    features, from_osm = [], False
    for dimension in get_args(gis.Kind):
        for layer in gis.read_layers(path, dimension, crs=crs):
            from_osm = from_osm or layer.has_osm_ids
            project = partial(to_plane, crs=layer.known_crs(path), plane=plane)
            rows = np.flatnonzero(shapely.is_geometry(layer.geometries))
            shapes = shapely.transform(layer.geometries[rows], project)
            columns = {plain_words(heading): cells for heading, cells in layer.columns.items()}
            tagged = [key for key in columns if key in {*_OSM_KEYS, "tunnel", "service"}]
            worded = [heading for heading in columns if _KIND_HEADINGS.fullmatch(heading)]
            named = [h for hint in _NAME_HEADINGS for h in columns if re.search(hint, h)]
            usual = _kind_of_words(layer.name) or _kind_of_words(path.stem)
            for row, shape in zip(rows, shapes, strict=True):
                kinds = [
                    kind_of_tags({key: columns[key][row] for key in tagged}),
                    *(_kind_of_words(columns[heading][row]) for heading in worded),
                    usual,
                ]
                if kind := next(filter(None, kinds), None):
                    features.append(Feature(kind, shape, columns[named[0]][row] if named else ""))
    return features, from_osm


def build_backdrop(features: Sequence[Feature], corner_xy: Floats, credit: str = "") -> Backdrop:
    """What lies in and round the town. The features are on its plane."""
    box = shapely.box(*(corner_xy.min(axis=0) - _MARGIN_M), *(corner_xy.max(axis=0) + _MARGIN_M))
    near: dict[Kind, list[Feature]] = {kind: [] for kind in Kind}
    for feature in features:
        if np.isfinite(feature.shape.bounds).all() and box.intersects(feature.shape.envelope):
            near[feature.kind].append(feature)

    def shapes(kind: Kind, dimension: int) -> list[shapely.Geometry]:
        return [f.shape for f in near[kind] if shapely.get_dimensions(f.shape) == dimension]

    coast = shapes(Kind.COAST, 1)
    return Backdrop(
        water=_rings([*shapes(Kind.WATER, 2), *_sea(coast, box, corner_xy)], box),
        parks=_rings(shapes(Kind.PARK, 2), box),
        rivers=_lines([*shapes(Kind.WATER, 1), *coast], box),
        railways=_lines(shapes(Kind.RAILWAY, 1), box),
        districts=_districts(near[Kind.DISTRICT]),
        stations=_stations(near[Kind.STATION]),
        credit=credit,
    )


@cache
def _kind_of_words(text: str) -> Kind | None:
    words = plain_words(text.replace("_", " "))
    return next((kind for kind, w in _WORDS.items() if re.search(rf"\b({w})s?\b", words)), None)


def _rings(areas: list[shapely.Geometry], box: shapely.Geometry) -> Polylines | None:
    if not areas:
        return None
    valid = shapely.make_valid(areas, method="structure", keep_collapsed=False)
    parts = shapely.get_parts(shapely.union_all(valid).intersection(box))
    large = shapely.simplify(parts[shapely.area(parts) >= _SMALLEST_AREA_M2], _TOLERANCE_M)
    return Polylines.of([shapely.get_coordinates(ring) for ring in shapely.get_rings(large)])


def _lines(lines: list[shapely.Geometry], box: shapely.Geometry) -> Polylines | None:
    if not lines:
        return None
    joined = shapely.get_parts(shapely.line_merge(shapely.GeometryCollection(lines)))
    parts = shapely.get_parts(shapely.clip_by_rect(joined, *box.bounds))
    simple = shapely.simplify(parts[shapely.length(parts) > 0], _TOLERANCE_M)
    return Polylines.of([shapely.get_coordinates(line) for line in simple])


def _sea(
    coast: list[shapely.Geometry], box: shapely.Geometry, corner_xy: Floats
) -> Iterator[shapely.Geometry]:
    """The parts of the box that lie to the right of the coast, and hold next to no streets."""
    if not coast:
        return
    shores = shapely.get_parts(shapely.line_merge(shapely.GeometryCollection(coast), directed=True))
    cuts = [box.boundary, *shores]
    beyond = box.buffer(1, join_style="mitre").boundary
    for end in shapely.get_parts(shapely.boundary(shores)):
        if box.contains(end):  # an extract's coast stops where the extract does
            cuts.append(shapely.shortest_line(end, beyond))
    xy, shore = shapely.get_coordinates(shores, return_index=True)
    joined = shore[1:] == shore[:-1]
    middle, step = ((xy[1:] + xy[:-1]) / 2)[joined], np.diff(xy, axis=0)[joined]
    to_right = 1e-3 * step[:, ::-1] * (1, -1)
    for face in shapely.get_parts(shapely.polygonize(shapely.get_parts(shapely.union_all(cuts)))):
        right, left, corners = (
            shapely.contains_xy(face, points).mean()
            for points in (middle + to_right, middle - to_right, corner_xy)
        )
        if right > left and corners <= _MOST_CORNERS_AT_SEA:
            yield face


def _districts(features: list[Feature]) -> tuple[Landmark, ...]:
    by_name: dict[str, Feature] = {}
    for feature in sorted(features, key=lambda each: (each.rank, -each.shape.area)):
        by_name.setdefault(feature.name.strip().casefold(), feature)
    return tuple(_landmark(feature) for name, feature in by_name.items() if name)


def _stations(features: list[Feature]) -> tuple[Landmark, ...]:
    """A station is often mapped twice: as a point, and as its building."""
    kept: list[Feature] = []
    for feature in sorted(features, key=lambda each: not each.name):
        if not shapely.dwithin(feature.shape, [f.shape for f in kept], _SAME_STATION_M).any():
            kept.append(feature)
    return tuple(map(_landmark, kept))


def _landmark(feature: Feature) -> Landmark:
    point, name = (
        shapely.make_valid(feature.shape).point_on_surface(),
        " ".join(feature.name.split()),
    )
    name = name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"
    return Landmark(name, round(point.x, 0), round(point.y, 0))
