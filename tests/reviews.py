"""A made-up station adopts new duties, and its next log has one cause planted in it, or none."""

from dataclasses import replace
from datetime import date

import numpy as np

import patrolcube
from patrolcube.solver.call_log import NO_PRIORITY, UnitsSent
from patrolcube.solver.editing.calls import with_calls
from patrolcube.solver.from_calls.merging import merged
from patrolcube.solver.hours import WEEK_MIN, HourlyRates
from patrolcube.solver.review.adoption import adopt
from patrolcube.solver.review.causes import Cause
from patrolcube.solver.units import roster_of
from tests.logs import A_MONDAY_S, SERVICE, TOWN, simulated_log, tour, true_station

WEEKS, ADOPTED_ON = 8, date(2025, 4, 28)
BUNCHED, SPREAD = (0, 1, 7, 8, 9, 16, 2), (8, 12, 24, 36, 40, 3, 45)
RESTS = {"briefing_min": 20, "break_min": 30}
STATIONS = {
    "one plan": ((tour("P", "0-24", 6, posts=BUNCHED),), (tour("P", "0-24", 6, posts=SPREAD),)),
    "duty table": (
        (tour("D", "6-18", 6, posts=BUNCHED, **RESTS), tour("N", "18-6", 6, **RESTS)),
        (
            tour("D", "7-19", 6, **RESTS),
            tour("N", "19-7", 5, **RESTS),
            tour("C", "12-0", 1, posts=(17,), **RESTS),
        ),
    ),
}
"""By name: the duties of today, and those adopted."""


def _scaled(**factors):
    def plant(station, _):
        kinds = tuple(
            replace(kind, **{rule: getattr(kind, rule) * by for rule, by in factors.items()})
            for kind in SERVICE.kinds
        )
        service = replace(station.base.service, priorities=kinds)
        return station.edited(base=replace(station.base, service=service))

    return plant


def _more_calls(station, _):
    return station.edited(hourly_rates=HourlyRates(1.3 * station.hourly_rates.per_hour))


def _more_duties(station, _):
    service = replace(station.base.service, other_duties=0.3)
    return station.edited(base=replace(station.base, service=service))


def _with_plans(change):
    def changed(each):
        return replace(each, plan=change(each.plan), roster=roster_of(change(each.plan)))

    return lambda station, _: station.edited(tours=tuple(map(changed, station.tours)))


def _at_the_station(plan):
    return tuple(replace(unit, corner=6) if n in (2, 3) else unit for n, unit in enumerate(plan))


PLANTED = {
    "nothing": (None, lambda station, _: station),
    "30% more calls": (Cause.CALLS, _more_calls),
    "trips 25% longer": (Cause.TRAVEL, _scaled(speed=0.8, start_min=1.25)),
    "30% longer on scene": (Cause.ON_SCENE, _scaled(on_scene_min=1.3, backup_on_scene_min=1.3)),
    "handling 40% longer": (Cause.HANDLING, _scaled(handling_min=1.4)),
    "other duties doubled": (Cause.OTHER_DUTIES, _more_duties),
    "the old duties kept": (Cause.TOURS, lambda station, today: station.edited(tours=today)),
    "two cars off their posts": (Cause.TOURS, _with_plans(_at_the_station)),
    "a car short": (Cause.TOURS, _with_plans(lambda plan: plan[1:] or plan)),
}
"""By name: the cause, and how it changes the station, given that and its earlier duties."""


def _true(tours):
    station = true_station(tours, 3.5, replace(SERVICE, other_duties=0.15, other_duty_min=15))
    is_steady = tours[0].is_endless
    return station.edited(hourly_rates=HourlyRates(np.full(168, 4.0))) if is_steady else station


def _log_of(station, *, weeks=WEEKS, seed=0, start_s=A_MONDAY_S):
    """With rows for other duties: as many and as long as they were, though at other moments."""
    log = simulated_log(station, weeks=weeks, seed=seed, start_s=start_s)
    jobs, service, rng = log.units, station.base.service, np.random.default_rng(seed)
    busy_min = np.bincount(jobs.unit, jobs.clear_s - jobs.dispatch_s) / 60
    signs, minutes = [], []
    for each in station.tours:
        into_min = np.arange(each.briefing_min, each.hours.length_min)
        street = np.add.outer(each.hours.starts_min, into_min).ravel() % WEEK_MIN
        for index, unit in enumerate(each.plan):
            sign = jobs.call_signs.index(unit.name)
            rest_min = 7 * sum(rest.length_min for rest in each.breaks_of(index))
            away_min = service.other_duties * (weeks * (len(street) - rest_min) - busy_min[sign])
            count = rng.poisson(away_min / service.other_duty_min)
            signs += [sign] * count
            minutes += [*rng.choice(street, count) + WEEK_MIN * rng.integers(weeks, size=count)]
    zeros = np.zeros(count := len(signs))
    duties = replace(
        log,
        corner=rng.choice(log.corner, count),
        time_s=start_s + 60 * np.array(minutes, np.int64),
        priority=np.full(count, NO_PRIORITY),
        on_scene_min=(lengths_min := rng.exponential(service.other_duty_min, count)),
        own_activity=np.ones(count, bool),
        units=UnitsSent(
            call=np.arange(count), unit=np.array(signs), call_signs=jobs.call_signs,
            dispatch_s=zeros, arrival_s=zeros, clear_s=60 * lengths_min,
        ),
    )  # fmt: skip
    return merged(duties, log)[0]


def adopted_town(today, new, *, seed=0):
    """Fitted to eight weeks under today's duties, with the new ones adopted from the next day."""
    logged = with_calls(TOWN, _log_of(_true(today), seed=seed))
    if today[0].is_endless:
        fitted = patrolcube.fit(logged, today=today[0].plan).project
        return adopt(fitted, ADOPTED_ON, plan=new[0].plan).project
    return adopt(patrolcube.fit(logged, duties=today).project, ADOPTED_ON, duties=new).project


def next_log(today, new, plant, *, seed=1, weeks=WEEKS):
    station, start_s = PLANTED[plant][1](_true(new), today), A_MONDAY_S + WEEKS * 7 * 86400
    return _log_of(station, weeks=weeks, seed=seed, start_s=start_s)


def with_added(project, log):
    return with_calls(project, merged(project.calls, log)[0])


def reviewed_town(project, today, new, plant, **options):
    return with_added(project, next_log(today, new, plant, **options))
