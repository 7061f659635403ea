"""Why a log differs from its forecast: simulate again, with one thing at a time from that log.

The things are estimated in an order that keeps one from passing for another. The posts come first,
so that trips are measured from where they began; handling comes last, once the queue is known.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools
from patrolcube.solver.fit.estimates import Estimator
from patrolcube.solver.fit.evidence import Evidence
from patrolcube.solver.fit.match import MODELLED_CALLS, logged_waits, model_calls
from patrolcube.solver.fit.stamps import Stamps
from patrolcube.solver.forecast import Forecast
from patrolcube.solver.from_calls.rhythm import counted, logged_rhythm
from patrolcube.solver.from_calls.smoothing import Smoothing
from patrolcube.solver.hours import HourlyRates
from patrolcube.solver.priority import Priority
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, raise_on
from patrolcube.solver.project import Project
from patrolcube.solver.review.adoption import SEED, model_of
from patrolcube.solver.review.logged import LoggedDays
from patrolcube.solver.review.worked import Worked, as_worked
from patrolcube.solver.service import Service
from patrolcube.solver.shift import InForce
from patrolcube.solver.station import Station

_MODELLED_PER_LOGGED = 10
"""So that the simulation's noise is small beside the log's."""
_QUIETEST_SHARE = 0.4
_MEAN_LEFT_BY_THE_CAP = 0.9
"""Of an exponential time that is capped at its 90th percentile."""


class Cause(StrEnum):
    CALLS = "calls"
    TRAVEL = "travel"
    ON_SCENE = "on_scene"
    HANDLING = "handling"
    OTHER_DUTIES = "other_duties"
    TOURS = "tours"
    """And posts."""


_RULES: Mapping[Cause, tuple[Sequence[str], Sequence[str]]] = {
    Cause.CALLS: ((), ("weight", "units_per_call")),
    Cause.TRAVEL: (("scatter",), ("start_min", "speed")),
    Cause.ON_SCENE: (("spread", "records"), ("on_scene_min", "backup_on_scene_min")),
    Cause.HANDLING: ((), ("handling_min",)),
    Cause.OTHER_DUTIES: (("other_duties", "other_duty_min"), ()),
    Cause.TOURS: ((), ()),
}
"""The fields that each cause takes from the new log: of the service, and of each priority."""


class Effect(NamedTuple):
    """What one cause alone adds to the mean response. Below 0, it shortens it."""

    cause: Cause
    minutes: float
    assumed: float
    """Its measure in the forecast: calls an hour, mean minutes, a share, or unit-hours a week."""
    found: float
    """The same in the new log."""


class Explanation(NamedTuple):
    effects: tuple[Effect, ...]
    """The largest first, whichever its sign."""
    worked: Worked | None
    """None where the log's call signs cannot be traced to the duties."""
    untold: frozenset[Cause]
    """Those of which the log tells nothing."""


def explain(
    entry: InForce,
    forecast: Forecast,
    before: LoggedDays | None,
    after: LoggedDays,
    priority: str,
    stop: Stop,
) -> Explanation:
    """The effects on the mean response of one priority, or of all calls."""
    station = after.station
    assumed = _as_forecast(station, entry, forecast, after)
    earlier = station.tours_on(before.span.last) if before else ()
    worked = as_worked(assumed, earlier, before, after)
    raise_on(stop)
    found = _with_calls_of(assumed, after).edited(tours=worked.tours if worked else entry.tours)
    evidence = Evidence(Project(station=found.edited(calls=after.counted)), after.span, found.tours)
    calls = int(np.clip(_MODELLED_PER_LOGGED * after.calls, MODELLED_CALLS / 4, MODELLED_CALLS))
    from_posts = evidence.trips.start_from_posts
    estimator = Estimator(evidence, from_posts=from_posts, model=found, calls=calls)
    estimator.estimate(SEED)
    base = estimator.problem
    if before and forecast.service.is_fitted:
        base = _with_handling_borne_out(base, forecast.service, before.stamps, after.stamps)
    found = found.edited(base=base)

    def outcome(model: Station) -> tuple[float, dict[Cause, float]]:
        raise_on(stop)
        modelled = model_calls(model, SEED, calls)
        travel_min = modelled.outcomes.travel_min[modelled.outcomes.answered].mean()
        means = {each.priority: each.mean_min for each in modelled.responses()}
        return means.get(priority, 0.0), _measures(model, float(travel_min))

    (baseline_min, measures), effects = outcome(assumed), []
    for cause in Cause:
        mean_min, changed = outcome(_with_one(cause, assumed, found))
        effects.append(Effect(cause, mean_min - baseline_min, measures[cause], changed[cause]))
    effects.sort(key=lambda effect: -abs(effect.minutes))
    told = estimator.told_for_all.union(*estimator.told.values())
    untold = {c for c, rules in _RULES.items() if told.isdisjoint([*rules[0], *rules[1]])}
    untold -= {Cause.CALLS, Cause.TOURS} if worked else {Cause.CALLS}
    return Explanation(tuple(effects), worked, frozenset(untold))


