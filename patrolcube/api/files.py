"""Opening and saving a project, and its exports and report. None of them needs a screen."""

from pathlib import Path

from patrolcube.errors import CancelledError, InputError
from patrolcube.io.atomic import require_writable
from patrolcube.io.exports.formats import check_export, write_export
from patrolcube.io.loading import load, load_backdrop, street_file_columns
from patrolcube.io.overwriting import check_destinations
from patrolcube.io.project_file import read_project
from patrolcube.io.project_file import write_project as save
from patrolcube.qt_support import require_qt_libraries
from patrolcube.solver.analysis.findings import check
from patrolcube.solver.analysis.roll_call import Tonight
from patrolcube.solver.analysis.steps import Steps
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.progress import OnProgress, Stop, never, quietly
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import CHECKED
from patrolcube.solver.report_setup import Reader
from patrolcube.solver.review.review import Review
from patrolcube.solver.staffing.officers import StaffingStudy
from patrolcube.solver.town.backdrop import Backdrop
from patrolcube.solver.week.figures import Week
from patrolcube.wording.words import tr

__all__ = [
    "check_export",
    "export",
    "load",
    "load_backdrop",
    "read_project",
    "save",
    "street_file_columns",
    "write_report",
]


def export(project: Project, *paths: str | Path, method: str = CHECKED, stop: Stop = never) -> None:
    """Write `project.plan`, with checked figures, to each .csv, .xlsx, .geojson or .png file."""
    check_destinations(map(Path, paths))
    for path in paths:
        check_export(project, Path(path))
    evaluation = check(project, project.plan, method=method, stop=stop)
    if stop():
        raise CancelledError
    for path in paths:
        write_export(project, evaluation, Path(path), as_png=_as_png)


def write_report(
    project: Project,
    path: str | Path,
    *,
    method: str = CHECKED,
    reader: str | None = None,
    study: Steps | Week | StaffingStudy | Review | Tonight | None = None,
    stop: Stop = never,
    on_progress: OnProgress = quietly,
) -> None:
    """Write the report on `project.plan` as a PDF, always with checked figures. Needs no screen.

    Parameters
    ----------
    reader
        "chief" for two pages at most, "shift" for the wall map and each unit's sheet, or "analyst"
        for the full study. With none, it holds the project's sections: the study and the sheets.
    study
        A week, a staffing study, a review or a roll call, whose own pages are written instead.
        Or the plan's steps, which then need not be worked out again.
    """
    if reader not in (None, *Reader):
        known = ", ".join(Reader)
        raise InputError(
            tr("There is no reader “{name}”. Use one of: {known}.", name=reader, known=known)
        )
    require_writable(Path(path))
    start_qt()
    from patrolcube.report.content import ReportContent
    from patrolcube.report.pages import write_pdf
    from patrolcube.report.printouts import plan_printout, study_printout

    if study is None or isinstance(study, Steps):
        content, chosen = ReportContent(project, method, study), Reader(reader) if reader else None
        printout = plan_printout(content, chosen, stop=stop, on_progress=on_progress)
    elif reader:
        raise InputError(tr("This study has one print-out for every reader. Name no reader."))
    else:
        printout = study_printout(project, study)
    write_pdf(printout, Path(path), on_progress)


def _as_png(evaluation: Evaluation, backdrop: Backdrop) -> bytes:
    start_qt()
    from patrolcube.report.maps import as_png

    return as_png(evaluation, backdrop)


def start_qt() -> None:
    """Qt is loaded only for drawing, and only once it is known that it can be."""
    require_qt_libraries()
    from PySide6.QtWidgets import QApplication

    if QApplication.instance() is None:
        QApplication(["patrolcube", "-platform", "offscreen"])
