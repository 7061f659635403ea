"""The report's sections on other plans and on districts."""

from collections.abc import Iterator

from patrolcube.gui.compare import tables
from patrolcube.gui.compare.change_map import ChangeMap
from patrolcube.gui.report.blocks import Figure, Paragraph, heading
from patrolcube.gui.report.flow import Block
from patrolcube.gui.report.subject import Subject
from patrolcube.gui.report.table import Column, Table
from patrolcube.gui.report.text import NOTE, STRONG
from patrolcube.solver.comparison import Change, check_kept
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
    yield _table(tables.plan_table([(tr("This plan"), present), *kept]))
    yield Figure(ChangeMap(subject.picture.geometry, change, name).paint, _MAP_PX)


def districts(subject: Subject) -> Iterator[Block]:
    project, present = subject.project, subject.evaluation
    if not present.plan or not project.districts:
        return
    name, before = next(check_kept(project), ("", None))
    yield heading(tr("Results by district"))
    if before:
        yield Paragraph(tables.brackets_line(name), NOTE, space_before=2, keep_with_next=True)
    yield _table(tables.district_table(project.districts, present, before))


def _table(cells: list[list[str]]) -> Table:
    (first, *others), *rows = cells
    longest = [max(len(cell) for cell in column) for column in list(zip(*rows, strict=True))[1:]]
    columns = [
        Column(head, size + 2, right=True) for head, size in zip(others, longest, strict=True)
    ]
    return Table([Column(first, 14), *columns], rows)
