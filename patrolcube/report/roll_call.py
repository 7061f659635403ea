"""The roll call's sheet: one page for the briefing room."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from patrolcube.drawing.beats import BeatMarks
from patrolcube.report.blocks import Figure, Paragraph, page_head
from patrolcube.report.flow import Block
from patrolcube.report.maps import PrintedMap, printed_scene
from patrolcube.report.table import Column, Table
from patrolcube.report.text import BODY, HEADING, NOTE, STRONG
from patrolcube.solver.analysis.beats import Beats
from patrolcube.solver.analysis.roll_call import Stretch, Tonight
from patrolcube.wording import of_roll_calls
from patrolcube.wording.words import tr

_MAP_PX = 260
_MOST_MAPS = 2
_GAP_PX = 12


def roll_call_sheet(tonight: Tonight) -> Iterator[Block]:
    """The orders for each stretch of the shift, and a map of the posts."""
    project = tonight.project
    station = project.report.station or project.title
    yield from page_head(project, tr("Roll call"), station, day=tonight.day)
    yield Paragraph(of_roll_calls.absent_line(tonight), STRONG, 8)
    for stretch in tonight.stretches:
        yield from _orders(tonight, stretch)
    for note in (*of_roll_calls.notes(tonight), project.problem.demand.caveat):
        yield Paragraph(note, NOTE, 4)
    yield Figure(partial(paint_posts, tonight), _MAP_PX, fills_page=True)


def paint_posts(tonight: Tonight, painter: QPainter, rect: QRectF) -> None:
    """A map of the posts and beats, with one for the first event beside it."""
    shown = tonight.stretches[:_MOST_MAPS]
    width = (rect.width() - _GAP_PX * (len(shown) - 1)) / len(shown)
    for place, stretch in enumerate(shown):
        room = QRectF(rect.left() + place * (width + _GAP_PX), rect.top(), width, rect.height())
        title = of_roll_calls.stretch_title(stretch) if tonight.events else tr("Posts and beats")
        STRONG.paint(STRONG.elided(title, width), painter, room)
        figures, plan = stretch.evaluation, stretch.plan
        beats = BeatMarks.of(Beats(figures.problem, plan), tinted=False)
        scene = printed_scene(figures, tonight.project.backdrop)
        scene = replace(scene, evaluation=None, beats=beats)
        posts = PrintedMap(scene, plan, scene.extent_with(plan), has_legend=False)
        painter.save()
        posts.paint(painter, room.adjusted(0, STRONG.line_px + 2, 0, 0))
        painter.restore()


def _orders(tonight: Tonight, stretch: Stretch) -> Iterator[Block]:
    advice = of_roll_calls.advice_line(stretch)
    if tonight.events:
        yield Paragraph(of_roll_calls.stretch_title(stretch), HEADING, 12, keep_with_next=True)
    yield Paragraph(advice, STRONG if tonight.events else HEADING, 4, keep_with_next=True)
    if rows := of_roll_calls.move_rows(stretch):
        yield Table([Column(head) for head in rows[0]], [list(row) for row in rows[1:]])
    for line in of_roll_calls.stretch_lines(tonight, stretch):
        yield Paragraph(line, BODY, 3)
