"""Make up a station for the sample town: its posts, its breaks, and weeks of its call log.

Nothing here describes the real Coquimbo or its police. The calls are served by PatrolCube's own
simulator, under rules that are slower than the plain model's, as real ones are, so that a fit has
something to find.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

import numpy as np
from scipy.cluster.vq import kmeans2

from patrolcube.io.sample import CALL_TYPES
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.call_log import HOUR_S, CallLog, Precision, UnitsSent
from patrolcube.solver.call_options import type_name
from patrolcube.solver.hours import WEEK_HOURS
from patrolcube.solver.numbering import reading_order
from patrolcube.solver.priority import Priority
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.dispatch import Zones
from patrolcube.solver.queueing.evaluator import travel_minutes
from patrolcube.solver.queueing.simulation.calls import CallStream, drawn_at
from patrolcube.solver.queueing.simulation.duties import Duties
from patrolcube.solver.queueing.simulation.simulator import CallSet, Run, TravelTimes, run_calls
from patrolcube.solver.service import Service
from patrolcube.solver.shift import Break, DutyRules, Tour
from patrolcube.solver.units import Plan, Roster, make_plan

CALLS_BY_HOUR = (5, 4, 3, 2, 2, 2, 3, 5, 7, 7, 8, 8, 8, 8, 7, 7, 7, 8, 9, 9, 9, 8, 7, 6)
WEEKEND_MIDNIGHTS = (5 * 24, 6 * 24)
SUNDAY_MORNING = 6 * 24 + 10
HOT_SPOTS_PER_SHIFT = 3
HOT_SPOT_SHARE = 0.2
HOT_SPOT_RADIUS_M = 120.0
MEAL_MIN, MEAL_SITTINGS_MIN = 30, (195, 225, 255)
"""The sittings are from the start of a tour."""

OWN_ACTIVITY = (
    Priority("stop", 0.1, types=frozenset({"motorcycle", "car"})),
    Priority("check", 0.1, types=frozenset({"foot"}), on_scene_min=8),
)
"""Officers find it themselves. It is logged under the last priority."""
PRIORITIES = (
    Priority("1", 0.15, units_per_call=(4, 6), handling_min=0.7, start_min=0.5, speed=1.2),
    Priority("2", 0.35, units_per_call=(8, 2), handling_min=1.2, start_min=0.75),
    Priority("3", 0.50, handling_min=2, start_min=0.75),
)
RULES = Service(calls_wait=True, priorities=(*PRIORITIES, *OWN_ACTIVITY), scatter=0.2)
TYPES_BY_PRIORITY = (
    ("Assault", "Robbery"),
    ("Burglary", "Traffic accident", "Disturbance"),
    ("Theft", "Noise", "Suspicious person"),
    ("Traffic stop",),
    ("Business check",),
)


class Spell(NamedTuple):
    """Some whole weeks in which the station worked in one way."""

    monday: date
    weeks: int
    tours: Sequence[Tour]
    trip_factor: float = 1.0
    """What the time on the way is multiplied by."""


class Calls(NamedTuple):
    """Those from the public in the hours of one tour."""

    per_hour: float
    shares: Floats
    """By corner."""


def posts_among_homes(problem: Problem, roster: Roster, rng: np.random.Generator) -> Plan:
    """Each type shares out the residents among its units, and stands in the middle of them."""
    corner_xy = problem.network.corner_xy
    homes_xy = corner_xy[rng.choice(len(corner_xy), 5000, p=problem.shares)]
    types, corners = [], []
    for kind, count in roster.items():
        centres_xy, _ = kmeans2(homes_xy, count, minit="++", seed=rng)
        allowed = np.flatnonzero(problem.posts_for(kind))
        for centre_xy in centres_xy[reading_order(centres_xy)]:
            types.append(kind)
            corners.append(allowed[np.hypot(*(corner_xy[allowed] - centre_xy).T).argmin()])
    return make_plan(types, corners)


def at_station_houses(plan: Plan, houses: Plan) -> Plan:
    """With the vehicles waiting at the posts of `houses`. Foot patrol stays where it is."""
    return tuple(
        unit if unit.type == "foot" else replace(unit, corner=houses[n % len(houses)].corner)
        for n, unit in enumerate(plan)
    )


def meal_breaks(plan: Plan) -> Mapping[str, tuple[Break, ...]]:
    """The units take the sittings in turn."""
    sittings = [(Break(after_min, MEAL_MIN),) for after_min in MEAL_SITTINGS_MIN]
    return {unit.name: sittings[n % len(sittings)] for n, unit in enumerate(plan)}


def with_hot_spots(problem: Problem, rng: np.random.Generator) -> Floats:
    """Each corner's share of the calls: they follow the problem's, and a few hot spots."""
    corner_xy = problem.network.corner_xy
    busy = problem.shares * problem.posts_for("foot")
    spots = rng.choice(len(busy), HOT_SPOTS_PER_SHIFT, replace=False, p=busy / busy.sum())
    distance_m = np.linalg.norm(corner_xy - corner_xy[spots, None], axis=2)
    heat = np.exp(-((distance_m / HOT_SPOT_RADIUS_M) ** 2) / 2).sum(axis=0)
    return np.asarray((1 - HOT_SPOT_SHARE) * problem.shares + HOT_SPOT_SHARE * heat / heat.sum())


def make_up_log(
    town: Problem, spell: Spell, calls: Sequence[Calls], rng: np.random.Generator
) -> CallLog:
    """The log of these weeks. `calls` has an entry for each tour."""
    problem = replace(town, service=RULES)
    served = CallSet.of(problem, _draw(problem, spell, calls, rng), rng)
    requests = served.requests
    trip = spell.trip_factor * (requests.priority < len(PRIORITIES))
    requests = requests._replace(
        trip_offset_min=trip * requests.trip_offset_min, trip_factor=trip * requests.trip_factor
    )
    duties = Duties.of(spell.tours, spell.weeks, DutyRules(), problem.unit_types)
    minutes = travel_minutes(problem, duties.units)
    order = np.argsort(minutes.T, kind="stable").astype(np.uint16, order="C")
    zones = Zones(np.arange(len(order), dtype=np.uint32), order, np.zeros(0), np.zeros((0, 0)))
    run = run_calls(served._replace(requests=requests), duties, TravelTimes(minutes, zones))
    return _written_up(run, spell.monday, rng)


def _rhythm() -> Floats:
    """By hour of the week: lively on Friday and Saturday night, and quiet on Sunday morning."""

    def around(hour: int) -> Floats:
        return np.exp(-(((np.arange(WEEK_HOURS) + 0.5 - hour) / 3.5) ** 2))

    usual = np.tile(CALLS_BY_HOUR, 7) * (1 - 0.5 * around(SUNDAY_MORNING))
    return np.asarray(usual + 8 * sum(map(around, WEEKEND_MIDNIGHTS)))


def _draw(
    problem: Problem, spell: Spell, calls: Sequence[Calls], rng: np.random.Generator
) -> CallStream:
    """With just the number from the public that each tour's rate gives."""
    hours, parts = np.arange(spell.weeks * WEEK_HOURS), []
    for tour, (per_hour, shares) in zip(spell.tours, calls, strict=True):
        own = hours[tour.hours.by_minute[60 * (hours % WEEK_HOURS)]]
        weights, public = _rhythm()[own % WEEK_HOURS], round(per_hour * len(own))
        hour = rng.choice(own, 2 * public, p=weights / weights.sum())
        corner = rng.choice(len(shares), len(hour), p=shares).astype(np.int32)
        drawn = drawn_at(problem, 60 * (hour + rng.random(len(hour))), corner, rng)
        checks = drawn.priority == len(RULES.priorities) - 1  # made where foot patrol stands
        foot_posts = [unit.corner for unit in tour.plan if unit.type == "foot"]
        drawn.corner[checks] = rng.choice(foot_posts, checks.sum())
        enough = np.cumsum(drawn.priority < len(PRIORITIES)) <= public
        parts.append([column[enough] for column in drawn])
    stream = CallStream._make(map(np.concatenate, zip(*parts, strict=True)))
    stream = stream._replace(ready_min=stream.ready_min + stream.handling_min)
    return CallStream._make(column[np.argsort(stream.ready_min)] for column in stream)


