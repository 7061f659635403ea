"""What each unit should know: its share of the calls, and its backups."""

from dataclasses import dataclass

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.queueing.erlang import correction_steps, erlang_loss
from patrolcube.solver.queueing.evaluator import dispatch_of
from patrolcube.solver.queueing.own_beat import beat_units
from patrolcube.solver.units import Unit
from patrolcube.words import tr

_LEAST_BACKUP_SHARE = 0.1
_MOST_BACKUPS = 3


@dataclass(frozen=True)
class Brief:
    calls_share: float
    """Of all calls, those that arise in its beat."""
    backups: tuple[int, ...]
    """The units that are next due for most of those calls, as positions in the plan."""
    outside_share: float
    """Of the calls that it answers, about how many are in other beats."""
    always_first: bool = True
    """False where beats are fixed, and a nearer unit goes first to some of its own."""


def spoken_name(unit: Unit) -> str:
    """For a sentence, in which a unit that is called only "3" would pass for a count."""
    return tr("Unit {name}", name=unit.name) if unit.name.isdecimal() else unit.name


def unit_briefs(evaluation: Evaluation) -> tuple[Brief, ...]:
    """A brief for each unit, in the order of the plan."""
    problem, rank = evaluation.problem, dispatch_of(evaluation.problem, evaluation.plan).rank
    beat = beat_units(problem, evaluation.plan, rank.argmin(axis=0))
    is_own = np.arange(len(rank))[:, None] == beat
    first_other = np.where(is_own, len(rank), rank).argmin(axis=0)
    answered = answering_shares(rank, 1 - evaluation.free) * problem.shares
    briefs = []
    for unit in range(len(rank)):
        own = problem.shares * is_own[unit]
        backing = np.bincount(first_other, own, len(rank)) * (np.arange(len(rank)) != unit)
        helpers = np.argsort(-backing, kind="stable")[:_MOST_BACKUPS].tolist()
        outside, total = answered[unit, ~is_own[unit]].sum(), answered[unit].sum()
        briefs.append(
            Brief(
                calls_share=float(own.sum()),
                backups=tuple(h for h in helpers if backing[h] > _LEAST_BACKUP_SHARE * own.sum()),
                outside_share=float(outside / total) if total else 0.0,
                always_first=not rank[unit, is_own[unit]].any(),
            )
        )
    return tuple(briefs)


def calls_answered(evaluation: Evaluation, unit: int) -> Floats:
    """By corner: about what share of all calls arise there and are answered by this unit."""
    rank = dispatch_of(evaluation.problem, evaluation.plan).rank
    return np.asarray(answering_shares(rank, 1 - evaluation.free)[unit] * evaluation.problem.shares)


def answering_shares(rank: Ints, busy: Floats) -> Floats:
    """By unit and corner: its share of the answered calls, by Larson's corrected product."""
    answered, asked = np.zeros(rank.shape), np.ones(rank.shape[1])
    steps = correction_steps(len(busy), _offered_load(busy))
    for units, step in zip(np.argsort(rank, axis=0), steps, strict=True):
        answered[units, np.arange(len(units))] = asked * (1 - busy[units])
        asked *= busy[units] * step
    return np.asarray(answered / answered.sum(axis=0).clip(min=1e-300))


def _offered_load(busy: Floats) -> float:
    """The load under which Erlang's loss system carries this much."""
    load = carried = float(busy.sum())
    for _ in range(50):
        load = carried / (1 - erlang_loss(len(busy), load))
    return load
