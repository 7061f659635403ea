"""The week's pages: how it runs hour by hour, its worst stretches, and who works when."""

import datetime
from collections.abc import Iterator, Sequence
from functools import partial

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from patrolcube.drawing.day_chart import DayChart
from patrolcube.drawing.week_grid import WeekGrid
from patrolcube.report.blocks import Bullet, Figure, KeyFigures, Paragraph, heading, title_lines
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block, PageBreak
from patrolcube.report.table import Column, Table
from patrolcube.report.text import BODY, NOTE, STRONG
from patrolcube.solver.hours import day_names
from patrolcube.solver.week.figures import Week
from patrolcube.solver.week.stretches import worst_day
from patrolcube.wording import of_weeks
from patrolcube.wording.of_fits import basis_line
from patrolcube.wording.of_weeks import HourlyMeasure
from patrolcube.wording.words import tr

_GRID_PX, _SMALL_GRID_PX, _GAP_PX = 185, 146, 24


def week_section(content: ReportContent) -> Iterator[Block]:
    """Within one shift's report. There is none unless the station has tours of its own."""
    if week := content.findings.week:
        yield from _week_pages(week, content.date)
        yield PageBreak()


def whole_week(week: Week, date: datetime.date) -> Iterator[Block]:
    """A report of its own, which also lists every unit of every tour."""
    yield from _week_pages(week, date)
    yield from posts_and_breaks(week)


def posts_and_breaks(week: Week, *, size_px: int = BODY.size_px) -> Iterator[Block]:
    """Every unit of every tour."""
    heads, *rows = of_weeks.posts_table(week)
    yield heading(tr("Posts and breaks"))
    yield Table([Column(head) for head in heads], rows, size_px=size_px)


def _week_pages(week: Week, date: datetime.date) -> Iterator[Block]:
    station, others = week.station, of_weeks.hourly_measures(week)
    # A lost call has no response, so an hour in which many are lost would look like a quick one.
    by_response = station.base.service.calls_wait and not week.overloaded
    lead = of_weeks.response_measure(week) if by_response else others[-1]
    facts = station.report.station, station.title
    yield from title_lines(station.report, date, tr("The week, hour by hour"), facts)
    yield KeyFigures(of_weeks.key_figures(week))
    yield from (Paragraph(warning, STRONG) for warning in of_weeks.warnings(week))
    grounds = basis_line(station.base.service), of_weeks.rates_line(week.rates.origin)
    yield Paragraph(" ".join([*grounds, of_weeks.method_line(week)]), NOTE)
    yield heading(tr("The worst stretches"))
    yield from (Bullet(line, space_before=2) for line in of_weeks.stretch_lines(week))
    yield Figure(WeekGrid(lead).paint, _GRID_PX)
    day = DayChart(week, worst_day(week))
    yield heading(tr("The hardest day: {day}", day=day_names()[day.day]))
    yield Figure(day.paint, min(day.height, 420), fills_page=True)
    yield heading(tr("Tours"))
    yield Table.of_figures(of_weeks.duty_table(week))
    if by_priority := of_weeks.response_table(week):
        yield heading(tr("Response over the whole week"))
        yield Table.of_figures(by_priority)
    yield heading(tr("Days by hours"))
    others = [each for each in others if each.title != lead.title]
    for first in range(0, len(others), 2):
        yield Figure(partial(_paint_side_by_side, others[first : first + 2]), _SMALL_GRID_PX)


def _paint_side_by_side(pair: Sequence[HourlyMeasure], painter: QPainter, rect: QRectF) -> None:
    rect = QRectF(rect.left(), rect.top(), (rect.width() - _GAP_PX) / 2, rect.height())
    for place, measure in enumerate(pair):
        WeekGrid(measure).paint(painter, rect.translated(place * (rect.width() + _GAP_PX), 0))