def _written_up(run: Run, monday: date, rng: np.random.Generator) -> CallLog:
    """What a dispatcher would have recorded, to the second."""
    stream, is_own = run.calls.stream, run.calls.stream.priority >= len(PRIORITIES)
    called_s = np.floor(
        60 * (stream.ready_min + is_own * run.outcomes.wait_min - stream.handling_min)
    )
    call = np.repeat(np.arange(len(called_s)), stream.units_needed)
    dispatch_s = np.floor(60 * run.sent_min) - called_s[call]
    arrival_s = dispatch_s + np.round(60 * run.served.travel_min)
    clear_s = arrival_s + np.ceil(60 * run.calls.requests.on_scene_min)
    signs = tuple(dict.fromkeys(unit.name for unit in run.duties.units))
    sign = np.array([signs.index(unit.name) for unit in run.duties.units])[run.served.unit]

    by_time = np.argsort(called_s, kind="stable")
    call = np.argsort(by_time)[call]
    jobs = np.argsort(call, kind="stable")
    return CallLog(
        corner=stream.corner[by_time].astype(np.int64),
        time_s=called_s[by_time].astype(np.int64) + 24 * HOUR_S * (monday - date(1970, 1, 1)).days,
        precision=Precision.MINUTE,
        priority=np.minimum(stream.priority[by_time], len(PRIORITIES) - 1).astype(np.int64),
        priorities=tuple(kind.name for kind in PRIORITIES),
        on_scene_min=np.ceil(60 * stream.on_scene_min[by_time]) / 60,
        rows=len(by_time),
        units=UnitsSent(
            call=call[jobs],
            unit=sign[jobs],
            call_signs=signs,
            dispatch_s=dispatch_s[jobs],
            arrival_s=arrival_s[jobs],
            clear_s=clear_s[jobs],
        ),
        own_activity=is_own[by_time],
        call_type=_call_types(stream.priority[by_time], rng),
        call_types=tuple(map(type_name, CALL_TYPES)),
        made_up=True,
    )


def _call_types(priority: Ints, rng: np.random.Generator) -> Ints:
    return np.array([CALL_TYPES.index(rng.choice(TYPES_BY_PRIORITY[each])) for each in priority])
