"""Did it work? Before, forecast and after side by side, the outcome, and why they differ."""

import math
from dataclasses import dataclass
from datetime import date, timedelta
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.fit.evidence import fingerprint
from patrolcube.solver.fit.match import logged_response, logged_waits
from patrolcube.solver.fit.stamps import plausible
from patrolcube.solver.forecast import ALL_CALLS, Forecast, ResponseTime
from patrolcube.solver.from_calls.by_shift import once_for
from patrolcube.solver.from_calls.span import observed_span
from patrolcube.solver.hours import WEEK_HOURS
from patrolcube.solver.progress import Stop, never
from patrolcube.solver.project import Project
from patrolcube.solver.review.causes import Effect, Explanation, explain
from patrolcube.solver.review.logged import LoggedDays
from patrolcube.solver.service import Basis
from patrolcube.solver.shift import InForce
from patrolcube.solver.station import Station
from patrolcube.wording.words import tr

_DAYS_TO_DIFFER, _DAYS_TO_AGREE = 6.5, 13.5
"""A week and a fortnight, less the quiet hours at either end of an export."""
_CLOSE_ENOUGH = 0.1
"""Of the forecast: a log whose own margin is wider, and hides the change, cannot bear it out."""
_SECOND_LOOK = 1.25
"""Widens the margin of the most urgent calls, which are judged as well as all calls."""
_WEEKS_BEFORE = 8
_RECENT_DAYS = 28


class Outcome(StrEnum):
    AS_FORECAST = "as_forecast"
    BETTER = "better"
    WORSE = "worse"
    TOO_EARLY = "too_early"


class Comparison(NamedTuple):
    """The response of one priority, or of all calls. None where the log does not tell it."""

    before: ResponseTime | None
    forecast: ResponseTime
    after: ResponseTime | None

    @property
    def gap_min(self) -> float:
        """By how much the log is slower than the forecast."""
        return self.after.mean_min - self.forecast.mean_min if self.after else 0.0

    @property
    def margin_min(self) -> float:
        """Of the gap: for chance in the new log, and for the forecast's own error."""
        return math.hypot(self.forecast.margin_min, self.after.margin_min if self.after else 0)


class LoggedWeek(NamedTuple):
    """All the calls of up to seven days."""

    first: date
    last: date
    calls: int
    response: ResponseTime
    is_after: bool


@dataclass(frozen=True, eq=False, kw_only=True)
class Review:
    """An adoption's forecast, held against the calls that were logged under it."""

    station: Station
    entry: InForce
    first: date
    last: date
    calls: int
    """From the public, in those days."""
    outcome: Outcome
    weeks_needed: int
    """How many more weeks of log it would take to tell. 0 unless it is too early."""
    responses: tuple[Comparison, ...]
    """Of all calls, and then of each priority."""
    judged: Comparison
    """That of all calls; or that of the most urgent, where only they differ from the forecast."""
    weeks: tuple[LoggedWeek, ...]
    explanation: Explanation | None
    """None with under a week of log."""

    @property
    def differs(self) -> bool:
        return self.outcome in (Outcome.BETTER, Outcome.WORSE)

    @property
    def causes(self) -> tuple[Effect, ...]:
        """What each adds to the mean response of the calls judged, the largest first."""
        return self.explanation.effects if self.explanation else ()

    @property
    def unexplained_min(self) -> float:
        """The rest of the gap: chance, causes that add to each other, and what no log shows."""
        return self.judged.gap_min - sum(effect.minutes for effect in self.causes)


