"""The report's sections on other plans and on districts."""

from collections.abc import Iterator

from patrolcube.drawing.change_map import ChangeMap
from patrolcube.report import comparison_tables as tables
from patrolcube.report.blocks import Figure, Paragraph, heading, note
from patrolcube.report.flow import Block, PageBreak
from patrolcube.report.subject import Subject
from patrolcube.report.table import Table
from patrolcube.report.text import STRONG
from patrolcube.solver.analysis.comparison import Change
from patrolcube.words import tr

_LEAST_MAP_PX = 440


def comparison(subject: Subject) -> Iterator[Block]:
    """Every kept plan is in the table; the words and the map start from the first."""
    present = subject.evaluation
    if not (kept := subject.findings.kept):
        return
    name, before = kept[0]
    change = Change(before, present)
    yield PageBreak()  # so that the map stays with its table
    yield heading(tr("What the change gains"))
    yield Paragraph(tables.gain_line(change, name), STRONG, keep_with_next=True)
    yield Paragraph(tables.detail_line(change), keep_with_next=True)
    yield Table.of_figures(tables.plan_table([(tr("This plan"), present), *kept]))
    yield Paragraph(
        tr("Where this plan does better and worse than “{name}”", name=name),
        STRONG,
        space_before=14,
        keep_with_next=True,
    )
    yield Figure(
        ChangeMap(subject.picture.geometry, change, name).paint, _LEAST_MAP_PX, fills_page=True
    )


def districts(subject: Subject) -> Iterator[Block]:
    if not (areas := subject.project.districts):
        return
    name, before = next(iter(subject.findings.kept), ("", None))
    yield heading(tr("Results by district"))
    if before:
        yield note(tables.brackets_line(name))
    yield Table.of_figures(tables.district_table(areas, subject.evaluation, before))
