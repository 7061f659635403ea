"""The zones of which beats are made: a station's own, or street blocks."""

import heapq
from collections.abc import Sequence

import numpy as np
import shapely

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.beat_plan import Zoning
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.mosaic import land_of
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

MOST_BLOCKS = 1500
MOST_ZONES = 6000
"""The table of travel times grows with the square of the number of zones."""
_SMALLEST_BLOCK_M2 = 4000.0
"""Smaller ones are traffic islands and central reservations."""
_SMALLEST_TILE_M = 400.0
_TILES_ACROSS = 30
_SNAP_M = 0.01
_WORDS_FOR_BLOCK = frozenset({"Block", "Manzana", "Quarteirão"})
"""In each of PatrolCube's languages, as a project keeps the names that its blocks were given."""


def zoning_from(problem: Problem, areas: Sequence[Area], calls: Floats | None = None) -> Zoning:
    """Make zones of these areas. `calls` is a count for each, with NaN for none."""
    if len(areas) > MOST_ZONES:
        raise InputError(
            tr(
                "Beats can be made of at most {most:,} zones. Merge some, or use street blocks.",
                most=MOST_ZONES,
            )
        )
    of_corner = nearest_areas(areas, shapely.points(problem.network.corner_xy))
    return Zoning(tuple(areas), of_corner, None if calls is None else np.nan_to_num(calls))


def nearest_areas(areas: Sequence[Area], points: np.ndarray) -> Ints:
    """For each Shapely point: the first area that holds it, or else the nearest."""
    point, area = shapely.STRtree([area.shape for area in areas]).query_nearest(points)
    first = np.full(len(points), len(areas))
    np.minimum.at(first, point, area)
    return first


def block_zoning(problem: Problem, *, most: int = MOST_BLOCKS) -> Zoning:
    """The land between the streets as zones, with the smallest blocks merged into neighbours."""
    blocks = _merged(_blocks(problem), most)
    x, y = shapely.get_coordinates(shapely.centroid(blocks)).T
    names = (tr("Block {number}", number=number) for number in range(1, len(blocks) + 1))
    return zoning_from(problem, [*map(Area.from_shape, blocks[np.lexsort((x, -y))], names)])


def is_block(zone: Area) -> bool:
    """Whether its name is a street block's, which means nothing to the station."""
    word, _, number = zone.name.rpartition(" ")
    return word in _WORDS_FOR_BLOCK and number.isdecimal()


def zone_label(zone: Area, network: Network) -> str:
    """A zone's own name; or a street block by the nearest crossing, if the streets have names."""
    if not (is_block(zone) and network.is_crossing.any()):
        return zone.name
    crossings = np.flatnonzero(network.is_crossing)
    offsets = network.corner_xy[crossings] - shapely.get_coordinates(zone.shape.centroid)
    return tr("Block near {place}", place=network.place(crossings[np.hypot(*offsets.T).argmin()]))


def _blocks(problem: Problem) -> np.ndarray:
    segments, land = problem.network.segments, land_of(problem.network, problem.area)
    lines = shapely.union_all(
        [*segments.shapes[segments.drivable], land.boundary], grid_size=_SNAP_M
    )
    faces = shapely.get_parts(shapely.polygonize([lines]))
    shapely.prepare(land)
    faces = faces[shapely.contains(land, shapely.point_on_surface(faces))]
    # The land round the town is no block. Left whole, it would join beats on opposite sides.
    at_edge = shapely.dwithin(land.boundary, faces, 2 * _SNAP_M)
    tiles = _tiles(land)
    face, tile = shapely.STRtree(tiles).query(faces[at_edge], predicate="intersects")
    cut = shapely.get_parts(shapely.intersection(faces[at_edge][face], tiles[tile]))
    return np.concatenate([faces[~at_edge], cut[shapely.area(cut) > 0]])


def _tiles(land: shapely.Geometry) -> np.ndarray:
    west, south, east, north = land.bounds
    side_m = max(_SMALLEST_TILE_M, max(east - west, north - south) / _TILES_ACROSS)
    x, y = np.meshgrid(np.arange(west, east, side_m), np.arange(south, north, side_m))
    return shapely.box(x, y, x + side_m, y + side_m).ravel()


def _merged(blocks: np.ndarray, most: int) -> np.ndarray:
    """Again and again, the smallest joins the neighbour with which it shares most border."""
    borders_m = _shared_borders(blocks)
    area_m2 = shapely.area(blocks).tolist()
    members = {block: [block] for block in range(len(blocks))}
    smallest = sorted(zip(area_m2, members, strict=True))
    while smallest:
        size_m2, block = heapq.heappop(smallest)
        if size_m2 >= _SMALLEST_BLOCK_M2 and len(members) <= most:
            break
        if block not in members or size_m2 != area_m2[block] or not borders_m[block]:
            continue
        own = borders_m[block]
        host = max(own, key=lambda other: own[other] / area_m2[other] ** 0.5)
        for other, metres in own.items():
            del borders_m[other][block]
            if other != host:
                shared_m = borders_m[host].get(other, 0.0) + metres
                borders_m[host][other] = borders_m[other][host] = shared_m
        members[host] += members.pop(block)
        area_m2[host] += size_m2
        heapq.heappush(smallest, (area_m2[host], host))
    return np.array([shapely.union_all(blocks[group]) for group in members.values()])


def _shared_borders(blocks: np.ndarray) -> list[dict[int, float]]:
    """By block: the metres of border that it shares with each neighbour."""
    pairs = shapely.STRtree(blocks).query(blocks, predicate="intersects")
    one, other = pairs[:, pairs[0] < pairs[1]]
    lengths_m = shapely.length(shapely.intersection(blocks[one], blocks[other]))
    borders_m: list[dict[int, float]] = [{} for _ in blocks]
    for first, second, metres in zip(one.tolist(), other.tolist(), lengths_m, strict=True):
        if metres > 0:
            borders_m[first][second] = borders_m[second][first] = metres
    return borders_m
