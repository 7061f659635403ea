"""What a log tells where its call signs are those of the duties: speeds, types and reserves."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import UNPLACED
from patrolcube.solver.fit.stamps import FEWEST_VALUES, Stamps, plausible
from patrolcube.solver.hours import DAY_MIN, WEEK_MIN, minute_of_week
from patrolcube.solver.priority import PRIORITY_SETTINGS
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.evaluator import travel_minutes
from patrolcube.solver.service import Service
from patrolcube.solver.shift import Tour

NOT_IN_PLAN = -1
_LEAST_CORRELATION = 0.25
_ROUNDS = 6
_OUTLIER_DEVIATIONS = 4
_IQR_PER_DEVIATION = 1.349
_AS_GOOD_AS_NEVER = 0.1
"""Of how often a thing would happen without a rule against it."""


class Trips:
    """The log's jobs, each with the post that its call sign held at that moment.

    With `hands_over`, a unit leaves at the end of its tour, and another comes on. Without it,
    the one tour merely marks the hours that are looked at.
    """

    def __init__(
        self, stamps: Stamps, problem: Problem, tours: Sequence[Tour], *, hands_over: bool = True
    ) -> None:
        self.stamps, self._tours, jobs = stamps, tours, stamps.jobs
        self._hands_over = hands_over
        self.plan = plan = tuple(unit for tour in tours for unit in tour.plan)
        self.unit: Ints = np.full(len(jobs.call), NOT_IN_PLAN)
        """By job: an index into `plan`, which has the units of each tour in turn."""
        self._left_min = np.full(len(jobs.call), np.inf)
        """By job: from its dispatch until its unit's tour ends."""
        for time_s in (stamps.log.time_s[jobs.call], stamps.sent_s):  # the second prevails
            self._match_at(time_s)
        corner = stamps.log.corner[jobs.call]
        self._timed = (self.unit != NOT_IN_PLAN) & (corner != UNPLACED) & (stamps.trip_min > 0)
        self._timed &= ~stamps.is_own[jobs.call]
        routes = travel_minutes(replace(problem, service=Service()), plan)
        self._route_min = routes[self.unit, corner].astype(float)

    def _match_at(self, time_s: Ints) -> None:
        jobs, first = self.stamps.jobs, 0
        for tour in self._tours:
            places = {plain_call_sign(u.name): first + n for n, u in enumerate(tour.plan)}
            by_sign = [places.get(plain_call_sign(sign), NOT_IN_PLAN) for sign in jobs.call_signs]
            unit, hours = np.array([*by_sign, NOT_IN_PLAN])[jobs.unit], tour.hours
            own = np.flatnonzero((unit != NOT_IN_PLAN) & hours.hold(time_s))
            self.unit[own], first = unit[own], first + len(tour.plan)
            if self._hands_over and not tour.is_endless:
                ends_min = time_s[own] / 60 - (time_s[own] / 60 - hours.start_min) % DAY_MIN
                left_min = ends_min + hours.length_min - self.stamps.sent_s[own] / 60
                self._left_min[own] = left_min.clip(0)

    def overtime_min(self, jobs: Bools) -> float:
        """The minutes that these jobs ran beyond the ends of their tours."""
        return float((self._lasted_min - self._left_min)[jobs].clip(0).sum())

    @cached_property
    def _lasted_min(self) -> Floats:
        """By job. 0 where its stamps are missing or absurd."""
        job_min = self.stamps.job_min
        return np.where(job_min <= plausible(job_min).max(initial=0), job_min, 0)

    @property
    def start_from_posts(self) -> bool:
        """Whether the logged trips seem to start from the posts of these tours."""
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
        for free in range(1, self._past_briefing.max()):
            came, went = (np.sum((found > 0) & (found <= free)) for found in (on_call, on_dispatch))
            if came >= FEWEST_VALUES / 2 and went <= _AS_GOOD_AS_NEVER * came:
                reserve = free
        return reserve

    def _free(self, at_min: Floats) -> Ints:
        """How many units were on duty and on no job just before each of these moments.

        Those on a break count, since no log tells when it really began.
        """
        stamps = self.stamps
        known = (self.unit != NOT_IN_PLAN) & ~np.isnan(stamps.sent_min)
        began = stamps.log.time_s[stamps.jobs.call[known]] / 60 + stamps.sent_min[known]
        ended = began + np.minimum(self._lasted_min, self._left_min)[known]
        instant = 3 / 60  # a unit that clears within a few seconds was free for the call
        busy = np.sort(began).searchsorted(at_min - instant)
        on_duty = self._past_briefing[minute_of_week((60 * (at_min + instant)).astype(np.int64))]
        return np.asarray(on_duty - busy + np.sort(ended).searchsorted(at_min + instant))

    @cached_property
    def _past_briefing(self) -> Ints:
        """By minute of the week: the units that are on duty, and out of their briefing."""
        if not self._hands_over:
            return np.full(WEEK_MIN, len(self.plan))
        units = np.zeros(WEEK_MIN, int)
        for tour in self._tours:
            into_min = (np.arange(WEEK_MIN) - tour.hours.start_min) % DAY_MIN
            units += len(tour.plan) * (tour.hours.by_minute & (into_min >= tour.briefing_min))
        return units


def log_deviation(logarithms: Floats) -> float:
    """A standard deviation that outliers do not sway."""
    lower, upper = np.quantile(logarithms, [0.25, 0.75])
    return float(upper - lower) / _IQR_PER_DEVIATION


def plain_call_sign(call_sign: str) -> str:
    """Without case, spaces or dashes, so that "P-1" is "p1"."""
    return "".join(filter(str.isalnum, call_sign.casefold()))
