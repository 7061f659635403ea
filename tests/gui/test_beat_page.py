import csv
import json
from dataclasses import replace

import numpy as np
import pyogrio.raw
import pytest
import shapely
from PySide6.QtCore import QPointF, Qt
from shapely.geometry import mapping

from patrolcube import Project
from patrolcube.gui import map_files
from patrolcube.gui.beats import sources
from patrolcube.gui.beats.adjust_tab import OFF_EQUAL, SHARE
from patrolcube.gui.beats.page import ADJUST, ADOPT, DESIGN
from patrolcube.io.exports.geojson import on_earth
from patrolcube.io.overwriting import remember_input
from patrolcube.solver.beat_plan import DispatchRule
from tests.gui.officer import LEFT
from tests.towns import grid, problem_on

PLANE = "+proj=aeqd +lat_0=40 +lon_0=-100 +datum=WGS84 +units=m"
TODAY = (0, 0, 0, 1)


@pytest.fixture
def page(officer, tmp_path):
    """Four strips from west to east with ten calls each, of which West has three today."""
    network = replace(grid(8, 8, block_m=300), crs=PLANE)
    project = Project("Grid", problem_on(network, calls_per_hour=1), roster={"car": 2})
    officer.document.open(project, None)
    west, south = network.corner_xy.min(axis=0) - 150
    strips = [
        shapely.box(west + 600 * n, south, west + 600 * (n + 1), south + 2400) for n in range(4)
    ]
    features = [
        {
            "type": "Feature",
            "geometry": mapping(on_earth(strip, PLANE)),
            "properties": {"name": f"Z{n}", "calls": 10, "today": ("A West", "B East")[TODAY[n]]},
        }
        for n, strip in enumerate(strips)
    ]
    officer.file = tmp_path / "zones.geojson"
    officer.file.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    officer.wait()
    officer.commands.plan.beats.trigger()
    page = officer.workspace.beat_page
    push(officer, page.design.sources.open_zones)
    return page


@pytest.fixture
def today(officer, page):
    push(officer, page.design.show_today)
    return page


def push(officer, button):
    assert button.isEnabled()
    button.click()
    officer.wait()


def choose(officer, box, choice):
    box.setCurrentIndex(box.findData(choice))
    box.activated.emit(box.currentIndex())
    officer.wait()


def beats(officer):
    return officer.project.problem.beat_plan.beat_of_zone


def middle(officer, zone):
    centre = officer.project.problem.beat_plan.zoning.zones[zone].shape.centroid
    return QPointF(*officer.map.frame.to_pixels(np.array(centre.coords[0]))).toPoint()


def column(page, index):
    return [page.adjust.table.topLevelItem(row).text(index) for row in range(2)]


def pick(page, beat):
    page.adjust.table.setCurrentItem(page.adjust.table.topLevelItem(beat))


def test_todays_beats_are_judged(officer, today):
    assert today.tabs.currentIndex() == ADJUST
    assert column(today, SHARE) == ["75.0%", "25.0%"]
    assert column(today, OFF_EQUAL) == ["✘ +50.0%", "✘ -50.0%"]
    assert "off an equal share: A West, B East" in today.adjust.verdict.text()


def test_a_design_from_today_lists_the_zone_that_moves(officer, page):
    page.design.from_today.setChecked(True)
    push(officer, page.design.design)
    assert beats(officer) == (0, 0, 1, 1)
    notes = page.adjust.notes.toPlainText()
    assert notes.startswith("The most uneven beat goes from 50% to 0% off an equal share.")
    assert notes.endswith("(Z2): from beat A West to B East")
    assert page.adjust.verdict.text().startswith("✔")


def test_a_design_is_compared_with_todays_beats_here_and_in_the_report(officer, page):
    push(officer, page.design.design)
    assert page.adjust.today.text().startswith("In today's beats: ")
    [kept] = officer.project.kept
    assert (kept.name, [unit.name for unit in kept.plan]) == ("Today", ["A West", "B East"])
    assert officer.project.today_beats.beat_of_zone == TODAY


def test_moves_by_hand_are_listed_too(officer, today):
    pick(today, 1)
    officer.click_map(middle(officer, 2))
    notes = today.adjust.notes.toPlainText()
    assert notes.startswith("The most uneven beat goes from 50% to 0% off an equal share.")
    assert notes.endswith("(Z2): from beat A West to B East")


def test_todays_beats_come_from_outlines_whose_coordinate_system_is_asked_for(
    officer, page, tmp_path, monkeypatch
):
    west, south = officer.project.problem.network.corner_xy.min(axis=0) - 150
    halves = [shapely.box(west + x, south, west + x + 1200, south + 2400) for x in (0, 1200)]
    officer.file = tmp_path / "beats.gpkg"
    names = [np.array(["W", "E"], dtype=object)]
    with pytest.warns(UserWarning, match="crs"):
        pyogrio.raw.write(
            officer.file, shapely.to_wkb(halves), names, ["name"], geometry_type="Polygon"
        )
    monkeypatch.setattr(map_files, "ask_for_crs", lambda _: PLANE)
    choose(officer, page.design.sources.today_column, sources.OPEN_OUTLINES)
    push(officer, page.design.show_today)
    plan = officer.project.problem.beat_plan
    assert [plan.units[beat] for beat in plan.beat_of_zone] == ["W", "W", "E", "E"]


