"""Make up four weeks of calls for the sample town, and the posts from which they were answered.

Nothing here describes the real Coquimbo or its police. The made-up station is slower than the
plain model, as real ones are, so that a fit has something to find.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.cluster.vq import kmeans2

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.call_log import HOUR_S, CallLog, Precision, UnitsSent
from patrolcube.solver.numbering import reading_order
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.evaluator import travel_minutes
from patrolcube.solver.shift import Tour
from patrolcube.solver.units import Plan, Roster, make_plan

FIRST_DAY_S = int(np.datetime64("2025-03-03", "s").astype(np.int64))
DAYS = 28
CALLS_BY_HOUR = (5, 4, 3, 3, 2, 3, 4, 6, 7, 7, 8, 8, 8, 8, 7, 7, 7, 8, 8, 9, 9, 8, 7, 6)
OWN_ACTIVITY_PER_HOUR = 1.0
HOT_SPOTS_PER_SHIFT = 3
HOT_SPOT_SHARE = 0.2
HOT_SPOT_RADIUS_M = 120.0
PRIORITIES = ("1", "2", "3")
PRIORITY_SHARES = (0.15, 0.35, 0.5)
HANDLING_S = (40, 70, 120)
BACKUP_SHARES = (0.6, 0.2, 0.0)
"""These three are by priority."""
START_S = 45


def todays_posts(problem: Problem, roster: Roster, rng: np.random.Generator) -> Plan:
    """Each type shares out the residents among its units, and stands in the middle of them."""
    corner_xy = problem.network.corner_xy
    homes_xy = corner_xy[rng.choice(len(corner_xy), 5000, p=problem.shares)]
    types, corners = [], []
    for type_name, count in roster.items():
        centres_xy, _ = kmeans2(homes_xy, count, minit="++", seed=rng)
        allowed = np.flatnonzero(problem.posts_for(type_name))
        for centre_xy in centres_xy[reading_order(centres_xy)]:
            types.append(type_name)
            corners.append(allowed[np.hypot(*(corner_xy[allowed] - centre_xy).T).argmin()])
    return make_plan(types, corners)


def make_up_log(problem: Problem, shifts: Sequence[Tour], rng: np.random.Generator) -> CallLog:
    """Calls that follow `problem.demand` and a few hot spots, answered from each kept plan."""
    per_hour = np.tile(CALLS_BY_HOUR, DAYS) + OWN_ACTIVITY_PER_HOUR
    hour = np.repeat(np.arange(len(per_hour)), rng.poisson(per_hour))
    time_s = FIRST_DAY_S + np.sort(hour * HOUR_S + rng.integers(HOUR_S, size=len(hour)))
    own = rng.random(len(hour)) < OWN_ACTIVITY_PER_HOUR / per_hour[hour]
    priority = rng.choice(len(PRIORITIES), len(hour), p=PRIORITY_SHARES)
    priority[own] = len(PRIORITIES) - 1
    on_scene_s = 30 + np.round(rng.exponential(60 * problem.on_scene_min - 30, len(hour)))
    shift_of_call = np.argmax([shift.hours.hold(time_s) for shift in shifts], axis=0)
    corner = np.zeros(len(hour), np.int64)
    for index in range(len(shifts)):
        calls = shift_of_call == index
        shares = _with_hot_spots(problem, rng)
        corner[calls] = rng.choice(len(shares), calls.sum(), p=shares)
    log = CallLog(
        corner=corner,
        time_s=time_s,
        precision=Precision.MINUTE,
        priority=priority,
        priorities=PRIORITIES,
        on_scene_min=on_scene_s / 60,
        rows=len(hour),
        own_activity=own,
        made_up=True,
    )
    plans = [shift.today for shift in shifts]
    return replace(log, units=_answer(log, problem, plans, shift_of_call, rng))


def _with_hot_spots(problem: Problem, rng: np.random.Generator) -> Floats:
    """Each corner's share of the calls."""
    corner_xy = problem.network.corner_xy
    busy = problem.shares * problem.posts_for("foot")
    spots = rng.choice(len(busy), HOT_SPOTS_PER_SHIFT, replace=False, p=busy / busy.sum())
    distance_m = np.linalg.norm(corner_xy - corner_xy[spots, None], axis=2)
    heat = np.exp(-((distance_m / HOT_SPOT_RADIUS_M) ** 2) / 2).sum(axis=0)
    return np.asarray((1 - HOT_SPOT_SHARE) * problem.shares + HOT_SPOT_SHARE * heat / heat.sum())


def _answer(
    log: CallLog,
    problem: Problem,
    plans: Sequence[Plan],
    shift_of_call: Ints,
    rng: np.random.Generator,
) -> UnitsSent:
    """The nearest free unit goes or, if none is free, the first to clear."""
    assert log.own_activity is not None
    signs = tuple(dict.fromkeys(unit.name for plan in plans for unit in plan))
    on_duty = [np.array([signs.index(unit.name) for unit in plan]) for plan in plans]
    route_s = [60 * travel_minutes(problem, plan) for plan in plans]
    free_at_s = np.zeros(len(signs))
    rows = []
    for call, shift in enumerate(shift_of_call):
        time_s, priority, own = log.time_s[call], log.priority[call], log.own_activity[call]
        routes_s = route_s[shift][:, log.corner[call]]
        ready_s = 0 if own else rng.exponential(HANDLING_S[priority])
        dispatch_s = np.maximum(free_at_s[on_duty[shift]] - time_s, ready_s)
        sent = 1 + (rng.random() < BACKUP_SHARES[priority])
        for unit in np.lexsort((routes_s, dispatch_s))[:sent]:
            trip_s = 0 if own else (START_S + routes_s[unit]) * rng.lognormal(0, 0.2)
            arrival_s = dispatch_s[unit] + trip_s
            clear_s = arrival_s + 60 * log.on_scene_min[call]
            free_at_s[on_duty[shift][unit]] = time_s + clear_s
            rows.append((call, on_duty[shift][unit], dispatch_s[unit], arrival_s, clear_s))
    calls, units, dispatched, arrived, cleared = np.round(rows).T.copy()
    return UnitsSent(
        call=calls.astype(np.int64),
        unit=units.astype(np.int64),
        call_signs=signs,
        dispatch_s=dispatched,
        arrival_s=arrived,
        clear_s=cleared,
    )
