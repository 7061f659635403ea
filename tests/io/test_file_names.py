"""Every reader and writer takes any path, and any folder for temporary files."""

import bz2
import gzip
import json
import os
import shutil
import sys
import tempfile
from pathlib import Path

import osmium
import pytest

from patrolcube import export, load, load_calls, read_plan, save, write_report
from patrolcube.io.areas import read_areas
from patrolcube.io.durations import read_on_scene_times
from patrolcube.io.tables.table import read_table
from patrolcube.report.logo import read_logo
from tests.io.streets.drawn import LADDER, write
from tests.io.test_areas import TOWN, beats
from tests.io.test_exports import project_with
from tests.io.test_loading import GRAPHML, OSM

OVERPASS = {
    "elements": [
        {"type": "node", "id": 1, "lon": 0, "lat": 0},
        {"type": "node", "id": 2, "lon": 0.01, "lat": 0},
        {"type": "way", "id": 1, "nodes": [1, 2], "tags": {"highway": "road"}},
    ]
}
ONE_STREET = {
    ".osm": OSM,
    ".osm.gz": gzip.compress(OSM),
    ".osm.bz2": bz2.compress(OSM),
    ".json": json.dumps(OVERPASS).encode(),
    ".graphml": GRAPHML,
}


@pytest.fixture(params=["São João", "Łódź 東京 🚓"], ids=["in 1252", "beyond 1252"])
def named(request, tmp_path, monkeypatch):
    """The path with a given ending. Its name and its folder's are both awkward."""
    folder = tmp_path / request.param
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return lambda ending: folder / f"{request.param}{ending}"


def corners_in(path):
    return load(path).problem.network.original_corner_count


@pytest.mark.parametrize("ending", ONE_STREET)
def test_streets_as_text(named, ending):
    named(ending).write_bytes(ONE_STREET[ending])
    assert corners_in(named(ending)) == 2


def test_streets_as_pbf(named, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with osmium.SimpleWriter("plain.pbf") as writer:
        osmium.apply(osmium.io.Reader(osmium.io.FileBuffer(OSM, "osm")), writer)
    assert corners_in(Path("plain.pbf").rename(named(".osm.pbf"))) == 2


@pytest.mark.parametrize("ending", [".shp", ".gpkg", ".geojson", ".kml"])
def test_streets_from_a_gis(named, ending):
    path = write(named(ending), LADDER, name=list("abc"))
    zipped = shutil.make_archive(str(path.parent), "zip", path.parent)
    assert corners_in(path) == corners_in(zipped) == 6


def test_streets_as_tables(named):
    folder = named("").parent
    (folder / "nodes.csv").write_text("id,x,y\n1,0,0\n2,500,0\n")
    (folder / "edges.csv").write_text("from,to\n1,2\n")
    assert corners_in(folder) == 2


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere every name is Unicode")
def test_streets_in_a_folder_named_in_latin_1(tmp_path):
    (folder := tmp_path / os.fsdecode(b"Jo\xe3o")).mkdir()
    (folder / "town.osm").write_bytes(OSM)
    assert corners_in(folder / "town.osm") == 2


def test_calls_areas_and_times_on_scene(named):
    named(".osm").write_bytes(OSM)
    named(".csv").write_text("time,lon,lat,time on scene\n2025-01-20 10:00,0.01,0.0001,16\n")
    assert load_calls(load(named(".osm")), named(".csv")).calls.used == 1
    assert read_on_scene_times(named(".csv"))[0].minutes.tolist() == [16]
    areas = read_areas(beats(named("").parent), TOWN)
    assert [area.name for area in areas] == ["North", "South"]


@pytest.mark.parametrize("ending", [".xls", ".ods"])
def test_workbooks(named, ending):
    original = Path(__file__).parent / "calls" / "workbooks" / f"calls{ending}"
    shutil.copy(original, named(ending))
    assert read_table(named(ending)).headings == read_table(original).headings


def test_all_that_is_written_reads_back(named, qapp):
    project = project_with(["A", "B"])
    save(project, named(".patrol"))
    export(project, *map(named, (".csv", ".xlsx", ".geojson", ".png")))
    write_report(project, named(".pdf"))
    assert load(named(".patrol")).plan == project.plan
    for table in (".csv", ".xlsx"):
        plan = read_plan(named(table), project.problem, on_note=print)
        assert [(unit.name, unit.corner) for unit in plan] == [("A", 0), ("B", 2)]
    assert json.loads(named(".geojson").read_bytes())["features"]
    assert read_logo(named(".png")).png.size
    assert named(".pdf").read_bytes().startswith(b"%PDF")