def _as_forecast(
    station: Station, entry: InForce, forecast: Forecast, after: LoggedDays
) -> Station:
    """The model behind the forecast, on the streets and with the unit types of today."""
    present, log = station.base.service, station.calls
    assert log, "a review has a log"
    kinds = tuple(
        replace(k, types=present.kind_named(k.name).types) for k in forecast.service.kinds
    )
    service = replace(forecast.service, priorities=kinds)
    base = replace(station.base, service=service, on_scene_min=forecast.on_scene_min)
    known = log.of(log.time_s < after.span.start_s) if forecast.before else None
    station = station.edited(base=base, calls=known if known and known.used else log)
    return model_of(station, entry.tours, forecast.rates)


def _with_calls_of(model: Station, logged: LoggedDays) -> Station:
    """With the log's rates, places and mix. Its map is smoothed as much as the forecast's was."""
    stamps, assumed = logged.stamps, model.hourly_rates
    assert assumed, "a forecast has rates"
    _, hours = counted(stamps.log.time_s, logged.span)
    rhythm = logged_rhythm(logged.log, model.base.in_area) if np.ptp(assumed.per_hour) else None
    shape = logged.hours * (assumed.per_hour if rhythm is None else rhythm)
    rates = HourlyRates(shape * logged.calls / (shape @ hours))
    service = model.base.service
    counts = [int(stamps.calls_of(kind.name).sum()) for kind in service.kinds]
    if any(counts):
        mix = (replace(k, weight=max(n, 1)) for k, n in zip(service.kinds, counts, strict=True))
        service = replace(service, priorities=tuple(mix))
    distance_m = np.mean([model.problem(period).demand.smoothed_m for period in model.periods])
    return model.with_each_period(
        lambda period: replace(period, demand=replace(period.demand, from_log=True, painting=None)),
        base=replace(model.base, service=service),
        calls=logged.log,
        hourly_rates=rates,
        smoothing=Smoothing.of(float(distance_m)),
    )


def _with_handling_borne_out(
    found: Problem, assumed: Service, before: Stamps, after: Stamps
) -> Problem:
    """Handling changes only as far as it does for the calls that came when few units were out.

    The rest of a longer wait is a queue, whether or not the model can account for it.
    """
    is_quiet = [_came_when_quiet(stamps) for stamps in (before, after)]

    def borne_out(kind: Priority) -> Priority:
        waits = [
            logged_waits(stamps, stamps.calls_of(kind.name) & quiet)
            for stamps, quiet in zip((before, after), is_quiet, strict=True)
        ]
        if not all(map(len, waits)):
            return kind
        old, new = (np.minimum(each, np.quantile(each, 0.9)) for each in waits)
        if not (old.any() and new.any()):
            return kind
        margin = 2 * np.sqrt(sum(each.var() / each.mean() ** 2 / len(each) for each in (old, new)))
        change_min = new.mean() - old.mean() + np.array([-1, 1]) * margin * new.mean()
        was_min = assumed.kind_named(kind.name).handling_min
        least, most = was_min + change_min / _MEAN_LEFT_BY_THE_CAP
        handling_min = np.clip(kind.handling_min, min(least, was_min), max(most, was_min))
        return replace(kind, handling_min=float(handling_min))

    kinds = tuple(map(borne_out, found.service.kinds))
    return replace(found, service=replace(found.service, priorities=kinds))


def _came_when_quiet(stamps: Stamps) -> Bools:
    """By call: whether fewer jobs than usual were under way as it came in."""
    began_s, called_s = stamps.sent_s, stamps.log.time_s
    ended_s = began_s + 60 * np.nan_to_num(stamps.job_min)
    under_way = np.sort(began_s).searchsorted(called_s) - np.sort(ended_s).searchsorted(called_s)
    return np.asarray(under_way <= np.quantile(under_way, _QUIETEST_SHARE))


def _with_one(cause: Cause, assumed: Station, found: Station) -> Station:
    """The forecast's model, with this one thing as it was found."""
    (for_all, by_priority), old, new = _RULES[cause], assumed.base.service, found.base.service
    kinds = tuple(
        replace(kind, **{rule: getattr(logged, rule) for rule in by_priority})
        for kind, logged in zip(old.kinds, new.kinds, strict=True)
    )
    service = replace(old, priorities=kinds, **{rule: getattr(new, rule) for rule in for_all})
    return (found if cause == Cause.CALLS else assumed).edited(
        base=replace(assumed.base, service=service),
        tours=(found if cause == Cause.TOURS else assumed).tours,
    )


def _measures(model: Station, travel_min: float) -> dict[Cause, float]:
    service, rates = model.base.service, model.hourly_rates
    assert rates, "a forecast has rates"
    return {
        Cause.CALLS: float(rates.per_hour[rates.per_hour > 0].mean()),
        Cause.TRAVEL: travel_min,
        Cause.ON_SCENE: service.mean(lambda kind: kind.scene_minutes(model.base.on_scene_min)[0]),
        Cause.HANDLING: service.mean(lambda kind: kind.handling_min),
        Cause.OTHER_DUTIES: service.other_duties,
        Cause.TOURS: sum(tour.unit_hours for tour in model.tours),
    }
