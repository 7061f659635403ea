"""What a stored network must satisfy, because compiled kernels index with it unchecked."""

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.town.house_numbers import HouseNumbers
from patrolcube.solver.town.network import Network, Repairs, RoadClass, Segments
from patrolcube.wording.words import tr

_FARTHEST_M = 1e9
"""Beyond any place on Earth, yet small enough that sums and squares stay finite."""


def check_network(network: Network) -> None:
    """Raise `InputError` unless the network keeps the promises of its class."""
    segments = network.segments
    if not _sizes_agree(network):
        raise InputError(tr("The street tables differ in size."))
    if not (
        _all_below(segments.ends, len(network.node_xy))
        and _all_below(segments.name, len(segments.names))
        and _all_below(segments.road_class, len(RoadClass))
        and _all_below(segments.ends[segments.drivable], network.corner_count)
    ):
        raise InputError(tr("A street refers to a corner, name or class that does not exist."))
    if not (_on_earth(segments.length_m) and (segments.length_m >= 0).all()):
        raise InputError(tr("A street has an impossible length."))
    if (speeds := segments.speed_kph) is not None and ((speeds < 1) | (speeds > 300)).any():
        raise InputError(tr("A street has an impossible speed."))
    placed = _on_earth(network.node_xy) and _on_earth(segments.shape_xy)
    if not (placed and _has_shapes(segments) and _added_corners_in_mid_block(network)):
        raise InputError(tr("A street has an impossible shape or position."))
    if network.house_numbers and not _sound_house_numbers(network.house_numbers):
        raise InputError(tr("A house number has an impossible street or position."))
    if not _strongly_connected(network):
        raise InputError(tr("A car cannot drive from every corner to every other."))


def _sizes_agree(network: Network) -> bool:
    segments, count = network.segments, len(network.segments)
    columns = (segments.length_m, segments.one_way, segments.road_class, segments.name)
    optional = (column for column in (segments.speed_kph, segments.along) if column is not None)
    return (
        all(column.shape == (count,) for column in (*columns, *optional))
        and _has_pairs(network.repairs)
        and all(xy.shape[1:] == (2,) for xy in (network.node_xy, segments.shape_xy))
        and segments.ends.shape == (count, 2)
        and segments.shape_start.shape == (count + 1,)
        and 1 <= network.corner_count <= len(network.node_xy)
        and 0 <= network.added_corner_count < network.corner_count
    )


def _has_pairs(repairs: Repairs | None) -> bool:
    if repairs is None:
        return True
    strokes = (repairs.duplicate_strokes, repairs.left_out_strokes)
    points = (xy for xy in (repairs.closed_gaps, repairs.near_misses) if xy is not None)
    return all(xy.shape[1:] == (2,) for xy in points) and all(
        s.shape[1:] == (2, 2) for s in strokes
    )


def _sound_house_numbers(houses: HouseNumbers) -> bool:
    count = len(houses.xy)
    return (
        houses.xy.shape == (count, 2)
        and houses.street.shape == houses.number.shape == (count,)
        and _all_below(houses.street, len(houses.streets))
        and _all_below(houses.number, 2**31)
        and _on_earth(houses.xy)
    )


def _all_below(indices: Ints, count: int) -> bool:
    return bool(((indices >= 0) & (indices < count)).all())


def _on_earth(metres: Floats) -> bool:
    return bool((np.abs(metres) <= _FARTHEST_M).all())


def _has_shapes(segments: Segments) -> bool:
    """The segments share out the vertices in order, with two or more each."""
    start, vertex_count = segments.shape_start, len(segments.shape_xy)
    return bool(
        _all_below(start, vertex_count + 1)
        and (start[0], start[-1]) == (0, vertex_count)
        and (np.diff(start.astype(np.int64)) >= 2).all()
    )


def _added_corners_in_mid_block(network: Network) -> bool:
    """One street ends at each, and one starts there."""
    ends = network.segments.ends[network.segments.drivable].astype(np.int64)
    touching = (np.bincount(end, minlength=network.corner_count) for end in ends.T)
    return all((count[network.original_corner_count :] == 1).all() for count in touching)


def _strongly_connected(network: Network) -> bool:
    segments = network.segments
    backwards = segments.ends[segments.drivable & ~segments.one_way, ::-1]
    links = np.concatenate([segments.ends[segments.drivable], backwards])
    return not pieces(links, network.corner_count, directed=True).any()


def pieces(links: Ints, point_count: int, *, directed: bool = False) -> Ints:
    """Connected components: a label from 0 for each point, shared by all that reach each other."""
    graph = coo_array((np.ones(len(links), bool), links.T), shape=(point_count, point_count))
    return connected_components(graph, directed=directed, connection="strong")[1]
