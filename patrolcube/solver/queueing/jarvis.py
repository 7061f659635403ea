"""Jarvis's approximation to the hypercube model. Numbers in brackets are the paper's equations.

Down a dispatch order, `asked` is `Q(k)` times the busy shares of the `k` units ahead: the chance
that a call comes to this unit, supposing that it is free.
"""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.dispatch import Dispatch, Zones, find_zones
from patrolcube.solver.queueing.erlang import correction_steps, crowding, erlang_loss

MAX_ROUNDS = 500
LEAST_DEPTH = 5
_MOST_BUSY = 1 - 1e-9


class Calls(NamedTuple):
    per_min: float
    on_scene_min: float


class Workload(NamedTuple):
    busy: Floats
    service_min: float
    rounds: int


class Answers(NamedTuple):
    """Who answers the calls of each zone."""

    by_unit: Floats
    """By unit and zone: its share of the answered calls."""
    total: Floats
    """By zone: the sum of `f` before it is scaled."""
    reliability: Floats
    """By zone and number of units in reach, from none to the zones' depth."""


class Reach(NamedTuple):
    """By corner: how many units are within a time limit, and how often one of them is free."""

    units: Ints
    reliability: Floats


@kernel
def first_guess(zones: Zones, calls: Calls, units: int) -> Workload:
    """Every call is answered by its nearest unit [3, 4]."""
    work = np.zeros(units)
    for zone, unit in enumerate(zones.order[:, 0]):
        work[unit] += zones.weighted_min[zone, 0] + zones.share[zone] * calls.on_scene_min
    return Workload(_busy_shares(work, calls.per_min, work.sum()), work.sum(), 0)


@kernel
def balance(
    dispatch: Dispatch,
    shares: Floats,
    calls: Calls,
    start: Workload,
    tolerance: float,
    negligible: float,
) -> tuple[Zones, Workload]:
    """Settle the workloads, on zones only as deep as more than a `negligible` share of calls go."""
    while True:
        depth = _ranks_reached(start, calls, negligible)
        zones = find_zones(dispatch, shares, depth)
        start = settle(zones, calls, start, tolerance)
        if _ranks_reached(start, calls, 10 * negligible) <= depth:
            return zones, start


@kernel
def settle(zones: Zones, calls: Calls, start: Workload, tolerance: float) -> Workload:
    """Iterate until neither a busy share nor the mean service time moves, or `MAX_ROUNDS`."""
    busy, service_min, rounds, moved = start.busy, start.service_min, 0, np.inf
    while moved >= tolerance and rounds < MAX_ROUNDS:
        steps = correction_steps(len(busy), calls.per_min * service_min)
        work, travel_min = _offer_calls(zones, calls.on_scene_min, busy, steps)
        new_service_min = travel_min + calls.on_scene_min
        new_busy = _busy_shares(work, calls.per_min, new_service_min)
        moved = max(np.abs(new_busy - busy).max(), abs(new_service_min - service_min))
        busy, service_min, rounds = new_busy, new_service_min, rounds + 1
    return Workload(busy, service_min, rounds)


@kernel
def _offer_calls(
    zones: Zones, on_scene_min: float, busy: Floats, steps: Floats
) -> tuple[Floats, float]:
    """Each unit's `V` [5] per call, and the mean travel time [6-8]."""
    work = np.zeros(len(busy))
    free, passes_on = 1 - busy, np.outer(steps[: zones.order.shape[1]], busy)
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
def _busy_shares(work: Floats, calls_per_min: float, service_min: float) -> Floats:
    """`V / (1 + V)`, rescaled to the load that Erlang says is carried (Larson 1975)."""
    load = calls_per_min * service_min
    carried = load * (1 - erlang_loss(len(work), load))
    busy = np.empty(len(work))
    for unit in range(len(work)):
        busy[unit] = calls_per_min * work[unit] / (1 + calls_per_min * work[unit])
    scale = carried / max(busy.sum(), 1e-300)
    for unit in range(len(work)):
        busy[unit] = min(busy[unit] * scale, _MOST_BUSY)
    return busy


@kernel
def _ranks_reached(workload: Workload, calls: Calls, negligible: float) -> int:
    """How far down a dispatch order more than a negligible share of calls can get."""
    busy = workload.busy
    crowd = crowding(len(busy), calls.per_min * workload.service_min)
    unranked, all_busy, depth = busy.copy(), 1.0, 0
    mean = busy.mean()
    while depth < len(busy) and (depth < LEAST_DEPTH or all_busy > negligible):
        busiest = unranked.argmax()
        all_busy *= min(max(busy[busiest], mean) * crowd[depth], 1.0)
        unranked[busiest], depth = -1, depth + 1
    return depth


@kernel
def who_answers(zones: Zones, calls: Calls, workload: Workload, paper_model: bool) -> Answers:
    busy, load = workload.busy, calls.per_min * workload.service_min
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
    return Answers(by_unit, total, reliability)


@kernel
def expected_trips(dispatch: Dispatch, zones: Zones, answers: Answers) -> tuple[Floats, Floats]:
    """By corner: the mean travel time, and the expected metres of [17]."""
    zone, corners = zones.of_corner, len(zones.of_corner)
    minutes, metres = np.zeros(corners, np.float32), np.zeros(corners, np.float32)
    answered = np.empty(corners, np.float32)
    for unit in range(len(dispatch.minutes)):
        for corner in range(corners):  # a loop of its own, so that the next one vectorises
            answered[corner] = answers.by_unit[unit, zone[corner]]
        for corner in range(corners):
            minutes[corner] += answered[corner] * dispatch.minutes[unit, corner]
            metres[corner] += answered[corner] * dispatch.metres[unit, corner]
    travel_min, expected_m = np.empty(corners), np.empty(corners)
    for corner in range(corners):
        travel_min[corner] = minutes[corner]
        expected_m[corner] = metres[corner] * answers.total[zone[corner]]
    return travel_min, expected_m


@kernel
def reach_within(limit_min: float, dispatch: Dispatch, zones: Zones, answers: Answers) -> Reach:
    units, limit = np.zeros(len(zones.of_corner), np.uint32), np.float32(limit_min)
    for unit in range(len(dispatch.minutes)):
        for corner in range(len(units)):
            units[corner] += dispatch.minutes[unit, corner] <= limit
    reliability, depth = np.empty(len(units)), np.uint32(zones.order.shape[1])
    for corner in range(len(units)):
        reliability[corner] = answers.reliability[
            zones.of_corner[corner], min(units[corner], depth)
        ]
    return Reach(units, reliability)


@kernel
def answered_within(limit_min: float, dispatch: Dispatch, zones: Zones, answers: Answers) -> Floats:
    """By corner: the share of its answered calls that go to a unit within the limit."""
    within, limit = np.zeros(len(zones.of_corner)), np.float32(limit_min)
    for unit in range(len(dispatch.minutes)):
        for corner in range(len(within)):
            if dispatch.minutes[unit, corner] <= limit:
                within[corner] += answers.by_unit[unit, zones.of_corner[corner]]
    return within
