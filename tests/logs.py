"""A small made-up station with a town's rhythm, and the dispatch log that its weeks would leave."""

from dataclasses import replace

import numpy as np

from patrolcube import Priority, Project, Service, UnitType
from patrolcube.solver.call_log import CallLog, Precision, UnitsSent
from patrolcube.solver.editing.calls import with_calls
from patrolcube.solver.hours import WEEK_MIN, HourlyRates, Hours
from patrolcube.solver.queueing.simulation.serve import LOST
from patrolcube.solver.shift import Break, Tour
from patrolcube.solver.units import Unit, roster_of
from patrolcube.solver.week.calls import WARM_UP_WEEKS, WeekCalls
from tests.towns import grid, problem_on

A_MONDAY_S = 1_740_960_000  # 3 March 2025, 00:00
SIDE = 7
TOWN = Project(
    "Town", problem_on(grid(SIDE, SIDE), unit_types=(UnitType("car", 30),)), roster={"car": 5}
)
POSTS = (8, 12, 24, 36, 40, 3, 45)
SERVICE = Service(
    calls_wait=True,
    scatter=0.25,
    priorities=(
        Priority("1", 3, units_per_call=(1, 1), handling_min=1, start_min=0.5, speed=1.3,
                 on_scene_min=30, backup_on_scene_min=12),
        Priority("2", 7, handling_min=3, start_min=2, speed=0.8, on_scene_min=18),
    ),
)  # fmt: skip


def rhythm(mean_per_hour, swing=0.7):
    """Busiest at 17:00 and quietest at 05:00."""
    return mean_per_hour * (1 + swing * np.cos((np.arange(168) - 16.5) * np.pi / 12))


def tour(prefix, hours, units, *, briefing_min=0, break_min=0, posts=POSTS):
    """Of cars that are called by the prefix and a number. They take their breaks in turn."""
    plan = tuple(Unit(f"{prefix}{n + 1}", "car", posts[n]) for n in range(units))
    breaks = {u.name: (Break(150 + 30 * n, break_min),) for n, u in enumerate(plan) if break_min}
    return Tour(
        f"{prefix} {hours}", Hours.parse(hours), roster=roster_of(plan), plan=plan,
        briefing_min=briefing_min, breaks=breaks,
    )  # fmt: skip


def true_station(tours, per_hour=4, service=SERVICE):
    """The town as it really works."""
    station = TOWN.station.with_each_period(lambda period: replace(period, calls_per_hour=None))
    return station.edited(
        base=replace(station.base, service=service),
        tours=tuple(tours),
        hourly_rates=HourlyRates(rhythm(per_hour)),
    )


def simulated_log(station, *, weeks=8, seed=0, start_s=A_MONDAY_S):
    """What its tours would log in so many weeks from a Monday. Other duties leave no rows."""
    count = round(weeks * WeekCalls(station, count=1).rates.per_hour.sum())
    drawn = WeekCalls(station, count=count, seed=seed)
    run, stream = drawn.run(station.tours), drawn.calls.stream
    call = np.repeat(np.arange(len(stream.corner)), stream.units_needed)
    sent = run.served.unit != LOST
    call_signs, sign = np.unique([unit.name for unit in run.duties.units], return_inverse=True)
    called_s = np.floor(60 * drawn.called_min)
    dispatch_s = (60 * run.sent_min - called_s[call])[sent]
    arrival_s = dispatch_s + 60 * run.served.travel_min[sent]
    log = CallLog(
        corner=stream.corner % station.base.network.corner_count,
        time_s=start_s + called_s.astype(np.int64) - 60 * WARM_UP_WEEKS * WEEK_MIN,
        precision=Precision.MINUTE,
        priority=stream.priority,
        priorities=tuple(kind.name for kind in drawn.calls.kinds),
        on_scene_min=stream.on_scene_min,
        rows=int(sent.sum()),
        units=UnitsSent(
            call=call[sent],
            unit=sign[run.served.unit[sent]],
            call_signs=tuple(call_signs.tolist()),
            dispatch_s=dispatch_s,
            arrival_s=arrival_s,
            clear_s=arrival_s + 60 * run.calls.requests.on_scene_min[sent],
        ),
    )
    return log.of(log.time_s >= start_s)


def logged_town(tours, **options):
    """The bare town, with the log of a station that works these tours."""
    return with_calls(TOWN, simulated_log(true_station(tours), **options))
