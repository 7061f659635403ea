"""Adopting a plan or a duty table: the record takes the date, the duties and their forecast."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.analysis.comparison import NAMES_OF_TODAY, with_plans_as_today
from patrolcube.solver.arrays import Floats
from patrolcube.solver.editing.plans import with_plan
from patrolcube.solver.fit.in_force import duties_at, present_duties, with_duties
from patrolcube.solver.fit.match import model_calls
from patrolcube.solver.forecast import Forecast, ResponseTime
from patrolcube.solver.from_calls.span import observed_span
from patrolcube.solver.hours import WEEK_HOURS, HourlyRates
from patrolcube.solver.project import Project
from patrolcube.solver.review.logged import LoggedDays
from patrolcube.solver.shift import InForce, Tour
from patrolcube.solver.station import Station
from patrolcube.solver.units import Plan
from patrolcube.solver.week.rates import week_rates
from patrolcube.wording.words import tr

SEED = 0
"""Of every simulation in a forecast or a review, so that they all meet the same chances."""
_ERROR_IN_A_CHANGE = 0.15
"""Of the change that the model foretells, since no log has yet tested that part."""
_ERROR_UNFITTED = 0.1
"""Of a figure that no log has tested at all."""
_WIDE_MARGIN = 0.15


@dataclass(frozen=True, eq=False)
class Adoption:
    """A project whose record has a new entry, and what its user should know of that."""

    project: Project
    entry: InForce
    forecast: Forecast
    notes: tuple[str, ...]


def adopt(
    project: Project, since: date, *, plan: Plan = (), duties: Sequence[Tour] = ()
) -> Adoption:
    """Record the project's tours and posts as worked from a day on, with a forecast for them.

    `plan` first replaces the posts of the shift in view, or `duties` all the tours. The adopted
    posts become today's, and the earlier ones are kept under another name.
    """
    if plan and duties:
        raise InputError(tr("Adopt either a plan or a duty table, not both."))
    notes = [*_on_the_record(project.station, since)]
    project = _with_record_until(project, since)
    if duties:
        project = with_duties(project, duties)
    elif plan:
        project = with_plan(project, plan)
    tours = _posted_tours(project)
    forecast = _forecast(project.station, tours, since)
    notes += _on_the_forecast(project.station, forecast, since)
    station, entry = project.station, InForce(since, tours, forecast)
    station = station.edited(
        record=(*station.record, entry),
        tours=tuple(_with_today_set_aside(tour, since) for tour in station.tours),
        today_beats=station.base.beat_plan or station.today_beats,
    )
    adopted = with_plans_as_today(project.edited(station=station))
    return Adoption(adopted, entry, forecast, tuple(notes))


def model_of(station: Station, tours: tuple[Tour, ...], rates: HourlyRates) -> Station:
    """The station with these duties, and these calls per hour whatever was typed."""
    periods = tuple(replace(period, calls_per_hour=None) for period in station.periods)
    return station.edited(periods=periods, tours=tours, hourly_rates=rates)


def _on_the_record(station: Station, since: date) -> Iterator[str]:
    """An entry for this day or a later one gives way, unless it has calls to answer for."""
    span = station.calls and observed_span(station.calls)
    for entry in (entry for entry in station.record if entry.since >= since):
        if entry.since > since and span and entry.since <= span.last:
            raise InputError(
                tr(
                    "The record has other duties in force from {day}, and calls logged under "
                    "them. Choose that day or a later one.",
                    day=entry.since,
                )
            )
        yield tr("This takes the place of the record's entry for {day}.", day=entry.since)


def _with_record_until(project: Project, since: date) -> Project:
    """A first adoption also records today's posts, as those that the log was written under."""
    station = project.station
    record = tuple(entry for entry in station.record if entry.since < since)
    span = station.calls and observed_span(station.calls)
    if not record and span and span.first < since and all(t.today for t in station.tours):
        record = (InForce(span.first, tuple(duties_at(t, t.today) for t in station.tours)),)
    return project.edited(record=record)


def _posted_tours(project: Project) -> tuple[Tour, ...]:
    tours = tuple(tour for tour in present_duties(project) if tour.plan)
    if not tours:
        raise InputError(tr("There is no plan to adopt. Optimise, or post some units, first."))
    for tour in project.station.tours:
        if project.station.has_own_tours and any(tour.roster.values()) and not tour.plan:
            raise InputError(tr("“{tour}” has no posts yet. Optimise first.", tour=tour.name))
    return tours


