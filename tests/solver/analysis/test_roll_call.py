from dataclasses import replace
from datetime import date, datetime

import pytest

import patrolcube
from patrolcube import InputError, Project, Targets, add_event, evaluate, set_plan, take_roll_call
from patrolcube.api.edits import with_pins, with_roster, with_unit_named, with_unit_types
from patrolcube.api.tonight import event_closure, next_shift_day
from patrolcube.solver.hours import Hours
from patrolcube.solver.units import make_plan
from tests.fixed_beats import with_beats
from tests.towns import grid, network_of, problem_on

pytestmark = pytest.mark.usefixtures("full_search")

SATURDAY = date(2027, 5, 1)


def town(columns, rows, posts):
    problem = problem_on(grid(columns, rows), calls_per_hour=1, targets=Targets(coverage=0, beta=0))
    return set_plan(Project("Town", problem), make_plan(["car"] * len(posts), posts))


STREET, GRID = town(21, 1, [3, 10, 17]), town(6, 6, [7, 10, 25, 28])
NIGHT = patrolcube.add_shift(GRID, "Night", "Fri-Sat 22-6").in_shift("Night")


def roll_call(project, *absent, **options):
    return take_roll_call(project, absent, method="exact", **options)


def test_one_move_goes_to_the_best_post_of_all():
    [stretch] = roll_call(STREET, "car 1", max_moves=1).stretches
    _, second, third = STREET.plan
    plans = [(replace(second, corner=corner), third) for corner in range(21)]
    plans += [(second, replace(third, corner=corner)) for corner in range(21)]
    best = min(evaluate(STREET.problem, plan, method="exact").mean_travel_min for plan in plans)
    assert [(move.unit.name, move.from_corner) for move in stretch.moves] == [("Car 2", 10)]
    assert stretch.evaluation.mean_travel_min == pytest.approx(best, rel=0.01)
    assert stretch.covers[0].shares == (("Car 2", pytest.approx(1)),)


def test_a_poor_plan_is_not_remade_while_nobody_is_missing():
    assert not roll_call(town(21, 1, [0, 1, 2]), max_moves=2).stretches[0].moves


def test_pinned_units_stay():
    pinned = with_pins(STREET, [1], pinned=True)
    assert pinned.plan[1] in roll_call(pinned, "Car 1").stretches[0].plan


def test_an_extra_unit_fills_the_gap_under_a_call_sign_of_its_own():
    [move] = roll_call(STREET, "Car 1", extra={"car": 1}).stretches[0].moves
    assert (move.unit.name, move.from_corner) == ("Car 4", None)
    assert abs(move.unit.corner - 3) <= 1


def test_with_fixed_beats_units_stay_in_theirs_and_an_extra_takes_the_empty_one():
    project = STREET.edited(problem=with_beats(STREET.problem, [0] * 7 + [1] * 7 + [2] * 7))
    assert [unit.corner // 7 for unit in roll_call(project, "Car 1").stretches[0].plan] == [1, 2]
    [stretch] = roll_call(project, "Car 1", extra={"car": 1}).stretches
    assert stretch.covers[0].shares == (("Car 4", pytest.approx(1)),)


@pytest.mark.parametrize(
    ("absent", "options", "words"),
    [
        (["Car 9"], {}, "Car 1, Car 2, Car 3, Car 4"),
        ([unit.name for unit in GRID.plan], {}, "No unit is left"),
        ([], {"extra": {"horse": 1}}, "no unit type"),
        ([], {"day": date(2027, 5, 3)}, "does not begin on 3 May"),
    ],
)
def test_a_roll_call_that_cannot_be_is_refused(absent, options, words):
    with pytest.raises(InputError, match=words):
        roll_call(NIGHT, *absent, **options)


def with_match(project, day=SATURDAY, hours="20-23:30"):
    closed = [("Street 2", "Avenue 1", "Avenue 3")]
    calls = {"place": "Street 0 & Avenue 0", "calls_per_hour": 2}
    return add_event(project, "Match", day, hours, closed=closed, tied_up=["car 1"], **calls)


def test_an_event_applies_in_its_own_hours_only():
    project = add_event(with_match(NIGHT), "Run", date(2027, 5, 2), "5-9", added={"foot": 1})
    quiet, match, run = roll_call(project, day=SATURDAY).stretches
    assert quiet.minutes == (range(23 * 60 + 30, 29 * 60),)
    assert (match.minutes, run.minutes) == ((range(1320, 1410),), (range(29 * 60, 30 * 60),))
    assert (quiet.plan, quiet.evaluation.problem) == (NIGHT.plan, project.problem)
    assert [len(stretch.plan) for stretch in (match, run)] == [3, 5]
    during = match.evaluation.problem
    assert during.calls_per_hour == 3
    assert during.shares[[0, 1, 6]].sum() > 0.6
    [closure] = during.closures
    assert during.network.segments.ends[sorted(closure.segments)].tolist() == [[13, 14], [14, 15]]
    assert not roll_call(project, day=date(2027, 4, 30)).events
    assert project.problem is NIGHT.problem


def test_a_closure_follows_a_street_that_doubles_back():
    xy = [(0, 0), (500, 0), (500, 300), (0, 300), (0, -200), (500, -200)]
    names = ["Loop", "Loop", "Loop", "Oak", "Pine"]
    network = network_of(xy, [(0, 1), (1, 2), (2, 3), (0, 4), (1, 5)], names=names)
    assert event_closure(problem_on(network), "loop", ("Oak", "Pine")).segments == {0}


def test_an_event_is_saved_and_can_be_used_again(tmp_path):
    project = patrolcube.repeat_event(with_match(NIGHT), "match", date(2028, 4, 29))
    patrolcube.save(project, tmp_path / "town.patrol")
    first, again = patrolcube.load(tmp_path / "town.patrol").station.events
    assert (first, again) == project.station.events
    assert replace(again, day=SATURDAY) == first
    assert patrolcube.remove_event(project, "Match", SATURDAY).station.events == (again,)
    with pytest.raises(InputError, match="already an event"):
        patrolcube.repeat_event(project, "Match", SATURDAY)


def test_an_event_follows_its_units_and_types_when_they_are_renamed():
    project = add_event(GRID, "Fair", SATURDAY, "9-17", tied_up=["Car 2"], added={"car": 1})
    van = replace(project.problem.unit_type("car"), name="van")
    [event] = with_unit_types(
        with_unit_named(project, 1, "K9"), (van,), {"car": "van"}
    ).station.events
    assert (event.tied_up, event.added) == (("K9",), {"van": 1})


@pytest.mark.parametrize(
    ("now", "day"), [("05-01 21:45", 1), ("05-02 01:00", 1), ("05-02 06:00", 7)]
)
def test_the_date_offered_is_that_of_the_shift_under_way_or_the_next(now, day):
    found = next_shift_day(Hours.parse("Fri-Sat 22-6"), datetime.fromisoformat(f"2027-{now}"))
    assert found == date(2027, 5, day)


def test_a_lower_count_names_the_units_that_it_drops():
    [note] = patrolcube.edit_notes(GRID, with_roster(GRID, {"car": 2}))
    assert "Car 3, Car 4" in note
