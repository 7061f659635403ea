"""An edit that has no effect, or resets a rule, says so; and a fit vouches only for its own."""

from dataclasses import replace

import pytest

import patrolcube
from patrolcube import Priority, Service, edit_notes
from patrolcube.solver.editing.unit_types import with_unit_types
from patrolcube.solver.project import SETTINGS
from patrolcube.solver.service import Basis
from patrolcube.solver.starting_points import StartingPoint
from tests.cli.test_nothing_ignored import FITTED, projects


def with_service(project, service):
    return replace(project, problem=replace(project.problem, service=service))


def with_log(project, folder, priorities):
    rows = (
        f"2025-03-{1 + n // 20:02} {n % 20:02}:00,Street 1 & Avenue {n % 4},{priority},7"
        for n, priority in enumerate(priorities * 80)
    )
    path = folder / "log.csv"
    path.write_text("\n".join(["received,intersection,priority,minutes on scene", *rows]))
    return patrolcube.load_calls(project, path)


def test_a_change_to_a_fitted_rule_shows_even_after_a_save(tmp_path):
    patrolcube.save(projects()["fitted"], tmp_path / "fitted.patrol")
    service = patrolcube.load(tmp_path / "fitted.patrol").problem.service
    assert service.basis == Basis.FITTED
    for changed in (replace(service, scatter=0), service.with_rules("2", reserve=1)):
        assert changed.basis == Basis.ADJUSTED
        assert replace(changed, basis=Basis.FITTED).basis == Basis.FITTED


def test_targets_and_shares_are_no_part_of_a_fit():
    mixed = FITTED.with_mix([Priority("1", 5), Priority("2", 1)])
    assert mixed.with_rules(target_min=8).basis == Basis.FITTED


def test_a_log_that_renames_the_priorities_keeps_their_rules_and_says_so(tmp_path):
    project = with_log(projects()["fitted"], tmp_path, "AB")
    service = project.problem.service
    assert [(k.name, k.mean_units, k.start_min) for k in service.kinds] == [
        ("A", 1.5, 1),
        ("B", 1, 1),
    ]
    assert service.basis == Basis.ADJUSTED
    assert "A, B took over the rules of 1, 2" in " ".join(project.warnings)


def test_a_log_with_other_priorities_ends_the_fit_and_says_so(tmp_path):
    project = with_log(projects()["fitted"], tmp_path, "ABC")
    assert not project.problem.service.is_fitted
    assert "their rules too: 1, 2" in " ".join(project.warnings)
    assert "no rules: A, B, C" in " ".join(project.warnings)


def test_a_log_with_the_same_priorities_leaves_the_fit_and_names_the_rate_it_replaces(tmp_path):
    before = projects()["fitted"]
    after = with_log(before, tmp_path, "12")
    assert after.problem.service.basis == Basis.FITTED
    assert after.problem.service.spread == FITTED.spread
    assert edit_notes(before, after) == [
        "The priorities keep their own times on scene. A fit takes them from the log.",
        "The log's call rate replaces the calls per hour that were set.",
    ]


@pytest.mark.parametrize("start", StartingPoint)
def test_a_starting_point_keeps_a_target_set_for_all_calls(start):
    service = start.applied_to(Service().with_rules(target_min=8))
    assert {kind.target_min for kind in service.kinds} == {8}


def test_removing_the_only_type_that_may_answer_is_noted():
    before = with_service(projects()["plain"], Service().with_rules(types={"motorcycle"}))
    after = with_unit_types(before, before.problem.unit_types[2:], {"car": "car"})
    assert "alone: Motorcycle" in edit_notes(before, after)[0]


@pytest.mark.parametrize(
    ("kind", "path", "value"),
    [
        ("fitted", "problem.on_scene_min", 30),
        ("plain", "problem.dispatch", "own-beat"),
        ("plain", "problem.service.variation", 0.5),
        ("plain", "problem.service.other_duty_min", 5),
    ],
)
def test_a_setting_that_does_not_apply_is_named(kind, path, value):
    before = projects()[kind]
    (note,) = edit_notes(before, SETTINGS[path].changed(before, value))
    assert note.startswith(f"“{SETTINGS[path].label.translated}”")
