from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QMarginsF
from PySide6.QtGui import QColor, qGray
from scipy.spatial.distance import cdist, pdist

from patrolcube.drawing.annotations import round_length_m
from patrolcube.drawing.frame import Frame
from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.layers import Layer, shade
from patrolcube.drawing.markers import marker_icon, short_names
from patrolcube.drawing.theme import DARK, LIGHT
from patrolcube.drawing.unit_layout import fanned_out
from patrolcube.report.maps import as_png
from patrolcube.solver.problem import Targets
from patrolcube.solver.project import Project
from patrolcube.solver.service import Service
from patrolcube.solver.town.network import RoadClass
from patrolcube.solver.units import MAX_UNITS, make_plan
from tests.drawing.figures import figures_for
from tests.towns import grid, network_of, problem_on


def shading(layer, targets, **by_corner):
    project = Project("", problem_on(grid(5), targets=targets), plan=make_plan(["car"], [0]))
    return shade(layer, project.problem, figures_for(project, **by_corner))


def lines_of(network, frame=None):
    geometry = StreetGeometry(network)
    return geometry.lines_in(frame or Frame.around(geometry.extent, 500, 500, QMarginsF()))


def test_travel_classes_follow_the_target():
    result = shading(Layer.TRAVEL_TIME, Targets(t_max_min=6), travel_min=[0, 3, 6, 6.01, 13])
    assert [result.labels[step] for step in result.steps] == [
        "Up to 2 min",
        "2 to 3 min",
        "3 to 6 min",
        "6 to 12 min",
        "Over 12 min",
    ]


@pytest.mark.parametrize(
    ("layer", "targets", "labels"),
    [
        (Layer.TRAVEL_TIME, Targets(t_max_min=9), ["Up to 2 min", "2 to 5 min", "5 to 9 min"]),
        (Layer.RELIABILITY, Targets(alpha=0.85), ["93% to 100%", "85% to 93%", "40% to 85%"]),
    ],
)
def test_steps_other_than_the_target_are_round_numbers(layer, targets, labels):
    assert shading(layer, targets, travel_min=1).labels[:3] == labels


def test_where_most_of_the_town_is_far_past_the_target_the_worst_still_stands_out():
    result = shading(Layer.TRAVEL_TIME, Targets(t_max_min=4), travel_min=[3, 10, 11, 14, 25])
    assert [result.labels[step] for step in result.steps] == [
        "Up to 4 min",
        "4 to 12 min",
        "4 to 12 min",
        "12 to 16 min",
        "Over 16 min",
    ]
    assert result.colours(LIGHT) == list(LIGHT.ramp[2:])


@given(st.floats(0.01, 1), st.floats(0, 1))
def test_the_first_two_reliability_classes_are_the_covered_corners(alpha, other):
    reliability = np.array([0, other, alpha, np.nextafter(alpha, 0), 1])
    result = shading(Layer.RELIABILITY, Targets(alpha=alpha), reliability=reliability)
    assert list(result.steps < 2) == list(reliability >= alpha)
    assert result.labels[result.steps[0]] == "Never"


def test_even_demand_has_one_colour():
    problem = problem_on(grid(7, 7), np.full(49, 0.1))
    assert len(set(shade(Layer.DEMAND, problem, None).steps)) == 1


@pytest.mark.parametrize("theme", [LIGHT, DARK])
def test_the_ramp_keeps_its_order_in_black_and_white(theme):
    ground, *greys = (qGray(QColor(colour).rgb()) for colour in (theme.ground, *theme.ramp))
    contrasts = [0, *(abs(grey - ground) for grey in greys)]
    assert all(more - less >= 15 for less, more in pairwise(contrasts))


# Machado, Oliveira and Fernandes (2009), at full severity, for linear RGB.
PROTANOPIA = [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]]
DEUTERANOPIA = [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]]


@pytest.mark.parametrize("theme", [LIGHT, DARK])
@pytest.mark.parametrize("eyes", [PROTANOPIA, DEUTERANOPIA])
def test_the_colour_blind_can_tell_what_is_well_from_what_is_not(theme, eyes):
    linear = np.array([QColor(colour).getRgbF()[:3] for colour in theme.ramp]) ** 2.2
    seen = np.clip(linear @ np.transpose(eyes), 0, 1) ** (1 / 2.2)
    assert cdist(seen[:3], seen[3:]).min() > 0.3


