from PySide6.QtCore import Qt

from patrolcube.gui.menus.plan import PlanMenu
from tests.patrols import patrolled_town


def test_an_officer_adds_a_place_strikes_one_and_exports(officer, qtbot, tmp_path):
    officer.document.open(patrolled_town(), None)
    officer.wait()
    menu = officer.window.findChild(PlanMenu)
    dialog = menu.rounds_dialog

    def wait():
        qtbot.waitUntil(lambda: not dialog.worker.busy)

    menu.rounds.trigger()
    wait()
    assert "The limit is 15 s" in dialog.headline.text()
    dialog.add.click()
    point = dialog.map.corner_position(26)
    qtbot.mouseClick(dialog.map.viewport(), Qt.MouseButton.LeftButton, pos=point)
    wait()
    assert 26 in {place.corner for place in dialog.rounds.visited}
    struck = dialog.rounds.units[0].rounds[0].stops[0].place.corner
    dialog.stops.setCurrentItem(dialog.stops.topLevelItem(0))
    dialog.strike.click()
    wait()
    assert officer.project.rounds.struck == {struck}
    assert struck not in {place.corner for place in dialog.rounds.visited}
    officer.file = tmp_path / "rounds.gpx"
    dialog.export.click()
    wait()
    assert "<trkpt" in officer.file.read_text(encoding="utf-8")
    dialog.reject()
    officer.document.history.undo()
    assert (officer.project.rounds.added, officer.project.rounds.struck) == ({26}, set())
