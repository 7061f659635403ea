"""What a log tells where its call signs are those of a plan: speeds, types and reserves."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import UNPLACED
from patrolcube.solver.fit.stamps import FEWEST_VALUES, Stamps, plausible
from patrolcube.solver.priority import PRIORITY_SETTINGS
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.evaluator import travel_minutes
from patrolcube.solver.service import Service
from patrolcube.solver.units import Plan

NOT_IN_PLAN = -1
_LEAST_CORRELATION = 0.25
_ROUNDS = 6
_OUTLIER_DEVIATIONS = 4
_IQR_PER_DEVIATION = 1.349
_AS_GOOD_AS_NEVER = 0.1
"""Of how often a thing would happen without a rule against it."""


class Trips:
    """The log's jobs, each beside the unit of a plan that has its call sign."""

    def __init__(self, stamps: Stamps, problem: Problem, plan: Plan) -> None:
        self.stamps, self.plan, jobs = stamps, plan, stamps.jobs
        places = {plain_call_sign(unit.name): index for index, unit in enumerate(plan)}
        by_sign = [places.get(plain_call_sign(sign), NOT_IN_PLAN) for sign in jobs.call_signs]
        self.unit: Ints = np.array([*by_sign, NOT_IN_PLAN])[jobs.unit]
        corner = stamps.log.corner[jobs.call]
        self._timed = (self.unit != NOT_IN_PLAN) & (corner != UNPLACED) & (stamps.trip_min > 0)
        self._timed &= ~stamps.is_own[jobs.call]
        routes = travel_minutes(replace(problem, service=Service()), plan)
        self._route_min = routes[self.unit, corner].astype(float)

    @property
    def start_from_posts(self) -> bool:
        """Whether the logged trips seem to start from the posts of this plan."""
        return self.correlation >= _LEAST_CORRELATION

    @cached_property
    def correlation(self) -> float:
        """The rank correlation between the routes from the posts and the logged trips."""
        both = self._route_min[self._timed], self.stamps.trip_min[self._timed]
        if len(both[0]) < FEWEST_VALUES or not all(map(np.ptp, both)):
            return 0.0
        return float(np.corrcoef([values.argsort().argsort() for values in both])[0, 1])

    @property
    def matched_share(self) -> float:
        return float(np.mean(self.unit != NOT_IN_PLAN))

    def start_and_speed(self, calls: Bools) -> tuple[float, float, Floats] | None:
        """The start delay in minutes, the speed, and each trip's time over what those predict.

        Scatter multiplies a trip, so the line is fitted by least relative squares.
        """
        chosen = self._timed & calls[self.stamps.jobs.call]
        route_min, trip_min = self._route_min[chosen], self.stamps.trip_min[chosen]
        if len(trip_min) < FEWEST_VALUES:
            return None
        slowest, fastest = PRIORITY_SETTINGS["speed"].limits or (0, np.inf)
        predicted = (1 + route_min) * np.median(trip_min / (1 + route_min))
        for _ in range(_ROUNDS):
            errors = np.log(trip_min / predicted)
            fence = _OUTLIER_DEVIATIONS * log_deviation(errors) + 0.1
            usual = abs(errors - np.median(errors)) <= fence
            x, y, weight = route_min[usual], trip_min[usual], predicted[usual] ** -2.0
            x_mean, y_mean = np.average([x, y], axis=1, weights=weight)
            slope = weight @ ((x - x_mean) * y) / max(weight @ (x - x_mean) ** 2, 1e-12)
            slope = np.clip(min(slope, y_mean / max(x_mean, 1e-9)), 1 / fastest, 1 / slowest)
            start_min = max(y_mean - slope * x_mean, 0.0)
            predicted = np.maximum(start_min + slope * route_min, 0.1)
        return float(start_min), float(1 / slope), trip_min / predicted

    def answering_types(self, calls: Bools) -> frozenset[str]:
        """The unit types that answer these calls. Empty unless some type as good as never does."""
        known = (self.unit != NOT_IN_PLAN) & ~self.stamps.is_own[self.stamps.jobs.call]
        types = np.array([unit.type for unit in self.plan])[self.unit]
        own, on_duty = types[known & calls[self.stamps.jobs.call]], {u.type for u in self.plan}

        def barred(name: str) -> bool:
            expected = len(own) * np.mean(types[known] == name)
            return bool(
                expected >= FEWEST_VALUES and np.sum(own == name) < _AS_GOOD_AS_NEVER * expected
            )

        allowed = frozenset(name for name in on_duty if not barred(name))
        return allowed if allowed != on_duty else frozenset()

    def reserve(self, calls: Bools) -> int:
        """The most units that are free when such calls come, but hardly ever when one is sent."""
        stamps = self.stamps
        chosen = calls & ~np.isnan(stamps.wait_min)
        called_min = stamps.log.time_s[chosen] / 60
        on_call, on_dispatch = map(self._free, (called_min, called_min + stamps.wait_min[chosen]))
        reserve = 0
        for free in range(1, len(self.plan)):
            came, went = (np.sum((found > 0) & (found <= free)) for found in (on_call, on_dispatch))
            if came >= FEWEST_VALUES / 2 and went <= _AS_GOOD_AS_NEVER * came:
                reserve = free
        return reserve

    def _free(self, at_min: Floats) -> Ints:
        """How many of the plan's units were on no job just before each of these moments."""
        stamps = self.stamps
        known = (self.unit != NOT_IN_PLAN) & ~np.isnan(stamps.sent_min)
        began = stamps.log.time_s[stamps.jobs.call[known]] / 60 + stamps.sent_min[known]
        lasted, usual = stamps.job_min[known], plausible(stamps.job_min)
        ended = began + np.where(lasted <= usual.max(initial=0), lasted, 0)
        instant = 3 / 60  # a unit that clears within a few seconds was free for the call
        busy = np.sort(began).searchsorted(at_min - instant)
        return len(self.plan) - busy + np.sort(ended).searchsorted(at_min + instant)


def log_deviation(logarithms: Floats) -> float:
    """A standard deviation that outliers do not sway."""
    lower, upper = np.quantile(logarithms, [0.25, 0.75])
    return float(upper - lower) / _IQR_PER_DEVIATION


def plain_call_sign(call_sign: str) -> str:
    """Without case, spaces or dashes, so that "P-1" is "p1"."""
    return "".join(filter(str.isalnum, call_sign.casefold()))
