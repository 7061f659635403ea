"""What changes from today's beats to new ones: the land that changes hands, and the balance."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from patrolcube.solver.beat_plan import NOBODY, BeatPlan
from patrolcube.solver.districting.design import moved_zones, on_zones
from patrolcube.solver.districting.figures import BeatFigures, beat_figures, stored_beats
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project

_MOST_MOVED_SHARE = 0.2
"""With more, the beats are new ones, and a list of changes would help nobody."""
_NOTICEABLE_IMBALANCE = 0.01
_KERB_M = 15.0
"""A street this near to a zone's edge runs along it, and zones this near to each other touch."""
_SHORTEST_SIDE_M = 40.0
"""A street that only crosses an edge has less of its length beside it."""
_MOST_STREETS = 4


@dataclass(frozen=True, kw_only=True)
class Transfer:
    """One piece of land that passes from a beat to another."""

    from_unit: str | None
    """None for land that was in no beat."""
    to_unit: str
    zones: tuple[int, ...]
    streets: tuple[str, ...]
    """The named streets along its edge, those with the longest stretch first."""
    corner: int
    """The one nearest to its middle."""


@dataclass(frozen=True, eq=False)
class Redrawing:
    """The change from `today` to the problem's beats. Both are made of the same zones."""

    problem: Problem
    today: BeatPlan

    @property
    def beats(self) -> BeatPlan:
        return stored_beats(self.problem)

    @cached_property
    def moved(self) -> tuple[int, ...]:
        """The zones that change beat."""
        return moved_zones(self.today, self.beats)

    @property
    def is_slight(self) -> bool:
        """Whether these are still today's beats, with their borders moved."""
        return len(self.moved) <= _MOST_MOVED_SHARE * len(self.beats.beat_of_zone)

    @cached_property
    def before(self) -> BeatFigures:
        """Today's figures, by the balance that is asked of the new beats."""
        today = replace(self.today, tolerance=self.beats.tolerance, balance=self.beats.balance)
        return beat_figures(replace(self.problem, beat_plan=today))

    @cached_property
    def after(self) -> BeatFigures:
        return beat_figures(self.problem)

    @property
    def balance_gain(self) -> int:
        """1 if the beats are noticeably more even than today, -1 if less, and otherwise 0."""
        gain = self.before.worst_imbalance - self.after.worst_imbalance
        return int(np.sign(gain)) if abs(gain) >= _NOTICEABLE_IMBALANCE else 0

    @cached_property
    def transfers(self) -> tuple[Transfer, ...]:
        """In the order of the beats that give the land up."""
        by_pair = defaultdict[tuple[int, int], list[int]](list)
        for zone in self.moved:
            by_pair[self.today.beat_of_zone[zone], self.beats.beat_of_zone[zone]].append(zone)
        return tuple(t for pair in sorted(by_pair) for t in self._pieces(*pair, by_pair[pair]))

    def _pieces(self, was: int, now: int, zones: list[int]) -> Iterator[Transfer]:
        shapes = np.array([self.beats.zoning.zones[zone].shape for zone in zones])
        grown = shapely.buffer(shapes, _KERB_M, join_style="mitre")
        for piece in shapely.get_parts(shapely.union_all(grown)):
            inside = shapely.intersects(piece, shapes)
            middle = shapely.get_coordinates(piece.point_on_surface())
            yield Transfer(
                from_unit=None if was == NOBODY else self.today.units[was],
                to_unit=self.beats.units[now],
                zones=tuple(np.compress(inside, zones).tolist()),
                streets=self._streets_along(piece.buffer(-_KERB_M, join_style="mitre").boundary),
                corner=int(np.hypot(*(self.problem.network.corner_xy - middle).T).argmin()),
            )

    def _streets_along(self, edge: shapely.Geometry) -> tuple[str, ...]:
        segments, verge = self.problem.network.segments, edge.buffer(_KERB_M)
        shapely.prepare(verge)
        near = np.flatnonzero(shapely.intersects(verge, segments.shapes) & segments.drivable)
        beside_m = shapely.length(shapely.intersection(segments.shapes[near], verge))
        metres = Counter[str]()
        for street, length_m in zip(near, beside_m, strict=True):
            if name := segments.names[segments.name[street]]:
                metres[name] += round(length_m)
        longest = metres.most_common(_MOST_STREETS)
        return tuple(name for name, length_m in longest if length_m >= _SHORTEST_SIDE_M)


def redrawing_of(project: Project) -> Redrawing | None:
    """None unless the project has both today's beats and others."""
    beats, today = project.problem.beat_plan, project.today_beats
    if not (beats and today):
        return None
    found = Redrawing(project.problem, on_zones(project.problem, today, beats.zoning))
    return found if found.moved else None
