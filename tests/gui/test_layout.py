from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible, QColor, QPalette
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QDialog,
    QHeaderView,
    QLineEdit,
    QMenuBar,
    QSlider,
    QTabBar,
    QWidget,
)

from patrolcube import wording

CONTROLS = (QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit, QSlider)


def controls_of(window):
    """Leaves out the parts that Qt puts inside a control."""
    for widget in window.findChildren(QWidget):
        is_part = (
            isinstance(widget, QHeaderView)
            or isinstance(widget.parent(), (*CONTROLS, QTabBar, QMenuBar))
            or widget.objectName().startswith("qt_")
        )
        if isinstance(widget, CONTROLS) and widget.window() is window and not is_part:
            yield widget


def faults_of(window):
    for control in controls_of(window):
        spoken = QAccessible.queryAccessibleInterface(control)
        # On Linux, a list's name is its present choice, and its label is a relation.
        labelled = spoken.relations(QAccessible.RelationFlag.Label)
        own = control.accessibleName() if isinstance(control, QComboBox) else None
        name = spoken.text(QAccessible.Text.Name) if own is None else own
        where = f"{type(control).__name__} in {type(control.parent()).__name__}"
        if not name and not labelled:
            yield f"{where} has no name"
        in_group = isinstance(control, QAbstractButton) and control.autoExclusive()
        if not control.focusPolicy() & Qt.FocusPolicy.TabFocus and not in_group:
            yield f"{where} cannot be reached with Tab"


def test_every_control_has_a_name_and_takes_the_keyboard(at_work, monkeypatch):
    commands, window = at_work.commands, at_work.window
    faults, seen = list(faults_of(window)), set()

    def look_over(dialog):
        seen.add(type(dialog))
        faults.extend(f"{type(dialog).__name__}: {fault}" for fault in faults_of(dialog))
        return 0

    monkeypatch.setattr(QDialog, "exec", look_over)
    for action in (
        commands.edit.unit_types,
        commands.calls.how_we_work,
        commands.shifts.edit,
        commands.file.set_up,
        commands.plan.compare,
        commands.help.guide,
    ):
        at_work.use(action)
    for dialog in window.findChildren(QDialog):
        look_over(dialog)
        dialog.reject()
    assert len(seen) >= 8
    assert not faults, "\n".join(sorted(set(faults)))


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


def test_opening_says_one_line_and_keeps_the_details_a_click_away(at_work):
    project = replace(at_work.project, warnings=("First repair.", "Second repair."))
    at_work.document.open(project, None)
    notice = at_work.workspace.notice
    assert notice.label.text() == wording.reading_summary(project)
    notice.details.click()
    assert at_work.messages == ["First repair.\n\nSecond repair."]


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
