"""The report on fixed beats, and on the land that changes beat."""

from collections.abc import Iterator

from patrolcube.report.blocks import Paragraph, heading
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.maps import letter_of
from patrolcube.report.table import Cell, Column, Table
from patrolcube.solver.districting.figures import beat_figures
from patrolcube.solver.districting.redrawing import Redrawing
from patrolcube.wording import of_steps
from patrolcube.wording.words import minutes, tr


def fixed_beats(content: ReportContent) -> Iterator[Block]:
    """Each fixed beat's calls and travel, what own-beat dispatch costs, and what is redrawn."""
    evaluation, problem = content.evaluation, content.evaluation.problem
    if not (beats := problem.beat_plan):
        return
    rows: list[list[Cell]] = []
    for index, beat in enumerate(beat_figures(problem).beats):
        weights = problem.shares * (beats.beat_of_corner == index)
        travel_min = weights @ evaluation.travel_min / weights.sum() if weights.any() else None
        zones, share = tr("{n:,}", n=len(beat.zones)), tr("{share:.1%}", share=beat.calls_share)
        rows.append([beat.unit, zones, share, minutes(travel_min)])
    yield heading(tr("Calls and travel by beat"))
    if content.tradeoff:
        yield Paragraph(content.tradeoff.sentence, keep_with_next=True)
    figures = (tr("Zones"), tr("Share of calls"), tr("Mean travel time"))
    yield Table([Column(tr("Unit")), *(Column(name, right=True) for name in figures)], rows)
    if redrawing := content.redrawing:
        yield from _transfers(redrawing)


def _transfers(redrawing: Redrawing) -> Iterator[Block]:
    """The gain in balance and its cost, and a row for each piece of land that changes beat."""
    yield heading(tr("What changes from today's beats"))
    yield Paragraph(of_steps.tradeoff_line(redrawing), keep_with_next=redrawing.is_slight)
    if redrawing.is_slight:
        heads, *rows = of_steps.transfer_table(redrawing)
        yield Table(
            [Column(head) for head in (tr("On the map"), *heads)],
            [[letter_of(index), *row] for index, row in enumerate(rows)],
        )
