import pyogrio.raw
import pytest
import shapely
from PySide6.QtCore import QPoint, Qt

import patrolcube
from patrolcube.gui import map_files
from patrolcube.solver.demand import DemandOrigin
from tests.gui.officer import LEFT
from tests.io.test_backdrop import STREETS, geojson, osm, square


def test_a_drawn_area_holds_the_corners_inside_and_the_map_fits_it(at_work):
    before = at_work.map.frame.metres_per_px
    at_work.use(at_work.commands.area.draw)
    margins = {0: (-9, 9), 3: (9, 9), 27: (9, -9), 24: (-9, -9)}
    at_work.click_map(*(at_work.map.corner_position(c) + QPoint(*by) for c, by in margins.items()))
    at_work.press(Qt.Key.Key_Return)
    assert at_work.project.problem.in_area.sum() == 16
    assert at_work.map.frame.metres_per_px < before


def test_a_stroke_is_one_undo_step_and_the_brush_stays_in_hand(at_work):
    at_work.use(at_work.commands.area.brush)
    for _ in range(2):
        at_work.qtbot.mousePress(at_work.map.viewport(), LEFT, pos=at_work.map.corner_position(9))
        end = at_work.map.corner_position(11)
        at_work.qtbot.mouseRelease(at_work.map.viewport(), LEFT, pos=end)
    at_work.wait()
    problem = at_work.project.problem
    assert problem.shares[10] > 5 * problem.shares[42]
    assert at_work.document.history.count() == 2
    at_work.use(at_work.commands.area.evenly)
    assert at_work.project.problem.demand.origin == DemandOrigin.STREET_LENGTH


def test_a_backdrop_is_loaded_and_cleared_as_an_edit(at_work, tmp_path):
    at_work.document.open(patrolcube.load(osm(tmp_path / "town.osm", STREETS)), None)
    at_work.wait()
    parks = geojson(tmp_path / "parks.geojson", ("Polygon", [square(1, 1, 1)], {}))
    at_work.use(at_work.commands.streets.load_backdrop, parks)
    assert at_work.project.backdrop.parks
    at_work.use(at_work.commands.streets.clear_backdrop)
    assert not at_work.commands.streets.clear_backdrop.isEnabled()
    at_work.document.history.undo()
    assert at_work.project.backdrop.parks


def test_an_area_that_names_no_coordinate_system_is_asked_about(at_work, tmp_path, monkeypatch):
    at_work.document.open(patrolcube.load(osm(tmp_path / "town.osm", STREETS)), None)
    at_work.wait()
    whole_town = shapely.to_wkb([shapely.box(-9999, -9999, 9999, 9999)])
    with pytest.warns(UserWarning, match="crs"):
        pyogrio.raw.write(tmp_path / "area.gpkg", whole_town, [], [], geometry_type="Polygon")
    monkeypatch.setattr(map_files, "ask_for_crs", lambda _: at_work.project.problem.network.crs)
    at_work.use(at_work.commands.area.load, tmp_path / "area.gpkg")
    assert at_work.project.problem.area
    assert at_work.project.problem.in_area.all()
