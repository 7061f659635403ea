import json
from dataclasses import replace

import numpy as np
import pytest

from patrolcube import load
from patrolcube.cli import main
from patrolcube.errors import InputError
from patrolcube.io.network_check import check_network
from patrolcube.io.streets import build
from patrolcube.io.streets.lines import Line, Lines
from patrolcube.solver.editing.closures import street_named
from patrolcube.solver.town.network import RoadClass
from patrolcube.solver.town.routing import quickest_routes
from patrolcube.solver.town.travellers import Traveller, build_graph


def built(xy, lines, ids=None, **more):
    ids = ids or range(len(xy))
    source = Lines(lines=lines, point_xy=np.array(xy, float), point_ids=ids, crs=None, **more)
    network = build.build_network(source).network
    check_network(network)
    return network


def road(length_m, **more):
    return built([(0, 0), (length_m, 0)], [Line([0, 1], RoadClass.MAIN)], **more)


@pytest.mark.parametrize(
    ("length_m", "added_at"),
    [(600, []), (602, [301]), (980, [490]), (1200, [400, 800]), (1680, [420, 840, 1260])],
)
def test_a_block_of_over_600_m_is_cut_evenly_about_every_400(length_m, added_at):
    network = road(length_m)
    assert network.corner_xy[:, 0] == pytest.approx([0, length_m, *added_at])
    assert network.added_corner_count == len(added_at)
    assert (network.original_corner_count, network.block_count) == (2, 1)
    assert network.segments.street_km == pytest.approx(length_m / 1000)


def test_given_corners_are_kept_as_they_are():
    assert road(5000, given_corners=2).corner_count == 2


def test_a_one_way_block_stays_one_way_and_takes_as_long_as_before():
    xy = [(0, 0), (300, 0), (2000, 0), (0, 100)]
    network = built(
        xy,
        [
            Line([0, 1], RoadClass.LOCAL, True, speed_kph=30),
            Line([1, 2], RoadClass.MAIN, True, speed_kph=60),
            Line([2, 3, 0], RoadClass.LOCAL, name="Back", length_m=500),
        ],
    )
    assert (network.block_count, network.one_way_block_count) == (2, 1)
    assert network.segments.one_way.sum() == 5
    graph = build_graph(network, Traveller(speed_kph=30, on_foot=False))
    assert quickest_routes(graph, 3)[1][2] == pytest.approx(1200 + 500 + 400)
    segments = network.segments
    minutes = (segments.length_m / segments.speed_kph * 0.06)[segments.one_way].sum()
    assert minutes == pytest.approx(0.6 + 1.7)


def test_a_path_in_mid_block_is_reached_from_the_added_corners_until_the_street_closes(metres):
    xy = [(0, 0), (500, 0), (1200, 0), (500, 50), (0, 50)]
    network = built(
        xy,
        [
            Line([0, 1, 2], RoadClass.MAIN, name="Long"),
            Line([0, 4], RoadClass.LOCAL),
            Line([1, 3, 4], RoadClass.PATH),
        ],
    )
    assert metres(network, "mid_0_2_2", 4, on_foot=True) == pytest.approx(300 + 550)
    segments = network.segments
    pavements = segments.road_class == RoadClass.PAVEMENT
    assert network.node_xy[segments.ends[segments.along[pavements]], 0].tolist() == [[400, 800]] * 2
    closed = segments.closed_with(street_named(network, "Long"))
    assert segments.length_m[closed & segments.drivable].sum() == pytest.approx(1200)
    assert closed[pavements].all()


def test_ids_have_no_commas_and_clash_with_nothing():
    xy = [(0, 0), (700, 0), (350, 100), (0, -50)]
    lines = [Line(points, RoadClass.LOCAL) for points in ([0, 1], [0, 2, 1], [0, 3])]
    lines[1] = lines[1]._replace(name="Bypass")
    network = built(xy, lines, ids=["(1, 2)", "b", "bend", "mid_12_b_1"])
    assert network.corner_ids[3:] == ("mid2_12_b_1", "mid3_12_b_1")


def test_added_corners_thin_out_to_keep_the_corner_limit(monkeypatch):
    assert road(1e8).corner_count == 252
    monkeypatch.setattr(build, "MAX_CORNERS", 5)
    assert road(8000).corner_xy[:, 0] == pytest.approx([0, 8000, 2000, 4000, 6000])


@pytest.mark.parametrize("count", [-1, 3, 4])
def test_a_wrong_count_of_added_corners_is_refused(count):
    with pytest.raises(InputError):
        check_network(replace(road(1200), added_corner_count=count))


def test_a_call_in_the_middle_of_a_long_road_is_placed_and_a_unit_can_stand_by_it(
    osm_file, tmp_path, capsys
):
    streets = osm_file({1: (0, 0), 2: (8000, 0)}, [([1, 2], {})])
    assert load(streets).problem.network.added_corner_count == 19
    calls, plan = tmp_path / "calls.csv", tmp_path / "plan.csv"
    calls.write_text("lon,lat\n" + f"{4000 / 111_319.49:.6f},0.0001\n" * 3)
    plan.write_text("type,corner\ncar,mid_1_2_9\n")
    options = ["--plan", plan, "--calls", calls, "--calls-per-hour", 0.1, "--exempt", "mid_1_2_1"]
    main(list(map(str, ["evaluate", streets, *options, "--json"])))
    result = json.loads(capsys.readouterr().out)
    assert result["mean_travel_min"] == pytest.approx(0.8, rel=0.01)
