"""Simulated annealing with adaptive penalty weights."""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.search.best.data import UNPOSTED, SearchData, open_to
from patrolcube.solver.search.best.score import Score, penalised, sort_key, violations
from patrolcube.solver.search.best.screen import screen
from patrolcube.solver.search.best.state import (
    Move,
    Placement,
    State,
    apply_move,
    evaluate_state,
    is_allowed,
    move_within_limit,
)

_EXCHANGE_SHARE = 0.15
_KICK_SHARE = 0.2  # of exchanges
_NUDGE_SHARE = 0.1
_NUDGE_SITES = 12
_NEAR_CANDIDATES, _FAR_CANDIDATES = 16, 32
_WEIGHT_RISE, _WEIGHT_FALL = 1.02, 0.97
_LEAST_WEIGHT, _MOST_WEIGHT = 0.05, 100.0


class Annealing(NamedTuple):
    steps: int
    temperature: float
    """As a share of one unit's part of the cost."""
    penalty_temperature: float
    """As a share of the largest penalty weight. The higher temperature of the two applies."""
    scale: float
    """About the size of the objective."""
    seed: int


@kernel
def anneal(
    data: SearchData,
    placement: Placement,
    state: State,
    weights: Floats,
    run: Annealing,
    cancelled: Bools,
) -> tuple[State, Ints, Score]:
    """Make one run, which changes `placement` and the penalty `weights` in place.

    Returns the last state, and the best sites with their score.
    """
    np.random.seed(run.seed)
    best_sites, best = placement.sites.copy(), state.score
    for _ in range(run.steps):
        if cancelled[0]:
            break
        heaviest = _adapt(weights, state.score, run.scale)
        # A large weight would otherwise freeze the chain before it meets that constraint.
        temperature = max(run.temperature * run.scale, run.penalty_temperature * heaviest) / len(
            data.kind
        )
        allowance = -temperature * np.log(1 - np.random.random())
        unit, draw = _any_of(data.movable), np.random.random()
        if draw < _EXCHANGE_SHARE:
            move = _exchange(data, placement.sites, unit)
        elif draw < _EXCHANGE_SHARE + _NUDGE_SHARE:  # finds what the screen misjudges
            site = _any_of(data.nearby[data.kind[unit], placement.sites[unit], :_NUDGE_SITES])
            move = move_within_limit(data, placement.sites, unit, site)
        else:
            site, change = _screened_site(data, placement, state, weights, unit, temperature)
            if change > 2 * allowance:
                continue
            move = move_within_limit(data, placement.sites, unit, site)
        if not is_allowed(data, placement.sites, move):
            continue
        back = apply_move(data, placement, move)
        trial = evaluate_state(data, placement, state.workload)
        if draw < _EXCHANGE_SHARE:
            for mover in (move.other, move.unit):
                site, change = _screened_site(data, placement, trial, weights, mover, 0.0)
                settling = Move(mover, site, mover, site)
                if change < 0 and is_allowed(data, placement.sites, settling):
                    apply_move(data, placement, settling)
                    trial = evaluate_state(data, placement, trial.workload)
        if sort_key(trial.score) < sort_key(best):
            best_sites, best = placement.sites.copy(), trial.score
        if penalised(trial.score, weights) - penalised(state.score, weights) <= allowance:
            state = trial
        else:
            apply_move(data, placement, back)
    return state, best_sites, best


@kernel
def _exchange(data: SearchData, sites: Ints, unit: int) -> Move:
    """Another unit takes this one's site, this one takes the other's or any.

    Both must then settle, as a car and a foot patrol want different corners of a district.
    """
    other = _any_of(data.movable)
    kick = data.kind[unit] == data.kind[other] or np.random.random() < _KICK_SHARE
    site = _any_of(open_to(data, unit)) if kick else _open_near(data, unit, sites[other])
    return Move(unit, site, other, _open_near(data, other, sites[unit]))


@kernel
def _open_near(data: SearchData, unit: int, site: int) -> int:
    """The site itself, or else the nearest that is open to the unit."""
    kind = data.kind[unit]
    return site if data.is_open[kind, site] else data.nearby[kind, site, 0]


@kernel
def _screened_site(
    data: SearchData,
    placement: Placement,
    state: State,
    weights: Floats,
    unit: int,
    temperature: float,
) -> tuple[int, float]:
    """One of a sample of sites, drawn by its Boltzmann weight, and its estimated change in cost."""
    here = placement.sites[unit]
    nearby, anywhere = data.nearby[data.kind[unit], here], open_to(data, unit)
    candidates = np.empty(_NEAR_CANDIDATES + _FAR_CANDIDATES, np.int64)
    for index in range(len(candidates)):
        if index < _NEAR_CANDIDATES:
            nearer_first = np.random.random() ** 2
            candidates[index] = nearby[int(nearer_first * len(nearby))]
        else:
            candidates[index] = _any_of(anywhere)
    if data.home[unit] != UNPOSTED:
        candidates[-1] = data.home[unit]
    changes = screen(data, placement, state, weights, unit, candidates)
    chosen, lowest = 0, np.inf
    for index, site in enumerate(candidates):
        noisy = changes[index] + temperature * np.log(1e-300 - np.log(1 - np.random.random()))
        if noisy < lowest and site != here:
            chosen, lowest = index, noisy
    return candidates[chosen], changes[chosen]


@kernel
def _adapt(weights: Floats, score: Score, scale: float) -> float:
    """Raise the weight of a violated constraint and lower the rest. Returns the largest weight."""
    heaviest = 0.0
    for target, miss in enumerate(violations(score)):
        weight = weights[target] * (_WEIGHT_RISE if miss else _WEIGHT_FALL)
        weights[target] = min(max(weight, _LEAST_WEIGHT * scale), _MOST_WEIGHT * scale)
        heaviest = max(heaviest, weights[target])
    return heaviest


@kernel
def _any_of(choices: Ints) -> int:
    return choices[int(np.random.random() * len(choices))]
