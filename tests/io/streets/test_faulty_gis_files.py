import json
import shutil
import sqlite3
from contextlib import closing

import pyproj
import pytest

from patrolcube import InputError
from patrolcube.io.gis import MissingCrsError, read_layer
from patrolcube.io.loading import load
from patrolcube.io.projection import centre_of
from patrolcube.io.streets.columns import StreetColumns
from tests.io.streets.drawn import LADDER, UTM, write


def geojson(tmp_path, start=(-45, -20), *, properties=None, encoding="utf-8", **members):
    line = {"type": "LineString", "coordinates": [start, (start[0] + 0.003, start[1])]}
    feature = {"type": "Feature", "properties": properties or {"name": "São"}, "geometry": line}
    text = json.dumps(
        {"type": "FeatureCollection", **members, "features": [feature]}, ensure_ascii=False
    )
    (tmp_path / "s.geojson").write_text(text, encoding)
    return tmp_path / "s.geojson"


def named(crs):
    return {"type": "name", "properties": {"name": crs}}


def test_a_river_joins_nothing_and_a_file_of_rivers_is_refused(tmp_path):
    lines = [*LADDER, [(0, 0), (0, 300)]]
    project = load(write(tmp_path / "s.gpkg", lines, type=["Local"] * 3 + ["River"]))
    assert len(project.problem.network.segments) == 5
    assert "1 line that is not a road (River)" in " ".join(project.warnings)
    with pytest.raises(InputError, match="holds no roads"):
        load(write(tmp_path / "r.gpkg", lines, type=["River"] * 4))


@pytest.mark.parametrize(
    ("side_street", "missed"),
    [([(0, 300), (250, 4)], 1), ([(0, 300), (250, 14)], 0), ([(0, 0), (0, -6)], 0)],
)
def test_a_dead_end_just_short_of_a_street_is_reported_but_a_stub_is_not(
    tmp_path, side_street, missed
):
    project = load(write(tmp_path / "s.gpkg", [*LADDER, side_street], name=[*"ABC", "Elm St"]))
    assert len(project.problem.network.repairs.near_misses) == missed
    assert ("not joined to it: Elm St" in " ".join(project.warnings)) == bool(missed)


@pytest.mark.parametrize("lon_lat", [(-122, 40), (-74, 40.7), (-46.6, -23.5), (-38.5, -3.7)])
def test_swapped_coordinates_are_put_right_and_sound_ones_are_left(tmp_path, lon_lat):
    for order in (1, -1):
        project = load(geojson(tmp_path, lon_lat[::order]))
        assert centre_of(project.problem.network.crs) == pytest.approx(lon_lat)
        assert ("swapped" in " ".join(project.warnings)) == (order == -1)


def test_degrees_that_are_labelled_as_metres_are_read_as_degrees(tmp_path):
    project = load(geojson(tmp_path, crs=named(UTM)))
    assert centre_of(project.problem.network.crs) == pytest.approx((-45, -20))
    assert "can only be degrees" in " ".join(project.warnings)


def test_projected_geojson_asks_for_its_system(tmp_path):
    with pytest.raises(MissingCrsError, match="does not say"):
        load(geojson(tmp_path, (500_000, 7_700_000)))


def test_near_a_border_the_unit_of_speed_is_said_to_be_uncertain(tmp_path):
    project = load(geojson(tmp_path, (-83.05, 42.33), properties={"speed": 25}))
    assert "uncertain. They look like mph" in " ".join(project.warnings)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_geojson_is_read_in_any_encoding(tmp_path, encoding):
    assert read_layer(geojson(tmp_path, encoding=encoding), "lines").columns == {"name": ["São"]}


@pytest.mark.parametrize(
    ("code_page", "cpg", "given"),
    [("cp850", None, None), ("cp1252", None, None), ("cp850", "850", None),
     ("cp850", "1252", "cp850"), ("cp850", "UTF-8", None)],
)  # fmt: skip
def test_a_code_page_is_given_declared_or_guessed(tmp_path, code_page, cpg, given):
    path = write(tmp_path / "s.shp", LADDER, name=["Rua S_o Jo_o", "B", "C"])
    table, declaration = path.with_suffix(".dbf"), path.with_suffix(".cpg")
    table.write_bytes(table.read_bytes().replace(b"S_o Jo_o", "São João".encode(code_page)))
    declaration.unlink()
    if cpg:
        declaration.write_text(cpg)
    network = load(path, columns=StreetColumns(encoding=given)).problem.network
    assert "Rua São João" in network.segments.names


