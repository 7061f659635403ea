"""Tells the built-up town from its outskirts, and finds the busiest part of it."""

from typing import NamedTuple

import numpy as np
import shapely
from scipy import ndimage

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.network import Network

_CELL_M = 100.0
_MOST_CELLS_ACROSS = 2000
_NEIGHBOURHOOD_M = 400
_LEAST_OCCUPIED_SHARE = 0.2  # of the cells in a neighbourhood: about 20 junctions a square km
_FRINGE_M = 200
_WIDEST_GAP_M = 800  # a river or a railway yard does not end a town
_VILLAGE_JUNCTIONS, _VILLAGE_SHARE = (
    200,
    0.1,
)  # under both, beside the largest part, it is outskirts
_LEAST_TOWN_SHARE = 0.5  # of all junctions; with fewer, the streets are countryside throughout
_SHORT_WALK_M = 400
_BUSIEST_SHARE = 1 / 3


class _Grid(NamedTuple):
    """Square cells laid over some points, with a margin."""

    origin_xy: Floats
    cell_m: float
    shape: tuple[int, int]
    cells: tuple[Ints, Ints]
    """The column and the row of each point."""

    @classmethod
    def over(cls, xy: Floats) -> "_Grid":
        cell_m = max(_CELL_M, float(np.ptp(xy, axis=0).max()) / _MOST_CELLS_ACROSS)
        margin = int(_WIDEST_GAP_M / cell_m) + 2
        origin_xy = xy.min(axis=0) - margin * cell_m
        column, row = ((xy - origin_xy) // cell_m).astype(int).T
        return cls(
            origin_xy, cell_m, (column.max() + margin + 1, row.max() + margin + 1), (column, row)
        )

    def totals(self, weights: Floats | float) -> Floats:
        totals = np.zeros(self.shape)
        np.add.at(totals, self.cells, weights)
        return totals

    def disc(self, radius_m: float) -> Bools:
        radius = int(radius_m / self.cell_m)
        return np.hypot(*np.mgrid[-radius : radius + 1, -radius : radius + 1]) <= radius + 0.25

    def outline(self, filled: Bools) -> shapely.Geometry:
        """The filled cells as polygons, with their steps rounded off and no holes."""
        steps = np.diff(filled.astype(np.int8), axis=1, prepend=0, append=0)
        (column, first), (_, end) = np.nonzero(steps == 1), np.nonzero(steps == -1)
        strips = shapely.union_all(shapely.box(column, first, column + 1, end))
        rounded = strips.buffer(2).buffer(-3).buffer(1).simplify(0.1)
        solid = shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(rounded)))
        return shapely.transform(
            shapely.union_all(solid), lambda cells: self.origin_xy + cells * self.cell_m
        )


def find_built_up(network: Network) -> Area | None:
    """Where junctions lie close together, with the parks and rivers that they enclose.

    None if the streets have no such part, or if nothing lies outside it.
    """
    junctions = np.flatnonzero(off_motorways(network)[: network.original_corner_count])
    if not len(junctions):
        return None
    grid = _Grid.over(network.corner_xy[junctions])
    occupied, around = grid.totals(1) > 0, grid.disc(_NEIGHBOURHOOD_M)
    dense = ndimage.convolve(occupied.astype(float), around / around.sum()) >= _LEAST_OCCUPIED_SHARE
    built = ndimage.binary_dilation(dense & occupied, grid.disc(_FRINGE_M))
    built = ndimage.binary_closing(built, grid.disc(_WIDEST_GAP_M / 2))
    district, count = ndimage.label(ndimage.binary_fill_holes(built), np.ones((3, 3)))
    sizes = np.bincount(district[grid.cells], minlength=count + 1)
    sizes[0] = 0  # the countryside
    in_town = sizes > min(_VILLAGE_JUNCTIONS, _VILLAGE_SHARE * sizes.max())
    if sizes[in_town].sum() < _LEAST_TOWN_SHARE * len(junctions):
        return None
    town = Area.from_shape(grid.outline(in_town[district]))
    return None if (town.holds(network.corner_xy) & off_motorways(network)).all() else town


def off_motorways(network: Network) -> Bools:
    """By corner: whether any ordinary street touches it."""
    segments, ordinary = network.segments, np.zeros(network.corner_count, dtype=bool)
    ordinary[segments.ends[segments.ordinary]] = True
    return ordinary


def busiest_corners(xy: Floats, calls: Floats, candidates: Bools) -> Bools:
    """The third of the candidates with most calls within a short walk. Nearer calls count more."""
    grid = _Grid.over(xy)
    nearby = ndimage.gaussian_filter(grid.totals(calls), _SHORT_WALK_M / grid.cell_m)[grid.cells]
    least = np.quantile(nearby[candidates], 1 - _BUSIEST_SHARE)
    busiest = candidates & (nearby >= least) & (nearby > 0)
    return busiest if busiest.any() else candidates
