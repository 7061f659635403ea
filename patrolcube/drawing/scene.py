"""Everything that a map shows, and the order in which it is painted."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from PySide6.QtGui import QColor, QPainter

from patrolcube.drawing.annotations import paint_credit, paint_scale_bar
from patrolcube.drawing.backdrop import BackdropPainter
from patrolcube.drawing.beats import BeatMarks
from patrolcube.drawing.corner_marks import paint_not_close, paint_not_covered, paint_rules
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.layers import Layer, Shading, shade
from patrolcube.drawing.legend import Group, miss_groups, street_groups, town_groups, unit_groups
from patrolcube.drawing.street_names import paint_street_names
from patrolcube.drawing.streets import paint_streets
from patrolcube.drawing.territory import paint_built_up, paint_territory
from patrolcube.drawing.theme import Theme, mixed
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.units import Plan

_NO_PIXELS = np.empty((0, 2))
_WASH_STRENGTH = {0.15: 1.0, 0.6: 0.55, 1.0: 0.35}
"""By the share of the corners under it: a wash over most of the town must not drown the rest."""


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
    backdrop: BackdropPainter = field(default_factory=BackdropPainter)

    @cached_property
    def shading(self) -> Shading | None:
        return shade(self.layer, self.problem, self.evaluation)

    @cached_property
    def wash_theme(self) -> Theme:
        """The theme, with the wash under missed corners as strong as their number allows."""
        share = self._missed.sum() / max(self.problem.in_town.sum(), 1)
        strength = np.interp(round(share, 1), [*_WASH_STRENGTH], [*_WASH_STRENGTH.values()])
        wash = mixed(self.theme.not_covered, self.theme.town, float(strength))
        return replace(self.theme, not_covered=wash)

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
        some_fade = bool((self.problem.in_area & ~self._counting).any())
        return [
            *street_groups(self.shading, self.theme, some_fade=some_fade),
            *miss_groups(self._judged, self.wash_theme),
            *unit_groups(self.problem, plan, self.beats, self.theme),
            *town_groups(self.problem, self.backdrop, self.theme),
        ]

    def paint_town(
        self, painter: QPainter, frame: Frame, *, quick: bool = False, clear_of: Floats = _NO_PIXELS
    ) -> None:
        """Paint from the ground up. `quick` leaves out names, which keep `clear_of` markers."""
        painter.fillRect(frame.rect, QColor(self.theme.ground))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, not quick)
        paint_built_up(painter, frame, self.problem, self.theme)
        if judged := self._judged:
            pixels = self._pixels(frame, self._missed)
            block_px = self.geometry.block_m / frame.metres_per_px
            paint_not_covered(painter, pixels, self.wash_theme, block_px=block_px)
        self.beats.paint_washes(painter, frame)
        self.backdrop.paint_ground(painter, frame, self.theme, quick=quick)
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
            counting=self._counting,
            quick=quick,
        )
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, not quick)
        self.beats.paint_outlines(painter, frame, self.theme)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_territory(painter, frame, self.problem, self.theme)
        paint_rules(painter, frame, self.problem, self.theme)
        self.backdrop.paint_stations(painter, frame, self.theme)
        if judged:
            paint_not_close(painter, self._pixels(frame, judged.not_close), self.theme)
        if not quick:
            used = self.backdrop.paint_names(painter, frame, clear_of, self.theme)
            if frame.metres_per_px < self.named_below_m_per_px:
                paint_street_names(painter, frame, self.geometry, used, self.theme)

    def paint_edges(self, painter: QPainter, frame: Frame) -> None:
        paint_scale_bar(painter, frame, self.theme)
        streets, backdrop = self.problem.network.credit, self.backdrop.backdrop.credit
        credit = streets if backdrop in streets else f"{streets} · {backdrop}".removeprefix(" · ")
        paint_credit(painter, frame, credit, self.theme)

    @cached_property
    def _counting(self) -> Bools:
        """The corners that bear on the figures: those in the town, and any other with calls."""
        problem = self.problem
        return (problem.in_town | (problem.shares > 0)) & problem.in_area

    @cached_property
    def _missed(self) -> Bools:
        """The corners that count, and that too often have no unit free within the target time.

        The target allows for some, so none is marked on a plan that meets it.
        """
        if not self._judged or self._judged.meets_coverage:
            return np.zeros_like(self._counting)
        return ~self._judged.covered & self._counting

    @property
    def _judged(self) -> Evaluation | None:
        """The figures whose misses are marked. Those marks would muddy the beats' tints."""
        return None if self.layer is Layer.BEATS else self.evaluation

    def _pixels(self, frame: Frame, corners: Bools) -> Floats:
        pixels = frame.to_pixels(self.problem.network.corner_xy[corners & self.problem.in_area])
        return pixels[frame.shows(pixels, margin=30)]