def test_changes_still_in_a_geopackages_wal_file_are_read_and_left_there(tmp_path):
    path, copies = write(tmp_path / "s.gpkg", LADDER), tmp_path / "copies"
    copies.mkdir()
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute("PRAGMA journal_mode = WAL")
        database.execute("DELETE FROM s WHERE fid = 3")
        for name in ("s.gpkg", "s.gpkg-wal"):
            shutil.copy(tmp_path / name, copies)
    before = {file: file.read_bytes() for file in copies.iterdir()}
    assert len(read_layer(copies / "s.gpkg", "lines")) == 2
    assert {file: file.read_bytes() for file in copies.iterdir()} == before


@pytest.mark.parametrize(
    "member",
    ['"crs": {"type": "link", "properties": {"href": "other.prj"}}',
     '"CRS": {"TYPE": "URL", "properties": {"url": "other.prj"}}',
     '"crs": {"type": "linked", "properties": {"href": "other.prj"}}',
     r'"\u0063rs": {"type": "\u006cink", "properties": {"href": "other.prj"}}',
     r'"crs\u0000x": {"type": "link", "properties": {"href": "other.prj"}}',
     '"crs": {"bbox": [], "type": "link", "properties": {"href": "other.prj"}}',
     '"crs": {"type": "link", "properties": {"href": "other.prj"}}, "crs": null'],
)  # fmt: skip
@pytest.mark.parametrize("owner", ["FeatureCollection", "LineString"])
def test_a_linked_system_is_refused_however_it_is_spelt(tmp_path, member, owner):
    path = geojson(tmp_path)
    path.write_text(path.read_text("utf-8").replace(f'"{owner}"', f'"{owner}", {member}'), "utf-16")
    with pytest.raises(InputError, match="elsewhere"):
        read_layer(path, "lines")


def test_json_that_only_gdal_would_parse_is_refused(tmp_path):
    path = geojson(tmp_path)
    path.write_bytes(path.read_bytes().replace(b'"features"', b"'crs': {}, \"features\""))
    with pytest.raises(InputError, match="damaged"):
        read_layer(path, "lines")


def test_the_words_link_and_url_do_no_harm_elsewhere(tmp_path):
    members = {"crs": named("EPSG:4326"), "metadata": {"url": "see the portal"}}
    path = geojson(tmp_path, properties={"crs": {"type": "link"}}, **members)
    assert len(read_layer(path, "lines")) == 1


def test_geojson_that_poses_as_a_list_of_other_files_is_read_as_itself(tmp_path):
    other = write(tmp_path / "other.gpkg", LADDER)
    layer = f"<OGRVRTLayer name='other'><SrcDataSource>{other}</SrcDataSource></OGRVRTLayer>"
    for disguise in (
        {"name": f"<OGRVRTDataSource>{layer}</OGRVRTDataSource>"},
        {"kind": "gdal_streamed_alg", "command_line": f"gdal vector pipeline ! read {other}"},
    ):
        assert len(read_layer(geojson(tmp_path, **disguise), "lines")) == 1


def test_a_system_named_by_a_files_path_is_not_followed(tmp_path):
    (tmp_path / "other.prj").write_text(pyproj.CRS(UTM).to_wkt())
    path = geojson(tmp_path, crs=named(str(tmp_path / "other.prj")))
    assert read_layer(path, "lines").crs == "EPSG:4326"


def test_esri_json_and_one_feature_to_a_line_are_read(tmp_path):
    path = geojson(tmp_path)
    feature = json.loads(path.read_bytes())["features"][0]
    path.write_text(f"{json.dumps(feature)}\n" * 2)
    assert len(read_layer(path, "lines")) == 2
    paths = {"attributes": {"a": 1}, "geometry": {"paths": [feature["geometry"]["coordinates"]]}}
    path.write_text(json.dumps({"geometryType": "esriGeometryPolyline", "features": [paths]}))
    assert len(read_layer(path, "lines")) == 1
