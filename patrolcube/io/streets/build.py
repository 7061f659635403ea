"""From any reader's lines to a network of corners."""

from dataclasses import dataclass, replace

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.streets.added_corners import cut_long_blocks
from patrolcube.io.streets.lines import Lines
from patrolcube.io.streets.selection import select
from patrolcube.io.streets.steps import (
    Chains,
    Steps,
    cut_into_steps,
    far_ends_of_loops,
    join,
    natural_ends,
)
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.progress import OnProgress, quietly
from patrolcube.solver.town.network import Network, Repairs, RoadClass, Segments
from patrolcube.wording.words import Routine, length, tr

MAX_CORNERS = 500_000


@dataclass(frozen=True, eq=False)
class BuiltNetwork:
    network: Network
    corner_points: Ints
    """Which of the lines' points each corner is, apart from the added corners."""
    warnings: tuple[str, ...]


def build_network(
    source: Lines,
    *,
    service_roads: bool = False,
    on_progress: OnProgress = quietly,
) -> BuiltNetwork:
    """Keep the largest part that a car can both reach and leave, and the paths joined to it."""
    on_progress(tr("Joining the streets"), 0.0)
    point_count = len(source.point_xy)
    steps, names = cut_into_steps(source)
    repeats = steps.repeats() & (not source.given_corners)
    duplicates, steps = steps[repeats], steps[~repeats]
    on_progress(tr("Joining the streets"), 0.25)
    streets, paths, lost, left_out = select(steps, point_count, service_roads=service_roads)

    on_progress(tr("Finding the corners"), 0.5)
    is_corner = _corners(streets, source)
    blocks = join(streets, is_corner)
    corner_points = np.flatnonzero(is_corner)
    room = 0 if source.given_corners else MAX_CORNERS - len(corner_points)
    cut = cut_long_blocks(blocks, source, most=room)
    point_xy = np.concatenate([source.point_xy, cut.corner_xy])

    on_progress(tr("Adding the footpaths"), 0.75)
    meets_path = (streets.degrees(point_count) > 0) & (paths.degrees(point_count) > 0)
    is_node = is_corner | meets_path | natural_ends(paths, point_count)
    added = np.ones(len(cut.corner_ids), bool)
    is_corner, is_node = np.r_[is_corner, added], np.r_[is_node, added]
    chains = [cut.pieces, join(paths, is_node), join(_pavements(cut.pieces, is_node), is_node)]

    node_points = np.concatenate([np.flatnonzero(is_corner), np.flatnonzero(is_node & ~is_corner)])
    segments = _segments(chains, point_xy, node_points, names)
    repaired = list(source.closed_gaps), duplicates.ends, lost.ends, list(source.near_misses)
    network = Network(
        node_xy=point_xy[node_points],
        corner_ids=(*(str(source.point_ids[p]) for p in corner_points.tolist()), *cut.corner_ids),
        added_corner_count=len(cut.corner_ids),
        segments=_with_block_speeds(segments, blocks, cut.block_of_piece, source),
        crs=source.crs,
        credit=source.credit,
        source_crs=source.source_crs,
        house_numbers=source.house_numbers,
        repairs=Repairs(*(source.point_xy[points].astype(np.float32) for points in repaired)),
    )
    on_progress(tr("Adding the footpaths"), 1.0)
    return BuiltNetwork(
        network, corner_points, source.warnings + _duplicates(duplicates) + left_out
    )


def _corners(streets: Steps, source: Lines) -> Bools:
    point_count = len(source.point_xy)
    if source.given_corners:
        is_corner = streets.degrees(point_count) > 0
        is_corner[source.given_corners :] = False
    else:
        is_corner = natural_ends(streets, point_count)
        # The far side of a loop is as remote as a dead end, and needs cover as much.
        is_corner[far_ends_of_loops(join(streets, is_corner))] = True
    if is_corner.sum() > MAX_CORNERS:
        raise InputError(
            tr(
                "These streets have {count:,} corners, and the limit is {limit:,}. "
                "Export a smaller area.",
                count=int(is_corner.sum()),
                limit=MAX_CORNERS,
            )
        )
    return is_corner


def _pavements(blocks: Chains, is_node: Bools) -> Steps:
    """A copy, for walking, of each block that a path meets between its corners."""
    nodes_passed = np.add.reduceat(is_node[blocks.steps.ends[:, 0]].astype(int), blocks.first_step)
    numbered = replace(blocks.steps, line=blocks.chain_of_step)
    return numbered[(nodes_passed > 1)[blocks.chain_of_step]].on_foot(RoadClass.PAVEMENT)


def _segments(
    groups: list[Chains], point_xy: Floats, node_points: Ints, names: tuple[str, ...]
) -> Segments:
    streets, paths, pavements = groups
    node_of_point = np.zeros(len(point_xy), np.int64)
    node_of_point[node_points] = np.arange(len(node_points))
    middles = [chains.steps[chains.middle_step] for chains in groups]
    used, name = np.unique(np.concatenate([[0], *(m.name for m in middles)]), return_inverse=True)
    vertex_counts = np.concatenate([[0], *(chains.step_counts + 1 for chains in groups)])
    return Segments(
        ends=node_of_point[np.concatenate([chains.ends for chains in groups])],
        length_m=np.concatenate([chains.length_m for chains in groups]),
        one_way=np.concatenate([middle.one_way for middle in middles]),
        road_class=np.concatenate([middle.road_class for middle in middles]),
        name=name[1:],
        names=tuple(names[index] for index in used),
        shape_xy=point_xy[np.concatenate([chains.points for chains in groups])],
        shape_start=np.cumsum(vertex_counts),
        along=np.r_[
            : len(streets.first_step) + len(paths.first_step),
            pavements.steps.line[pavements.first_step],
        ],
    )


def _with_block_speeds(
    segments: Segments, blocks: Chains, block_of_piece: Ints, source: Lines
) -> Segments:
    """Give each piece its block's class and posted speed, so that cutting changes no time."""
    pieces = slice(len(block_of_piece))
    road_class, speed_kph = segments.road_class.copy(), np.full(len(segments), np.nan, np.float32)
    road_class[pieces] = blocks.steps.road_class[blocks.middle_step][block_of_piece]
    speed_kph[pieces] = _posted_speeds(blocks, source)[block_of_piece]
    return replace(segments, road_class=road_class, speed_kph=speed_kph)


def _posted_speeds(blocks: Chains, source: Lines) -> Floats:
    """The mean over the part of each block that has a posted speed."""
    speed_kph = np.array([line.speed_kph for line in source.lines], float)[blocks.steps.line]
    known_m = blocks.steps.length_m * (speed_kph > 0)
    metres, time = (
        np.add.reduceat(x, blocks.first_step)
        for x in (known_m, known_m / np.nan_to_num(speed_kph, nan=1))
    )
    return np.divide(metres, time, out=np.full(len(time), np.nan), where=time > 0)


def _duplicates(steps: Steps) -> tuple[str, ...]:
    text = Routine(
        tr("Streets drawn twice ({length}) count once.", length=length(steps.length_m.sum()))
    )
    return (text,) if len(steps) else ()
