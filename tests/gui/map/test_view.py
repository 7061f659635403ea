from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QDragEnterEvent,
    QDragLeaveEvent,
    QDragMoveEvent,
    QDropEvent,
    QPalette,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication

from patrolcube import Targets
from patrolcube.drawing.backdrop import BackdropPainter
from patrolcube.drawing.layers import Layer
from patrolcube.drawing.theme import DARK, LIGHT
from patrolcube.gui.map.view import UNIT_TYPE_MIME, MapView
from patrolcube.solver.project import Project
from patrolcube.solver.town.backdrop import Backdrop, Landmark, Polylines
from patrolcube.solver.units import make_plan
from tests.drawing.figures import figures_for
from tests.towns import grid, network_of, problem_on

LEFT, NO_KEYS = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
SIGNALS = "unit_selected unit_dragged unit_dropped drag_cancelled new_unit_dragged new_unit_dropped"


@pytest.fixture
def project():
    return Project("Grid", problem_on(grid(5, 5)), plan=make_plan(["car", "foot"], [6, 18]))


@pytest.fixture
def view(qtbot, project):
    view = MapView()
    qtbot.addWidget(view)
    view.resize(850, 520)
    view.show_project(project)
    view.show()
    return view


@pytest.fixture
def heard(view):
    heard = []
    for name in SIGNALS.split():
        getattr(view, name).connect(lambda *values, name=name: heard.append((name, *values)))
    return heard


def drag(qtbot, view, start, *stops, release=True):
    qtbot.mousePress(view.viewport(), LEFT, pos=start)
    for stop in stops:
        qtbot.mouseMove(view.viewport(), stop)
    if release:
        qtbot.mouseRelease(view.viewport(), LEFT, pos=stops[-1])


def from_roster(view, type_name, *steps):
    mime = QMimeData()
    mime.setData(UNIT_TYPE_MIME, type_name.encode())
    for kind, corner in steps:
        event = kind(
            QPointF(view.corner_position(corner)), Qt.DropAction.CopyAction, mime, LEFT, NO_KEYS
        )
        QApplication.sendEvent(view.viewport(), event)
    return event


def colour_at(view, point):
    return view.viewport().grab().toImage().pixelColor(point).name()


def test_the_whole_town_shows_undistorted_with_north_up_at_any_size(view):
    for size in [(850, 520), (400, 700)]:
        view.resize(*size)
        origin, east, north = (view.corner_position(corner) for corner in (0, 4, 20))
        assert all(view.rect().contains(point) for point in (origin, east, north))
        assert east.x() - origin.x() == pytest.approx(origin.y() - north.y(), abs=1)
        assert east.x() - origin.x() > 200


def test_a_drag_reports_each_new_corner_once_and_then_the_drop(qtbot, view, heard):
    at = view.corner_position
    drag(qtbot, view, view.unit_position(0), at(7), at(7) + QPoint(9, 9), at(8))
    assert heard == [
        ("unit_selected", 0),
        ("unit_dragged", 0, 7),
        ("unit_dragged", 0, 8),
        ("unit_dropped", 0, 8),
    ]


def test_a_shaky_click_selects_without_moving_and_a_click_elsewhere_deselects(qtbot, view, heard):
    drag(qtbot, view, view.unit_position(1), view.unit_position(1) + QPoint(2, 1))
    qtbot.mouseClick(view.viewport(), LEFT, pos=view.corner_position(0))
    assert heard == [("unit_selected", 1), ("unit_selected", None)]


@pytest.mark.parametrize("by_escape", [True, False])
def test_escape_or_a_search_cancels_a_drag_and_nothing_drops(qtbot, view, heard, by_escape):
    drag(qtbot, view, view.unit_position(0), view.corner_position(7), release=False)
    if by_escape:
        qtbot.keyClick(view, Qt.Key.Key_Escape)
    else:
        view.set_editable(False)
    qtbot.mouseRelease(view.viewport(), LEFT, pos=view.corner_position(8))
    assert heard[1:] == [("unit_dragged", 0, 7), ("drag_cancelled",)]


