"""Files in and out."""

import os
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from patrolcube.io import loading
from patrolcube.io.calls.adoption import import_files, with_import
from patrolcube.io.exports import formats
from patrolcube.io.overwriting import check_destinations
from patrolcube.io.sample import without_made_up_work
from patrolcube.report import headless
from patrolcube.solver.analysis.findings import check
from patrolcube.solver.call_options import Filter
from patrolcube.solver.from_calls.smoothing import Smoothing
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import CHECKED


def load(
    source: str | Path | None = None, *, crs: str | None = None, service_roads: bool = False
) -> Project:
    """Open a street file, a folder of node and edge tables, a project, or else the sample town.

    Parameters
    ----------
    crs
        The streets' coordinate system, such as "EPSG:31983", where the file does not say.
    service_roads
        Keep alleys, driveways and tracks.
    """
    return loading.load(source, crs=crs, service_roads=service_roads)


def export(project: Project, *paths: str | Path, method: str = CHECKED) -> None:
    """Write `project.plan`, with checked figures, to each .csv, .xlsx, .geojson or .png file."""
    check_destinations(map(Path, paths))
    for path in paths:
        formats.check_export(project, Path(path))
    evaluation = check(project, project.plan, method=method)
    for path in paths:
        formats.write_export(project, evaluation, Path(path), as_png=headless.as_png)


def load_calls(
    project: Project,
    path: str | Path | Sequence[str | Path],
    *,
    crs: str | None = None,
    day_first: bool | None = None,
    keep: Mapping[str, Collection[str]] | None = None,
    smooth: str | float | None = None,
    time_zone: str | None = None,
    columns: Mapping[str, str] | None = None,
    priorities: Sequence[str] | None = None,
    encoding: str | None = None,
    add: bool = False,
) -> Project:
    """The project with the calls of one or more files, and the figures that they give.

    What is not given is worked out from the log, and `project.warnings` says how.

    Parameters
    ----------
    crs
        The calls' coordinate system.
    day_first
        Whether 03/04 is 3 April.
    keep
        By column, the values whose rows are kept, as in `{"agency": ["Police"]}`.
    smooth
        "auto", or how many metres to spread each call. Else the project's setting stays.
    time_zone
        The station's, such as "America/Toronto", for times in UTC.
    columns
        By role, the heading to read, or "" for none.
    priorities
        Their order, the most urgent first.
    encoding
        Of the text, such as "cp850".
    add
        Add to the stored calls, read as those were and counting none twice. Else replace them.
    """
    smoothing = None if smooth is None else Smoothing.of(smooth)
    filters = tuple(
        Filter(heading, frozenset([values] if isinstance(values, str) else values))
        for heading, values in (keep or {}).items()
    )
    choices = {
        "crs": crs,
        "day_first": day_first,
        "filters": None if keep is None else filters,
        "time_zone": time_zone,
        "columns": columns,
        "priorities": priorities and tuple(priorities),
        "encoding": encoding,
    }
    paths = [Path(path)] if isinstance(path, str | os.PathLike) else [*map(Path, path)]
    made = {name: choice for name, choice in choices.items() if choice is not None}
    project = without_made_up_work(project)
    found = import_files(project, paths, add=add, **made)
    return with_import(project, found, add=add, smoothing=smoothing)


def write_report(project: Project, path: str | Path, *, method: str = CHECKED) -> None:
    """Write the report on `project.plan` as a PDF, always with checked figures. Needs no screen."""
    headless.write_report(project, Path(path), method=method)
