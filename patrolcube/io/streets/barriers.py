"""Streets cut where a bollard, a block or a locked gate stops cars."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

import numpy as np

from patrolcube.io.streets.lines import Line, Lines
from patrolcube.solver.town.network import RoadClass
from patrolcube.wording.words import tr_count

_STOP_SHORT_M = 1.0


def cut_at_barriers(source: Lines, passable_on_foot: Mapping[int, bool]) -> Lines:
    """End the street just short of each barrier, on both sides. The mapping's keys are points."""
    blocked = [
        line.road_class < RoadClass.PATH and not passable_on_foot.keys().isdisjoint(line.points)
        for line in source.lines
    ]
    touching = [line for line, is_blocked in zip(source.lines, blocked, strict=True) if is_blocked]
    sides = Counter(p for line in touching for step in pairwise(line.points) for p in step)
    # One drawn on a junction does not say which of the streets it closes.
    barriers = {point for point in passable_on_foot if sides[point] == 2}
    if not barriers:
        return source
    lines = [line for line, is_blocked in zip(source.lines, blocked, strict=True) if not is_blocked]
    ids, added_xy = list(source.point_ids), []

    def stop_short(barrier: int, neighbour: int) -> int:
        at, towards = source.point_xy[[barrier, neighbour]]
        share = _STOP_SHORT_M / max(np.hypot(*(towards - at)), 3 * _STOP_SHORT_M)
        added_xy.append(at + share * (towards - at))
        ids.append(f"{ids[barrier]}_{ids[neighbour]}")
        if passable_on_foot[barrier]:
            lines.append(Line([len(ids) - 1, barrier], RoadClass.PATH))
        return len(ids) - 1

    for line in touching:
        piece: list[int] = []
        for start, end in pairwise(line.points):
            piece = piece or [stop_short(start, end) if start in barriers else start]
            piece.append(stop_short(end, start) if end in barriers else end)
            if end in barriers:
                lines.append(line._replace(points=piece))
                piece = []
        if piece:
            lines.append(line._replace(points=piece))

    on_streets = {
        p for line in touching if line.road_class < RoadClass.SERVICE for p in line.points
    }
    count = len(barriers & on_streets)
    note = tr_count(
        "{n} barrier, such as a bollard or a locked gate, stops cars.",
        "{n:,} barriers, such as bollards and locked gates, stop cars.",
        count,
    )
    return replace(
        source,
        lines=lines,
        point_xy=np.concatenate([source.point_xy, added_xy]),
        point_ids=ids,
        warnings=source.warnings + ((note,) if count else ()),
    )
