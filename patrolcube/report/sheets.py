"""A page for each unit to carry."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from string import ascii_uppercase

import numpy as np
from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QPainter

from patrolcube.drawing.beats import BeatMarks
from patrolcube.report.blocks import Figure, Illustrated, Paragraph, page_head
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.maps import PrintedMap, corners_to_frame, paint_letter, paint_locator
from patrolcube.report.round_sheets import unit_rounds
from patrolcube.report.table import Cell, Column, Table
from patrolcube.report.text import HEADING, NOTE
from patrolcube.solver.analysis.briefs import calls_answered, spoken_name
from patrolcube.solver.arrays import Floats
from patrolcube.solver.demand import DemandOrigin
from patrolcube.solver.town.network import Network
from patrolcube.solver.units import type_label
from patrolcube.wording.of_plans import brief_line
from patrolcube.wording.of_rounds import why_none
from patrolcube.wording.words import tr

_BUSIEST_CORNERS = 5
_MAP_PX = 400
_LEAST_SPAN_M = 600
_LOCATOR_PX = QSizeF(170, 150)


def unit_sheets(content: ReportContent) -> Iterator[Block]:
    """For each unit: its post, a map of its beat, and its busiest corners or its rounds."""
    for index in range(len(content.evaluation.plan)):
        yield from _sheet(content, index)


def _sheet(content: ReportContent, index: int) -> Iterator[Block]:
    problem, plan, beats = content.evaluation.problem, content.evaluation.plan, content.beats
    unit, beat, network = plan[index], beats.areas[index], problem.network
    yield from page_head(
        content, spoken_name(unit), type_label(unit.type), content.project.report.station
    )
    yield Paragraph(tr("Post: {place}", place=network.place(unit.corner)), HEADING, 8)
    spoken = tuple(replace(each, name=spoken_name(each)) for each in plan)
    yield Paragraph(brief_line(spoken, index, content.briefs[index]))
    scene = replace(
        content.scene,
        evaluation=None,
        beats=replace(BeatMarks.of(beats, tinted=False), focus=beat),
        named_below_m_per_px=np.inf,
    )
    if rounds := content.rounds:
        if rounds.units[index].rounds:
            yield from unit_rounds(rounds, index, scene)
            return
        yield Paragraph(why_none(rounds.units[index]))
    own, post_xy = (beats.first_due == index) & problem.in_area, network.corner_xy[unit.corner]
    busiest = _busiest_places(network, problem.shares * own)
    share_title = tr("Share of the beat's calls")
    if len(busiest) < _BUSIEST_CORNERS:  # hardly a beat, as where a faster unit stands close by
        busiest = _busiest_places(network, calls_answered(content.evaluation)[index])
        share_title = tr("Share of its calls")
    if busiest:
        table: list[Block] = [_table(network, busiest, share_title)]
        if problem.demand.origin != DemandOrigin.CALLS:
            table.append(Paragraph(problem.demand.caveat, NOTE, 4))
        locator = partial(paint_locator, beats.land, beat, post_xy)
        yield Illustrated(table, locator, _LOCATOR_PX, space_before=10)
    around_xy = np.array([post_xy - _LEAST_SPAN_M / 2, post_xy + _LEAST_SPAN_M / 2])
    if problem.demand.origin == DemandOrigin.CALLS:
        around_xy = np.vstack([around_xy, network.corner_xy[list(busiest)]])
    if beat:
        town_xy = network.corner_xy[own & problem.in_town]
        inside_xy = town_xy[beat.holds(town_xy)]
        core_xy = corners_to_frame(whole_xy := np.vstack(beat.rings), inside_xy)
        around_xy = np.vstack([around_xy, whole_xy if core_xy is None else core_xy])
    sheet = PrintedMap(scene, plan, around_xy, own_unit=index, lettered=tuple(busiest))
    yield Figure(sheet.paint, _MAP_PX, fills_page=True)


def _busiest_places(network: Network, shares: Floats) -> dict[int, float]:
    """By corner: its share of these calls. A divided road's corners, of one name, count as one."""
    corners: dict[str, int] = {}
    totals: dict[int, float] = {}
    for corner in np.argsort(-shares, kind="stable")[: 4 * _BUSIEST_CORNERS].tolist():
        if shares[corner]:
            first = corners.setdefault(network.place(corner), corner)
            totals[first] = totals.get(first, 0) + shares[corner] / shares.sum()
    return dict(sorted(totals.items(), key=lambda item: -item[1])[:_BUSIEST_CORNERS])


def _table(network: Network, busiest: dict[int, float], share_title: str) -> Table:
    rows: list[list[Cell]] = [
        [partial(_paint_letter, letter), network.place(corner), tr("{share:.1%}", share=share)]
        for letter, (corner, share) in zip(ascii_uppercase, busiest.items(), strict=False)
    ]
    share_of_calls = Column(share_title, right=True)
    return Table([Column("", width_px=14), Column(tr("Busiest corners")), share_of_calls], rows)


def _paint_letter(letter: str, painter: QPainter, rect: QRectF) -> None:
    paint_letter(painter, rect.center(), letter)
