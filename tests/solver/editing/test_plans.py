from patrolcube import Project, UnitType, evaluate
from patrolcube.solver.editing import area, plans, unit_types
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on

PROJECT = plans.with_suggestion(
    Project("Line", problem_on(grid(5))), make_plan(["foot", "car", "car"], [0, 1, 2])
)


def names(project):
    return [unit.name for unit in project.plan]


def test_a_smaller_roster_takes_the_last_units_off_the_map():
    assert names(plans.with_roster(PROJECT, {"foot": 1, "car": 1})) == ["Foot 1", "Car 1"]


def test_a_removed_unit_stays_on_duty_and_is_the_next_posted():
    again = plans.with_unit_added(plans.with_unit_removed(PROJECT, 1), "car", 4)
    assert (names(again), again.roster["car"]) == (["Foot 1", "Car 2", "Car 1"], 2)


def test_posting_more_units_than_are_on_duty_adds_to_the_roster():
    assert plans.with_unit_added(PROJECT, "car", 4).roster == {"foot": 1, "car": 3}


def test_units_follow_a_renamed_type_and_leave_with_a_removed_one():
    vans = unit_types.with_unit_types(PROJECT, (UnitType("van", 25),), {"car": "van"})
    assert vans.roster == {"van": 2}
    assert [(unit.type, unit.corner) for unit in vans.plan] == [("van", 1), ("van", 2)]


def test_a_pin_alone_is_no_departure_from_the_suggested_plan():
    pinned = plans.with_pins(PROJECT, [1], pinned=True)
    assert [unit.pinned for unit in pinned.plan] == [False, True, False]
    assert pinned.suggested == pinned.plan
    assert plans.with_pins(pinned, range(3), pinned=False) == PROJECT


def test_pinning_a_moved_unit_leaves_the_suggestion_alone():
    pinned = plans.with_pins(plans.with_unit_moved(PROJECT, 1, 4), [1], pinned=True)
    assert pinned.suggested == PROJECT.suggested


def test_a_new_rule_keeps_the_others_and_moves_nobody():
    ruled = area.with_post_rules(PROJECT, forbidden=frozenset({1}))
    ruled = area.with_post_rules(ruled, only=frozenset({1, 3}))
    assert ruled.problem.allowed_posts.tolist() == [False, False, False, True, False]
    assert ruled.plan == PROJECT.plan


def test_an_outcome_brings_its_settings_and_its_roster():
    easier = area.with_exempt(PROJECT, frozenset({4})).problem
    plan = make_plan(["car"], [2])
    taken = plans.with_outcome(PROJECT, evaluate(easier, plan))
    assert (taken.problem.exempt, taken.roster, taken.suggested) == ({4}, {"car": 1}, plan)


def test_a_call_sign_outlasts_a_day_off_duty():
    named = unit_types.with_unit_named(PROJECT, 2, " Alfa  7 ")
    short_handed = plans.with_roster(named, {"foot": 1, "car": 1})
    assert names(plans.with_unit_added(short_handed, "car", 4)) == ["Foot 1", "Car 1", "Alfa 7"]


def test_a_list_of_call_signs_names_the_posted_units_and_then_new_ones():
    signed = unit_types.with_call_signs(PROJECT, "car", ("A1", "Car 2", "A3"))
    assert signed.suggested == signed.plan
    assert names(plans.with_unit_added(signed, "car", 4)) == ["Foot 1", "A1", "Car 2", "A3"]
