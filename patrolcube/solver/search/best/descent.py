"""Variable neighbourhood descent: improving moves, the cheapest kind first, until none is left."""

import numpy as np

from patrolcube.solver.arrays import Bools
from patrolcube.solver.compiled import kernel
from patrolcube.solver.search.best.board import Board, open_to
from patrolcube.solver.search.best.moves import Move, is_allowed, make
from patrolcube.solver.search.best.score import TARGETS, standing
from patrolcube.solver.search.best.screen import screen
from patrolcube.solver.search.best.state import Placement, State, assess

NUDGE, RELOCATE, SWAP = range(3)
_SCREENED_TRIALS = 4
_NUDGES = 8
_SITES_SCREENED_PER_TRIAL = 100
_NOISE = 1e-5


@kernel
def descend(
    board: Board, placement: Placement, state: State, trials: int, dismissed: Bools
) -> State:
    """Ends early after about `trials` evaluations."""
    neighbourhood = NUDGE
    while neighbourhood <= SWAP:
        improved = False
        for unit in board.movable:
            trials -= (
                (neighbourhood == RELOCATE) * len(open_to(board, unit)) // _SITES_SCREENED_PER_TRIAL
            )
            for move in _moves(board, placement, state, unit, neighbourhood):
                if trials <= 0 or dismissed[0]:
                    return state
                if not is_allowed(board, placement.sites, move):
                    continue
                trials -= 1
                back = make(board, placement, move)
                trial = assess(board, placement.dispatch, state.workload)
                miss, objective = standing(state.score)
                if standing(trial.score) < (miss, objective * (1 - _NOISE)):
                    state, improved = trial, True
                    break
                make(board, placement, back)
        neighbourhood = NUDGE if improved else neighbourhood + 1
    return state


@kernel
def _moves(
    board: Board, placement: Placement, state: State, unit: int, neighbourhood: int
) -> list[Move]:
    sites, here = placement.sites, placement.sites[unit]
    if neighbourhood == SWAP:
        others = [o for o in board.movable if o > unit and board.kind[o] != board.kind[unit]]
        return [Move(unit, sites[other], other, here) for other in others]
    if neighbourhood == NUDGE:
        nearby = board.nearby[board.kind[unit], here, : _NUDGES + 1]
        return [Move(unit, site, unit, site) for site in nearby if site != here]
    prices, choices = np.full(TARGETS, 1000 * (state.score.objective + 1e-9)), open_to(board, unit)
    changes = screen(board, placement, state, prices, unit, choices)
    moves = []
    for _ in range(min(_SCREENED_TRIALS + 1, len(changes))):
        best = changes.argmin()
        changes[best], site = np.inf, choices[best]
        if site != here:
            moves.append(Move(unit, site, unit, site))
    return moves
