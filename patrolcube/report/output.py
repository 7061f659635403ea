"""The report as a PDF file."""

import os

from PySide6.QtCore import QBuffer, QMarginsF
from PySide6.QtGui import QPageSize, QPdfWriter

from patrolcube.io.atomic import replacing
from patrolcube.report.document import paint_report
from patrolcube.solver.analysis.findings import Findings
from patrolcube.solver.progress import OnProgress, quietly
from patrolcube.solver.project import Project
from patrolcube.solver.report_setup import Paper


def write_pdf(
    project: Project,
    findings: Findings,
    path: str | os.PathLike[str],
    on_progress: OnProgress = quietly,
) -> None:
    """Needs a `QGuiApplication`, but neither a screen nor the main thread."""
    pdf = QBuffer()  # Qt would not tell us of a full disk, so Python writes the file
    pdf.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(pdf)
    writer.setTitle(project.title)
    writer.setCreator("PatrolCube")
    writer.setPageSize(page_size(project))
    writer.setPageMargins(QMarginsF())
    paint_report(writer, project, findings, on_progress)
    with replacing(path) as draft:
        draft.write_bytes(pdf.data().data())


def page_size(project: Project) -> QPageSize:
    sizes = QPageSize.PageSizeId
    return QPageSize(sizes.Letter if project.report.paper == Paper.LETTER else sizes.A4)
