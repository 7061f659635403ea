"""The key to the map's colours and marks."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from PySide6.QtCore import QPointF, QSizeF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter

from patrolcube.drawing.backdrop import BackdropPainter
from patrolcube.drawing.beats import BeatMarks
from patrolcube.drawing.corner_marks import paint_not_close, paint_not_covered, rule_marks
from patrolcube.drawing.layers import Shading
from patrolcube.drawing.markers import paint_marker, paint_pin
from patrolcube.drawing.strokes import Mark
from patrolcube.drawing.territory import territory_marks
from patrolcube.drawing.theme import Theme, font, pen
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.units import Plan, type_label
from patrolcube.wording.words import tr

_TEXT_PX = 11
_ROW_PX = 16
_SWATCH_PX = 24
_WIDEST_TEXT_PX = 190

Swatch = Callable[[QPainter, QPointF], None]


@dataclass(frozen=True)
class Group:
    title: str
    entries: list[tuple[Swatch, str]]

    @property
    def size(self) -> QSizeF:
        plain, bold = QFontMetricsF(font(_TEXT_PX)), QFontMetricsF(font(_TEXT_PX, bold=True))
        widest = max(plain.horizontalAdvance(label) for _, label in self.entries)
        width = max(_SWATCH_PX + min(widest, _WIDEST_TEXT_PX), bold.horizontalAdvance(self.title))
        return QSizeF(width, _ROW_PX * (1 + len(self.entries)))

    def split(self, longest: int) -> list["Group"]:
        """Shorter columns, of which the first keeps the title."""
        starts = range(0, len(self.entries), longest)
        return [Group("" if at else self.title, self.entries[at : at + longest]) for at in starts]

    def paint(self, painter: QPainter, top_left: QPointF, theme: Theme) -> None:
        painter.setPen(theme.ink)
        painter.setFont(font(_TEXT_PX, bold=True))
        painter.drawText(top_left + QPointF(0, 12), self.title)
        painter.setFont(font(_TEXT_PX))
        metrics = QFontMetricsF(font(_TEXT_PX))
        for row, (swatch, label) in enumerate(self.entries, start=1):
            origin = top_left + QPointF(0, row * _ROW_PX)
            swatch(painter, origin + QPointF(9, _ROW_PX / 2))
            painter.setPen(theme.ink)
            text = metrics.elidedText(label, Qt.TextElideMode.ElideRight, _WIDEST_TEXT_PX)
            painter.drawText(origin + QPointF(_SWATCH_PX, 12), text)


def street_groups(shading: Shading | None, theme: Theme, *, some_fade: bool) -> list[Group]:
    if shading is None:
        return []
    labels = list(zip(shading.colours(theme), shading.labels, strict=True))
    if some_fade:
        labels.append((theme.path, tr("Not counted")))
    return [Group(shading.title, [(partial(_line, colour), text) for colour, text in labels])]


def miss_groups(evaluation: Evaluation | None, theme: Theme) -> list[Group]:
    if evaluation is None:
        return []
    targets, entries = evaluation.problem.targets, list[tuple[Mark, str]]()
    if not evaluation.meets_coverage:
        entries.append((paint_not_covered, tr("within {t:g} min", t=targets.t_max_min)))
    if evaluation.corners_not_close:
        far = {"t": 2 * targets.t_max_min}
        label = tr("even within {t:g} min", **far) if entries else tr("within {t:g} min", **far)
        entries.append((paint_not_close, label))
    return [Group(tr("Too often no unit free"), _marks(entries, theme))] if entries else []


def unit_groups(problem: Problem, plan: Plan, beats: BeatMarks, theme: Theme) -> list[Group]:
    posted = {unit.type for unit in plan}
    entries: list[tuple[Swatch, str]] = [
        (partial(paint_marker, type_index=index, radius_px=5.5), type_label(unit_type.name))
        for index, unit_type in enumerate(problem.unit_types)
        if unit_type.name in posted
    ]
    if any(unit.pinned for unit in plan):
        entries.append((_pin, tr("Pinned")))
    entries += _marks(beats.key(problem.targets.t_max_min), theme)
    return [Group(tr("Units") if plan else tr("Beats"), entries)] if entries else []


def town_groups(problem: Problem, backdrop: BackdropPainter, theme: Theme) -> list[Group]:
    entries = _marks([*territory_marks(problem), *rule_marks(problem), *backdrop.key()], theme)
    return [Group(tr("Town"), entries)] if entries else []


def _marks(marks: list[tuple[Mark, str]], theme: Theme) -> list[tuple[Swatch, str]]:
    return [(partial(_mark, mark, theme), label) for mark, label in marks]


def _line(colour: str, painter: QPainter, centre: QPointF) -> None:
    painter.setPen(pen(colour, 4))
    painter.drawLine(centre - QPointF(7, 0), centre + QPointF(7, 0))


def _pin(painter: QPainter, centre: QPointF) -> None:
    paint_pin(painter, centre + QPointF(-9, 9), 10)


def _mark(paint: Mark, theme: Theme, painter: QPainter, at: QPointF) -> None:
    paint(painter, np.array([[at.x(), at.y()]]), theme)