@given(st.lists(st.tuples(st.integers(0, 60), st.integers(0, 4)), min_size=2, max_size=60))
def test_no_two_markers_overlap(corners):
    assert pdist(fanned_out(np.array(corners, dtype=float), 20)).min() > 19.7


def test_the_largest_fleet_fits_round_one_corner():
    assert pdist(fanned_out(np.zeros((MAX_UNITS, 2)), 20)).min() > 19.7


def test_a_lone_marker_stands_on_its_corner():
    assert list(fanned_out(np.array([(0.0, 0), (0, 0), (90, 5)]), 20)[2]) == [90, 5]


def test_short_names_stay_apart():
    names = ["Car 12", "Cycle 12", "Foot 3", "K9", "Alpha"]
    assert short_names(names) == ["Ca12", "Cy12", "F3", "K9", "Al"]
    assert short_names(["Car 9", "Car 100"]) == ["9", "100"]
    assert short_names(["Alpha North", "Alpha South", "2A41"]) == ["AN", "AS", "2A41"]


@given(st.lists(st.text("ab 12", min_size=1, max_size=9), unique=True))
def test_no_two_units_share_a_marker(names):
    assert len(set(short_names(names))) == len(names)


def test_many_types_have_icons_of_their_own(qapp):
    images = [marker_icon(index).pixmap(32).toImage() for index in range(20)]
    assert len({bytes(image.constBits()) for image in images}) == 20


@given(st.floats(1, 1e6))
def test_the_scale_bar_is_a_round_length_that_nearly_fills_its_room(room_m):
    length_m = round_length_m(room_m)
    assert f"{length_m:.0f}".rstrip("0") in "125"
    assert room_m / 2.5 <= length_m <= room_m * (1 + 1e-12)


def test_a_bent_street_is_shared_equally_between_its_ends():
    network = network_of([(0, 0), (300, 100)], [(0, 1)])
    bent = replace(
        network.segments,
        shape_xy=np.array([(0.0, 0), (0, 100), (300, 100)]),
        shape_start=np.array([0, 3]),
    )
    lines = lines_of(replace(network, segments=bent), Frame(-50, 200, 1, 500, 500))
    lengths = np.hypot(*(lines.ends[:, 1] - lines.ends[:, 0]).T)
    assert np.bincount(lines.node, lengths) == pytest.approx([200, 200])


def test_a_street_that_crosses_the_view_is_kept_though_its_ends_are_outside():
    lines = lines_of(grid(9, 9), Frame(100, 20, 0.1, 400, 400))
    assert list(lines.node) == [0]


def test_pavements_are_not_drawn():
    classes = [RoadClass.LOCAL, RoadClass.PAVEMENT]
    network = network_of([(0, 0), (300, 0), (0, 300)], [(0, 1), (0, 2)], road_class=classes)
    assert set(lines_of(network).road_class) == {RoadClass.LOCAL}


@pytest.mark.parametrize(
    ("targets", "labels"),
    [
        (Targets(), ["Up to 8 min", "Over 8 min"]),
        (Targets(coverage=0, beta=0), ["Up to 6 min", "6 to 7 min", "7 to 8 min", "8 to 9 min"]),
    ],
)
def test_no_travel_class_lies_under_the_start_delay(targets, labels):
    problem = problem_on(grid(5), targets=targets, service=Service().with_rules(start_min=4.6))
    figures = figures_for(Project("", problem, plan=make_plan(["car"], [0])), travel_min=6)
    assert shade(Layer.TRAVEL_TIME, problem, figures).labels[:4] == labels


def test_targets_that_are_off_leave_no_mark_on_the_map(qapp):
    def painted(targets, reliability):
        project = Project("", problem_on(grid(5), targets=targets), plan=make_plan(["car"], [0]))
        figures = figures_for(project, reliability=reliability, close_reliability=reliability)
        return as_png(figures, project.backdrop)

    off = Targets(coverage=0, beta=0)
    assert painted(off, 0) == painted(off, 1) != painted(Targets(), 1) != painted(Targets(), 0)
