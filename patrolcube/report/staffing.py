"""The staffing study on paper: one page for the budget, then tours, patterns, posts and rota."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace

from patrolcube.drawing.staffing_charts import CoverChart, CurveChart
from patrolcube.report.blocks import (
    Bullet,
    Figure,
    KeyFigures,
    OnePage,
    Paragraph,
    heading,
    note,
    title_lines,
)
from patrolcube.report.flow import Block, PageBreak
from patrolcube.report.table import Column, Table
from patrolcube.report.text import NOTE, STRONG
from patrolcube.report.week import posts_and_breaks
from patrolcube.solver.report_setup import ReportSetup
from patrolcube.solver.staffing.officers import Establishment, PatternTrial, StaffingStudy
from patrolcube.wording import of_staffing, of_weeks
from patrolcube.wording.of_fits import basis_line
from patrolcube.wording.words import minutes, tr

_SIDE_PX = 120
"""Today's column and the proposal's, which line up from table to table."""
_SMALL_PX = 10


def staffing_report(
    study: StaffingStudy, setup: ReportSetup, date: datetime.date
) -> Iterator[Block]:
    """The budget page stands alone. The rest is for those who carry it out."""
    week = study.proposal.week
    facts = setup.station, week.station.title
    title = title_lines(setup, date, tr("Patrol staffing"), facts)
    yield OnePage([*title, *_budget(study)])
    yield PageBreak()
    yield heading(tr("The proposed tours"))
    yield note(tr("The number of units that begin each tour, on each day."))
    yield Table.of_figures(of_staffing.tours_table(study))
    yield from _curve(study)
    yield from _patterns(study.patterns)
    yield heading(tr("Duty table"))
    yield replace(Table.of_figures(of_weeks.duty_table(week)), size_px=_SMALL_PX)
    yield from posts_and_breaks(week, size_px=_SMALL_PX)
    yield from _rota(study.proposal)


def _budget(study: StaffingStudy) -> Iterator[Block]:
    yield Paragraph(of_staffing.question_line(study), STRONG, 8)
    yield KeyFigures(_key_figures(study), space_before=10)
    yield from (Bullet(line, STRONG) for line in of_staffing.warnings(study))
    yield Figure(CoverChart(study.staffing).paint, CoverChart.height, fills_page=True)
    yield _side_by_side(tr("Officers"), of_staffing.payroll_table(study))
    yield Paragraph(of_staffing.relief_line(study.proposal.payroll.setup), NOTE, 4)
    yield _side_by_side(tr("Response, overtime and workload"), _service_table(study))
    yield Paragraph(of_staffing.workload_line(study), NOTE, 4)
    yield Paragraph(tr("What is assumed"), STRONG, 12)
    yield Paragraph(" ".join(_assumptions(study)), NOTE, 2)


def _key_figures(study: StaffingStudy) -> list[tuple[str, str]]:
    """The proposal's, each with today's in its caption."""
    today = _main_figures(study.today) if study.today else {}
    return [
        (label + "\n" + tr("Today: {value}", value=today[label]), value)
        if label in today
        else (label, value)
        for label, value in _main_figures(study.proposal).items()
    ]


def _main_figures(side: Establishment) -> dict[str, str]:
    """By label."""
    week = side.week
    figures = {tr("Officers proposed"): tr("{n:,}", n=side.officers)}
    if side.cost is None:
        figures[tr("Unit-hours a week")] = tr("{value:,.0f}", value=side.payroll.unit_hours)
    else:
        figures[tr("Cost a year")] = tr("{value:,.0f}", value=side.cost)
    figures[tr("Mean response")] = minutes(week.mean_response_min)
    if len(week.responses) > 1 and not week.overloaded:
        urgent = week.responses[0]
        figures[tr("Response, priority {name}", name=urgent.priority)] = minutes(urgent.mean_min)
    return figures


def _service_table(study: StaffingStudy) -> list[list[str]]:
    """The priorities, then those of the main figures that the page does not yet have."""
    heads, *by_priority = of_staffing.response_table(study)
    given = {tr("Officers on the payroll"), tr("Cost a year, without overtime")}
    given.add(tr("Unit-hours a week"))
    if len(study.proposal.week.station.base.service.kinds) == 1:
        given.add(tr("Mean response"))
    others = [row for row in of_staffing.comparison_table(study)[1:] if row[0] not in given]
    return [heads, *by_priority, *others]


def _side_by_side(title: str, cells: list[list[str]]) -> Table:
    (_, *sides), *rows = cells
    columns = [Column(side, right=True, width_px=_SIDE_PX) for side in sides]
    return Table([Column(title), *columns], rows, space_before=12)


def _assumptions(study: StaffingStudy) -> Iterator[str]:
    yield basis_line(study.proposal.week.station.base.service)
    yield from of_staffing.assumptions(study)
    yield tr(
        "Each ± is the simulation's own margin, and leaves out any error in these assumptions."
    )


def _curve(study: StaffingStudy) -> Iterator[Block]:
    if not (cells := of_staffing.curve_table(study)):
        return
    (*figures, change), *rows = cells
    chart = CurveChart(study.staffing, [step.payroll.officers for step in study.curve])
    yield heading(tr("What more or fewer officers buy"))
    yield Figure(chart.paint, chart.height)
    columns = [*(Column(head, right=True) for head in figures), Column(change)]
    yield Table(columns, rows, size_px=_SMALL_PX)


def _patterns(trials: Sequence[PatternTrial]) -> Iterator[Block]:
    if trials:
        yield heading(tr("Patterns side by side"))
        yield Table.of_figures(of_staffing.patterns_table(trials))
        yield from (Paragraph(line, NOTE, 4) for line in of_staffing.pattern_notes(trials))


def _rota(proposal: Establishment) -> Iterator[Block]:
    """It starts a page, as it is pinned up."""
    if proposal.rota:
        yield PageBreak()
        yield heading(tr("Rota"))
        yield note(of_staffing.rota_line(proposal))
        yield replace(Table.of_figures(of_staffing.rota_table(proposal.rota)), size_px=_SMALL_PX)
