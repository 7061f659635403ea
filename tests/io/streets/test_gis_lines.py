import json
import zipfile

import numpy as np
import pytest

from patrolcube import InputError
from patrolcube.io import zips
from patrolcube.io.loading import load
from patrolcube.io.projection import from_lon_lat, to_lon_lat
from patrolcube.io.streets.columns import StreetColumns
from patrolcube.io.streets.osm_tags import speed_kph
from patrolcube.solver.town.network import RoadClass
from patrolcube.solver.town.travel import Travel
from patrolcube.solver.town.travellers import Traveller
from tests.io.streets.drawn import LADDER, ORIGIN, UTM, write


def metres_between(network, start, end, **traveller):
    lon_lat = to_lon_lat(np.array([start, end]) + ORIGIN, UTM)
    (a, b), _ = network.nearest_corners(from_lon_lat(lon_lat, network.crs))
    return Travel(network).row(Traveller(30, **traveller), a).metres[b]


@pytest.mark.parametrize("name", ["s.shp", "s.gpkg", "s.geojson", "s.kml"])
@pytest.mark.parametrize("zipped", [False, True])
def test_every_format_gives_the_same_town_split_at_shared_vertices(tmp_path, name, zipped):
    path = write(tmp_path / name, LADDER, Name=["Rua São João", "B", "C"])
    if zipped:
        files, path = list(tmp_path.iterdir()), tmp_path / "download"
        with zipfile.ZipFile(path, "w") as archive:
            for file in files:
                archive.write(file, f"Streets/{file.name.upper()}")
    network = load(path).problem.network
    assert (network.corner_count, network.segments.street_km) == pytest.approx((6, 2.298), rel=1e-3)
    assert "Rua São João" in network.segments.names


@pytest.mark.parametrize("name", ["s.shp", "s.geojson"])
def test_names_in_latin_1_are_read_though_the_file_claims_utf_8(tmp_path, name):
    write(tmp_path / name, LADDER, name=["Rua S_o Jo_o", "Praça", "C"])
    for file in tmp_path.iterdir():
        file.write_bytes(file.read_bytes().replace(b"S_o Jo_o", "São João".encode("latin-1")))
    assert {"Rua São João", "Praça"} <= set(load(tmp_path / name).problem.network.segments.names)


def test_a_coordinate_system_may_have_an_accent_in_its_name(tmp_path):
    path, prj = write(tmp_path / "s.shp", LADDER, name=list("abc")), tmp_path / "s.prj"
    prj.write_bytes(prj.read_bytes().replace(b'PROJCS["', 'PROJCS["Projeção '.encode("latin-1")))
    assert metres_between(load(path).problem.network, (0, 0), (999, 0)) == pytest.approx(999, abs=1)


def test_a_bare_shp_needs_only_its_coordinate_system(tmp_path):
    path = write(tmp_path / "s.shp", LADDER, name=list("abc"))
    for companion in set(tmp_path.iterdir()) - {path}:
        companion.unlink()
    with pytest.raises(InputError, match="EPSG:31983"):
        load(path)
    assert load(path, crs=UTM).problem.network.corner_count == 6
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(("gap_m", "corners"), [(0.3, 4), (-1, 4), (5, 2)])
def test_a_side_street_joins_in_mid_block_across_a_small_gap_only(tmp_path, gap_m, corners):
    path = write(tmp_path / "s.gpkg", [[(0, 0), (999, 0)], [(500, gap_m), (500, 300)]])
    network = load(path).problem.network
    assert network.original_corner_count == corners
    assert len(network.repairs.closed_gaps) == (corners == 4)


@pytest.mark.parametrize(
    ("shared_vertex", "bridge", "metres"),
    [([], "no", 2400), ([(0, 0)], "yes", 2400), ([(0, 0)], "no", 800)],
)
def test_a_bridge_never_joins_the_road_below(tmp_path, shared_vertex, bridge, metres):
    over, under = [(-400, 0), *shared_vertex, (400, 0)], [(0, -400), *shared_vertex, (0, 400)]
    link = [(400, 0), (400, 400), (0, 400)]
    path = write(tmp_path / "s.gpkg", [over, under, link], bridge=[bridge, "no", "no"])
    assert metres_between(load(path).problem.network, (-400, 0), (0, -400)) == pytest.approx(
        metres, rel=1e-3
    )


