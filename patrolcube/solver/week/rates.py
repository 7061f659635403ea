"""A station's calls per hour, for each hour of the week."""

from enum import StrEnum
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Floats
from patrolcube.solver.from_calls.rhythm import logged_rhythm
from patrolcube.solver.hours import WEEK_HOURS, HourlyRates
from patrolcube.solver.station import Station

_TYPICAL_DAY = {0: 0.8, 2: 0.55, 4.5: 0.3, 6: 0.45, 9: 1.1, 12: 1.25, 17: 1.45, 21: 1.2, 24: 0.8}
"""By hour of the day: calls as a share of the mean. An assumption, fitted to no town."""
_WEEKEND_MIDNIGHTS = (5 * 24, 6 * 24)


class RateOrigin(StrEnum):
    TABLE = "table"
    TYPICAL = "typical"
    """An assumed shape, at the station's own mean."""
    LOG = "log"
    SHIFTS = "shifts"
    """Each period's one rate."""


class WeekRates(NamedTuple):
    per_hour: Floats
    """Hour 0 begins Monday."""
    origin: RateOrigin


def _typical_rates() -> HourlyRates:
    """Quiet before dawn, busiest in the late afternoon, and lively on Friday and Saturday night."""
    hours = np.arange(WEEK_HOURS) + 0.5
    shape = np.interp(hours % 24, list(_TYPICAL_DAY), list(_TYPICAL_DAY.values()))
    for midnight in _WEEKEND_MIDNIGHTS:
        shape += 0.5 * np.exp(-(((hours - midnight) / 3) ** 2))
    return HourlyRates(shape / shape.mean(), assumed=True)


TYPICAL_RATES = _typical_rates()


def week_rates(station: Station) -> WeekRates:
    """From the station's table, else its log, else its periods.

    A period whose calls per hour were typed keeps that mean, and takes only the shape of the rest.
    """
    shape: Floats = np.ones(WEEK_HOURS)
    origin = RateOrigin.SHIFTS
    if table := station.hourly_rates:
        shape, origin = table.per_hour, RateOrigin.TYPICAL if table.assumed else RateOrigin.TABLE
    elif (
        station.calls and (logged := logged_rhythm(station.calls, station.base.in_area)) is not None
    ):
        shape, origin = logged, RateOrigin.LOG
    by_minute = np.repeat(shape, 60)
    scaled = by_minute.copy()
    for index, period in enumerate(station.periods):
        if period.calls_per_hour is not None or origin in (RateOrigin.SHIFTS, RateOrigin.TYPICAL):
            own, mean = station.period_by_minute == index, by_minute[period.hours.by_minute].mean()
            scaled[own] = station.rate(period) * (by_minute[own] / mean if mean else 1)
    return WeekRates(scaled.reshape(WEEK_HOURS, 60).mean(axis=1), origin)
