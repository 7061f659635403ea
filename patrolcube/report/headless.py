"""Reports and maps with no window. Qt is loaded only once it is known that it can be."""

from pathlib import Path

from patrolcube.io.atomic import require_writable
from patrolcube.qt_support import require_qt_libraries
from patrolcube.solver.analysis.findings import for_report
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.town.backdrop import Backdrop


def write_report(project: Project, path: Path, *, method: str) -> None:
    """Work out the findings by `method`, and write the PDF."""
    require_writable(path)
    _start_qt()
    from patrolcube.report.pages import write_pdf

    write_pdf(project, for_report(project, method=method), path)


def as_png(evaluation: Evaluation, backdrop: Backdrop) -> bytes:
    """The plan's map, as the bytes of a PNG file."""
    _start_qt()
    from patrolcube.report import maps

    return maps.as_png(evaluation, backdrop)


def _start_qt() -> None:
    require_qt_libraries()
    from PySide6.QtWidgets import QApplication

    if QApplication.instance() is None:
        QApplication(["patrolcube", "-platform", "offscreen"])
