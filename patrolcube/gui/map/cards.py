"""The card that gives the details of what is under the pointer."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter

from patrolcube.drawing.annotations import paint_card
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.scene import MapScene
from patrolcube.drawing.theme import Theme, font, pen
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.units import Plan, type_label
from patrolcube.wording.words import percent_down, tr

_REACH_PX = 10
_ROW_PX = 16
_WIDEST_TEXT_PX = 440


@dataclass(frozen=True)
class Hover:
    """The text of the card beside the pointer."""

    lines: list[str]
    """The first is the heading."""
    ring: QPointF | None = None
    """The corner whose figures these are."""

    def paint(self, painter: QPainter, frame: Frame, pointer: QPointF, theme: Theme) -> None:
        if self.ring is not None:
            painter.setPen(pen(theme.ink, 1.6))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(self.ring, 5, 5)
        fonts = [font(12, bold=True), *[font(11)] * (len(self.lines) - 1)]
        rows = [
            (lettering, QFontMetricsF(lettering), line)
            for lettering, line in zip(fonts, self.lines, strict=True)
        ]
        widest = max(metrics.horizontalAdvance(line) for _, metrics, line in rows)
        card = _beside(pointer, min(widest, _WIDEST_TEXT_PX) + 18, len(rows) * _ROW_PX + 12, frame)
        paint_card(painter, card, theme)
        painter.setPen(theme.ink)
        for row, (lettering, metrics, line) in enumerate(rows):
            painter.setFont(lettering)
            text = metrics.elidedText(line, Qt.TextElideMode.ElideRight, _WIDEST_TEXT_PX)
            painter.drawText(card.topLeft() + QPointF(9, 18 + row * _ROW_PX), text)


def unit_hover(scene: MapScene, plan: Plan, index: int) -> Hover:
    """The card shown while the pointer is on a unit."""
    unit, evaluation = plan[index], scene.evaluation
    lines = [unit.name, scene.problem.network.place(unit.corner)]
    if evaluation and evaluation.plan == plan:
        lines.append(tr("Busy {share:.0%} of the time", share=evaluation.busy[index]))
    if unit.pinned:
        lines.append(tr("Pinned: a search leaves it here"))
    return Hover(lines)


def street_hover(scene: MapScene, frame: Frame, pointer: QPointF) -> Hover | None:
    """The card for the street under the pointer, if there is one."""
    network, xy = scene.problem.network, frame.to_metres(pointer)
    street = scene.geometry.street_near(xy, _REACH_PX * frame.metres_per_px)
    if street is None:
        return None
    segments = network.segments
    name = segments.names[segments.name[street]]
    if not segments.drivable[street]:
        return Hover([name or tr("Footpath"), tr("On foot only")])
    corner = int(min(segments.ends[street], key=lambda end: sum((network.node_xy[end] - xy) ** 2)))
    if not scene.problem.in_area[corner]:
        return Hover([name or tr("Unnamed street"), tr("Outside the area of responsibility")])
    calls_per_day = 24 * scene.problem.calls_per_hour * scene.problem.shares[corner]
    lines = [
        name or tr("Unnamed street"),
        tr("At {place}", place=network.place(corner)),
        tr("Calls a day: {calls:.2f}", calls=calls_per_day),
        *(_figures(scene.evaluation, corner) if scene.evaluation else ()),
    ]
    lines += _closures(scene.problem, street)
    lines += _rules(scene.problem, corner)
    return Hover(lines, QPointF(*frame.to_pixels(network.node_xy[corner])))


def _rules(problem: Problem, corner: int) -> Iterator[str]:
    if problem.outskirts[corner]:
        yield tr("Outskirts or motorway: no unit is kept near for its sake")
    elif corner in problem.exempt:
        yield tr("Exempt from the target for every corner")
    kinds = problem.unit_types
    if not problem.allowed_posts[corner]:
        yield tr("A search posts no unit here")
    elif barred := [type_label(k.name) for k in kinds if not problem.posts_for(k.name)[corner]]:
        yield tr("Not a post for: {types}", types=", ".join(barred))


def _closures(problem: Problem, street: int) -> list[str]:
    kinds = problem.unit_types
    barred = [type_label(k.name) for k in kinds if street in problem.traveller(k.name).closed]
    return [tr("Closed to: {types}", types=", ".join(barred))] if barred else []


def _figures(evaluation: Evaluation, corner: int) -> list[str]:
    targets = evaluation.problem.targets
    minutes = targets.t_max_min
    near = {"t": minutes, "share": percent_down(evaluation.reliability[corner])}
    far = {"t": 2 * minutes, "share": percent_down(evaluation.close_reliability[corner])}
    return [
        tr("Mean travel time: {minutes:.1f} min", minutes=evaluation.travel_min[corner]),
        tr("A unit free within {t:g} min: {share}", **near)
        if evaluation.covered[corner] or not targets.coverage
        else _short_of(targets.alpha, near),
        _short_of(targets.beta, far)
        if evaluation.not_close[corner]
        else tr("A unit free within {t:g} min: {share}", **far),
    ]


def _short_of(target: float, figures: dict[str, Any]) -> str:
    return tr(
        "A unit free within {t:g} min: {share}, short of the {target:g}% wanted",
        target=round(100 * target, 4),
        **figures,
    )


def _beside(pointer: QPointF, width: float, height: float, frame: Frame) -> QRectF:
    """Below and to the right, unless that would leave the map."""
    x, y = pointer.x() + 16, pointer.y() + 18
    if x + width > frame.width:
        x = max(0, pointer.x() - 12 - width)
    if y + height > frame.height:
        y = max(0, pointer.y() - 12 - height)
    return QRectF(x, y, width, height)
