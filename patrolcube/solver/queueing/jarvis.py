"""Jarvis's approximation to the hypercube model. Numbers in brackets are the paper's equations.

Down a dispatch order, `asked` is `Q(k)` times the busy shares of the `k` units ahead: the chance
that a call comes to this unit, supposing that it is free.
"""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.dispatch import (
    Dispatch,
    Zones,
    count_in_reach,
    find_zones,
    zones_in_reach_first,
)
from patrolcube.solver.queueing.erlang import busy_ratios, correction_steps, erlang_loss

MAX_ROUNDS = 500
LEAST_DEPTH = 5
_MOST_BUSY = 1 - 1e-9
_NEGLIGIBLE = 1e-9


class Calls(NamedTuple):
    """A stream of one-unit calls that keeps the units as busy as calls and other duties do."""

    per_min: float
    on_scene_min: float
    duty_share: float = 0.0
    duty_min: float = 0.0
    """The part of `on_scene_min` that stands for other duties, which fall on all units alike."""


class Workload(NamedTuple):
    busy: Floats
    service_min: float
    rounds: int


class Fractions(NamedTuple):
    """The fraction of each zone's calls that each unit answers, and what that came from."""

    by_unit: Floats
    """By unit and zone: its share of the answered calls."""
    total: Floats
    """By zone: the sum of `f` before it is scaled."""
    reliability: Floats
    """By zone and `k`: the chance that one of the first `k` units in its order is free."""
    load: float
    busy: Floats
    paper_model: bool


class Reach(NamedTuple):
    """By corner: how many units are within a time limit, and how often one of them is free."""

    units: Ints
    reliability: Floats


def initial_workload(dispatch: Dispatch, shares: Floats, calls: Calls) -> Workload:
    """The workloads if every call were answered by its first-due unit [3, 4]."""
    zones = find_zones(dispatch, shares, 1)
    by_zone = zones.weighted_min[:, 0] + zones.share * (calls.on_scene_min - calls.duty_min)
    work = np.bincount(zones.order[:, 0], by_zone, len(dispatch.rank)).astype(float)
    service_min = float(work.sum()) + calls.duty_min
    return Workload(_busy_shares(work, calls, service_min), service_min, 0)


@kernel
def solve_workload(
    dispatch: Dispatch,
    shares: Floats,
    calls: Calls,
    start: Workload,
    tolerance: float,
    negligible: float,
) -> tuple[Zones, Workload]:
    """Iterate from `start`, on the ranks that over a `negligible` share of calls reach."""
    while True:
        depth = _ranks_reached(start, calls, negligible)
        zones = find_zones(dispatch, shares, depth)
        start = _iterate(zones, calls, start, tolerance)
        if _ranks_reached(start, calls, 10 * negligible) <= depth:
            return zones, start


@kernel
def _iterate(zones: Zones, calls: Calls, start: Workload, tolerance: float) -> Workload:
    """Iterate until neither a busy share nor the mean service time moves, or `MAX_ROUNDS`."""
    busy, service_min, rounds, moved = start.busy, start.service_min, 0, np.inf
    while moved >= tolerance and rounds < MAX_ROUNDS:
        steps = correction_steps(len(busy), calls.per_min * service_min)
        work, travel_min = _offer_calls(zones, calls.on_scene_min - calls.duty_min, busy, steps)
        new_service_min = travel_min + calls.on_scene_min
        new_busy = _busy_shares(work, calls, new_service_min)
        moved = abs(new_service_min - service_min)
        for unit in range(len(busy)):
            moved = max(moved, abs(new_busy[unit] - busy[unit]))
        busy, service_min, rounds = new_busy, new_service_min, rounds + 1
    return Workload(busy, service_min, rounds)


@kernel
def _offer_calls(
    zones: Zones, on_scene_min: float, busy: Floats, steps: Floats
) -> tuple[Floats, float]:
    """Each unit's `V` [5] per call, and the mean travel time [6-8]."""
    work = np.zeros(len(busy))
    free, passes_on = np.empty(len(busy)), np.empty((zones.order.shape[1], len(busy)))
    for unit in range(len(busy)):  # a loop compiles far sooner than `np.outer`
        free[unit] = 1 - busy[unit]
        for rank in range(len(passes_on)):
            passes_on[rank, unit] = steps[rank] * busy[unit]
    travel_min = 0.0
    for zone in range(len(zones.order)):
        weighted_scene_min = zones.share[zone] * on_scene_min
        asked, answered, travelled = 1.0, 0.0, 0.0
        for rank in range(zones.order.shape[1]):
            unit = zones.order[zone, rank]
            weighted_min, answers = zones.weighted_min[zone, rank], asked * free[unit]
            work[unit] += asked * (weighted_min + weighted_scene_min)
            answered += answers
            travelled += answers * weighted_min
            asked *= passes_on[rank, unit]
        travel_min += travelled / answered
    return work, travel_min


@kernel
def _busy_shares(work: Floats, calls: Calls, service_min: float) -> Floats:
    """`(V + d) / (1 + V)`, rescaled to the load that Erlang says is carried (Larson 1975)."""
    load = calls.per_min * service_min
    carried = load * (1 - erlang_loss(len(work), load))
    busy = np.empty(len(work))
    for unit in range(len(work)):
        offered = calls.per_min * work[unit]
        busy[unit] = (offered + calls.duty_share) / (1 + offered)
    scale = carried / max(busy.sum(), 1e-300)
    for unit in range(len(work)):
        busy[unit] = min(busy[unit] * scale, _MOST_BUSY)
    return busy


