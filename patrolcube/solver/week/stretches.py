"""The worst stretches of a week, each with its cause.

A stretch grows from the worst half hour, for as long as things stay nearer to that than to the
week's usual. Other days that are bad at the same time, for the same reason, are told with it.
"""

from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.hours import DAY_MIN, WEEK_MIN
from patrolcube.solver.shift import Tour
from patrolcube.solver.week.figures import SLOT_MIN, SLOTS, Week

_DAY_SLOTS = DAY_MIN // SLOT_MIN
_HALF_HOUR = np.arange(-1, 2)
_SHOULDER_SLOTS = 4
"""On each side of a stretch. What is bad there is the same trouble, coming or going."""
_CLEARLY_MORE = 1.15
_BUSY_IN_A_BACKLOG = 0.5
_LOST_IN_RESPONSES = 4
_STANDARD_ERRORS = 4
"""So many that none of a week's thousand slots is likely to pass by chance."""


class Cause(Enum):
    NOBODY = auto()
    """No unit is on duty."""
    BRIEFING = auto()
    BREAKS = auto()
    WIND_DOWN = auto()
    """The quiet end of a tour."""
    CALLS = auto()
    """There are many for each unit."""
    BACKLOG = auto()
    """The units are still at work on earlier calls."""
    TRAVEL = auto()
    """None of the others: the posts are far from the calls, or the roads are slow."""


@dataclass(frozen=True, kw_only=True)
class Stretch:
    """The same clock times on some days, in which calls fare clearly worse than usual."""

    days: frozenset[int]
    """On which it begins. Monday is 0."""
    start_min: int
    """After midnight."""
    length_min: int
    """More than a day only where nobody is on duty."""
    cause: Cause
    tours: tuple[Tour, ...]
    """Those whose briefing or quiet end is the cause."""
    mean_response_min: float
    """NaN if no call was answered."""
    lost_share: float
    calls_per_hour: float
    on_street: float
    on_break: float
    """Mean numbers of units."""


def worst_stretches(week: Week, count: int = 3) -> tuple[Stretch, ...]:
    """The costliest first. Fewer where no more stand out from chance; none under overload."""
    if week.overloaded:
        return ()
    harm, untold, found = _Harm(week), np.ones(SLOTS, bool), list[Ints]()
    while len(found) < count and (peaks := harm.worst_half_hours(untold)) is not None:
        slots = harm.stretch_round(peaks, untold)
        by_day = _days_alike(week, harm, slots, untold)
        found.append(by_day)
        for shift in range(-_SHOULDER_SLOTS, _SHOULDER_SLOTS + 1):
            untold[(by_day + shift) % SLOTS] = False
    found.sort(key=harm.beyond_usual, reverse=True)
    return tuple(_stretch(week, by_day) for by_day in found)


def worst_day(week: Week) -> int:
    """The day whose calls fare worst. Monday is 0."""
    return int(_Harm(week).mean(np.arange(SLOTS).reshape(7, 1, -1)).argmax())


def runs_of(chosen: Bools) -> list[tuple[int, int]]:
    """The first index and the length of each unbroken run, where the last index joins the first."""
    if chosen.all():
        return [(0, len(chosen))]
    firsts = np.flatnonzero(chosen & ~np.roll(chosen, 1))
    return [(first, int(np.roll(chosen, -first).argmin())) for first in firsts.tolist()]


