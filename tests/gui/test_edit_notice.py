from patrolcube.gui.station.how_we_work import HowWeWorkDialog


def test_a_change_that_has_no_effect_is_noted_until_it_is_undone(at_work):
    dialog = HowWeWorkDialog(at_work.project, at_work.window)
    dialog.for_all["problem.service.other_duty_min"].setValue(5)
    document, notice = at_work.window.document, at_work.window.workspace.notice
    document.edit("Change how we work", lambda _: dialog.edited())
    assert "No time is lost to other duties" in notice.label.text()
    assert not notice.isHidden()
    document.history.undo()
    assert notice.isHidden()
