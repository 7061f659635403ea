"""Who goes first to each corner."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel


class Dispatch(NamedTuple):
    """By corner and rank: the unit, and its travel time. Ties go to the lower unit number."""

    order: Ints
    minutes: Floats


def rank_units(minutes: Floats) -> Dispatch:
    """The dispatch orders for travel times given by unit and corner."""
    by_corner = np.array(minutes.T, dtype=np.float32, order="C")
    order = np.argsort(by_corner, axis=1, kind="stable").astype(np.uint16)
    by_corner.sort(axis=1)
    return Dispatch(order, by_corner)


@kernel
def rerank_unit(dispatch: Dispatch, unit: int, unit_minutes: Floats) -> None:
    """Give one unit new travel times, sliding it to its new rank at each corner."""
    order, minutes = dispatch
    last = order.shape[1] - 1
    for corner in range(len(order)):
        rank = 0
        for other in range(last + 1):  # no early exit: a branch here costs more than it saves
            rank += other * (order[corner, other] == unit)
        new = unit_minutes[corner]
        while rank > 0 and _ahead(new, unit, minutes[corner, rank - 1], order[corner, rank - 1]):
            order[corner, rank] = order[corner, rank - 1]
            minutes[corner, rank] = minutes[corner, rank - 1]
            rank -= 1
        while rank < last and _ahead(minutes[corner, rank + 1], order[corner, rank + 1], new, unit):
            order[corner, rank] = order[corner, rank + 1]
            minutes[corner, rank] = minutes[corner, rank + 1]
            rank += 1
        order[corner, rank] = unit
        minutes[corner, rank] = new


@kernel
def _ahead(minutes: float, unit: int, other_minutes: float, other_unit: int) -> bool:
    return minutes < other_minutes or (minutes == other_minutes and unit < other_unit)
