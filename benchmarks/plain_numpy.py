"""Jarvis's approximation in plain vectorised NumPy: the kernels' yardstick for speed and truth."""

from math import factorial
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats
from patrolcube.solver.problem import Model, Problem


class Figures(NamedTuple):
    busy: Floats
    service_min: float
    mean_travel_min: float
    paper_objective_m: float
    reliability: Floats
    close_reliability: Floats


def correction(units: int, load: float) -> tuple[Floats, float]:
    """`Q` and `P_m` as equations [1, 2] print them. The factorials limit this to small fleets."""
    m, mean = units, load / units
    factorials = np.array([float(factorial(n)) for n in range(m + 1)])
    states = load ** np.arange(m + 1) / factorials
    idle, lost = states[[0, -1]] / states.sum()
    rank, k = np.arange(m)[:, None], np.arange(m)
    beyond = np.maximum(k - rank, 0)
    sums = ((k >= rank) * (m - k) * float(m) ** k * mean**beyond / factorials[beyond]).sum(axis=1)
    scale = factorials[m - k - 1] / (factorials[m] * (1 - lost) ** k)
    return sums * scale * idle / (1 - mean * (1 - lost)), lost


def evaluate(
    problem: Problem, minutes: Floats, metres: Floats, start: Figures | None = None
) -> Figures:
    """`minutes` and `metres` are by corner and unit."""
    shares, rate, units = problem.shares, problem.calls_per_hour / 60, minutes.shape[1]
    order = np.argsort(minutes, axis=1, kind="stable")
    minutes, metres = (np.take_along_axis(table, order, axis=1) for table in (minutes, metres))
    work = shares[:, None] * (minutes + problem.on_scene_min)
    busy = np.minimum(np.bincount(order[:, 0], rate * work[:, 0], units), 0.9)
    service_min = work[:, 0].sum()
    if start:
        busy, service_min = start.busy, start.service_min
    moved = np.inf
    while moved >= problem.tolerance:
        q, lost = correction(units, rate * service_min)
        ranked = busy[order]
        asked = np.ones_like(ranked)
        asked[:, 1:] = q[1:] * np.cumprod(ranked[:, :-1], axis=1)
        offered = rate * np.bincount(order.ravel(), (work * asked).ravel(), units)
        unscaled = asked * (1 - ranked)
        answers = unscaled / unscaled.sum(axis=1, keepdims=True)
        new_service_min = (work * answers).sum()
        new_busy = offered / (1 + offered)
        load = rate * new_service_min
        new_busy *= load * (1 - correction(units, load)[1]) / new_busy.sum()
        moved = max(np.abs(new_busy - busy).max(), abs(new_service_min - service_min))
        busy, service_min = np.minimum(new_busy, 1 - 1e-9), new_service_min

    def reliability(limit_min: float) -> Floats:
        within = minutes <= limit_min
        if problem.model == Model.RESPONSE:
            return (1 - lost) * (answers * within).sum(axis=1)
        count = within.sum(axis=1)
        all_busy = q[count - 1] * np.where(within, ranked, 1).prod(axis=1)
        return np.where(count > 0, np.maximum(1 - all_busy, 0), 0)

    near, close = (reliability(k * problem.targets.t_max_min) for k in (1, 2))
    objective_m = (shares * (near >= problem.targets.alpha)) @ (unscaled * metres).sum(axis=1)
    travel_min = service_min - problem.on_scene_min
    return Figures(busy, service_min, travel_min, objective_m, near, close)
