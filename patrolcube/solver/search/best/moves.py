"""Moves of up to two units, and which of them the task allows."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.search.best.board import Board
from patrolcube.solver.search.best.state import Placement, put
from patrolcube.solver.search.task import UNPOSTED


class Move(NamedTuple):
    """To move one unit, name it twice."""

    unit: int
    site: int
    other: int
    other_site: int


@kernel
def make(board: Board, placement: Placement, move: Move) -> Move:
    """Returns the move that takes this one back."""
    back = Move(move.unit, placement.sites[move.unit], move.other, placement.sites[move.other])
    put(board, placement, move.unit, move.site)
    put(board, placement, move.other, move.other_site)
    return back


@kernel
def is_allowed(board: Board, sites: Ints, move: Move) -> bool:
    away = 0
    for unit, home in enumerate(board.home):
        site = move.site if unit == move.unit else sites[unit]
        site = move.other_site if unit == move.other else site
        if site != home and not board.is_open[board.kind[unit], site]:
            return False
        away += site != home and home != UNPOSTED
    return away <= board.goal.max_moves


@kernel
def making_room(board: Board, sites: Ints, unit: int, site: int) -> Move:
    """Move one unit. If that is a move too many, another, chosen at random, goes home."""
    move = Move(unit, site, unit, site)
    if board.goal.max_moves < len(sites) and not is_allowed(board, sites, move):
        first = np.random.randint(len(sites))
        for offset in range(len(sites)):
            other = (first + offset) % len(sites)
            if board.home[other] != UNPOSTED and sites[other] != board.home[other]:
                return Move(unit, site, other, board.home[other])
    return move