def test_a_locked_map_lets_units_be_picked_but_not_moved_or_added(qtbot, view, heard):
    view.set_editable(False)
    drag(qtbot, view, view.unit_position(0), view.corner_position(7))
    assert not from_roster(view, "car", (QDragEnterEvent, 3)).isAccepted()
    assert heard == [("unit_selected", 0)]


def test_every_unit_on_one_corner_can_be_picked(qtbot, view, heard):
    view.show_plan(make_plan(["car"] * 12, [12] * 12))
    for index in range(12):
        qtbot.mouseClick(view.viewport(), LEFT, pos=view.unit_position(index))
    assert heard == [("unit_selected", index) for index in range(12)]


def test_a_unit_comes_from_the_roster(view, heard):
    from_roster(view, "car", (QDragEnterEvent, 3), (QDragMoveEvent, 4), (QDropEvent, 4))
    assert heard == [
        ("new_unit_dragged", "car", 3),
        ("new_unit_dragged", "car", 4),
        ("new_unit_dropped", "car", 4),
    ]


def test_a_roster_drag_that_leaves_the_map_is_cancelled(view, heard):
    from_roster(view, "car", (QDragEnterEvent, 3))
    QApplication.sendEvent(view.viewport(), QDragLeaveEvent())
    assert heard[-1] == ("drag_cancelled",)


def test_a_type_that_the_project_lacks_is_refused(view, heard):
    assert not from_roster(view, "horse", (QDragEnterEvent, 3)).isAccepted()
    assert heard == []


def test_the_menu_names_the_unit_and_the_corner(qtbot, view):
    for corner, unit in [(18, 1), (3, None)]:
        click = QContextMenuEvent(
            QContextMenuEvent.Reason.Mouse, view.corner_position(corner), QPoint(7, 9)
        )
        with qtbot.waitSignal(view.menu_requested) as request:
            QApplication.sendEvent(view.viewport(), click)
        assert request.args == [unit, corner, QPoint(7, 9)]


def test_the_map_follows_the_hand_and_an_edit_leaves_it_there(qtbot, view, project):
    start = view.corner_position(0)
    drag(qtbot, view, start, start + QPoint(40, -30))
    view.show_project(replace(project, plan=()))
    assert view.corner_position(0) == start + QPoint(40, -30)
    view.fit()
    assert view.corner_position(0) == start


def test_the_wheel_zooms_about_the_pointer(view):
    fixed, other = view.corner_position(8), view.corner_position(9)
    at, notches = QPointF(fixed), QPoint(0, 240)
    wheel = QWheelEvent(
        at, at, QPoint(), notches, LEFT, NO_KEYS, Qt.ScrollPhase.NoScrollPhase, False
    )
    QApplication.sendEvent(view.viewport(), wheel)
    assert (view.corner_position(8) - fixed).manhattanLength() <= 2
    assert view.corner_position(9).x() > other.x() + 50


@pytest.mark.parametrize("factor", [1e-9, 1e9])
def test_zoom_stops_before_the_town_is_lost(view, factor):
    view.zoom(factor)
    view.centre_on(7)
    assert view.corner_position(7) == QPoint(425, 260)
    assert 20 < view.corner_position(8).x() - 425 < 5000


def test_each_half_of_a_street_takes_its_own_corners_colour(view, project):
    travel_min = [0.5] * 25
    travel_min[3] = 9
    view.show_evaluation(figures_for(project, travel_min=travel_min))
    near, far = view.corner_position(2), view.corner_position(3)
    assert colour_at(view, near + (far - near) * 0.4) == LIGHT.ramp[0]
    assert colour_at(view, near + (far - near) * 0.6) == LIGHT.ramp[-1]
    view.set_layer(Layer.RELIABILITY)
    assert colour_at(view, near + (far - near) * 0.6) == LIGHT.ramp[0]


