"""Each unit's beat: the one fixed for it, or else the corners to which it is first due."""

from functools import cached_property, lru_cache
from itertools import chain, count

import numpy as np
import shapely

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.beat_plan import BeatPlan
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.dispatch import first_due
from patrolcube.solver.queueing.evaluator import beat_units, travel_minutes
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.mosaic import BEYOND, land_of, mosaic_of
from patrolcube.solver.units import Plan

_USUAL_TINTS = 6
_SLIVER_M = 10.0


class Beats:
    """The beats of a plan with at least one unit. Shapes are worked out on first use."""

    def __init__(self, problem: Problem, plan: Plan) -> None:
        self._minutes = travel_minutes(problem, plan)
        self.first_due: Ints = beat_units(problem, plan, _nearest(problem, plan, self._minutes))
        """By corner: the position in the plan of the unit whose beat it is."""
        self.land = land_of(problem.network, problem.area)
        self._plan, self._t_max_min = plan, problem.targets.t_max_min
        fixed, on_duty = problem.beat_plan, {unit.name for unit in plan}
        # The beat of an absent unit is shared out by corner, which the zones cannot show.
        self._fixed = fixed if fixed and on_duty >= set(fixed.units) else None
        mosaic = mosaic_of(problem.network)
        units = np.where(mosaic.sides == BEYOND, BEYOND, self.first_due[mosaic.sides])
        parting = units[:, 0] != units[:, 1]
        self._edges, self._sides = mosaic.edges[parting], units[parting]

    @property
    def are_fixed(self) -> bool:
        """Whether they are the station's own, and do not follow the units."""
        return self._fixed is not None

    @cached_property
    def borders(self) -> list[Floats]:
        """The lines between one beat and the next, each once."""
        if self._fixed:
            lines = _fixed_borders(self._fixed)
        else:
            lines = self._joined((self._sides != BEYOND).all(axis=1))
        between = lines.intersection(self.land)
        return [shapely.get_coordinates(line) for line in shapely.get_parts(between)]

    @cached_property
    def areas(self) -> tuple[Area | None, ...]:
        return tuple(map(self.area, range(len(self._plan))))

    def area(self, unit: int) -> Area | None:
        """The land of one unit's beat; None if it is first due nowhere."""
        if self._fixed:
            whole = _fixed_shapes(self._fixed).get(self._plan[unit].name, shapely.Polygon())
        else:
            outline = self._joined((self._sides == unit).any(axis=1))
            whole = shapely.make_valid(shapely.build_area(outline))
        beat = whole.intersection(self.land)
        return Area.from_shape(beat, self._plan[unit].name) if beat.area else None

    def reach(self, unit: int) -> Bools:
        """By corner: whether the unit gets there within the target time."""
        return self._minutes[unit] <= np.float32(self._t_max_min)

    @cached_property
    def tints(self) -> list[int]:
        """By unit: a small number that no neighbour has, and that seldom changes in a drag."""
        neighbours = np.unique(np.sort(self._sides, axis=1), axis=0)
        tints: list[int] = []
        for unit in range(len(self._plan)):
            taken = {tints[other] for other, own in neighbours if own == unit and other != BEYOND}
            tints.append(
                next(tint for tint in chain([unit % _USUAL_TINTS], count()) if tint not in taken)
            )
        return tints

    def _joined(self, chosen: Bools) -> shapely.Geometry:
        if not chosen.any():
            return shapely.MultiLineString()
        return shapely.line_merge(shapely.multilinestrings(self._edges[chosen]))


def _nearest(problem: Problem, plan: Plan, minutes: Floats) -> Ints:
    """By corner: the first due of the units that may answer calls, or of all if none may."""
    units = np.flatnonzero(problem.takes_calls(plan))
    return units[first_due(minutes[units])] if len(units) else first_due(minutes)


@lru_cache(maxsize=2)
def _fixed_shapes(beats: BeatPlan) -> dict[str, shapely.Geometry]:
    """By the name of a unit: its zones, joined."""
    zones = np.array([zone.shape for zone in beats.zoning.zones], dtype=object)
    return {
        name: _joined_zones(list(zones[np.equal(beats.beat_of_zone, beat)]))
        for beat, name in enumerate(beats.units)
    }


def _joined_zones(zones: list[shapely.Geometry]) -> shapely.Geometry:
    """Without the slivers that lie between zones drawn one by one."""
    grown = shapely.union_all(zones).buffer(_SLIVER_M / 2, join_style="mitre")
    return shapely.make_valid(grown.buffer(-_SLIVER_M / 2, join_style="mitre"))


@lru_cache(maxsize=2)
def _fixed_borders(beats: BeatPlan) -> shapely.Geometry:
    shapes = np.array([shape for shape in _fixed_shapes(beats).values() if shape.area], object)
    grown = shapely.buffer(shapes, _SLIVER_M, join_style="mitre")
    ones, others = shapely.STRtree(grown).query(shapes)
    once = ones < others
    shared = shapely.intersection(shapely.boundary(shapes[ones[once]]), grown[others[once]])
    return shapely.line_merge(shapely.union_all(shared))
