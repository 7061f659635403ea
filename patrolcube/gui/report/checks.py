"""The report's sections on queueing, on other shifts, and on how calls are handled."""

from collections.abc import Iterator

from patrolcube.gui.report.blocks import KeyFigures, Paragraph, heading
from patrolcube.gui.report.flow import Block
from patrolcube.gui.report.table import Cell, Column, Stressed, Table
from patrolcube.gui.report.text import NOTE
from patrolcube.gui.what_if import table
from patrolcube.solver.analysis.findings import Findings
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.service import Service, Spread
from patrolcube.wording import queue_figures, response_table
from patrolcube.words import tr


def responses(evaluation: Evaluation) -> Iterator[Block]:
    figures, rows = queue_figures(evaluation), response_table(evaluation)
    if not figures and not rows:
        return
    yield heading(tr("Wait and response"))
    if figures:
        yield KeyFigures(figures)
    if rows:
        (priority, *titles), *body = rows
        yield Table([Column(priority, 1.4), *(Column(t, 1, right=True) for t in titles)], body)


def what_if(findings: Findings) -> Iterator[Block]:
    planned, scenarios = findings.evaluation, findings.scenarios
    if not scenarios:
        return
    case, result, *figures = table.titles(planned)
    columns = [Column(case, 36), Column(result, 13)]
    columns += [Column(title, 10, right=True) for title in figures]
    printed = table.in_reading_order(table.checked_only(scenarios))
    rows = [_row(scenario.label, scenario.evaluation) for scenario in printed]
    yield heading(tr("What if"))
    yield Paragraph(table.headline(planned, scenarios), space_before=2, keep_with_next=True)
    yield Paragraph(table.explanation(scenarios), NOTE, space_before=2, keep_with_next=True)
    yield Table(columns, [_row(tr("As planned"), planned), *rows])


def service_rows(service: Service) -> Iterator[list[Cell]]:
    yield [tr("Spread of time on scene"), _spread(service)]
    yield [
        tr("If every unit is busy"),
        tr("Calls wait") if service.calls_wait else tr("Calls are lost"),
    ]
    total = sum(priority.weight for priority in service.priorities)
    shares = [
        tr("{name} {share:.1%}", name=priority.name, share=priority.weight / total)
        for priority in service.priorities
    ]
    if shares:
        yield [tr("Priorities, the most urgent first"), "; ".join(shares)]


def dispatch_rule(evaluation: Evaluation) -> str:
    if evaluation.waiting:
        return tr(
            "Calls come at random. Each goes to the free unit that can get there soonest from its "
            "post, and waits if every unit is busy. Response is that wait plus travel: it leaves "
            "out taking the call and dispatch."
        )
    return tr(
        "Calls come at random. Each goes to the free unit that can get there soonest from its "
        "post, and is lost if every unit is busy. Travel time is not response time: it leaves "
        "out taking the call, dispatch and any wait."
    )


def _spread(service: Service) -> str:
    if service.spread == Spread.LOGNORMAL:
        return tr("Lognormal, with a standard deviation of {share:.0%}", share=service.variation)
    if service.spread == Spread.RECORDS and service.records:
        return tr("As in the station's records ({n:,})", n=len(service.records.minutes))
    return tr("Always the same") if service.spread == Spread.FIXED else tr("Exponential")


def _row(label: str, evaluation: Evaluation) -> list[Cell]:
    cells = zip(table.cells(label, evaluation), table.misses(evaluation), strict=True)
    return [Stressed(text) if missed else text for text, missed in cells]
