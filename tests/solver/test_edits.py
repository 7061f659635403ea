from patrolcube import Project, UnitType
from patrolcube.solver import edits
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on

PROJECT = edits.with_suggestion(
    Project("Line", problem_on(grid(5))), make_plan(["foot", "car", "car"], [0, 1, 2])
)


def names(project):
    return [unit.name for unit in project.plan]


def test_a_smaller_roster_takes_the_last_units_off_the_map():
    assert names(edits.with_roster(PROJECT, {"foot": 1, "car": 1})) == ["Foot 1", "Car 1"]


def test_a_removed_unit_stays_on_duty_and_is_the_next_posted():
    again = edits.with_unit_added(edits.with_unit_removed(PROJECT, 1), "car", 4)
    assert (names(again), again.roster["car"]) == (["Foot 1", "Car 2", "Car 1"], 2)


def test_posting_more_units_than_are_on_duty_adds_to_the_roster():
    assert edits.with_unit_added(PROJECT, "car", 4).roster == {"foot": 1, "car": 3}


def test_units_follow_a_renamed_type_and_leave_with_a_removed_one():
    vans = edits.with_unit_types(PROJECT, (UnitType("van", 25),), {"car": "van"})
    assert vans.roster == {"van": 2}
    assert [(unit.type, unit.corner) for unit in vans.plan] == [("van", 1), ("van", 2)]
