"""The report on the posts, their workloads and backups, with a map of the beats for the wall."""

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
from patrolcube.report.blocks import Figure, heading, note
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.maps import PrintedMap, corners_to_frame
from patrolcube.report.table import Cell, Column, Table
from patrolcube.wording.words import tr

_WORKLOAD_GUIDE = 0.6
_MAP_PX = 520
_MOST_UNITS_ON_HALF_A_PAGE = 30
_WHOLE_PAGE_PX = 800


def posts(content: ReportContent) -> Iterator[Block]:
    """Each unit with its post, its backups and its workload."""
    evaluation = content.evaluation
    problem, plan = evaluation.problem, evaluation.plan
    labels = short_names([unit.name for unit in plan])
    # "M2" saves a line on most rows, but a bare "2" would pass for a count.
    brief_names = [
        u.name if text.isdecimal() else text for u, text in zip(plan, labels, strict=True)
    ]
    has_duties = problem.service.other_duties > 0
    rest = {tr("Other duties"): evaluation.other_duties, tr("Free"): evaluation.free}
    rows: list[list[Cell]] = [
        [
            partial(_paint_marker, problem.type_index(unit.type), label),
            tr("{unit} (pinned)", unit=unit.name) if unit.pinned else unit.name,
            problem.network.place(unit.corner),
            ", ".join(brief_names[other] for other in brief.backups),
            tr("{share:.0%}", share=busy),
            partial(_paint_bar, float(busy)),
        ]
        for unit, label, busy, brief in zip(
            plan, labels, evaluation.busy, content.briefs, strict=True
        )
    ]
    for shares in rest.values() if has_duties else ():
        for row, share in zip(rows, shares, strict=True):
            row.append(tr("{share:.0%}", share=share))
    yield heading(tr("Posts and workloads"))
    yield note(
        tr("A unit's workload is the share of its time spent on calls, travel included."),
        tr("The line marks the usual guide of 60%."),
    )
    columns = [Column("", width_px=20), Column(tr("Unit")), Column(tr("Post"))]
    columns += [Column(tr("Backed up by")), Column(tr("Workload"), right=True)]
    columns += [Column("", width_px=80), *(Column(name, right=True) for name in rest if has_duties)]
    yield Table(columns, rows)


def beat_map(content: ReportContent) -> Iterator[Block]:
    """The beats in colour, cut to the town where outlying roads would make it small."""
    beats, problem, plan = content.beats, content.evaluation.problem, content.evaluation.plan
    marks = BeatMarks.of(beats, tinted=True)
    lettered: tuple[int, ...] = ()
    if (redrawing := content.findings.redrawing) and redrawing.is_slight:
        marks = replace(marks, moved=[redrawing.beats.zoning.zones[z] for z in redrawing.moved])
        lettered = tuple(each.corner for each in redrawing.transfers)
    scene = replace(content.scene, layer=Layer.BEATS, beats=marks)
    core_xy = corners_to_frame(scene.extent, problem.network.corner_xy[problem.in_town])
    around_xy = scene.extent_with(plan) if core_xy is None else core_xy
    if beats.are_fixed and core_xy is None:  # their zones may reach beyond the built-up town
        around_xy = np.vstack(
            [around_xy, *(ring for area in beats.areas if area for ring in area.rings)]
        )
    height = _MAP_PX if len(plan) <= _MOST_UNITS_ON_HALF_A_PAGE and not lettered else _WHOLE_PAGE_PX
    yield heading(tr("Beats"))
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
