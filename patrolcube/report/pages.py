"""Paints the report's pages on any paper, or writes them to a PDF file."""

import datetime
import os
from collections.abc import Callable, Iterator
from itertools import chain

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from patrolcube.errors import InputError
from patrolcube.io.atomic import write_whole
from patrolcube.report.checks import responses, what_if
from patrolcube.report.comparison import comparison, districts
from patrolcube.report.content import ReportContent
from patrolcube.report.fixed_beats import fixed_beats
from patrolcube.report.flow import Block, paginate, paint_page
from patrolcube.report.method import cautions, inputs, method
from patrolcube.report.post_rules import post_rules
from patrolcube.report.review import review_page
from patrolcube.report.roll_call import roll_call_sheet
from patrolcube.report.round_sheets import rounds_in_brief
from patrolcube.report.sheets import unit_sheets
from patrolcube.report.staffing import staffing_report
from patrolcube.report.summary import summary
from patrolcube.report.targets import targets
from patrolcube.report.text import NOTE, require_fonts
from patrolcube.report.week import week_section, whole_week
from patrolcube.report.workloads import beat_map, posts
from patrolcube.report.worst_streets import exemptions, failing_corners, outskirts, worst_streets
from patrolcube.solver.analysis.findings import Findings
from patrolcube.solver.analysis.roll_call import Tonight
from patrolcube.solver.progress import OnProgress, quietly
from patrolcube.solver.project import Project
from patrolcube.solver.report_setup import Paper, Section
from patrolcube.solver.review.review import Review
from patrolcube.solver.staffing.officers import StaffingStudy
from patrolcube.solver.week.figures import Week
from patrolcube.wording.words import isolating, tr

Subject = Findings | Week | StaffingStudy | Tonight | Review
"""What a report can be about."""

SECTIONS = {
    Section.SUMMARY: (summary,),
    Section.POSTS: (posts, fixed_beats, beat_map, rounds_in_brief),
    Section.STREETS: (targets, worst_streets, failing_corners, outskirts, exemptions),
    Section.COMPARISON: (responses, comparison, districts, what_if),
    Section.WEEK: (week_section,),
    Section.METHOD: (inputs, post_rules, method, cautions),
    Section.SHEETS: (unit_sheets,),  # last, as they are handed out
}

_PX_PER_INCH = 96
_MARGINS_PX = QMarginsF(56, 48, 56, 68)
_SHORTEST_SIDE_PX = 790
"""Smaller paper than A4 gets the same layout, shrunk."""


@isolating()
def paint_report(
    paper: QPagedPaintDevice,
    project: Project,
    findings: Subject,
    on_progress: OnProgress = quietly,
    arrange: Callable[[list[int]], list[int]] = list,
) -> None:
    """Paint the pages asked for. The device's origin must be the corner of the sheet.

    `arrange` may repeat and reorder their numbers. A week or a study has a report of its own.
    """
    require_fonts()
    sheet = paper.pageLayout().fullRect(QPageLayout.Unit.Inch).size() * _PX_PER_INCH
    shrink = min(1.0, min(sheet.width(), sheet.height()) / _SHORTEST_SIDE_PX)
    body = (sheet / shrink).shrunkBy(_MARGINS_PX)
    pages = paginate(_blocks(project, findings), body)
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
            _paint_footer(painter, body, project.title, number, len(pages))


def _blocks(project: Project, findings: Subject) -> Iterator[Block]:
    if isinstance(findings, Week):
        return whole_week(findings, datetime.date.today())
    if isinstance(findings, StaffingStudy):
        return staffing_report(findings, project.report, datetime.date.today())
    if isinstance(findings, Review):
        return review_page(findings, datetime.date.today())
    if isinstance(findings, Tonight):
        return roll_call_sheet(findings, datetime.date.today())
    content = ReportContent(project, findings, datetime.date.today())
    chosen = (parts for section, parts in SECTIONS.items() if section in project.report.sections)
    return (block for part in chain.from_iterable(chosen) for block in part(content))


def _paint_footer(painter: QPainter, body: QSizeF, title: str, number: int, last: int) -> None:
    line = QRectF(0, body.height() + 16, body.width(), NOTE.line_px)
    name = tr("PatrolCube · {title}", title=title)
    NOTE.paint(NOTE.elided(name, 0.75 * body.width()), painter, line)
    NOTE.paint(tr("Page {number} of {last}", number=number, last=last), painter, line, right=True)


def write_pdf(
    project: Project,
    findings: Subject,
    path: str | os.PathLike[str],
    on_progress: OnProgress = quietly,
) -> None:
    """Write the report. Needs a `QGuiApplication`, but no screen, and runs on any thread."""
    pdf = QBuffer()  # Qt would not tell us of a full disk, so Python writes the file
    pdf.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(pdf)
    writer.setTitle(project.title)
    writer.setCreator("PatrolCube")
    writer.setPageSize(page_size(project))
    writer.setPageMargins(QMarginsF())
    paint_report(writer, project, findings, on_progress)
    write_whole(path, pdf.data().data())


def page_size(project: Project) -> QPageSize:
    """The paper that the station has chosen."""
    sizes = QPageSize.PageSizeId
    return QPageSize(sizes.Letter if project.report.paper == Paper.LETTER else sizes.A4)
