"""The tours that a log's call signs show: who works which days and hours, and the briefings.

A call sign that keeps to some hours of the day gives its tour away. One that is heard at all
hours does not, but its handovers may: no unit is sent in a briefing, and no stint runs across one.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.ndimage import minimum_filter1d, uniform_filter1d
from scipy.special import lambertw

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import NO_CALL_SIGN, CallLog
from patrolcube.solver.fit.stamps import FEWEST_VALUES, Stamps, plausible
from patrolcube.solver.from_calls.rhythm import counted
from patrolcube.solver.from_calls.span import Span, observed_span
from patrolcube.solver.hours import DAY_MIN, EVERY_DAY, WEEK_HOURS, Hours, minute_of_week
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr

_STEP_MIN = 30
"""Tours are taken to begin and end on the hour or the half hour."""
_STEPS = DAY_MIN // _STEP_MIN
_SHORTEST_MIN, _LONGEST_MIN = 4 * 60, 13 * 60
_USUAL_LENGTHS_MIN = (8 * 60, 10 * 60, 12 * 60)
_STRAY_SHARE, _MOST_STRAY_SHARE = 0.02, 0.12
"""Of a call sign's jobs: those outside its tour, as expected and at most."""
_EVIDENCE_FOR_A_TOUR = 12.0
"""The log-likelihood that call signs must lose by sharing their hours, to get their own."""
_NEXT_TO_NONE = 0.2
"""Of the jobs that a unit at work would have."""
_MOST_PATTERNS_OF_DAYS = 4
_LULL_MIN, _REST_MIN = 10, 7 * 60
_LEAST_SHARE_ON_TOURS = 0.6
_MOST_NAMES_LISTED = 8


@dataclass(frozen=True)
class LoggedTour:
    """A tour that the log shows."""

    hours: Hours
    call_signs: tuple[str, ...]
    """Those that work it most often come first."""
    units: int
    """On duty on a usual day: fewer than the call signs where those take turns."""
    briefing_min: float


@dataclass(frozen=True, eq=False)
class LoggedTours:
    """What a log tells of who works when."""

    tours: tuple[LoggedTour, ...] = ()
    why_none: str = ""
    """Why no tours can be told. Empty where there are some."""
    notes: tuple[str, ...] = ()
    """Which call signs were left out, and why."""
    units_at_work: Floats | None = None
    """By hour of the week: the mean number of call signs seen on a job. None if it has none."""


class _Jobs(NamedTuple):
    """In the order of call signs, and then of time. Minutes are since 1970."""

    sign: Ints
    sent_min: Ints
    clear_min: Ints
    arrived: Bools

    def of(self, chosen: Bools) -> "_Jobs":
        return _Jobs._make(column[chosen] for column in self)

    def by(self, signs: Sequence[int] | Ints) -> "_Jobs":
        return self.of(np.isin(self.sign, signs))

    @property
    def by_minute(self) -> Floats:
        """How many were sent in each minute of the day."""
        return np.bincount(self.sent_min % DAY_MIN, minlength=DAY_MIN).astype(float)


def tours_from_log(project: Project) -> LoggedTours:
    """The tours that the call signs in the project's log show, or why they show none."""
    log = project.calls
    if not (log and log.is_timed and (span := observed_span(log))):
        return LoggedTours(why_none=tr("Tours can be told only from a log with times of day."))
    if not (log.units and log.units.call_signs):
        return LoggedTours(why_none=tr("The log has no call signs, so it shows no tours."))
    return _read(log, log.units.call_signs, span)


def _read(log: CallLog, names: Sequence[str], span: Span) -> LoggedTours:
    jobs = _jobs(log, span)
    desks = _desks(jobs)
    jobs = jobs.of(~np.isin(jobs.sign, desks))
    notes: tuple[str, ...] = ()
    if listed := _listed([names[sign] for sign in desks]):
        notes = (tr("Left out as desks, not units: {names}.", names=listed),)
    found = LoggedTours(notes=notes, units_at_work=_units_at_work(jobs, span))
    regular = jobs.by(np.flatnonzero(np.bincount(jobs.sign) >= FEWEST_VALUES / 2))
    if span.hours < WEEK_HOURS - 24 or not len(regular.sign):
        why = tr("The log is too short to show tours. Import some weeks of it.")
        return replace(found, why_none=why)
    crews = _crews(regular)
    tours = _tours(regular, crews, names, span)
    on_tours = {name for tour in tours for name in tour.call_signs}
    is_on_tour = np.array([name in on_tours for name in names])
    if is_on_tour[jobs.sign].mean() < _LEAST_SHARE_ON_TOURS:
        why = tr(
            "The log shows no tours: its call signs are heard at all hours, with no regular "
            "handover. Enter the tours, or load a duty table."
        )
        return replace(found, why_none=why)
    if listed := _listed([names[sign] for sign in np.unique(jobs.sign) if not is_on_tour[sign]]):
        notes += (tr("Left out, as they answer seldom or keep no hours: {names}.", names=listed),)
    return replace(found, tours=tours, notes=notes)


