from dataclasses import replace

import numpy as np
import pytest

from patrolcube.solver.hours import Hours
from patrolcube.solver.priority import Priority
from patrolcube.solver.shift import Break, DutyRules, Period
from patrolcube.solver.week.stretches import Cause, worst_day, worst_stretches
from patrolcube.wording import of_weeks
from tests.weeks import station_with, tour, week_for

AMPLE = station_with(3, at=3, calls_wait=True)
"""For five cars or more. Every trip takes three minutes."""


def first_line(week):
    return of_weeks.stretch_lines(week)[0]


@pytest.mark.parametrize("calls", [3_000, 60_000])
@pytest.mark.parametrize("waits", [True, False])
def test_chance_makes_no_stretch_in_a_steady_week(calls, waits):
    for seed in range(3):
        station = station_with(3, at=3, calls_wait=waits)
        assert not worst_stretches(week_for(station, tour("0-24", 2), calls=calls, seed=seed))


def test_a_briefing_that_empties_the_street_is_named_with_its_tour():
    week = week_for(AMPLE, tour("7-19", 6, "day", briefing_min=30), tour("19-7", 6, "night"))
    [line] = of_weeks.stretch_lines(week)
    assert line.startswith("07:00–07:30 daily: the whole day tour is in briefing. Mean response")


@pytest.mark.parametrize("seed", range(4))
def test_ten_bad_minutes_are_told_as_ten(seed):
    tours = tour("7-19", 6, "day", briefing_min=10), tour("19-7", 6, "night")
    [stretch] = worst_stretches(week_for(station_with(1, at=3), *tours, seed=seed))
    assert (stretch.start_min, stretch.length_min) == (7 * 60, 10)


def test_breaks_taken_together_are_named():
    lunch = tour("Mon-Fri 8-20", 5, breaks={"Car 1": (Break(240, 60),)})
    week = week_for(AMPLE, lunch, tour("20-8", 5), tour("Sat-Sun 8-20", 5))
    [stretch] = worst_stretches(week)
    assert (stretch.cause, stretch.days) == (Cause.BREAKS, set(range(5)))
    assert 12 * 60 <= stretch.start_min < stretch.start_min + stretch.length_min <= 13 * 60


def test_a_quiet_end_of_tour_is_named():
    station = AMPLE.edited(duty_rules=DutyRules(wind_down_min=40))
    stretch = worst_stretches(week_for(station, tour("6-18", 6), tour("18-6", 6)))[0]
    assert (stretch.cause, stretch.start_min % (12 * 60)) == (Cause.WIND_DOWN, 5 * 60 + 20)


def test_a_rush_of_calls_is_named_on_its_own_days():
    rates = np.full((7, 24), 2.0)
    rates[4:6, 20:23] = 9
    week = week_for(station_with(rates, at=3, calls_wait=True), tour("0-24", 5))
    stretch = worst_stretches(week)[0]
    assert (stretch.cause, stretch.days) == (Cause.CALLS, {4, 5})
    assert 20 * 60 <= stretch.start_min <= 22 * 60
    assert worst_day(week) in (4, 5)


def test_slow_roads_are_not_put_down_to_the_units():
    [always] = AMPLE.periods
    rush = Period("rush", Hours.parse("8-10"), demand=always.demand, calls_per_hour=None)
    station = AMPLE.edited(periods=(always, replace(rush, speed_factor=0.5)))
    assert first_line(week_for(station, tour("0-24", 8))).startswith("08:00–10:00 daily: trips")


def test_a_weekend_with_nobody_on_duty_is_one_stretch_and_leaves_a_backlog():
    week = week_for(AMPLE, tour("Mon-Fri 7-7", 5))
    assert first_line(week).startswith("Sat 07:00–Mon 07:00: nobody is on duty.")
    after = worst_stretches(week)[1]
    assert (after.cause, after.days) == (Cause.BACKLOG, {0})
    assert of_weeks.warnings(week) == ["Nobody is on duty: Sat 07:00–Mon 07:00."]


def test_an_empty_night_stands_out_even_where_no_call_is_ever_in_time():
    station = station_with(3, at=3, priorities=(Priority("A", 1, target_min=2),))
    week = week_for(station, tour("6-23", 4))
    assert first_line(week) == "23:00–06:00 daily: nobody is on duty. No call is answered."
    assert "missed in 168 of the week's 168 hours: all the week" in of_weeks.warnings(week)[1]


def test_overload_is_told_in_place_of_waits_that_have_no_limit():
    week = week_for(AMPLE, tour("0-24", 1))
    assert (worst_stretches(week), of_weeks.response_table(week)) == ((), [])
    assert of_weeks.warnings(week)[0].startswith("Overloaded")
    assert of_weeks.key_figures(week)[0][1] == "endless"
