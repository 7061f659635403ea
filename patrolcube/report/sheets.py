"""A sheet for each unit to carry."""

import datetime
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from string import ascii_uppercase

import numpy as np
from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QPainter

from patrolcube.drawing.beats import BeatMarks
from patrolcube.drawing.scene import MapScene
from patrolcube.report.blocks import Figure, HalfPages, Illustrated, OnePage, Paragraph
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.maps import PrintedMap, corners_to_frame, paint_letter, paint_locator
from patrolcube.report.round_sheets import unit_rounds
from patrolcube.report.table import Cell, Column, Table
from patrolcube.report.text import NOTE, SMALL, STRONG, Style
from patrolcube.solver.analysis.briefs import calls_answered, spoken_name
from patrolcube.solver.arrays import Floats
from patrolcube.solver.demand import DemandOrigin
from patrolcube.solver.town.network import Network
from patrolcube.solver.units import type_label
from patrolcube.wording.of_plans import brief_line
from patrolcube.wording.of_rounds import why_none
from patrolcube.wording.of_weeks import unit_breaks
from patrolcube.wording.words import date, tr

_BUSIEST_CORNERS = 5
_LEAST_SPAN_M = 600
_MAP_PX = QSizeF(410, 300)
_LOCATOR_PX = 90
_ROUNDS_ON_A_PAGE = 3
_NAME, _POST = Style(22, bold=True), Style(14, bold=True)


def unit_sheets(content: ReportContent) -> Iterator[Block]:
    """Half a page for each unit, to be cut apart. A choice of rounds takes a whole one."""
    halves = []
    for index in range(len(content.evaluation.plan)):
        rounds, scene = content.rounds, _scene(content, index)
        if not (rounds and (count := len(rounds.units[index].rounds))):
            halves.append([_beat_sheet(content, index, scene)])
            continue
        for first in range(0, count, _ROUNDS_ON_A_PAGE):
            shown = range(first, min(first + _ROUNDS_ON_A_PAGE, count))
            sheet = [*_head(content, index), *unit_rounds(rounds, index, shown, scene)]
            if len(shown) > 1:
                yield OnePage(sheet)
            else:
                halves.append(sheet)
    yield from (HalfPages(*halves[first : first + 2]) for first in range(0, len(halves), 2))


def _head(content: ReportContent, index: int) -> Iterator[Block]:
    project, plan = content.project, content.evaluation.plan
    unit, shift = plan[index], project.shift.name and project.shift.label
    facts = type_label(unit.type), project.report.station, shift, date(datetime.date.today())
    spoken = tuple(replace(each, name=spoken_name(each)) for each in plan)
    yield Paragraph(spoken_name(unit), _NAME, 0)
    yield Paragraph(" · ".join(filter(None, facts)), NOTE, 0)
    yield Paragraph(tr("Post: {place}", place=project.problem.network.place(unit.corner)), _POST)
    if breaks := unit_breaks(project.shift.tour, index):
        yield Paragraph(tr("{label}: {value}", label=tr("Breaks due"), value=breaks), STRONG, 2)
    yield Paragraph(brief_line(spoken, index, content.briefs[index]), SMALL, 4)


def _scene(content: ReportContent, index: int) -> MapScene:
    marks = replace(BeatMarks.of(content.beats, tinted=False), focus=content.beats.areas[index])
    return replace(content.scene, evaluation=None, beats=marks, named_below_m_per_px=np.inf)


def _beat_sheet(content: ReportContent, index: int, scene: MapScene) -> Block:
    """Its post and its busiest corners, beside a map of its beat."""
    problem, plan, beats = content.evaluation.problem, content.evaluation.plan, content.beats
    beat, network, column = beats.areas[index], problem.network, [*_head(content, index)]
    if content.rounds:
        column.append(Paragraph(why_none(content.rounds.units[index]), SMALL, 4))
    own = (beats.first_due == index) & problem.in_area
    post_xy = network.corner_xy[plan[index].corner]
    busiest = _busiest_places(network, problem.shares * own)
    title = tr("Busiest corners of the beat")
    if len(busiest) < _BUSIEST_CORNERS:  # hardly a beat, as where a faster unit stands close by
        busiest = _busiest_places(network, calls_answered(content.evaluation)[index])
        title = tr("Corners it goes to most")
    around_xy = np.array([post_xy - _LEAST_SPAN_M / 2, post_xy + _LEAST_SPAN_M / 2])
    if busiest:
        column.append(_table(network, busiest, title))
    if problem.demand.origin != DemandOrigin.CALLS:
        column.append(Paragraph(problem.demand.caveat, SMALL, 4))
    else:
        around_xy = np.vstack([around_xy, network.corner_xy[list(busiest)]])
    column.append(Figure(partial(paint_locator, beats.land, beat, post_xy), _LOCATOR_PX))
    if beat:
        town_xy = network.corner_xy[own & problem.in_town]
        inside_xy = town_xy[beat.holds(town_xy)]
        core_xy = corners_to_frame(whole_xy := np.vstack(beat.rings), inside_xy)
        around_xy = np.vstack([around_xy, whole_xy if core_xy is None else core_xy])
    drawn = PrintedMap(
        scene, plan, around_xy, own_unit=index, lettered=tuple(busiest), has_legend=False
    )
    return Illustrated(column, drawn.paint, _MAP_PX, fills_page=True)


def _busiest_places(network: Network, shares: Floats) -> dict[int, float]:
    """By corner: its share of these calls. A divided road's corners, of one name, count as one."""
    corners: dict[str, int] = {}
    totals: dict[int, float] = {}
    for corner in np.argsort(-shares, kind="stable")[: 4 * _BUSIEST_CORNERS].tolist():
        if shares[corner]:
            first = corners.setdefault(network.place(corner), corner)
            totals[first] = totals.get(first, 0) + shares[corner] / shares.sum()
    return dict(sorted(totals.items(), key=lambda item: -item[1])[:_BUSIEST_CORNERS])


def _table(network: Network, busiest: dict[int, float], title: str) -> Table:
    rows: list[list[Cell]] = [
        [partial(_paint_letter, letter), network.place(corner), tr("{share:.1%}", share=share)]
        for letter, (corner, share) in zip(ascii_uppercase, busiest.items(), strict=False)
    ]
    columns = [Column("", width_px=14), Column(title), Column(tr("Calls"), right=True)]
    return Table(columns, rows, size_px=SMALL.size_px)


def _paint_letter(letter: str, painter: QPainter, rect: QRectF) -> None:
    paint_letter(painter, rect.center(), letter)
