"""What each unit should know: its share of the calls, and its backups."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import compress

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.beat_plan import NOBODY
from patrolcube.solver.districting.zone_map import zone_calls
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.erlang import correction_steps, erlang_loss
from patrolcube.solver.queueing.evaluator import beat_units, dispatch_of
from patrolcube.solver.queueing.simulation.serve import LOST
from patrolcube.solver.queueing.simulation.simulator import CallSet, run_plan
from patrolcube.solver.units import Plan, Unit
from patrolcube.wording.words import tr

_LEAST_BACKUP_SHARE = 0.1
_MOST_BACKUPS = 3
_CALLS_TALLIED = 200_000
_ALMOST_NONE, _OF_AN_EQUAL_SHARE = 0.02, 0.2
"""Shares of the calls. Among many units, even an equal share is small."""


@dataclass(frozen=True)
class Brief:
    calls_share: float
    """Of all calls, those that arise in its beat."""
    backups: tuple[int, ...]
    """The units that are next due for most of those calls, as positions in the plan."""
    outside_share: float
    """Of the calls that it answers, about how many are in other beats."""
    always_first: bool = True
    """False where some of its beat's calls go first to another: one nearer, or of another type."""
    may_answer: bool = True
    """False if the rules bar its type from every priority."""


def spoken_name(unit: Unit) -> str:
    """A unit's name for use in a sentence, where a bare "3" would pass for a count."""
    return tr("Unit {name}", name=unit.name) if unit.name.isdecimal() else unit.name


def unit_briefs(evaluation: Evaluation) -> tuple[Brief, ...]:
    """A brief for each unit, in the order of the plan."""
    problem, plan = evaluation.problem, evaluation.plan
    may_answer, takes_calls = problem.may_answer(plan), problem.takes_calls(plan)
    rank = np.where(takes_calls[:, None], dispatch_of(problem, plan).rank, len(plan))
    beat, first = beat_units(problem, plan, rank.argmin(axis=0)), rank.argmin(axis=0)
    backing, answered = _backing(problem, plan, rank, beat), calls_answered(evaluation)
    briefs = []
    for unit, calls_share in enumerate(beat_shares(problem, plan, beat)):
        is_own, total = beat == unit, answered[unit].sum()
        helpers = np.argsort(-backing[unit], kind="stable")[:_MOST_BACKUPS].tolist()
        least = _LEAST_BACKUP_SHARE * problem.shares[is_own].sum()
        briefs.append(
            Brief(
                calls_share=float(calls_share),
                backups=tuple(helper for helper in helpers if backing[unit, helper] > least),
                outside_share=float(answered[unit, ~is_own].sum() / total) if total else 0.0,
                always_first=bool(may_answer[:, unit].all() and (first[is_own] == unit).all()),
                may_answer=bool(takes_calls[unit]),
            )
        )
    return tuple(briefs)


def seldom_first_due(problem: Problem, plan: Plan) -> Plan:
    """The units that may answer calls, and yet are first due for almost none of them."""
    rank, first_due = dispatch_of(problem, plan).rank, np.zeros(len(plan))
    for share, may in zip(problem.service.shares, problem.may_answer(plan), strict=True):
        first = np.where(may[:, None], rank, len(plan)).argmin(axis=0)
        first_due += share * may * np.bincount(first, problem.shares, len(plan))
    least = min(_ALMOST_NONE, _OF_AN_EQUAL_SHARE / len(plan))
    return tuple(compress(plan, (first_due < least) & problem.takes_calls(plan)))


def beat_shares(problem: Problem, plan: Plan, beat: Ints) -> Floats:
    """By unit: its beat's share of the calls. `beat` is the unit of each corner.

    Fixed beats that are all on duty go by their zones' calls, as they did when they were balanced.
    """
    fixed, names = problem.beat_plan, [unit.name for unit in plan]
    if not (fixed and set(names) >= set(fixed.units)):
        return np.bincount(beat, problem.shares, len(plan)).astype(float)
    beat_of_zone = np.array(fixed.beat_of_zone)
    calls = zone_calls(problem, fixed.zoning) * (beat_of_zone != NOBODY)
    units = np.array([names.index(name) for name in fixed.units])[beat_of_zone]
    return np.bincount(units, calls, len(plan)) / (calls.sum() or 1.0)


def _backing(problem: Problem, plan: Plan, rank: Ints, beat: Ints) -> Floats:
    """By unit and backup: the share of all calls that are in its beat, with that one next due."""
    backing, is_other = np.zeros((len(plan), len(plan))), np.arange(len(plan))[:, None] != beat
    for share, may in zip(problem.service.shares, problem.may_answer(plan), strict=True):
        could_go = is_other & may[:, None]
        next_due = np.where(could_go, rank, len(plan)).argmin(axis=0)
        np.add.at(backing, (beat, next_due), share * problem.shares * could_go.any(axis=0))
    return backing


@lru_cache(maxsize=1)
def calls_answered(evaluation: Evaluation) -> Floats:
    """By unit and corner: about how many calls it goes to there, for each call in the town.

    Where calls were simulated, it is tallied from who is sent, backups and queued calls included.
    """
    problem, plan, run = evaluation.problem, evaluation.plan, evaluation.simulated
    if not (run and run.calls):
        rank = dispatch_of(problem, plan).rank
        return np.asarray(answering_shares(rank, 1 - evaluation.free) * problem.shares)
    calls = CallSet.steady(problem, _CALLS_TALLIED, run.seed)
    requests, served = calls.requests, run_plan(calls, plan).served
    sent, went = np.zeros((len(plan), len(problem.shares))), served.unit != LOST
    np.add.at(sent, (served.unit[went], requests.corner[went]), 1 / _CALLS_TALLIED)
    return sent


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