def review(project: Project, *, since: date | None = None, stop: Stop = never) -> Review:
    """Hold an adoption's forecast against the project's log. The project stays as it is.

    `since` is the day of the adoption; by default, of the last one that the log reaches.
    """
    station = project.station
    entry, forecast = _adoption(station, since)
    hours = forecast.rates.per_hour > 0
    before = LoggedDays.before(station, hours, entry.since)
    if not (after := LoggedDays.since(station, hours, entry.since)):
        raise InputError(_why_no_days(station, entry))
    responses = _side_by_side(forecast, before, after)
    if not responses[0].after and after.calls and not np.isfinite(after.stamps.response_min).any():
        raise InputError(_without_arrivals(forecast, before, after))
    outcome, judged = _outcome(responses, after.days)
    explanation = None
    if after.days >= _DAYS_TO_DIFFER and judged.after:
        explanation = explain(entry, forecast, before, after, judged.forecast.priority, stop)
    shown = [
        *(before.weeks(entry.since)[-_WEEKS_BEFORE:] if before else ()),
        *after.weeks(entry.since),
    ]
    return Review(
        station=station,
        entry=entry,
        first=after.span.first,
        last=after.span.last,
        calls=after.calls,
        outcome=outcome,
        weeks_needed=_weeks_needed(judged, before, after) if outcome == Outcome.TOO_EARLY else 0,
        responses=responses,
        judged=judged,
        weeks=tuple(
            LoggedWeek(w.span.first, w.span.last, w.calls, response, w.span.first >= entry.since)
            for w in shown
            if (response := logged_response(w.stamps, ALL_CALLS))
        ),
        explanation=explanation,
    )


class Surprise(NamedTuple):
    """The latest calls, where they differ from what the project's figures rest on."""

    since: date
    comparison: Comparison
    """Without an adoption, the earlier calls stand in for the forecast."""
    is_adopted: bool


def surprise(station: Station) -> Surprise | None:
    """Found without simulating, so that it can stand beside every figure. A refit ends it."""
    log, service = station.calls, station.base.service
    if log is None or log.made_up:
        return None
    is_fresh = service.basis == Basis.FITTED and station.fitted_to == fingerprint(station)
    entry = _latest_reached(station)
    if entry and entry.forecast:
        if is_fresh and service.rules != entry.forecast.service.rules:
            return None
        key = (
            "surprise",
            station.base.area,
            entry.forecast.responses,
            *(e.since for e in station.record),
        )
        return once_for(log, key, lambda: _since_adoption(station, entry))
    if is_fresh or not service.is_fitted:
        return None
    return once_for(log, ("surprise", station.base.area), lambda: _of_late(station))


def _since_adoption(station: Station, entry: InForce) -> Surprise | None:
    assert entry.forecast, "only an adoption is held against the log"
    after = LoggedDays.since(station, entry.forecast.rates.per_hour > 0, entry.since)
    if not after:
        return None
    outcome, judged = _outcome(_side_by_side(entry.forecast, None, after), after.days)
    differs = outcome in (Outcome.BETTER, Outcome.WORSE)
    return Surprise(entry.since, judged, is_adopted=True) if differs else None


