from dataclasses import replace

from PySide6.QtCore import Qt

from patrolcube import Priority, Service, Targets
from patrolcube.gui.station.fit_dialog import FitDialog
from patrolcube.gui.station.how_we_work import HowWeWorkDialog
from patrolcube.solver.starting_points import StartingPoint
from tests.solver.fit.test_fit import log, logged  # noqa: F401


def test_records_set_the_spread_and_the_mean_time_on_scene(at_work, tmp_path):
    dialog = HowWeWorkDialog(at_work.project, at_work.window)
    dialog.spread.setCurrentText("As in the station's records")
    dialog.accept()
    assert "Load some first" in at_work.messages[0]
    at_work.file = tmp_path / "times.csv"
    at_work.file.write_text("minutes\n10\n20\n60\n")
    dialog.load.click()
    problem = dialog.edited().problem
    assert (problem.on_scene_min, list(problem.service.records.minutes)) == (30, [10, 20, 60])


def test_priorities_must_share_out_all_the_calls(at_work):
    dialog = HowWeWorkDialog(at_work.project, at_work.window)
    rules = dialog.rules
    rules.add.click()
    rules.columns[0].share.setValue(20)
    dialog.accept()
    assert "add up to 70%" in at_work.messages[0]
    rules.add.click()
    assert [priority.weight for priority in rules.read()] == [20, 50, 30]


def test_a_look_changes_nothing_and_a_typed_rule_changes_only_itself(at_work):
    assert HowWeWorkDialog(at_work.project, at_work.window).edited() == at_work.project
    kinds = Priority("A", 1, speed=1.2345, units_per_call=(1, 2)), Priority("B", 2)
    problem = replace(at_work.project.problem, service=Service(priorities=kinds))
    dialog = HowWeWorkDialog(replace(at_work.project, problem=problem), at_work.window)
    assert dialog.rules.read() == kinds
    routine = dialog.rules.columns[1]
    routine.rules["reserve"].setValue(1)
    routine.units.setText("90,5 / 9,5")
    routine.types.ticks["foot"].setChecked(False)
    types = frozenset({"car", "motorcycle"})
    changed = replace(kinds[1], reserve=1, units_per_call=(90.5, 9.5), types=types)
    assert dialog.rules.read() == (kinds[0], changed)


def test_a_starting_point_is_marked_as_an_assumption_beside_the_figures(at_work):
    summary = at_work.workspace.summary
    assert "best cases" in summary.reality.text()
    dialog = HowWeWorkDialog(at_work.project, at_work.window)
    dialog.starts[StartingPoint.SMALL_TOWN].click()
    at_work.document.edit("Assume", lambda _: dialog.edited())
    at_work.wait()
    assert "assumptions" in summary.reality.text()
    assert summary.responses.rows[2][0].text() == "Routine"
    assert summary.fit.isHidden()


def test_a_log_that_differs_offers_the_fit_which_then_agrees(officer, logged):  # noqa: F811
    summary = officer.workspace.summary
    officer.document.open(logged, None)
    officer.wait()
    assert "far apart" in summary.reality.text()
    assert not summary.fit.isHidden()
    dialog = FitDialog(officer.project, officer.window)
    officer.qtbot.waitUntil(dialog.use.isEnabled)
    assert (dialog.table.topLevelItemCount(), dialog.priority.count()) == (8, 2)
    assert dialog.settings.findItems("Start delay", Qt.MatchFlag.MatchExactly)
    officer.document.edit("Fit", lambda _: dialog.found.project)
    officer.wait()
    assert summary.fit.isHidden()
    targets = officer.workspace.targets
    assert officer.project.problem.targets == Targets(coverage=0, beta=0)
    targets.restore.click()
    assert officer.project.problem.targets == Targets()
    assert targets.restore.isHidden()
