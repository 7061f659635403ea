"""The report on queueing, and on how the plan holds when the shift is not as planned."""

from collections.abc import Iterator

from patrolcube.report import what_if_table as table
from patrolcube.report.blocks import KeyFigures, Paragraph, heading, note
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.table import Cell, Column, Emphasised, Table
from patrolcube.solver.evaluation import Evaluation
from patrolcube.wording import queue_figures, response_table
from patrolcube.words import tr


def responses(content: ReportContent) -> Iterator[Block]:
    figures, rows = queue_figures(content.evaluation), response_table(content.evaluation)
    if not figures and not rows:
        return
    yield heading(tr("Wait and response"))
    if figures:
        yield KeyFigures(figures)
    if rows:
        yield Table.of_figures(rows)


def what_if(content: ReportContent) -> Iterator[Block]:
    planned, scenarios = content.evaluation, content.findings.scenarios
    if not scenarios:
        return
    case, result, *figures = table.titles(planned)
    columns = [Column(case), Column(result), *(Column(title, right=True) for title in figures)]
    printed = table.in_reading_order(table.checked_only(scenarios))
    rows = [_row(scenario.label, scenario.evaluation) for scenario in printed]
    yield heading(tr("What if"))
    yield Paragraph(table.headline(planned, scenarios), space_before=2, keep_with_next=True)
    yield note(table.explanation(scenarios))
    yield Table(columns, [_row(tr("As planned"), planned), *rows])


def _row(label: str, evaluation: Evaluation) -> list[Cell]:
    cells = zip(table.cells(label, evaluation), table.misses(evaluation), strict=True)
    return [Emphasised(text) if missed else text for text, missed in cells]
