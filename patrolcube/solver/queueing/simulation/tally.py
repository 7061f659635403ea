"""Figures by corner from who was really sent.

With backups, reserves or delays, who is busy no longer tells who goes, or how soon.
"""

from dataclasses import replace

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation, Waiting
from patrolcube.solver.queueing.simulation.calls import Outcomes
from patrolcube.solver.queueing.system import QueueingSystem

_RINGS_PER_MIN = 4
_CALLS_TO_STAND_ALONE = 100


def tallied(
    inferred: Evaluation, system: QueueingSystem, outcomes: Outcomes, corner: Ints, starved: bool
) -> Evaluation:
    """Correct figures inferred from who was busy by what the calls, at `corner`, really got."""
    answered, rings = outcomes.answered, _rings(system)
    in_time = answered & (outcomes.response_min <= inferred.problem.targets.t_max_min)
    travel_min = _pooled(
        inferred.travel_min, rings, corner[answered], outcomes.travel_min[answered]
    )
    waiting = inferred.waiting and Waiting(
        share=float(np.mean((outcomes.wait_min > 0) | ~answered)),
        mean_min=None if starved else inferred.waiting.mean_min,
    )
    return replace(
        inferred,
        travel_min=np.maximum(travel_min, 0),
        reached=np.clip(_pooled(inferred.reached, rings, corner, in_time.astype(float)), 0, 1),
        lost_share=0.0 if waiting else float(1 - answered.mean()),
        waiting=waiting,
    )


def _rings(system: QueueingSystem) -> tuple[Ints, Ints]:
    """Two ways to number groups of corners: by how far off the first-due unit is, and which too."""
    unit = system.zones.order[system.zones.of_corner, 0].astype(np.int64)
    minutes = system.dispatch.minutes[unit, np.arange(len(unit))]
    ring = (_RINGS_PER_MIN * minutes).astype(np.int64)
    by_unit = ring * len(system.dispatch.minutes) + unit
    return np.unique(ring, return_inverse=True)[1], np.unique(by_unit, return_inverse=True)[1]


def _pooled(prior: Floats, rings: tuple[Ints, Ints], corner: Ints, values: Floats) -> Floats:
    """The mean of `values` at each corner. Ever smaller groups correct it, as their calls allow."""
    calls, totals = (np.bincount(corner, weights, len(prior)) for weights in (None, values))
    means = prior
    for group in (*rings, np.arange(len(prior))):
        error = np.bincount(group, totals - calls * means)
        means = means + (error / (np.bincount(group, calls) + _CALLS_TO_STAND_ALONE))[group]
    return means
