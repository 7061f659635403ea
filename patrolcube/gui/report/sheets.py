"""A page for each unit to carry."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from patrolcube import words
from patrolcube.gui.map.beats import Focus
from patrolcube.gui.report.blocks import Figure, Paragraph
from patrolcube.gui.report.flow import Block
from patrolcube.gui.report.maps import PrintedMap
from patrolcube.gui.report.subject import Subject
from patrolcube.gui.report.table import Column, Table
from patrolcube.gui.report.text import HEADING, NOTE, TITLE
from patrolcube.solver.analysis.beats import first_due
from patrolcube.solver.arrays import Floats
from patrolcube.solver.problem import Problem
from patrolcube.solver.units import type_label
from patrolcube.wording import brief_line
from patrolcube.words import tr

_BUSIEST_CORNERS = 5
_LEAST_MAP_PX = 300
_LEAST_SPAN_M = 600


def unit_sheets(subject: Subject) -> Iterator[Block]:
    project, problem, plan = subject.project, subject.evaluation.problem, subject.evaluation.plan
    if not plan:
        return
    owner, network = first_due(problem, plan), problem.network
    when = [
        project.report.station,
        project.shift.label if project.shift else "",
        words.date(subject.date),
    ]
    plain = replace(subject.picture, evaluation=None, named_below_m_per_px=np.inf)
    for index, (unit, beat) in enumerate(zip(plan, subject.picture.beats, strict=True)):
        yield Paragraph(unit.name, TITLE, starts_page=True)
        yield Paragraph(" · ".join(filter(None, [type_label(unit.type), *when])), NOTE, 0)
        yield Paragraph(tr("Post: {place}", place=network.place(unit.corner)), HEADING, 8)
        yield Paragraph(brief_line(plan, index, subject.briefs[index]))
        yield from _busiest_corners(problem, problem.shares * (owner == index))
        post_xy = network.corner_xy[unit.corner]
        around = [post_xy - _LEAST_SPAN_M / 2, post_xy + _LEAST_SPAN_M / 2]
        around_xy = np.vstack([*around, *(beat.rings if beat else ())])
        sheet = PrintedMap(replace(plain, focus=Focus(beat)), plan, around_xy)
        yield Figure(sheet.paint, _LEAST_MAP_PX, fills_page=True)


def _busiest_corners(problem: Problem, shares: Floats) -> Iterator[Block]:
    corners = [
        c for c in np.argsort(-shares, kind="stable")[:_BUSIEST_CORNERS].tolist() if shares[c]
    ]
    rows = [
        [problem.network.place(c), tr("{share:.1%}", share=shares[c] / shares.sum())]
        for c in corners
    ]
    if rows:
        columns = [
            Column(tr("Busiest corners"), 7),
            Column(tr("Share of the beat's calls"), 3, right=True),
        ]
        yield Table(columns, rows)
