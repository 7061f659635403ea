"""From what befell each call to figures, by priority and by corner."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation, Response, Waiting
from patrolcube.solver.priority import Priority
from patrolcube.solver.queueing.simulation.serve import LOST
from patrolcube.solver.queueing.simulation.simulator import Outcomes, Run
from patrolcube.solver.queueing.system import QueueingSystem

_RINGS_PER_MIN = 4
_CALLS_TO_STAND_ALONE = 100
_MOST_BACKLOG_SHARE = 0.005
_BATCHES = 30
_STUDENTS_T = 2.045  # two-sided 95%, for 29 degrees of freedom


def margin(values: Floats) -> float:
    """Half a 95% confidence interval for the mean, from the means of consecutive batches."""
    if len(values) < _BATCHES:
        return float(np.ptp(values)) if len(values) else 0.0
    means = values[len(values) % _BATCHES :].reshape(_BATCHES, -1).mean(axis=1)
    return float(_STUDENTS_T * means.std(ddof=1) / np.sqrt(_BATCHES))


def responses(
    outcomes: Outcomes, priority: Ints, kinds: Sequence[Priority]
) -> tuple[Response, ...]:
    """The figures of each priority that had a call answered. `priority` is by call."""
    found, answered = [], outcomes.answered
    for index, kind in enumerate(kinds):
        chosen = priority == index
        own = outcomes.of(np.flatnonzero(chosen & answered))
        if not len(response_min := own.response_min):
            continue
        backup_min, calls = own.backup_min[own.units_sent > 1], np.count_nonzero(chosen)
        in_time = np.count_nonzero(response_min <= kind.target_min) if kind.target_min else calls
        found.append(
            Response(
                priority=kind.name,
                handling_min=float(own.handling_min.mean()),
                wait_min=float(own.wait_min.mean()),
                travel_min=float(own.travel_min.mean()),
                p90_min=float(np.quantile(response_min, 0.9)),
                margin_min=margin(response_min),
                backup_min=float(backup_min.mean()) if len(backup_min) else None,
                lost_share=float(1 - len(response_min) / calls),
                target_min=kind.target_min,
                in_time_share=float(in_time / calls),
            )
        )
    return tuple(found)


def starved_priorities(run: Run) -> set[str]:
    """The priorities whose queues had grown long when the calls ended: they grow without end."""
    requests, served, kinds = run.calls.requests, run.served, run.calls.kinds
    left = (served.unit == LOST) | (run.sent_min > requests.ready_min[-1])
    backlog, total = (np.bincount(requests.priority, w, len(kinds)) for w in (left, None))
    too_long = backlog > _MOST_BACKLOG_SHARE * total + _BATCHES
    return {kind.name for kind, starved in zip(kinds, too_long, strict=True) if starved}


def with_calls_counted(
    inferred: Evaluation, system: QueueingSystem, outcomes: Outcomes, corner: Ints, starved: bool
) -> Evaluation:
    """Correct figures inferred from who was busy by what the calls, at `corner`, really got.

    With backups, reserves or delays, who is busy no longer tells who goes, or how soon.
    """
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