def test_corners_that_miss_a_target_are_marked(view, project):
    all_but_one = [float(corner != 3) for corner in range(25)]
    demanding = project.edited(problem=replace(project.problem, targets=Targets(coverage=1)))
    view.show_evaluation(figures_for(project, reliability=all_but_one))
    assert colour_at(view, view.corner_position(3) + QPoint(0, 4)) == LIGHT.ground  # target met
    view.show_evaluation(figures_for(demanding, reliability=all_but_one))
    assert colour_at(view, view.corner_position(3) + QPoint(0, 4)) == LIGHT.not_covered
    assert colour_at(view, view.corner_position(2) + QPoint(0, 4)) == LIGHT.ground
    view.show_evaluation(figures_for(project, close_reliability=all_but_one))
    assert colour_at(view, view.corner_position(3)) == LIGHT.ink


def test_late_figures_for_another_town_colour_nothing(view, project):
    view.show_project(Project("Other", problem_on(grid(9, 9))))
    view.show_evaluation(figures_for(project))
    assert colour_at(view, view.corner_position(40)) == LIGHT.street


def test_the_map_follows_a_dark_palette(view):
    view.setPalette(QPalette(QColor("#202020")))
    assert colour_at(view, QPoint(845, 5)) == DARK.ground


def test_hovering_gives_the_street_as_written_and_its_corners_figures(qtbot, view):
    network = network_of([(0, 0), (900, 0)], [(0, 1)], names=["<b>x</b> {0}"])
    project = Project("", problem_on(network), plan=make_plan(["car"], [0]))
    view.show_project(project)
    view.show_evaluation(figures_for(project, travel_min=[0, 1.8]))
    qtbot.mouseMove(view.viewport(), view.corner_position(1) - QPoint(60, 3))
    assert view.hover().lines[0] == "<b>x</b> {0}"
    assert "Mean travel time: 1.8 min" in view.hover().lines
    qtbot.mouseMove(view.viewport(), view.corner_position(1) - QPoint(60, 80))
    assert view.hover() is None


def test_a_map_with_no_town_ignores_the_mouse(qtbot):
    view = MapView()
    qtbot.addWidget(view)
    view.show()
    with qtbot.assertNotEmitted(view.unit_selected):
        drag(qtbot, view, QPoint(5, 5), QPoint(50, 50))
        view.zoom(2)
        view.grab()


def test_the_legend_keeps_off_the_town_folds_and_stays_folded(qtbot, view, project):
    view.resize(600, 520)
    view.show_evaluation(figures_for(project))
    view.grab()
    inside = QPointF(60, 80)
    assert view.legend.covers(inside)
    assert not any(view.legend.covers(QPointF(view.corner_position(c))) for c in range(25))
    before = view.frame.metres_per_px
    qtbot.mouseClick(view.legend, LEFT)
    view.grab()
    assert not view.legend.covers(inside)
    assert view.frame.metres_per_px < before
    qtbot.addWidget(another := MapView())
    another.resize(850, 520)
    another.show_project(project)
    assert not another.legend.isChecked()


def test_the_backdrop_lies_under_the_streets_and_a_drag_does_not_repaint_it(
    view, project, monkeypatch
):
    xy = project.problem.network.corner_xy
    lake, station = Polylines.of([xy[[0, 2, 12, 10, 0]]]), Landmark("", *xy[14])
    view.show_project(replace(project, backdrop=Backdrop(water=lake, stations=(station,))))
    at = view.corner_position
    assert colour_at(view, (at(0) + at(6)) / 2) == LIGHT.water
    assert colour_at(view, (at(1) + at(6)) / 2) == LIGHT.street
    assert colour_at(view, at(14) + QPoint(0, 3)) == LIGHT.station
    monkeypatch.delattr(BackdropPainter, "_paint_shapes")
    view.show_evaluation(figures_for(project))
    assert colour_at(view, (at(0) + at(6)) / 2) == LIGHT.water
