import gzip
import sys
from pathlib import Path

import pytest

from patrolcube.errors import CancelledError, InputError
from patrolcube.io.loading import load
from patrolcube.io.project_file import write_project
from patrolcube.solver.demand import DemandOrigin
from patrolcube.solver.queueing.evaluator import approximate
from tests import processes

OSM = b"""<osm version="0.6"><node id="1" lon="0" lat="0"/><node id="2" lon="0.01" lat="0"/>
<way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="road"/></way></osm>"""
GRAPHML = b"""<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="x" for="node" attr.name="x" attr.type="double"/>
<key id="y" for="node" attr.name="y" attr.type="double"/><graph edgedefault="undirected">
<node id="1"><data key="x">0</data><data key="y">0</data></node>
<node id="2"><data key="x">0.01</data><data key="y">0</data></node>
<edge source="1" target="2"/></graph></graphml>"""


def test_the_sample_is_a_credited_town_whose_calls_are_marked_as_made_up():
    problem = load().problem
    assert 2500 <= problem.network.corner_count <= 5000
    assert problem.demand.origin is DemandOrigin.MADE_UP_CALLS
    assert "not real calls" in problem.demand.caveat
    assert "OpenStreetMap" in problem.network.credit
    assert "AequilibraE" in problem.network.credit


def test_the_sample_opens_on_a_plan_of_all_three_types_that_meets_its_targets():
    sample = load()
    assert {unit.type for unit in sample.plan} == {"foot", "motorcycle", "car"}
    assert len(sample.plan) == sum(sample.roster.values())
    assert sample.plan == sample.suggested
    assert approximate(sample.problem, sample.plan).feasible


def test_the_sample_needs_no_library_for_street_files_or_slow_to_import():
    script = (
        "import sys; from patrolcube.io.loading import load; load();"
        "print(*{'osmium', 'networkx', 'pyproj', 'scipy.stats', 'scipy.optimize'}"
        " & set(sys.modules))"
    )
    root = Path(__file__).parents[2]
    assert not processes.output_of([sys.executable, "-c", script], cwd=root).strip()


def test_streets_with_no_credit_of_their_own_are_credited_to_their_file(tmp_path):
    (tmp_path / "council.graphml").write_bytes(GRAPHML)
    assert load(tmp_path / "council.graphml").problem.network.credit == "Streets: council.graphml"


def test_a_project_is_recognised_under_any_name(tmp_path):
    (tmp_path / "town").write_bytes(OSM)
    write_project(load(tmp_path / "town"), tmp_path / "backup.zip")
    assert load(tmp_path / "backup.zip").title == "Town"


@pytest.mark.parametrize("content", [OSM, GRAPHML], ids=["osm", "graphml"])
def test_progress_rises_and_every_report_can_cancel(tmp_path, content):
    path, fractions = tmp_path / "town", []
    path.write_bytes(content)
    load(path, on_progress=lambda what, fraction: fractions.append(fraction))
    assert fractions == sorted(fractions)
    assert (fractions[0], fractions[-1]) == (0, 1)
    for limit in set(fractions):

        def cancel(what, fraction, limit=limit):
            if fraction >= limit:
                raise CancelledError

        with pytest.raises(CancelledError):
            load(path, on_progress=cancel)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "no file"),
        (b"", "is empty"),
        (OSM[:-30], "cut short"),
        (OSM.replace(b"0.01", b"east"), "damaged"),
        (gzip.compress(OSM, mtime=0)[:-30], "cut short"),
        (GRAPHML[:-30], "cut short"),
        (b"%PDF-1.7\n\x00\xff", "not a street file"),
        (b"<html><body>Too many requests</body></html>", "not a street file"),
    ],
    ids=["missing", "empty", "cut", "garbled", "cut gz", "cut graphml", "pdf", "html"],
)
def test_an_unusable_file_gets_one_clear_message(tmp_path, content, message):
    if content is not None:
        (tmp_path / "town.osm").write_bytes(content)
    with pytest.raises(InputError, match=message) as error:
        load(tmp_path / "town.osm")
    assert "town.osm" in str(error.value)


def test_a_folder_without_tables_says_what_it_needs(tmp_path):
    with pytest.raises(InputError, match=r"nodes\.csv and edges\.csv"):
        load(tmp_path)


def test_the_benchmark_tables_are_read_whole(shared):
    network = load(shared / "benchmark/formiga-2125").problem.network
    assert network.corner_ids == tuple(map(str, range(2125)))
    assert len(network.segments) == 3097


@pytest.mark.parametrize(
    ("file", "corners_before_merging"),
    [
        ("formiga/formiga.osm", 2355),
        ("campo-grande/campo-grande.osm.gz", 8058),
        ("columbus/columbus.osm.pbf", 16_069),
        ("manhattan/lowermanhattan.graphml", 2196),
    ],
)
def test_real_towns_have_nearly_the_corners_that_other_tools_count(
    shared, file, corners_before_merging
):
    corners = load(shared / "data" / file).problem.network.original_corner_count
    assert 0.85 < corners / corners_before_merging <= 1


@pytest.mark.parametrize("side", [3, 12])
def test_tables_of_a_grid_keep_every_node_in_order_and_every_edge(tmp_path, side):
    nodes = [f"{n},{n % side * 900},{n // side * 900}" for n in range(side**2)]
    edges = [f"{n},{n + 1}" for n in range(side**2) if (n + 1) % side]
    edges += [f"{n},{n + side}" for n in range(side**2 - side)]
    (tmp_path / "nodes.csv").write_text("\n".join(["id,x,y", *nodes]))
    (tmp_path / "edges.csv").write_text("\n".join(["from,to", *edges]))
    network = load(tmp_path).problem.network
    assert network.corner_ids == tuple(map(str, range(side**2)))
    assert len(network.segments) == 2 * side * (side - 1)
