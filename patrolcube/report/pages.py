"""Paints a print-out on any paper, or writes it to a PDF file."""

import os
from collections.abc import Callable

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from patrolcube.errors import InputError
from patrolcube.io.atomic import write_whole
from patrolcube.report.flow import paginate, paint_page
from patrolcube.report.printouts import Printout
from patrolcube.report.text import NOTE, require_fonts
from patrolcube.solver.progress import OnProgress, quietly
from patrolcube.solver.project import Project
from patrolcube.solver.report_setup import Paper
from patrolcube.wording.words import isolating, tr

_PX_PER_INCH = 96
_MARGINS_PX = QMarginsF(56, 48, 56, 68)
_SHORTEST_SIDE_PX = 790
"""Smaller paper than A4 gets the same layout, shrunk."""


@isolating()
def paint_report(
    paper: QPagedPaintDevice,
    printout: Printout,
    on_progress: OnProgress = quietly,
    arrange: Callable[[list[int]], list[int]] = list,
) -> None:
    """Paint the pages asked for. The device's origin must be the corner of the sheet.

    `arrange` may repeat and reorder their numbers.
    """
    require_fonts()
    sheet = paper.pageLayout().fullRect(QPageLayout.Unit.Inch).size() * _PX_PER_INCH
    shrink = min(1.0, min(sheet.width(), sheet.height()) / _SHORTEST_SIDE_PX)
    body = (sheet / shrink).shrunkBy(_MARGINS_PX)
    pages = paginate(printout.blocks, body)
    asked = paper.pageRanges()
    numbers = [n for n in range(1, len(pages) + 1) if asked.isEmpty() or asked.contains(n)]
    if not numbers:
        raise InputError(tr("The report ends at page {last}. Choose other pages.", last=len(pages)))
    numbers = arrange(numbers)
    painter = QPainter()
    if not painter.begin(paper):
        raise InputError(tr("Printing could not start. Check the printer, or save a PDF instead."))
    with painter:
        dots_per_px = shrink / _PX_PER_INCH
        painter.scale(paper.logicalDpiX() * dots_per_px, paper.logicalDpiY() * dots_per_px)
        painter.translate(_MARGINS_PX.left(), _MARGINS_PX.top())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for done, number in enumerate(numbers):
            page = tr("Page {number} of {last}", number=number, last=len(pages))
            on_progress(page, (done + 1) / len(numbers))
            if done:
                paper.newPage()
            paint_page(painter, pages[number - 1])
            _paint_footer(painter, body, printout.project, number, len(pages))


def _paint_footer(
    painter: QPainter, body: QSizeF, project: Project, number: int, last: int
) -> None:
    line = QRectF(0, body.height() + 16, body.width(), NOTE.line_px)
    name = tr("PatrolCube · {title}", title=project.title)
    if project.calls and project.calls.made_up:
        name = f"{tr('Sample: its calls, tours, posts and record are made up')} · {name}"
    NOTE.paint(NOTE.elided(name, 0.75 * body.width()), painter, line)
    NOTE.paint(tr("Page {number} of {last}", number=number, last=last), painter, line, right=True)


def write_pdf(
    printout: Printout, path: str | os.PathLike[str], on_progress: OnProgress = quietly
) -> None:
    """Needs a `QGuiApplication`, but no screen, and runs on any thread."""
    pdf = QBuffer()  # Qt would not tell us of a full disk, so Python writes the file
    pdf.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(pdf)
    writer.setTitle(printout.project.title)
    writer.setCreator("PatrolCube")
    writer.setPageSize(page_size(printout.project))
    writer.setPageMargins(QMarginsF())
    paint_report(writer, printout, on_progress)
    write_whole(path, pdf.data().data())


def page_size(project: Project) -> QPageSize:
    """The paper that the station has chosen."""
    sizes = QPageSize.PageSizeId
    return QPageSize(sizes.Letter if project.report.paper == Paper.LETTER else sizes.A4)
