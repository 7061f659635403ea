"""A log's calls per hour for each hour of the week, smoothed no more than its size calls for."""

from dataclasses import replace
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter1d

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.from_calls.span import Span, observed_span, rate_per_hour
from patrolcube.solver.hours import WEEK_HOURS, hours_between, minute_of_week

_FIRST_HOUR_OF_THE_DAY = 5  # a Saturday night lasts into Sunday
_FOLDS = (0.5, 0.625, 0.75, 0.875, 1.0)
"""Each stretch between two of these shares of the log is foretold from all that came before it."""


class Smoother(NamedTuple):
    spread_h: float
    """The standard deviation by which each hour's calls are spread over their neighbours."""
    alike: float
    """From 0 to 1: how far all days are taken to have one shape, each at its own level."""


_SMOOTHERS = [
    Smoother(*each) for each in product((0, 0.5, 0.75, 1, 1.5, 2, 3), (0, 0.3, 0.6, 0.8, 1))
]
_FOR_A_SHORT_LOG = Smoother(1.5, 1)


def logged_rhythm(log: CallLog, in_area: Bools) -> Floats | None:
    """168 rates, whose mean is the log's. None unless it tells the time, and spans a day."""
    log = log.public
    span = observed_span(log) if log.is_timed else None
    if not span or span.hours < 24 or not (rate := rate_per_hour(log, in_area, span=span)):
        return None
    time_s = log.time_s[log.not_outside(in_area)]
    calls, hours = counted(time_s, span)
    rates = smoothed_rates(calls, hours, best_smoother(time_s, span))
    return np.asarray(rates * rate / np.average(rates, weights=hours))


def best_smoother(time_s: Ints, span: Span) -> Smoother:
    """The one by which earlier weeks best foretell later ones, by Poisson's likelihood."""
    if span.hours < 2 * WEEK_HOURS:
        return _FOR_A_SHORT_LOG
    cuts = [int(span.start_s + share * (span.end_s - span.start_s)) for share in _FOLDS]
    likelihood = np.zeros(len(_SMOOTHERS))
    for start_s, end_s in pairwise(cuts):
        earlier = counted(time_s, replace(span, end_s=start_s))
        calls, hours = counted(time_s, replace(span, start_s=start_s, end_s=end_s))
        for index, smoother in enumerate(_SMOOTHERS):
            expected = hours * smoothed_rates(*earlier, smoother) + 1e-9
            likelihood[index] += calls @ np.log(expected / expected.sum())
    return _SMOOTHERS[likelihood.argmax()]


def counted(time_s: Ints, span: Span) -> tuple[Floats, Floats]:
    """By hour of the week: the calls in the span, and how many such hours the log covers."""
    calls = np.bincount(minute_of_week(time_s[span.holds(time_s)]) // 60, minlength=WEEK_HOURS)
    ends = span.start_s, span.end_s
    gaps = sum(hours_between(*np.clip(gap, *ends)) for gap in span.gaps)
    return calls.astype(float), hours_between(*ends) - gaps


def smoothed_rates(calls: Floats, hours: Floats, smoother: Smoother) -> Floats:
    """By hour of the week. An hour that the log never covers takes its usual share of a day."""
    if smoother.spread_h:
        calls, hours = (
            gaussian_filter1d(x, smoother.spread_h, mode="wrap") for x in (calls, hours)
        )
    by_day, exposure = (np.roll(x, -_FIRST_HOUR_OF_THE_DAY).reshape(7, 24) for x in (calls, hours))
    shape = (by_day.sum(axis=0) + 0.5) / (
        exposure.sum(axis=0) + 0.5 * hours.sum() / max(calls.sum(), 1)
    )
    level = (by_day.sum(axis=1) + 1) / (exposure @ shape + 1)
    usual = np.roll(np.outer(level, shape).ravel(), _FIRST_HOUR_OF_THE_DAY)
    trust = (1 - smoother.alike) * np.minimum(hours, 1)
    return np.asarray(trust * calls / np.maximum(hours, 1e-9) + (1 - trust) * usual)