def test_duplicates_and_broken_features_are_dropped_and_told(tmp_path):
    project = load(write(tmp_path / "s.gpkg", [*LADDER, LADDER[2][::-1], None, [(5, 5), (5, 5)]]))
    assert project.problem.network.segments.drivable.sum() == 5
    assert "2 features with no usable line" in " ".join(project.warnings)
    assert len(project.problem.network.repairs.duplicate_strokes) == 1


@pytest.mark.parametrize(
    ("heading", "both", "value", "metres"),
    [("oneway", "B", "F", 300), ("oneway", "B", "T", 1300), ("Direction", "0", "-1", 1300),
     ("ONE_WAY", "", "TF", 1300), ("sentido", "duplo", "único", 300), ("oneway", "F", "T", 300)],
)  # fmt: skip
def test_one_way_codings_are_understood(tmp_path, heading, both, value, metres):
    lines = [*LADDER, [(0, 0), (0, 300)]]
    path = write(tmp_path / "s.gpkg", lines, **{heading: [both, both, value, both]})
    network = load(path).problem.network
    assert network.segments.one_way.sum() == 1
    assert metres_between(network, (500, 0), (500, 300)) == pytest.approx(metres, rel=1e-3)
    assert load(path, columns=StreetColumns(one_way="")).problem.network.segments.one_way.sum() == 0


@pytest.mark.parametrize(
    ("heading", "street", "path"),
    [("MTFCC", "S1400", "S1710"), ("category", "MINOR", "PEDESTRIAN")],
)
def test_a_footpath_is_no_road_for_cars(tmp_path, heading, street, path):
    file = write(
        tmp_path / "s.gpkg", [*LADDER, [(0, 0), (0, 300)]], **{heading: [street] * 3 + [path]}
    )
    network = load(file).problem.network
    assert RoadClass.PATH in network.segments.road_class
    assert metres_between(network, (0, 0), (0, 300)) == pytest.approx(1300, rel=1e-3)
    assert metres_between(network, (0, 0), (0, 300), on_foot=True) == pytest.approx(300, rel=1e-3)


@pytest.mark.parametrize(
    ("posted", "kph"),
    [("50;80", 50), ("25 mph", 40.2336), ("['40', '30']", 30), ("BR:urban", None), ("0", None)],
)
def test_speed_limits_are_read_in_their_many_spellings(posted, kph):
    assert speed_kph(posted) == pytest.approx(kph)


def test_gmns_links_pair_up_and_lengths_in_feet_are_noticed(tmp_path):
    (tmp_path / "config.csv").write_text("crs,long_length,speed\n31983,mile,mph\n")
    (tmp_path / "node.csv").write_text(
        "node_id,x_coord,y_coord\n7,500000,7700000\n8,500305,7700000\n"
    )
    (tmp_path / "link.csv").write_text(
        "from_node_id,to_node_id,length,free_speed\n7,8,1000,25\n8,7,1000,25\n"
    )
    segments = load(tmp_path).problem.network.segments
    assert (segments.drivable.sum(), segments.one_way.sum()) == (1, 0)
    assert (segments.length_m[0], segments.speed_kph[0]) == pytest.approx((304.8, 40.2336))


def test_a_file_that_points_elsewhere_is_refused(tmp_path):
    linked = {"crs": {"type": "link", "properties": {"href": "other.prj"}}, "features": []}
    (tmp_path / "s.geojson").write_text(json.dumps(linked))
    with pytest.raises(InputError, match="elsewhere"):
        load(tmp_path / "s.geojson")


def test_an_archive_is_refused_by_its_declared_size(tmp_path, monkeypatch):
    monkeypatch.setattr(zips, "MAX_UNPACKED_BYTES", 1000)
    with zipfile.ZipFile(tmp_path / "s.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("s.shp", bytes(2000))
    with pytest.raises(InputError, match="once unpacked"):
        load(tmp_path / "s.zip")


@pytest.mark.parametrize(
    ("name", "corners"),
    [("cambridge/TRANS_Centerlines.geojson", 1874), ("groenlo/roads.kml", 276), ("lima", 2232),
     ("san-francisco/tl_2017_06075_roads.shp", 12_064)],
)  # fmt: skip
def test_real_files_come_near_other_tools_counts(shared, name, corners):
    assert 0.88 * corners <= load(shared / "data" / name).problem.network.corner_count <= corners
