"""Variable neighbourhood descent. Its time goes into evaluations, so it needs no kernel itself."""

import numpy as np

from patrolcube.solver.arrays import Bools
from patrolcube.solver.search.best.data import SearchData, open_to
from patrolcube.solver.search.best.score import TARGETS, sort_key
from patrolcube.solver.search.best.screen import screen
from patrolcube.solver.search.best.state import (
    Move,
    Placement,
    State,
    apply_move,
    evaluate_state,
    is_allowed,
)

NUDGE, RELOCATE, SWAP = range(3)
_SCREENED_TRIALS = 4
_NUDGES = 8
_SITES_SCREENED_PER_TRIAL = 100
_NOISE = 1e-5


def descend(
    data: SearchData, placement: Placement, state: State, trials: int, cancelled: Bools
) -> State:
    """Make improving moves, the cheapest kind first, for up to about `trials` evaluations."""
    neighbourhood = NUDGE
    while neighbourhood <= SWAP:
        improved = False
        for unit in data.movable:
            if neighbourhood == RELOCATE:
                trials -= len(open_to(data, unit)) // _SITES_SCREENED_PER_TRIAL
            for move in _moves(data, placement, state, unit, neighbourhood):
                if trials <= 0 or cancelled[0]:
                    return state
                if not is_allowed(data, placement.sites, move):
                    continue
                trials -= 1
                back = apply_move(data, placement, move)
                trial = evaluate_state(data, placement, state.workload)
                miss, objective = sort_key(state.score)
                if sort_key(trial.score) < (miss, objective * (1 - _NOISE)):
                    state, improved = trial, True
                    break
                apply_move(data, placement, back)
        neighbourhood = NUDGE if improved else neighbourhood + 1
    return state


def _moves(
    data: SearchData, placement: Placement, state: State, unit: int, neighbourhood: int
) -> list[Move]:
    sites, here = placement.sites, placement.sites[unit]
    if neighbourhood == SWAP:
        others = [o for o in data.movable if o > unit and data.kind[o] != data.kind[unit]]
        return [Move(unit, sites[other], other, here) for other in others]
    if neighbourhood == NUDGE:
        nearby = data.nearby[data.kind[unit], here, : _NUDGES + 1]
        return [Move(unit, site, unit, site) for site in nearby if site != here]
    weights, choices = np.full(TARGETS, 1000 * (state.score.objective + 1e-9)), open_to(data, unit)
    changes = screen(data, placement, state, weights, unit, choices)
    promising = choices[np.argsort(changes, kind="stable")[: _SCREENED_TRIALS + 1]]
    return [Move(unit, site, unit, site) for site in promising if site != here]
