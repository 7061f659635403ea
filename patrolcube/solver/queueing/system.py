"""What the exact model and the simulation share: the system going in, and the figures out."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.beat_plan import NOBODY
from patrolcube.solver.evaluation import Evaluation, Method, Waiting
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.dispatch import count_in_reach, find_zones, zones_in_reach_first
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.queueing.jarvis import answered_within, expected_trips
from patrolcube.solver.units import Plan

LEAST_SERVICE_MIN = 1e-4
"""A call at a unit's own corner, with no time on scene, would make its rate infinite."""


class QueueingSystem:
    """A plan as a queueing system: its servers, dispatch orders and call rate."""

    def __init__(self, problem: Problem, plan: Plan) -> None:
        evaluator = Evaluator(problem)
        self.problem = problem
        self.approximate = evaluator(plan)
        self.dispatch = evaluator.dispatch
        self.zones = find_zones(self.dispatch, problem.shares, len(plan))
        self.calls_per_min = problem.requests_per_min
        self.calls_wait = problem.service.calls_wait
        by_unit = np.bincount(self.zones.order.ravel(), self.zones.weighted_min.ravel())
        self.queued_service_min = np.maximum(
            by_unit + problem.request_on_scene_min, LEAST_SERVICE_MIN
        )
        """By unit. A call that has waited goes to whoever comes free, however far away."""

    @property
    def queue_load(self) -> float:
        """Calls over the rate at which a standing queue is cleared; 0 where none waits."""
        return self.calls_wait * self.calls_per_min / float((1 / self.queued_service_min).sum())

    @property
    def overloaded(self) -> bool:
        return self.queue_load >= 1

    def idle_figures(self, method: Method) -> Evaluation:
        """With no calls at all, the approximation is exact."""
        waiting = Waiting(share=0.0, mean_min=0.0) if self.calls_wait else None
        return replace(self.approximate, method=method, waiting=waiting)

    def overloaded_figures(self, method: Method) -> Evaluation:
        """Nobody is ever free, and each unit takes calls from the queue as fast as it can."""
        return self.figures(
            method,
            all_busy_of=lambda orders: np.ones((len(orders), orders.shape[1] + 1)),
            busy=np.ones(len(self.queued_service_min)),
            queue_split=1 / self.queued_service_min,
            mean_wait_min=None,
            wait_within=np.zeros_like,
        )

    def figures(
        self,
        method: Method,
        *,
        all_busy_of: Callable[[Ints], Floats],
        busy: Floats,
        queue_split: Floats,
        mean_wait_min: float | None,
        wait_within: Callable[[Floats], Floats],
    ) -> Evaluation:
        """Turn the probabilities of the system's states into an evaluation.

        `all_busy_of` gives, by order of units and `k`, the chance that its first `k` are all busy.
        `queue_split` is how the units share out the calls that wait, on any scale.
        `wait_within` gives the share of those calls that wait at most so many minutes.
        """
        dispatch, zones, all_busy = self.dispatch, self.zones, all_busy_of(self.zones.order)
        full, t_max_min = float(all_busy[0, -1]), float(self.problem.targets.t_max_min)
        zone_count, units = zones.order.shape
        at_once = np.empty((units, zone_count))
        np.put_along_axis(at_once, zones.order.T, np.maximum(-np.diff(all_busy), 0).T, axis=0)
        by_unit = at_once.astype(np.float32)
        # The trace where calls are lost keeps travel times finite if next to none is answered.
        by_unit += (full if self.calls_wait else 1e-20) * (queue_split / queue_split.sum())[:, None]
        by_unit /= by_unit.sum(axis=0, dtype=float)
        lost = 0.0 if self.calls_wait else full
        answered = np.full(zone_count, 1 - lost)
        travel_min, expected_m = expected_trips(dispatch, zones, by_unit, answered)
        reached = np.minimum(answered_within(t_max_min, dispatch, zones, at_once), 1)
        if self.calls_wait:  # a call that waits is still in time if the unit that clears is near
            for share, minutes in zip(queue_split, self.dispatch.minutes, strict=True):
                in_time = wait_within(np.maximum(t_max_min - minutes, 0))
                reached = reached + full * share / queue_split.sum() * in_time

        def reliability(limit_min: float) -> Floats:
            counts, leading = count_in_reach(dispatch, limit_min)
            led = zones if leading else zones_in_reach_first(dispatch, limit_min, units)
            chances = all_busy if leading else all_busy_of(led.order)
            return np.asarray(np.clip(1 - chances[led.of_corner, counts], 0, 1))

        return replace(
            self.approximate,
            method=method,
            converged=True,
            lost_share=lost,
            busy=busy,
            travel_min=travel_min,
            expected_m=expected_m,
            reliability=reliability(t_max_min),
            reached=reached,
            close_reliability=reliability(2 * t_max_min),
            own_unit_share=self._own_unit_share(by_unit),
            waiting=Waiting(share=full, mean_min=mean_wait_min) if self.calls_wait else None,
        )

    def _own_unit_share(self, by_unit: Floats) -> float | None:
        """`by_unit` is by unit and zone: its share of the answered calls."""
        if not self.problem.beat_plan:
            return None
        own = self.problem.beat_plan.own_unit(self.approximate.plan)
        return float(by_unit[own, self.zones.of_corner] * (own != NOBODY) @ self.problem.shares)
