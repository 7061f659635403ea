import copy
from dataclasses import replace
from random import Random

import networkx as nx
import numpy as np
import pytest
import shapely

from patrolcube.errors import InputError
from patrolcube.io.loading import load
from patrolcube.io.networkx_graphs import from_networkx, to_networkx
from patrolcube.solver.town.travel import Travel
from patrolcube.solver.town.travellers import Closure
from patrolcube.solver.units import UnitType
from tests.towns import grid, problem_on

TYPES = (UnitType("foot", 6, on_foot=True), UnitType("car", 30, road_speeds=True))


def street_graph(seed=0):
    """A grid in UTM metres, with long blocks, one-way streets, speed limits and footways."""
    random, graph = Random(seed), nx.MultiDiGraph(crs="EPSG:32723")
    for node in range(25):
        graph.add_node(node, x=500_000 + node % 5 * 700, y=7_700_000 + node // 5 * 150)
    for u, v in nx.convert_node_labels_to_integers(nx.grid_2d_graph(5, 5)).edges:
        data = {
            "name": [f"Rua {u}", "Rua Velha"],
            "oneway": random.random() < 0.2,
            "highway": random.choice(["residential"] * 4 + ["primary", "service", "footway"]),
            "maxspeed": random.choice([None, "25 mph", ["40", "60"], float("nan")]),
        }
        graph.add_edges_from([(u, v)] if data["oneway"] else [(u, v), (v, u)], **data)
    return graph


def town(seed=0):
    return replace(from_networkx(street_graph(seed), service_roads=True).problem, unit_types=TYPES)


def minutes(problem, name):
    travel, corners = Travel(problem.network), range(problem.network.corner_count)
    return np.array([travel.row(problem.traveller(name), corner).minutes for corner in corners])


@pytest.mark.parametrize("seed", range(4))
def test_networkx_finds_the_same_travel_times(seed):
    problem = town(seed)
    graph, ids = to_networkx(problem), problem.network.corner_ids
    for name in ("foot", "car"):
        found = dict(nx.all_pairs_dijkstra_path_length(graph, weight=f"{name}_min"))
        assert np.allclose([[found[a][b] for b in ids] for a in ids], minutes(problem, name))


@pytest.mark.parametrize("seed", [0, 1, 2, 3, None])
def test_a_round_trip_keeps_corners_calls_and_travel_times(seed):
    problem = problem_on(grid(3, 3)) if seed is None else town(seed)
    back = replace(from_networkx(to_networkx(problem)).problem, unit_types=problem.unit_types)
    assert back.network.corner_ids == problem.network.corner_ids
    assert np.allclose(back.shares, problem.shares)
    for name in ("foot", "car"):
        assert np.allclose(minutes(back, name), minutes(problem, name))


def test_the_graph_follows_the_conventions_of_osmnx():
    graph = to_networkx(town(), footways=False)
    assert graph.graph["crs"] == "EPSG:4326"
    assert nx.is_strongly_connected(graph)
    for u, _, data in graph.edges(data=True):
        start = graph.nodes[u]["x"], graph.nodes[u]["y"]
        assert start == pytest.approx((-45, -20.8), abs=0.1)
        assert data["geometry"].coords[0] == pytest.approx(start)
        assert data["highway"] != "footway"
        assert "foot_min" not in data


def test_a_closed_street_takes_for_ever():
    closed = replace(problem_on(grid(3, 3)), closures=(Closure(frozenset({0})),))
    assert sum(np.isinf(m) for *_, m in to_networkx(closed).edges(data="car_min")) == 2


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_a_graph_is_read_as_its_graphml_is_and_left_unchanged(kind, tmp_path):
    graph = kind(street_graph())
    bend = [(500_000, 7_700_000), (500_350, 7_699_900), (500_700, 7_700_000)]
    for u, v, data in graph.edges(data=True):
        data["maxspeed"] = ["40", "60"]
        if {u, v} == {0, 1}:
            data["geometry"] = shapely.LineString(bend)
    before = copy.deepcopy(graph)
    project = from_networkx(graph, title="Vila")
    assert nx.utils.graphs_equal(graph, before)
    for *_, data in before.edges(data=True):
        data.update({key: str(value) for key, value in data.items()})
    nx.write_graphml(before, tmp_path / "town.graphml")
    saved = load(tmp_path / "town.graphml").problem
    assert (project.title, project.problem.network.corner_ids) == ("Vila", saved.network.corner_ids)
    assert np.allclose(minutes(project.problem, "car"), minutes(saved, "car"))


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda graph: graph.nodes[7].pop("y"), "Node 7 has no place"),
        (lambda graph: graph.nodes[7].update(x=np.nan), "not a street graph"),
        (lambda graph: graph.clear_edges(), "not a street graph"),
        (lambda graph: graph.add_edge(0, 6, length=-1), "not a street graph"),
        (lambda graph: graph.graph.clear(), "crs='EPSG"),
    ],
)
def test_what_a_graph_lacks_is_named(spoil, message):
    spoil(graph := street_graph())
    with pytest.raises(InputError, match=message):
        from_networkx(graph)
