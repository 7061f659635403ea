"""Regions of the town."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.wording.words import tr

_WIDEST_SLIVER_M = 30.0
"""Beats are often drawn to the kerb, which leaves the street between two of them in neither."""


@dataclass(frozen=True, eq=False)
class Area:
    """What lies inside an odd number of rings, so that it can have holes and several parts."""

    rings: tuple[Floats, ...]
    """Each is a list of points in the network's metres."""
    name: str = ""

    def __post_init__(self) -> None:
        sound = (r.shape[1:] == (2,) and len(r) >= 3 and np.isfinite(r).all() for r in self.rings)
        if not self.rings or not all(sound):
            raise InputError(tr("An area needs at least three points. Draw it again."))

    @classmethod
    def from_shape(cls, shape: shapely.Geometry, name: str = "") -> "Area":
        rings = shapely.get_rings(shapely.get_parts(shapely.get_parts(shape)))  # collections nest
        return cls(tuple(shapely.get_coordinates(ring) for ring in rings), name)

    @classmethod
    def union(cls, areas: Sequence["Area"], name: str = "") -> "Area":
        """All of them as one, with the slivers between them filled."""
        whole = shapely.union_all([area.shape for area in areas])
        if len(areas) > 1:
            grown = whole.buffer(_WIDEST_SLIVER_M / 2, join_style="mitre")
            whole = whole.union(grown.buffer(-_WIDEST_SLIVER_M / 2, join_style="mitre"))
        return cls.from_shape(whole, name)

    @cached_property
    def shape(self) -> shapely.Geometry:
        region = shapely.Polygon()
        for ring in self.rings:
            filled = shapely.make_valid(
                shapely.Polygon(ring), method="structure", keep_collapsed=False
            )
            region = region.symmetric_difference(filled)
        shapely.prepare(region)
        return region

    def holds(self, xy: Floats) -> Bools:
        return shapely.intersects_xy(self.shape, xy)
