from dataclasses import replace

import pytest

import patrolcube
from patrolcube.api.week import tours_from_log
from patrolcube.cli.arguments import parse
from patrolcube.cli.project_options import load_project
from patrolcube.solver.analysis.briefs import seldom_first_due
from patrolcube.solver.analysis.comparison import with_today
from patrolcube.solver.demand import DemandOrigin
from patrolcube.solver.editing.calls import with_calls, without_calls
from patrolcube.wording import of_reviews
from patrolcube.wording.of_edits import edit_notes


@pytest.mark.parametrize("name", ["Day", "Evening", "Night"])
def test_each_shift_meets_its_targets_and_beats_todays_posts_on_the_log(name):
    shift = patrolcube.load().in_shift(name)
    assert patrolcube.evaluate(shift.problem, shift.plan).feasible
    assert not seldom_first_due(shift.problem, shift.plan)
    today = patrolcube.set_plan(shift, shift.kept[0].plan)
    planned, before = (patrolcube.replay(each).figures for each in (shift, today))
    assert planned["mean_travel_min"] < before["mean_travel_min"]


def test_shifts_typed_with_no_source_start_from_the_bare_town():
    project, _ = load_project(parse(["solve", "--add-shift", "Day=6-22"]))
    assert (project.shift_names, project.calls, project.kept) == (("Day",), None, ())
    assert project.problem.demand.origin is DemandOrigin.POPULATION
    assert (project.problem.calls_per_hour, project.warnings) == (7, ())


def test_the_log_shows_the_tours_that_were_worked():
    sample = patrolcube.load()
    shown = [(t.hours, set(t.call_signs), t.briefing_min) for t in tours_from_log(sample).tours]
    worked = [(t.hours, {u.name for u in t.plan}, t.briefing_min) for t in sample.station.tours]
    assert shown == worked


def test_the_review_finds_the_slower_trips_that_were_put_into_the_log():
    found = patrolcube.review(patrolcube.load())
    assert (found.outcome, found.causes[0].cause) == ("worse", "travel")
    assert found.causes[0].found / found.causes[0].assumed == pytest.approx(1.18, abs=0.06)
    assert "best cases" in of_reviews.notes(found)[0]


def test_a_log_of_ones_own_inherits_nothing_made_up_but_keeps_what_was_set():
    sample = patrolcube.load()
    day, evening, night = sample.station.tours
    sample = with_today(
        sample.edited(tours=(day, replace(evening, briefing_min=20), night)), day.plan
    )
    own = with_calls(sample, replace(sample.calls, made_up=False))
    assert own.station.record == ()
    assert [tour.today for tour in own.station.tours] == [day.plan, (), ()]
    assert [tour.briefing_min for tour in own.station.tours] == [0, 20, 0]
    assert any("made-up record" in note for note in edit_notes(sample, own))
    assert without_calls(sample).station.record == ()