class _Harm:
    """What calls suffer, in minutes of response. A lost call counts as a very slow one."""

    def __init__(self, week: Week) -> None:
        calls, answered, response_min, _ = (each.sum(axis=0) for each in week.by_clock)
        mean_min = response_min.sum() / max(answered.sum(), 1)
        lost_min = _LOST_IN_RESPONSES * max(mean_min, week.station.base.targets.t_max_min)
        self._weeks, self._calls = week.weeks, calls
        self._total = response_min + lost_min * (calls - answered)
        hours = np.arange(SLOTS).reshape(-1, 60 // SLOT_MIN)
        staffed = week.units.on_duty[hours].any(axis=1) & self._calls[hours].any(axis=1)
        by_hour = self.mean(hours[staffed, None])
        self.usual = float(np.median(by_hour)) if staffed.any() else 0.0

    def mean(self, slots: Ints) -> Floats:
        """Over the last two axes of `slots`, which are days and times."""
        total, calls = (each[slots].sum((-2, -1)) for each in (self._total, self._calls))
        return np.asarray(total / np.maximum(calls, 1))

    def beyond_usual(self, slots: Ints) -> float:
        """Summed over the calls of these slots."""
        return float((self._total - self.usual * self._calls)[slots].sum())

    def at_least(self, slots: Ints) -> Floats:
        """The mean, less what chance may have added. Calls of one day share their luck."""
        calls, days = self._calls[slots].sum((-2, -1)), self._weeks * slots.shape[-2]
        error = _STANDARD_ERRORS * np.sqrt(1 / np.maximum(calls, 1) + 1 / days)
        return np.asarray(self.mean(slots) * np.exp(-error))

    def worst_half_hours(self, untold: Bools) -> Ints | None:
        """The middle slot of one day's worst or, where that is surer, of the same on every day."""
        worst, most = None, _CLEARLY_MORE * self.usual
        for middles in (np.arange(SLOTS)[:, None], np.arange(SLOTS).reshape(7, -1).T):
            slots = (middles[..., None] + _HALF_HOUR) % SLOTS
            at_least = self.at_least(slots) * untold[slots].all(axis=(1, 2))
            if at_least.max() > most:
                worst, most = middles[at_least.argmax()], at_least.max()
        return worst

    def stretch_round(self, peaks: Ints, untold: Bools) -> Ints:
        """By peak: the slots on both sides that, together, most exceed the level halfway up."""
        halfway = (self.usual + self.mean((peaks[:, None] + _HALF_HOUR) % SLOTS)) / 2
        excess = np.where(untold, self._total - halfway * self._calls, -np.inf)
        # Ten bad minutes need not be the middle ones of their half hour.
        peaks = peaks + _HALF_HOUR[excess[(peaks[:, None] + _HALF_HOUR) % SLOTS].sum(0).argmax()]
        steps = np.arange(_DAY_SLOTS // 2)
        before, after = (
            int(excess[(peaks[:, None] + way * steps) % SLOTS].sum(axis=0).cumsum().argmax())
            for way in (-1, 1)
        )
        return (peaks[:, None] + np.arange(-before, after + 1)) % SLOTS


def _days_alike(week: Week, harm: _Harm, found: Ints, untold: Bools) -> Ints:
    """A row of slots for the worst of the days found, and for each that has the same trouble."""
    slots, gaps = found[harm.mean(found[:, None]).argmax()], runs_of(week.units.on_duty == 0)
    for first, length in gaps:
        if untold[first] and ((slots - first) % SLOTS < length).any():
            alike = [at for at, n in gaps if n == length and (at - first) % _DAY_SLOTS == 0]
            return (np.array(alike)[:, None] + np.arange(length)) % SLOTS
    cause = _cause(week, slots)
    if cause == Cause.BRIEFING:
        slots = _with_whole_briefing(week, slots)
    bar = max(harm.usual + (float(harm.mean(found)) - harm.usual) / 4, _CLEARLY_MORE * harm.usual)

    def is_alike(other: Ints) -> bool:
        is_bad = untold[other].all() and harm.mean(other[None]) > bar
        return bool(is_bad) and _cause(week, other) == cause

    others = ((slots + days * _DAY_SLOTS) % SLOTS for days in range(1, 7))
    return np.array([slots, *filter(is_alike, others)])


def _with_whole_briefing(week: Week, slots: Ints) -> Ints:
    """From a briefing's start, though calls just before it wait too, to its end at least."""
    is_briefing = week.units.in_briefing > 0
    slots = slots[is_briefing[slots].argmax() :]
    length = max(len(slots), int(np.roll(is_briefing, -slots[0]).argmin()))
    return np.asarray((slots[0] + np.arange(length)) % SLOTS)


def _cause(week: Week, slots: Ints) -> Cause:
    """Whatever multiplies the work of each available unit by most."""
    units, rate = week.units, np.repeat(week.calls_per_hour, 60 // SLOT_MIN)
    if not (on_duty := units.on_duty[slots].sum()):
        return Cause.NOBODY
    winding_down = sum(len(t.plan) * _in(Cause.WIND_DOWN, week, t)[slots].sum() for t in week.tours)
    away = {
        Cause.BRIEFING: units.in_briefing[slots].sum(),
        Cause.BREAKS: units.on_break[slots].sum(),
        Cause.WIND_DOWN: winding_down,
    }
    factors = {cause: on_duty / max(on_duty - count, 1e-9) for cause, count in away.items()}
    calls_share = max(rate[slots].sum() / rate.sum(), 1e-9)
    factors[Cause.CALLS] = calls_share / (on_duty / units.on_duty.sum())
    if (on_calls := units.on_calls[slots].sum()) > _BUSY_IN_A_BACKLOG * on_duty:
        factors[Cause.BACKLOG] = on_calls / units.on_calls.sum() / calls_share
    cause = max(factors, key=factors.__getitem__)
    return cause if factors[cause] > _CLEARLY_MORE else Cause.TRAVEL


def _in(cause: Cause, week: Week, tour: Tour) -> Floats:
    """By slot: the share of it that the tour spends in its briefing or its quiet end."""
    after_min, length_min = np.arange(tour.hours.length_min), tour.hours.length_min
    own = (cause == Cause.BRIEFING) & (after_min < tour.briefing_min)
    own |= (cause == Cause.WIND_DOWN) & (
        after_min >= length_min - week.station.duty_rules.wind_down_min
    )
    minutes = (tour.hours.starts_min[:, None] + after_min[own]).ravel() % WEEK_MIN
    return np.bincount(minutes // SLOT_MIN, minlength=SLOTS) / SLOT_MIN * (not tour.is_endless)


def _stretch(week: Week, by_day: Ints) -> Stretch:
    cause = _cause(week, by_day[0])
    calls, answered, response_min, _ = (each[:, by_day].sum() for each in week.by_clock)
    return Stretch(
        days=frozenset((by_day[:, 0] // _DAY_SLOTS).tolist()),
        start_min=int(by_day[0, 0]) % _DAY_SLOTS * SLOT_MIN,
        length_min=by_day.shape[1] * SLOT_MIN,
        cause=cause,
        tours=tuple(t for t in week.tours if t.plan and _in(cause, week, t)[by_day].any()),
        mean_response_min=float(response_min / answered) if answered else np.nan,
        lost_share=float(1 - answered / calls) if calls else 0.0,
        calls_per_hour=float(week.calls_per_hour[by_day * SLOT_MIN // 60].mean()),
        on_street=float(week.units.on_street[by_day].mean()),
        on_break=float(week.units.on_break[by_day].mean()),
    )