def _forecast(station: Station, tours: tuple[Tour, ...], since: date) -> Forecast:
    known = station
    until = LoggedDays.between(station, np.ones(WEEK_HOURS, bool), last=_eve(since))
    if until and until.days >= 7:  # calls from the day itself on are for the review
        known = station.edited(calls=until.log)
    if not (per_hour := _calls_per_hour(known, tours)).any():
        raise InputError(tr("With no calls there is nothing to forecast. Set the calls per hour."))
    rates, service = HourlyRates(per_hour), station.base.service
    modelled = model_calls(model_of(known, tours, rates), SEED)
    if modelled.overloaded or not (expected := modelled.responses()):
        raise InputError(
            tr(
                "These units cannot keep up with the calls, so there is nothing to forecast. Add "
                "units, or check the calls per hour."
            )
        )
    before = LoggedDays.before(station, rates.per_hour > 0, since)
    logged = before.responses(service) if before else ()
    as_worked, earlier = expected, station.tours_on(_eve(since))
    if logged and earlier and earlier != tours:
        as_worked = model_calls(model_of(known, earlier, rates), SEED).responses()
    tested = {each.priority: each for each in logged if service.is_fitted}
    then = {each.priority: each for each in as_worked}
    return Forecast(
        responses=tuple(
            _with_margin(each, tested.get(each.priority), then.get(each.priority))
            for each in expected
        ),
        before=logged,
        service=service,
        on_scene_min=station.base.on_scene_min,
        rates=rates,
    )


def _calls_per_hour(station: Station, tours: tuple[Tour, ...]) -> Floats:
    """One plan for all hours is fitted and shown at one rate. Plain shifts answer for their own."""
    per_hour = week_rates(station).per_hour
    if len(tours) == 1 and tours[0].is_endless and not station.hourly_rates:
        return np.full(WEEK_HOURS, per_hour.mean())
    if station.has_own_tours:
        return per_hour
    manned = np.any([tour.hours.by_minute for tour in tours], axis=0)
    return np.asarray(per_hour * manned.reshape(WEEK_HOURS, 60).all(axis=1))


def _with_margin(
    expected: ResponseTime, logged: ResponseTime | None, modelled: ResponseTime | None
) -> ResponseTime:
    """`logged` and `modelled` are of the days before, and their gap is the fit's own error."""
    if not (logged and modelled):
        error_min = math.hypot(expected.margin_min, _ERROR_UNFITTED * expected.mean_min)
        return replace(expected, margin_min=error_min)
    change_min = expected.mean_min - modelled.mean_min
    chance_min = math.hypot(logged.margin_min, expected.margin_min, _ERROR_IN_A_CHANGE * change_min)
    # A gap within the log's own margin shows no error in the fit.
    bias = (logged.mean_min - modelled.mean_min) ** 2 - logged.margin_min**2
    return replace(expected, margin_min=chance_min + math.sqrt(max(bias, 0)))


def _on_the_forecast(station: Station, forecast: Forecast, since: date) -> Iterator[str]:
    if not (forecast.service.is_fitted and forecast.before):
        yield tr(
            "No log has tested this forecast, so its margin is a guess. For a sounder one, fit "
            "the model to a log with arrival times, and adopt again."
        )
    elif (overall := forecast.responses[0]).margin_min > _WIDE_MARGIN * overall.mean_min:
        yield tr(
            "The margin is wide, because the log is short or the model does not match its latest "
            "calls. A fit to more or newer weeks would narrow it."
        )
    if unposted := [tour.name for tour in station.tours if not tour.plan]:
        yield tr(
            "These shifts have no posts, and are left out: {names}.", names=", ".join(unposted)
        )
    span = station.calls and observed_span(station.calls)
    if span and span.last > since and forecast.service.is_fitted:
        yield tr(
            "The log already runs to {last}. If the fit has seen those calls, a review of them "
            "flatters the forecast.",
            last=span.last,
        )


def _with_today_set_aside(tour: Tour, since: date) -> Tour:
    """Today's posts stay among the kept plans, so that the change can still be shown."""
    name = tr("Before {day}", day=since)
    if tour.plan in ((), tour.today) or any(kept.name == name for kept in tour.kept):
        return tour
    kept = (
        replace(each, name=name) if each.name.casefold() in NAMES_OF_TODAY else each
        for each in tour.kept
    )
    return replace(tour, kept=tuple(kept))


def _eve(day: date) -> date:
    return max(day, date.min + timedelta(days=1)) - timedelta(days=1)
