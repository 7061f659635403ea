"""When each call came, and how long its unit stayed."""

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.calls.cells import Cells
from patrolcube.solver.arrays import Floats
from patrolcube.solver.call_log import DAY_S, Precision
from patrolcube.words import tr

_DAY_FIRST, _MONTH_FIRST, _CLOCK = range(3)


class AmbiguousDatesError(InputError):
    """Nothing in the file says whether the day or the month comes first."""


def date_order(cells: Cells, day_first: bool | None) -> int:
    """The column of a `Reading` to believe: the one under which more dates exist."""
    if day_first is not None:
        return _DAY_FIRST if day_first else _MONTH_FIRST
    readings = (cells.moment, cells.arrival, cells.close)
    by_day, by_month = sum(np.isfinite(r[:, :_CLOCK]).sum(axis=0) for r in readings)  # type: ignore[misc]
    if by_day == by_month and cells.doubtful_date:
        raise AmbiguousDatesError(
            tr(
                "The date “{date}” could be day first or month first, and nothing in the file "
                "settles it. Say which (--day-first or --month-first).",
                date=cells.doubtful_date,
            )
        )
    return _DAY_FIRST if by_day >= by_month else _MONTH_FIRST


def times_s(cells: Cells, order: int) -> tuple[Floats, Precision]:
    days, clock = cells.moment[:, order].astype(float), cells.moment[:, _CLOCK].astype(float)
    dated = np.isfinite(days)
    if not dated.any():
        return days, Precision.NONE
    timed = dated & np.isfinite(clock)
    if timed.sum() >= dated.sum() / 2 and (clock[timed] % (DAY_S / 2)).any():  # not all dummies
        return days * DAY_S + clock, Precision.MINUTE
    dates = days[dated].astype("datetime64[D]")
    months_only = (dates == dates.astype("datetime64[M]")).all()
    return days * DAY_S, Precision.MONTH if months_only else Precision.DAY


def on_scene_min(cells: Cells, order: int) -> Floats:
    """As given, or from arrival to close. Clock times with no date may span midnight."""
    elapsed = cells.close.astype(float) - cells.arrival
    by_date = elapsed[:, order] * DAY_S + elapsed[:, _CLOCK]
    seconds = np.where(np.isnan(elapsed[:, order]), elapsed[:, _CLOCK] % DAY_S, by_date)
    return np.where(np.isnan(cells.duration_min), seconds / 60, cells.duration_min)