def _jobs(log: CallLog, span: Span) -> _Jobs:
    stamps = Stamps(log)
    known = (stamps.jobs.unit != NO_CALL_SIGN) & span.holds(log.time_s)[stamps.jobs.call]
    if np.isfinite(stamps.sent_min).mean() > 0.5:  # a call may come long before its unit's tour
        known &= np.isfinite(stamps.sent_min)
    sent_min = stamps.sent_s / 60
    is_usual = stamps.job_min <= plausible(stamps.job_min).max(initial=0)
    clear_min = sent_min + np.where(is_usual, stamps.job_min, 0)
    order = np.flatnonzero(known)[np.lexsort((sent_min[known], stamps.jobs.unit[known]))]
    sent, clear = (each[order].astype(np.int64) for each in (sent_min, clear_min))
    return _Jobs(stamps.jobs.unit[order], sent, clear, np.isfinite(stamps.jobs.arrival_s[order]))


def _desks(jobs: _Jobs) -> Ints:
    """The call signs that hardly ever arrive where others do, or that hold many calls at once."""
    count = np.bincount(jobs.sign)
    if not len(count):
        return count
    stacked = (np.diff(jobs.sign) == 0) & (jobs.sent_min[1:] + 2 < jobs.clear_min[:-1])
    arriving, stacking = (
        np.bincount(jobs.sign, each) / np.maximum(count, 1)
        for each in (jobs.arrived, np.append(stacked, False))
    )
    if not (many := count >= FEWEST_VALUES).any():
        return count[:0]
    never_there = arriving < _NEXT_TO_NONE / 2 * np.median(arriving[many])
    return np.flatnonzero(many & (never_there | (stacking > 0.3 + np.median(stacking[many]))))


def _units_at_work(jobs: _Jobs, span: Span) -> Floats:
    first, spanned = jobs.sent_min // 60, jobs.clear_min // 60 - jobs.sent_min // 60 + 1
    job = np.repeat(np.arange(len(first)), spanned)
    hour = first[job] + np.arange(len(job)) - (np.cumsum(spanned) - spanned)[job]
    signs = jobs.sign.max(initial=0) + 1
    seen_s = np.unique(hour * signs + jobs.sign[job]) // signs * 3600
    seen, hours = counted(seen_s.clip(span.start_s), span)
    return seen / np.maximum(hours, 1)


def _crews(jobs: _Jobs) -> dict[Hours, list[int]]:
    """The call signs that work each stretch of the day, whichever the days."""
    windows, fits = _window_likelihoods(jobs)
    steady = [s for s, fit in fits.items() if _keeps_to(windows[fit.argmax()], jobs.by([s]))]
    crews = {
        windows[np.sum([fits[sign] for sign in crew], axis=0).argmax()]: crew
        for crew in _alike({sign: fits[sign] for sign in steady})
    }
    if loose := sorted(set(fits) - set(steady)):
        shared = _between_handovers(jobs.by(loose))
        if not shared and np.isin(jobs.sign, steady).mean() >= _LEAST_SHARE_ON_TOURS:
            shared = _apart(sorted(crews, key=lambda hours: -len(crews[hours])))
        for hours in shared:
            crews[hours] = [*crews.get(hours, ()), *loose]
    return crews


def _keeps_to(hours: Hours, jobs: _Jobs) -> bool:
    """Jobs that spill from even the longest stretch are those of two tours in a row."""
    most = 3 * _STRAY_SHARE if hours.length_min == _LONGEST_MIN else _MOST_STRAY_SHARE
    return bool(hours.hold(60 * jobs.sent_min).mean() > 1 - most)