def test_a_balance_that_cannot_be_met_is_explained(officer, page):
    officer.document.edit("Roster", lambda project: replace(project, roster={"car": 3}))
    push(officer, page.design.design)
    assert "nearest beats found" in page.adjust.notes.toPlainText()


def test_a_change_to_the_project_is_not_lost_to_a_design_under_way(officer, page):
    page.design.design.click()
    officer.document.edit("Roster", lambda project: replace(project, roster={"car": 3}))
    officer.wait()
    assert (officer.project.roster["car"], officer.project.problem.beat_plan) == (3, None)
    assert "Design again" in page.design.status.text()


def test_street_blocks_replace_the_zones_of_a_file(officer, today):
    push(officer, today.design.sources.use_blocks)
    push(officer, today.design.design)
    assert len(beats(officer)) > len(TODAY)


def test_figures_follow_a_stroke_which_is_one_step_to_undo(officer, today):
    pick(today, 1)
    viewport = officer.map.viewport()
    officer.qtbot.mousePress(viewport, LEFT, pos=middle(officer, 2))
    officer.wait()
    assert (column(today, SHARE), beats(officer)) == (["50.0%", "50.0%"], TODAY)
    officer.qtbot.mouseMove(viewport, middle(officer, 0))
    officer.qtbot.mouseRelease(viewport, LEFT, pos=middle(officer, 0))
    assert beats(officer) == (1, 1, 1, 1)
    officer.use(officer.commands.edit.undo)
    assert (column(today, SHARE), beats(officer)) == (["75.0%", "25.0%"], TODAY)


def test_escape_takes_back_a_stroke_in_hand(officer, today):
    pick(today, 1)
    officer.qtbot.mousePress(officer.map.viewport(), LEFT, pos=middle(officer, 2))
    officer.press(Qt.Key.Key_Escape)
    officer.qtbot.mouseRelease(officer.map.viewport(), LEFT, pos=middle(officer, 2))
    assert (column(today, SHARE), beats(officer)) == (["75.0%", "25.0%"], TODAY)


def test_a_split_beat_is_named(officer, today):
    pick(today, 1)
    officer.click_map(middle(officer, 0))
    assert "Split into pieces: B East." in today.adjust.verdict.text()


def test_a_beat_that_loses_its_post_is_named(officer, today):
    pick(today, 0)
    officer.click_map(middle(officer, 3))
    assert "The post lies outside the beat: B East." in today.adjust.verdict.text()


def test_a_click_with_ctrl_picks_a_beat_and_moves_nothing(officer, today):
    pick(today, 0)
    ctrl = Qt.KeyboardModifier.ControlModifier
    officer.qtbot.mouseClick(officer.map.viewport(), LEFT, ctrl, middle(officer, 3))
    assert today.adjust.table.selectedItems()[0].text(0) == "B East"
    assert beats(officer) == TODAY


def test_undoing_the_beats_puts_the_brush_down(officer, today):
    pick(today, 1)
    officer.use(officer.commands.edit.undo)
    assert today.tabs.currentIndex() == DESIGN
    assert not today.adjust.table.selectedItems()
    assert not today.tabs.isTabEnabled(ADJUST)


def test_beats_are_adopted_exported_and_removed(officer, today, tmp_path):
    today.tabs.setCurrentIndex(ADOPT)
    today.adopt.dispatch.activated.emit(1)
    officer.wait()
    assert officer.project.problem.dispatch == DispatchRule.OWN_BEAT
    assert "%" in today.adopt.cost.text()
    officer.file = tmp_path / "beats.csv"
    push(officer, today.adopt.export_table)
    rows = list(csv.reader(officer.file.read_text(encoding="utf-8-sig").splitlines()))
    assert {"Z3", "B East"} <= set(rows[-1])
    officer.file = tmp_path / "beats.geojson"
    push(officer, today.adopt.export_polygons)
    assert len(json.loads(officer.file.read_text())["features"]) == 2
    push(officer, today.adopt.remove)
    assert officer.project.problem.beat_plan is None
    assert not officer.messages


def test_the_zones_file_is_not_written_over(officer, today):
    remember_input(officer.file)
    before = officer.file.read_bytes()
    push(officer, today.adopt.export_polygons)
    assert officer.messages
    assert officer.file.read_bytes() == before


def test_closing_brings_back_the_results_and_the_colours(officer, page):
    assert not officer.workspace.summary.isVisible()
    push(officer, page.done)
    assert officer.workspace.summary.isVisible()
    assert officer.commands.view.layers.currentIndex() == 0
