"""The report on queueing, and on how the plan holds when the shift is not as planned."""

from collections.abc import Iterator, Sequence
from functools import partial

from patrolcube.report import what_if_table as table
from patrolcube.report.blocks import KeyFigures, Paragraph, heading, note
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.table import Cell, Column, Emphasised, Table
from patrolcube.report.text import NOTE, STRONG
from patrolcube.report.what_if_chart import WhatIfChart
from patrolcube.solver.analysis.briefs import spoken_name
from patrolcube.solver.analysis.what_if import Kind, Scenario
from patrolcube.solver.evaluation import Evaluation
from patrolcube.wording.of_edits import assumed_units_note
from patrolcube.wording.of_responses import queue_figures, response_table
from patrolcube.wording.words import tr

_LEAST_PRINTED_SHARE = 0.0005
_BAR_PX = 70


def responses(content: ReportContent) -> Iterator[Block]:
    """The wait for a unit, and response times by priority, where calls were simulated."""
    figures, rows = (
        queue_figures(content.evaluation),
        response_table(content.evaluation, content.today),
    )
    if not figures and not rows:
        return
    yield heading(tr("Wait and response"))
    if figures:
        yield KeyFigures(figures, space_before=8, keep_with_next=bool(rows))
    if rows:
        yield Table.of_figures(rows)


def what_if(content: ReportContent) -> Iterator[Block]:
    """The greatest risk, how to prepare for it, and each case with its bar and its figures."""
    planned, scenarios = content.evaluation, content.scenarios
    if not scenarios:
        return
    printed = table.worth_showing(scenarios)
    chart = WhatIfChart(planned, scenarios, judged=content.judged)
    rows = [_row(label, figures, content.judged) for label, figures in chart.rows]
    idle = _idle_titles([planned, *(scenario.evaluation for scenario in printed)])
    shown = [title for title in rows[0] if title not in idle]
    yield heading(tr("What if"))
    tour = content.project.shift.tour
    headline = assumed_units_note(tour) if tour.awaits_units else table.headline(planned, scenarios)
    yield Paragraph(headline, STRONG, 2, keep_with_next=True)
    if content.judged and (advice := " ".join(_for_bad_days(planned, scenarios))):
        yield Paragraph(advice, space_before=2, keep_with_next=True)
    is_cut = len(printed) < len(table.checked_only(scenarios))
    yield note(
        table.explanation(scenarios), *[tr("Only the worst losses of a unit are shown.")] * is_cut
    )
    words = tr("What if"), tr("Targets")
    columns = [Column(title, right=title not in words) for title in shown]
    cells = [[row[title] for title in shown] for row in rows]
    after_lead = 1 + sum(title in words for title in shown)  # the figure that the bars show
    columns.insert(after_lead, Column("", width_px=_BAR_PX))
    for number, row in enumerate(cells):
        row.insert(after_lead, partial(chart.paint_bar, number))
    yield Table(columns, cells, size_px=NOTE.size_px)


def _for_bad_days(planned: Evaluation, scenarios: Sequence[Scenario]) -> Iterator[str]:
    cases = table.checked_only(scenarios)
    yield from filter(None, [table.margin_line(planned, cases)])
    if planned.feasible and not all(case.evaluation.feasible for case in cases):
        yield tr("Have a spare unit ready.")
    losses = [case for case in cases if case.kind == Kind.UNIT_OUT and case.evaluation.plan]
    if losses and not planned.overloaded:
        breaking = [case for case in losses if not case.evaluation.feasible]
        left = max(breaking or losses, key=table.harm).evaluation.plan
        if unit := next((unit for unit in planned.plan if unit not in left), None):
            yield tr("When short of units, fill the post of {unit} first.", unit=spoken_name(unit))


def _idle_titles(cases: list[Evaluation]) -> set[str]:
    """Columns with nothing to tell. Paper is narrow, and the names of the cases need their room."""
    idle = {
        tr("Corners too far"): not any(case.corners_not_close for case in cases),
        tr("Calls lost"): all(case.lost_share < _LEAST_PRINTED_SHARE for case in cases),
        tr("Busiest unit"): all(case.meets_workload for case in cases),
    }
    return {title for title, is_idle in idle.items() if is_idle}


def _row(label: str, evaluation: Evaluation, judged: bool) -> dict[str, Cell]:
    cells = table.row(label, evaluation, judged=judged).items()
    return {title: Emphasised(text) if missed else text for title, (text, missed) in cells}
