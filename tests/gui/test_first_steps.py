import pytest
import shapely
from PySide6.QtWidgets import QInputDialog

from patrolcube import Project
from patrolcube.gui import dialogs, map_files
from patrolcube.gui.week import live_week
from patrolcube.io.areas import AreaTable
from patrolcube.solver.town.areas import Area
from tests.logs import logged_town, tour
from tests.towns import grid, problem_on


def steps_left(officer):
    return "".join(each.text()[0] for each in officer.commands.steps.buttons if each.isVisible())


def choose(officer, number, way, file=None):
    menu = officer.commands.steps.buttons[number - 2].menu()
    menu.aboutToShow.emit()
    [action] = [action for action in menu.actions() if action.text().startswith(way)]
    officer.use(action, file)


@pytest.fixture
def western_beats(monkeypatch):
    """Two beats that hold the western half of the town of `at_work`."""
    beats = (Area.from_shape(shapely.box(-50, y, 950, y + 1100), f"{y}") for y in (-50, 1050))
    table = AreaTable(tuple(beats), {})
    monkeypatch.setattr(map_files, "read_area_table", lambda *_: table)
    monkeypatch.setattr(QInputDialog, "getItem", lambda *_: ("Car", True))


def test_the_sample_offers_only_the_first_step(officer):
    officer.window.files.open(None)
    officer.wait()
    assert (officer.commands.steps.streets.isVisible(), steps_left(officer)) == (True, "")


def test_a_log_imported_first_leaves_the_area_to_be_set(officer):
    officer.document.open(logged_town([tour("D", "7-19", 2)], weeks=1), None)
    assert steps_left(officer) == "2456"


def test_each_step_leaves_when_done_and_comes_back_on_undo(at_work, monkeypatch):
    for name in ("ROUGH_CALLS", "FULL_CALLS"):
        monkeypatch.setattr(live_week, name, 2_000)
    assert steps_left(at_work) == "23456"
    choose(at_work, 4, "Add the usual three")
    assert at_work.window.pages.week.isVisible()
    choose(at_work, 5, "As they stand in every shift")
    assert [each.today for each in at_work.project.station.tours] == [at_work.project.plan] * 3
    assert steps_left(at_work) == "236"
    at_work.use(at_work.commands.edit.undo)
    assert steps_left(at_work) == "2356"


def test_a_step_is_skipped_for_one_town_until_it_is_asked_for_again(at_work):
    ours = at_work.project
    choose(at_work, 2, "The whole map is ours")
    at_work.document.open(Project("Another", problem_on(grid(3, 3))), None)
    assert steps_left(at_work) == "23456"
    at_work.document.open(ours, None)
    assert steps_left(at_work) == "3456"
    at_work.commands.steps.skip_all.click()
    assert steps_left(at_work) == ""
    at_work.commands.set_up.aboutToShow.emit()
    at_work.use(at_work.commands.show_steps)
    assert steps_left(at_work) == "23456"


def test_todays_beats_are_offered_as_the_area(at_work, western_beats):
    at_work.answer = dialogs.Button.Yes
    choose(at_work, 5, "From beat polygons", "beats.zip")
    assert at_work.messages.pop().endswith("as the area of responsibility?")
    assert at_work.project.problem.in_area.sum() == 4 * 8


def test_beats_declined_as_the_area_can_be_taken_later_with_no_file(at_work, western_beats):
    choose(at_work, 5, "From beat polygons", "beats.zip")
    assert at_work.project.problem.area is None
    choose(at_work, 2, "Use the outline")
    assert at_work.project.problem.in_area.sum() == 4 * 8
