"""The demand and the rate that a call log gives a shift, and what it is too thin to give.

Only calls from the public count.
"""

from collections.abc import Callable, Hashable
from contextlib import suppress
from typing import Any
from weakref import WeakKeyDictionary, ref

import numpy as np

from patrolcube.solver.arrays import Bools
from patrolcube.solver.call_log import UNPLACED, CallLog
from patrolcube.solver.demand import Demand, DemandOrigin
from patrolcube.solver.from_calls.smoothing import Smoothing, best_distance_m, smoothed
from patrolcube.solver.from_calls.span import observed_span, rate_per_hour
from patrolcube.solver.hours import Hours
from patrolcube.solver.problem import Problem
from patrolcube.solver.shift import Tour
from patrolcube.wording.words import tr, tr_count

_FEWEST_CALLS_FOR_A_MAP = 50
_FEWEST_CALLS_PER_UNIT = 20
_MOST_REMEMBERED = 128  # for each log; a period needs four
_remembered: WeakKeyDictionary[CallLog, dict[Hashable, Any]] = WeakKeyDictionary()


def logged_demand(
    log: CallLog, problem: Problem, hours: Hours, smoothing: Smoothing
) -> Demand | None:
    """The smoothed calls of these hours at each corner. None if the area holds no call at all.

    The weights add up to the number of placed calls. Strays count: their places are real.
    """
    log = log.public

    def draw() -> Demand | None:
        corner = log.corner[_mapped(log, problem, hours) & (log.corner != UNPLACED)]
        if not problem.in_area[corner].any():
            return None
        distance_m = smoothing.distance_for(log.used)
        if distance_m is None:
            distance_m = automatic_distance_m(log, problem, hours)
        counts = np.bincount(corner, minlength=problem.network.corner_count).astype(np.float64)
        origin = DemandOrigin.MADE_UP_CALLS if log.made_up else DemandOrigin.CALLS
        return Demand(smoothed(counts, problem, distance_m), origin, float(distance_m))

    return once_for(log, (ref(problem.network), problem.area, hours, smoothing), draw)


def logged_rate(log: CallLog, problem: Problem, hours: Hours) -> float | None:
    """Calls per hour in the area in these hours. None where the log cannot tell.

    The log's own count is shared out by the hours of its dated calls, so that shifts add up.
    """
    log = log.public

    def count() -> float | None:
        span = observed_span(log)
        overall = rate_per_hour(log, problem.in_area, span=span)
        if span is None or overall is None or not log.is_timed or hours == Hours():
            return overall
        if (observed := span.hours_of(hours)) < 1:
            return None
        time_s = log.time_s[log.not_outside(problem.in_area) & span.holds(log.time_s)]
        share = int(np.count_nonzero(hours.hold(time_s))) / max(len(time_s), 1)
        return overall * span.hours * share / observed

    return once_for(log, ("rate", problem.area, hours), count)


def automatic_distance_m(log: CallLog, problem: Problem, hours: Hours) -> float:
    """The smoothing that cross-validation chooses for the map of these hours."""
    log = log.public
    inside = _mapped(log, problem, hours) & _placed_in_area(log, problem)
    return best_distance_m(problem.network.corner_xy[log.corner[inside]], log.time_s[inside])


def placed_count(log: CallLog, problem: Problem, hours: Hours) -> int:
    """The calls at corners of the area, in these hours if the log tells the time of day."""
    log = log.public

    def count() -> int:
        placed, any_time = _placed_in_area(log, problem), not log.is_timed or hours == Hours()
        return int(np.count_nonzero(placed if any_time else placed & hours.hold(log.time_s)))

    return once_for(log, ("count", problem.area, hours), count)


def log_caveat(log: CallLog | None, problem: Problem, tour: Tour) -> str:
    """What the log is too thin to tell about this shift and its fleet; else empty."""
    if log is None:
        return ""
    caveats = _no_map_caveat(log, problem, tour), _thin_log_caveat(problem, tour)
    return " ".join(filter(None, caveats))


def _no_map_caveat(log: CallLog, problem: Problem, tour: Tour) -> str:
    if not tour.name:
        return ""
    if not log.is_timed:
        return tr("The call log has no times of day, so it cannot tell the shifts apart.")
    if logged_rate(log, problem, tour.hours) is None:
        return tr("The call log does not span this shift's hours. Enter its calls per hour.")
    if (placed := placed_count(log, problem, tour.hours)) >= _FEWEST_CALLS_FOR_A_MAP:
        return ""
    return tr_count(
        "This shift has {n} call with a place, too few for a map. It uses the whole week's.",
        "This shift has {n} calls with a place, too few for a map. It uses the whole week's.",
        placed,
    )


def _thin_log_caveat(problem: Problem, tour: Tour) -> str:
    calls = round(problem.demand.weights[problem.in_area].sum())
    needed = _FEWEST_CALLS_PER_UNIT * sum(tour.roster.values())
    if problem.demand.origin != DemandOrigin.CALLS or calls >= needed:
        return ""
    return tr(
        "The call log is too thin for this many units, so the figures may flatter the plan. "
        "Calls with a place: {calls:,}, where {needed:,} are needed. Import a longer log.",
        calls=calls,
        needed=needed,
    )


def _mapped(log: CallLog, problem: Problem, hours: Hours) -> Bools:
    """By call: those of these hours, or all if the hours have too few for a map of their own."""
    enough = log.is_timed and placed_count(log, problem, hours) >= _FEWEST_CALLS_FOR_A_MAP
    own = enough and hours != Hours()
    return hours.hold(log.time_s) if own else np.ones(len(log.corner), dtype=bool)


def _placed_in_area(log: CallLog, problem: Problem) -> Bools:
    return (log.corner != UNPLACED) & problem.in_area[log.corner]


def once_for(log: CallLog, key: Hashable, work: Callable[[], Any]) -> Any:
    """Remember what `work` gives. Every edit asks again, and a log may hold millions of calls."""
    answers = _remembered.setdefault(log, {})
    with suppress(KeyError):
        return answers[key]
    if len(answers) >= _MOST_REMEMBERED:
        answers.clear()
    return answers.setdefault(key, work())
