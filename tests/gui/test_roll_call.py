from PySide6.QtCore import Qt

from patrolcube.gui.tonight.events import EventForm, EventsDialog
from patrolcube.gui.tonight.roll_call import RollCallDialog
from tests.gui.test_accessibility import faults_of

LEFT = Qt.MouseButton.LeftButton


def open_roll_call(officer):
    officer.qtbot.mouseClick(officer.workspace.roster.roll_call, LEFT)
    officer.wait()
    return officer.window.findChild(RollCallDialog)


def tick(officer, ticks, row):
    middle = ticks.visualItemRect(ticks.item(row)).center()
    officer.qtbot.mouseClick(ticks.viewport(), LEFT, pos=middle)
    officer.wait()


def test_three_clicks_give_the_sheet_and_leave_the_project_alone(at_work, tmp_path):
    before, dialog = at_work.project, open_roll_call(at_work)
    tick(at_work, dialog.absent, 2)
    at_work.file = tmp_path / "sheet.pdf"
    at_work.qtbot.mouseClick(dialog.save, LEFT)
    assert "Absent: Car 3." in dialog.orders.toPlainText()
    assert at_work.file.read_bytes().startswith(b"%PDF")
    assert at_work.project is before
    for row in (0, 1):
        tick(at_work, dialog.absent, row)
    assert "No unit is left" in dialog.orders.toPlainText()
    assert not dialog.print.isEnabled()


def test_a_new_event_reaches_the_roll_call_and_can_be_undone(at_work, monkeypatch):
    def fill_in(form):
        form.name.setText("<b>Fair")
        form.streets.street.setText("street 3")
        form.streets.last.setCurrentText("Avenue 2")
        form.place.setText("Street 1 & Avenue 1")
        form.calls.setValue(1)
        assert not [*faults_of(form), *faults_of(form.parent()), *faults_of(dialog)]
        return True

    monkeypatch.setattr(EventForm, "exec", fill_in)
    dialog = open_roll_call(at_work)
    dialog.events.click()
    dialog.findChild(EventsDialog).new.click()
    at_work.wait()
    [event] = at_work.project.station.events
    assert (event.corner, len(event.closures[0].segments)) == (9, 2)
    assert "18:00–22:00: <b>Fair" in dialog.orders.toPlainText()
    at_work.document.history.undo()
    at_work.wait()
    assert "Fair" not in dialog.orders.toPlainText()
