"""The week's pages: how it runs hour by hour, its worst stretches, and who works when."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from patrolcube.drawing.day_chart import DayChart
from patrolcube.drawing.week_grid import WeekGrid
from patrolcube.report.blocks import (
    Bullet,
    Figure,
    KeyFigures,
    Paragraph,
    heading,
    note,
    study_head,
)
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.table import Column, Table
from patrolcube.report.text import BODY, NOTE, STRONG
from patrolcube.solver.hours import day_names
from patrolcube.solver.project import Project
from patrolcube.solver.week.figures import Week
from patrolcube.solver.week.stretches import worst_day, worst_stretches
from patrolcube.wording import of_weeks
from patrolcube.wording.of_fits import basis_line
from patrolcube.wording.of_weeks import HourlyMeasure
from patrolcube.wording.words import tr

_GRID_PX, _SMALL_GRID_PX, _GAP_PX = 185, 146, 24
_TALLEST_DAY_PX = 420
_FEW_LOST = 0.002


def week_section(content: ReportContent) -> Iterator[Block]:
    """Within the study of one shift's plan, if the project knows its week."""
    if week := content.week:
        yield heading(tr("The week, hour by hour"))
        yield from _week_in_full(week)


def whole_week(project: Project, week: Week) -> Iterator[Block]:
    """A print-out of its own, which also lists every unit of every tour."""
    yield from study_head(project, tr("The week, hour by hour"))
    yield from _week_in_full(week)
    yield from posts_and_breaks(week, size_px=NOTE.size_px)


def posts_and_breaks(week: Week, *, size_px: int = BODY.size_px) -> Iterator[Block]:
    """Every unit of every tour."""
    heads, *rows = of_weeks.posts_table(week)
    yield heading(tr("Posts and breaks"))
    yield Table([Column(head) for head in heads], rows, size_px=size_px)


def week_in_brief(week: Week) -> Iterator[Block]:
    """The main figures, the worst stretches, and the grid of hours that shows them."""
    grounds = basis_line(week.station.base.service), of_weeks.rates_line(week.rates.origin)
    yield note(tr("All shifts together."), *grounds)
    yield KeyFigures(of_weeks.key_figures(week), space_before=8, keep_with_next=True)
    yield from (Paragraph(warning, STRONG) for warning in of_weeks.warnings(week))
    yield Paragraph(tr("The worst stretches"), STRONG, 10, keep_with_next=True)
    for line in of_weeks.stretch_lines(week):
        yield Bullet(line, space_before=2, keep_with_next=True)
    yield Figure(WeekGrid(_lead(week)).paint, _GRID_PX)


def hardest_day(week: Week, titled: Callable[[str], Block] = heading) -> Iterator[Block]:
    """Its calls, units and response, hour by hour."""
    day = DayChart(week, worst_day(week))
    yield titled(tr("The hardest day: {day}", day=day_names()[day.day]))
    yield Figure(day.paint, min(day.height, _TALLEST_DAY_PX), fills_page=True)


def _lead(week: Week) -> HourlyMeasure:
    """The measure that shows the worst stretches. With none, any would show only chance."""
    calls, *_, in_time = of_weeks.hourly_measures(week)
    if not worst_stretches(week):
        return calls
    # A lost call has no response, so an hour in which many are lost would look like a quick one.
    loses_many = week.by_clock.answered.sum() < (1 - _FEW_LOST) * week.by_clock.calls.sum()
    return in_time if loses_many else of_weeks.response_measure(week)


def _week_in_full(week: Week) -> Iterator[Block]:
    yield from week_in_brief(week)
    yield Paragraph(of_weeks.method_line(week), NOTE, 2)
    yield from hardest_day(week)
    yield heading(tr("Tours"))
    yield Table.of_figures(of_weeks.duty_table(week))
    if by_priority := of_weeks.response_table(week):
        yield heading(tr("Response over the whole week"))
        yield Table.of_figures(by_priority)
    yield heading(tr("Days by hours"))
    lead = _lead(week)
    others = [each for each in of_weeks.hourly_measures(week) if each.title != lead.title]
    for first in range(0, len(others), 2):
        yield Figure(partial(_paint_side_by_side, others[first : first + 2]), _SMALL_GRID_PX)


def _paint_side_by_side(pair: Sequence[HourlyMeasure], painter: QPainter, rect: QRectF) -> None:
    rect = QRectF(rect.left(), rect.top(), (rect.width() - _GAP_PX) / 2, rect.height())
    for place, measure in enumerate(pair):
        WeekGrid(measure).paint(painter, rect.translated(place * (rect.width() + _GAP_PX), 0))
