import math
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from patrolcube.errors import InputError
from patrolcube.io.network_check import check_network
from patrolcube.io.streets import build
from patrolcube.io.streets.lines import Line, Lines
from patrolcube.solver.town.network import RoadClass

XY = np.random.default_rng(0).uniform(0, 1000, (16, 2))
TANGLES = st.lists(
    st.builds(
        Line,
        st.lists(st.integers(0, len(XY) - 1), min_size=2, max_size=6),
        st.sampled_from([RoadClass.LOCAL, RoadClass.MAIN, RoadClass.PATH]),
        st.booleans(),
        st.sampled_from(["", "A"]),
        st.none(),
        st.sampled_from([None, 30.0, 80.0]),
    ),
    max_size=7,
).map(lambda lines: [Line([0, 1, 2], RoadClass.LOCAL), *lines])


def built(lines):
    source = Lines(lines=lines, point_xy=XY, point_ids=range(len(XY)), crs=None)
    return build.build_network(source).network


def raw_graph(lines, *, on_foot):
    graph = nx.DiGraph()
    for line in lines:
        if on_foot or line.road_class != RoadClass.PATH:
            for a, b in pairwise(line.points):
                graph.add_edge(a, b, weight=math.dist(XY[a], XY[b]))
                if on_foot or not line.one_way:
                    graph.add_edge(b, a, weight=math.dist(XY[a], XY[b]))
    return graph


@settings(max_examples=50)
@given(lines=TANGLES, on_foot=st.booleans())
def test_routes_between_corners_are_as_long_as_in_the_raw_lines(metres, lines, on_foot):
    network = built(lines)
    start, *others = map(int, network.corner_ids[: network.original_corner_count])
    expected = nx.single_source_dijkstra_path_length(raw_graph(lines, on_foot=on_foot), start)
    for end in others:
        assert metres(network, start, end, on_foot=on_foot) == pytest.approx(expected[end])


@given(TANGLES)
def test_every_shape_runs_from_end_to_end_and_no_street_is_a_loop(lines):
    network = built(lines)
    check_network(network)
    segments = network.segments
    shapes = np.split(segments.shape_xy, segments.shape_start[1:-1])
    for shape, ends, length_m in zip(shapes, segments.ends, segments.length_m, strict=True):
        assert (shape[[0, -1]] == network.node_xy[ends]).all()
        assert np.hypot(*np.diff(shape, axis=0).T).sum() == pytest.approx(length_m)
    assert np.diff(segments.ends[segments.drivable]).all()


def test_too_many_corners_are_refused(monkeypatch):
    monkeypatch.setattr(build, "MAX_CORNERS", 3)
    with pytest.raises(InputError, match="4 corners"):
        built([Line([0, end], RoadClass.LOCAL) for end in (1, 2, 3)])
