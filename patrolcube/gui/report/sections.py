"""What the report says: one function for each section."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from patrolcube.gui.map.markers import paint_marker, short_names
from patrolcube.gui.map.theme import PAPER
from patrolcube.gui.report.blocks import Banner, Bullet, Figure, KeyFigures, Paragraph, heading
from patrolcube.gui.report.checks import dispatch_rule, responses, service_rows, what_if
from patrolcube.gui.report.comparison import comparison, districts
from patrolcube.gui.report.flow import Block
from patrolcube.gui.report.logo import LOGO_ROOM_PX, Badge
from patrolcube.gui.report.maps import PrintedMap
from patrolcube.gui.report.rules import exemptions, failing_corners, post_rules
from patrolcube.gui.report.sheets import unit_sheets
from patrolcube.gui.report.streets import worst_streets
from patrolcube.gui.report.subject import Subject
from patrolcube.gui.report.table import Cell, Column, Table
from patrolcube.gui.report.text import NOTE, TITLE
from patrolcube.solver.editing.shifts import shift_caveat
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Model, Problem
from patrolcube.solver.report_setup import Section
from patrolcube.solver.units import UnitType, type_label
from patrolcube.version import VERSION
from patrolcube.wording import (
    caveats,
    exemption_line,
    failing_places,
    method_line,
    target_lines,
    verdict_line,
)
from patrolcube.words import length, speed, tr, tr_count

_LEAST_MAP_PX = 380
_WORKLOAD_GUIDE = 0.6
_WORTHWHILE_ENLARGEMENT = 2.2


def summary(subject: Subject) -> Iterator[Block]:
    evaluation, project, setup = subject.evaluation, subject.project, subject.project.report
    beside_logo = partial(Paragraph, space_before=0, right_margin=LOGO_ROOM_PX if setup.logo else 0)
    if setup.logo:
        yield Badge(setup.logo)
    yield beside_logo(" · ".join(filter(None, [setup.station, project.title])), TITLE)
    yield beside_logo(
        tr_count(
            "Patrol plan for {n} unit · {date}",
            "Patrol plan for {n} units · {date}",
            len(evaluation.plan),
            date=subject.date,
        ),
        NOTE,
    )
    yield beside_logo(tr("Shift: {shift}", shift=project.shift.label) if project.shift else " ")
    yield Banner(verdict_line(evaluation), good=evaluation.feasible)
    yield Table(
        [
            Column(tr("Target"), 28),
            Column(tr("This plan"), 10),
            Column(tr("Needed"), 47),
            Column(tr("Result"), 9),
        ],
        [
            [line.label, line.value, line.target, tr("Met") if line.met else tr("Missed")]
            for line in target_lines(evaluation)
        ],
    )
    if evaluation.plan:
        yield _key_figures(evaluation)
    notes = [
        failing_places(evaluation, 3),
        exemption_line(evaluation.problem),
        *caveats(evaluation),
        method_line(evaluation),
    ]
    yield Paragraph(" ".join(filter(None, notes)), NOTE, space_before=10)
    town = PrintedMap(subject.picture, evaluation.plan, subject.picture.extent)
    yield Figure(town.paint, _LEAST_MAP_PX, fills_page=True)


def close_up(subject: Subject) -> Iterator[Block]:
    """Only where outlying roads leave the posts small on the first page."""
    picture, plan = subject.picture, subject.evaluation.plan
    posts_xy = picture.problem.network.node_xy[[unit.corner for unit in plan]]
    if len(np.unique(posts_xy, axis=0)) < 2:
        return
    town_m, posts_m = (np.ptp(xy, axis=0).max() for xy in (picture.extent, posts_xy))
    if town_m > _WORTHWHILE_ENLARGEMENT * posts_m:
        yield heading(tr("The posts, closer"))
        closer = PrintedMap(picture, plan, posts_xy, margin_px=40)
        yield Figure(closer.paint, _LEAST_MAP_PX, fills_page=True)


def posts(subject: Subject) -> Iterator[Block]:
    evaluation = subject.evaluation
    problem, plan = evaluation.problem, evaluation.plan
    if not plan:
        return
    types = [unit_type.name for unit_type in problem.unit_types]
    labels = short_names([unit.name for unit in plan])
    rows: list[list[Cell]] = [
        [
            partial(_paint_marker, types.index(unit.type), label),
            tr("{unit} (pinned)", unit=unit.name) if unit.pinned else unit.name,
            problem.network.place(unit.corner),
            ", ".join(plan[other].name for other in brief.backups),
            tr("{share:.0%}", share=busy),
            partial(_paint_bar, float(busy)),
        ]
        for unit, label, busy, brief in zip(
            plan, labels, evaluation.busy, subject.briefs, strict=True
        )
    ]
    yield heading(tr("Posts and workloads"))
    yield Paragraph(
        tr("A unit's workload is the share of its time spent on calls, travel included.")
        + " "
        + tr("The line marks the usual guide of 60%."),
        NOTE,
        space_before=2,
        keep_with_next=True,
    )
    columns = [Column("", 3.5), Column(tr("Unit"), 16), Column(tr("Post"), 38)]
    columns += [Column(tr("Backed up by"), 22), Column(tr("Workload"), 11, right=True)]
    columns += [Column("", 14)]
    yield Table(columns, rows)


def checks(subject: Subject) -> Iterator[Block]:
    yield from responses(subject.evaluation)
    yield from what_if(subject.findings)


def rules(subject: Subject) -> Iterator[Block]:
    yield from failing_corners(subject.evaluation)
    yield from exemptions(subject.evaluation)
    yield from post_rules(subject.evaluation)


def inputs(subject: Subject) -> Iterator[Block]:
    problem, plan = subject.evaluation.problem, subject.evaluation.plan
    aim = (
        tr("The least expected distance to covered corners (the paper's model)")
        if problem.model == Model.PAPER
        else tr("The least mean travel time")
    )
    yield heading(tr("Inputs"))
    yield Table(
        [Column(tr("Input"), 1), Column(tr("Value"), 2)],
        [
            [tr("Street corners"), tr("{n:,}", n=int(problem.in_area.sum()))],
            [tr("Calls per hour"), tr("{calls:.4g}", calls=problem.calls_per_hour)],
            [tr("Time on scene"), tr("{minutes:g} min", minutes=problem.on_scene_min)],
            *service_rows(problem.service),
            [tr("Travel-time target"), tr("{minutes:g} min", minutes=problem.targets.t_max_min)],
            [tr("Speed factor"), tr("{factor:g}", factor=problem.speed_factor)],
            *_street_rows(problem),
            [tr("Aim"), aim],
            [tr("Seed"), str(subject.project.seed)],
            [tr("Version"), f"PatrolCube {VERSION}"],
        ],
    )
    yield Table(
        [Column(tr("Unit type"), 2), Column(tr("Posted"), 1), Column(tr("Travels"), 3)],
        [
            [
                type_label(kind.name),
                tr("{n}", n=sum(unit.type == kind.name for unit in plan)),
                _how_it_travels(kind),
            ]
            for kind in problem.unit_types
        ],
    )


def method(subject: Subject) -> Iterator[Block]:
    targets = subject.evaluation.problem.targets
    yield heading(tr("Method"))
    yield Paragraph(dispatch_rule(subject.evaluation))
    yield Paragraph(
        tr(
            "A corner is covered when a unit within {near:g} min of it is free at least "
            "{alpha:g}% of the time. It is close when a unit within {far:g} min is free at least "
            "{beta:g}% of the time. The paper's objective is the expected distance travelled, "
            "counting only calls from covered corners.",
            near=targets.t_max_min,
            far=2 * targets.t_max_min,
            alpha=100 * targets.alpha,
            beta=100 * targets.beta,
        )
    )
    credit = tr("The figures follow the model in the paper by Mendes and dos Santos (2016).")
    yield Paragraph(f"{method_line(subject.evaluation)} {credit}")


def cautions(subject: Subject) -> Iterator[Block]:
    yield heading(tr("Before you act on this plan"))
    project = subject.project
    lines = [*caveats(subject.evaluation), shift_caveat(project, project.shift), *project.warnings]
    for line in dict.fromkeys(filter(None, lines)):
        yield Bullet(line, space_before=4)


SECTIONS = {
    Section.SUMMARY: (summary,),
    Section.POSTS: (posts, close_up),
    Section.STREETS: (worst_streets, rules),
    Section.COMPARISON: (comparison, districts, checks),
    Section.SHEETS: (unit_sheets,),
    Section.METHOD: (inputs, method, cautions),
}


def _street_rows(problem: Problem) -> Iterator[list[Cell]]:
    if problem.area:
        inside = tr_count("{n:,} corner", "{n:,} corners", int(problem.in_area.sum()))
        yield [tr("Area of responsibility"), ", ".join(filter(None, [problem.area.name, inside]))]
    streets = problem.network.segments
    for closure in problem.closures:
        names = {streets.names[streets.name[segment]] for segment in closure.segments}
        types = ", ".join(sorted(map(type_label, closure.types)))
        yield [
            tr("Closed to: {types}", types=types) if types else tr("Closed to all units"),
            tr_count(
                "{n} stretch of {streets}",
                "{n} stretches of {streets}",
                len(closure.segments),
                streets=", ".join(sorted(name or tr("an unnamed street") for name in names)),
            ),
        ]


def _how_it_travels(kind: UnitType) -> str:
    if kind.on_foot:
        return tr("At {speed}, on any street or path", speed=speed(kind.speed_kph))
    if kind.road_speeds:
        return tr("At each road's speed, obeying one-way streets")
    return tr("At {speed}, obeying one-way streets", speed=speed(kind.speed_kph))


def _key_figures(evaluation: Evaluation) -> KeyFigures:
    return KeyFigures(
        [
            (tr("Mean travel time"), tr("{minutes:.2f} min", minutes=evaluation.mean_travel_min)),
            (
                tr("The paper's objective (covered corners only)"),
                length(evaluation.paper_objective_m),
            ),
            (tr("Calls that wait: all units busy"), tr("{share:.1%}", share=waiting.share))
            if (waiting := evaluation.waiting)
            else (tr("Calls lost: all units busy"), tr("{share:.1%}", share=evaluation.lost_share)),
            (tr("Highest workload"), tr("{share:.0%}", share=evaluation.busy.max())),
        ]
    )


def _paint_marker(type_index: int, label: str, painter: QPainter, rect: QRectF) -> None:
    paint_marker(painter, rect.center(), type_index, 8, label)


def _paint_bar(share: float, painter: QPainter, rect: QRectF) -> None:
    track = rect.adjusted(0, 5, 0, -5)
    painter.fillRect(track, "#e8e7e2")
    track.setWidth(track.width() * share)
    painter.fillRect(track, PAPER.ramp[2])
    guide_x = rect.left() + _WORKLOAD_GUIDE * rect.width()
    painter.fillRect(QRectF(guide_x, rect.top(), 1.2, rect.height()), PAPER.ink)
