from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QLocale

import patrolcube
from patrolcube import Project
from patrolcube.language import use_language
from patrolcube.solver.beat_plan import BeatPlan, Zoning
from patrolcube.solver.editing.default_names import DEFAULT_NAMES, with_default_names
from patrolcube.solver.editing.unit_types import with_unit_named
from patrolcube.solver.town.areas import Area
from patrolcube.solver.units import Unit
from patrolcube.wording import words
from patrolcube.wording.words import Text
from tests.towns import grid, problem_on

FROM_PORTUGUESE = {"Viatura": Text("Car"), "Noite": Text("Night")}


def named(*names):
    plan = tuple(Unit(name, "car", corner) for corner, name in enumerate(names))
    return Project("Grid", problem_on(grid(3, 3)), roster={"car": len(plan)}, plan=plan)


def names_after(project):
    return [unit.name for unit in with_default_names(project, FROM_PORTUGUESE).plan]


def test_only_a_type_and_a_number_is_reworded():
    names = names_after(named("Viatura 1", "Viatura Azul", "Noite 2", "Viatura"))
    assert names == ["Car 1", "Viatura Azul", "Noite 2", "Viatura"]


def test_a_name_that_the_user_typed_stays():
    project = with_unit_named(named("Viatura 1", "Viatura 2"), 1, "Viatura 9")
    assert names_after(project) == ["Car 1", "Viatura 9"]


def test_no_two_units_end_up_alike():
    assert names_after(named("Viatura 1", "Car 1", "Viatura 2")) == ["Viatura 1", "Car 1", "Car 2"]


def test_beats_follow_their_units():
    project = named("Viatura 1", "Viatura 2")
    zone = Area((np.array([(0.0, 0), (0, 9), (9, 0)]),))
    beats = BeatPlan(Zoning((zone, zone), np.arange(9) % 2), ("Viatura 2", "Viatura 1"), (0, 1))
    project = replace(project, problem=replace(project.problem, beat_plan=beats))
    assert with_default_names(project, FROM_PORTUGUESE).problem.beat_plan.units == (
        "Car 2",
        "Car 1",
    )


def test_a_project_with_nothing_to_reword_is_the_same_project():
    project = named("Car 1", "Alpha")
    assert with_default_names(project, FROM_PORTUGUESE) is project


@pytest.fixture
def sample_reworded():
    """Makes the English sample Spanish, once its log is marked as made up or as real."""
    sample, before, qt_before = patrolcube.load(), words.Locale(), QLocale()

    def reword(*, made_up):
        project = replace(sample, calls=replace(sample.calls, made_up=made_up))
        return with_default_names(project, {name: name for name in DEFAULT_NAMES})

    use_language("es")
    yield reword
    words.use(before)
    QLocale.setDefault(qt_before)


def test_the_samples_shifts_and_log_follow_its_units(sample_reworded):
    project = sample_reworded(made_up=True)
    assert project.shift_names[-1] == "Noche"
    assert project.plan[-1].name.startswith("Patrulla")
    assert {unit.name for unit in project.kept[0].plan} == set(project.calls.units.call_signs)


def test_names_that_a_real_log_uses_stay(sample_reworded):
    project = sample_reworded(made_up=False)
    assert (project.shift_names[-1], project.plan[-1].name[:3]) == ("Night", "Car")
