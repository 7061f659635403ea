import pytest
from PySide6.QtCore import Qt

from patrolcube import evaluate
from patrolcube.gui.panels.unit_types import NAME, SPEED, UnitTypesDialog
from patrolcube.solver.editing.closures import with_closure
from patrolcube.solver.town.travellers import Closure


def test_figures_follow_a_drag_before_the_drop_and_escape_takes_it_back(at_work):
    before = at_work.project
    at_work.pick_up(0)
    at_work.carry_to(7)
    shown = at_work.window.figures.current.shown
    assert shown.plan[0].corner == 7
    change = shown.mean_travel_min - evaluate(before.problem, before.plan).mean_travel_min
    assert at_work.workspace.summary.travel.change.text().startswith(f"{change:+.2f}")
    at_work.qtbot.keyClick(at_work.map, Qt.Key.Key_Escape)
    at_work.qtbot.mouseRelease(at_work.map.viewport(), Qt.MouseButton.LeftButton)
    assert at_work.document.shown_plan == before.plan
    assert not at_work.document.modified


def test_every_kind_of_edit_is_one_step_of_undo_and_redo(at_work):
    settings, commands = at_work.workspace.settings, at_work.commands
    states = [at_work.project]
    for edit in [
        lambda: at_work.drag(1, 0),
        lambda: at_work.use(commands.edit.remove),
        lambda: at_work.drag_from_roster("foot", 9),
        lambda: at_work.type_into(at_work.workspace.roster.rows["motorcycle"].count, "2"),
        lambda: at_work.type_into(settings.fields["problem.targets.alpha"], "95"),
        lambda: at_work.use(commands.plan.optimise),
    ]:
        edit()
        assert at_work.project not in states
        states.append(at_work.project)
    assert at_work.project.problem.targets.alpha == pytest.approx(0.95)
    assert len(at_work.project.plan) == 6
    for state in reversed(states[:-1]):
        at_work.use(commands.edit.undo)
        assert at_work.project == state
    assert not at_work.window.isWindowModified()
    for state in states[1:]:
        at_work.use(commands.edit.redo)
        assert at_work.project == state


def test_a_refused_edit_is_explained_and_the_box_goes_back(at_work):
    box = at_work.workspace.roster.rows["foot"].count
    at_work.type_into(box, "500")
    assert "between 1 and 500" in at_work.messages[0]
    assert box.value() == 0


def test_a_new_unit_type_joins_the_roster(at_work, monkeypatch):
    def fill_in(dialog):
        dialog.add()
        dialog.table.item(3, NAME).setText("<b>Horse</b>")
        dialog.table.cellWidget(3, SPEED).setValue(15)
        return True

    monkeypatch.setattr(UnitTypesDialog, "exec", fill_in)
    at_work.use(at_work.commands.edit.unit_types)
    at_work.drag_from_roster("<b>Horse</b>", 0)
    assert at_work.project.problem.unit_type("<b>Horse</b>").speed_kph == 15
    assert at_work.workspace.units.topLevelItem(3).text(0) == "<b>Horse</b> 1"


def test_a_street_stays_closed_to_a_type_that_is_renamed(at_work, monkeypatch):
    def rename(dialog):
        dialog.table.item(2, NAME).setText("Van")
        return True

    closure = Closure(frozenset({0}), frozenset({"car"}))
    at_work.document.edit("Close", lambda project: with_closure(project, closure))
    monkeypatch.setattr(UnitTypesDialog, "exec", rename)
    at_work.use(at_work.commands.edit.unit_types)
    assert at_work.project.problem.traveller("Van").closed == {0}
