"""Shakes a placement out of its valley by annealing, with penalties that adapt as it goes."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.search.best.board import Board, open_to
from patrolcube.solver.search.best.moves import Move, is_allowed, make, making_room
from patrolcube.solver.search.best.score import Score, misses, penalised, standing
from patrolcube.solver.search.best.screen import screen
from patrolcube.solver.search.best.state import Placement, State, assess, put
from patrolcube.solver.search.task import UNPOSTED

_RESHUFFLE_SHARE = 0.15
_KICK_SHARE = 0.2  # of reshuffles
_NUDGE_SHARE = 0.1
_NUDGE_SITES = 12
_NEAR_CANDIDATES, _FAR_CANDIDATES = 16, 32
_PRICE_RISE, _PRICE_FALL = 1.02, 0.97
_LEAST_PRICE, _MOST_PRICE = 0.05, 100.0


class Shake(NamedTuple):
    steps: int
    heat: float
    """The temperature, as a share of one unit's part of the cost."""
    price_heat: float
    """The same, as a share of the dearest price. The hotter of the two applies."""
    scale: float
    """About the size of the objective."""
    seed: int


@kernel
def shake(
    board: Board, placement: Placement, state: State, prices: Floats, how: Shake, dismissed: Bools
) -> tuple[State, Ints, Score]:
    """Changes `placement` and `prices`. Returns the last state, and the best sites and score."""
    np.random.seed(how.seed)
    best_sites, best = placement.sites.copy(), state.score
    for _ in range(how.steps):
        if dismissed[0]:
            break
        _adapt(prices, state.score, how.scale)
        # Heat follows the prices. Else a dear target would freeze the walk short of meeting it.
        temperature = max(how.heat * how.scale, how.price_heat * prices.max()) / len(board.kind)
        allowance = -temperature * np.log(1 - np.random.random())
        unit, draw = _any_of(board.movable), np.random.random()
        if draw < _RESHUFFLE_SHARE:
            move = _reshuffle(board, placement, state, prices, unit)
        elif draw < _RESHUFFLE_SHARE + _NUDGE_SHARE:  # finds what the screen misjudges
            site = _any_of(board.nearby[board.kind[unit], placement.sites[unit], :_NUDGE_SITES])
            move = making_room(board, placement.sites, unit, site)
        else:
            site, change = _screened_site(board, placement, state, prices, unit, temperature)
            if change > 2 * allowance:
                continue
            move = making_room(board, placement.sites, unit, site)
        if not is_allowed(board, placement.sites, move):
            continue
        back = make(board, placement, move)
        trial = assess(board, placement.dispatch, state.workload)
        if standing(trial.score) < standing(best):
            best_sites, best = placement.sites.copy(), trial.score
        if penalised(trial.score, prices) - penalised(state.score, prices) <= allowance:
            state = trial
        else:
            make(board, placement, back)
    return state, best_sites, best


@kernel
def _reshuffle(board: Board, placement: Placement, state: State, prices: Floats, unit: int) -> Move:
    """Another unit takes this one's site, this one takes the other's or any, and both settle.

    A bare swap of types seldom pays: a car and a foot patrol want different corners of a district.
    """
    sites, other = placement.sites, _any_of(board.movable)
    kick = board.kind[unit] == board.kind[other] or np.random.random() < _KICK_SHARE
    site = _any_of(open_to(board, unit)) if kick else _open_near(board, unit, sites[other])
    move = Move(unit, site, other, _open_near(board, other, sites[unit]))
    if not is_allowed(board, sites, move):
        return move
    back = make(board, placement, move)
    for mover in (other, unit):
        state = assess(board, placement.dispatch, state.workload)
        site, change = _screened_site(board, placement, state, prices, mover, 0.0)
        if change < 0:
            put(board, placement, mover, site)
    return make(board, placement, back)


@kernel
def _open_near(board: Board, unit: int, site: int) -> int:
    """The site itself, or else the nearest that is open to the unit."""
    kind = board.kind[unit]
    return site if board.is_open[kind, site] else board.nearby[kind, site, 0]


@kernel
def _screened_site(
    board: Board, placement: Placement, state: State, prices: Floats, unit: int, temperature: float
) -> tuple[int, float]:
    """One of a sample of sites, drawn by its Boltzmann weight, and its estimated change in cost."""
    here = placement.sites[unit]
    nearby, anywhere = board.nearby[board.kind[unit], here], open_to(board, unit)
    candidates = np.empty(_NEAR_CANDIDATES + _FAR_CANDIDATES, np.int64)
    for index in range(len(candidates)):
        if index < _NEAR_CANDIDATES:
            nearer_first = np.random.random() ** 2
            candidates[index] = nearby[int(nearer_first * len(nearby))]
        else:
            candidates[index] = _any_of(anywhere)
    if board.home[unit] != UNPOSTED:
        candidates[-1] = board.home[unit]
    changes = screen(board, placement, state, prices, unit, candidates)
    chosen, lowest = 0, np.inf
    for index, site in enumerate(candidates):
        noisy = changes[index] + temperature * np.log(np.random.exponential() + 1e-300)
        if noisy < lowest and site != here:
            chosen, lowest = index, noisy
    return candidates[chosen], changes[chosen]


@kernel
def _adapt(prices: Floats, score: Score, scale: float) -> None:
    """A missed target grows dearer and a met one cheaper, which keeps the walk near the border."""
    for target, miss in enumerate(misses(score)):
        price = prices[target] * (_PRICE_RISE if miss else _PRICE_FALL)
        prices[target] = min(max(price, _LEAST_PRICE * scale), _MOST_PRICE * scale)


@kernel
def _any_of(choices: Ints) -> int:
    return choices[np.random.randint(len(choices))]
