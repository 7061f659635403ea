"""Larson's hypercube model, with each unit's service rate taken from its own mix of calls."""

from dataclasses import replace

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.queueing.hypercube import add_subsets, superset_sums, sweep
from patrolcube.solver.queueing.system import LEAST_SERVICE_MIN, QueueingSystem
from patrolcube.solver.units import Plan
from patrolcube.wording.words import tr

MAX_EXACT_UNITS = 20
_MAX_ROUNDS = 1000
_TOLERANCE = 1e-7
_LEAST_CALLS_PER_MIN = 1e-9  # below this, the chance that 20 units are busy would underflow


def require_exact_size(units: int) -> None:
    if units > MAX_EXACT_UNITS:
        raise InputError(
            tr(
                "The exact model takes up to {most} units, and here are {units}. "
                "Use the simulation (--method simulation).",
                most=MAX_EXACT_UNITS,
                units=units,
            )
        )


def evaluate_exactly(problem: Problem, plan: Plan, *, stop: Stop = never) -> Evaluation:
    """Solve the balance equations of a plan. Raises CancelledError once `stop` is true."""
    require_exact_size(len(plan))
    system = QueueingSystem(problem, plan)
    if system.calls_per_min < _LEAST_CALLS_PER_MIN:
        return system.idle_figures(Method.EXACT)
    if system.overloaded:
        return system.overloaded_figures(Method.EXACT)
    cube = _Hypercube(system, stop)
    for _ in range(_MAX_ROUNDS):
        raise_on(stop)
        if (moved := cube.iterate()) < _TOLERANCE:
            break
    return replace(cube.figures(), converged=moved < _TOLERANCE)


class _Hypercube:
    def __init__(self, system: QueueingSystem, stop: Stop) -> None:
        self._system, zones = system, system.zones
        self._units = units = zones.order.shape[1]
        self._prefixes = _prefix_states(zones.order)
        self._layer = np.bitwise_count(np.arange(1 << units))

        # A call goes to a unit in every state that holds all those ahead of it: a sum over subsets.
        self._dispatches = np.zeros((1 << units, units))
        np.add.at(self._dispatches, (self._prefixes[:, 1:], zones.order), zones.share[:, None])
        for bit in range(units):
            raise_on(stop)
            add_subsets(self._dispatches.reshape(-1), bit, units)

        self._chances = np.ones(1)
        for busy in np.clip(system.approximate.busy, 1e-6, 1 - 1e-6):
            self._chances = np.outer([1 - busy, busy], self._chances).ravel()
        self._busy = system.approximate.busy
        service_min = system.approximate.mean_travel_min + system.problem.request_on_scene_min
        self._observe(np.full(units, service_min))

    def iterate(self) -> float:
        """One round. Returns how far the furthest busy share moved."""
        busy, rates = self._busy, self._rates / self._system.calls_per_min
        sweep(self._chances, self._dispatches, rates, self._layer)
        self._observe(self._own_service_min())
        return float(np.abs(self._busy - busy).max())

    def figures(self) -> Evaluation:
        spare_per_min = max(self._rates.sum() - self._system.calls_per_min, 1e-12)
        return self._system.figures(
            Method.EXACT,
            all_busy_of=lambda orders: self._set_busy[_prefix_states(orders)],
            busy=self._busy,
            queue_split=self._rates,
            mean_wait_min=float(self._all_busy[0, -1] / spare_per_min),
            wait_within=lambda minutes: 1 - np.exp(-spare_per_min * minutes),
        )

    def _observe(self, service_min: Floats) -> None:
        """A queue leaves the loss system's states in proportion, and adds a geometric tail."""
        self._rates = 1 / np.maximum(service_min, LEAST_SERVICE_MIN)
        sums, queued = superset_sums(self._chances), 0.0
        if self._system.calls_wait:
            load = min(self._system.calls_per_min / self._rates.sum(), 1 - 1e-9)
            queued = sums[-1] * load / (1 - load)
        self._set_busy = (sums + queued) / (sums[0] + queued)  # by set of units: all are busy
        self._all_busy = self._set_busy[self._prefixes]
        self._busy = self._set_busy[1 << np.arange(self._units)]

    def _own_service_min(self) -> Floats:
        system, zones = self._system, self._system.zones
        answered = np.maximum(-np.diff(self._all_busy), 0)
        calls = np.bincount(zones.order.ravel(), (answered * zones.share[:, None]).ravel())
        travel_min = np.bincount(zones.order.ravel(), (answered * zones.weighted_min).ravel())
        # The trace of queued calls where none wait gives a rate to a unit that is never asked.
        queued = self._rates / self._rates.sum() * self._all_busy[0, -1] * system.calls_wait + 1e-14
        work_min = (
            travel_min
            + calls * system.problem.request_on_scene_min
            + queued * system.queued_service_min
        )
        return work_min / (calls + queued)


def _prefix_states(orders: Ints) -> Ints:
    """By order and `k`: the state in which just its first `k` units are busy."""
    return np.pad(np.cumsum(1 << orders.astype(np.int64), axis=1), [(0, 0), (1, 0)])
