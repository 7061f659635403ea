"""The posts, their workloads and backups, and the map of the beats: in the study and on a wall."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from patrolcube.drawing.beats import BeatMarks
from patrolcube.drawing.layers import Layer
from patrolcube.drawing.markers import paint_marker, short_names
from patrolcube.drawing.theme import PAPER
from patrolcube.report.blocks import Figure, OnePage, Paragraph, heading, note, page_head
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.maps import PrintedMap, corners_to_frame
from patrolcube.report.table import Cell, Column, Table
from patrolcube.solver.districting.redrawing import Redrawing
from patrolcube.wording.of_plans import seldom_first_line
from patrolcube.wording.of_weeks import unit_breaks
from patrolcube.wording.words import NO_FIGURE, tr

_WORKLOAD_GUIDE = 0.6
_MAP_PX = 520
_MOST_UNITS_UNDER_A_MAP = 20
_WHOLE_PAGE_PX = 800


def posts(content: ReportContent) -> Iterator[Block]:
    """Each unit with its post, its backups and its workload."""
    evaluation = content.evaluation
    columns, rows = _who_is_where(content)
    columns += [Column(tr("Workload"), right=True), Column("", width_px=80)]
    for row, busy in zip(rows, evaluation.busy, strict=True):
        row += [tr("{share:.0%}", share=busy), partial(_paint_bar, float(busy))]
    if evaluation.problem.service.other_duties:
        columns += [Column(tr("Other duties"), right=True), Column(tr("Free"), right=True)]
        for row, *shares in zip(rows, evaluation.other_duties, evaluation.free, strict=True):
            row += [tr("{share:.0%}", share=share) for share in shares]
    yield heading(tr("Posts and workloads"))
    yield note(
        tr("A unit's workload is the share of its time spent on calls, travel included."),
        tr("The line marks the usual guide of 60%."),
    )
    yield Table(columns, rows)
    if seldom := seldom_first_line(evaluation):
        yield Paragraph(seldom)


def beat_map(content: ReportContent) -> Iterator[Block]:
    """The beats in colour, with letters on any land that changes beat."""
    redrawing = content.redrawing
    yield heading(tr("Beats"))
    yield from _beats(content, redrawing if redrawing and redrawing.is_slight else None)


def wall_map(content: ReportContent) -> Iterator[Block]:
    """For the briefing room: the beats, and each unit with its post, its backups and its break."""
    project = content.project
    columns, rows = _who_is_where(content)
    breaks = [unit_breaks(project.shift.tour, index) for index in range(len(rows))]
    if any(breaks):
        columns.append(Column(tr("Breaks due")))
        rows = [[*row, own or NO_FIGURE] for row, own in zip(rows, breaks, strict=True)]
    head = page_head(project, tr("Posts and beats"), project.report.station, project.title)
    sheet = [*head, *_beats(content), Table(columns, rows)]
    yield from [OnePage(sheet)] if len(rows) <= _MOST_UNITS_UNDER_A_MAP else sheet


def _who_is_where(content: ReportContent) -> tuple[list[Column], list[list[Cell]]]:
    problem, plan = content.evaluation.problem, content.evaluation.plan
    labels = short_names([unit.name for unit in plan])
    # "M2" saves a line on most rows, but a bare "2" would pass for a count.
    brief_names = [
        u.name if text.isdecimal() else text for u, text in zip(plan, labels, strict=True)
    ]
    rows: list[list[Cell]] = [
        [
            partial(_paint_marker, problem.type_index(unit.type), label),
            tr("{unit} (pinned)", unit=unit.name) if unit.pinned else unit.name,
            problem.network.place(unit.corner),
            ", ".join(brief_names[other] for other in brief.backups),
        ]
        for unit, label, brief in zip(plan, labels, content.briefs, strict=True)
    ]
    heads = tr("Unit"), tr("Post"), tr("Backed up by")
    return [Column("", width_px=20), *map(Column, heads)], rows


def _beats(content: ReportContent, redrawing: Redrawing | None = None) -> Iterator[Block]:
    """The map is cut to the town where outlying roads would make it small."""
    beats, problem, plan = content.beats, content.evaluation.problem, content.evaluation.plan
    marks = BeatMarks.of(beats, tinted=True)
    lettered: tuple[int, ...] = ()
    if redrawing:
        marks = replace(marks, moved=[redrawing.beats.zoning.zones[z] for z in redrawing.moved])
        lettered = tuple(each.corner for each in redrawing.transfers)
    scene = replace(content.scene, layer=Layer.BEATS, beats=marks)
    core_xy = corners_to_frame(scene.extent, problem.network.corner_xy[problem.in_town])
    around_xy = scene.extent_with(plan) if core_xy is None else core_xy
    if beats.are_fixed and core_xy is None:  # their zones may reach beyond the built-up town
        around_xy = np.vstack(
            [around_xy, *(ring for area in beats.areas if area for ring in area.rings)]
        )
    height = _MAP_PX if len(plan) <= _MOST_UNITS_UNDER_A_MAP and not lettered else _WHOLE_PAGE_PX
    if core_xy is not None:
        yield note(tr("Outlying roads, and any posts on them, lie beyond this map."))
    yield Figure(
        PrintedMap(scene, plan, around_xy, lettered=lettered).paint, height, fills_page=True
    )


def _paint_marker(type_index: int, label: str, painter: QPainter, rect: QRectF) -> None:
    paint_marker(painter, rect.center(), type_index, 9, label)


def _paint_bar(share: float, painter: QPainter, rect: QRectF) -> None:
    track = rect.adjusted(0, 5, 0, -5)
    painter.fillRect(track, "#e8e7e2")
    track.setWidth(track.width() * share)
    painter.fillRect(track, PAPER.ramp[2])
    guide_x = rect.left() + _WORKLOAD_GUIDE * rect.width()
    painter.fillRect(QRectF(guide_x, rect.top(), 1.2, rect.height()), PAPER.ink)
