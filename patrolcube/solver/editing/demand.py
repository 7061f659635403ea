"""Demand without a call log: from counts by area, or painted."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats
from patrolcube.solver.demand import Demand, DemandOrigin, DemandSource, Painting
from patrolcube.solver.project import Project
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

_FARTHEST_CORNER_M = 250.0
_AVERAGES_PER_STROKE = 4.0


@dataclass(frozen=True, kw_only=True)
class SpreadCounts:
    """Demand made from counts by area, with a tally of how the areas were used."""

    demand: Demand
    spread: int
    moved: int
    """They hold no corner, and gave their count to the nearest."""
    far: int
    blank: int
    share_left_out: float

    @property
    def summary(self) -> str:
        return tr(
            "Areas spread over their own corners: {spread:,}. With no corner, and given to the "
            "nearest: {moved:,}. Left out as over {metres:g} m from any corner: {far:,} "
            "({share:.1%} of the total). Blank: {blank:,}. Corners with no calls: {empty:,}.",
            spread=self.spread,
            moved=self.moved,
            metres=_FARTHEST_CORNER_M,
            far=self.far,
            share=self.share_left_out,
            blank=self.blank,
            empty=np.count_nonzero(self.demand.weights == 0),
        )


def spread_counts(network: Network, areas: Sequence[Area], counts: Floats) -> SpreadCounts:
    """Share each area's count among its corners by street length."""
    length_m = np.maximum(Demand.from_street_length(network).weights, 1e-9)
    tree = shapely.STRtree(shapely.points(network.corner_xy))
    weights = np.zeros(network.corner_count)
    spread = moved = far = 0
    for area, count in zip(areas, counts, strict=True):
        if np.isnan(count):
            continue
        if len(corners := tree.query(area.shape, predicate="intersects")):
            spread += 1
        elif len(corners := tree.query_nearest(area.shape, max_distance=_FARTHEST_CORNER_M)):
            moved += 1
        else:
            far += 1
            continue
        weights[corners] += count * length_m[corners] / length_m[corners].sum()
    if not weights.any():
        raise InputError(tr("The areas in this town all count 0. Choose another column."))
    return SpreadCounts(
        demand=Demand(weights, DemandOrigin.AREAS),
        spread=spread,
        moved=moved,
        far=far,
        blank=int(np.isnan(counts).sum()),
        share_left_out=max(0.0, float(1 - weights.sum() / np.nansum(counts))),
    )


def brush_strength(xy: Floats, start: Floats, end: Floats, radius_m: float) -> Floats:
    """At each point, for one sweep of a soft brush: 1 on its line, and 0 from its rim outwards."""
    sweep = end - start
    along = np.clip((xy - start) @ sweep / max(float(sweep @ sweep), 1e-9), 0, 1)
    distance_m = np.hypot(*(xy - start - along[:, None] * sweep).T)
    return np.clip(2 * (1 - distance_m / radius_m), 0, 1)


def with_stroke(project: Project, strength: Floats, *, erase: bool) -> Project:
    """Paint demand. Full strength adds four times the mean corner's calls, or erases all."""
    source = project.shift.period.demand
    old = source.painting or Painting(np.ones(len(strength)), np.zeros(len(strength)))
    if erase:
        new = Painting(old.kept * (1 - strength), old.added * (1 - strength))
    else:
        beneath = project.station.unpainted_demand(project.shift.period)
        average = project.problem.demand.weights.mean() / beneath.weights.mean()
        new = Painting(old.kept, old.added + strength * _AVERAGES_PER_STROKE * average)
    return project.with_period(demand=replace(source, painting=new))


def without_painting(project: Project) -> Project:
    return project.with_period(demand=replace(project.shift.period.demand, painting=None))


def with_demand(project: Project, demand: Demand | None) -> Project:
    """This shift's calls follow `demand` or, for None, the streets."""
    return project.with_period(demand=DemandSource(given=demand))
