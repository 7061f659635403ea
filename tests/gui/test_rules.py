import numpy as np
from PySide6.QtCore import QPoint, Qt

Key = Qt.Key


def forbidden(officer):
    return np.flatnonzero(~officer.project.problem.allowed_posts).tolist()


def round_first_block(officer):
    """Four points that enclose corners 0, 1, 8 and 9."""
    nudges = {0: (-12, 12), 1: (12, 12), 9: (12, -12), 8: (-12, -12)}
    return [officer.map.corner_position(c) + QPoint(*nudge) for c, nudge in nudges.items()]


def test_a_pinned_unit_stays_through_a_search(at_work):
    at_work.drag(0, 0)
    at_work.right_click(at_work.map.unit_position(0), "Pin here")
    assert "pinned" in at_work.workspace.units.topLevelItem(0).text(0)
    at_work.use(at_work.commands.plan.optimise)
    assert [(u.name, u.corner) for u in at_work.project.plan if u.pinned] == [("Car 1", 0)]
    at_work.use(at_work.commands.edit.unpin_all)
    assert not any(unit.pinned for unit in at_work.project.plan)


def test_a_drawn_area_forbids_its_corners_in_one_undoable_step(at_work):
    at_work.use(at_work.commands.rules.forbid_area)
    outline = round_first_block(at_work)
    at_work.click_map(*outline, at_work.map.corner_position(40))
    at_work.press(Key.Key_Backspace)
    at_work.click_map(outline[0])
    assert forbidden(at_work) == [0, 1, 8, 9]
    at_work.right_click(at_work.map.corner_position(9), "Remove this forbidden area")
    assert forbidden(at_work) == []
    assert at_work.document.history.count() == 2


def test_two_points_make_no_area_and_escape_drops_the_drawing(at_work):
    at_work.use(at_work.commands.rules.forbid_area)
    outline = round_first_block(at_work)
    at_work.click_map(*outline[:2])
    at_work.press(Key.Key_Return)
    at_work.click_map(*outline[2:])
    at_work.press(Key.Key_Escape)
    at_work.press(Key.Key_Return)
    assert (at_work.document.history.count(), at_work.messages) == (0, [])


def test_a_search_keeps_to_the_posts_picked_on_the_map(at_work):
    at_work.use(at_work.commands.rules.pick_listed)
    at_work.click_map(*map(at_work.map.corner_position, [10, 20, 30, 45, 20]))
    at_work.press(Key.Key_Return)
    assert at_work.project.problem.posts.only == {10, 30, 45}
    at_work.use(at_work.commands.plan.optimise)
    assert {unit.corner for unit in at_work.project.plan} <= {10, 30, 45}
    at_work.use(at_work.commands.rules.clear_listed)
    assert forbidden(at_work) == []


def test_a_table_lists_posts_and_a_bad_one_changes_nothing(at_work, tmp_path):
    table = tmp_path / "posts.csv"
    for text in ("corner\n3\n7\n", "corner\n4\n999\n"):
        table.write_text(text)
        at_work.use(at_work.commands.rules.load_listed, table)
        assert at_work.project.problem.posts.only == {3, 7}
    assert "999" in at_work.messages[0]


def test_a_unit_on_a_forbidden_post_is_named_without_a_dialog(at_work):
    at_work.right_click(at_work.map.unit_position(1), "Forbid posts at this corner")
    assert "Car 2 stands where its rules allow no post" in at_work.workspace.summary.notes.text()
    at_work.right_click(at_work.map.unit_position(1), "Allow posts at this corner again")
    assert "forbidden" not in at_work.workspace.summary.notes.text()
    assert at_work.messages == []


def test_undo_puts_the_motorway_switch_back(at_work):
    switch = at_work.commands.rules.motorways
    at_work.use(switch)
    assert (switch.isChecked(), at_work.project.problem.posts.on_motorways) == (True, True)
    at_work.use(at_work.commands.edit.undo)
    assert not switch.isChecked()


def test_a_workload_ceiling_becomes_a_target(at_work):
    summary = at_work.workspace.summary
    assert summary.workload.isHidden()
    at_work.type_into(at_work.workspace.settings.fields["problem.targets.max_busy"], "1")
    assert summary.workload.isVisible()
    assert "✘" in summary.workload.value.text()
