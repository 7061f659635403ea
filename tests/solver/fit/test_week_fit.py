"""A station with overlapping tours writes a log, and the fit must see through its handovers."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest

import patrolcube
from patrolcube import InputError
from patrolcube.api.week import simulate_week, with_tours
from patrolcube.solver.editing.calls import with_calls
from patrolcube.solver.fit.evidence import Evidence
from patrolcube.solver.from_calls.span import observed_span
from patrolcube.solver.hours import Hours
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.wording.of_fits import by_hour_table, reality_check
from tests.logs import A_MONDAY_S, SERVICE, TOWN, logged_town, simulated_log, tour, true_station

ELSEWHERE = (45, 3, 40, 22, 26)
TODAY = (
    tour("P", "6-18", 5, briefing_min=30, break_min=45),
    tour("P", "18-6", 5, briefing_min=30, break_min=45, posts=ELSEWHERE),
    tour("C", "Mon-Fri 12-20", 1, briefing_min=15, posts=(17,)),
)
OTHER = (
    tour("D", "8-20", 5, briefing_min=15, break_min=30),
    tour("N", "20-8", 3, briefing_min=15),
    tour("E", "14-0", 2, briefing_min=15, posts=(17, 31)),
)
FIRST_DAY = date(2025, 3, 3)


@pytest.fixture(scope="module")
def logged():
    return logged_town(TODAY, weeks=20)


@pytest.fixture(scope="module")
def fitted(logged):
    return patrolcube.fit(logged, duties=TODAY)


def rules(fit):
    return replace(fit.project.problem.service, spread="fixed", records=None)


def handling(fit):
    return [kind.handling_min for kind in fit.project.problem.service.kinds]


def test_each_trip_is_measured_from_the_post_held_at_that_moment(fitted):
    for found, true in zip(rules(fitted).kinds, SERVICE.kinds, strict=True):
        assert (found.speed, found.start_min) == pytest.approx(
            (true.speed, true.start_min), rel=0.06
        )
        assert found.reserve == 0
    assert rules(fitted).scatter == pytest.approx(SERVICE.scatter, rel=0.08)


def test_a_handover_s_queue_is_not_put_down_to_handling(logged, fitted):
    assert handling(fitted) == pytest.approx([1, 3], abs=0.35)
    steady = patrolcube.fit(logged, today=TODAY[0].plan)
    assert handling(steady)[1] > 4
    assert any("call signs show tours" in note for note in steady.notes)


@pytest.mark.parametrize("tours", [TODAY, OTHER], ids=["today", "other"])
def test_the_fitted_week_foretells_the_true_one(fitted, tours):
    true = simulate_week(Project(station=true_station(tours)), calls=300_000)
    found = simulate_week(with_tours(fitted.project, tours), calls=300_000)
    for ours, theirs in zip(found.responses, true.responses, strict=True):
        assert (ours.mean_min, ours.p90_min) == pytest.approx(
            (theirs.mean_min, theirs.p90_min), rel=0.06
        )


def test_the_log_is_set_beside_the_model_by_hour_of_the_day(fitted):
    by_hour = fitted.held_out.by_hour
    assert by_hour[18].modelled > 1.5 * by_hour[3].modelled
    assert np.median([abs(hour.error) for hour in by_hour.values()]) < 0.12
    assert [row[0] for row in by_hour_table(fitted.held_out)][1::23] == [
        "00:00–01:00",
        "23:00–24:00",
    ]


def test_the_duties_become_the_tours_today_s_posts_and_the_record(fitted):
    station = fitted.project.station
    assert [each.today for each in station.tours] == [each.plan for each in TODAY]
    assert [(entry.since, entry.tours) for entry in station.record] == [(FIRST_DAY, TODAY)]


def test_a_fit_is_the_same_after_other_tours_typed_settings_and_saving(fitted, tmp_path):
    project = with_tours(fitted.project, OTHER)
    project = SETTINGS["problem.speed_factor"].changed(project, 0.5)
    project = SETTINGS["problem.calls_per_hour"].changed(project, 9)
    patrolcube.save(project, tmp_path / "later.patrol")
    again = patrolcube.fit(patrolcube.load(tmp_path / "later.patrol"))
    assert rules(again) == rules(fitted)
    assert again.project.station.tours == OTHER
    assert "not under the present tours" in again.notes[0]


def test_a_duty_table_in_the_project_is_taken_as_given(logged, fitted):
    assert rules(patrolcube.fit(with_tours(logged, TODAY))) == rules(fitted)


def test_only_the_days_of_one_entry_in_the_record_are_fitted(fitted):
    station = fitted.project.station.with_in_force(date(2025, 6, 2), OTHER)
    again = patrolcube.fit(fitted.project.edited(station=station))
    assert (again.duties, again.later_until) == (TODAY, date(2025, 6, 1))


def test_with_nothing_but_the_log_its_own_tours_are_used():
    tours = [tour("D", "7-19", 5, briefing_min=30), tour("N", "19-7", 5, briefing_min=30)]
    fit = patrolcube.fit(logged_town(tours, weeks=12))
    assert [each.hours for each in fit.project.station.tours] == [each.hours for each in tours]
    assert handling(fit) == pytest.approx([1, 3], abs=0.35)
    assert "No duties were given" in fit.notes[0]


def test_a_reserve_counts_the_units_that_were_on_duty():
    tours = [tour("D", "8-22", 6, briefing_min=20), tour("N", "22-8", 4, briefing_min=20)]
    station = true_station(tours, 3, SERVICE.with_rules("2", reserve=2))
    fit = patrolcube.fit(with_calls(TOWN, simulated_log(station)), duties=tours)
    assert [kind.reserve for kind in rules(fit).kinds] == [0, 2]


def test_the_time_on_the_street_leaves_out_briefings_and_breaks(logged):
    span = replace(observed_span(logged.calls), start_s=A_MONDAY_S, end_s=A_MONDAY_S + 7 * 86400)
    minutes = Evidence(logged, span, TODAY).on_street_min
    assert minutes == pytest.approx([7 * (720 - 30 - 45)] * 10 + [5 * (480 - 15)])


def test_other_duties_are_the_same_where_two_crews_take_turns(logged):
    log = logged.calls.of(logged.calls.time_s < A_MONDAY_S + 28 * 86400)
    log = replace(log, own_activity=np.arange(len(log.corner)) % 3 == 0)
    jobs, odd_day = log.units, log.time_s[log.units.call] // 86400 % 2
    in_turn = replace(
        jobs,
        unit=jobs.unit + odd_day * len(jobs.call_signs),
        call_signs=(*jobs.call_signs, *(f"B{sign}" for sign in jobs.call_signs)),
    )
    one, two = (
        rules(patrolcube.fit(with_calls(TOWN, each), duties=TODAY)).other_duties
        for each in (log, replace(log, units=in_turn))
    )
    assert two == pytest.approx(one, rel=0.05)
    assert one > 0.1


def test_a_tour_s_steady_figures_raise_no_alarm_about_the_log(fitted):
    cover = fitted.project.in_shift(TODAY[2].name)
    check = reality_check(cover, patrolcube.evaluate(cover.problem, cover.plan))
    assert not check.differs
    assert "far apart" not in check.text


@pytest.mark.parametrize(
    ("given", "why"),
    [
        ({"duties": TODAY[:1]}, "nobody on duty"),
        ({"duties": [replace(TODAY[0], hours=Hours(), plan=())]}, "no units at posts"),
        ({"duties": TODAY, "today": TODAY[0].plan}, "not both"),
    ],
)
def test_duties_that_cannot_be_the_log_s_are_refused(logged, given, why):
    with pytest.raises(InputError, match=why):
        patrolcube.fit(logged, **given)
