"""Street centre lines from a GIS file."""

from pathlib import Path

import numpy as np
import shapely

from patrolcube.io.file_errors import damaged
from patrolcube.io.gis import read_layer
from patrolcube.io.projection import drives_in_miles, to_local_plane
from patrolcube.io.streets.address_ranges import numbers_from_ranges
from patrolcube.io.streets.attributes import (
    StreetColumns,
    describe,
    guess_columns,
    levels,
    line_maker,
)
from patrolcube.io.streets.lines import OSM_CREDIT, Lines
from patrolcube.io.streets.topology import GAP_M, connect
from patrolcube.solver.progress import OnProgress
from patrolcube.spelling import plain_heading
from patrolcube.words import tr, tr_count

_LINES_BETWEEN_REPORTS = 5000


def read_gis_lines(
    path: Path, *, crs: str | None, columns: StreetColumns, on_progress: OnProgress
) -> Lines:
    on_progress(tr("Reading the streets"), 0.0)
    layer = read_layer(path, "lines", crs=crs)
    parts, feature = shapely.get_parts(layer.geometries, return_index=True)
    with np.errstate(invalid="ignore"):
        length = np.where(shapely.get_dimensions(parts) == 1, shapely.length(parts), 0)
    sound = np.isfinite(length) & (length > 0)
    parts, feature = parts[sound], feature[sound]
    if not len(parts):
        raise damaged(path)
    source_crs = layer.known_crs(path)
    xy, line = shapely.get_coordinates(parts, return_index=True)
    xy, plane = to_local_plane(xy, source_crs)

    on_progress(tr("Joining the streets"), 0.4)
    drawing = connect(xy, line, np.array(levels(layer.columns, len(layer.geometries)))[feature])
    guess = guess_columns(layer.columns, columns, in_miles=drives_in_miles(plane))
    make, lines = line_maker(layer.columns, guess), []
    for index, points in enumerate(
        np.split(drawing.points, np.flatnonzero(np.diff(drawing.line)) + 1)
    ):
        if index % _LINES_BETWEEN_REPORTS == 0:
            on_progress(tr("Joining the streets"), 0.7 + 0.3 * index / len(parts))
        lines.append(make(feature[index], points.tolist()))

    broken, gaps = len(layer.geometries) - len(np.unique(feature)), len(drawing.closed_gaps)
    notes = [
        broken
        and tr_count(
            "{n} feature with no usable line was left out.",
            "{n:,} features with no usable line were left out.",
            broken,
        ),
        gaps
        and tr_count(
            "{n} gap of up to {gap:g} m was closed.",
            "{n:,} gaps of up to {gap:g} m were closed.",
            gaps,
            gap=GAP_M,
        ),
        not layer.crs and tr("The file names no coordinate system. It was read as degrees."),
    ]
    return Lines(
        lines=lines,
        point_xy=drawing.point_xy,
        point_ids=range(1, len(drawing.point_xy) + 1),
        crs=plane,
        source_crs=source_crs,
        closed_gaps=drawing.closed_gaps.tolist(),
        house_numbers=numbers_from_ranges(
            layer.columns, feature, shapely.linestrings(xy, indices=line), [s.name for s in lines]
        ),
        credit=OSM_CREDIT if "osmid" in map(plain_heading, layer.columns) else "",
        warnings=(*describe(guess, layer.columns), *(note for note in notes if note)),
    )
