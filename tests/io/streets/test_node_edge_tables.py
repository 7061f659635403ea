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


@pytest.mark.parametrize(("yes", "no"), [("Sim", "NÃO"), ("sí", "no"), ("1.0", "0.0")])
def test_one_way_flags_may_be_in_any_of_the_languages(tmp_path, metres, yes, no):
    (tables(tmp_path) / "edges.csv").write_bytes(
        f"from,to,length,oneway\nb,z,200,{yes}\nz,b,250,{no}\n".encode("cp1252")
    )
    network = load(tmp_path).problem.network
    assert (metres(network, "z", "b"), metres(network, "b", "z")) == (250, 200)


def test_a_blank_length_is_measured_though_the_others_are_in_kilometres(tmp_path):
    nodes = "id,lon,lat\n1,10,0\n2,10.001,0\n3,10.011,0\n"
    project = load(tables(tmp_path, nodes, "from,to,length\n1.0,2.0,0.12\n2.0,3.0,\n"))
    assert project.problem.network.segments.length_m == pytest.approx([120, 1113.195])


@pytest.mark.parametrize(
    ("uses", "is_driven"),
    [("", True), ("walk; AUTO", True), ("tuktuk", True), ("walk, bike", False), ("rail", False)],
)
def test_a_link_is_driven_only_if_its_uses_allow(tmp_path, uses, is_driven):
    edges = f'from_node_id,to_node_id,directed,allowed_uses\nz,07,0,auto\n07,b,0,"{uses}"\n'
    project = load(tables(tmp_path, edges=edges))
    assert ("b" in project.problem.network.corner_ids) == is_driven
    assert any("tuktuk" in warning for warning in project.warnings) == (uses == "tuktuk")


def test_a_footway_back_does_not_make_a_street_two_way(tmp_path, metres):
    edges = "from_node_id,to_node_id,length,allowed_uses\nz,b,200,auto\nb,z,200,walk\nb,z,300,\n"
    network = load(tables(tmp_path, edges=edges)).problem.network
    assert (metres(network, "z", "b"), metres(network, "b", "z")) == (200, 300)


def test_a_doubtful_number_is_among_the_warnings(tmp_path):
    nodes = 'id,x,y,demand\nz,0,0,256\n07,100,0,"1,610"\nb,200,0,941\n'
    project = load(tables(tmp_path, nodes))
    assert project.problem.demand.weights.tolist() == [256, 1610, 941]
    assert "“1,610” was read as 1610" in project.warnings[0]
