"""Jarvis's approximation to the hypercube model. Numbers in brackets are the paper's equations.

Down a dispatch order, `asked` is `Q(k)` times the busy shares of the `k` units ahead: the chance
that a call comes to this unit, supposing that it is free.
"""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.dispatch import Dispatch, Zones
from patrolcube.solver.queueing.erlang import correction_steps, erlang_loss

MAX_ROUNDS = 500
_MOST_BUSY = 1 - 1e-9
_NEGLIGIBLE = 1e-10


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
    """By unit and zone: `f` before it is scaled [6]."""
    total: Floats
    """By zone: the sum of `by_unit`."""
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
            if asked < _NEGLIGIBLE:
                break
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
def who_answers(zones: Zones, calls: Calls, workload: Workload, paper_model: bool) -> Answers:
    busy, load = workload.busy, calls.per_min * workload.service_min
    units, (zone_count, depth) = len(busy), zones.order.shape
    steps, not_lost = correction_steps(units, load), 1 - erlang_loss(units, load)
    by_unit, total = np.zeros((units, zone_count)), np.empty(zone_count)
    reliability = np.zeros((zone_count, depth + 1))
    for zone in range(zone_count):
        asked, answered = 1.0, 0.0
        for rank in range(depth):
            unit = zones.order[zone, rank]
            by_unit[unit, zone] = asked * (1 - busy[unit])
            answered += asked * (1 - busy[unit])
            by_the_paper = max(1 - asked * busy[unit], 0.0)  # [25]
            reliability[zone, rank + 1] = by_the_paper if paper_model else answered
            asked *= busy[unit] * steps[rank]
            if asked < _NEGLIGIBLE:
                for in_reach in range(rank + 2, depth + 1):
                    reliability[zone, in_reach] = 1.0 if paper_model else answered
                break
        total[zone] = answered
        if not paper_model:
            for in_reach in range(depth + 1):
                reliability[zone, in_reach] *= not_lost / answered  # [7]
    return Answers(by_unit, total, reliability)


@kernel
def expected_trips(dispatch: Dispatch, zones: Zones, answers: Answers) -> tuple[Floats, Floats]:
    """By corner: the mean travel time, and the expected metres of [17]."""
    zone, corners = zones.of_corner, len(zones.of_corner)
    travel_min, expected_m = np.zeros(corners), np.zeros(corners)
    for unit in range(len(dispatch.minutes)):
        for corner in range(corners):
            answered = answers.by_unit[unit, zone[corner]]
            travel_min[corner] += answered * dispatch.minutes[unit, corner]
            expected_m[corner] += answered * dispatch.metres[unit, corner]
    for corner in range(corners):
        travel_min[corner] /= answers.total[zone[corner]]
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