@kernel
def _ranks_reached(workload: Workload, calls: Calls, negligible: float) -> int:
    """How far down a dispatch order more than a negligible share of calls can get."""
    busy = workload.busy
    ratios = busy_ratios(len(busy), calls.per_min * workload.service_min)
    unranked, all_busy, depth = busy.copy(), 1.0, 0
    mean = busy.mean()
    while depth < len(busy) and (depth < LEAST_DEPTH or all_busy > negligible):
        busiest = unranked.argmax()
        all_busy *= min(max(busy[busiest], mean) * ratios[depth], 1.0)
        unranked[busiest], depth = -1, depth + 1
    return depth


@kernel
def dispatch_fractions(zones: Zones, load: float, busy: Floats, paper_model: bool) -> Fractions:
    """Equations [6, 7, 25], from the offered `load` (erlangs) and each unit's `busy` share."""
    units, (zone_count, depth) = len(busy), zones.order.shape
    steps, not_lost = correction_steps(units, load), 1 - erlang_loss(units, load)
    by_unit, total = np.zeros((units, zone_count), np.float32), np.empty(zone_count)
    reliability, unscaled = np.zeros((zone_count, depth + 1)), np.empty(depth)
    for zone in range(zone_count):
        asked, answered = 1.0, 0.0
        for rank in range(depth):
            unit_busy = busy[zones.order[zone, rank]]
            unscaled[rank] = asked * (1 - unit_busy)  # [6]
            answered += unscaled[rank]
            by_the_paper = max(1 - asked * unit_busy, 0.0)  # [25]
            reliability[zone, rank + 1] = by_the_paper if paper_model else answered
            asked *= unit_busy * steps[rank]
        total[zone], scale = answered, 1.0 if paper_model else not_lost / answered  # [7]
        for rank in range(depth):
            by_unit[zones.order[zone, rank], zone] = unscaled[rank] / answered
            reliability[zone, rank + 1] *= scale
    return Fractions(by_unit, total, reliability, load, busy, paper_model)


@kernel
def expected_trips(
    dispatch: Dispatch, zones: Zones, by_unit: Floats, total: Floats
) -> tuple[Floats, Floats]:
    """By corner: the mean travel time, and the expected metres of [17]."""
    zone, corners = zones.of_corner, len(zones.of_corner)
    minutes, metres = np.zeros(corners, np.float32), np.zeros(corners, np.float32)
    answered = np.empty(corners, np.float32)
    for unit in range(len(dispatch.minutes)):
        for corner in range(corners):  # a loop of its own, so that the next one vectorises
            answered[corner] = by_unit[unit, zone[corner]]
        for corner in range(corners):
            minutes[corner] += answered[corner] * dispatch.minutes[unit, corner]
            metres[corner] += answered[corner] * dispatch.metres[unit, corner]
    travel_min, expected_m = np.empty(corners), np.empty(corners)
    for corner in range(corners):
        travel_min[corner] = minutes[corner]
        expected_m[corner] = metres[corner] * total[zone[corner]]
    return travel_min, expected_m


@kernel
def reach_within(limit_min: float, dispatch: Dispatch, zones: Zones, answers: Fractions) -> Reach:
    """Each corner's reliability: the chance that some unit within the limit is free."""
    (units, leading), depth = count_in_reach(dispatch, limit_min), zones.order.shape[1]
    if not leading:
        zones = zones_in_reach_first(dispatch, limit_min, depth)
        answers = dispatch_fractions(zones, answers.load, answers.busy, answers.paper_model)
    reliability = np.empty(len(units))
    for corner, zone in enumerate(zones.of_corner):
        reliability[corner] = answers.reliability[zone, min(units[corner], np.uint32(depth))]
    return Reach(units, reliability)


@kernel
def answered_within(limit_min: float, dispatch: Dispatch, zones: Zones, by_unit: Floats) -> Floats:
    """By corner: the sum of the fractions `by_unit` over the units within the limit."""
    within, limit = np.zeros(len(zones.of_corner)), np.float32(limit_min)
    for unit in range(len(dispatch.minutes)):
        for corner in range(len(within)):
            if dispatch.minutes[unit, corner] <= limit:
                within[corner] += by_unit[unit, zones.of_corner[corner]]
    return within


@kernel
def figures(
    dispatch: Dispatch,
    shares: Floats,
    calls: Calls,
    start: Workload,
    tolerance: float,
    t_max_min: float,
    paper_model: bool,
) -> tuple[Workload, Floats, Floats, Floats, Floats, Floats]:
    """The workload; then by corner: minutes, metres, reliability in T and 2T, and calls in time."""
    zones, workload = solve_workload(dispatch, shares, calls, start, tolerance, _NEGLIGIBLE)
    load = calls.per_min * workload.service_min
    answers = dispatch_fractions(zones, load, workload.busy, paper_model)
    travel_min, expected_m = expected_trips(dispatch, zones, answers.by_unit, answers.total)
    near = reach_within(t_max_min, dispatch, zones, answers)
    close = reach_within(2 * t_max_min, dispatch, zones, answers)
    in_time = answered_within(t_max_min, dispatch, zones, answers.by_unit)
    return workload, travel_min, expected_m, near.reliability, close.reliability, in_time
