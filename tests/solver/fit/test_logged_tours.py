"""Stations with known tours write logs, some of them untidy, and the tours must be read back."""

from dataclasses import replace

import numpy as np
import pytest

from patrolcube.api.week import posted_tours, tours_from_log
from patrolcube.solver.analysis.comparison import with_today
from patrolcube.solver.editing.calls import with_calls
from patrolcube.solver.hours import Hours
from patrolcube.solver.units import Unit
from tests.logs import A_MONDAY_S, SIDE, TOWN, logged_town, simulated_log, tour, true_station

EIGHTS = ("7-15", "15-23", "23-7")
THREE = [tour(p, hours, 5, briefing_min=20) for p, hours in zip("DEN", EIGHTS, strict=True)]
PATTERNS = {
    "three eights": THREE,
    "twelves from the half hour": [
        tour("D", "6:30-18:30", 5, briefing_min=30, break_min=45),
        tour("N", "18:30-6:30", 4, briefing_min=30),
    ],
    "overlapping tens": [
        tour("D", "7-17", 4, briefing_min=15),
        tour("E", "15-1", 5, briefing_min=15, posts=(16, 18, 30, 32, 10)),
        tour("N", "22-8", 3, briefing_min=15),
    ],
    "weekday and weekend cover": [
        *(replace(each, briefing_min=0) for each in THREE),
        tour("W", "Mon-Fri 10-18", 2, posts=(17, 31)),
        tour("X", "Fri-Sat 19-3", 2, posts=(17, 31)),
    ],
    "the same cars round the clock": [tour("P", h, 5, briefing_min=20) for h in EIGHTS],
}


def assert_shows(project, tours, *, by_name=True):
    found = {each.hours: each for each in tours_from_log(project).tours}
    assert {h: each.units for h, each in found.items()} == {t.hours: len(t.plan) for t in tours}
    for true in tours:
        assert found[true.hours].briefing_min == pytest.approx(true.briefing_min, abs=5)
        if by_name:
            assert set(found[true.hours].call_signs) == {unit.name for unit in true.plan}


def relabelled(log, unit, call_signs, **stamps):
    return with_calls(
        TOWN, replace(log, units=replace(log.units, unit=unit, call_signs=call_signs, **stamps))
    )


@pytest.fixture(scope="module")
def log():
    return simulated_log(true_station(THREE))


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("pattern", PATTERNS)
def test_days_hours_call_signs_and_briefings_are_read_back(pattern, seed):
    assert_shows(logged_town(PATTERNS[pattern], seed=seed), PATTERNS[pattern])


def test_call_signs_that_follow_officers_round_the_tours_show_the_tours(log):
    """Four crews take the three tours in turn, a week at a time."""
    sent_s = log.time_s[log.units.call] + log.units.dispatch_s
    week = (sent_s - A_MONDAY_S - 7 * 3600) // (7 * 86400)
    unit = ((log.units.unit - 5 * week) % 20).astype(int)
    assert_shows(relabelled(log, unit, tuple(f"{n:03}" for n in range(20))), THREE, by_name=False)


def test_crews_that_work_alternate_days_count_once(log):
    sent_s = log.time_s[log.units.call] + log.units.dispatch_s
    unit = log.units.unit + 15 * ((sent_s - A_MONDAY_S - 7 * 3600) // (4 * 86400) % 2).astype(int)
    assert_shows(relabelled(log, unit, tuple(f"{n:03}" for n in range(30))), THREE, by_name=False)


def test_a_desk_and_a_detective_are_left_out_and_named(log):
    chance, unit = np.random.default_rng(0).random(len(log.units.unit)), log.units.unit.copy()
    office_hours = Hours.parse("Mon-Fri 9-17").hold(log.time_s[log.units.call])
    unit[chance < 0.2], unit[(chance > 0.99) & office_hours] = 15, 16
    arrival_s = np.where(unit == 15, np.nan, log.units.arrival_s)
    untidy = relabelled(log, unit, (*log.units.call_signs, "DISP", "DET1"), arrival_s=arrival_s)
    assert_shows(untidy, THREE)
    desks, seldom = tours_from_log(untidy).notes
    assert ("DISP" in desks, "DET1" in seldom) == (True, True)


def test_without_tours_it_says_so_and_counts_the_units_at_work():
    found = tours_from_log(logged_town([tour("P", "0-24", 6)]))
    assert (found.tours, "at all hours" in found.why_none) == ((), True)
    by_hour = found.units_at_work.reshape(7, 24).mean(axis=0)
    assert 1 < by_hour[5] < 2.5 < 4.5 < by_hour[17] <= 6


def test_a_log_that_cannot_show_tours_says_why(log):
    short = log.of(log.time_s < A_MONDAY_S + 2 * 86400)
    for calls, why in ((replace(log, units=None), "no call signs"), (short, "too short")):
        assert why in tours_from_log(with_calls(TOWN, calls)).why_none
    assert "times of day" in tours_from_log(TOWN).why_none


def test_posts_are_today_s_or_else_where_the_trips_start(log):
    project = with_today(with_calls(TOWN, log), (Unit("D-1", "car", 0),))
    tours = posted_tours(project, tours_from_log(project).tours)
    assert [each.name for each in tours] == ["Day", "Evening", "Night"]
    found = {unit.name: divmod(unit.corner, SIDE) for each in tours for unit in each.plan}
    assert found.pop("D-1") == (0, 0)
    true = {unit.name: divmod(unit.corner, SIDE) for each in THREE for unit in each.plan}
    assert np.mean([found[name] == true[name] for name in found]) > 0.85
