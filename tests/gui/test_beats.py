from PySide6.QtCore import Qt
from PySide6.QtWidgets import QInputDialog

from patrolcube.gui.output.report_setup import ReportSetupDialog


def test_selecting_a_unit_says_who_backs_it_up(at_work):
    at_work.document.select(0)
    brief = at_work.workspace.beats.brief
    at_work.qtbot.waitUntil(brief.isVisible)
    assert "Car 1 is first due" in brief.text()
    assert "Backed up by: Car 2" in brief.text()


def test_a_call_sign_is_unique_and_survives_optimising(at_work, monkeypatch):
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: ("Alfa 7", True))
    for index in (0, 1):
        at_work.document.select(index)
        at_work.use(at_work.commands.edit.rename)
    assert "Two units are called “Alfa 7”" in at_work.messages[0]
    at_work.use(at_work.commands.plan.optimise)
    assert [unit.name for unit in at_work.project.plan] == ["Alfa 7", "Car 2", "Car 3"]


def test_arrow_keys_walk_a_unit_as_one_undo_step(at_work):
    at_work.window.activateWindow()
    at_work.map.setFocus()
    at_work.qtbot.waitUntil(at_work.map.hasFocus)
    at_work.document.select(0)
    for key in (Qt.Key.Key_Up, Qt.Key.Key_Left):
        at_work.qtbot.keyClick(at_work.map, key)
    assert at_work.project.plan[0].corner == 18 + 8 - 1
    at_work.use(at_work.commands.edit.undo)
    assert at_work.project.plan[0].corner == 18


def test_the_reports_set_up_is_kept_in_the_project(at_work, monkeypatch):
    def fill_in(dialog):
        dialog.station.setText("North")
        dialog.town.setText("Cambridge")
        return True

    monkeypatch.setattr(ReportSetupDialog, "exec", fill_in)
    at_work.use(at_work.commands.file.set_up)
    assert (at_work.project.report.station, at_work.project.title) == ("North", "Cambridge")


def test_beats_follow_a_unit_that_is_still_in_hand(at_work):
    def beat_holds(corner):
        beat = at_work.map._scene.beats.focus
        return bool(beat and beat.holds(at_work.project.problem.network.corner_xy)[corner])

    at_work.pick_up(0)
    at_work.qtbot.waitUntil(lambda: beat_holds(18) and not beat_holds(7))
    at_work.carry_to(7)
    at_work.qtbot.waitUntil(lambda: beat_holds(7))
    assert not at_work.document.modified
    at_work.press(Qt.Key.Key_Escape)


def test_a_large_towns_beats_catch_up_when_a_drag_pauses(at_work, monkeypatch):
    monkeypatch.setattr("patrolcube.gui.live_beats._MOST_CORNERS_FOLLOWED", 0)
    test_beats_follow_a_unit_that_is_still_in_hand(at_work)
