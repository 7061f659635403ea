"""Small stations with tours, whose weeks can be worked out by hand."""

import numpy as np

from patrolcube.solver.demand import Demand
from patrolcube.solver.hours import HourlyRates, Hours
from patrolcube.solver.problem import Problem
from patrolcube.solver.service import Service
from patrolcube.solver.shift import Period, Tour
from patrolcube.solver.station import Station
from patrolcube.solver.units import UnitType, make_plan
from patrolcube.solver.week.calls import WeekCalls
from patrolcube.solver.week.figures import week_of
from tests.towns import grid


def station_with(rates, *, at=0, on_scene_min=30, **service):
    """One street whose blocks take a minute each. `rates` repeat to fill the week's hours."""
    problem = Problem(
        grid(4),
        Demand(np.eye(4)[at]),
        on_scene_min=on_scene_min,
        unit_types=(UnitType("car", 30),),
        service=Service(**service),
    )
    station = Station.of("Town", problem)
    period = Period(demand=station.periods[0].demand, calls_per_hour=None)
    return station.edited(periods=(period,), hourly_rates=HourlyRates(np.resize(rates, 168)))


def tour(hours, posts, name="", **details):
    """`posts` are corners, or a number of cars to stand at corner 0."""
    posts = [0] * posts if isinstance(posts, int) else posts
    plan, roster = make_plan(["car"] * len(posts), posts), {"car": len(posts)}
    return Tour(name or hours, Hours.parse(hours), roster=roster, plan=plan, **details)


def week_for(station, *tours, calls=60_000, seed=0):
    return week_of(WeekCalls(station, count=calls, seed=seed), tours)
