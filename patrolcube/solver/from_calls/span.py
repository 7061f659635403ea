"""The time that a log really covers, and the rate of calls in it."""

from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from patrolcube.solver.arrays import Bools, Ints
from patrolcube.solver.call_log import DAY_S, HOUR_S, NO_TIME, UNPLACED, CallLog, Precision
from patrolcube.solver.hours import Hours

_EPOCH = date(1970, 1, 1)

# Strays are few, last longer than a quiet night, and are far sparser than chance allows.
_MOST_STRAYS = 0.2
_SHORTEST_FRINGE_S = 12 * HOUR_S
_FRINGE_DENSITY = 0.1
_CALLS_MISSED_IN_FRINGE = 20

# A gap is longer than a long weekend, and than ten of the log's longer lulls.
_SHORTEST_GAP_S = 4 * DAY_S
_LULLS_IN_GAP = 10


@dataclass(frozen=True, kw_only=True)
class Span:
    """A stretch of dated time that a log covers, in seconds since 1970."""

    start_s: int
    end_s: int
    """The first second after it."""
    gaps: tuple[tuple[int, int], ...]
    """Starts and ends of the stretches within it in which nothing was logged."""
    strays: int
    """Calls dated outside it."""

    @property
    def hours(self) -> float:
        """The hours that were logged, which leaves out the gaps."""
        return (self.end_s - self.start_s) / HOUR_S - self.gap_hours

    @property
    def gap_hours(self) -> float:
        return sum(end_s - start_s for start_s, end_s in self.gaps) / HOUR_S

    @property
    def first(self) -> date:
        return _EPOCH + timedelta(days=self.start_s // DAY_S)

    @property
    def last(self) -> date:
        return _EPOCH + timedelta(days=(self.end_s - 1) // DAY_S)

    def hours_of(self, hours: Hours) -> float:
        """How many of these hours of the week were logged."""
        ends = self.start_s, self.end_s
        return hours.between(*ends) - sum(hours.between(*np.clip(g, *ends)) for g in self.gaps)

    def holds(self, time_s: Ints) -> Bools:
        return (time_s >= self.start_s) & (time_s < self.end_s)


def observed_span(log: CallLog) -> Span | None:
    """The span from the first call to the last, less strays. None for a log without dates."""
    time_s = np.sort(log.time_s[log.time_s != NO_TIME])
    if log.precision == Precision.NONE or not len(time_s):
        return None
    starts, ends = _without_strays(*_time_steps(time_s, log.precision))
    return Span(
        start_s=int(starts[0]),
        end_s=int(ends[-1]),
        gaps=_gaps(starts, ends),
        strays=len(time_s) - len(starts),
    )


def chosen_span(log: CallLog, first: date, last: date) -> Span:
    """The span between two chosen days, keeping the log's part days and gaps."""
    start_s, end_s = (first - _EPOCH).days * DAY_S, ((last - _EPOCH).days + 1) * DAY_S
    gaps: tuple[tuple[int, int], ...] = ()
    if seen := observed_span(log):
        start_s = seen.start_s if first == seen.first else start_s
        end_s = seen.end_s if last == seen.last else end_s
        clipped = ((max(start, start_s), min(end, end_s)) for start, end in seen.gaps)
        gaps = tuple((start, end) for start, end in clipped if start < end)
    outside = (log.time_s != NO_TIME) & ((log.time_s < start_s) | (log.time_s >= end_s))
    return Span(start_s=start_s, end_s=end_s, gaps=gaps, strays=int(outside.sum()))


def rate_per_hour(
    log: CallLog, in_area: Bools | None = None, *, span: Span | None = None
) -> float | None:
    """Calls an hour, at the corners marked `in_area`. None where the log is too short to tell.

    Calls without a place are taken to fall in the area, and calls without a date in the span,
    as often as the others do. Officers' own activity does not count.
    """
    log = log.public
    span = span or observed_span(log)
    if span is None or span.hours < 1:
        return None
    dated = log.time_s != NO_TIME
    in_span = span.holds(log.time_s)
    if np.count_nonzero(in_span) < 2:
        return None
    calls = np.count_nonzero(in_span) / dated.mean()
    corners = log.corner[(in_span | ~dated) & (log.corner != UNPLACED)]
    if in_area is not None and len(corners):
        calls *= in_area[corners].mean()
    return float(calls / span.hours)


def _time_steps(time_s: Ints, precision: Precision) -> tuple[Ints, Ints]:
    """The month, day or second in which each call came."""
    unit = {Precision.MONTH: "M", Precision.DAY: "D"}.get(precision, "s")
    starts = time_s.astype("datetime64[s]").astype(f"datetime64[{unit}]")
    ends = starts + np.array(1, f"timedelta64[{unit}]")
    first, after = (edge.astype("datetime64[s]").astype(np.int64) for edge in (starts, ends))
    return first, after


def _without_strays(starts: Ints, ends: Ints) -> tuple[Ints, Ints]:
    """Peel both ends in turn, as one far stray hides the nearer ones."""
    spare = int(len(starts) * _MOST_STRAYS)
    while True:
        early = _leading_strays(starts, ends[-1], spare)
        starts, ends, spare = starts[early:], ends[early:], spare - early
        late = _leading_strays(-ends[::-1], -starts[0], spare)
        kept = len(starts) - late
        starts, ends, spare = starts[:kept], ends[:kept], spare - late
        if not early and not late:
            return starts, ends


def _leading_strays(starts: Ints, end_s: int, most: int) -> int:
    """How many calls precede the likeliest step up in a Poisson rate, if it is a steep one."""
    counts = np.flatnonzero(np.diff(starts[: most + 1])) + 1
    if not len(counts):
        return 0
    rest = len(starts) - counts
    fringe_s = starts[counts] - starts[0]
    fringe_rate, core_rate = counts / fringe_s, rest / (end_s - starts[counts])
    step = np.argmax(counts * np.log(fringe_rate) + rest * np.log(core_rate))
    steep = (
        fringe_s[step] >= _SHORTEST_FRINGE_S
        and fringe_rate[step] < _FRINGE_DENSITY * core_rate[step]
        and fringe_s[step] * core_rate[step] >= _CALLS_MISSED_IN_FRINGE
    )
    return int(counts[step]) if steep else 0


def _gaps(starts: Ints, ends: Ints) -> tuple[tuple[int, int], ...]:
    lulls_s = np.maximum(starts[1:] - ends[:-1], 0)
    if len(lulls_s) < _CALLS_MISSED_IN_FRINGE:
        return ()
    longest_s = max(_SHORTEST_GAP_S, _LULLS_IN_GAP * float(np.quantile(lulls_s, 0.9)))
    return tuple((int(ends[i]), int(starts[i + 1])) for i in np.flatnonzero(lulls_s > longest_s))
