from dataclasses import replace

import pytest
import shapely

from patrolcube.gui import map_files
from patrolcube.gui.compare import compare_dialog
from patrolcube.gui.compare.compare_dialog import CompareDialog
from patrolcube.gui.menus.plan import PlanMenu
from patrolcube.io.areas import AreaTable
from patrolcube.solver.town.areas import Area


@pytest.fixture
def dialog(at_work, qtbot, tmp_path):
    """Opened by reading today's posts, which are all at one corner of the town."""
    table = tmp_path / "today.csv"
    table.write_text("type,corner\n" + f"car,{at_work.project.problem.network.corner_ids[0]}\n" * 3)
    at_work.use(at_work.window.findChild(PlanMenu).today_from_table, table)
    dialog = at_work.window.findChild(CompareDialog)
    qtbot.waitUntil(lambda: dialog.steps.steps is not None and not dialog.steps.worker.busy)
    yield dialog
    dialog.reject()


def test_spread_posts_are_said_to_beat_posts_at_one_corner(dialog):
    assert "Against “Today”, this plan cuts mean travel" in dialog.headline.text()
    dialog.steps.pick(3)
    assert dialog.map.shown.change.worse[0]
    assert dialog.map.shown.change.better[63]
    assert not dialog.steps.take.isEnabled(), "the whole plan is on the map already"


def test_the_first_step_is_taken_as_one_edit_and_the_whole_plan_is_kept(dialog, at_work):
    start = at_work.project
    dialog.steps.pick(1)
    assert len(dialog.map.shown.moves) == 1
    dialog.steps.take.click()
    moved = [unit for unit in at_work.project.plan if unit.corner != 0]
    assert [unit.corner in {u.corner for u in start.plan} for unit in moved] == [True]
    assert (at_work.project.kept[1].name, at_work.project.kept[1].plan) == (
        "Whole plan",
        start.plan,
    )
    dialog.undo.click()
    assert at_work.project == start


def test_todays_posts_go_on_an_empty_map_with_their_roster(at_work, tmp_path):
    at_work.document.edit("Clear", lambda project: replace(project, plan=(), roster={"foot": 7}))
    table = tmp_path / "today.csv"
    table.write_text(f"type,corner\ncar,{at_work.project.problem.network.corner_ids[5]}\n")
    at_work.use(at_work.commands.plan.today_from_table, table)
    assert (at_work.project.plan, at_work.project.roster) == (
        at_work.project.kept[0].plan,
        {"car": 1},
    )
    assert not at_work.window.findChild(CompareDialog)


def test_putting_renaming_and_deleting_are_all_undone(dialog, at_work, monkeypatch):
    monkeypatch.setattr(compare_dialog, "ask_name", lambda *_: "<b>x</b>")
    start = at_work.project
    dialog.put.click()
    assert at_work.project.plan == start.kept[0].plan
    dialog.rename.click()
    assert dialog.plans.topLevelItem(1).text(0) == "<b>x</b>"
    dialog.delete.click()
    assert at_work.project.kept == ()
    for _ in range(4):  # the fourth would reach past the dialog's own edits
        dialog.undo.click()
    assert at_work.project == start


def test_districts_split_the_figures_between_them(at_work, monkeypatch):
    halves = (
        Area.from_shape(shapely.box(x, -50, x + 1200, 2200), n)
        for x, n in [(-150, "W"), (1050, "E")]
    )
    table = AreaTable(tuple(halves), {})
    monkeypatch.setattr(map_files, "read_area_table", lambda *_: table)
    at_work.use(at_work.commands.plan.load_districts, "districts.zip")
    dialog = at_work.window.findChild(CompareDialog)
    at_work.qtbot.waitUntil(lambda: dialog.districts.topLevelItemCount() == 2)
    rows = [dialog.districts.topLevelItem(row) for row in range(2)]
    cells = [[row.text(column) for column in range(3)] for row in rows]
    dialog.reject()
    assert cells == [["E", "50.0%", "1"], ["W", "50.0%", "2"]]
