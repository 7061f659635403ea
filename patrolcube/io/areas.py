"""Beats, districts and census tracts, from any GIS file of polygons."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import shapely

from patrolcube.errors import InputError
from patrolcube.io.projection import from_lon_lat, on_earth, to_lon_lat
from patrolcube.solver.arrays import Floats
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

_NAME_HINTS = (  # the likeliest first
    r"^(name|nome|nombre)$",
    r"beat|route|sector|setor|precinct|cuadrante",
    r"name|nome|nombre|^nm_|label",
    r"distri|zon[ae]|ward|bairro|barrio|neighbo|tract",
)


@dataclass(frozen=True, eq=False)
class AreaTable:
    """A file's polygons, and what its columns say of each."""

    areas: tuple[Area, ...]
    columns: Mapping[str, Sequence[str]]
    rows: Sequence[int] = ()
    """By area: its position in the file, which may also hold features with no area."""

    @property
    def count_columns(self) -> list[str]:
        """The headings of the columns that could hold counts or population."""
        return [name for name, cells in self.columns.items() if _counts(cells) is not None]

    def counts(self, column: str | None) -> Floats:
        """A number for each area; NaN for a blank."""
        for name, cells in self.columns.items():
            asked = name.casefold() == (column or "").strip().casefold()
            if asked and (counts := _counts(cells)) is not None:
                return counts
        if not self.count_columns:
            raise InputError(
                tr("No column of this file holds counts. Choose a file with a number to each area.")
            )
        raise InputError(
            tr(
                "Name a column that holds counts of 0 or more. This file has: {columns}.",
                columns=", ".join(self.count_columns),
            )
        )


def read_areas(path: Path, network: Network, *, crs: str | None = None) -> tuple[Area, ...]:
    """Each polygon of a file in the network's metres, named from the likeliest column."""
    return read_area_table(path, network, crs=crs).areas


def read_area_table(path: Path, network: Network, *, crs: str | None = None) -> AreaTable:
    if network.crs is None:
        raise InputError(
            tr(
                "The streets have no known place on Earth, so areas cannot be laid over them. "
                "Draw the area on the map, or open the streets again and name their "
                "coordinate system."
            )
        )
    from patrolcube.io.gis import read_layer  # a saved project needs no GIS library

    path = Path(path)
    layer = read_layer(path, "polygons", crs=crs)
    shapes = _on_plane(layer.geometries, layer.known_crs(path), network.crs, path)
    kept = np.flatnonzero(shapely.area(shapes) > 0)
    if not len(kept):
        raise InputError(tr("“{file}” holds no polygons. Choose a file of areas.", file=path.name))
    columns = {name: [cells[row].strip() for row in kept] for name, cells in layer.columns.items()}
    names = _names(columns, len(kept))
    areas = tuple(map(Area.from_shape, shapes[kept], names))
    if not any(area.holds(network.corner_xy).any() for area in areas):
        raise _elsewhere(path)
    return AreaTable(areas, columns, kept.tolist())


def _on_plane(shapes: np.ndarray, crs: str, plane: str, path: Path) -> np.ndarray:
    def project(xy: Floats) -> Floats:
        lon_lat = to_lon_lat(xy, crs)
        if not on_earth(lon_lat):
            raise _elsewhere(path)
        return from_lon_lat(lon_lat, plane)

    return shapely.make_valid(
        shapely.transform(shapes, project), method="structure", keep_collapsed=False
    )


def _elsewhere(path: Path) -> InputError:
    return InputError(
        tr(
            "The areas in “{file}” hold no corner of this town. Check that the file is of the same "
            "town, and that it names its coordinate system (a Shapefile needs its .prj).",
            file=path.name,
        )
    )


def _names(columns: Mapping[str, Sequence[str]], count: int) -> list[str]:
    column = _likeliest_name(columns)
    cells = [""] * count if column is None else columns[column]
    return [cell or tr("Area {number}", number=row) for row, cell in enumerate(cells, start=1)]


def _likeliest_name(columns: Mapping[str, Sequence[str]]) -> str | None:
    """A column that tells most of the areas apart, by its header or else by holding words."""
    telling = [name for name, cells in columns.items() if 2 * len({*cells} - {""}) > len(cells)]
    hinted = (name for hint in _NAME_HINTS for name in telling if re.search(hint, name.casefold()))
    worded = (name for name in telling if _counts(columns[name]) is None)
    return next(hinted, None) or next(worded, None)


def _counts(cells: Sequence[str]) -> Floats | None:
    try:
        counts = np.array([cell or "nan" for cell in cells], dtype=float)
    except ValueError:
        return None
    sound = (counts > 0).any() and not ((counts < 0) | np.isinf(counts)).any()
    return counts if sound else None
