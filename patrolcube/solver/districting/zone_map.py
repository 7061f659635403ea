"""What designing and judging beats need to know of zones: calls, travel and which touch."""

from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np
import shapely
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.beat_plan import Zoning
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.network import Network, RoadClass, Segments
from patrolcube.solver.town.routing import quickest_routes
from patrolcube.solver.town.travellers import SPEED_BY_CLASS_KPH, Traveller, build_graph, speeds_kph

TOUCHING_M = 9.0
"""Zones are often drawn to the kerb, or do not quite meet."""
_SHORTEST_BORDER_M = 3.5 * TOUCHING_M
"""Zones that meet at a point run less far than this within `TOUCHING_M` of each other."""
_LARGEST_BLOCK_M2 = 60_000
_ALONG_A_MAIN_ROAD = 0.3
"""What a metre of border counts for there, against one through side streets."""
_ROAD_HALF_WIDTH_M = 20.0


class ZoneMap:
    """A town's zones as a graph. Each part is worked out on first use."""

    def __init__(self, network: Network, zoning: Zoning, traveller: Traveller) -> None:
        self._network, self._zoning, self._traveller = network, zoning, traveller
        self.shapes = np.array([zone.shape for zone in zoning.zones])
        self.xy: Floats = np.array([_middle(zone.shape, zone.rings[0]) for zone in zoning.zones])
        self.centres: Ints = network.nearest_corners(self.xy)[0]
        """By zone: the corner nearest to its middle."""

    @cached_property
    def minutes(self) -> Floats:
        """Travel times from each zone (rows) to each, between the streets at their middles."""
        network = replace(self._network, segments=_with_usual_speeds(self._network.segments))
        segments, graph = network.segments, build_graph(network, self._traveller)
        street, along = _nearest_street_points(segments, self.xy)
        street_min = (0.06 * segments.length_m / speeds_kph(segments, self._traveller))[street]
        ends, to_ends = segments.ends[street].T, np.array([along, 1 - along]) * street_min
        leaving, arriving = to_ends.copy(), to_ends.copy()
        one_way = segments.one_way[street] & (not self._traveller.on_foot)
        leaving[0, one_way] = arriving[1, one_way] = np.inf
        minutes = np.empty((len(street),) * 2, dtype=np.float32)
        for zone, row in enumerate(minutes):
            by_node = np.minimum(
                *(quickest_routes(graph, int(ends[e, zone]))[0] + leaving[e, zone] for e in (0, 1))
            )
            row[:] = (by_node[ends] + arriving).min(axis=0)
            same = street == street[zone]
            row[same] = np.abs(along[same] - along[zone]) * street_min[zone]
        return minutes

    def neighbours(self, among: Bools, *, at_points: bool = True) -> csr_array:
        """Which of these zones touch, numbered among themselves. The graph is in one piece.

        Zones that touch no others are joined by the streets, or failing that to the nearest.
        Without `at_points`, meeting at a point counts only for zones that have no better link.
        """
        number = np.cumsum(among) - 1
        by_street = self._zoning.of_corner[
            self._network.segments.ends[self._network.segments.drivable]
        ]
        choices = [self._touching, by_street]
        links, count = np.empty((0, 2), dtype=int), int(among.sum())
        for pairs in choices if at_points else [self._bordering, *choices]:
            pairs = number[pairs[among[pairs].all(axis=1)]]
            piece = connected_components(_graph(links, count))[1]
            links = np.vstack([links, pairs[piece[pairs[:, 0]] != piece[pairs[:, 1]]]])
        return _joined_up(links, self.xy[among])

    def links_for_design(self, among: Bools, today: Ints | None) -> csr_array:
        """Shared borders, lest beats turn chequered, and the points that hold today's together."""
        borders = self.neighbours(among, at_points=False)
        if today is None:
            return borders
        piece = pieces_of(borders, today)
        one, other = self.neighbours(among).nonzero()
        needed = (today[one] == today[other]) & (piece[one] != piece[other])
        return borders + _graph(np.column_stack([one, other])[needed], len(today))

    def border_weights(self, among: Bools, links: csr_array) -> Floats | None:
        """For each entry of `links`, which joins these zones: the metres of border between the two.

        Main roads count for less, since a border along one is easy to tell and to remember.
        None for zones larger than street blocks, which are too coarse to fray.
        """
        if not links.nnz or np.median(shapely.area(self.shapes[among])) > _LARGEST_BLOCK_M2:
            return None
        segments = self._network.segments
        main = shapely.STRtree(segments.shapes[segments.road_class <= RoadClass.COLLECTOR])
        dense = shapely.segmentize(self._shared, _ROAD_HALF_WIDTH_M)
        xy, border = shapely.get_coordinates(dense, return_index=True)
        by_road = np.ones(len(xy))
        near = main.query(shapely.points(xy), predicate="dwithin", distance=_ROAD_HALF_WIDTH_M)
        by_road[near[0]] = _ALONG_A_MAIN_ROAD
        points = np.bincount(border, minlength=len(dense)).clip(min=1)
        metres = shapely.length(dense) * np.bincount(border, by_road, len(dense)) / points
        by_pair = csr_array((metres, tuple(self._touching.T)), shape=(len(among),) * 2)
        zones, entries = np.flatnonzero(among), links.tocoo()
        weights = (by_pair + by_pair.T)[zones[entries.row], zones[entries.col]]
        return np.asarray(np.maximum(weights, TOUCHING_M))

    @cached_property
    def _touching(self) -> Ints:
        tree = shapely.STRtree(self.shapes)
        pairs = tree.query(self.shapes, predicate="dwithin", distance=TOUCHING_M).T
        return pairs[pairs[:, 0] < pairs[:, 1]]

    @cached_property
    def _shared(self) -> np.ndarray:
        """For each touching pair: the lines along which they meet."""
        one, other = self._touching.T
        grown = shapely.buffer(self.shapes, TOUCHING_M, quad_segs=2)
        return shapely.intersection(shapely.boundary(self.shapes)[one], grown[other])

    @cached_property
    def _bordering(self) -> Ints:
        return self._touching[shapely.length(self._shared) > _SHORTEST_BORDER_M]


