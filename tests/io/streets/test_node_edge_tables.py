import pytest

from patrolcube.errors import InputError
from patrolcube.io.loading import load

NODES = "id,x,y,demand\nz,0,0,1\nlost,9,900,7\n07,100,0,2\nb,200,0,3\n"
EDGES = "from,to,length\nz,07,120\nb,07,101.5\n"


def tables(folder, nodes=NODES, edges=EDGES):
    (folder / "Nodes.csv").write_text(nodes)
    (folder / "edges.csv").write_text(edges)
    return folder


@pytest.mark.parametrize("picked", ["", "Nodes.csv", "edges.csv"])
def test_order_ids_lengths_and_demand_are_taken_as_given(tmp_path, picked):
    project = load(tables(tmp_path) / picked)
    network = project.problem.network
    assert network.corner_ids == ("z", "07", "b")
    assert network.segments.length_m.tolist() == [120, 101.5]
    assert project.problem.demand.weights.tolist() == [1, 2, 3]
    assert network.crs is None
    assert project.warnings == ("1 node that is on no street was left out.",)


def test_feet_become_metres(tmp_path):
    nodes = "id,x,y\na,1968500,500000\nb,1969500,500000\n"
    project = load(tables(tmp_path, nodes, "from,to\na,b\n"), crs="EPSG:3735")
    assert project.problem.network.segments.length_m == pytest.approx([304.8], rel=1e-3)


def test_degrees_under_x_and_y_are_recognised_aloud(tmp_path):
    project = load(tables(tmp_path, "id,x,y\na,10,0\nb,10.01,0\n", "from,to\na,b\n"))
    assert project.problem.network.segments.length_m == pytest.approx([1113.195])
    assert "longitude" in project.warnings[0]


def test_lengths_in_kilometres_draw_a_warning(tmp_path):
    project = load(tables(tmp_path, edges="from,to,length\nz,07,0.1\n"))
    assert "in metres" in project.warnings[-1]


def test_one_way_flags_are_obeyed(tmp_path, metres):
    edges = "from,to,length,oneway\nz,b,200,-1\nz,b,250,No\n"
    network = load(tables(tmp_path, edges=edges)).problem.network
    assert (metres(network, "z", "b"), metres(network, "b", "z")) == (250, 200)


@pytest.mark.parametrize(
    ("nodes", "edges", "message"),
    [
        (NODES + "z,1,1,1\n", EDGES, "Line 6 .* id of its own"),
        (NODES + "y,1,,1\n", EDGES, "Line 6 .* number"),
        (NODES, EDGES + "z,q,5\n", "Line 4 .* “q”"),
        (NODES, EDGES + "z,b,-5\n", "0 or more"),
        (NODES, "from,length\nz,5\n", "headed “to”"),
        (NODES, "from,to\nz,z\n", "no streets"),
    ],
)
def test_a_bad_cell_is_named(tmp_path, nodes, edges, message):
    with pytest.raises(InputError, match=message):
        load(tables(tmp_path, nodes, edges))


def test_an_unknown_coordinate_system_is_named(tmp_path):
    with pytest.raises(InputError, match="“Mars” is not a known"):
        load(tables(tmp_path), crs="Mars")
