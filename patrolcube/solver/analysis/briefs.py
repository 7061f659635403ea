"""What each unit should know: its share of the calls, and its backups."""

from dataclasses import dataclass

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.queueing.erlang import correction_steps, erlang_loss
from patrolcube.solver.queueing.evaluator import dispatch_of

_LEAST_BACKUP_SHARE = 0.1
_MOST_BACKUPS = 3


@dataclass(frozen=True)
class Brief:
    calls_share: float
    """Of all calls, those that arise in its beat."""
    backups: tuple[int, ...]
    """The units that are second due for most of those calls, as positions in the plan."""
    outside_share: float
    """Of the calls that it answers, about how many are in other beats."""


def unit_briefs(evaluation: Evaluation) -> tuple[Brief, ...]:
    """A brief for each unit, in the order of the plan."""
    problem, rank = evaluation.problem, dispatch_of(evaluation.problem, evaluation.plan).rank
    first, second = rank.argmin(axis=0), (rank == 1).argmax(axis=0)
    answered = _answered(rank, 1 - evaluation.free, problem.shares)
    briefs = []
    for unit in range(len(rank)):
        own = problem.shares * (first == unit)
        backing = np.bincount(second, own, len(rank)) * (np.arange(len(rank)) != unit)
        helpers = np.argsort(-backing, kind="stable")[:_MOST_BACKUPS].tolist()
        inside = own.sum() * evaluation.free[unit]
        briefs.append(
            Brief(
                calls_share=float(own.sum()),
                backups=tuple(h for h in helpers if backing[h] > _LEAST_BACKUP_SHARE * own.sum()),
                outside_share=float(max(1 - inside / answered[unit], 0)) if answered[unit] else 0.0,
            )
        )
    return tuple(briefs)


def _answered(rank: Ints, busy: Floats, shares: Floats) -> Floats:
    """By unit: its share of all calls, from Larson's corrected product of the busy shares ahead."""
    answered, asked = np.zeros(len(busy)), shares.copy()
    steps = correction_steps(len(busy), _offered_load(busy))
    for units, step in zip(np.argsort(rank, axis=0), steps, strict=True):
        answered += np.bincount(units, asked * (1 - busy[units]), len(busy))
        asked *= busy[units] * step
    return answered


def _offered_load(busy: Floats) -> float:
    """The load under which Erlang's loss system carries this much."""
    load = carried = float(busy.sum())
    for _ in range(50):
        load = carried / (1 - erlang_loss(len(busy), load))
    return load
