"""A station adopts new duties. The review of its next log must find what was planted there."""

import json
from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest

import patrolcube
from patrolcube import InputError
from patrolcube.api.review import Cause, Outcome, adopt, review, surprise
from patrolcube.cli import main
from patrolcube.solver.fit.match import logged_response
from patrolcube.solver.fit.stamps import Stamps
from patrolcube.wording import of_reviews
from patrolcube.wording.of_fits import reality_check
from tests.logs import A_MONDAY_S, TOWN
from tests.reviews import ADOPTED_ON, PLANTED, STATIONS, adopted_town, next_log, with_added

TODAY, NEW = STATIONS["one plan"]


@pytest.fixture(scope="module")
def adopted():
    return adopted_town(TODAY, NEW)


@pytest.fixture(scope="module")
def usual():
    return next_log(TODAY, NEW, "nothing")


@pytest.fixture(scope="module")
def slower(adopted):
    return with_added(adopted, next_log(TODAY, NEW, "trips 25% longer"))


def shorter(project):
    return project.edited(calls=project.calls.of(project.calls.time_s < A_MONDAY_S + 84 * 86400))


def test_a_replay_under_the_logged_posts_gives_the_logged_response(adopted):
    figures = patrolcube.replay(patrolcube.set_plan(adopted, TODAY[0].plan)).figures
    logged_min = adopted.station.record[1].forecast.before[0].mean_min
    assert figures["logged_mean_response_min"] == pytest.approx(logged_min, rel=0.002)
    assert figures["mean_response_min"] == pytest.approx(logged_min, rel=0.05)


def test_the_record_keeps_what_was_in_force_and_the_forecast(adopted):
    earlier, entry = adopted.station.record
    assert (earlier.tours[0].plan, earlier.forecast) == (TODAY[0].plan, None)
    assert (entry.since, entry.tours[0].plan) == (ADOPTED_ON, NEW[0].plan)
    assert [kept.plan for kept in adopted.kept] == [NEW[0].plan, TODAY[0].plan]
    shown = patrolcube.evaluate(adopted.problem, adopted.plan, method="simulation")
    assert entry.forecast.responses[0].mean_min == pytest.approx(shown.mean_response_min, rel=0.02)


def test_with_nothing_planted_it_is_as_forecast_and_overlaps_count_once(adopted, usual):
    project = with_added(with_added(adopted, usual.of(usual.time_s % 2 == 0)), usual)
    found = review(project)
    assert (found.outcome, found.calls) == (Outcome.AS_FORECAST, len(usual.public.corner))
    assert [week.is_after for week in found.weeks] == [False] * 8 + [True] * 8
    assert "quicker than before" in of_reviews.headline(found)
    assert not surprise(project.station)


@pytest.mark.parametrize("plant", [name for name, (cause, _) in PLANTED.items() if cause])
def test_the_planted_cause_is_named_first(adopted, plant):
    first, second, *_ = review(with_added(adopted, next_log(TODAY, NEW, plant))).causes
    assert first.cause == PLANTED[plant][0]
    assert first.minutes > 2 * abs(second.minutes)


def test_a_duty_table_that_was_not_worked_is_not_read_as_handling():
    today, new = STATIONS["duty table"]
    found = review(
        with_added(adopted_town(today, new), next_log(today, new, "the old duties kept"))
    )
    assert (found.outcome, found.causes[0].cause) == (Outcome.WORSE, Cause.TOURS)
    assert found.causes[0].minutes == pytest.approx(
        found.judged.gap_min, abs=found.judged.margin_min
    )


def test_the_margin_goes_by_days_and_not_by_calls(usual):
    log = usual.public
    day = (log.time_s // 86400 - log.time_s.min() // 86400)[log.units.call]
    dispatch_s = np.where(day % 2, 60.0, 180.0)
    jobs = replace(log.units, dispatch_s=dispatch_s, arrival_s=dispatch_s + 60)
    response = logged_response(Stamps(replace(log, units=jobs)), "")
    # 56 days of 2 or 4 minutes: Student's t for 55 degrees of freedom, and a deviation of 1.
    assert response.margin_min == pytest.approx(2.004 / np.sqrt(55), rel=0.03)


def test_a_few_days_are_too_early(adopted, usual):
    found = review(with_added(adopted, usual.of(usual.time_s < usual.time_s.min() + 4 * 86400)))
    assert (found.outcome, found.weeks_needed, found.causes) == (Outcome.TOO_EARLY, 2, ())


def test_a_log_that_cannot_be_reviewed_says_what_can_still_be_compared(adopted, usual):
    with pytest.raises(InputError, match="Adopt one first"):
        review(TOWN)
    with pytest.raises(InputError, match=r"to 27 April 2025.*can still compare"):
        review(adopted)
    jobs = replace(usual.units, arrival_s=usual.units.arrival_s * np.nan)
    with pytest.raises(InputError, match=r"no arrival times.*calls per hour.*Call to dispatch"):
        review(with_added(adopted, replace(usual, units=jobs)))


def test_slower_trips_stay_out_of_the_fit_and_raise_a_warning_until_a_refit(adopted, slower):
    assert slower.problem.service.rules == adopted.problem.service.rules
    assert reality_check(slower, patrolcube.evaluate(slower.problem, slower.plan)).differs
    assert surprise(patrolcube.fit(shorter(slower)).project.station)  # it sees the earlier weeks
    refitted = patrolcube.fit(slower, since=ADOPTED_ON).project
    assert refitted.problem.service.kinds[1].speed == pytest.approx(0.8 * 0.8, rel=0.06)
    assert refitted.station.record == slower.station.record
    assert not surprise(refitted.station)


def test_with_no_adoption_the_latest_weeks_are_held_against_the_earlier(adopted):
    month = next_log(TODAY, TODAY, "trips 25% longer", weeks=4)
    assert surprise(with_added(adopted.edited(record=()), month).station).since == ADOPTED_ON


def test_an_adoption_never_displaces_duties_that_have_logged_calls(slower):
    with pytest.raises(InputError, match="Choose that day or a later one"):
        adopt(slower, ADOPTED_ON - timedelta(days=7))


def test_the_commands_adopt_and_review_a_saved_project(slower, tmp_path, capsys, qapp):
    path, page = str(tmp_path / "town.patrol"), tmp_path / "review.pdf"
    patrolcube.save(slower, path)
    assert main(["adopt", path, "--from", "2025-09-01", "--save", path]) == 0
    assert "Adopted from 1 September 2025" in capsys.readouterr().out
    assert main(["review", path, "--json", "--report", str(page)]) == 0
    found = json.loads(capsys.readouterr().out)
    assert (found["outcome"], found["causes"][0]["cause"]) == ("worse", "travel")
    assert (found["from"], page.read_bytes()[:4]) == (ADOPTED_ON.isoformat(), b"%PDF")
