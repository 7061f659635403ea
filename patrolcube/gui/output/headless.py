"""Printing with no window."""

from pathlib import Path

from patrolcube.gui.startup.display import require_qt_libraries
from patrolcube.solver.analysis.findings import work_out
from patrolcube.solver.project import Project


def write_report(project: Project, path: Path, *, method: str) -> None:
    require_qt_libraries()  # before the imports that need them
    from PySide6.QtWidgets import QApplication

    from patrolcube.gui.report.output import write_pdf

    if QApplication.instance() is None:
        QApplication(["patrolcube", "-platform", "offscreen"])
    write_pdf(project, work_out(project, method=method), path)
