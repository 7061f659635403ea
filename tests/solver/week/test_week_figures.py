from dataclasses import replace

import numpy as np
import pytest
from scipy.linalg import expm

from patrolcube.solver.beat_plan import DispatchRule
from patrolcube.solver.demand import Demand, DemandSource
from patrolcube.solver.hours import Hours
from patrolcube.solver.priority import Priority
from patrolcube.solver.queueing.methods import evaluate
from patrolcube.solver.service import Service
from patrolcube.solver.shift import Break, DutyRules, Period
from patrolcube.solver.station import Station
from patrolcube.solver.town.travellers import Closure
from tests.fixed_beats import with_beats
from tests.towns import grid, problem_on
from tests.weeks import station_with, tour, week_for

BACKUPS = (Priority("", 1, units_per_call=(60, 30, 10)),)
SWINGING = 2 + 1.5 * np.sin(np.arange(24) * np.pi / 12)
THREE_TOURS = ("0-8", "8-16", "16-24")


def by_hour_of_day(by_slot):
    return by_slot.reshape(-1, 7, 24, 6).sum(axis=(0, 1, 3))


def lost_shares(week):
    return [response.lost_share for response in week.responses]


def test_one_rate_and_one_endless_tour_give_the_steady_figures():
    kinds = (Priority("A", 1, start_min=1, units_per_call=(3, 1)), Priority("B", 2, handling_min=2))
    service = Service(calls_wait=True, priorities=kinds, scatter=0.3, other_duties=0.1)
    problem = problem_on(grid(5, 5), calls_per_hour=4, service=service)
    always = tour("0-24", [0, 7, 18, 24])
    week = week_for(Station.of("Town", problem), always, calls=400_000)
    steady = evaluate(problem, always.plan, method="simulation")
    for own, other in zip(week.responses, steady.simulated.responses, strict=True):
        for figure in ("mean_min", "p90_min", "travel_min"):
            assert getattr(own, figure) == pytest.approx(getattr(other, figure), rel=0.02)
    assert week.busy.mean() == pytest.approx(steady.busy.mean(), rel=0.01)
    assert week.in_time_by_hour().mean() == pytest.approx(steady.reached_share, abs=0.005)
    assert (week.unit_hours, week.overtime_hours) == (4 * 168, 0)


def test_calls_that_need_backups_wait_as_their_markov_chain_says():
    station = station_with(4, priorities=BACKUPS, calls_wait=True)
    week = week_for(station, tour("0-24", 6), calls=500_000)
    assert week.mean_response_min == pytest.approx(2.0218, rel=0.05)
    assert week.busy.mean() == pytest.approx(0.5, rel=0.01)


@pytest.mark.parametrize(
    ("rate", "service", "lost", "busy"),
    [
        (4, {"priorities": BACKUPS}, 0.06058, 0.44779),
        (6, {"other_duties": 0.25, "other_duty_min": 20}, 0.09406, 0.45297),
        (6, {"priorities": (Priority("A", 2), Priority("B", 4, reserve=2))}, 0.24253, 0.41807),
    ],
)
def test_calls_are_lost_as_their_markov_chain_says(rate, service, lost, busy):
    week = week_for(station_with(rate, **service), tour("0-24", 6), calls=300_000)
    assert lost_shares(week)[-1] == pytest.approx(lost, rel=0.03)
    assert week.busy.mean() == pytest.approx(busy, rel=0.01)


def forward_equations(units_by_minute, handovers_min=()):
    """By minute of a day in which calls swing: the chances of 0, 1, 2… calls in hand or waiting.

    At a handover, the calls in hand leave with their units.
    """
    count = np.arange(40)
    steps, chances, day = {}, np.eye(40)[0], np.zeros((1440, 40))
    for minute in [*range(1440)] * 3:
        if minute in handovers_min:
            chances = np.bincount(np.maximum(count - units_by_minute[minute - 1], 0), chances, 40)
        hour, units = minute // 60, units_by_minute[minute]
        if (hour, units) not in steps:
            rates = np.diag(np.full(39, SWINGING[hour] / 60), 1)
            rates += np.diag(np.minimum(count[1:], units) / 30, -1)
            steps[hour, units] = expm((rates - np.diag(rates.sum(axis=1))) / 2)
        day[minute] = chances @ steps[hour, units]
        chances = day[minute] @ steps[hour, units]
    return count, day


def test_a_swinging_rate_gives_the_waits_of_the_forward_equations():
    count, chances = forward_equations([2] * 1440)
    wait_min, on_calls = (
        (chances @ by_count).reshape(24, 60).mean(axis=1)
        for by_count in (np.maximum(count - 1, 0) * 30 / 2, np.minimum(count, 2))
    )
    week = week_for(station_with(SWINGING, calls_wait=True), tour("0-24", 2), calls=400_000)
    found = by_hour_of_day(week.by_clock.response_min) / by_hour_of_day(week.by_clock.answered)
    assert found == pytest.approx(wait_min, rel=0.07, abs=1)  # about three standard errors
    assert found @ SWINGING == pytest.approx(wait_min @ SWINGING, rel=0.03)
    assert by_hour_of_day(week.units.on_calls) / 42 == pytest.approx(on_calls, abs=0.025)