def _window_likelihoods(jobs: _Jobs) -> tuple[list[Hours], dict[int, Floats]]:
    """Every stretch that a tour may have, and by call sign the log-likelihood of each.

    Within its tour, a unit's jobs are taken to rise and fall with everybody's.
    """
    windows = [
        Hours(start, (start + length) % DAY_MIN)
        for length in range(_SHORTEST_MIN, _LONGEST_MIN + 1, _STEP_MIN)
        for start in range(0, DAY_MIN, _STEP_MIN)
    ]
    starts, lengths = np.array([(w.start_min, w.length_min) for w in windows]).T // _STEP_MIN
    holds = (np.arange(_STEPS) - starts[:, None]) % _STEPS < lengths[:, None]
    counts = np.zeros((jobs.sign.max() + 1, _STEPS))
    np.add.at(counts, (jobs.sign, jobs.sent_min % DAY_MIN // _STEP_MIN), 1)
    share = holds @ (0.8 * counts.sum(axis=0) / counts.sum() + 0.2 / _STEPS)
    inside = counts @ holds.T
    outside = counts.sum(axis=1, keepdims=True) - inside
    fits = inside * np.log((1 - _STRAY_SHARE) / share) + outside * np.log(_STRAY_SHARE)
    return windows, {sign: fits[sign] for sign in np.unique(jobs.sign).tolist()}


def _alike(fits: dict[int, Floats]) -> list[list[int]]:
    """Put the call signs together, the plainest first, as long as one stretch suits them all."""
    crews: list[list[int]] = []
    pooled: list[Floats] = []
    for sign in sorted(fits, key=lambda sign: -fits[sign].max()):
        losses = [each.max() + fits[sign].max() - (each + fits[sign]).max() for each in pooled]
        if min(losses, default=np.inf) < _EVIDENCE_FOR_A_TOUR + 0.04 * fits[sign].max():
            best = int(np.argmin(losses))
            crews[best].append(sign)
            pooled[best] = pooled[best] + fits[sign]
        else:
            crews.append([sign])
            pooled.append(fits[sign])
    by_window = defaultdict[int, list[int]](list)
    for crew, fit in zip(crews, pooled, strict=True):
        by_window[int(fit.argmax())] += crew
    return list(by_window.values())


def _between_handovers(jobs: _Jobs) -> list[Hours]:
    """The stretches between the times of day that no stint runs across, or when nobody is sent."""
    rests = (np.diff(jobs.sign) != 0) | (np.diff(jobs.sent_min) > _REST_MIN)
    first, last = jobs.sent_min[np.append(True, rests)], jobs.sent_min[np.append(rests, True)]
    is_stint = last - first <= _LONGEST_MIN
    if np.mean(is_stint[np.cumsum(np.append(0, rests))]) > 0.8:
        came, left = (np.bincount(at[is_stint] % DAY_MIN, None, DAY_MIN) for at in (first, last))
        overnight = np.sum((last // DAY_MIN > first // DAY_MIN)[is_stint])
        at_work, around_min = np.cumsum(came - left) + overnight, 6 * 60
    else:
        at_work, around_min = _LULL_MIN * _running_mean(jobs.by_minute, _LULL_MIN), 2 * 60
    usual = _running_mean(at_work, around_min)
    level = np.where(usual >= FEWEST_VALUES / 2, at_work / np.maximum(usual, 1), 1)
    lowest = minimum_filter1d(level, _SHORTEST_MIN, mode="wrap")
    dips = np.flatnonzero((level == lowest) & (level < _NEXT_TO_NONE))
    # A lull lasts through the briefing, and it is its beginning that marks the handover.
    begins = dips[(dips - np.roll(dips, 1) - 1) % DAY_MIN >= _SHORTEST_MIN / 2]
    cuts = sorted({round(at / _STEP_MIN) % _STEPS * _STEP_MIN for at in begins.tolist()})
    stretches = [Hours(start, end) for start, end in pairwise([*cuts, *cuts[:1]])]
    return stretches if all(each.length_min <= _LONGEST_MIN for each in stretches) else []


def _apart(stretches: list[Hours]) -> list[Hours]:
    """Those that overlap no earlier one, since a unit is on one tour at a time."""
    kept: list[Hours] = []
    for hours in stretches:
        if not any((hours.by_minute & other.by_minute).any() for other in kept):
            kept.append(hours)
    return kept


def _tours(
    jobs: _Jobs, crews: dict[Hours, list[int]], names: Sequence[str], span: Span
) -> tuple[LoggedTour, ...]:
    def own(sign: int, hours: Hours) -> Ints:
        sent_min = jobs.sent_min[jobs.sign == sign]
        return sent_min[hours.hold(60 * sent_min)]

    # A detective's few jobs are measured against those of the busier units in the same hours.
    shares = {
        (hours, sign): len(own(sign, hours)) / max(hours.hold(60 * jobs.sent_min).sum(), 1)
        for hours, crew in crews.items()
        for sign in crew
    }
    ranked = np.sort([0, *shares.values()])
    usual = ranked[ranked.cumsum().searchsorted(ranked.sum() / 3)]
    ends, tours = {hours.end_min % DAY_MIN for hours in crews}, []
    for rough, crew in crews.items():
        if not (crew := [s for s in crew if shares[rough, s] > _NEXT_TO_NONE * usual]):
            continue
        hours, briefing_min = _with_briefing(jobs.by(crew), rough, ends)
        sent = {sign: own(sign, hours) for sign in crew}
        for days, signs in _by_days(sent, hours, jobs):
            worked = replace(hours, days=days)
            present = {sign: _presence(sent[sign], worked, span) for sign in signs}
            signs.sort(key=lambda sign: (-present[sign], len(names[sign]), names[sign]))
            if units := round(sum(present.values())):
                call_signs = tuple(names[sign] for sign in signs)
                tours.append(LoggedTour(worked, call_signs, units, briefing_min))
    dawn_min = 4 * 60
    return tuple(sorted(tours, key=lambda t: ((t.hours.start_min - dawn_min) % DAY_MIN, -t.units)))


def _with_briefing(jobs: _Jobs, rough: Hours, ends: set[int]) -> tuple[Hours, float]:
    """The tour's hours, from a round time before its work begins, and the minutes until then."""
    earliest_min = rough.start_min - _STEP_MIN
    sent = np.roll(jobs.by_minute, -earliest_min)[: 4 * _STEP_MIN]
    rate = max(sent[_STEP_MIN:].mean(), 1e-9)
    if jobs.by_minute[rough.by_minute[:DAY_MIN]].sum() < (1 - _MOST_STRAY_SHARE) * len(jobs.sign):
        sent[:_STEP_MIN] = 0  # the same call signs are still at work on the tour before
    # Work begins where the jobs before have fallen furthest short of a fifth of the usual.
    quiet_min = int(np.append(0, np.cumsum(rate * _NEXT_TO_NONE - sent)).argmax())
    # The first job comes a little after that, so round down sooner than up.
    at_work_min = earliest_min + 5 * int((quiet_min + 2 - min(1 / rate, 5)) // 5)

    def rank(start_min: int) -> tuple[bool, bool, bool, int]:
        length_min = (rough.end_min - start_min) % DAY_MIN
        relieves = start_min % DAY_MIN in ends
        return length_min in _USUAL_LENGTHS_MIN, relieves, length_min % 60 == 0, start_min

    latest_min = at_work_min - at_work_min % _STEP_MIN
    start_min = max(latest_min, latest_min - _STEP_MIN, key=rank)
    return replace(rough, start_min=start_min % DAY_MIN), float(at_work_min - start_min)


def _by_days(
    sent: dict[int, Ints], hours: Hours, everybody: _Jobs
) -> Iterator[tuple[frozenset[int], list[int]]]:
    """A crew's call signs by the days that they work. A rota of many patterns counts as one."""

    def by_day(sent_min: Ints) -> Ints:
        return np.bincount(minute_of_week(60 * (sent_min - hours.start_min)) // DAY_MIN, None, 7)

    usual = by_day(everybody.sent_min[hours.hold(60 * everybody.sent_min)])
    patterns = defaultdict(list)
    for sign, sent_min in sent.items():
        own = by_day(sent_min)
        expected = usual * own.sum() / max(usual[own > 0].sum(), 1)
        off = ((expected >= 4) & (own < _NEXT_TO_NONE * expected)) | (usual == 0)
        patterns[EVERY_DAY.difference(np.flatnonzero(off).tolist())].append(sign)
    if len(patterns) > _MOST_PATTERNS_OF_DAYS:
        yield frozenset().union(*patterns), list(sent)
    else:
        yield from patterns.items()


def _presence(sent_min: Ints, hours: Hours, span: Span) -> float:
    """The share of these tours that a call sign works, allowing for those without a job."""
    sent_min = sent_min[hours.hold(60 * sent_min)]
    if not (seen := len(np.unique((sent_min - hours.start_min) // DAY_MIN))):
        return 0.0
    held = 60 * span.hours_of(hours) / hours.length_min
    # The Poisson mean whose counts above zero have the mean that was seen.
    mean = max(len(sent_min) / seen, 1.01)
    jobs_a_tour = mean + lambertw(-mean * np.exp(-mean)).real
    share = len(sent_min) / jobs_a_tour / held
    return 1.0 if share > 0.85 else float(share)


def _running_mean(by_minute: Floats, minutes: int) -> Floats:
    return np.asarray(uniform_filter1d(by_minute.astype(float), minutes, mode="wrap")).round(9)


def _listed(names: list[str]) -> str:
    return ", ".join(names[:_MOST_NAMES_LISTED]) + ", …" * (len(names) > _MOST_NAMES_LISTED)
