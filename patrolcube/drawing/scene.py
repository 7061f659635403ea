"""Everything that a map shows, and the order in which it is painted."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from PySide6.QtGui import QColor, QPainter

from patrolcube.drawing.annotations import paint_credit, paint_scale_bar
from patrolcube.drawing.beats import BeatMarks
from patrolcube.drawing.corner_marks import paint_not_close, paint_not_covered, paint_rules
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.layers import Layer, Shading, shade
from patrolcube.drawing.legend import Group, miss_groups, rule_groups, street_groups, unit_groups
from patrolcube.drawing.street_names import paint_street_names
from patrolcube.drawing.streets import paint_streets
from patrolcube.drawing.territory import paint_built_up, paint_territory
from patrolcube.drawing.theme import Theme
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.units import Plan

_NO_PIXELS = np.empty((0, 2))


@dataclass(frozen=True, eq=False)
class MapScene:
    """The town as coloured by one layer. Units go on top: see `UnitLayout`."""

    geometry: StreetGeometry
    problem: Problem
    evaluation: Evaluation | None
    layer: Layer
    theme: Theme
    beats: BeatMarks = field(default_factory=BeatMarks)
    named_below_m_per_px: float = 7

    @cached_property
    def shading(self) -> Shading | None:
        return shade(self.layer, self.problem, self.evaluation)

    @cached_property
    def extent(self) -> Floats:
        """The south-west and north-east points of the town, or else of the area's streets."""
        if self.beats.extent is not None and self.problem.area is None:
            town = self.geometry.extent
            return np.clip(self.beats.extent, town[0], town[1])
        if self.problem.outskirts.any():
            xy = self.problem.network.corner_xy[self.problem.in_town]
            return np.array([xy.min(axis=0), xy.max(axis=0)])
        town, area = self.geometry.extent, self.problem.area
        return np.clip(np.reshape(area.shape.bounds, (2, 2)), town[0], town[1]) if area else town

    def extent_with(self, plan: Plan) -> Floats:
        """A unit may stand outside the area."""
        posts_xy = self.problem.network.corner_xy[[unit.corner for unit in plan]]
        return np.vstack([self.extent, posts_xy])

    def legend(self, plan: Plan) -> list[Group]:
        return [
            *street_groups(self.shading, self.theme),
            *miss_groups(self._judged, self.theme),
            *unit_groups(self.problem, plan, self.beats, self.theme),
            *rule_groups(self.problem, self.theme),
        ]

    def paint_town(
        self, painter: QPainter, frame: Frame, *, quick: bool = False, clear_of: Floats = _NO_PIXELS
    ) -> None:
        """From the ground up. `quick` leaves out street names, which keep `clear_of` markers."""
        painter.fillRect(frame.rect, QColor(self.theme.ground))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, not quick)
        paint_built_up(painter, frame, self.problem, self.theme)
        if judged := self._judged:
            counting = self.problem.in_town | (self.problem.shares > 0)
            pixels = self._pixels(frame, ~judged.covered & counting)
            block_px = self.geometry.block_m / frame.metres_per_px
            paint_not_covered(painter, pixels, self.theme, block_px=block_px)
        self.beats.paint_washes(painter, frame)
        if not quick:
            self.beats.paint_reach(painter, self.geometry.lines_in(frame), self.theme)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_streets(
            painter,
            frame,
            self.geometry,
            self.shading,
            self.theme,
            in_area=self.problem.in_area,
            quick=quick,
        )
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, not quick)
        self.beats.paint_outlines(painter, frame, self.theme)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_territory(painter, frame, self.problem, self.theme)
        paint_rules(painter, frame, self.problem, self.theme)
        if judged:
            paint_not_close(painter, self._pixels(frame, judged.not_close), self.theme)
        if not quick and frame.metres_per_px < self.named_below_m_per_px:
            paint_street_names(painter, frame, self.geometry, clear_of, self.theme)

    def paint_edges(self, painter: QPainter, frame: Frame) -> None:
        paint_scale_bar(painter, frame, self.theme)
        paint_credit(painter, frame, self.problem.network.credit, self.theme)

    @property
    def _judged(self) -> Evaluation | None:
        """The figures whose misses are marked. Those marks would muddy the beats' tints."""
        return None if self.layer is Layer.BEATS else self.evaluation

    def _pixels(self, frame: Frame, corners: Bools) -> Floats:
        pixels = frame.to_pixels(self.problem.network.corner_xy[corners & self.problem.in_area])
        return pixels[frame.shows(pixels, margin=16)]
