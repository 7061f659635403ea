"""Street centre lines from a GIS file."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import shapely

from patrolcube.errors import InputError
from patrolcube.io.file_errors import damaged
from patrolcube.io.gis import read_layer
from patrolcube.io.streets.attributes import StreetRows, end_levels, levels
from patrolcube.io.streets.columns import Columns, StreetColumns, guess_columns, names_its_unit
from patrolcube.io.streets.coordinates import project_streets
from patrolcube.io.streets.house_numbers import numbers_from_ranges
from patrolcube.io.streets.lines import NOT_A_ROAD, OSM_CREDIT, Lines, examples
from patrolcube.io.streets.speed_units import posts_miles
from patrolcube.io.streets.topology import GAP_M, NEAR_MISS_M, connect, near_misses
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.progress import OnProgress
from patrolcube.solver.town.network import RoadClass
from patrolcube.wording.words import Routine, tr, tr_count

_LINES_BETWEEN_REPORTS = 5000


def read_gis_lines(
    path: Path, *, crs: str | None, columns: StreetColumns, on_progress: OnProgress
) -> Lines:
    on_progress(tr("Reading the streets"), 0.0)
    layer = read_layer(path, "lines", crs=crs, encoding=columns.encoding)
    parts, feature = _sound_parts(layer.geometries, path)
    broken = len(layer.geometries) - len(np.unique(feature))
    xy, part = shapely.get_coordinates(parts, return_index=True)
    projected = project_streets(xy, layer.crs, path)
    in_miles = posts_miles(projected.plane)
    guess = guess_columns(layer.columns, columns, in_miles=in_miles)
    rows = StreetRows(
        layer.columns, guess, _bearings(projected.xy, feature[part], len(layer.geometries))
    )

    on_progress(tr("Joining the streets"), 0.4)
    road_class = np.array([rows.road_class(row) for row in feature.tolist()])
    is_road = road_class != NOT_A_ROAD
    if not is_road.any():
        raise InputError(
            tr(
                "By its column “{name}”, “{file}” holds no roads. Choose the file of streets.",
                name=guess.road_class,
                file=path.name,
            )
        )
    xy, line = projected.xy[is_road[part]], (np.cumsum(is_road) - 1)[part[is_road[part]]]
    feature = feature[is_road]
    level = np.array(levels(layer.columns, len(layer.geometries)))[feature]
    vertex_level = _vertex_levels(layer.columns, feature[line], level[line])
    drawing, lines = connect(xy, line, level, vertex_level), []
    for index, points in enumerate(
        np.split(drawing.points, np.flatnonzero(np.diff(drawing.line)) + 1)
    ):
        if index % _LINES_BETWEEN_REPORTS == 0:
            on_progress(tr("Joining the streets"), 0.7 + 0.3 * index / len(feature))
        lines.append(rows.line(feature[index], points.tolist()))

    names = [line.name for line in lines]
    is_street = np.isin(road_class[is_road], (RoadClass.MAIN, RoadClass.COLLECTOR, RoadClass.LOCAL))
    misses = near_misses(drawing, level, is_street)
    unit_unsure = in_miles is None and columns.mph is None
    notes = (
        *rows.notes(),
        _unnamed(layer.columns, guess) if columns.name is None else "",
        _unsure_unit(guess) if unit_unsure else "",
        *_repair_notes(broken, len(drawing.closed_gaps), [names[i] for i in drawing.line[misses]]),
        *projected.warnings,
    )
    return Lines(
        lines=lines,
        point_xy=drawing.point_xy,
        point_ids=range(1, len(drawing.point_xy) + 1),
        crs=projected.plane,
        source_crs=projected.source_crs,
        closed_gaps=drawing.closed_gaps.tolist(),
        near_misses=drawing.points[misses].tolist(),
        house_numbers=numbers_from_ranges(
            layer.columns, feature, shapely.linestrings(xy, indices=line), names
        ),
        credit=OSM_CREDIT if layer.has_osm_ids or rows.from_osm else "",
        warnings=tuple(filter(None, notes)),
    )


def _sound_parts(geometries: np.ndarray, path: Path) -> tuple[np.ndarray, Ints]:
    """The lines that have a length, and the feature that each is part of."""
    parts, feature = shapely.get_parts(geometries, return_index=True)
    with np.errstate(invalid="ignore"):
        length = np.where(shapely.get_dimensions(parts) == 1, shapely.length(parts), 0)
    sound = np.isfinite(length) & (length > 0)
    if not sound.any():
        raise damaged(path)
    return parts[sound], feature[sound]


def _ends(feature: Ints) -> tuple[Ints, Ints]:
    """Each feature's first and last vertex. `feature` is by vertex."""
    firsts = np.flatnonzero(np.diff(feature, prepend=-1))
    return firsts, np.r_[firsts[1:], len(feature)] - 1


def _bearings(xy: Floats, feature: Ints, count: int) -> list[float]:
    """By feature, from its start to its end, in degrees from north. NaN for a ring."""
    (first, last), bearings = _ends(feature), np.full(count, np.nan)
    east, north = (xy[last] - xy[first]).T
    is_ring = (east == 0) & (north == 0)
    bearings[feature[first]] = np.where(is_ring, np.nan, np.degrees(np.arctan2(east, north)))
    return bearings.tolist()


def _vertex_levels(columns: Columns, feature: Ints, level: Ints) -> Ints:
    """By vertex: its line's `level`, unless the file gives each end a level of its own."""
    if not (ends := end_levels(columns)):
        return level
    (first, last), (at_start, at_end) = _ends(feature), np.array(ends)[:, feature]
    own = np.where(at_start == at_end, at_start, 0)
    own[first], own[last] = at_start[first], at_end[last]
    return own if own.any() else level


def _unnamed(columns: Columns, guess: StreetColumns) -> str:
    used = (guess.one_way, guess.speed, guess.road_class)
    worded = [
        heading
        for heading, cells in ({} if guess.name else columns).items()
        if heading not in used and sum(cell[:3].isalpha() for cell in set(cells)) > 2
    ]
    text = tr(
        "No column was recognised as the streets’ names, so calls cannot be placed by address. "
        "If one of these holds them, choose it (--street-name): {headings}.",
        headings=examples(Counter(worded)),
    )
    return text if worded else ""


def _unsure_unit(guess: StreetColumns) -> str:
    text = tr(
        "The town is near a border, so the unit of its speed limits is uncertain. They look like "
        "{unit}, and were read so. Correct that if it is wrong.",
        unit="mph" if guess.mph else "km/h",
    )
    return text if guess.speed and not names_its_unit(guess.speed) else ""


def _repair_notes(broken: int, gaps: int, near_miss_names: list[str]) -> Iterator[str]:
    if broken:
        yield tr_count(
            "{n} feature with no usable line was left out.",
            "{n:,} features with no usable line were left out.",
            broken,
        )
    if gaps:
        yield Routine(
            tr_count(
                "{n} gap of up to {gap:g} m was closed.",
                "{n:,} gaps of up to {gap:g} m were closed.",
                gaps,
                gap=GAP_M,
            )
        )
    if near_miss_names:
        yield tr_count(
            "{n} dead end stops within {gap:g} m of another street, and was not joined to it: "
            "{streets}. If they do meet, mend the file.",
            "{n:,} dead ends stop within {gap:g} m of another street, and were not joined to it: "
            "{streets}. If they do meet, mend the file.",
            len(near_miss_names),
            gap=NEAR_MISS_M,
            streets=examples(Counter(name or tr("unnamed street") for name in near_miss_names)),
        )