def test_a_queue_carries_over_briefings_as_the_forward_equations_say():
    units = np.repeat([0, 3, 0, 2, 0, 1], [30, 450] * 3)
    count, chances = forward_equations(units, handovers_min=(0, 480, 960))
    waiting = (chances * np.maximum(count - units[:, None], 0)).sum()
    in_hand = [chances[end] @ np.minimum(count, units[end]) for end in (479, 959, 1439)]
    tours = [tour(h, n, briefing_min=30) for h, n in zip(THREE_TOURS, (3, 2, 1), strict=True)]
    week = week_for(station_with(SWINGING, calls_wait=True), *tours, calls=300_000)
    assert week.mean_response_min == pytest.approx(waiting / SWINGING.sum(), rel=0.03)
    assert week.overtime_by_tour == pytest.approx(7 * np.array(in_hand) / 2, rel=0.07)


def test_overtime_is_the_rest_of_the_jobs_in_hand():
    """By Erlang, 2 units under a load of 1 lose a fifth, so 0.8 are busy, for 30 min more."""
    week = week_for(station_with(2), *(tour(hours, 2) for hours in THREE_TOURS), calls=200_000)
    assert week.overtime_hours == pytest.approx(21 * 0.8 * 0.5, rel=0.04)
    assert week.unit_hours == 2 * 168


def test_a_quiet_end_of_tour_lets_the_jobs_in_hand_run_out():
    station = station_with(2).edited(duty_rules=DutyRules(wind_down_min=30))
    week = week_for(station, *(tour(hours, 2) for hours in THREE_TOURS), calls=200_000)
    assert week.overtime_hours == pytest.approx(21 * 0.8 * 0.5 / np.e, rel=0.07)


def test_a_period_s_demand_speed_and_closures_hold_in_its_own_hours():
    """On a square of one-minute sides, with the car at corner 0."""
    base = replace(station_with(1).base, network=grid(2, 2), on_scene_min=1)
    next_door, across = (DemandSource(given=Demand(np.eye(4)[at])) for at in (1, 3))
    periods = (
        Period("plain", Hours.parse("0-6"), demand=next_door),
        Period("far", Hours.parse("6-12"), demand=across),
        Period("slow", Hours.parse("12-18"), demand=next_door, speed_factor=0.25),
        Period("shut", Hours.parse("18-24"), demand=next_door, closures=(Closure(frozenset({0})),)),
    )
    week = week_for(Station("Town", base, periods=periods), tour("0-24", 1))
    assert week.response_by_hour() == pytest.approx(np.tile(np.repeat([1, 2, 4, 3], 6), 7))


@pytest.mark.parametrize(("rule", "minutes"), list(zip(DispatchRule, (0, 3), strict=True)))
def test_a_beat_s_own_unit_goes_first_on_whichever_tour_it_works(rule, minutes):
    station = station_with(0.01, on_scene_min=1)
    station = station.edited(base=with_beats(station.base, [1, 0, 0, 0], rule))
    week = week_for(station, tour("0-12", [0, 3]), tour("12-24", [0, 3]), calls=1000)
    assert week.mean_response_min == pytest.approx(minutes, abs=0.02)


def test_calls_wait_out_an_hour_with_nobody_on_duty():
    week = week_for(station_with(1, on_scene_min=1, calls_wait=True), tour("4-3", 6))
    by_day = week.response_by_hour().reshape(7, 24)
    assert by_day[:, 3].mean() == pytest.approx(30, rel=0.03)
    assert np.delete(by_day, 3, axis=1).max() < 0.01
    assert np.flatnonzero(week.on_duty == 0).tolist() == list(range(3, 168, 24))
    assert not week.overloaded


def test_calls_that_do_not_wait_are_lost_with_nobody_on_duty():
    week = week_for(station_with(1, on_scene_min=1), tour("6-24", 6))
    assert lost_shares(week) == pytest.approx([0.25], abs=0.01)
    assert week.in_time_by_hour()[:24].tolist() == [0] * 6 + [1] * 18
    assert np.isnan(week.response_by_hour()[:6]).all()


def test_breaks_and_briefings_count_as_duty_but_not_as_time_on_the_street():
    day = tour("0-24", 2, briefing_min=30, breaks={"Car 1": (Break(120, 60),), "Car 2": ()})
    week = week_for(station_with(0.01, on_scene_min=1), day, calls=100)
    assert week.on_street[:4] == pytest.approx([1, 2, 1, 2], abs=0.01)
    assert week.on_duty == pytest.approx(2)


def test_more_work_than_the_tours_can_clear_is_overload():
    station = station_with(3, calls_wait=True)
    assert week_for(station, tour("0-12", 2)).overloaded
    assert not week_for(station, tour("0-12", 4)).overloaded
