"""The town's land, shared among its corners: each takes what is nearest to its own half-streets."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import Delaunay

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.network import Network

BEYOND = -1
"""In place of a corner: what lies far outside the town."""

_SPACING_M = 70.0
_MOST_POINTS_IN_MID_BLOCK = 100_000
_JITTER_M = 0.05  # four points on one circle, as in any grid, would leave the diagram in doubt
_GUARDS = np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)])
_VERGE_M = 150
_TILE_M = 100


class Mosaic(NamedTuple):
    edges: Floats
    """Straight borders, shaped (edges, 2 ends, 2 coordinates)."""
    sides: Ints
    """The two corners that each edge parts."""


@lru_cache(maxsize=1)
def mosaic_of(network: Network) -> Mosaic:
    """The Voronoi diagram of points along the streets, without the edges within a corner's land."""
    xy, corner = _points_along_streets(network)
    anchored = ~_adrift(xy, corner)
    mesh, corner = _mesh(xy[anchored]), np.r_[corner[anchored], [BEYOND] * len(_GUARDS)]
    triangles, points = _shared_edges(mesh)
    sides = corner[points]
    parting = sides[:, 0] != sides[:, 1]
    return Mosaic(_circumcentres(mesh.points[mesh.simplices])[triangles[parting]], sides[parting])


@lru_cache(maxsize=1)
def land_of(network: Network, area: Area | None) -> shapely.Geometry:
    """What lies near or among the streets, and in the area."""
    streets = network.segments.shapes[network.segments.drivable]
    streets = shapely.segmentize(streets[shapely.length(streets) > 0], _TILE_M)
    along = np.vstack([shapely.get_coordinates(streets), network.corner_xy])
    tiles = np.unique(np.floor(along / _TILE_M), axis=0) * _TILE_M
    tiled = shapely.coverage_union_all(shapely.box(*tiles.T, *(tiles + _TILE_M).T))
    near = tiled.buffer(0).buffer(3 * _VERGE_M).buffer(-2.5 * _VERGE_M).simplify(_TILE_M / 3)
    town = shapely.union_all(shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(near))))
    return town.intersection(area.shape) if area else town


def _points_along_streets(network: Network) -> tuple[Floats, Ints]:
    """The corners, then points between them, each with its nearer corner.

    Motorways have none, as their one-way ramps would scatter the beats.
    """
    segments = network.segments
    streets = np.flatnonzero(segments.ordinary if segments.ordinary.any() else segments.drivable)
    length_m = shapely.length(segments.shapes[streets])
    spacing_m = max(_SPACING_M, length_m.sum() / _MOST_POINTS_IN_MID_BLOCK)
    counts = 2 * (length_m // (2 * spacing_m)).astype(int)  # even, so that a border falls midway
    street = np.repeat(streets, counts)
    number = np.arange(len(street)) - np.repeat(np.cumsum(counts) - counts, counts)
    share = (number + 1) / np.repeat(counts + 1, counts)
    between = shapely.line_interpolate_point(segments.shapes[street], share, normalized=True)
    corners = np.unique(segments.ends[streets])
    return (
        np.vstack([network.corner_xy[corners], shapely.get_coordinates(between)]),
        np.r_[corners, segments.ends[street, (share > 0.5).astype(int)]],
    )


def _adrift(xy: Floats, corner: Ints) -> Bools:
    """Points whose land is cut off from their corner's, as where two roads run side by side."""
    pairs = _shared_edges(_mesh(xy))[1]
    pairs = pairs[(pairs < len(xy)).all(axis=1)]
    alike = pairs[corner[pairs[:, 0]] == corner[pairs[:, 1]]]
    links = coo_array((np.ones(len(alike)), alike.T), shape=(len(xy),) * 2)
    piece = connected_components(links, directed=False)[1]
    return ~np.isin(piece, piece[np.unique(corner, return_index=True)[1]])


def _mesh(xy: Floats) -> Delaunay:
    """With far guards after the points, so that every point's land is bounded."""
    guards = xy.mean(axis=0) + 10 * (np.ptp(xy, axis=0).max() + 1000) * _GUARDS
    jitter = np.random.default_rng(0).uniform(-_JITTER_M, _JITTER_M, xy.shape)
    return Delaunay(np.vstack([xy + jitter, guards]))


def _shared_edges(mesh: Delaunay) -> tuple[Ints, Ints]:
    """For each inner edge: the two triangles that meet there, and its two points."""
    one, opposite = np.nonzero(mesh.neighbors > np.arange(len(mesh.neighbors))[:, None])
    points = mesh.simplices[one[:, None], (opposite[:, None] + (1, 2)) % 3]
    return np.column_stack([one, mesh.neighbors[one, opposite]]), points


def _circumcentres(triangles: Floats) -> Floats:
    first = triangles[:, 0]
    legs = triangles[:, 1:] - first[:, None]
    return first + np.linalg.solve(2 * legs, (legs**2).sum(axis=2, keepdims=True))[..., 0]
