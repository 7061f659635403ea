"""A unit keeps the station's own name for it, whatever is done to the project."""

from dataclasses import replace

import pytest

import patrolcube
from patrolcube import Unit
from patrolcube.cli import main
from patrolcube.solver.districting.design import beats_from_names
from patrolcube.solver.editing.plans import with_roster, with_unit_added, with_unit_removed
from tests.towns import grid, problem_on

PLAN = tuple(Unit(f"P{n}", "car", corner) for n, corner in enumerate([35, 0, 30, 5], 1))
SIGNS = ["P1", "P2", "P3", "P4"]


@pytest.fixture
def project():
    return patrolcube.set_plan(patrolcube.Project("Grid", problem_on(grid(6, 6))), PLAN)


def names(plan):
    return sorted(unit.name for unit in plan)


def test_each_designed_beat_goes_to_the_unit_that_stands_in_it(project):
    designed = patrolcube.design_beats(project, tolerance=0.3).project
    assert [unit.name for unit in designed.plan] == SIGNS
    own = designed.problem.beat_plan.own_unit(PLAN)
    assert [own[unit.corner] for unit in PLAN] == [0, 1, 2, 3]


def test_beats_for_more_units_name_only_the_new_one(project):
    designed = patrolcube.design_beats(with_roster(project, {"car": 5}), tolerance=0.5).project
    assert names(designed.plan) == ["Car 1", *SIGNS]


def test_beats_with_names_of_their_own_say_so_and_the_signs_are_kept(project):
    zoning = patrolcube.design_beats(project).project.problem.beat_plan.zoning
    halves = ["North" if zone < 12 else "South" for zone in range(len(zoning.zones))]
    adopted = patrolcube.adopt_beats(project, beats_from_names(zoning, halves))
    assert names(adopted.plan) == ["North", "South"]
    assert "in place of P1, P2, P3, P4" in patrolcube.edit_notes(project, adopted)[0]
    assert list(adopted.problem.unit_type("car").call_signs) == SIGNS


def test_units_come_back_under_their_signs_after_a_save_and_in_a_new_shift(project, tmp_path):
    patrolcube.save(with_roster(project, {"car": 2}), tmp_path / "two.patrol")
    night = patrolcube.add_shift(patrolcube.load(tmp_path / "two.patrol"), "Night", "22-6")
    found = patrolcube.optimise(with_roster(night, {"car": 4}), method="jarvis")
    assert names(found.plan) == SIGNS


def test_a_unit_taken_off_the_map_returns_under_its_sign(project):
    assert names(with_unit_added(with_unit_removed(project, 1), "car", 7).plan) == SIGNS


def test_automatic_names_become_no_call_signs(project):
    plan = tuple(replace(unit, name=f"Car {n}") for n, unit in enumerate(PLAN, 1))
    fewer = with_roster(replace(project, plan=plan), {"car": 2})
    assert fewer.problem is project.problem


def test_a_search_and_its_export_use_the_signs_of_todays_posts(project, tmp_path):
    town, today, new = (tmp_path / name for name in ("town.patrol", "today.csv", "new.csv"))
    patrolcube.save(replace(project, plan=()), town)
    patrolcube.export(project, today)
    options = ["--today", str(today), "--export", str(new)]
    assert main(["solve", str(town), *options]) == 0
    assert names(patrolcube.read_plan(new, project.problem)) == SIGNS
