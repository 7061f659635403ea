"""The head of a page that may travel alone: the first, and each unit's sheet."""

from collections.abc import Iterator
from functools import partial

from patrolcube import words
from patrolcube.report.blocks import Beside, Paragraph
from patrolcube.report.flow import Block, PageBreak
from patrolcube.report.logo import LOGO_SIZE_PX, paint_logo
from patrolcube.report.subject import Subject
from patrolcube.report.text import BODY, STRONG, TITLE
from patrolcube.words import tr


def page_head(subject: Subject, title: str, *facts: str) -> Iterator[Block]:
    shift, logo = subject.project.shift, subject.project.report.logo
    dated = " · ".join(filter(None, [*facts, words.date(subject.date)]))
    lines = [Paragraph(title, TITLE, 0), Paragraph(dated, BODY, 0)]
    if shift:
        lines.append(Paragraph(tr("Shift: {shift}", shift=shift.label), STRONG, 0))
    yield PageBreak()
    yield from [Beside(lines, partial(paint_logo, logo), LOGO_SIZE_PX)] if logo else lines
