import networkx as nx
import pytest

from patrolcube.errors import InputError
from patrolcube.io.gis import MissingCrsError
from patrolcube.io.loading import load


@pytest.fixture
def graph():
    """A two-way bent street and a one-way way back, in UTM metres."""
    graph = nx.MultiDiGraph(crs="{'init': 'epsg:32723'}")
    for node, (x, y) in {"a": (500_000, 7_700_000), "b": (500_300, 7_700_000)}.items():
        graph.add_node(node, x=str(x), y=str(y))
    bent = {"oneway": "False", "length": "500", "name": "['Rua A', \"Rua d'Ouro\"]", "osmid": "1"}
    shape = "LINESTRING (500300 7700000, 500150 7700200, 500000 7700000)"
    graph.add_edge("a", "b", geometry=shape, highway="['residential', 'tertiary']", **bent)
    graph.add_edge("b", "a", geometry=shape, highway="['residential', 'tertiary']", **bent)
    graph.add_edge("b", "a", oneway="True", length="300", highway="primary")
    return graph


def saved(graph, folder):
    nx.write_graphml(graph, folder / "town.xml")
    return folder / "town.xml"


def test_a_two_way_street_counts_once_and_keeps_its_shape(graph, tmp_path, metres):
    network = load(saved(graph, tmp_path)).problem.network
    assert (len(network.segments), len(network.segments.shape_xy)) == (2, 5)
    assert (metres(network, "a", "b"), metres(network, "b", "a")) == pytest.approx((500, 300))
    assert network.segments.names_at(0) == ["Rua A"]


def test_without_a_one_way_flag_a_missing_twin_means_one_way(graph, tmp_path):
    graph.add_node("c", x="500000", y="7699900")
    graph.add_edges_from([("a", "c"), ("c", "b")])
    assert load(saved(graph, tmp_path)).problem.network.segments.one_way.sum() == 2


def test_metres_with_no_coordinate_system_are_refused_until_one_is_named(graph, tmp_path):
    del graph.graph["crs"]
    with pytest.raises(MissingCrsError, match="Name the coordinate system"):
        load(saved(graph, tmp_path))
    assert load(saved(graph, tmp_path), crs="EPSG:32723").problem.network.corner_count == 2


@pytest.mark.parametrize("other", [nx.path_graph(3), nx.Graph()])
def test_a_graph_of_something_else_is_refused(other, tmp_path):
    with pytest.raises(InputError, match="not a street graph"):
        load(saved(other, tmp_path))