def zone_map(problem: Problem, zoning: Zoning) -> ZoneMap:
    """The same object for as long as the streets, the zones and the speeds stay the same."""
    return _cached_map(problem.network, zoning, _patrol_vehicle(problem))


_cached_map = lru_cache(maxsize=2)(ZoneMap)


def zones_in_area(problem: Problem, zoning: Zoning) -> Bools:
    """By zone: whether its middle, or one of its corners, is in the area of responsibility."""
    if problem.area is None:
        return np.ones(len(zoning.zones), dtype=bool)
    inside = problem.area.holds(zone_map(problem, zoning).xy)
    inside[zoning.of_corner[problem.in_area]] = True
    return inside


def zone_calls(problem: Problem, zoning: Zoning) -> Floats:
    """By zone, on any scale: the station's own counts, or else the demand at its corners."""
    if zoning.calls is not None:
        return zoning.calls.astype(float)
    return np.bincount(zoning.of_corner, problem.shares, len(zoning.zones)).astype(float)


def pieces_of(neighbours: csr_array, beat_of_zone: Ints) -> Ints:
    """By zone: a number that it shares with all that it can reach without leaving its beat."""
    links = np.column_stack(neighbours.nonzero())
    within = links[beat_of_zone[links[:, 0]] == beat_of_zone[links[:, 1]]]
    return connected_components(_graph(within, len(beat_of_zone)))[1]


def _patrol_vehicle(problem: Problem) -> Traveller:
    """A car, or the nearest thing to one, at posted speeds where the streets have them."""
    kind = min(problem.unit_types, key=lambda kind: (kind.on_foot, kind.name != "car"))
    traveller = replace(problem.traveller(kind.name), start_min=0.0)
    posted_kph = problem.network.segments.speed_kph
    if kind.on_foot or kind.road_speeds or posted_kph is None or not (posted_kph > 0).any():
        return traveller
    local_kph = SPEED_BY_CLASS_KPH[RoadClass.LOCAL] * problem.speed_factor
    return replace(traveller, road_speeds=True, speed_kph=local_kph)


def _with_usual_speeds(segments: Segments) -> Segments:
    """Where most streets have a posted speed, the rest, often ramps, take the median of those."""
    if segments.speed_kph is None or (segments.speed_kph[segments.drivable] > 0).mean() < 0.5:
        return segments
    posted = segments.speed_kph > 0
    usual_kph = np.median(segments.speed_kph[posted])
    return replace(segments, speed_kph=np.where(posted, segments.speed_kph, usual_kph))


def _nearest_street_points(segments: Segments, xy: Floats) -> tuple[Ints, Floats]:
    """For each point: the nearest street, and the share of the way along it. Not a motorway."""
    streets = np.flatnonzero(segments.ordinary if segments.ordinary.any() else segments.drivable)
    points = shapely.points(xy)
    street = streets[shapely.STRtree(segments.shapes[streets]).nearest(points)]
    along = shapely.line_locate_point(segments.shapes[street], points, normalized=True)
    return street, np.nan_to_num(along)


def _middle(shape: shapely.Geometry, ring: Floats) -> Floats:
    if shape.is_empty:
        return ring.mean(axis=0)
    return shapely.get_coordinates(shape.centroid)[0]


def _graph(links: Ints, count: int) -> csr_array:
    both_ways = np.vstack([links, links[:, ::-1]]).astype(np.int32)
    return csr_array((np.ones(len(both_ways)), tuple(both_ways.T)), shape=(count, count))


def _joined_up(links: Ints, xy: Floats) -> csr_array:
    """While the graph is in pieces, link the smallest to the zone nearest to it."""
    while True:
        graph = _graph(links, len(xy))
        count, piece = connected_components(graph)
        if count <= 1:
            return graph
        apart = piece == np.bincount(piece).argmin()
        gap_m, nearest = KDTree(xy[~apart]).query(xy[apart])
        own = gap_m.argmin()
        link = np.flatnonzero(apart)[own], np.flatnonzero(~apart)[nearest[own]]
        links = np.vstack([links, link])