def _of_late(station: Station) -> Surprise | None:
    hours = np.ones(WEEK_HOURS, bool)
    whole = LoggedDays.between(station, hours)
    if not whole or whole.days < 2 * _DAYS_TO_DIFFER:
        return None
    since = whole.span.last - timedelta(days=min(_RECENT_DAYS, whole.days // 2) - 1)
    earlier, recent = (
        days and logged_response(days.stamps, ALL_CALLS)
        for days in (
            LoggedDays.between(station, hours, last=since - timedelta(days=1)),
            LoggedDays.between(station, hours, since),
        )
    )
    if not (earlier and recent):
        return None
    both = Comparison(earlier, earlier, recent)
    differs = abs(both.gap_min) > max(both.margin_min, _CLOSE_ENOUGH / 2 * earlier.mean_min)
    return Surprise(since, both, is_adopted=False) if differs else None


def _latest_reached(station: Station) -> InForce | None:
    """The last adoption whose first day the log reaches."""
    log = station.calls
    span = log and once_for(log, "span", lambda: observed_span(log))
    reached = (e for e in reversed(station.record) if span and e.since <= span.last)
    return next((entry for entry in reached if entry.forecast), None)


def _adoption(station: Station, since: date | None) -> tuple[InForce, Forecast]:
    adopted = {e.since: (e, e.forecast) for e in station.record if e.forecast}
    if not adopted:
        raise InputError(
            tr("No plan has been adopted, so there is no forecast to review. Adopt one first.")
        )
    if since is None:
        reached = _latest_reached(station)
        since = reached.since if reached else min(adopted)
    if since not in adopted:
        days = ", ".join(day.isoformat() for day in adopted)
        raise InputError(
            tr("Nothing was adopted from {day}. Choose one of: {days}.", day=since, days=days)
        )
    return adopted[since]


def _side_by_side(
    forecast: Forecast, before: LoggedDays | None, after: LoggedDays
) -> tuple[Comparison, ...]:
    earlier = (before and before.responses(forecast.service)) or forecast.before
    old, new = (
        {r.priority: r for r in each} for each in (earlier, after.responses(forecast.service))
    )
    return tuple(
        Comparison(old.get(r.priority), r, new.get(r.priority)) for r in forecast.responses
    )


def _outcome(responses: tuple[Comparison, ...], days: float) -> tuple[Outcome, Comparison]:
    overall = responses[0]
    if not overall.after or days < _DAYS_TO_DIFFER:
        return Outcome.TOO_EARLY, overall
    for each, widening in zip(responses, (1, _SECOND_LOOK), strict=False):
        if abs(each.gap_min) > widening * each.margin_min:
            return Outcome.WORSE if each.gap_min > 0 else Outcome.BETTER, each
    is_enough = days >= _DAYS_TO_AGREE and overall.after.margin_min <= _margin_wanted(overall)
    return Outcome.AS_FORECAST if is_enough else Outcome.TOO_EARLY, overall


def _margin_wanted(overall: Comparison) -> float:
    mean_min = overall.forecast.mean_min
    change_min = abs(overall.before.mean_min - mean_min) if overall.before else 0
    return max(_CLOSE_ENOUGH * mean_min, change_min / 2)


def _weeks_needed(overall: Comparison, before: LoggedDays | None, after: LoggedDays) -> int:
    """A margin shrinks with the root of the days. A few days tell theirs less well than before."""
    seen, days = overall.after, after.days
    if before and overall.before and days < _DAYS_TO_AGREE:
        seen, days = overall.before, before.days
    needed = days * (seen.margin_min / _margin_wanted(overall)) ** 2 if seen else 0
    return max(math.ceil((max(needed, _DAYS_TO_AGREE) - after.days) / 7), 1)


def _why_no_days(station: Station, entry: InForce) -> str:
    logged = LoggedDays.between(station, np.ones(WEEK_HOURS, bool))
    if not logged:
        return tr(
            "A review needs a call log with dates and times of day. Add the calls from {since} "
            "on. Without them, plans can be compared only with each other.",
            since=entry.since,
        )
    return tr(
        "The log runs from {first} to {last}, and has no calls under the duties adopted from "
        "{since}. Add a log from that day on. Until then, a fit can still compare the model with "
        "these calls, and a replay can run them through the new plan.",
        first=logged.span.first,
        last=logged.span.last,
        since=entry.since,
    )


def _without_arrivals(forecast: Forecast, before: LoggedDays | None, after: LoggedDays) -> str:
    per_hour = forecast.rates.per_hour
    sentences = [
        tr(
            "The new calls have no arrival times, so their response cannot be compared with the "
            "forecast. Export them with that column. The calls per hour can still be compared: "
            "{logged:.1f}, against {assumed:.1f} in the forecast.",
            logged=after.calls / after.span.hours / after.hours.mean(),
            assumed=per_hour[after.hours].mean(),
        )
    ]
    if before:
        both = before.stamps, after.stamps
        waits = [logged_waits(stamps, ~stamps.is_own) for stamps in both]
        jobs = [plausible(stamps.job_min[~stamps.is_own[stamps.jobs.call]]) for stamps in both]
        if all(map(len, waits)):
            old, new = map(np.mean, waits)
            sentences.append(
                tr(
                    "Call to dispatch takes {new:.1f} min, against {old:.1f} before.",
                    new=new,
                    old=old,
                )
            )
        if all(map(len, jobs)):
            old, new = map(np.mean, jobs)
            sentences.append(
                tr("A call keeps a unit {new:.1f} min, against {old:.1f} before.", new=new, old=old)
            )
    return " ".join(sentences)
