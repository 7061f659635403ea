"""The report's sections on other plans and on districts."""

from collections.abc import Iterator

from patrolcube.gui.compare import tables
from patrolcube.gui.compare.change_map import ChangeMap
from patrolcube.gui.report.blocks import Figure, Paragraph, heading
from patrolcube.gui.report.flow import Block
from patrolcube.gui.report.subject import Subject
from patrolcube.gui.report.table import Column, Table
from patrolcube.gui.report.text import NOTE, STRONG
from patrolcube.solver.analysis.comparison import Change, check_kept
from patrolcube.words import tr

_MAP_PX = 520


def comparison(subject: Subject) -> Iterator[Block]:
    """Every kept plan is in the table; the words and the map start from the first."""
    present = subject.evaluation
    if not present.plan or not (kept := list(check_kept(subject.project))):
        return
    name, before = kept[0]
    change = Change(before, present)
    yield heading(tr("What the change gains"))
    yield Paragraph(tables.gain_line(change, name), STRONG, keep_with_next=True)
    yield Paragraph(tables.detail_line(change), keep_with_next=True)
    yield _table(tables.plan_table([(tr("This plan"), present), *kept]), (3, 1, 2, 2, 2, 2, 1.5))
    yield Paragraph(
        tr("Where this plan does better and worse than “{name}”", name=name),
        STRONG,
        space_before=14,
        keep_with_next=True,
    )
    yield Figure(ChangeMap(subject.picture.geometry, change, name).paint, _MAP_PX)


def districts(subject: Subject) -> Iterator[Block]:
    project, present = subject.project, subject.evaluation
    if not present.plan or not project.districts:
        return
    name, before = next(check_kept(project), ("", None))
    yield heading(tr("Results by district"))
    if before:
        yield Paragraph(tables.brackets_line(name), NOTE, space_before=2, keep_with_next=True)
    yield _table(
        tables.district_table(project.districts, present, before), (3, 1.6, 1.4, 2.6, 3.2, 2.2)
    )


def _table(cells: list[list[str]], shares: tuple[float, ...]) -> Table:
    heads, *rows = cells
    sized = enumerate(zip(heads, shares, strict=True))
    return Table([Column(head, share, right=place > 0) for place, (head, share) in sized], rows)
