"""Short stretches of street where the public's calls gather."""

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse.csgraph import dijkstra
from scipy.special import bdtrc

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.call_log import DAY_S, HOUR_S, NO_TIME, UNPLACED, CallLog
from patrolcube.solver.hours import Hours
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.built_up import off_motorways
from patrolcube.solver.town.travel import travel_on
from patrolcube.solver.town.travellers import Traveller

FEWEST_CALLS = 100
_FEWEST_CALLS_IN_A_SPOT = 4
_LEAST_DENSITY = 2.0
"""Calls per metre in a hot spot, against the area's mean."""
_REACH_M = 75
_METRE_A_MINUTE = Traveller(0.06, on_foot=True)
_EARLIER_SHARE = 2 / 3
_TYPES_NAMED = 3
_CHANCE_OF_A_FALSE_PEAK = 0.02
"""For each stretch of hours that is tried."""
_FEWEST_CALLS_FOR_A_PEAK = 10


@dataclass(frozen=True)
class Peak:
    """The quarter of the shift with the most calls."""

    start_hour: int
    end_hour: int
    share: float
    stands_out: bool
    """Whether calls that were spread evenly through the shift would hardly gather so."""


@dataclass(frozen=True)
class HotSpot:
    corner: int
    """Its busiest, where a unit stops."""
    corners: frozenset[int]
    calls: int
    street_share: float
    types: tuple[tuple[str, int], ...] = ()
    """The commonest types of its calls, and their counts."""
    peak: Peak | None = None
    """None where too few of its calls have a time of day."""


@dataclass(frozen=True)
class Forecast:
    """How hot spots found from the earlier calls alone did on the later ones."""

    later_calls: int
    calls_share: float
    street_share: float


@dataclass(frozen=True)
class HotSpots:
    spots: tuple[HotSpot, ...]
    """The busiest first. Empty with fewer than `FEWEST_CALLS`."""
    calls: int
    """From the public, placed in the area, in the shift's hours."""
    forecast: Forecast | None = None
    """None where the log has too few dated calls to test on."""
    ignores_hours: bool = False
    """Whether the log lacks the times of day that would tell this shift's calls from others'."""


def find_hot_spots(
    log: CallLog | None,
    problem: Problem,
    hours: Hours,
    street_share: float,
    call_types: Collection[str] = (),
) -> HotSpots:
    """The hot spots of these hours, within `street_share` of the area's street length.

    With `call_types`, only calls of those types count.
    """
    if log is None:
        return HotSpots((), 0)
    log, part_of_week = log.public, not hours.by_minute.all()
    counted = (log.corner != UNPLACED) & problem.in_area[log.corner]
    if part_of_week and log.is_timed:
        counted &= hours.hold(log.time_s)
    if call_types:
        counted &= log.has_type(call_types)
    ignores_hours, log = part_of_week and not log.is_timed, log.of(counted)
    corners, time_s = log.corner, log.time_s
    dated = time_s != NO_TIME
    return HotSpots(
        tuple(_described(spot, log, hours) for spot in _spots(corners, problem, street_share)),
        len(corners),
        _forecast(corners[dated], time_s[dated], problem, street_share),
        ignores_hours=ignores_hours,
    )


def _described(spot: HotSpot, log: CallLog, hours: Hours) -> HotSpot:
    there = np.isin(log.corner, list(spot.corners))
    peak = _peak(log.time_s[there & (log.time_s != NO_TIME)], hours) if log.is_timed else None
    return replace(spot, types=tuple(log.type_counts(there)[:_TYPES_NAMED]), peak=peak)


def _peak(time_s: Ints, shift: Hours) -> Peak | None:
    """Less any empty hours at its ends, which may lie outside the shift."""
    if len(time_s) < _FEWEST_CALLS_FOR_A_PEAK:
        return None
    by_hour = np.bincount(time_s % DAY_S // HOUR_S, minlength=24)
    worked = shift.by_minute.reshape(7, 24, 60).sum(axis=(0, 2))
    quarter = max(int(np.count_nonzero(worked)) // 4, 1)
    windows = (np.arange(24)[:, None] + np.arange(quarter)) % 24
    window = windows[by_hour[windows].sum(axis=1).argmax()]
    hours, calls = window[by_hour[window] > 0], int(by_hour[window].sum())
    chance = bdtrc(calls - 1, len(time_s), worked[window].sum() / worked.sum())
    stands_out = bool(chance < _CHANCE_OF_A_FALSE_PEAK)
    return Peak(int(hours[0]), int(hours[-1]) + 1, calls / len(time_s), stands_out)


def _spots(call_corners: Ints, problem: Problem, street_share: float) -> tuple[HotSpot, ...]:
    """Each corner in turn, the busiest first, takes the free corners within a short walk."""
    if len(call_corners) < FEWEST_CALLS:
        return ()
    network, lengths = problem.network, _street_shares(problem)
    calls = np.bincount(call_corners, minlength=network.corner_count)
    free = problem.in_area & off_motorways(network)
    walks, spots = travel_on(network).matrix(_METRE_A_MINUTE), []
    for centre in np.argsort(-calls, kind="stable")[: np.count_nonzero(calls > 1)].tolist():
        if not free[centre]:
            continue
        near = free & np.isfinite(dijkstra(walks, indices=centre, limit=_REACH_M)[: len(free)])
        held, length = int(calls[near].sum()), float(lengths[near].sum())
        if held < max(_FEWEST_CALLS_IN_A_SPOT, _LEAST_DENSITY * length * len(call_corners)):
            continue
        if length > street_share:
            break
        spots.append(HotSpot(centre, frozenset(np.flatnonzero(near).tolist()), held, length))
        free, street_share = free & ~near, street_share - length
    return tuple(sorted(spots, key=lambda spot: -spot.calls))


def _street_shares(problem: Problem) -> Floats:
    """By corner: its share of the area's street length, taking half of each street at it."""
    segments = problem.network.segments
    ends, length_m = segments.ends[segments.drivable], segments.length_m[segments.drivable]
    metres = np.bincount(ends.ravel(), np.repeat(length_m, 2), problem.network.corner_count)
    return metres * problem.in_area / metres[problem.in_area].sum()


def _forecast(corners: Ints, time_s: Ints, problem: Problem, share: float) -> Forecast | None:
    if not len(corners):
        return None
    earlier = time_s < np.quantile(time_s, _EARLIER_SHARE)
    if not (spots := _spots(corners[earlier], problem, share)):
        return None
    caught = np.isin(corners[~earlier], [corner for spot in spots for corner in spot.corners])
    return Forecast(len(caught), float(caught.mean()), sum(spot.street_share for spot in spots))
