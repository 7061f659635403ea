"""Fixed beats: their zones, their design and their export."""

from collections.abc import Sequence
from pathlib import Path

from patrolcube.api.files import export
from patrolcube.errors import InputError
from patrolcube.io.areas import AreaTable, read_area_table, read_areas
from patrolcube.io.exports import beat_tables
from patrolcube.io.exports.beat_tables import beat_headings, beat_record
from patrolcube.io.exports.formats import check_export
from patrolcube.io.overwriting import check_destinations
from patrolcube.solver.analysis.comparison import with_todays_beats
from patrolcube.solver.beat_plan import BeatPlan, Zoning
from patrolcube.solver.districting.design import (
    BeatDesign,
    adopt_beats,
    beats_from_areas,
    beats_from_names,
    clear_beats,
    design_beats,
    move_zones,
    moved_zones,
    on_zones,
)
from patrolcube.solver.districting.figures import (
    ROUNDING,
    BeatFigures,
    OneBeat,
    beat_figures,
    stored_beats,
)
from patrolcube.solver.districting.redrawing import Redrawing
from patrolcube.solver.districting.zoning import block_zoning, zone_label, zoning_from
from patrolcube.solver.project import Project
from patrolcube.solver.town.areas import Area
from patrolcube.wording.words import tr

__all__ = [
    "ROUNDING",
    "BeatDesign",
    "BeatFigures",
    "OneBeat",
    "Redrawing",
    "adopt_beats",
    "beat_figures",
    "beat_headings",
    "beat_record",
    "beats_from_column",
    "beats_from_names",
    "beats_from_polygons",
    "block_zoning",
    "clear_beats",
    "design_beats",
    "export_beats",
    "load_zones",
    "move_zones",
    "moved_zones",
    "on_zones",
    "stored_beats",
    "with_todays_beats",
    "zone_label",
    "zoning_from",
]


def load_zones(
    project: Project, path: str | Path, *, calls_column: str | None = None, crs: str | None = None
) -> Zoning:
    """Read reporting zones from a file of polygons.

    Parameters
    ----------
    calls_column
        The column with each zone's calls. Without one, the project's demand gives them.
    crs
        The file's coordinate system, where it does not say.
    """
    table = read_area_table(Path(path), project.problem.network, crs=crs)
    return _zoning(project, table, calls_column)


def beats_from_column(
    project: Project,
    path: str | Path,
    column: str,
    *,
    calls_column: str | None = None,
    crs: str | None = None,
) -> BeatPlan:
    """Today's beats, from the column of a file of zones that names the beat of each."""
    table = read_area_table(Path(path), project.problem.network, crs=crs)
    for heading, names in table.columns.items():
        if heading.casefold() == column.strip().casefold():
            return beats_from_names(_zoning(project, table, calls_column), names)
    raise InputError(
        tr(
            "The zones have no column “{name}”. Use one of: {known}.",
            name=column,
            known=", ".join(table.columns),
        )
    )


def beats_from_polygons(
    project: Project,
    areas: str | Path | Sequence[Area],
    zones: Zoning | None = None,
    *,
    crs: str | None = None,
) -> BeatPlan:
    """Today's beats, from a file of their outlines, laid over these zones or else street blocks."""
    if isinstance(areas, str | Path):
        areas = read_areas(Path(areas), project.problem.network, crs=crs)
    return beats_from_areas(project, areas, zones)


def export_beats(project: Project, *paths: str | Path) -> None:
    """Write the zone-to-beat table (.csv, .xlsx), the outlines (.geojson) or the map (.png)."""
    files = [*map(Path, paths)]
    check_destinations(files)
    for file in files:
        check_export(project, file)
    for file in files:
        if file.suffix.lower() in beat_tables.SUFFIXES:
            beat_tables.write_beats(project.problem, file)
        else:
            export(project, file)


def _zoning(project: Project, table: AreaTable, calls_column: str | None) -> Zoning:
    calls = None if calls_column is None else table.counts(calls_column)
    return zoning_from(project.problem, table.areas, calls)
