"""Periods, tours and the record, and how a project's edits reach them."""

from dataclasses import replace
from datetime import date

import pytest

import patrolcube
from patrolcube import Project
from patrolcube.solver.hours import Hours
from patrolcube.solver.shift import Period, Tour
from patrolcube.solver.town.travellers import Closure
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on

TOWN = Project("Town", problem_on(grid(4, 2)), roster={"car": 2})
DAY = Period("Day", Hours.parse("6-18"), calls_per_hour=9)
NIGHT = Period("Night", Hours.parse("18-6"), calls_per_hour=3)
TWO_SHIFTS = TOWN.edited(
    periods=(DAY, NIGHT), tours=tuple(Tour(p.name, p.hours) for p in (DAY, NIGHT))
)


def test_an_edited_copy_of_another_shifts_problem_changes_only_what_was_edited():
    day = patrolcube.load().in_shift("Day")
    night = day.in_shift("Night")
    edited = replace(night, problem=replace(day.problem, on_scene_min=22))
    assert edited.problem.on_scene_min == edited.in_shift("Day").problem.on_scene_min == 22
    assert edited.shift.period == night.shift.period
    assert (
        edited.problem.calls_per_hour == night.problem.calls_per_hour < day.problem.calls_per_hour
    )
    typed = replace(night, problem=replace(day.problem, calls_per_hour=5))
    assert typed.problem.calls_per_hour == 5
    assert typed.in_shift("Day").problem.calls_per_hour == day.problem.calls_per_hour


def test_replace_takes_every_documented_attribute_at_once():
    plan, problem = make_plan(["car"], [3]), replace(TOWN.problem, calls_per_hour=2)
    changes = {"title": "New", "problem": problem, "roster": {"car": 1}, "plan": plan, "seed": 4}
    changes |= {
        "suggested": plan,
        "warnings": ("Mind",),
        "rounds": patrolcube.RoundSetup(stop_min=12),
    }
    edited = replace(TOWN, **changes)
    assert {name: getattr(edited, name) for name in changes} == changes
    assert replace(TOWN) == replace(TOWN, problem=TOWN.problem) == TOWN
    with pytest.raises(TypeError):
        replace(TOWN, colour="blue")


def test_moving_a_unit_leaves_the_problem_the_same_object():
    assert replace(TOWN, plan=make_plan(["car"], [3])).problem is TOWN.problem


def test_a_tour_laid_over_two_periods_gets_their_rates_for_its_hours_and_adds_no_calls():
    swing = Tour("Swing", Hours.parse("16-24"), roster={"car": 1})
    project = TWO_SHIFTS.edited(station=TWO_SHIFTS.station.with_tour(swing)).in_shift("Swing")
    assert project.problem.calls_per_hour == pytest.approx((2 * 9 + 6 * 3) / 8)
    assert project.station.periods == (DAY, NIGHT)


def test_a_periods_closure_holds_in_its_own_hours_and_survives_other_edits(tmp_path):
    parade = Closure(frozenset({1}))
    day = patrolcube.close_street(TWO_SHIFTS.with_period(closures=(parade,)), "Avenue 0")
    patrolcube.save(day, tmp_path / "day.patrol")
    day = patrolcube.load(tmp_path / "day.patrol")
    (works,) = day.in_shift("Night").problem.closures
    assert day.problem.closures == (works, parade)
    assert patrolcube.reopen_streets(day).problem.closures == ()


def test_the_record_tells_which_tours_were_worked_on_a_day(tmp_path):
    spring, summer = ((Tour(plan=make_plan(["car"], [corner])),) for corner in (1, 2))
    station = TOWN.station.with_in_force(date(2025, 6, 1), summer)
    project = TOWN.edited(station=station.with_in_force(date(2025, 3, 1), spring))
    patrolcube.save(project, tmp_path / "town.patrol")
    station = patrolcube.load(tmp_path / "town.patrol").station
    days = date(2025, 2, 28), date(2025, 3, 1), date(2025, 5, 31), date(2026, 1, 1)
    assert [station.tours_on(day) for day in days] == [(), spring, spring, summer]
