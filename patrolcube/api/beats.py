"""Fixed beats: their zones, their design and their export."""

from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.io.areas import AreaTable, read_area_table
from patrolcube.solver.beat_plan import BeatPlan, Zoning
from patrolcube.solver.districting.design import (
    BeatDesign,
    adopt_beats,
    beats_from_names,
    beats_from_polygons,
    clear_beats,
    design_beats,
    move_zones,
)
from patrolcube.solver.districting.figures import BeatFigures, beat_figures
from patrolcube.solver.districting.zoning import zoning_from
from patrolcube.solver.project import Project
from patrolcube.words import tr

__all__ = [
    "BeatDesign",
    "BeatFigures",
    "adopt_beats",
    "beat_figures",
    "beats_from_column",
    "beats_from_polygons",
    "clear_beats",
    "design_beats",
    "load_zones",
    "move_zones",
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


def _zoning(project: Project, table: AreaTable, calls_column: str | None) -> Zoning:
    calls = None if calls_column is None else table.counts(calls_column)
    return zoning_from(project.problem, table.areas, calls)
