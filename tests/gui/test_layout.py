from dataclasses import replace

import pytest
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import (
    QDialog,
    QTextBrowser,
)

from patrolcube.solver.editing.unit_types import with_unit_named
from patrolcube.wording import of_caveats
from patrolcube.wording.words import isolating


def test_the_map_has_two_thirds_of_a_small_screen(at_work):
    at_work.window.resize(1366, 768)
    at_work.qtbot.wait(10)
    assert at_work.map.width() * at_work.map.height() >= 2 / 3 * 1366 * 768


def test_in_mid_drag_the_toolbar_stays_lit_and_does_nothing(at_work):
    at_work.drag(0, 19)
    plan, undo = at_work.project.plan, at_work.commands.edit.undo
    at_work.pick_up(0)
    at_work.carry_to(20)
    at_work.use(undo)
    assert at_work.project.plan == plan


def test_a_target_edited_in_its_sentence_is_judged_beside_it(at_work):
    workspace = at_work.workspace
    box = workspace.settings.fields["problem.targets.max_busy"]
    workspace.turn_to(workspace.targets)
    assert box.isVisible()
    at_work.type_into(box, "1")
    assert workspace.targets.results["workload"].text().startswith("✘")
    at_work.type_into(box, "99")
    assert workspace.targets.results["workload"].text().startswith("✔")


def test_every_setting_has_a_place_in_the_window(officer):
    fields = officer.workspace.settings.fields
    assert [path for path, box in fields.items() if box.window() is not officer.window] == []


def test_the_plots_fold_away_after_a_search_and_can_be_recalled(at_work):
    plots = at_work.workspace.plots
    at_work.use(at_work.commands.plan.optimise, wait=False)
    assert plots.isVisible()
    at_work.wait()
    assert plots.isHidden()
    at_work.use(at_work.commands.view.plots)
    assert plots.isVisible()


def test_opening_says_one_line_and_keeps_the_details_a_click_away(at_work, monkeypatch):
    notes = ("A gap was closed.", "<b>Main St</b> was left out.")
    project = replace(at_work.project, warnings=notes, routine_warnings=frozenset(notes[:1]))
    at_work.document.open(project, None)
    notice = at_work.workspace.notice
    assert notice.label.text() == of_caveats.reading_summary(project)
    pages = []
    monkeypatch.setattr(QDialog, "exec", lambda it: pages.append(it.findChild(QTextBrowser)))
    notice.details.click()
    lines = pages[0].toPlainText().splitlines()
    assert lines == ["These may affect the figures", notes[1], "These are routine", notes[0]]


@pytest.fixture
def turn_dark(qapp):
    usual = qapp.palette()
    yield lambda: qapp.setPalette(QPalette(QColor("#303030")))
    qapp.setPalette(usual)


def test_the_verdict_and_the_icons_turn_light_when_the_system_turns_dark(at_work, turn_dark):
    verdict = at_work.workspace.summary.verdict
    turn_dark()
    at_work.qtbot.waitUntil(lambda: verdict.palette().windowText().color().lightness() > 150)
    square = at_work.commands.plan.stop.icon().pixmap(20).toImage()
    assert square.pixelColor(10, 4).lightness() > 150
    plots = at_work.workspace.plots
    plots.show()
    assert plots.grab().toImage().pixelColor(10, 3).lightness() < 100


def test_a_right_to_left_call_sign_does_not_turn_its_brief_round(at_work):
    brief = at_work.workspace.beats.brief
    with isolating():
        at_work.document.edit("Rename", lambda project: with_unit_named(project, 0, "ניידת 3"))
        at_work.document.select(0)
        at_work.qtbot.waitUntil(lambda: "ניידת" in brief.text())
    assert brief.text().startswith("\N{FIRST STRONG ISOLATE}ניידת 3\N{POP DIRECTIONAL ISOLATE} is")


def test_figures_with_no_log_say_that_their_calls_are_not_real(at_work):
    assert "not real calls" in at_work.workspace.summary.notes.text()
