"""The kinds of export, told by a file's ending."""

from collections.abc import Callable
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.io.atomic import require_writable, write_whole
from patrolcube.io.exports.geojson import as_geojson, require_place_on_earth
from patrolcube.io.exports.records import as_csv
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.town.backdrop import Backdrop
from patrolcube.wording.words import tr

SUFFIXES = (".xlsx", ".csv", ".geojson", ".png")


def check_export(project: Project, path: Path) -> None:
    """Refuse, before any work, a file that cannot be made from this project."""
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(
            tr("“{path}” must end in .csv, .xlsx, .geojson or .png. Change its name.", path=path)
        )
    if path.suffix.lower() == ".geojson":
        require_place_on_earth(project.problem.network)
    require_writable(path)


def write_export(
    project: Project,
    evaluation: Evaluation,
    path: Path,
    *,
    as_png: Callable[[Evaluation, Backdrop], bytes],
) -> None:
    """`path` has passed `check_export`. The caller supplies the drawing, which needs Qt."""
    match path.suffix.lower():
        case ".csv":
            content = as_csv(evaluation)
        case ".xlsx":
            from patrolcube.io.exports.workbook import as_xlsx  # slow to import

            content = as_xlsx(project, evaluation)
        case ".geojson":
            content = as_geojson(evaluation)
        case _:
            content = as_png(evaluation, project.backdrop)
    write_whole(path, content)
