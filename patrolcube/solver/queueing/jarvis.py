"""Jarvis's approximation to the hypercube model. Numbers in brackets are the paper's equations.

Down a corner's dispatch order, `asked` is `Q(k)` times the busy shares of the `k` units ahead:
the chance that a call comes to this unit, supposing that it is free.
"""

from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats
from patrolcube.solver.compiled import kernel
from patrolcube.solver.queueing.dispatch import Dispatch
from patrolcube.solver.queueing.erlang import correction_steps, erlang_loss

MAX_ROUNDS = 500
_MOST_BUSY = 1 - 1e-9
_NEGLIGIBLE = 1e-12


class Calls(NamedTuple):
    shares: Floats
    per_min: float
    on_scene_min: float


class Workload(NamedTuple):
    busy: Floats
    service_min: float
    rounds: int


@kernel
def first_guess(dispatch: Dispatch, calls: Calls) -> Workload:
    """Every call is answered by its nearest unit [3, 4]."""
    work = np.zeros(dispatch.order.shape[1])
    for corner in range(len(calls.shares)):
        service_min = dispatch.minutes[corner, 0] + calls.on_scene_min
        work[dispatch.order[corner, 0]] += calls.shares[corner] * service_min
    return Workload(_busy_shares(work, calls.per_min, work.sum()), work.sum(), 0)


@kernel
def settle(dispatch: Dispatch, calls: Calls, start: Workload, tolerance: float) -> Workload:
    """Iterate until neither a busy share nor the mean service time moves, or `MAX_ROUNDS`."""
    busy, service_min = start.busy, start.service_min
    for rounds in range(1, MAX_ROUNDS + 1):
        steps = correction_steps(len(busy), calls.per_min * service_min)
        work, travel_min = _offer_calls(dispatch, calls, busy, steps)
        new_service_min = travel_min + calls.on_scene_min
        new_busy = _busy_shares(work, calls.per_min, new_service_min)
        moved = max(np.abs(new_busy - busy).max(), abs(new_service_min - service_min))
        busy, service_min = new_busy, new_service_min
        if moved < tolerance:
            break
    return Workload(busy, service_min, rounds)


@kernel
def _offer_calls(
    dispatch: Dispatch, calls: Calls, busy: Floats, steps: Floats
) -> tuple[Floats, float]:
    """Each unit's `V` [5] per call, and the mean travel time [6-8]."""
    order, minutes = dispatch
    work = np.zeros(len(busy))
    free = 1 - busy
    travel_min = 0.0
    for corner in range(len(order)):
        share = calls.shares[corner]
        if share == 0:
            continue
        asked, answered, travelled = share, 0.0, 0.0
        negligible = share * _NEGLIGIBLE
        for rank in range(len(busy)):
            unit, trip_min = order[corner, rank], minutes[corner, rank]
            work[unit] += asked * (trip_min + calls.on_scene_min)
            answered += asked * free[unit]
            travelled += asked * free[unit] * trip_min
            asked *= busy[unit] * steps[rank]
            if asked < negligible:
                break
        travel_min += share * travelled / answered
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
def corner_figures(
    dispatch: Dispatch,
    metres: Floats,
    workload: Workload,
    calls_per_min: float,
    t_max_min: float,
    paper_model: bool,
) -> tuple[Floats, Floats, Floats, Floats]:
    """By corner: mean travel time, expected metres [17], and reliability within T and 2T.

    `metres` is by unit and corner.
    """
    order, minutes = dispatch
    busy = workload.busy
    load = calls_per_min * workload.service_min
    steps = correction_steps(len(busy), load)
    not_lost = 1 - erlang_loss(len(busy), load)
    travel_min, expected_m, reliability, close_reliability = np.empty((4, len(order)))
    near_min, close_min = np.float32(t_max_min), np.float32(2 * t_max_min)
    for corner in range(len(order)):
        asked, answered, travelled, distance, near, close = 1.0, 0.0, 0.0, 0.0, 0.0, 0.0
        for rank in range(len(busy)):
            unit, trip_min = order[corner, rank], minutes[corner, rank]
            answers = asked * (1 - busy[unit])  # [6]
            answered += answers
            travelled += answers * trip_min
            distance += answers * metres[unit, corner]
            so_far = 1 - asked * busy[unit] if paper_model else answered  # [25]
            near = so_far if trip_min <= near_min else near
            close = so_far if trip_min <= close_min else close
            asked *= busy[unit] * steps[rank]
            if asked < _NEGLIGIBLE:
                break
        scale = 1.0 if paper_model else not_lost / answered  # [7]
        travel_min[corner] = travelled / answered
        expected_m[corner] = distance
        reliability[corner] = max(near * scale, 0.0)
        close_reliability[corner] = max(close * scale, 0.0)
    return travel_min, expected_m, reliability, close_reliability
